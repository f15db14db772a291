"""Runs one pass on its threads, and watches the clock."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Protocol

import numpy as np

from cliqueprune.parallel import check_deadline

POLL_SECONDS = 0.05


class Runnable(Protocol):
    def work(self) -> None: ...
    def collect(self, seconds: float) -> tuple[bool, np.ndarray]: ...
    def stop(self) -> None: ...


def run_pass(
    search: Runnable,
    threads: int,
    deadline: float,
    take: Callable[[np.ndarray], None],
    between_polls: Callable[[], None],
) -> None:
    def work() -> None:
        try:
            search.work()
        except BaseException:
            search.stop()
            raise

    with ThreadPoolExecutor(threads) as pool:
        try:
            workers = [pool.submit(work) for _ in range(threads)]
            while True:
                over, cliques = search.collect(POLL_SECONDS)
                if len(cliques):
                    take(cliques)
                if over:
                    break
                check_deadline(deadline)
                between_polls()
        finally:
            search.stop()
    for worker in workers:
        worker.result()
