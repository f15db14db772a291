"""The paper's vertex features, F1 to F10."""

from collections.abc import Iterable, Sequence
from typing import Any, Unpack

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
    columns = shared_features(adjacency, lcc, graph.degrees.mean())
    columns["F8_chi2_lcc"], columns["F9_neighbour_chi2_lcc"] = chi_squares(
        adjacency, lcc, lcc.mean()
    )
    colours = greedy_colours(graph, by_falling_degree(graph))
    columns["F10_chromatic_density"] = colours_around(graph, colours, threads) / (colours.max() + 1)
    return in_columns(columns, VERTEX_FEATURES, graph.n_vertices)


def shared_features(adjacency: Adjacency, lcc: np.ndarray, degree: float) -> dict[str, Any]:
    """F1 to F7, which the planted-clique features have too. `degree` is the expected one."""
    graph = adjacency.graph
    centrality = eigencentrality(adjacency)  # first: its basis is the largest allocation
    own, around = chi_squares(adjacency, graph.degrees, degree)
    return {
        "F1_vertices": graph.n_vertices,
        "F2_edges": graph.n_edges,
        "F3_degree": graph.degrees,
        "F4_lcc": lcc,
        "F5_eigencentrality": centrality,
        "F6_chi2_degree": own,
        "F7_neighbour_chi2_degree": around,
    }


def in_columns(columns: dict[str, Any], names: Sequence[str], rows: int) -> np.ndarray:
    """Empties `columns`, so that a large graph's features are not held twice."""
    features = np.empty((rows, len(names)), order="F")
    for place, name in enumerate(names):
        features[:, place] = columns.pop(name)
    return features


def named(features: np.ndarray, names: Iterable[str]) -> np.ndarray:
    """Those columns of `vertex_features`."""
    return features[:, [VERTEX_FEATURES.index(name) for name in names]]


def chi_squares(adjacency: Adjacency, observed: np.ndarray, expected: float) -> np.ndarray:
    """Each vertex's (O - E)² / E, and the mean of that over its neighbours."""
    both = np.zeros((2, len(observed)))
    if expected:
        both[0] = (observed - expected) ** 2 / expected
        adjacency.times(both[0], both[1])
        both[1] /= np.maximum(1, adjacency.graph.degrees)
    return both
