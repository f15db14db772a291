"""A user's score or classifier, as a function from a graph to its order of deletion."""

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from cliqueprune.features.vertex import VERTEX_FEATURES, named, vertex_features
from cliqueprune.graph import Graph
from cliqueprune.learning.classifiers import standardised
from cliqueprune.learning.samples import Samples
from cliqueprune.learning.staged import Solved, examples_of, sift, train_stages
from cliqueprune.study.methods.references import resolve

Decide = Callable[[Graph], tuple[np.ndarray, int]]  # the scores, and how many of the lowest go
FROM_THE_PAPERS: dict[str, Callable[[np.ndarray], np.ndarray]] = {
    "paper": np.asarray,
    "paper-scaled": standardised,
    **{name: partial(named, names=[name]) for name in VERTEX_FEATURES},
}


def references_in(settings: Mapping[str, Any]) -> list[str]:
    features = [name for name in settings.get("features", []) if name not in FROM_THE_PAPERS]
    return [settings.get("score") or settings["classifier"], *features]


def prepared(settings: Mapping[str, Any], training: Iterable[Solved], seed: int) -> Decide:
    if "score" in settings:
        return partial(_by_score, resolve(settings["score"]), settings["share"])
    features_of = partial(_features, settings["features"])
    fit = partial(_fit, resolve(settings["classifier"]), settings["parameters"], seed)
    confidences = [settings["confidence"]] * settings["stages"]
    stages = train_stages(examples_of(training, features_of), confidences, fit, seed, features_of)

    def decide(graph: Graph) -> tuple[np.ndarray, int]:
        rest, scores = sift(graph, stages, features_of)
        return scores, graph.n_vertices - rest.n_vertices

    return decide


@dataclass(frozen=True)
class Fitted:
    """Lets the stages use a user's classifier as they use ours."""

    estimator: Any

    def scores(self, features: np.ndarray) -> np.ndarray:
        both = np.asarray(self.estimator.predict_proba(features), float)
        if both.shape != (len(features), 2) or not ((both >= 0) & (both <= 1)).all():
            raise ValueError(
                f"predict_proba must give {len(features)} rows of two probabilities, without NaN"
            )
        with np.errstate(divide="ignore"):
            return np.log(both[:, 1]) - np.log1p(-both[:, 1])


def _fit(make: Callable[..., Any], given: Mapping[str, Any], seed: int, samples: Samples) -> Any:
    if not len(samples.labels):
        raise ValueError("no training graph has vertices both in and outside its maximum cliques")
    seeded = {"random_state": seed} if "random_state" in inspect.signature(make).parameters else {}
    estimator = make(**seeded | dict(given))
    estimator.fit(samples.features, samples.labels.astype(int))
    return Fitted(estimator)


def _by_score(score: Callable[[Graph], Any], share: float, graph: Graph) -> tuple[np.ndarray, int]:
    columns = _columns(score(graph), graph, "the score")
    if columns.shape[1] != 1:
        raise ValueError(f"the score has shape {columns.shape}; expected one number a vertex")
    return columns[:, 0], int(share * graph.n_vertices + 1e-9)


def _features(names: Sequence[str], graph: Graph) -> np.ndarray:
    ours = vertex_features(graph, 1) if FROM_THE_PAPERS.keys() & names else np.empty(0)
    return np.hstack(
        [
            FROM_THE_PAPERS[name](ours)
            if name in FROM_THE_PAPERS
            else _columns(resolve(name)(graph), graph, name)
            for name in names
        ]
    )


def _columns(values: Any, graph: Graph, what: str) -> np.ndarray:
    values = np.asarray(values, float)
    if values.ndim not in (1, 2) or len(values) != graph.n_vertices:
        raise ValueError(f"{what} has shape {values.shape}, for {graph.n_vertices} vertices")
    if np.isnan(values).any():
        raise ValueError(f"{what} holds NaN")
    return values[:, None] if values.ndim == 1 else values
