"""Prepares a search: a first clique, a first bound, and the order of the vertices.

No step depends on the clock or on the threads, so the search tree is always the same.
"""

from collections.abc import Callable
from functools import cached_property
from math import inf

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.local_search.colouring import independent_set_colours
from cliqueprune.local_search.search import LocalSearch, quick_clique
from cliqueprune.reductions.core import clique_and_core
from cliqueprune.solvers.builtin._search import Problem
from cliqueprune.structure.colouring import colours_around, greedy_colours

EASY_NODES = 5_000  # a smaller tree is searched sooner than it is planned
MOVES_PER_NODE = 0.3  # keeps planning to about a tenth of the search
ROUND_MOVES = (8_000, 24_000, 72_000, 200_000, 400_000, 400_000, 400_000, 400_000)
DENSE, MAX_DENSE_VERTICES = 0.3, 5_000  # where an order by colours is worth trying
PROBES_PER_ROUND, PROBE_SHARE = 3, 0.02

FindFirst = Callable[[Problem, int], np.ndarray]


class Plan:
    def __init__(
        self, graph: Graph, known: np.ndarray | None, threads: int, deadline: float
    ) -> None:
        self.clique = np.empty(0, np.int32) if known is None else known
        greedy, self.core = clique_and_core(graph.numbered(), len(self.clique))
        self._threads, self._deadline, self._round = threads, deadline, 0
        self.problem = _problem(self.core, reorder=True)
        self._problems = [self.problem]
        self._estimates: dict[tuple[Problem, int], float] = {}
        self.upper_bound = int(self.problem.bounds.max())
        self._offer(greedy)
        if len(self.clique) < self.upper_bound:
            colours_seen = colours_around(self.core, greedy_colours(self.core), threads)
            self._offer(self.core.ids[quick_clique(self.core, colours_seen)])

    def worth_improving(self) -> bool:
        """Picks the order with the smallest tree, and says whether that tree merits more work."""
        if len(self.clique) == self.upper_bound and not self._round:
            return False
        enough = max(EASY_NODES, sum(ROUND_MOVES[: self._round]) / MOVES_PER_NODE)
        ceiling = enough if len(self._problems) == 1 else inf
        nodes, self.problem = self._cheapest(len(self.clique), ceiling)
        is_open = len(self.clique) < self.upper_bound and self._round < len(ROUND_MOVES)
        return is_open and nodes > enough

    def improve(self, find_first: FindFirst) -> None:
        moves, core = ROUND_MOVES[self._round], self.core
        anchors = min(core.n_vertices, int(moves**0.5 / 6))
        self._local_search.search(anchors, moves // anchors)
        self._offer(core.ids[self._local_search.clique])

        dense = core.density > DENSE and core.n_vertices <= MAX_DENSE_VERTICES
        colours_help = not self._round or self.problem is not self._problems[0]
        if dense and colours_help and self._round < 4:
            colours = independent_set_colours(core, moves // 30)
            self._problems.append(
                _problem(core.subgraph(np.argsort(colours, kind="stable")), False)
            )
            self.upper_bound = min(self.upper_bound, int(self._problems[-1].bounds.max()))
        self._round += 1
        self._probe_from_above(find_first)

    def _probe_from_above(self, find_first: FindFirst) -> None:
        """Where the bound is close to ω, asking for a clique that large finds one at once."""
        for _ in range(PROBES_PER_ROUND):
            if len(self.clique) == self.upper_bound:
                return
            nodes, problem = self._cheapest(self.upper_bound)
            if self._cheapest(len(self.clique), nodes / PROBE_SHARE)[0] < inf:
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


def _problem(graph: Graph, reorder: bool) -> Problem:
    bounds = 1 + colours_around(graph, greedy_colours(graph), earlier_only=True)
    return Problem(graph, bounds, reorder)
