from functools import partial

import numpy as np
import pytest

from cliqueprune import load_model, maximum_cliques, prune, train, vertex_features
from cliqueprune.learning import fitting
from cliqueprune.learning.model import StagedModel
from cliqueprune.learning.staged import Example, sift, train_stages
from cliqueprune.reductions.core import core_rule
from cliqueprune.study.datasets import generators
from tests.support import by_degree, by_ids, complete, from_pairs

NETWORKS = [generators.power_law(500, 4000, 6, seed, 20) for seed in range(4)]


@pytest.mark.parametrize("within_graph", [False, True])
def test_a_model_that_standardises_within_each_graph_ignores_its_scale(within_graph):
    graph, members = complete(40), np.arange(40) < 10
    features = np.random.default_rng(0).normal(size=(40, 10)) + 5 * members[:, None]
    features[:, 0] = 0.1  # the same for all vertices, as F1 is
    fit = partial(fitting.fit, fitting.logistic(0))
    stages = train_stages([Example(graph, members, features)], [0.9], fit, 0, None, within_graph)
    assert sift(graph, stages, lambda _: features)[0].n_vertices == 10
    assert (sift(graph, stages, lambda _: 7 * features + 300)[0].n_vertices == 10) == within_graph


def test_scores_put_what_an_earlier_stage_deletes_first():
    graph = NETWORKS[0].numbered()
    first, second = (by_degree(least).stages for least in (8, 12))
    rest, scores = sift(graph, first + second, vertex_features)
    early, kept = graph.degrees < 8, np.isin(graph.ids, rest.ids)
    assert scores[early].max() < scores[~early].min() and scores[~kept].max() < scores[kept].min()


def test_a_sparse_model_learns_from_cores_says_so_and_prunes_a_core(tmp_path):
    train(NETWORKS[:3], "paper-sparse", confidences=[0.6]).save(tmp_path / "m.json")
    model, graph = load_model(tmp_path / "m.json"), NETWORKS[3].numbered()
    cores = [core_rule(each, maximum_cliques(each).omega) for each in (*NETWORKS[:3], graph)]
    sizes = [core.n_vertices for core in cores]
    assert model.on_cores and max(sizes) < 500
    assert model.profile["number of vertices"] == [min(sizes[:3]), max(sizes[:3])]
    expected = prune(cores[3], StagedModel(model.stages, {})).graph
    assert by_ids(prune(graph, model).graph) == by_ids(expected) != by_ids(cores[3])


def test_cores_that_teach_nothing_give_way_to_whole_graphs():
    triangle_with_tail = from_pairs(5, [(0, 1), (0, 2), (1, 2), (2, 3), (3, 4)])
    with pytest.warns(UserWarning, match="whole graphs"):
        assert not train([triangle_with_tail], "paper-sparse").on_cores


@pytest.mark.parametrize("on_cores", [False, True])
def test_an_empty_graph_comes_with_a_warning(on_cores):
    pruned = prune(NETWORKS[0], StagedModel(by_degree(1000).stages * 2, {}, on_cores))
    assert not pruned.graph.n_vertices and pruned.warnings == ["the model deleted every vertex"]
