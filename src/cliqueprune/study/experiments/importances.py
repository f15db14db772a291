"""Figure 3: the features' importances, by each estimator and measure."""

from collections.abc import Sequence

import numpy as np
from sklearn.ensemble import GradientBoostingClassifier

from cliqueprune.features.vertex import VERTEX_FEATURES
from cliqueprune.learning import fitting
from cliqueprune.storage import Row
from cliqueprune.study import readings
from cliqueprune.study.experiments.training import MAIN_DENSE, boosted_trees, draw_samples

CLASSIC_TREES, CLASSIC_DEPTH = 200, 6


def measure_importances(
    dense_features: Sequence[str],
    dense_labels: Sequence[str],
    sparse_features: Sequence[str],
    sparse_labels: Sequence[str],
    boosting: str,
    seed: int,
) -> list[Row]:
    """The dense samples are those of Table 2's model, and the sparse ones those of Table 1."""
    files = {"dense": (dense_features, dense_labels), "sparse": (sparse_features, sparse_labels)}
    rows = []
    for regime, (features, labels) in files.items():
        samples = draw_samples(
            features, labels, seed, regime == "dense" and MAIN_DENSE.within_graph
        )
        histogram = fitting.fitted_copy(boosted_trees(boosting, seed), samples)
        classic = GradientBoostingClassifier(
            n_estimators=CLASSIC_TREES, max_depth=CLASSIC_DEPTH, random_state=seed
        ).fit(samples.features, samples.labels)
        of_each_tree = [tree.feature_importances_ for (tree,) in classic.estimators_]
        measures = {
            readings.HISTOGRAM_GAIN: fitting.importances(histogram),
            readings.HISTOGRAM_PER_TREE: fitting.importances(histogram, per_tree=True),
            readings.CLASSIC_GAIN: classic.feature_importances_,
            readings.CLASSIC_PER_TREE: np.sum(of_each_tree, axis=0),
        }
        rows += [
            {"regime": regime, "reading": reading, "feature": feature, "importance": share}
            for reading, shares in measures.items()
            for feature, share in zip(VERTEX_FEATURES, shares / (shares.sum() or 1), strict=True)
        ]
    return rows
