"""Cross-validated accuracy: Table 1, the search for α, and the dense classifiers."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from sklearn.model_selection import GroupKFold, StratifiedKFold

from cliqueprune.features.vertex import VERTEX_FEATURES, named
from cliqueprune.learning import fitting
from cliqueprune.learning.samples import Samples
from cliqueprune.storage import Row
from cliqueprune.study.experiments.training import boosted_trees, draw_samples
from cliqueprune.study.readings import MAIN, STAGED, staged_readings

FOLDS = 4
WITHOUT_F10 = [name for name in VERTEX_FEATURES if name != "F10_chromatic_density"]


def sparse_accuracy(
    features: Sequence[str],
    labels: Sequence[str],
    categories: Sequence[str],
    families: Sequence[str],
    alpha: float,
    alphas: Sequence[float],
    epochs: int,
    seed: int,
) -> list[Row]:
    """`categories` and `families` hold those of each graph."""
    samples, rows = draw_samples(features, labels, seed), []
    category_of_row = np.array(categories)[samples.groups]
    for category in [*sorted(set(categories) - {"all"}), "all"]:
        chosen = samples.take((category_of_row == category) | (category == "all"))
        for with_f10 in False, True:
            names = VERTEX_FEATURES if with_f10 else WITHOUT_F10
            part = chosen._replace(features=named(chosen.features, names))
            scores = cross_validate(fitting.logistic(seed, alpha, epochs), part, families, seed)
            rows.append({"experiment": "F10", "category": category, "with_f10": with_f10} | scores)
    for tried in alphas:
        scores = cross_validate(fitting.logistic(seed, tried, epochs), samples, families, seed)
        rows.append({"experiment": "alpha", "alpha": tried} | scores)
    return rows


def dense_accuracy(
    features: Sequence[str],
    labels: Sequence[str],
    boosting: str,
    families: Sequence[str],
    roles: Sequence[Sequence[str]],
    alpha: float,
    epochs: int,
    seed: int,
) -> list[Row]:
    """`families` and `roles` hold those of each graph. Only the main reading is also scored by
    family."""
    estimators = {
        "logistic regression": fitting.logistic(seed, alpha, epochs),
        "boosted trees": boosted_trees(boosting, seed),
    }
    rows = []
    for reading in staged_readings("dense"):
        how = STAGED[reading]
        if not set(how.roles) <= {role for own in roles for role in own}:
            continue
        chosen = [place for place, own in enumerate(roles) if set(own) & set(how.roles)]
        samples = draw_samples(features, labels, seed, how.within_graph)
        samples = samples.take(np.isin(samples.groups, chosen))
        for name, estimator in estimators.items():
            if reading == MAIN["dense"]:
                found = accuracy_rows(estimator, samples, families, seed)
            else:
                found = [cross_validate(estimator, samples, [""] * len(families), seed)]
            rows += [{"reading": reading, "classifier": name} | row for row in found]
    return rows


def accuracy_rows(
    estimator: fitting.Estimator, samples: Samples, families: Sequence[str], seed: int
) -> list[Row]:
    """On all graphs, and then on each family's own rows of the same folds. The families show how
    far the accuracy is a matter of which graphs are chosen."""
    family_of_row = np.array(families)[samples.groups]
    correct = _correct(estimator, samples, family_of_row, seed)
    chosen = {None: slice(None)} | {f: family_of_row == f for f in sorted(set(family_of_row))}
    return [{"family": family} | _scores(samples, correct, rows) for family, rows in chosen.items()]


def cross_validate(
    estimator: fitting.Estimator, samples: Samples, families: Sequence[str], seed: int
) -> Row:
    correct = _correct(estimator, samples, np.array(families)[samples.groups], seed)
    return _scores(samples, correct, slice(None))


def _correct(
    estimator: fitting.Estimator, samples: Samples, family_of_row: np.ndarray, seed: int
) -> Mapping[str, np.ndarray]:
    """Which rows are classified rightly, under folds by row and under folds of whole families."""
    splits: dict[str, Any] = {}
    if len(samples.labels) >= 2 * FOLDS:
        by_row = StratifiedKFold(FOLDS, shuffle=True, random_state=seed)
        splits["by_row"] = by_row.split(*samples[:2])
    if (families := len(set(family_of_row))) > 1:
        by_family = GroupKFold(min(FOLDS, families), shuffle=True, random_state=seed)
        splits["by_graph"] = by_family.split(*samples[:2], family_of_row)
    correct = {name: np.zeros(len(samples.labels), bool) for name in splits}
    for name, folds in splits.items():
        for training, held_out in folds:
            fitted = fitting.fitted_copy(estimator, samples.take(training))
            correct[name][held_out] = fitted.predict(samples.features[held_out])
        correct[name] = correct[name] == samples.labels
    return correct


def _scores(samples: Samples, correct: Mapping[str, np.ndarray], rows: Any) -> Row:
    sizes = np.unique(samples.groups[rows], return_counts=True)[1]
    return {
        "graphs": len(sizes),
        "vectors": sizes.sum(),
        "top_two_share": np.sort(sizes)[-2:].sum() / max(1, sizes.sum()),
    } | {name: right[rows].mean() for name, right in correct.items()}
