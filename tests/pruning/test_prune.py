import numpy as np
import pytest

from cliqueprune import InputError, load_model, maximum_cliques, prune
from cliqueprune.learning.classifiers import Logistic
from cliqueprune.learning.model import CalibratedModel, StagedModel
from cliqueprune.study.datasets.generators import gnp, spread
from tests.support import (
    TWO_TRIANGLES,
    by_degree,
    by_ids,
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
