from functools import partial

import numpy as np

from cliqueprune import load_model
from cliqueprune.learning import fitting
from cliqueprune.learning.staged import Example, survivors, train_stages
from tests.support import complete


def test_a_model_that_standardises_within_each_graph_ignores_its_scale(tmp_path):
    members = np.arange(40) < 10
    features = np.random.default_rng(0).normal(size=(40, 10)) + 5 * members[:, None]
    features[:, 0] = 0.1  # the same for all vertices, as F1 is
    example, fit = (
        Example(complete(40), members, features),
        partial(fitting.fit, fitting.logistic(0)),
    )
    for within_graph in False, True:
        train_stages([example], [0.9], fit, 0, within_graph=within_graph).save(tmp_path / "m.json")
        (stage,) = load_model(tmp_path / "m.json").stages
        assert np.array_equal(survivors(stage, features), members)
        assert np.array_equal(survivors(stage, 7 * features + 300), members) == within_graph
