"""Runs one pass on its threads, and watches the clock."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from cliqueprune.parallel import check_deadline
from cliqueprune.solvers.builtin.engine._pass import BasePass

POLL_SECONDS = 0.05


def run_pass(
    search: BasePass,
    threads: int,
    deadline: float,
    take: Callable[[np.ndarray], None],
    between_polls: Callable[[], bool | None],
) -> None:
    """Ends early if `between_polls` returns True."""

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
                if over or between_polls():
                    break
                check_deadline(deadline)
        finally:
            search.stop()
    for worker in workers:
        worker.result()
