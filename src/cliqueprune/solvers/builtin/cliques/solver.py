"""Runs the passes of a search, and watches the clock."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.parallel import check_deadline
from cliqueprune.reductions.core import clique_and_core_by_hubs
from cliqueprune.solvers.builtin.cliques._search import Pass, Problem
from cliqueprune.solvers.builtin.cliques.plan import Plan
from cliqueprune.solvers.builtin.cliques.share import Share
from cliqueprune.solvers.builtin.engine.listing import MAX_LISTED, SORTED_CLIQUES, Listing
from cliqueprune.solvers.builtin.engine.running import run_pass
from cliqueprune.solvers.protocol import Answer, Request, Status, counting_remark


class Search:
    def __init__(self, graph: Graph, request: Request, deadline: float) -> None:
        self.graph, self.request, self.deadline = graph, request, deadline
        self.listing = Listing(request)
        self.clique = np.zeros(1, np.int32) if request.known is None else request.known
        self.upper_bound = request.upper_bound or int(graph.degrees.max()) + 1
        self._ties_kept = 0 if request.one else min(SORTED_CLIQUES, request.first or SORTED_CLIQUES)
        self._met: list[np.ndarray] = []  # the ties of a climb
        self._share, self._bound_fell = Share(request.threads), False

    @cached_property
    def plan(self) -> Plan:
        start = clique_and_core_by_hubs(self.graph.numbered(), len(self.clique))
        plan = Plan(start, self.request, self.deadline)
        self.clique, self.upper_bound = plan.clique, plan.upper_bound
        return plan

    @property
    def is_proven(self) -> bool:
        return len(self.clique) == self.upper_bound

    def finish(self) -> Answer:
        plan = self.planned()
        first_root, ties = 0, None
        if not self.is_proven:
            first_root, ties = self._climb(plan.problem)
        size = self.upper_bound = len(self.clique)

        if self.request.one:
            if size > max(len(plan.clique), plan.cliques_met().shape[1]):
                # a climb's clique depends on the threads' timing
                self.clique = self._first(plan.problem, size, first_root)
            self.listing.add(self.clique[None])
            return Answer(Status.SOLVED, size, size, cliques=self.listing.finish(size))
        members = np.zeros(self.graph.n_vertices, bool)
        if ties is not None and len(ties) <= self._ties_kept:
            count, members[ties] = len(ties), True
            self.listing.add(ties)
        else:
            self.request.report(0, counting_remark(size))
            count, inside = self._count(plan.problem, size, first_root)
            members[inside] = True
        cliques = self.listing.finish(size)
        if not self.request.wants_count(count):
            return Answer(Status.SOLVED, size, size, cliques=cliques)
        return Answer(Status.SOLVED, size, size, count, cliques, members)

    def best_so_far(self, status: Status) -> Answer:
        met = [
            self.clique[None],
            *self._met,
            *([self.plan.cliques_met()] if "plan" in vars(self) else []),
        ]
        size = max(cliques.shape[1] for cliques in met if len(cliques))
        best = np.concatenate([cliques for cliques in met if cliques.shape[1] == size])
        cliques = self.listing.give_up(best[: 1 if self.request.one else None])
        return Answer(status, size, self.upper_bound, cliques=cliques)

    def planned(self) -> Plan:
        plan = self.plan
        while True:
            self.clique, self.upper_bound = max(plan.clique, self.clique, key=len), plan.upper_bound
            if not plan.worth_improving():
                return plan
            check_deadline(self.deadline)
            plan.improve(self._probe)

    def _climb(self, problem: Problem) -> tuple[int, np.ndarray]:
        """Finds ω. While the largest cliques are few it keeps them all, which saves a pass."""
        search = Pass(problem, len(self.clique) + self.request.one, self._ties_kept, climb=True)
        try:
            self._run(search, problem, enough=self.upper_bound + (not self.request.one))
        finally:
            self._met.append(ties := problem.graph.ids[search.ties()])
            self.clique = max([self.clique, *ties[:1]], key=len)
        return search.best_root, ties

    def _count(self, problem: Problem, size: int, first_root: int) -> tuple[int, np.ndarray]:
        """Lists the cliques of `size`, and gives their number and their vertices."""
        first = self.request.first
        wanted = min(first, MAX_LISTED) + 1 if first else self.listing.wanted
        search = Pass(problem, size, wanted, first_root, counts=not first)
        self._run(search, problem, self.listing.add)
        return search.count, problem.graph.ids[search.members()]

    def _probe(self, problem: Problem, size: int) -> np.ndarray:
        """Any clique of `size`, or an empty one if there is none."""
        found: list[np.ndarray] = []
        self._run(Pass(problem, size, 1, counts=False), problem, found.extend, enough=size)
        found.append(self.clique if len(self.clique) == size else np.empty(0, np.int32))
        self._bound_fell |= not len(found[0])
        return found[0]

    def _first(self, problem: Problem, size: int, first_root: int = 0) -> np.ndarray:
        """The first clique of `size` in the order of the search, or an empty one."""
        found: list[np.ndarray] = []
        self._run(Pass(problem, size, 1, first_root, counts=False), problem, found.extend)
        return found[0] if found else np.empty(0, np.int32)

    def _run(
        self,
        search: Pass,
        problem: Problem,
        take: Callable[[np.ndarray], None] = lambda cliques: None,
        enough: int = 0,
    ) -> None:
        """A pass that a clique of size `enough` makes needless shares its time with the local
        search."""

        def is_needless() -> bool:
            if 0 < enough <= search.best_size:
                return True
            share_begun = search.roots_begun / problem.graph.n_vertices
            self.request.report(share_begun, self._remark(search.best_size))
            return enough > 0 and self._share.has_begun and self._race(search, problem) >= enough

        ids, threads = problem.graph.ids, self.request.threads
        run_pass(search, threads, self.deadline, lambda cliques: take(ids[cliques]), is_needless)

    def _race(self, search: Pass, problem: Problem) -> int:
        """Lets the local search take its turns, and returns the best size known."""
        plan = self.plan
        if not self.is_proven:
            work = plan.work(problem, search.size)
            if self._bound_fell:  # then many cheap probes may follow, and none end the search
                work = max(work, plan.work(plan.problem, len(plan.clique) + self.request.one))
            self._share.take_turns(search, plan.rival, work, plan.upper_bound)
            if plan.rival.findings.size > len(self.clique):
                self.clique = plan.cliques_met()[0]
                search.raise_target(len(self.clique) + self.request.one)
        return len(self.clique)

    def _remark(self, best_size: int) -> str:
        if self.is_proven and not self.request.one:
            return counting_remark(self.upper_bound)
        return f"{max(len(self.clique), best_size)} ≤ ω ≤ {self.upper_bound}"
