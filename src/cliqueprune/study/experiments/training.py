"""Trains the paper's two models."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from cliqueprune.learning import fitting
from cliqueprune.learning.samples import balanced_samples
from cliqueprune.learning.staged import Example, train_stages
from cliqueprune.storage import load_arrays, load_rows, save_arrays
from cliqueprune.study.experiments.files import load_labels, members_of, solved_graphs


def collect_samples(
    features: Sequence[str], labels: Sequence[str], samples: str, seed: int
) -> None:
    """The first stage's rows. A row's group is its graph's place in the list."""
    members = {place: load_labels(path).members for place, path in enumerate(labels)}
    solved = {place: known for place, known in members.items() if known is not None}
    found = balanced_samples(((_features(features[p]), known) for p, known in solved.items()), seed)
    groups = np.array(list(solved), int)[found.groups]
    save_arrays(samples, "samples", found._replace(groups=groups)._asdict())


def train_paper_model(
    graphs: Sequence[str],
    labels: Sequence[str],
    features: Sequence[str],
    boosting: Sequence[str],
    model: str,
    settings: Mapping[str, Any],
    seed: int,
    threads: int,
) -> None:
    """Boosted trees if their parameters are given, else logistic regression."""
    estimator = (
        boosted_trees(boosting[0], seed)
        if boosting
        else fitting.logistic(seed, settings["alpha"], settings["epochs"])
    )
    step = settings.get("increase", 0)
    confidences = [
        min(1, settings["confidence"] + step * stage) for stage in range(settings["stages"])
    ]
    examples = load_examples(graphs, labels, features)
    train_stages(examples, confidences, partial(fitting.fit, estimator), seed, threads).save(model)


def load_examples(
    graphs: Sequence[str], labels: Sequence[str], features: Sequence[str]
) -> list[Example]:
    return [
        Example(graph, members_of(known), _features(features[place]))
        for place, graph, known in solved_graphs(graphs, labels)
    ]


def boosted_trees(boosting: str, seed: int) -> fitting.Estimator:
    return fitting.boosted_trees(seed, load_rows(boosting)[0]["parameters"])


def _features(path: str) -> np.ndarray:
    return load_arrays(path, "features")["values"]
