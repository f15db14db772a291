"""The paper's multi-stage sparsification: one stage's step, and the training of all stages."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from cliqueprune.features.vertex import vertex_features
from cliqueprune.graph import Graph
from cliqueprune.learning.classifiers import (
    Classifier,
    WithinGraph,
    probability_outside,
    standardised,
)
from cliqueprune.learning.model import Stage, StagedModel
from cliqueprune.learning.profile import measures, profile_of
from cliqueprune.learning.samples import Samples, balanced_samples


class Example(NamedTuple):
    graph: Graph
    members: np.ndarray  # of the maximum cliques of the graph before any stage
    features: np.ndarray


def survivors(stage: Stage, features: np.ndarray) -> np.ndarray:
    return probability_outside(stage.classifier, features) < stage.confidence


def increasing_confidences(first: float, step: float = 0.05, last: float = 0.95) -> list[float]:
    return [round(first + step * stage, 6) for stage in range(round((last - first) / step) + 1)]


def train_stages(
    examples: Sequence[Example],
    confidences: Sequence[float],
    fit: Callable[[Samples], Classifier],
    seed: int,
    threads: int = 1,
    within_graph: bool = False,
) -> StagedModel:
    """Each stage learns from what earlier ones left. Ends early once no graph has both classes."""
    measured = [measures(example.graph) for example in examples]
    scaled = standardised if within_graph else np.asarray
    stages: list[Stage] = []
    for confidence in confidences:
        if stages:
            examples = [_after(stages[-1], example, threads) for example in examples]
        samples = balanced_samples(((scaled(e.features), e.members) for e in examples), seed)
        if stages and not len(samples.labels):
            break
        classifier = fit(samples)
        stages.append(Stage(WithinGraph(classifier) if within_graph else classifier, confidence))
    return StagedModel(stages, profile_of(measured))


def _after(stage: Stage, example: Example, threads: int) -> Example:
    keep = survivors(stage, example.features)
    if keep.all():
        return example
    graph = example.graph.subgraph(keep)
    return Example(graph, example.members[keep], vertex_features(graph, threads))
