import pytest
from hypothesis import given, settings

from cliqueprune import maximum_cliques, prune
from cliqueprune.reductions import core, rules
from cliqueprune.reductions.rules import apply_rules
from cliqueprune.structure.colouring import greedy_colours
from cliqueprune.study.datasets.generators import power_law, spread
from tests.support import (
    TWO_TRIANGLES,
    brute_force,
    by_ids,
    graphs,
    larger_graphs,
    neighbour_sets,
    to_igraph,
)


@settings(max_examples=150)
@given(graphs(12))
def test_safe_pruning_against_brute_force(graph):
    pruned = prune(graph, safe=True)
    assert pruned.lossless and brute_force(pruned.graph) == brute_force(graph)
    assert by_ids(pruned.graph)[1] <= by_ids(graph)[1]


@settings(max_examples=40)
@given(larger_graphs())
def test_safe_pruning_of_larger_graphs(graph):
    solution = maximum_cliques(graph, prune="safe")
    assert solution.exact and sorted(solution.cliques) == sorted(maximum_cliques(graph).cliques)


@given(graphs(16))
def test_the_rules_keep_every_clique_of_the_size(graph):
    rest = apply_rules(graph.numbered(), 4)
    kept = {frozenset(rest.ids[list(clique)].tolist()) for clique in to_igraph(rest).cliques(4, 4)}
    assert kept == set(map(frozenset, to_igraph(graph).cliques(4, 4)))


def test_new_colourings_stop_when_they_gain_little_and_the_rules_still_settle(monkeypatch):
    graph, colourings = spread(200, 0, 1, seed=2), []

    def noted(graph, order):
        colourings.append((graph.ids, colours := greedy_colours(graph, order)))
        return colours

    monkeypatch.setattr(rules, "greedy_colours", noted)
    monkeypatch.setattr(rules, "POOR", 1)
    size = maximum_cliques(graph).omega
    rest = apply_rules(graph, size)
    assert len(colourings) == rules.PATIENCE and rest.n_edges < graph.n_edges
    colour, near = dict(zip(*colourings[-1], strict=True)), neighbour_sets(rest)
    assert rest.degrees.min() >= size - 1
    for u, v in rest.edges().tolist():
        assert len({colour[rest.ids[w]] for w in near[u] & near[v]}) >= size - 2


def test_the_edge_rule_cuts_what_the_vertex_rules_cannot():
    rest = prune(TWO_TRIANGLES, safe=True).graph
    assert (rest.n_vertices, rest.n_edges) == (6, 6)


def test_safe_rules_leave_just_the_clique_of_a_sparse_graph():
    assert (
        prune(power_law(20_000, 100_000, 18, seed=1, groups=100), safe=True).graph.n_vertices == 18
    )


def test_rounds_that_do_not_pay_end_with_their_allowance(monkeypatch):
    graph = spread(200, 0, 1, seed=2)
    size = maximum_cliques(graph).omega
    settled = apply_rules(graph, size)
    monkeypatch.setattr(rules, "UNPAID_ENTRIES", 0)
    assert settled.n_edges < apply_rules(graph, size).n_edges < graph.n_edges


@pytest.mark.parametrize("seed", range(12))
def test_the_core_by_way_of_the_hubs_keeps_every_maximum_clique(seed, monkeypatch):
    monkeypatch.setattr(core, "MANY_VERTICES", 0)
    graph = power_law(600, 100 * seed**2, clique=2 + seed, groups=seed, seed=seed).numbered()
    clique, rest = core.clique_and_core_by_hubs(graph)
    assert graph.are_cliques(clique[None])
    kept = {frozenset(rest.ids[list(each)].tolist()) for each in to_igraph(rest).largest_cliques()}
    assert kept == set(map(frozenset, to_igraph(graph).largest_cliques()))
