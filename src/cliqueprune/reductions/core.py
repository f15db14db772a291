"""The core rule: a clique of k vertices lies in the (k - 1)-core."""

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.local_search.search import quick_clique
from cliqueprune.structure._cores import peel
from cliqueprune.structure.cores import core_numbers


def core_rule(graph: Graph, size: int) -> Graph:
    """Keeps the vertices whose core number allows a clique of `size`."""
    return graph.subgraph(core_numbers(graph) >= size - 1)


def clique_and_core(graph: Graph, at_least: int = 0) -> tuple[np.ndarray, Graph]:
    """The ids of a greedy clique, and in degeneracy order the core with all cliques that are as
    large as it and as `at_least`."""
    clique = graph.ids[quick_clique(graph, graph.degrees)]
    # Dropping low degrees first is far cheaper than peeling them, if they hold most of the graph.
    high = graph.degrees >= max(len(clique), at_least) - 1
    if graph.degrees[high].sum() < graph.n_edges:
        graph = graph.subgraph(high)
    order, cores = peel(graph)
    clique = max(clique, graph.ids[quick_clique(graph, cores)], key=len)
    deep = order[cores[order] >= max(len(clique), at_least) - 1]
    return clique, graph.subgraph(deep[::-1])
