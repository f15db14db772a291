"""Learning over edges: labels, the classifier, and what pruning edges costs and loses."""

import time
from collections.abc import Sequence
from functools import partial
from timeit import timeit

import numpy as np

from cliqueprune.features.edge import EDGE_FEATURES, edge_features
from cliqueprune.features.vertex import vertex_features
from cliqueprune.graph import Graph
from cliqueprune.learning.classifiers import (
    WithinGraph,
    classifier_from_json,
    probability_outside,
    standardised,
)
from cliqueprune.learning.fitting import fit
from cliqueprune.learning.samples import Samples, balanced_samples
from cliqueprune.solvers import Status
from cliqueprune.storage import Row, load_json, save_json
from cliqueprune.study.experiments.accuracy import accuracy_rows
from cliqueprune.study.experiments.files import load_graph, load_labels, solved_graphs
from cliqueprune.study.experiments.training import boosted_trees
from cliqueprune.study.readings import MAIN

REPEATS = 3


def edge_labels(graph: Graph, cliques: np.ndarray) -> np.ndarray:
    """Which edges lie in one of the cliques, whose rows are sorted."""
    n, edges = graph.n_vertices, graph.edges().astype(np.int64)
    labels = np.zeros(len(edges), bool)
    keys = edges[:, 0] * n + edges[:, 1]
    for column in range(cliques.shape[1]):
        pairs = cliques[:, [column]].astype(np.int64) * n + cliques[:, column + 1 :]
        labels[keys.searchsorted(pairs)] = True
    return labels


def edge_accuracy(
    graphs: Sequence[str],
    labels: Sequence[str],
    boosting: str,
    families: Sequence[str],
    seed: int,
    threads: int,
) -> list[Row]:
    samples, trees = _samples(graphs, labels, seed, threads), boosted_trees(boosting, seed)
    label = {"classifier": "boosted trees on edges", "reading": MAIN["dense"]}
    return [label | row for row in accuracy_rows(trees, samples, families, seed)]


def train_edge_classifier(
    graphs: Sequence[str],
    labels: Sequence[str],
    boosting: str,
    classifier: str,
    seed: int,
    threads: int,
) -> None:
    trees = fit(boosted_trees(boosting, seed), _samples(graphs, labels, seed, threads))
    save_json(classifier, "classifier", WithinGraph(trees).to_json())


def prune_edges(
    graph: str, labels: str, classifier: str, name: str, confidence: float
) -> list[Row]:
    """One row for each timing of the features. The edges are classified once."""
    trees = classifier_from_json(load_json(classifier, "classifier"), len(EDGE_FEATURES))
    whole, known = load_graph(graph), load_labels(labels)
    if not whole:
        return [{"graph": name, "status": Status.UNAVAILABLE}]
    features, started = edge_features(whole, 1), time.perf_counter()
    deleted = probability_outside(trees, features) >= confidence
    found = {
        "graph": name,
        "status": "pruned",
        "edge_prediction_seconds": time.perf_counter() - started,
        "edge_ratio": deleted.sum() / max(1, whole.n_edges),
    }
    if known.listed is not None:
        found["all_kept"] = not deleted[edge_labels(whole, known.listed)].any()
    return [
        found
        | {"repeat": repeat}
        | {"vertex_feature_seconds": timeit(partial(vertex_features, whole, 1), number=1)}
        | {"edge_feature_seconds": timeit(partial(edge_features, whole, 1), number=1)}
        for repeat in range(REPEATS)
    ]


def _samples(graphs: Sequence[str], labels: Sequence[str], seed: int, threads: int) -> Samples:
    """Standardised within each graph, as Table 2's are. A row's group is its graph's place."""
    listed = {
        place: (graph, known.listed)
        for place, graph, known in solved_graphs(graphs, labels)
        if known.listed is not None
    }
    found = balanced_samples(
        (
            (standardised(edge_features(g, threads)), edge_labels(g, all_))
            for g, all_ in listed.values()
        ),
        seed,
    )
    return found._replace(groups=np.array(list(listed), int)[found.groups])
