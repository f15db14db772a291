"""The features for a clique planted in G(n, p): order-four clustering takes over F8 to F10."""

from math import comb

import numpy as np

from cliqueprune.features.vertex import chi_squares, shared_features
from cliqueprune.graph import Graph
from cliqueprune.structure.adjacency import Adjacency
from cliqueprune.structure.triangles import clustering, order_four_clustering


def planted_features(graph: Graph, p: float = 0.5) -> np.ndarray:
    n, order_four = graph.n_vertices, order_four_clustering(graph)
    expected = comb(n - 1, 3) * p**6 / comb(round(n * p), 3)
    adjacency = Adjacency(graph)
    features = shared_features(adjacency, clustering(graph))
    features[:, 5:7] = chi_squares(adjacency, graph.degrees, n * p).T
    features[:, 7:9] = chi_squares(adjacency, order_four, expected).T
    features[:, 9] = order_four
    return features
