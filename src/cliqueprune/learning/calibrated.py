"""Trains and calibrates the default kind of model."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cliqueprune.features.evidence import Evidence, evidence_from, gather_evidence
from cliqueprune.graph import Graph
from cliqueprune.learning.calibration import regime
from cliqueprune.learning.classifiers import probability_outside
from cliqueprune.learning.model import CalibratedModel
from cliqueprune.learning.profile import measures, profile_of
from cliqueprune.learning.samples import balanced_samples
from cliqueprune.local_search.search import LocalSearch
from cliqueprune.structure.cores import degeneracy_order

ROWS_PER_CLASS = 100  # so that no graph outweighs the others
HASTY_MOVES, SHORT_MOVES = 12, 25  # for each vertex; pruning makes 100 or more
ALPHA = 1e-3  # the classes are nearly separable, and probabilities should not all round to 0 or 1


class Lesson(NamedTuple):
    """All that training or calibration needs of one solved graph. It depends on no seed."""

    features: np.ndarray
    labels: np.ndarray
    exposed: np.ndarray  # features of the members that the search missed, which could be deleted
    regime: str
    measures: dict[str, float]
    searches: np.ndarray | int = 0  # which search each row is from


def lesson_from(graph: Graph, members: np.ndarray, threads: int = 1) -> Lesson:
    evidence = gather_evidence(graph, threads)
    # A dense graph that could be solved is easier than those worth pruning. With a shorter search
    # it stands in for them. That can only raise its score, so the risk still holds.
    views = [evidence]
    if regime(graph) == "dense":
        views.append(_searched(evidence.graph, SHORT_MOVES, threads))
    exposed = np.concatenate([v.features[members[v.graph.ids] & ~v.protected] for v in views])

    # The full search seldom misses a member. A hasty one shows what missed members look like.
    whole = graph.numbered().subgraph(degeneracy_order(graph))
    both = evidence, _searched(whole, HASTY_MOVES, threads)
    return Lesson(
        np.concatenate([seen.features for seen in both]),
        np.concatenate([members[seen.graph.ids] for seen in both]),
        exposed,
        regime(graph),
        measures(graph),
        np.repeat([0, 1], [seen.graph.n_vertices for seen in both]),
    )


def _searched(graph: Graph, moves: int, threads: int) -> Evidence:
    search = LocalSearch(graph, threads)
    search.run(40 * moves * graph.n_vertices)
    return evidence_from(graph, search, threads)


def train_calibrated(
    training: Sequence[Lesson], calibration: Sequence[Lesson], risk: float, seed: int
) -> CalibratedModel:
    from cliqueprune.learning.fitting import fit, logistic  # lessons need no scikit-learn

    parts = (
        (lesson.features[rows], lesson.labels[rows])
        for lesson in training
        for rows in np.broadcast_to(lesson.searches, len(lesson.labels)) == [[0], [1]]
    )
    samples = balanced_samples(parts, seed, ROWS_PER_CLASS)
    classifier = fit(logistic(seed, ALPHA), samples)
    scores: dict[str, list[float]] = {"sparse": [], "dense": []}
    for lesson in calibration:
        score = probability_outside(classifier, lesson.exposed).max(initial=0)
        scores[lesson.regime].append(float(score))
    return CalibratedModel(
        classifier, scores, risk, profile_of(lesson.measures for lesson in training)
    )
