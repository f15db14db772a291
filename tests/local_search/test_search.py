from math import inf

import numpy as np
import pytest
from hypothesis import assume, given

from cliqueprune import maximum_cliques
from cliqueprune.local_search._search import EdgeWeights, Findings, Searcher
from cliqueprune.local_search.colouring import independent_set_colours
from cliqueprune.local_search.search import LocalSearch, Phase
from cliqueprune.reductions.core import clique_and_core
from cliqueprune.structure import colouring
from cliqueprune.study.datasets.generators import gnp, hidden
from tests.solvers.deadlines import Countdown
from tests.support import from_pairs, graphs, multipartite, to_igraph

WALKS = [Phase.PLAIN, Phase.PENALTIES, Phase.WEIGHTS]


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
    search.survey()
    cliques = to_igraph(graph).maximal_cliques()
    assert search.findings.seen.tolist() == [
        max(len(c) for c in cliques if v in c) for v in range(graph.n_vertices)
    ]
    assert graph.are_cliques(search.clique[None])
    assert len(search.clique) == search.findings.seen.max()


def walked(graph, phase, turns, work):
    searcher, weights, findings = Searcher(graph, inf), EdgeWeights(), Findings(graph.n_vertices)
    for seed in range(turns):
        searcher.walk(phase, weights, work, seed, findings)
    return findings


@pytest.mark.parametrize("phase", WALKS)
@given(graphs(12, least=1))
def test_each_walk_meets_a_maximum_clique_of_any_small_graph(phase, graph):
    assume(Searcher(graph, inf).is_dense)
    findings = walked(graph, phase, 20, 20_000)
    truth = set(map(frozenset, to_igraph(graph).largest_cliques()))
    assert len(findings.cliques) and set(map(frozenset, findings.cliques.tolist())) <= truth


@pytest.mark.parametrize("phase", WALKS)
@pytest.mark.parametrize(("n", "p"), [(300, 0.4), (600, 0.99)])
def test_each_walk_reports_distinct_cliques_from_several_blocks(phase, n, p):
    graph = gnp(n, p, seed=1)
    findings = walked(graph, phase, 4, 2_000_000)
    cliques = findings.cliques
    assert graph.are_cliques(cliques) and len(np.unique(np.sort(cliques), axis=0)) == len(cliques)
    assert np.array_equal(np.flatnonzero(findings.hits), np.unique(cliques))
    assert findings.meetings.min() >= 1


def test_the_weighted_walk_climbs_by_itself_however_far_others_are_ahead():
    graph = gnp(200, 0.5, seed=1)
    searcher, ahead = Searcher(graph, Countdown(3)), Findings(200, 150)
    size = searcher.walk(Phase.WEIGHTS, EdgeWeights(), 4_000_000, 0, ahead)
    assert size == maximum_cliques(graph).omega


@pytest.mark.parametrize(
    "graph", [gnp(150, 0.7, seed=2), hidden(300, 0.6, 18, seed=1), gnp(500, 0.05, seed=1)]
)
def test_local_search_meets_all_maximum_cliques(graph):
    search = LocalSearch(graph, 1)
    search.run(50_000_000)
    met = graph.ids[search.findings.cliques].tolist()
    assert sorted(map(sorted, met)) == maximum_cliques(graph).cliques


def test_local_search_does_not_depend_on_the_threads():
    searches = [
        LocalSearch(clique_and_core(gnp(400, 0.5, seed=1))[1], threads) for threads in (1, 3)
    ]
    for search in searches:
        search.survey()
        search.run(10_000_000)
    for name in "found", "hits", "cliques", "meetings":
        assert np.array_equal(*(getattr(search.findings, name) for search in searches))
