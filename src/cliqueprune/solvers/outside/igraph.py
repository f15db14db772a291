"""igraph's `largest_cliques`, in a child process because nothing else can stop it."""

import igraph

from cliqueprune.graph import Graph
from cliqueprune.solvers.outside.child import solve_in_child
from cliqueprune.solvers.protocol import Answer, Request


def solve(graph: Graph, request: Request) -> Answer:
    return solve_in_child(
        lambda: igraph.Graph(graph.n_vertices, graph.edges()).largest_cliques, request
    )
