"""Prepares a search: a first clique, a first bound, and the order of the vertices.

No step depends on the clock or on the threads, so the search tree is always the same.
"""

from collections.abc import Callable
from functools import cached_property
from math import inf

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.local_search.colouring import independent_set_colours
from cliqueprune.local_search.search import LocalSearch
from cliqueprune.reductions.core import colourful_clique
from cliqueprune.solvers.builtin.cliques._search import Problem
from cliqueprune.solvers.builtin.cliques.near_join import bound_by_parts
from cliqueprune.solvers.protocol import Request
from cliqueprune.structure.colouring import colours_around, greedy_colours

EASY_NODES = 5_000  # a smaller tree is searched sooner than it is planned
WORK_PER_NODE, WORK_PER_COLOUR = 150, 35  # in the local search's units: at least, and as a rule
PLANNING = 0.08  # of the search's work
ROUND_WORK = (400_000, 1_000_000, 3_000_000, 8_000_000, 16_000_000, 32_000_000)
DENSE, MAX_DENSE_VERTICES = 0.3, 5_000  # where an order by colours is worth trying
NEARLY_COMPLETE, LOOSE = 0.8, 1.15  # the density, and bound over clique, for a bound by parts
MANY_TIES = 5_000  # a walk that has met so many best cliques is left to the rival
PROBES_PER_ROUND, PROBE_SHARE = 3, 0.02

FindFirst = Callable[[Problem, int], np.ndarray]


class Plan:
    """`start` is a clique and a core, as `clique_and_core` gives them."""

    def __init__(self, start: tuple[np.ndarray, Graph], request: Request, deadline: float) -> None:
        threads, self._one, self.nodes = request.threads, request.one, 0.0
        self.clique = np.empty(0, np.int32) if request.known is None else request.known
        greedy, self.core = start
        self._threads, self._deadline, self._round = threads, deadline, 0
        self.problem = _problem(self.core)
        self._problems = [self.problem]
        self._estimates: dict[tuple[Problem, int], float] = {}
        bound = int(self.problem.bounds.max())
        self.upper_bound = min(bound, request.upper_bound or bound)
        self._offer(greedy)
        if len(self.clique) < self.upper_bound:
            self._offer(colourful_clique(self.core, threads))

    def worth_improving(self) -> bool:
        """Picks the order with the smallest tree, and says whether that tree merits more work."""
        if len(self.clique) == self.upper_bound and (self._one or not self._round):
            return False
        ceiling = self._affordable if len(self._problems) == 1 else inf
        self.nodes, self.problem = self._cheapest(self._sought, ceiling)
        return self._is_open and self._round < len(ROUND_WORK) and self.nodes > self._affordable

    def improve(self, find_first: FindFirst | None) -> None:
        work, core = ROUND_WORK[self._round], self.core
        if len(self._local_search.findings.meetings) < MANY_TIES:
            self._local_search.run(work, self.upper_bound)
            self._offer(core.ids[self._local_search.clique])

        dense = core.density > DENSE and core.n_vertices <= MAX_DENSE_VERTICES
        colours_help = not self._round or self.problem is not self._problems[0]
        if dense and colours_help and self._round < 4:
            colours = independent_set_colours(core, work // 30, self._deadline, len(self.clique))
            order = np.argsort(colours, kind="stable")
            self._problems.append(_problem(core.subgraph(order), colours[order].astype(np.int32)))
            self.upper_bound = min(self.upper_bound, int(self._problems[-1].bounds.max()))
        is_loose = self.upper_bound > LOOSE * len(self.clique)
        if self._round == 1 and is_loose and dense and core.density > NEARLY_COMPLETE:
            by_parts = bound_by_parts(core, len(self.clique), self._deadline)
            self.upper_bound = min(self.upper_bound, by_parts)
        self._round += 1
        if find_first:
            self._probe_from_above(find_first)

    def work(self, problem: Problem, size: int) -> float:
        """The estimated cost of a search, in the local search's units."""
        if (problem, size) not in self._estimates:
            self._estimates[problem, size] = problem.estimate(size, inf, self._deadline)
        return self._estimates[problem, size] * max(WORK_PER_NODE, WORK_PER_COLOUR * size)

    @cached_property
    def rival(self) -> LocalSearch:
        """Runs beside the exact search. It follows the clock, so no plan may depend on it."""
        rival = LocalSearch(self.core, self._threads, self._deadline)
        rival.findings.absorb(self._local_search.findings)
        return rival

    def cliques_met(self) -> np.ndarray:
        """The best cliques of the local searches, if any ran."""
        search = vars(self).get("rival") or vars(self).get("_local_search")
        return self.core.ids[search.findings.cliques] if search else self.clique[None]

    @property
    def _is_open(self) -> bool:
        return len(self.clique) < self.upper_bound

    @property
    def _affordable(self) -> float:
        """The nodes of a search for which the planning so far is enough."""
        return max(EASY_NODES, sum(ROUND_WORK[: self._round]) / PLANNING / WORK_PER_NODE)

    @property
    def _sought(self) -> int:
        return len(self.clique) + self._one

    def _probe_from_above(self, find_first: FindFirst) -> None:
        """Where the bound is close to ω, asking for a clique that large finds one at once."""
        for _ in range(PROBES_PER_ROUND):
            if not self._is_open:
                return
            nodes, problem = self._cheapest(self.upper_bound)
            if self._round < len(ROUND_WORK) and nodes > self._affordable:
                return  # the rounds still to come are cheaper
            if self._cheapest(self._sought, nodes / PROBE_SHARE)[0] < inf:
                return
            self._offer(find_first(problem, self.upper_bound))
            self.upper_bound = max(len(self.clique), self.upper_bound - 1)

    def _cheapest(self, size: int, ceiling: float = inf) -> tuple[float, Problem]:
        """The smallest tree and its nodes, which are infinite if all exceed `ceiling`."""
        best = inf, self._problems[0]
        for problem in reversed(self._problems):
            known = self._estimates.get((problem, size))
            nodes = known or problem.estimate(size, ceiling, self._deadline)
            if nodes <= ceiling:
                best = nodes, problem
                self._estimates[problem, size] = ceiling = nodes
        return best

    def _offer(self, clique: np.ndarray) -> None:
        self.clique = max(self.clique, clique, key=len)

    @cached_property
    def _local_search(self) -> LocalSearch:
        return LocalSearch(self.core, self._threads, self._deadline)


def _problem(graph: Graph, colours: np.ndarray | None = None) -> Problem:
    bounds = 1 + colours_around(graph, greedy_colours(graph), earlier_only=True)
    return Problem(graph, bounds, colours)
