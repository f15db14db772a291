"""Spends on evidence in proportion to the exact search that it may spare."""

import time
from collections.abc import Iterator
from math import inf

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.local_search.search import WORK_PER_SECOND, LocalSearch
from cliqueprune.reductions.rules import BITING, Meet, reduce_safely
from cliqueprune.solvers import Request, Status, run_solver
from cliqueprune.solvers.builtin.cliques.forecast import Forecast

# Shares of the exact search. A search can look settled and still lack a hidden clique, so it
# always gets the least.
LEAST_SHARE, MOST_SHARE = 0.06, 0.25
LEAST_CAP, MOST_CAP = 10 * WORK_PER_SECOND, 40 * WORK_PER_SECOND
FUTILE_CAP = WORK_PER_SECOND // 2  # while all vertices lie in best cliques, and none can be deleted
CHEAP = 0.2 * WORK_PER_SECOND  # an exact search below this costs about as much as any evidence
TRIAL_SHARE, TRIAL_SECONDS = 0.01, (0.1, 1)  # a shorter trial would end while it plans
QUIET, HITS = 3, 8  # settled: it ran thrice as long as its last news took, and met each so often
CROWDED = 0.9  # with this share of the vertices in best cliques, little can be deleted
GROWTH, LONGEST_STEP = 0.25, WORK_PER_SECOND // 5


class Inquiry:
    """The safe rules, for as long as they bite, and then a local search of what they leave."""

    def __init__(
        self,
        graph: Graph,
        threads: int = 1,
        deadline: float = inf,
        meet: Meet = lambda cliques: None,
    ) -> None:
        self._graph, self._threads, self._deadline = graph, threads, deadline
        self._curfew = (time.monotonic() + deadline) / 2  # the solver needs time too
        self.forecast = Forecast(graph, threads, deadline)
        self.is_cut_short, self._meet = False, meet
        meet(self.forecast.clique[None])

    def is_needless(self) -> bool:
        """Whether the exact search is cheaper. The forecast knows nothing of the solver's
        reductions, so a search that looks long gets a short trial."""
        work, (shortest, longest) = self.forecast.work(), TRIAL_SECONDS
        left = self._curfew - time.monotonic()
        seconds = min(TRIAL_SHARE * work / WORK_PER_SECOND / self._threads, longest, left / 4)
        if work < CHEAP or seconds < shortest:
            return work < CHEAP
        request = Request(max_cliques=1, timeout=seconds, threads=self._threads)
        trial = run_solver("builtin", self.forecast.core, request)
        self._meet(self.forecast.core.ids[trial.cliques])
        if trial.status == Status.INTERRUPTED:
            raise KeyboardInterrupt
        return trial.status == Status.SOLVED

    def steps(self) -> Iterator[LocalSearch]:
        """The one search, each time that it has gone on."""
        start = self.forecast.clique, self.forecast.core
        search = reduce_safely(
            self._graph, self._threads, self._deadline, BITING, start, self._meet
        )
        yield search
        while (left := self._work_left(search)) > 0:
            try:
                search.run(min(left, GROWTH * search.work + 1, LONGEST_STEP))
            finally:
                self._meet(search.graph.ids[search.findings.cliques])
            yield search

    def finish(self) -> LocalSearch:
        *_, search = self.steps()
        return search

    def _work_left(self, search: LocalSearch) -> float:
        size, n = search.findings.size, search.graph.n_vertices
        if size >= n:
            return 0
        exact = self.forecast.work(size)
        is_settled = search.quiet >= QUIET and search.rarest_hits >= HITS
        protected = np.count_nonzero(search.findings.hits)
        if protected == n:
            due, cap = LEAST_SHARE * exact, FUTILE_CAP
        elif is_settled or protected >= CROWDED * n:
            due, cap = LEAST_SHARE * exact, LEAST_CAP
        else:
            due, cap = MOST_SHARE * exact, MOST_CAP
        self.is_cut_short = search.work < due
        return 0 if time.monotonic() > self._curfew else min(due, cap) - search.work
