import igraph
import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from scipy import sparse

from cliqueprune import Graph, InputError, maximum_cliques, read_graph
from tests.support import by_ids, from_pairs, graphs, neighbour_sets


@pytest.mark.parametrize("threads", [1, 3])
def test_rows_are_sorted_and_simple(threads):
    tails, heads = np.random.default_rng(0).integers(0, 500, (2, 80_000))
    graph = Graph.from_edges(500, tails, heads, threads=threads)
    expected = {(min(pair), max(pair)) for pair in zip(tails.tolist(), heads.tolist(), strict=True)}
    assert graph.edges().tolist() == sorted([u, v] for u, v in expected if u != v)
    assert graph.degrees.sum() == 2 * graph.n_edges


def test_a_graph_cannot_change():
    graph = from_pairs(2, [(0, 1)])
    with pytest.raises(ValueError, match="read-only"):
        graph.indices[0] = 0
    with pytest.raises(AttributeError):
        graph.ids = None


@pytest.mark.parametrize("head", [2, -1, 0.5])
def test_an_edge_must_join_vertices(head):
    with pytest.raises(InputError, match="0 to 1"):
        Graph.from_edges(2, [0], [head])


@given(graphs())
def test_a_subgraph_keeps_ids_in_any_order(graph):
    chosen = np.random.default_rng(0).permutation(graph.n_vertices)[::2]
    ids = set(graph.ids[chosen].tolist())
    assert by_ids(graph.subgraph(chosen)) == (ids, {e for e in by_ids(graph)[1] if e <= ids})


@given(graphs())
def test_the_complement(graph):
    everyone = set(range(graph.n_vertices))
    expected = [everyone - near - {v} for v, near in enumerate(neighbour_sets(graph))]
    assert neighbour_sets(graph.complement()) == expected


def test_other_libraries_keep_their_ids():
    named = nx.MultiDiGraph([((0, 1), "b"), ("b", 3), (3, (0, 1)), ("b", 3), (3, 3), (3, "x")])
    assert maximum_cliques(named).cliques == [[(0, 1), "b", 3]]
    assert maximum_cliques(igraph.Graph.Formula("a-b-c-a, c-d")).cliques == [["a", "b", "c"]]
    assert read_graph(nx.empty_graph(3)).n_vertices == 3


@given(graphs())
def test_conversion_to_other_libraries_and_back(graph):
    named = Graph(graph.indptr, graph.indices, np.array([f"v{v}" for v in graph.ids], object))
    assert by_ids(read_graph(named.to_igraph())) == by_ids(named)
    assert by_ids(read_graph(named.to_networkx())) == by_ids(named)
    matrix = named.to_scipy()
    assert sparse.issparse(matrix) and (matrix != matrix.T).nnz == 0
    assert neighbour_sets(read_graph(matrix)) == neighbour_sets(graph)
