"""Cliques planted in G(n, 1/2): Figures 4 and 5, Tables 4 and 5."""

import time
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from cliqueprune.features.planted import planted_features
from cliqueprune.features.vertex import VERTEX_FEATURES
from cliqueprune.graph import Graph
from cliqueprune.learning.classifiers import Logistic, classifier_from_json, probability_outside
from cliqueprune.learning.samples import balanced_rows, balanced_samples
from cliqueprune.solvers import Request, run_solver
from cliqueprune.storage import Row, load_json, save_json
from cliqueprune.study.datasets.generators import planted
from cliqueprune.study.experiments.solver_runs import repeated, request_for

TRAINING, TEST = 0, 1  # separate random streams


def train_planted(classifier: str, n: int, k: int, vectors: int, seed: int) -> None:
    from cliqueprune.learning.fitting import fit, logistic  # only this job needs scikit-learn

    graphs = _graphs(n, k, -(-vectors // (2 * k)), seed, TRAINING)
    samples = balanced_samples(
        ((planted_features(graph), chosen) for graph, chosen in graphs), seed
    )
    save_json(classifier, "classifier", fit(logistic(seed), samples).to_json())


def evaluate_planted(
    classifier: str,
    smallest: str,
    n: int,
    k: int,
    samples: int,
    confidence: float,
    seed: int,
    threads: int,
) -> list[Row]:
    """Tests the model of (n, k), and beside it the model of the smallest graphs.

    Degrees grow with n, so that model's weights are also tried on features standardised for n.
    The own model is also tried on features standardised within each test graph.
    """
    own, small = _load(classifier), _load(smallest)
    models = {
        "own": own,
        "smallest": replace(small, mean=own.mean, scale=own.scale),
        "unscaled": small,
    }
    request, rows = Request(max_cliques=0, threads=threads), []
    for size in range(k, k + 5):
        for sample, (graph, chosen) in enumerate(_graphs(n, size, samples, seed, TEST)):
            features, truth = planted_features(graph), run_solver("builtin", graph, request)
            balanced = balanced_rows(chosen, seed)
            for name, model in (models | {"by_graph": _standardised(own, features)}).items():
                outside = probability_outside(model, features)
                left = run_solver("builtin", graph.subgraph(outside < confidence), request)
                measured = {
                    "vertex_accuracy": np.mean((outside < 0.5)[balanced] == chosen[balanced]),
                    "vertex_ratio": np.mean(outside >= confidence),
                    "all_kept": (left.size, left.count) == (truth.size, truth.count),
                    "extracted": left.size,
                }
                rows.append(
                    {"n": n, "k": k, "planted": size, "sample": sample, "model": name} | measured
                )
    return rows


def time_planted(
    classifier: str,
    n: int,
    k: int,
    samples: int,
    confidence: float,
    timing: Mapping[str, Any],
    seed: int,
) -> list[Row]:
    """igraph on each graph and on what pruning leaves. A side that fails is not run again."""
    model, request = _load(classifier), request_for(timing, max_cliques=0)
    rows, failed = [], {}
    for size in k + 1, k + 2, k + 3:
        for sample, (graph, _) in enumerate(_graphs(n, size, samples, seed, TEST)):
            started = time.perf_counter()
            rest = graph.subgraph(probability_outside(model, planted_features(graph)) < confidence)
            costs = {"none": 0, "paper": time.perf_counter() - started}
            for method, part in ("none", graph), ("paper", rest):
                if method not in failed:
                    (run,) = repeated(
                        partial(run_solver, "igraph", part, request), {**timing, "repeats": 1}
                    )
                    if run["status"] != "solved":
                        failed[method] = run
                label = {"n": n, "k": k, "planted": size, "sample": sample, "method": method}
                rows.append(label | failed.get(method, run) | {"prune_seconds": costs[method]})
    return rows


def _standardised(model: Logistic, features: np.ndarray) -> Logistic:
    spread = features.std(axis=0)
    scale = np.where(spread > 0, spread, 1)
    return replace(model, mean=features.mean(axis=0).tolist(), scale=scale.tolist())


def _graphs(
    n: int, size: int, count: int, seed: int, stream: int
) -> Iterator[tuple[Graph, np.ndarray]]:
    random = np.random.default_rng([seed, stream, n, size])
    return (planted(n, 0.5, size, random) for _ in range(count))


def _load(path: str) -> Logistic:
    classifier = classifier_from_json(load_json(path, "classifier"), len(VERTEX_FEATURES))
    assert isinstance(classifier, Logistic)
    return classifier
