"""Answers for a small graph in one call, where planning and threads would cost the most."""

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers.builtin.cliques._search import small_cliques
from cliqueprune.solvers.protocol import Answer, Request, Status

MAX_VERTICES = 128


def solve_small(graph: Graph, request: Request) -> Answer | None:
    """None if the graph or its search tree is not small."""
    if graph.n_vertices > MAX_VERTICES:
        return None
    cliques = small_cliques(graph, request.complement, request.one)
    if cliques is None:
        return None
    size, count, members = cliques.shape[1], None, None
    if not request.one and request.wants_count(len(cliques)):
        count, members = len(cliques), np.zeros(graph.n_vertices, bool)
        members[cliques] = True
    return Answer(Status.SOLVED, size, size, count, request.hand_over(cliques), members)
