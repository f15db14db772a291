"""The paper's vertex features, F1 to F10."""

import numpy as np

from cliqueprune.graph import Graph, GraphLike, as_graph
from cliqueprune.parallel import thread_count
from cliqueprune.structure.colouring import by_falling_degree, colours_around, greedy_colours
from cliqueprune.structure.eigenvector import eigencentrality, neighbour_sums
from cliqueprune.structure.triangles import clustering

VERTEX_FEATURES = (
    "F1_vertices",
    "F2_edges",
    "F3_degree",
    "F4_lcc",
    "F5_eigencentrality",
    "F6_chi2_degree",
    "F7_neighbour_chi2_degree",
    "F8_chi2_lcc",
    "F9_neighbour_chi2_lcc",
    "F10_chromatic_density",
)


def vertex_features(graph: GraphLike, threads: int | None = None) -> np.ndarray:
    """One row for each vertex, in the graph's order, with F1 to F10 as its columns."""
    graph, threads = as_graph(graph), thread_count(threads)
    if not graph.n_vertices:
        return np.empty((0, len(VERTEX_FEATURES)))
    lcc = clustering(graph, threads)
    features = shared_features(graph, lcc, threads)
    features[:, 5:7] = chi_squares(graph, graph.degrees, graph.degrees.mean(), threads).T
    features[:, 7:9] = chi_squares(graph, lcc, lcc.mean(), threads).T
    colours = greedy_colours(graph, by_falling_degree(graph))
    features[:, 9] = colours_around(graph, colours, threads) / (colours.max() + 1)
    return features


def shared_features(graph: Graph, lcc: np.ndarray, threads: int) -> np.ndarray:
    """F1 to F5, which the planted-clique features have too. The other columns are left open."""
    centrality = eigencentrality(graph, threads)  # first: its basis is the largest allocation
    features = np.empty((graph.n_vertices, len(VERTEX_FEATURES)), order="F")
    features[:, :2] = graph.n_vertices, graph.n_edges
    features[:, 2], features[:, 3], features[:, 4] = graph.degrees, lcc, centrality
    return features


def chi_squares(graph: Graph, observed: np.ndarray, expected: float, threads: int) -> np.ndarray:
    """Each vertex's (O - E)² / E, and the mean of that over its neighbours."""
    both = np.zeros((2, graph.n_vertices))
    if expected:
        both[0] = (observed - expected) ** 2 / expected
        neighbour_sums(graph, both[0], threads, both[1])
        both[1] /= np.maximum(1, graph.degrees)
    return both
