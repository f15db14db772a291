"""What an exact search would cost, for those who must decide how much to spend beside it."""

from cliqueprune.graph import Graph
from cliqueprune.reductions.core import clique_and_core
from cliqueprune.solvers.builtin.cliques.plan import Plan
from cliqueprune.solvers.protocol import Request

ROUNDS, ROUNDS_BY_COLOURS = 2, 4


class Forecast:
    """Plans as the solver does, but searches no tree. It depends on no clock and no threads."""

    def __init__(self, graph: Graph, threads: int, deadline: float) -> None:
        start = clique_and_core(graph.numbered())  # the safe rules go on from it, so it is theirs
        self._plan = plan = Plan(start, Request(threads=threads), deadline)
        by_degeneracy = plan.problem
        for done in range(ROUNDS_BY_COLOURS):
            if not plan.worth_improving() or (done >= ROUNDS and plan.problem is by_degeneracy):
                break
            plan.improve(None)
        self.clique, self.core, self.upper_bound = plan.clique, plan.core, plan.upper_bound

    def work(self, size: int = 0) -> float:
        """To list all cliques of `size`, or of the best size known, in the local search's units."""
        return self._plan.work(self._plan.problem, max(size, len(self.clique)))
