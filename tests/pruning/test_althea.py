from math import ceil
from statistics import fmean, stdev

import pytest
from hypothesis import given

from cliqueprune import Graph, althea, maximum_cliques
from cliqueprune.pruning._althea import significance
from cliqueprune.pruning.althea import best_centres
from cliqueprune.study.datasets.generators import gnp
from tests.support import graphs, needs_shared, neighbour_sets, shared_graph


@given(graphs(25, least=2))
def test_scores_against_their_definition(graph):
    near = neighbour_sets(graph)
    degrees = [len(n) for n in near]
    mean, deviation = fmean(degrees), stdev(degrees) or float("inf")
    symbol = [int(abs(degree - mean) / deviation) + 1 for degree in degrees]
    linked, scores = [v for v, degree in enumerate(degrees) if degree], significance(graph)
    tau = ceil((max(degrees) - mean) / deviation) + 1
    symbols = range(1, max([tau, *(symbol[v] for v in linked)]) + 1)
    for v in linked:
        sequence = [symbol[u] for u in near[v] | {v}]
        expected = {i: (1 / i**2 - 1 / (i + 1) ** 2) * len(sequence) for i in symbols}
        assert scores[v] == pytest.approx(
            sum((sequence.count(i) - e) ** 2 / e for i, e in expected.items())
        )


@given(graphs(20, least=1))
def test_all_regions_together_find_omega(graph):
    one, every = althea(graph), althea(graph, regions=graph.n_vertices)
    assert one.vertex in one.clique and one.neighbours == graph.degrees[one.vertex - 1]
    assert len(one.clique) <= len(every.clique) == maximum_cliques(graph).omega


@needs_shared
@pytest.mark.parametrize(
    ("name", "padded_size", "degree", "padded_degree"),
    [
        ("C1000-9", 1001, 913, 924),
        ("frb30-15-1", 451, 365, 373),
        ("frb50-23-5", 1151, 1022, 963),
        ("frb53-24-5", 1273, 1118, 1199),
        ("p-hat1500-3", 1501, 1243, 1243),
        ("hamming10-2", 1025, 1013, 1013),
        ("cavity26", 4563, 61, 61),
        ("bio-WormNet-v3-benchmark", 2445, 135, 135),
        ("bn-mouse_retina_1", 1123, 153, 250),
        ("brock800-1", 801, 548, 546),
        ("polblogs", 1491, 2, 2),
    ],
)
def test_the_chosen_vertex_has_the_known_degree(name, padded_size, degree, padded_degree):
    graph = shared_graph(name)
    padded = Graph.from_edges(padded_size, *graph.edges().T)
    assert [g.degrees[best_centres(g)[0]] for g in (graph, padded)] == [degree, padded_degree]


def test_the_default_effort_is_bounded_and_a_timeout_replaces_it(monkeypatch):
    monkeypatch.setattr("cliqueprune.pruning.althea.DEFAULT_SECONDS", 0)
    graph = gnp(250, 0.6, seed=1)
    region = althea(graph)
    assert region.status == "timeout" and "default limit" in region.detail and region.clique
    assert althea(graph, timeout=60).status == "solved"
