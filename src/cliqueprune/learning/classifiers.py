"""Fitted classifiers as plain numbers. They predict as scikit-learn does, without importing it."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from cliqueprune.learning._trees import add_leaves


@dataclass(frozen=True)
class Logistic:
    mean: list[float]
    scale: list[float]
    weights: list[float]
    bias: float

    def scores(self, features: np.ndarray) -> np.ndarray:
        scores = np.full(len(features), self.bias, float)
        for column, mean, scale, weight in zip(
            features.T, self.mean, self.scale, self.weights, strict=True
        ):
            scores += (column - mean) * (weight / scale)
        return scores

    def to_json(self) -> dict[str, Any]:
        return {"type": "logistic", **vars(self)}


class Tree(NamedTuple):
    """Nodes in depth-first order, so a node's left child is the next one."""

    feature: np.ndarray  # -1 at a leaf
    value: np.ndarray  # a threshold, or a leaf's score
    right: np.ndarray


@dataclass(frozen=True)
class BoostedTrees:
    trees: list[Tree]
    bias: float

    def scores(self, features: np.ndarray) -> np.ndarray:
        scores = np.full(len(features), self.bias, float)
        for tree in self.trees:
            add_leaves(features, *tree, scores)
        return scores

    def to_json(self) -> dict[str, Any]:
        trees = [{name: array.tolist() for name, array in t._asdict().items()} for t in self.trees]
        return {"type": "boosted trees", "bias": self.bias, "trees": trees}

    def __repr__(self) -> str:
        return f"BoostedTrees({len(self.trees)} trees)"


@dataclass(frozen=True)
class WithinGraph:
    """Standardises the features first. It must be given all rows of one graph at a time."""

    classifier: "Classifier"

    def scores(self, features: np.ndarray) -> np.ndarray:
        return self.classifier.scores(standardised(features))

    def to_json(self) -> dict[str, Any]:
        return {"type": "within graph", "classifier": self.classifier.to_json()}


Classifier = Logistic | BoostedTrees | WithinGraph


def standardised(features: np.ndarray) -> np.ndarray:
    """A column that varies only by rounding becomes 0."""
    if not len(features):
        return features
    mean, spread = features.mean(axis=0), features.std(axis=0)
    return (features - mean) / np.where(spread > 1e-9 * np.abs(mean), spread, np.inf)


def probability_outside(classifier: Classifier, features: np.ndarray) -> np.ndarray:
    """That each row lies in no maximum clique."""
    return np.exp(-np.logaddexp(0, classifier.scores(features)))


def classifier_from_json(content: dict[str, Any], n_features: int) -> Classifier:
    """Raises ValueError, KeyError or TypeError unless the classifier is safe to run."""
    if content["type"] == "within graph":
        return WithinGraph(classifier_from_json(content["classifier"], n_features))
    bias = float(content["bias"])
    if content["type"] == "logistic":
        numbers = np.array([content[key] for key in ("mean", "scale", "weights")], float)
        if (
            numbers.shape != (3, n_features)
            or not np.isfinite(numbers + bias).all()
            or 0 in numbers[1]
        ):
            raise ValueError(f"expected {n_features} finite means, scales and weights")
        mean, scale, weights = numbers.tolist()
        return Logistic(mean, scale, weights, bias)
    if content["type"] == "boosted trees":
        return BoostedTrees([_tree_from_json(tree, n_features) for tree in content["trees"]], bias)
    raise ValueError(f"unknown classifier {content['type']!r}")


def _tree_from_json(content: dict[str, Any], n_features: int) -> Tree:
    feature, right = np.array([content["feature"], content["right"]], np.int64)
    value = np.array(content["value"], float)
    inner = np.flatnonzero(feature >= 0)
    children_follow = (right[inner] > inner + 1).all() and (right[inner] < len(value)).all()
    if value.shape != feature.shape or feature.max() >= n_features or not children_follow:
        raise ValueError("a tree's nodes do not fit together")
    return Tree(feature, value, right)
