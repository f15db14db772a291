"""Runs kernels that release the GIL on several threads."""

import os
import threading
import time
from collections.abc import Callable, Iterable
from functools import cache
from typing import TYPE_CHECKING, TypeVar

import numpy as np

from cliqueprune.errors import InputError

if TYPE_CHECKING:
    from concurrent.futures import Executor

Item = TypeVar("Item")
Result = TypeVar("Result")

# Below this many entries, starting threads costs more than they save.
SMALL_WORK = 100_000

_task = threading.local()  # what this thread is doing for `map_threads`


def thread_count(threads: int | None) -> int:
    """The number asked for, or one for each core that this process may use."""
    if threads is None:
        has_affinity = hasattr(os, "sched_getaffinity")
        return len(os.sched_getaffinity(0)) if has_affinity else os.cpu_count() or 1
    if threads < 1:
        raise InputError(f"threads must be at least 1, not {threads}")
    return threads


def check_deadline(deadline: float) -> None:
    """The one place where long work stops: Python calls it between kernels, and kernels through
    `native/clock.hpp`. On the main thread it also lets signal handlers run; other threads, which
    hear no signals, stop once `map_threads` no longer waits for them."""
    if time.monotonic() > deadline:
        raise TimeoutError
    if hasattr(_task, "abandoned") and _task.abandoned.is_set():
        from concurrent.futures import CancelledError

        raise CancelledError


def map_threads(
    work: Callable[[Item], Result], items: Iterable[Item], threads: int
) -> list[Result]:
    if threads == 1:
        return [work(item) for item in items]
    abandoned = threading.Event()

    def run(item: Item) -> Result:
        _task.abandoned = abandoned
        return work(item)

    tasks = []
    try:
        for item in items:
            tasks.append(_pool(threads, os.getpid()).submit(run, item))
        return [task.result() for task in tasks]
    finally:
        abandoned.set()
        for task in tasks:
            task.cancel()


@cache
def _pool(threads: int, process: int) -> "Executor":
    """Kept, as iterations call kernels thousands of times. A forked process needs its own."""
    from concurrent.futures import ThreadPoolExecutor

    return ThreadPoolExecutor(threads)


def map_rows(
    work: Callable[[int, int], Result], indptr: np.ndarray, threads: int, pieces: int = 4
) -> list[Result]:
    """Calls `work(start, stop)` on ranges of rows with equal entries, `pieces` for each thread."""
    rows, entries = len(indptr) - 1, int(indptr[-1])
    if threads == 1 or entries < SMALL_WORK:
        return [work(0, rows)]
    parts = threads * pieces
    cuts = [0, *np.searchsorted(indptr, np.arange(1, parts) * entries // parts).tolist(), rows]
    return map_threads(lambda part: work(cuts[part], cuts[part + 1]), range(parts), threads)
