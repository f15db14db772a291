"""Finds a heavy clique, reduces the graph by it, and runs the passes over what is left."""

from collections.abc import Callable
from functools import partial

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.local_search.search import quick_clique
from cliqueprune.parallel import check_deadline
from cliqueprune.solvers.builtin.engine.listing import MAX_LISTED, SORTED_CLIQUES, Listing, as_row
from cliqueprune.solvers.builtin.engine.running import run_pass
from cliqueprune.solvers.builtin.weighted._weighted import WeightedPass, heavy_clique, weight_bounds
from cliqueprune.solvers.protocol import Answer, Request, Status, TooHeavy
from cliqueprune.structure.colouring import colours_around, greedy_colours
from cliqueprune.structure.cores import degeneracy_order

TOO_HEAVY, DENSE = 2**63, 0.55
# The tabu search looks at every vertex in every move.
MAX_TABU_VERTICES, MAX_TABU_WORK, EDGES_PER_MOVE = 5_000, 2 * 10**8, 10


class HeaviestCliques:
    """`graph.ids` are positions in `weights`. Cliques are filled up with `len(weights)`."""

    def __init__(
        self, graph: Graph, weights: np.ndarray, request: Request, deadline: float
    ) -> None:
        self._core, self._weights, self._request, self._deadline = graph, weights, request, deadline
        self._listing, self._width = Listing(request), 0
        self.clique, self.weight = graph.ids[:0], 0
        self.bound = min(total(weights[graph.ids]), TOO_HEAVY)
        self._offer(graph.ids[[weights[graph.ids].argmax()]])

    def finish(self) -> Answer:
        request = self._request
        self._plan()
        planned, kept = self.weight, min(SORTED_CLIQUES, request.first or SORTED_CLIQUES)
        ties = self._climb(planned + request.one, 0 if request.one else kept)
        self.bound, count = self.weight, None
        if request.one and self.weight == planned:
            self._listing.add(self._row)
        elif request.one:  # a climb's clique depends on the threads' timing
            self._run(self._pass(self.weight, 1, counts=False), self._listing.add)
        elif len(ties) <= kept:
            count = len(ties)
            self._listing.add(ties)
        else:
            wanted = min(request.first, MAX_LISTED) + 1 if request.first else self._listing.wanted
            search = self._pass(self.weight, wanted, counts=not request.first)
            self._run(search, self._listing.add)
            count = search.count if request.wants_count(search.count) else None
        return self._answer(Status.SOLVED, self._listing.finish(self._width), count)

    def best_so_far(self, status: Status) -> Answer:
        return self._answer(status, self._listing.give_up(self._row), None)

    def _plan(self) -> None:
        self._offer(self._core.ids[quick_clique(self._core, self._core.degrees)])
        self._reduce()
        core, n = self._core, self._core.n_vertices
        if n <= MAX_TABU_VERTICES and self.weight < self.bound:
            moves = min(int(core.n_edges * core.density) // EDGES_PER_MOVE, MAX_TABU_WORK // n)
            weights = self._weights[core.ids]
            heavy_clique(core, weights, moves, self._deadline, lambda v: self._offer(core.ids[v]))
            self._reduce()
        if self._core.density > DENSE and self._core.n_vertices <= MAX_TABU_VERTICES:
            self._core = self._core.subgraph(_peeled(self._core, self._weights[self._core.ids]))
        colours = greedy_colours(self._core)
        self._bounds = self._bounded(colours, earlier_only=True)
        self._width = 1 + int(colours_around(self._core, colours, earlier_only=True).max())

    def _reduce(self) -> None:
        """Drops the vertices whose neighbours' colours leave no room for the weight in hand."""
        while True:
            core = self._core = self._core.subgraph(degeneracy_order(self._core))
            heavy_first = np.argsort(self._weights[core.ids], kind="stable")[::-1]
            able = self._bounded(greedy_colours(core, heavy_first), False) >= self.weight
            self._core = core.subgraph(able)
            if self._core.n_edges >= core.n_edges / 2:
                return

    def _bounded(self, colours: np.ndarray, earlier_only: bool) -> np.ndarray:
        check_deadline(self._deadline)
        weights = self._weights[self._core.ids]
        bounds = weight_bounds(self._core, weights, colours, earlier_only, self._deadline)
        self.bound = min(self.bound, int(bounds.max()))
        return bounds

    def _climb(self, target: int, kept: int) -> np.ndarray:
        search = self._pass(target, kept, climb=True)
        try:
            self._run(search, lambda cliques: None)
        finally:
            ties = self._positions(search.ties())
            for clique in ties[:1]:
                self._offer(clique[clique < len(self._weights)])
        return ties

    def _pass(self, target: int, wanted: int, **kind: bool) -> WeightedPass:
        weights = self._weights[self._core.ids]
        return WeightedPass(self._core, weights, self._bounds, self._width, target, wanted, **kind)

    def _run(self, search: WeightedPass, take: Callable[[np.ndarray], None]) -> None:
        def report() -> None:
            self._request.report(search.roots_begun / self._core.n_vertices, "heaviest cliques")

        run = partial(run_pass, search, self._request.threads, self._deadline)
        try:
            run(lambda cliques: take(self._positions(cliques)), report)
        except OverflowError as error:
            raise TooHeavy(self._core.ids[int(str(error))]) from None

    def _positions(self, cliques: np.ndarray) -> np.ndarray:
        return np.where(cliques < 0, len(self._weights), self._core.ids[cliques])

    @property
    def _row(self) -> np.ndarray:
        return as_row(self.clique, self._width, len(self._weights))

    def _offer(self, clique: np.ndarray) -> None:
        if (weight := total(self._weights[clique])) >= TOO_HEAVY:
            raise TooHeavy(clique[self._weights[clique].argmax()])
        if weight > self.weight:
            self.clique, self.weight = clique, weight

    def _answer(self, status: Status, cliques: np.ndarray, count: int | None) -> Answer:
        return Answer(
            status, count=count, cliques=cliques, weight=self.weight, weight_bound=self.bound
        )


def _peeled(graph: Graph, weights: np.ndarray) -> np.ndarray:
    """A degeneracy order in which a neighbour counts by its weight."""
    around = np.array([weights[graph.neighbours(v)].sum(dtype=float) for v in range(len(weights))])
    order = []
    for _ in weights:
        order.append(v := int(around.argmin()))
        around[graph.neighbours(v)] -= weights[v]
        around[v] = np.inf
    return np.array(order[::-1])


def total(weights: np.ndarray) -> int:
    """Exact, where NumPy's sum would wrap around."""
    high, low = np.divmod(weights, np.uint64(2**32))
    return (int(high.sum()) << 32) + int(low.sum())
