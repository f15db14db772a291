"""The paper's vertex features, F1 to F10."""

from typing import Unpack

import numpy as np

from cliqueprune.formats import Keywords, load
from cliqueprune.graph import GraphLike
from cliqueprune.parallel import thread_count
from cliqueprune.structure.adjacency import Adjacency
from cliqueprune.structure.colouring import by_falling_degree, colours_around, greedy_colours
from cliqueprune.structure.eigenvector import eigencentrality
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


def vertex_features(
    graph: GraphLike, threads: int | None = None, **reading: Unpack[Keywords]
) -> np.ndarray:
    """One row for each vertex, in the graph's order, with F1 to F10 as its columns."""
    graph, threads = load(graph, threads, reading).graph, thread_count(threads)
    if not graph.n_vertices:
        return np.empty((0, len(VERTEX_FEATURES)))
    lcc, adjacency = clustering(graph, threads), Adjacency(graph, threads)
    features = shared_features(adjacency, lcc)
    features[:, 5:7] = chi_squares(adjacency, graph.degrees, graph.degrees.mean()).T
    features[:, 7:9] = chi_squares(adjacency, lcc, lcc.mean()).T
    colours = greedy_colours(graph, by_falling_degree(graph))
    features[:, 9] = colours_around(graph, colours, threads) / (colours.max() + 1)
    return features


def shared_features(adjacency: Adjacency, lcc: np.ndarray) -> np.ndarray:
    """F1 to F5, which the planted-clique features have too. The other columns are left open."""
    graph = adjacency.graph
    centrality = eigencentrality(adjacency)  # first: its basis is the largest allocation
    features = np.empty((graph.n_vertices, len(VERTEX_FEATURES)), order="F")
    features[:, :2] = graph.n_vertices, graph.n_edges
    features[:, 2], features[:, 3], features[:, 4] = graph.degrees, lcc, centrality
    return features


def chi_squares(adjacency: Adjacency, observed: np.ndarray, expected: float) -> np.ndarray:
    """Each vertex's (O - E)² / E, and the mean of that over its neighbours."""
    both = np.zeros((2, len(observed)))
    if expected:
        both[0] = (observed - expected) ** 2 / expected
        adjacency.times(both[0], both[1])
        both[1] /= np.maximum(1, adjacency.graph.degrees)
    return both
