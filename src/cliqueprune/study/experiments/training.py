"""Trains the paper's two models."""

from collections.abc import Mapping, Sequence
from functools import partial
from statistics import median
from typing import Any

import numpy as np

from cliqueprune.learning import fitting
from cliqueprune.learning.samples import Samples, balanced_samples
from cliqueprune.learning.staged import Example, train_stages
from cliqueprune.pruning.prune import prune_positions
from cliqueprune.storage import Row, load_arrays, load_rows, save_arrays
from cliqueprune.study.experiments.files import load_labels, members_of, solved_graphs
from cliqueprune.study.readings import DENSE_READINGS, TYPICAL_SHARE_PRUNED


def draw_samples(features: Sequence[str], labels: Sequence[str], seed: int) -> Samples:
    """The first stage's rows. A row's group is its graph's place in the list."""
    members = {place: load_labels(path).members for place, path in enumerate(labels)}
    solved = {place: known for place, known in members.items() if known is not None}
    found = balanced_samples(((_features(features[p]), known) for p, known in solved.items()), seed)
    return found._replace(groups=np.array(list(solved), int)[found.groups])


def store_samples(features: Sequence[str], labels: Sequence[str], samples: str, seed: int) -> None:
    save_arrays(samples, "samples", draw_samples(features, labels, seed)._asdict())


def train_sparse_model(
    graphs: Sequence[str],
    labels: Sequence[str],
    features: Sequence[str],
    model: str,
    settings: Mapping[str, Any],
    seed: int,
    threads: int,
) -> None:
    fit = partial(fitting.fit, fitting.logistic(seed, settings["alpha"], settings["epochs"]))
    examples = load_examples(graphs, labels, features)
    train_stages(examples, _confidences(settings), fit, seed, threads).save(model)


def train_dense_models(
    graphs: Sequence[str],
    labels: Sequence[str],
    features: Sequence[str],
    validation_graphs: Sequence[str],
    validation_labels: Sequence[str],
    boosting: str,
    model: str,
    candidates: Sequence[str],
    settings: Mapping[str, Any],
    seed: int,
    threads: int,
) -> list[Row]:
    """One candidate for each reading. The model is the one that prunes the validation graphs most
    like the paper's text says, or the first if there are none."""
    examples, trained = load_examples(graphs, labels, features), []
    rows: list[Row] = []
    validation = [graph for _, graph, _ in solved_graphs(validation_graphs, validation_labels)]
    for (name, reading), path in zip(DENSE_READINGS.items(), candidates, strict=False):
        trees = boosted_trees(boosting, seed)
        trees.set_params(learning_rate=reading.learning_rate or trees.learning_rate)
        fit, levels = partial(fitting.fit, trees), _confidences(settings)
        trained.append(train_stages(examples, levels, fit, seed, threads, reading.within_graph))
        trained[-1].save(path)
        left = [prune_positions(graph, trained[-1], None, threads).graph for graph in validation]
        shares = [1 - a.n_vertices / b.n_vertices for a, b in zip(left, validation, strict=True)]
        share = median(shares) if shares else None
        rows.append({"reading": name, "graphs": len(shares), "vertex_ratio": share})
    best = np.argmin([abs((row["vertex_ratio"] or 0) - TYPICAL_SHARE_PRUNED) for row in rows])
    trained[best].save(model)
    return [row | {"chosen": row is rows[best]} for row in rows]


def load_examples(
    graphs: Sequence[str], labels: Sequence[str], features: Sequence[str]
) -> list[Example]:
    return [
        Example(graph, members_of(known), _features(features[place]))
        for place, graph, known in solved_graphs(graphs, labels)
    ]


def boosted_trees(boosting: str, seed: int) -> Any:
    return fitting.boosted_trees(seed, load_rows(boosting)[0]["parameters"])


def _confidences(settings: Mapping[str, Any]) -> list[float]:
    first, step = settings["confidence"], settings["increase"]
    return [min(1, first + step * stage) for stage in range(settings["stages"])]


def _features(path: str) -> np.ndarray:
    return load_arrays(path, "features")["values"]
