"""Gives the local search a share of the time while an exact search is out of reach."""

import time

from cliqueprune.local_search.search import WORK_PER_SECOND, LocalSearch
from cliqueprune.solvers.builtin.cliques._search import Pass

FAIR = 0.05  # of the exact search's time, as estimated or, if that is more, as spent so far
HOPELESS = 1_000  # times the seconds spent so far
LEAD_SECONDS = 0.3  # many a search ends by then, whatever its estimate
TURN_SECONDS = 0.1


class Share:
    """For all passes of one search, whose threads rest during the local search's turns."""

    def __init__(self, threads: int) -> None:
        self._threads = threads
        self._started, self._local = time.monotonic(), 0.0

    @property
    def has_begun(self) -> bool:
        return time.monotonic() - self._started > LEAD_SECONDS

    def take_turns(self, search: Pass, local: LocalSearch, exact_work: float, enough: int) -> None:
        exact = time.monotonic() - self._started - self._local
        due = seconds_due(exact, exact_work / WORK_PER_SECOND / self._threads) - self._local
        if due < TURN_SECONDS:
            return
        started = time.monotonic()
        search.pause(True)
        local.run(min(due, 1) * WORK_PER_SECOND * self._threads, enough, lanes=self._threads)
        search.pause(False)
        self._local += time.monotonic() - started


def seconds_due(exact: float, estimate: float) -> float:
    """An estimate can be far too high, so the exact search always keeps half of the time, or a
    quarter if it looks hopeless."""
    most = exact * (3 if estimate > HOPELESS * exact else 1)
    return min(most, FAIR * max(estimate, exact))
