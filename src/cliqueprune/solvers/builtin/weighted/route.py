"""Takes a question about weights to the side with fewer edges, and answers it even if stopped."""

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers.builtin.weighted.search import TOO_HEAVY, HeaviestCliques, total
from cliqueprune.solvers.builtin.weighted.sets import HeaviestSets
from cliqueprune.solvers.protocol import Answer, Request, Status

NEARLY_COMPLETE = 0.95  # from here on, the missing edges may fall into parts


def solve_weighted(graph: Graph, weights: np.ndarray, request: Request) -> Answer:
    """Weights are whole and positive. Rows of cliques are filled up with the number of vertices."""
    deadline, graph = request.deadline(), graph.numbered()

    def side(conflicts: bool) -> Graph:
        return graph if conflicts == request.complement else graph.complement()

    search: HeaviestCliques | HeaviestSets
    by_sets = graph.density <= 0.5 if request.complement else graph.density >= NEARLY_COMPLETE
    if by_sets and total(weights) < TOO_HEAVY:
        search = HeaviestSets(side(True), weights, request, deadline)
    else:
        search = HeaviestCliques(side(False), weights, request, deadline)
    try:
        return search.finish()
    except TimeoutError:
        return search.best_so_far(Status.TIMEOUT)
    except KeyboardInterrupt:
        return search.best_so_far(Status.INTERRUPTED)
