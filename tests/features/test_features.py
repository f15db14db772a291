from itertools import combinations
from math import comb, log, sqrt
from statistics import fmean

import numpy as np
import pytest
from hypothesis import given

from cliqueprune import edge_features, vertex_features
from cliqueprune.features.planted import planted_features
from cliqueprune.study.datasets.generators import gnp, power_law
from tests.support import graphs, neighbour_sets, to_igraph


def naive_colours(near):
    colours = {}
    for v in sorted(range(len(near)), key=lambda v: -len(near[v])):
        colours[v] = min(set(range(len(near))) - {colours.get(u) for u in near[v]})
    return colours


def naive_clustering(near, order=3):
    def is_clique(vertices):
        return all(b in near[a] for a, b in combinations(vertices, 2))

    return [fmean([is_clique(s) for s in combinations(n, order - 1)] or [0]) for n in near]


def naive_chi_squares(near, observed, expected):
    own = [(value - expected) ** 2 / expected if expected else 0 for value in observed]
    return own, [fmean([own[u] for u in n] or [0]) for n in near]


@given(graphs(20, least=1))
def test_vertex_features_against_their_definitions(graph):
    near, features = neighbour_sets(graph), vertex_features(graph)
    degrees, lcc, colours = [len(n) for n in near], naive_clustering(near), naive_colours(near)
    expected = [
        [graph.n_vertices] * len(near),
        [graph.n_edges] * len(near),
        degrees,
        lcc,
        *naive_chi_squares(near, degrees, fmean(degrees)),
        *naive_chi_squares(near, lcc, fmean(lcc)),
        [len({colours[u] for u in n}) / len(set(colours.values())) for n in near],
    ]
    assert np.delete(features, 4, axis=1) == pytest.approx(np.transpose(expected), abs=1e-9)
    matrix, vector = np.array(to_igraph(graph).get_adjacency().data, float), features[:, 4]
    assert matrix @ vector == pytest.approx(np.linalg.eigvalsh(matrix)[-1] * vector, abs=1e-6)
    assert vector.max() == 1 and vector.min() >= 0


@given(graphs(20))
def test_edge_features_against_their_definitions(graph):
    near, own = neighbour_sets(graph), vertex_features(graph)
    colours, expected = naive_colours(near), []
    for u, v in graph.edges().tolist():
        common, ends = near[u] & near[v], (own[u] + own[v]) / 2
        expected += [
            len(common) / len(near[u] | near[v]),
            2 * len(common) / (len(near[u]) + len(near[v])),
            sum(1 / log(len(near[w])) for w in common),
            len(common) / sqrt(len(near[u]) * len(near[v])),
            *ends[[3, 2, 4]],
            len(common),
            len({colours[w] for w in common}) / len(set(colours.values())),
        ]
    assert edge_features(graph).ravel().tolist() == pytest.approx(expected)


def test_planted_features_against_their_definitions():
    near = neighbour_sets(graph := gnp(70, 0.5, seed=1, clique=9))
    order_four = naive_clustering(near, order=4)
    expected = [
        *naive_chi_squares(near, [len(n) for n in near], 35),
        *naive_chi_squares(near, order_four, comb(69, 3) / 64 / comb(35, 3)),
        order_four,
    ]
    assert planted_features(graph)[:, 5:] == pytest.approx(np.transpose(expected))


@pytest.mark.filterwarnings("ignore:.*eigenvector")
@pytest.mark.parametrize(
    "graph", [power_law(20_000, 120_000, 20, seed=1, groups=50), gnp(700, 0.5, seed=1)]
)
def test_any_number_of_threads_gives_igraphs_values(graph):
    theirs, ours, ours_of_edges = (
        to_igraph(graph),
        vertex_features(graph, 1),
        edge_features(graph, 1),
    )
    assert np.array_equal(ours, vertex_features(graph, 3))
    assert np.array_equal(ours_of_edges, edge_features(graph, 3))
    assert np.allclose(ours[:, 3], theirs.transitivity_local_undirected(mode="zero"))
    assert np.allclose(ours[:, 4], theirs.eigenvector_centrality(), atol=1e-6)
    pairs = graph.edges()[:500].tolist()
    assert np.allclose(ours_of_edges[:500, 0], theirs.similarity_jaccard(pairs=pairs, loops=False))
