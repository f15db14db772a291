"""The core rule: a clique of k vertices lies in the (k - 1)-core."""

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.local_search.search import quick_clique
from cliqueprune.structure._cores import peel
from cliqueprune.structure.colouring import colours_around, greedy_colours
from cliqueprune.structure.cores import core_numbers

MANY_VERTICES = 100_000  # from where peeling waits for memory
HUBS_SHARE = 0.35  # of the ends of all edges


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


def colourful_clique(core: Graph, threads: int = 1) -> np.ndarray:
    """The ids of a greedy clique among the vertices that see the most colours."""
    return core.ids[quick_clique(core, colours_around(core, greedy_colours(core), threads))]


def clique_and_core_by_hubs(graph: Graph, at_least: int = 0) -> tuple[np.ndarray, Graph]:
    """As `clique_and_core`, but sooner on a large network: its hubs have few edges among them
    and hold a large clique, whose size rules out most other vertices by their degree alone."""
    if graph.n_vertices < MANY_VERTICES:
        return clique_and_core(graph, at_least)
    counts = np.bincount(graph.degrees)
    ends = np.cumsum(counts * np.arange(len(counts)))
    hubs = graph.subgraph(graph.degrees >= np.searchsorted(ends, (1 - HUBS_SHARE) * ends[-1]))
    if hubs.n_edges > graph.n_edges / 2:  # the degrees are nearly equal
        return clique_and_core(graph, at_least)
    clique, core = clique_and_core(hubs)
    clique = max(clique, colourful_clique(core), key=len)
    at_least = max(at_least, len(clique))
    other, core = clique_and_core(graph.subgraph(graph.degrees >= at_least - 1), at_least)
    return max(clique, other, key=len), core
