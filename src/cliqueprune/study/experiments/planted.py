"""Cliques planted in G(n, 1/2): Figures 4 and 5, Tables 4 and 5."""

import time
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from cliqueprune.features.planted import PLANTED_FEATURES, planted_features
from cliqueprune.graph import Graph
from cliqueprune.learning.classifiers import (
    Classifier,
    Logistic,
    WithinGraph,
    classifier_from_json,
    probability_outside,
)
from cliqueprune.learning.samples import balanced_rows, balanced_samples
from cliqueprune.solvers import Request, run_solver
from cliqueprune.storage import Row, load_json, save_json
from cliqueprune.study import readings
from cliqueprune.study.datasets.generators import planted
from cliqueprune.study.experiments.timing import Timing

TRAINING, TEST = 0, 1  # separate random streams

Sizes = Sequence[Mapping[str, int]]  # the smallest first


def evaluate_planted(
    classifiers: Sequence[str], sizes: Sizes, vectors: int, confidence: float, seed: int
) -> list[Row]:
    """Trains a model for each size, and tests every reading on the same graphs."""
    trained = [_train(size["n"], size["k"], vectors, seed) for size in sizes]
    rows = []
    for size, own, path in zip(sizes, trained, classifiers, strict=True):
        save_json(path, "classifier", own.to_json())
        n, k, models = size["n"], size["k"], _readings(own, trained[0])
        for clique in range(k, k + 5):
            for sample, drawn in enumerate(_graphs(n, clique, size["samples"], seed, TEST)):
                label = {"n": n, "k": k, "planted": clique, "sample": sample, "vectors": vectors}
                rows += [label | row for row in _tested(models, *drawn, confidence, seed)]
    return rows


def time_planted(
    own: str,
    smallest: str,
    size: Mapping[str, int],
    surplus: str,
    confidence: float,
    timing: Mapping[str, Any],
    seed: int,
) -> list[Row]:
    """igraph on each graph and on what pruning leaves. A side that fails is not run again."""
    model = _readings(_load(own), _load(smallest))[readings.MAIN["table4"]]
    n, clique, rows = size["n"], size["k"] + int(surplus), []
    failed: dict[str, Row] = {}
    for sample, (graph, _) in enumerate(_graphs(n, clique, size["timed_samples"], seed, TEST)):
        print(f"sample {sample + 1} of {size['timed_samples']}", flush=True)
        started = time.perf_counter()
        rest = graph.subgraph(probability_outside(model, planted_features(graph)) < confidence)
        costs = {"none": 0, "paper": time.perf_counter() - started}
        for method, part in ("none", graph), ("paper", rest):
            if method not in failed:
                igraph = partial(run_solver, "igraph")
                (run,) = Timing(**timing).runs("igraph", part, igraph, max_cliques=0)
                if run["status"] != "solved":
                    failed[method] = run
            label = {"n": n, "k": size["k"], "planted": clique, "sample": sample, "method": method}
            rows.append(label | failed.get(method, run) | {"prune_seconds": costs[method]})
    return rows


def _train(n: int, k: int, vectors: int, seed: int) -> Logistic:
    from cliqueprune.learning.fitting import fit, logistic  # timing needs no scikit-learn

    graphs = _graphs(n, k, -(-vectors // (2 * k)), seed, TRAINING)
    samples = balanced_samples(((planted_features(g), chosen) for g, chosen in graphs), seed)
    classifier = fit(logistic(seed), samples)
    assert isinstance(classifier, Logistic)
    return classifier


def _readings(own: Logistic, small: Logistic) -> dict[str, Classifier]:
    """Degrees grow with n, so a model's weights may need features that are standardised anew."""

    def by_graph(model: Logistic) -> Classifier:
        return WithinGraph(replace(model, mean=[0] * len(own.mean), scale=[1] * len(own.mean)))

    return {
        readings.OWN_MODEL: own,
        readings.OWN_BY_GRAPH: by_graph(own),
        readings.SMALL_MODEL: small,
        readings.SMALL_BY_SIZE: replace(small, mean=own.mean, scale=own.scale),
        readings.SMALL_BY_GRAPH: by_graph(small),
    }


def _tested(
    models: Mapping[str, Classifier], graph: Graph, chosen: np.ndarray, confidence: float, seed: int
) -> Iterator[Row]:
    features, balanced = planted_features(graph), balanced_rows(chosen, seed)
    known = np.flatnonzero(chosen).astype(np.int32)
    truth = run_solver("builtin", graph, Request(known=known))
    for reading, model in models.items():
        outside = probability_outside(model, features)
        keep = outside < confidence
        survives = keep[truth.cliques].all(axis=1)
        left = (
            truth if survives.any() else run_solver("builtin", graph.subgraph(keep), Request(True))
        )
        yield {
            "reading": reading,
            "vertex_accuracy": np.mean((outside < 0.5)[balanced] == chosen[balanced]),
            "vertex_ratio": 1 - keep.mean(),
            "all_kept": survives.all(),
            "omega": truth.size,
            "extracted": left.size,
        }


def _graphs(
    n: int, size: int, count: int, seed: int, stream: int
) -> Iterator[tuple[Graph, np.ndarray]]:
    random = np.random.default_rng([seed, stream, n, size])
    return (planted(n, 0.5, size, random) for _ in range(count))


def _load(path: str) -> Logistic:
    classifier = classifier_from_json(load_json(path, "classifier"), len(PLANTED_FEATURES))
    assert isinstance(classifier, Logistic)
    return classifier
