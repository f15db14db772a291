"""Fits classifiers with scikit-learn. Only training imports this module."""

from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np
from sklearn.base import clone
from sklearn.ensemble import HistGradientBoostingClassifier
from sklearn.linear_model import SGDClassifier
from sklearn.pipeline import Pipeline, make_pipeline
from sklearn.preprocessing import StandardScaler
from threadpoolctl import threadpool_limits

from cliqueprune.errors import InputError
from cliqueprune.learning.classifiers import BoostedTrees, Classifier, Logistic, Tree
from cliqueprune.learning.model import STORED_BOOSTING
from cliqueprune.learning.samples import Samples
from cliqueprune.storage import load_rows

Estimator: TypeAlias = Pipeline | HistGradientBoostingClassifier


def logistic(seed: int, alpha: float = 1e-4, epochs: int = 400) -> Estimator:
    descent = SGDClassifier("log_loss", alpha=alpha, max_iter=epochs, tol=None, random_state=seed)
    return make_pipeline(StandardScaler(), descent)


def boosted_trees(seed: int, parameters: Mapping[str, Any] | None = None) -> Estimator:
    return HistGradientBoostingClassifier(random_state=seed, **(parameters or stored_parameters()))


def stored_parameters() -> dict[str, Any]:
    """What auto-sklearn found on the compact study's dense training set."""
    return load_rows(STORED_BOOSTING)[0]["parameters"]


def fitted_copy(estimator: Estimator, samples: Samples) -> Estimator:
    estimator, rows = clone(estimator), len(samples.labels)
    if not rows:
        raise InputError("no training graph has vertices both in and outside its maximum cliques")
    if not isinstance(estimator, Pipeline):  # parameters found on many rows must do for few
        estimator.set_params(min_samples_leaf=min(estimator.min_samples_leaf, 1 + rows // 20))
        if rows < 200:
            estimator.set_params(early_stopping=False)
    with threadpool_limits(1):  # sums must not depend on the number of cores
        return estimator.fit(samples.features, samples.labels)


def fit(estimator: Estimator, samples: Samples) -> Classifier:
    estimator = fitted_copy(estimator, samples)
    if isinstance(estimator, Pipeline):
        scaler, descent = estimator[0], estimator[1]
        weights, bias = descent.coef_[0].tolist(), float(descent.intercept_[0])
        return Logistic(scaler.mean_.tolist(), scaler.scale_.tolist(), weights, bias)
    trees = [_tree(nodes) for nodes in _nodes(estimator)]
    return BoostedTrees(trees, float(estimator._baseline_prediction.item()))


def importances(fitted: HistGradientBoostingClassifier, per_tree: bool = False) -> np.ndarray:
    """Each feature's share of the loss that all splits removed. `per_tree` weighs all trees alike,
    though the first remove most."""
    gains = np.zeros(fitted.n_features_in_)
    for nodes in _nodes(fitted):
        splits = nodes[nodes["is_leaf"] == 0]
        own = np.bincount(splits["feature_idx"], splits["gain"], len(gains))
        gains += own / (own.sum() or 1) if per_tree else own
    return gains / (gains.sum() or 1)


def _nodes(fitted: HistGradientBoostingClassifier) -> list[np.ndarray]:
    # scikit-learn has no public way to these trees; a test compares the predictions.
    return [predictor.nodes for (predictor,) in fitted._predictors]


def _tree(nodes: np.ndarray) -> Tree:
    leaf = nodes["is_leaf"].astype(bool)
    feature = np.where(leaf, -1, nodes["feature_idx"]).astype(np.int64)
    value = np.where(leaf, nodes["value"], nodes["num_threshold"])
    return Tree(feature, value, nodes["right"].astype(np.int64))
