"""Trains the paper's two models."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from cliqueprune.learning import fitting
from cliqueprune.learning.classifiers import standardised
from cliqueprune.learning.samples import Samples, balanced_samples
from cliqueprune.learning.staged import train_model
from cliqueprune.storage import load_arrays, load_rows, save_arrays
from cliqueprune.study.experiments.files import load_labels, solved_files
from cliqueprune.study.readings import MAIN, STAGED

MAIN_DENSE = STAGED[MAIN["dense"]]


def draw_samples(
    features: Sequence[str], labels: Sequence[str], seed: int, within_graph: bool = False
) -> Samples:
    """The rows of whole graphs. A row's group is its graph's place in the list."""
    members = {place: load_labels(path).members for place, path in enumerate(labels)}
    solved = {place: known for place, known in members.items() if known is not None}
    scaled = standardised if within_graph else np.asarray
    values = (scaled(load_arrays(features[place], "features")["values"]) for place in solved)
    found = balanced_samples(zip(values, solved.values(), strict=True), seed)
    return found._replace(groups=np.array(list(solved), int)[found.groups])


def store_samples(features: Sequence[str], labels: Sequence[str], samples: str, seed: int) -> None:
    drawn = draw_samples(features, labels, seed, MAIN_DENSE.within_graph)
    save_arrays(samples, "samples", drawn._asdict())


def train_paper_model(
    graphs: Sequence[str],
    labels: Sequence[str],
    model: str,
    reading: str,
    settings: Mapping[str, Any],
    seed: int,
    threads: int,
    boosting: str | None = None,
) -> None:
    how, first, step = STAGED[reading], settings["confidence"], settings["increase"]
    levels = [min(1, first + step * stage) for stage in range(settings["stages"])]
    estimator = (
        boosted_trees(boosting, seed)
        if boosting
        else fitting.logistic(seed, settings["alpha"], settings["epochs"])
    )
    trained = train_model(
        list(solved_files(graphs, labels)),
        levels[:1] if how.repeats_first else levels,
        partial(fitting.fit, estimator),
        seed,
        threads,
        how.within_graph,
        how.on_cores,
    )
    if how.repeats_first:
        stages = [trained.stages[0]._replace(confidence=level) for level in levels]
        trained = replace(trained, stages=stages)
    trained.save(model)


def boosted_trees(boosting: str, seed: int) -> Any:
    return fitting.boosted_trees(seed, load_rows(boosting)[0]["parameters"])
