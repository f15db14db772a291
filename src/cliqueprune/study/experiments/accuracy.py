"""Cross-validated accuracy: Table 1, Figure 3, the dense classifiers and the search for α."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from sklearn.model_selection import GroupKFold, StratifiedKFold

from cliqueprune.features.vertex import VERTEX_FEATURES
from cliqueprune.learning import fitting
from cliqueprune.learning.samples import Samples
from cliqueprune.storage import Row
from cliqueprune.study.experiments.files import load_samples
from cliqueprune.study.experiments.training import boosted_trees

FOLDS = 4


def measure_accuracy(
    dense: str,
    sparse: str,
    boosting: str,
    categories: Sequence[str],
    settings: Mapping[str, Any],
    alphas: Sequence[float],
    seed: int,
) -> list[Row]:
    """`categories` holds that of each sparse training graph."""
    samples = {"dense": load_samples(dense), "sparse": load_samples(sparse)}
    logistic = fitting.logistic(seed, settings["alpha"], settings["epochs"])
    boosted = boosted_trees(boosting, seed)
    rows = []

    category_of_row = np.array(categories)[samples["sparse"].groups]
    for category in [*sorted(set(categories)), "all"]:
        chosen = samples["sparse"].take((category_of_row == category) | (category == "all"))
        for with_f10 in False, True:
            part = chosen._replace(features=chosen.features[:, : None if with_f10 else -1])
            row = {"experiment": "F10", "category": category, "with_f10": with_f10}
            rows.append(row | cross_validate(logistic, part, seed))
    for name, estimator in ("logistic regression", logistic), ("boosted trees", boosted):
        row = {"experiment": "dense", "classifier": name}
        rows.append(row | cross_validate(estimator, samples["dense"], seed))
    for alpha in alphas:
        estimator = fitting.logistic(seed, alpha, settings["epochs"])
        rows.append(
            {"experiment": "alpha", "alpha": alpha}
            | cross_validate(estimator, samples["sparse"], seed)
        )
    for regime, part in samples.items():
        fitted = fitting.fitted_copy(boosted, part)
        shares = fitting.importances(fitted), fitting.importances(fitted, per_tree=True)
        rows += [
            {"experiment": "importance", "regime": regime, "feature": feature}
            | {"importance": overall, "per_tree": per_tree}
            for feature, overall, per_tree in zip(VERTEX_FEATURES, *shares, strict=True)
        ]
    return rows


def cross_validate(estimator: fitting.Estimator, samples: Samples, seed: int) -> Row:
    """Folds by row, as in the paper, and folds of whole graphs."""
    graphs, vectors = len(set(samples.groups)), len(samples.labels)

    def accuracy(folds: Any) -> float:
        correct = 0
        for training, held_out in folds:
            scores = fitting.fit(estimator, samples.take(training)).scores(
                samples.features[held_out]
            )
            correct += int(np.sum((scores > 0) == samples.labels[held_out]))
        return correct / vectors

    row: Row = {"graphs": graphs, "vectors": vectors, "by_row": None, "by_graph": None}
    if vectors >= 2 * FOLDS:
        row["by_row"] = accuracy(
            StratifiedKFold(FOLDS, shuffle=True, random_state=seed).split(*samples[:2])
        )
    if graphs > 1:
        row["by_graph"] = accuracy(
            GroupKFold(min(FOLDS, graphs), shuffle=True, random_state=seed).split(*samples)
        )
    return row
