"""Runs the passes of a search, and watches the clock."""

import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers.builtin._search import Pass, Problem
from cliqueprune.solvers.builtin.listing import SORTED_CLIQUES, Listing
from cliqueprune.solvers.builtin.plan import Plan, plans
from cliqueprune.solvers.protocol import Answer, Request, Status

POLL_SECONDS = 0.05


def solve(graph: Graph, request: Request) -> Answer:
    search = _Search(graph, request)
    try:
        return search.finish()
    except TimeoutError:
        return search.best_so_far(Status.TIMEOUT)
    except KeyboardInterrupt:
        return search.best_so_far(Status.INTERRUPTED)


class _Search:
    def __init__(self, graph: Graph, request: Request) -> None:
        self.graph, self.request = graph, request
        self.deadline = request.deadline()
        self.listing = Listing(request)
        self.clique = np.zeros(1, np.int32) if request.known is None else request.known
        self.upper_bound = int(graph.degrees.max()) + 1
        self.members = np.zeros(graph.n_vertices, bool)
        self.count = 0

    def finish(self) -> Answer:
        for plan in plans(self.graph, self.request.known, self.request.threads):
            self.clique, self.upper_bound = plan.clique, plan.upper_bound
            if len(self.clique) < self.upper_bound:
                self._check_clock()
        self._follow(plan)
        size, cliques = len(self.clique), self.listing.finish(len(self.clique))
        if self.request.one:
            return Answer(Status.SOLVED, size, size, cliques=cliques)
        return Answer(Status.SOLVED, size, size, self.count, cliques, self.members)

    def best_so_far(self, status: Status) -> Answer:
        best = np.sort(self.clique)[None][: self.request.max_cliques]
        if self.request.sink and not self.count:
            self.request.sink(best)
        return Answer(status, len(self.clique), self.upper_bound, cliques=best)

    def _follow(self, plan: Plan) -> None:
        if plan.from_above:
            self._list(plan.problem, self.upper_bound)
            if self.count:
                return
            self.upper_bound -= 1
        first_root = 0
        if len(self.clique) < self.upper_bound:
            first_root, ties = self._climb(plan.problem)
            self.upper_bound = len(self.clique)
            if not self.request.one and len(ties) <= SORTED_CLIQUES:
                self.members[ties] = True
                return self._take(ties)
        if self.request.one and len(self.clique) == len(plan.clique):
            return self._take(plan.clique[None])
        # Which clique a climb meets first depends on the threads; a listing's order does not.
        self._list(plan.problem, len(self.clique), first_root)

    def _climb(self, problem: Problem) -> tuple[int, np.ndarray]:
        """Finds ω. While the largest cliques are few it keeps them all, which saves a pass."""
        one = self.request.one
        size, wanted = len(self.clique) + one, 0 if one else SORTED_CLIQUES
        climb = Pass(problem, size=size, climb=True, first_only=False, wanted=wanted, first_root=0)
        try:
            self._run(climb, problem)
        finally:
            ties = problem.graph.ids[climb.ties()]
            self.clique = max([self.clique, *ties[:1]], key=len)
        return climb.best_root, ties

    def _list(self, problem: Problem, size: int, first_root: int = 0) -> None:
        """Lists the cliques of `size`, given that none is larger."""
        listing = Pass(
            problem,
            size=size,
            climb=False,
            first_only=self.request.one,
            wanted=self.listing.wanted,
            first_root=first_root,
        )
        self._run(listing, problem)
        self.count = listing.count
        self.members[problem.graph.ids] = listing.members()

    def _run(self, search: Pass, problem: Problem) -> None:
        with ThreadPoolExecutor(self.request.threads) as pool:
            try:
                workers = [pool.submit(search.work) for _ in range(self.request.threads)]
                while True:
                    over, cliques = search.collect(POLL_SECONDS)
                    if len(cliques):
                        self._take(problem.graph.ids[cliques])
                    if over:
                        break
                    self._check_clock()
                    self._report(search, problem)
            finally:
                search.stop()
        for worker in workers:
            worker.result()

    def _take(self, cliques: np.ndarray) -> None:
        self.clique = cliques[0]
        self.count += len(cliques)
        self.listing.add(cliques)

    def _check_clock(self) -> None:
        if time.monotonic() > self.deadline:
            raise TimeoutError

    def _report(self, search: Pass, problem: Problem) -> None:
        if self.request.progress:
            remark = f"{len(self.clique)} ≤ ω ≤ {self.upper_bound}, {search.count:,} met"
            self.request.progress(search.roots_begun / problem.graph.n_vertices, remark)
