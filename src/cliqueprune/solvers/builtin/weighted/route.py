"""Takes a question about weights to its search, and answers it even if stopped."""

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers.builtin.weighted.search import HeaviestCliques
from cliqueprune.solvers.protocol import Answer, Request, Status


def solve_weighted(graph: Graph, weights: np.ndarray, request: Request) -> Answer:
    """Weights are whole and positive. Rows of cliques are filled up with the number of vertices."""
    deadline, graph = request.deadline(), graph.numbered()
    search = HeaviestCliques(
        graph.complement() if request.complement else graph, weights, request, deadline
    )
    try:
        return search.finish()
    except TimeoutError:
        return search.best_so_far(Status.TIMEOUT)
    except KeyboardInterrupt:
        return search.best_so_far(Status.INTERRUPTED)
