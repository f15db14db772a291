import numpy as np
from hypothesis import given

from cliqueprune.local_search.colouring import independent_set_colours
from cliqueprune.local_search.search import LocalSearch
from cliqueprune.reductions.core import clique_and_core
from cliqueprune.structure import colouring
from cliqueprune.study.datasets.generators import gnp
from tests.support import from_pairs, graphs, multipartite, to_igraph


def test_independent_sets_recover_a_hidden_partition():
    whole, random = multipartite(12, 10), np.random.default_rng(0)
    graph = from_pairs(120, whole.edges()[random.random(whole.n_edges) < 0.8]).subgraph(
        random.permutation(120)
    )
    colours = independent_set_colours(graph)
    assert colours.max() + 1 == 12 < colouring.greedy_colours(graph).max()
    assert np.all(np.diff(colours[graph.edges()]) != 0)


@given(graphs(12, least=1))
def test_local_search_sees_the_largest_clique_through_each_vertex(graph):
    search = LocalSearch(graph, 1)
    search.survey(100)
    cliques = to_igraph(graph).maximal_cliques()
    assert search.seen.tolist() == [
        max(len(c) for c in cliques if v in c) for v in range(graph.n_vertices)
    ]
    assert graph.are_cliques(search.clique[None]) and len(search.clique) == search.seen.max()


def test_local_search_does_not_depend_on_the_threads():
    searches = [
        LocalSearch(clique_and_core(gnp(400, 0.5, seed=1))[1], threads) for threads in (1, 3)
    ]
    for search in searches:
        search.survey(200)
    assert np.array_equal(searches[0].found, searches[1].found)
    assert np.array_equal(searches[0].clique, searches[1].clique)
