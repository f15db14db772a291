"""The features for a clique planted in G(n, p): order-four clustering takes over F8 to F10."""

from math import comb

import numpy as np

from cliqueprune.features.vertex import chi_squares, in_columns, shared_features
from cliqueprune.graph import Graph
from cliqueprune.structure.adjacency import Adjacency
from cliqueprune.structure.triangles import clustering, order_four_clustering

PLANTED_FEATURES = (
    *["F1_vertices", "F2_edges", "F3_degree", "F4_lcc", "F5_eigencentrality", "F6_chi2_degree"],
    *["F7_neighbour_chi2_degree", "F8_chi2_lcc4", "F9_neighbour_chi2_lcc4", "F10_lcc4"],
)


def planted_features(graph: Graph, p: float = 0.5) -> np.ndarray:
    n, order_four = graph.n_vertices, order_four_clustering(graph)
    expected = comb(n - 1, 3) * p**6 / comb(round(n * p), 3)
    adjacency = Adjacency(graph)
    columns = shared_features(adjacency, clustering(graph), n * p)
    own, around = chi_squares(adjacency, order_four, expected)
    columns |= {"F8_chi2_lcc4": own, "F9_neighbour_chi2_lcc4": around, "F10_lcc4": order_four}
    return in_columns(columns, PLANTED_FEATURES, n)
