"""The search with its passes cut into parts, for a checkpoint or an executor."""

import time
from datetime import timedelta
from math import inf

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.local_search.search import WORK_PER_SECOND, LocalSearch
from cliqueprune.solvers.builtin.cliques._search import Pass, Problem
from cliqueprune.solvers.builtin.cliques.plan import Plan
from cliqueprune.solvers.builtin.cliques.solver import Search
from cliqueprune.solvers.builtin.parts.crews import Threads, Workers
from cliqueprune.solvers.builtin.parts.cut import cut
from cliqueprune.solvers.builtin.parts.progress import Found, Goal, Progress, joined, parted
from cliqueprune.solvers.builtin.parts.sweep import Sweep
from cliqueprune.solvers.checkpoint import Checkpoint, digest
from cliqueprune.solvers.protocol import Request

LOCAL_SHARE = 0.02  # of the exact search's estimated work
FIRST_LOCAL_WORK, MOST_LOCAL_WORK = 0.05 * WORK_PER_SECOND, 20 * WORK_PER_SECOND
SHORT_PROBE = 10 * WORK_PER_SECOND
KEPT_VERTICES = 2**22  # in the cliques that parts hand back; a longer list is searched for again


class DividedSearch(Search):
    def __init__(self, graph: Graph, request: Request, deadline: float) -> None:
        super().__init__(graph, request, deadline)
        self._store = request.checkpoint or Checkpoint(None)
        self._local: LocalSearch | None = None

    def planned(self) -> Plan:
        graph, plan, request = self.graph, self.plan, self.request
        given = request.one, request.known is None or len(request.known), request.upper_bound
        name = f"{digest(graph.indptr, graph.indices, given)}.plan"
        if stored := self._store.load(name):
            order = graph.numbered().subgraph(stored["order"])
            plan.problem = Problem(order, stored["bounds"], stored.get("colours"))
            plan.nodes = stored["nodes"]
            plan.clique = self.clique = stored["clique"]
            plan.upper_bound = self.upper_bound = stored["upper_bound"]
            return plan
        problem = super().planned().problem
        self._search_locally(problem, len(self.clique))
        plan.clique = self.clique
        content = {"order": problem.graph.ids, "bounds": problem.bounds, "nodes": plan.nodes}
        content |= {} if problem.colours is None else {"colours": problem.colours}
        self._store.save(name, content | {"clique": self.clique, "upper_bound": self.upper_bound})
        return plan

    def _search_locally(self, problem: Problem, size: int) -> None:
        """It comes first, as parts that run at once do not hear of each other's cliques."""
        if self.is_proven:
            return
        local = self._local or LocalSearch(self.plan.core, self.request.threads, self.deadline)
        self._local = local
        while not self.is_proven:
            exact = self.plan.work(problem, max(size, len(self.clique)))
            due = min(LOCAL_SHARE * exact, MOST_LOCAL_WORK) - local.work
            if due < FIRST_LOCAL_WORK:
                return
            try:
                local.run(min(due, max(FIRST_LOCAL_WORK, local.work)), self.upper_bound)
            finally:
                self._met.append(met := self.plan.core.ids[local.findings.cliques])
                self.clique = max([self.clique, *met[:1]], key=len)

    def _probe(self, problem: Problem, size: int) -> np.ndarray:
        if self.plan.work(problem, size) < SHORT_PROBE:
            return super()._probe(problem, size)
        self._search_locally(problem, size)
        return self.clique if len(self.clique) == size else self._first(problem, size)

    def _climb(self, problem: Problem) -> tuple[int, np.ndarray]:
        goal = Goal(len(self.clique) + self.request.one, True, self._ties_kept, True)
        enough = self.upper_bound if self.request.one else inf
        return 0, problem.graph.ids[self._sweep(problem, goal, enough).cliques]

    def _first(self, problem: Problem, size: int, first_root: int = 0) -> np.ndarray:
        return problem.graph.ids[self._sweep(problem, Goal(size, False, 0, False)).cliques.ravel()]

    def _count(self, problem: Problem, size: int, first_root: int) -> tuple[int, np.ndarray]:
        first, room = self.request.first, KEPT_VERTICES // size
        if first and first > room:
            return super()._count(problem, size, first_root)
        found = self._sweep(problem, Goal(size, False, first or room, not first))
        if len(found.cliques) < min(found.number, self.listing.wanted):
            search = Pass(problem, size, self.listing.wanted, counts=False)
            self._run(search, problem, self.listing.add)
        else:
            self.listing.add(problem.graph.ids[found.cliques])
        return found.number, problem.graph.ids[found.members]

    def _sweep(self, problem: Problem, goal: Goal, enough: float = inf) -> Found:
        graph, request, store = problem.graph, self.request, self._store
        key = digest(graph.indptr, graph.indices, problem.colours)
        name = digest(key, goal)
        if not (stored := store.load(f"{name}.parts")):
            parts, shares = cut(problem, goal.size, self.deadline)
            store.save(f"{name}.parts", stored := joined(parts) | {"shares": shares})
        before = store.load(f"{name}.progress")
        progress = Progress.from_arrays(before) if before else Progress()
        sweep = Sweep(goal, parted(stored), stored["shares"], progress, enough)
        started = time.monotonic()

        def tick() -> None:
            if store.is_due:
                store.save(f"{name}.progress", sweep.progress.to_arrays())
            if request.progress:
                self._report_share(sweep.progress, progress.share_done, started)

        crew: Threads | Workers = Threads(problem, request.threads)
        if request.executor:
            crew = Workers(problem, key, request.executor, request.threads)
        try:
            sweep.run(crew, self.deadline, tick)
        finally:
            store.save(f"{name}.progress", sweep.progress.to_arrays())
            found = sweep.found
            if found.number:
                self._met.append(met := graph.ids[found.cliques])
                self.clique = max(self.clique, met[0], key=len)
        return found

    def _report_share(self, progress: Progress, at_start: float, started: float) -> None:
        share, remark = progress.share_done, self._remark(progress.best_size)
        if share > at_start:
            left = (time.monotonic() - started) * max(0, 1 - share) / (share - at_start)
            remark = f"about {timedelta(seconds=round(left))} left, {remark}"
        self.request.report(share, remark)
