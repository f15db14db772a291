"""Learning over edges: labels, the classifier, and what pruning edges costs and loses."""

import time
from collections.abc import Sequence

import numpy as np

from cliqueprune.features.edge import EDGE_FEATURES, edge_features
from cliqueprune.features.vertex import vertex_features
from cliqueprune.graph import Graph
from cliqueprune.learning.classifiers import classifier_from_json, probability_outside
from cliqueprune.learning.fitting import fit
from cliqueprune.learning.samples import balanced_samples
from cliqueprune.solvers import Status
from cliqueprune.storage import Row, load_json, save_json
from cliqueprune.study.experiments.accuracy import cross_validate
from cliqueprune.study.experiments.files import load_graph, load_labels, solved_graphs
from cliqueprune.study.experiments.training import boosted_trees


def edge_labels(graph: Graph, cliques: np.ndarray) -> np.ndarray:
    """Which edges lie in one of the cliques, whose rows are sorted."""
    n, edges = graph.n_vertices, graph.edges().astype(np.int64)
    labels = np.zeros(len(edges), bool)
    keys = edges[:, 0] * n + edges[:, 1]
    for column in range(cliques.shape[1]):
        pairs = cliques[:, [column]].astype(np.int64) * n + cliques[:, column + 1 :]
        labels[keys.searchsorted(pairs)] = True
    return labels


def train_edge_classifier(
    graphs: Sequence[str],
    labels: Sequence[str],
    boosting: str,
    classifier: str,
    seed: int,
    threads: int,
) -> list[Row]:
    labelled = (
        (edge_features(graph, threads), edge_labels(graph, known.listed))
        for _, graph, known in solved_graphs(graphs, labels)
        if known.listed is not None
    )
    samples = balanced_samples(labelled, seed)
    estimator = boosted_trees(boosting, seed)
    save_json(classifier, "classifier", fit(estimator, samples).to_json())
    return [cross_validate(estimator, samples, seed)]


def prune_edges(
    graph: str,
    labels: str,
    classifier: str,
    name: str,
    confidence: float,
    repeats: int,
) -> list[Row]:
    trees = classifier_from_json(load_json(classifier, "classifier"), len(EDGE_FEATURES))
    whole, known = load_graph(graph), load_labels(labels)
    if not whole:
        return [{"graph": name, "status": Status.UNAVAILABLE}]
    times = np.zeros(3)
    for _ in range(repeats):
        clock = [time.perf_counter()]
        vertex_features(whole, 1)
        clock.append(time.perf_counter())
        features = edge_features(whole, 1)
        clock.append(time.perf_counter())
        deleted = probability_outside(trees, features) >= confidence
        times += np.diff([*clock, time.perf_counter()]) / repeats
    all_kept = None if known.listed is None else not deleted[edge_labels(whole, known.listed)].any()
    return [
        {
            "graph": name,
            "status": "pruned",
            "vertex_feature_seconds": times[0],
            "edge_feature_seconds": times[1],
            "edge_prediction_seconds": times[2],
            "edge_ratio": deleted.sum() / max(1, whole.n_edges),
            "all_kept": all_kept,
        }
    ]
