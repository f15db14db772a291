from itertools import combinations

import numpy as np
import pytest
from hypothesis import given

from cliqueprune.graph import Graph
from cliqueprune.structure import colouring
from cliqueprune.structure.adjacency import TILED_VERTICES, Adjacency
from cliqueprune.structure.cores import core_numbers, degeneracy_order
from cliqueprune.structure.eigenvector import eigencentrality
from cliqueprune.structure.fingerprint import fingerprint
from cliqueprune.structure.triangles import triangles
from cliqueprune.study.datasets.generators import keller
from tests.support import from_pairs, graphs, larger_graphs, neighbour_sets, to_igraph


@given(graphs(30) | larger_graphs())
def test_cores_and_triangles_against_igraph(graph):
    assert core_numbers(graph).tolist() == to_igraph(graph).coreness()
    listed = np.array(to_igraph(graph).list_triangles(), int).ravel()
    assert np.array_equal(triangles(graph), np.bincount(listed, minlength=graph.n_vertices))


@given(graphs(25))
def test_the_degeneracy_order_removes_a_least_degree_each_time(graph):
    near, left = neighbour_sets(graph), set(range(graph.n_vertices))
    for v in degeneracy_order(graph)[::-1].tolist():
        assert len(near[v] & left) == min(len(near[u] & left) for u in left)
        left.remove(v)


@given(graphs(25))
def test_colourful_edges_against_their_definition(graph):
    colours, near = colouring.greedy_colours(graph), neighbour_sets(graph)
    expected = [
        [u, v]
        for u, v in graph.edges().tolist()
        if len({colours[w] for w in near[u] & near[v]}) >= 2
    ]
    assert sorted(map(sorted, colouring.colourful_edges(graph, colours, 2).T.tolist())) == expected


@pytest.mark.parametrize(
    ("graph", "expected"),
    [
        (from_pairs(5, [(0, v) for v in range(1, 5)]), [1, 0.5, 0.5, 0.5, 0.5]),
        (from_pairs(6, [(0, 1), (1, 2), (0, 2), (3, 4)]), [1, 1, 1, 0, 0, 0]),
        (from_pairs(4, [(0, 1), (2, 3)]), [1, 1, 1, 1]),
        (
            from_pairs(301, [(v, v + 1) for v in range(300)]),
            np.sin(np.arange(1, 302) * np.pi / 302),
        ),
    ],
)
def test_the_eigenvector_of_bipartite_and_disconnected_graphs(graph, expected):
    assert eigencentrality(Adjacency(graph)) == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize("n", [1000, TILED_VERTICES + 70_001])
def test_a_product_is_the_sum_over_neighbours_for_any_threads(n):
    dice = np.random.default_rng(0)
    ends = dice.integers(n, size=(2, 400_000), dtype=np.int32)
    graph, x = Graph.from_edges(n, *ends), dice.random(n)
    tails, heads = graph.edges().T
    expected = np.bincount(tails, x[heads], n) + np.bincount(heads, x[tails], n)
    one, three = (Adjacency(graph, threads).times(x) for threads in (1, 3))
    assert np.allclose(one, expected) and np.array_equal(one, three)


def test_a_fingerprint_ignores_only_numbering_and_isolated_vertices():
    graph = keller(3)
    shuffled = graph.subgraph(np.random.default_rng(0).permutation(graph.n_vertices))
    assert fingerprint(from_pairs(99, shuffled.edges() + 5)) == fingerprint(graph)
    assert fingerprint(from_pairs(99, graph.edges()[1:])) != fingerprint(graph)
    two_triangles = [*combinations(range(3), 2), *combinations(range(3, 6), 2)]
    hexagon = [(v, (v + 1) % 6) for v in range(6)]
    assert fingerprint(from_pairs(6, two_triangles)) != fingerprint(from_pairs(6, hexagon))
