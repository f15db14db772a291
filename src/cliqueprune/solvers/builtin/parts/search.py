"""Chooses between the search in one piece and that in parts."""

from cliqueprune.graph import Graph
from cliqueprune.solvers.builtin.cliques.solver import Search
from cliqueprune.solvers.protocol import Request


def search_for(graph: Graph, request: Request, deadline: float) -> Search:
    if not (request.checkpoint or request.executor):
        return Search(graph, request, deadline)
    from cliqueprune.solvers.builtin.parts.divided import DividedSearch

    return DividedSearch(graph, request, deadline)
