import pytest
from hypothesis import given

from cliqueprune import maximum_cliques
from cliqueprune.study.datasets.generators import gnp
from tests.support import graphs, needs_shared, neighbour_sets, shared_graph, to_igraph


@pytest.mark.parametrize("solver", ["fmc", "rmc-style"])
@given(graph=graphs(36, least=1))
def test_they_find_omega(graph, solver):
    solution = maximum_cliques(graph, solver=solver)
    assert (solution.omega, solution.exact) == (to_igraph(graph).clique_number(), False)


def naive_fmc(near, choose):
    best = 0
    for v in range(len(near)):
        size, left = 1, {u for u in near[v] if len(near[u]) >= best}
        while left and len(near[v]) >= best:
            size, left = size + 1, left & near[choose(sorted(left))]
        best = max(best, size)
    return best


@given(graphs(40, least=1))
def test_the_heuristics_against_their_definitions(graph):
    near = neighbour_sets(graph)
    assert maximum_cliques(graph, solver="fmc-heuristic").omega == naive_fmc(near, max)
    by_degree = naive_fmc(near, lambda left: max(left[::-1], key=lambda v: len(near[v])))
    assert maximum_cliques(graph, solver="fmc-degree").omega == by_degree


@needs_shared
@pytest.mark.parametrize(
    ("name", "by_last", "by_degree"),
    [
        ("frb30-15-1", 25, 24),
        ("brock800-1", 17, 19),
        ("C1000-9", 51, 56),
        ("p-hat1500-3", 60, 81),
        ("frb50-23-5", 41, 41),
        ("frb53-24-5", 42, 42),
        ("bn-mouse_retina_1", 35, 46),
    ],
)
def test_the_heuristics_give_the_known_sizes(name, by_last, by_degree):
    sizes = [
        maximum_cliques(shared_graph(name), solver=s).omega for s in ("fmc-heuristic", "fmc-degree")
    ]
    assert sizes == [by_last, by_degree]


@pytest.mark.parametrize("solver", ["fmc", "rmc-style"])
def test_a_time_limit_keeps_the_best_clique(solver):
    solution = maximum_cliques(gnp(400, 0.9, seed=1), solver=solver, timeout=0.2)
    assert solution.status == "timeout" and len(solution.cliques[0]) == solution.omega > 10
