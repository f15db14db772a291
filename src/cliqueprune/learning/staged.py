"""The paper's multi-stage sparsification: how stages prune a graph, and how they are trained."""

import warnings
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from math import inf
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
from cliqueprune.parallel import check_deadline
from cliqueprune.reductions.core import core_rule
from cliqueprune.structure.fingerprint import fingerprint

Features = Callable[[Graph], np.ndarray]
Fit = Callable[[Samples], Classifier]

NO_CORES = "every core holds nothing but maximum cliques, so the model learns from whole graphs"


class Solved(NamedTuple):
    graph: Graph
    members: np.ndarray  # of its maximum cliques
    omega: int

    def core(self) -> "Solved":
        core = core_rule(self.graph.numbered(), self.omega)
        return Solved(core, self.members[core.ids], self.omega)


class Example(NamedTuple):
    graph: Graph
    members: np.ndarray  # of the maximum cliques of the graph before any stage
    features: np.ndarray


def sift(
    graph: Graph, stages: Sequence[Stage], features_of: Features, deadline: float = inf
) -> tuple[Graph, np.ndarray]:
    """What the stages leave, and a score for each vertex that is the lower the sooner and the
    more surely it is deleted."""
    left, features, scores = np.arange(graph.n_vertices), None, np.zeros(graph.n_vertices)
    for done, stage in enumerate(stages):
        if not graph.n_vertices:
            break
        check_deadline(deadline)
        features = features_of(graph) if features is None else features
        outside = probability_outside(stage.classifier, features)
        scores[left] = 2 * done + 1 - outside
        if not (keep := outside < stage.confidence).all():
            graph, left, features = graph.subgraph(keep), left[keep], None
    return graph, scores


def increasing_confidences(first: float, step: float = 0.05, last: float = 0.95) -> list[float]:
    return [round(first + step * stage, 6) for stage in range(round((last - first) / step) + 1)]


def train_model(
    solved: Sequence[Solved],
    confidences: Sequence[float],
    fit: Fit,
    seed: int,
    threads: int = 1,
    within_graph: bool = True,
    on_cores: bool = False,
) -> StagedModel:
    seen, on_cores = lessons_of(solved, on_cores)
    features_of = partial(vertex_features, threads=threads)
    stages = train_stages(
        examples_of(seen, features_of), confidences, fit, seed, features_of, within_graph
    )
    profile = profile_of(measures(each.graph) for each in seen)
    return StagedModel(stages, profile, on_cores, [fingerprint(each.graph) for each in solved])


def lessons_of(solved: Sequence[Solved], on_cores: bool) -> tuple[Sequence[Solved], bool]:
    """The graphs to learn from, and whether they are cores."""
    cores = [each.core() for each in solved] if on_cores else []
    if not all(core.members.all() for core in cores):
        return cores, True
    if cores:
        warnings.warn(NO_CORES, stacklevel=4)
    return solved, False


def examples_of(solved: Iterable[Solved], features_of: Features) -> list[Example]:
    return [Example(each.graph, each.members, features_of(each.graph)) for each in solved]


def train_stages(
    examples: Sequence[Example],
    confidences: Sequence[float],
    fit: Fit,
    seed: int,
    features_of: Features,
    within_graph: bool = False,
) -> list[Stage]:
    """Each stage learns from what earlier ones left. Ends early once no graph has both classes."""
    scaled = standardised if within_graph else np.asarray
    stages: list[Stage] = []
    for confidence in confidences:
        if stages:
            left = (_after(stages[-1], example, features_of) for example in examples)
            examples = [example for example in left if example]
        samples = balanced_samples(((scaled(e.features), e.members) for e in examples), seed)
        if stages and not len(samples.labels):
            break
        classifier = fit(samples)
        stages.append(Stage(WithinGraph(classifier) if within_graph else classifier, confidence))
    return stages


def _after(stage: Stage, example: Example, features_of: Features) -> Example | None:
    keep = probability_outside(stage.classifier, example.features) < stage.confidence
    if keep.all() or not keep.any():
        return example if keep.any() else None
    graph = example.graph.subgraph(keep)
    return Example(graph, example.members[keep], features_of(graph))
