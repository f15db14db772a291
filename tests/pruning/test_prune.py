import numpy as np
import pytest
from hypothesis import given, settings

from cliqueprune import InputError, load_model, maximum_cliques, prune
from cliqueprune.datasets.generators import gnp, power_law, spread
from cliqueprune.learning.classifiers import Logistic
from cliqueprune.learning.model import CalibratedModel, Stage, StagedModel
from cliqueprune.structure import reductions
from cliqueprune.structure.colouring import greedy_colours
from cliqueprune.structure.reductions import apply_rules
from tests.support import (
    brute_force,
    by_ids,
    from_pairs,
    graphs,
    larger_graphs,
    neighbour_sets,
    to_igraph,
)

TWO_TRIANGLES = from_pairs(6, [(0, 1), (0, 2), (1, 2), (3, 4), (3, 5), (4, 5), (0, 3)])


def by_degree(at_least):
    """A model that deletes every vertex of lower degree."""
    weights = [0, 0, 100] + [0] * 7
    return StagedModel([Stage(Logistic([at_least - 0.5] * 10, [1] * 10, weights, 0), 0.9)], {})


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

    monkeypatch.setattr(reductions, "greedy_colours", noted)
    monkeypatch.setattr(reductions, "POOR", 1)
    size = maximum_cliques(graph).omega
    rest = apply_rules(graph, size)
    assert len(colourings) == reductions.PATIENCE and rest.n_edges < graph.n_edges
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


def test_the_best_cliques_found_are_never_deleted():
    ruthless = CalibratedModel(
        Logistic([0] * 6, [1] * 6, [0] * 6, -99), {"dense": [0] * 19, "sparse": []}, 0.05, {}
    )
    graph = gnp(90, 0.5, seed=3)
    truth = maximum_cliques(graph).cliques
    assert prune(graph, ruthless).graph.ids.tolist() == np.unique(truth).tolist()


def test_the_default_model_prunes_a_dense_graph_and_says_that_it_is_not_exact():
    graph = spread(250, 0.3, 1, seed=777)
    solution = maximum_cliques(graph, prune="default")
    assert solution.pruning["vertices_after"] < 125 and solution.pruning["risk"] == 0.05
    assert (solution.exact, solution.upper_bound, solution.warnings) == (False, None, [])
    assert solution.cliques == maximum_cliques(graph).cliques
    assert by_ids(prune(graph, threads=1).graph) == by_ids(prune(graph, threads=3).graph)


def test_a_risk_needs_enough_calibration():
    with pytest.raises(InputError, match="needs 999"):
        prune(TWO_TRIANGLES, risk=0.001)
    with pytest.raises(InputError, match="calibrated model"):
        prune(TWO_TRIANGLES, "paper-dense", risk=0.1)


def test_an_unfamiliar_graph_gets_a_warning():
    model = StagedModel(by_degree(3).stages, load_model("paper-sparse").profile)
    assert "unlike the model's training graphs" in prune(TWO_TRIANGLES, model).warnings[0]


@pytest.mark.parametrize(
    ("at_least", "lost"),
    [
        (1, {"omega": 0, "cliques": 0}),
        (3, {"omega": 0, "cliques": 1}),
        (4, {"omega": 3, "cliques": 2}),
    ],
)
def test_verifying_gives_the_exact_answer_and_the_loss(at_least, lost):
    graph = from_pairs(9, [(0, 1), (0, 2), (1, 2), (3, 4), (3, 5), (4, 5), (0, 6), (1, 7), (2, 8)])
    solution = maximum_cliques(graph, prune=by_degree(at_least), verify=True)
    assert (solution.cliques, solution.exact, solution.lost) == ([[0, 1, 2], [3, 4, 5]], True, lost)


def test_a_time_limit_covers_pruning():
    solution = maximum_cliques(gnp(400, 0.9, seed=1), prune="default", timeout=0)
    assert (solution.status, solution.pruning, len(solution.cliques)) == ("timeout", None, 1)
