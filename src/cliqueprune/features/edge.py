"""The paper's edge features, E1 to E9."""

from functools import partial
from typing import Unpack

import numpy as np

from cliqueprune.features._edge import common_neighbours
from cliqueprune.formats import Keywords, load
from cliqueprune.graph import GraphLike
from cliqueprune.parallel import map_rows, thread_count
from cliqueprune.structure.adjacency import Adjacency
from cliqueprune.structure.colouring import by_falling_degree, greedy_colours
from cliqueprune.structure.eigenvector import eigencentrality
from cliqueprune.structure.triangles import clustering

EDGE_FEATURES = (
    "E1_jaccard",
    "E2_dice",
    "E3_inverse_log_weighted",
    "E4_cosine",
    "E5_mean_lcc",
    "E6_mean_degree",
    "E7_mean_eigencentrality",
    "E8_common_neighbours",
    "E9_chromatic_density",
)


def edge_features(
    graph: GraphLike, threads: int | None = None, **reading: Unpack[Keywords]
) -> np.ndarray:
    """One row for each edge (u, v), u < v, sorted as in `Graph.edges`, with E1 to E9."""
    graph, threads = load(graph, threads, reading).graph, thread_count(threads)
    edges, degrees = graph.edges(), graph.degrees
    colours = greedy_colours(graph, by_falling_degree(graph))
    common, weighted, colours_seen = shared = np.empty((3, len(edges)))
    weights = 1 / np.log(np.maximum(2, degrees))
    work = np.concatenate([[0], np.cumsum(degrees[edges[:, 1]])])
    map_rows(partial(common_neighbours, graph, edges, weights, colours, shared), work, threads)

    def mean_of_ends(values: np.ndarray) -> np.ndarray:
        return (values[edges[:, 0]] + values[edges[:, 1]]) / 2

    mean_degree = mean_of_ends(degrees)
    columns = [
        common / (2 * mean_degree - common),
        common / mean_degree,
        weighted,
        common / np.sqrt(degrees[edges[:, 0]] * degrees[edges[:, 1]]),
        mean_of_ends(clustering(graph, threads)),
        mean_degree,
        mean_of_ends(eigencentrality(Adjacency(graph, threads))),
        common,
        colours_seen / (colours.max(initial=0) + 1),
    ]
    return np.array(columns).T
