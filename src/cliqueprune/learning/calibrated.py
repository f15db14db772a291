"""Trains and calibrates the default kind of model."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.features.evidence import EVIDENCE_FEATURES, FIRST_FEATURES, Evidence, evidence_from
from cliqueprune.graph import Graph
from cliqueprune.learning.calibration import regime
from cliqueprune.learning.classifiers import probability_outside
from cliqueprune.learning.effort import Inquiry
from cliqueprune.learning.model import CalibratedModel
from cliqueprune.learning.profile import measures, profile_of
from cliqueprune.learning.samples import Samples, balanced_rows
from cliqueprune.local_search.search import LocalSearch
from cliqueprune.structure.cores import degeneracy_order
from cliqueprune.structure.fingerprint import fingerprint

MISSED_ROWS, MET_ROWS, OUTSIDE_ROWS = 30, 1, 100  # of each view, so that none outweighs the others
HASTY_WORK = 500  # for each vertex; pruning spends 16,000 or more
ALPHA = 1e-3  # the classes are nearly separable, and probabilities should not all round to 0 or 1


class Lesson(NamedTuple):
    """All that training or calibration needs of one solved graph. It depends on no seed."""

    features: np.ndarray
    labels: np.ndarray
    exposed: np.ndarray  # features of the members that the search missed, which could be deleted
    regime: str
    measures: dict[str, float]
    searches: np.ndarray | int = 0  # which view each row is from; 0 is the one that pruning gets
    fingerprint: str = ""


def lesson_from(graph: Graph, members: np.ndarray, threads: int = 1) -> Lesson:
    views = _views(graph, threads)
    # The score must also hold after half of the search, a margin for graphs that hide more.
    exposed = [view.features[members[view.graph.ids] & ~view.protected] for view in views[:2]]
    # The full search seldom misses a member. A hasty one shows what missed members look like.
    hasty = LocalSearch(graph.numbered().subgraph(degeneracy_order(graph)), threads)
    hasty.survey(HASTY_WORK)
    views.append(evidence_from(hasty, threads))
    return Lesson(
        np.concatenate([view.features for view in views]),
        np.concatenate([members[view.graph.ids] for view in views]),
        np.concatenate(exposed),
        regime(graph),
        measures(graph),
        np.repeat(np.arange(len(views)), [view.graph.n_vertices for view in views]),
        fingerprint(graph),
    )


def _views(graph: Graph, threads: int) -> list[Evidence]:
    """The evidence at the end of the search, and then at half its length, a quarter, and so on."""
    steps = [(s.work, evidence_from(s, threads)) for s in Inquiry(graph, threads).steps()]
    kept = [steps.pop()]
    for work, view in reversed(steps):
        if 2 * work <= kept[-1][0]:
            kept.append((work, view))
    return [view for _, view in kept]


def train_calibrated(
    training: Sequence[Lesson], calibration: Sequence[Lesson], risk: float, seed: int
) -> CalibratedModel:
    from cliqueprune.learning.fitting import fit, logistic  # lessons need no scikit-learn

    names = _feature_names([*training, *calibration])
    classifier = fit(logistic(seed, ALPHA), _samples(training, names, seed))
    scores: dict[str, list[float]] = {"sparse": [], "dense": []}
    for lesson in calibration:
        score = probability_outside(classifier, lesson.exposed).max(initial=0)
        scores[lesson.regime].append(float(score))
    profile = profile_of(lesson.measures for lesson in training)
    graphs = [lesson.fingerprint for lesson in (*training, *calibration)]
    return CalibratedModel(
        classifier, scores, risk, profile, names, graphs if all(graphs) else None
    )


def _feature_names(lessons: Sequence[Lesson]) -> tuple[str, ...]:
    """Lessons that the first release stored make a model of its kind."""
    old = {lesson.features.shape[1] == len(FIRST_FEATURES) for lesson in lessons}
    if len(old) > 1:
        raise InputError("some lessons come from an earlier search; delete the stored lessons")
    return FIRST_FEATURES if any(old) else EVIDENCE_FEATURES


def _samples(lessons: Sequence[Lesson], names: Sequence[str], seed: int) -> Samples:
    """Balanced over all views, not within each: that a settled search misses no member is the
    very thing to learn."""
    random = np.random.default_rng(seed)
    parts = [(np.empty((0, len(names))), np.empty(0, bool), np.empty(0, int))]
    for group, lesson in enumerate(lessons):
        for rows in _drawn(lesson, lesson.features[:, names.index("seen_gap")] == 0, random):
            parts.append((lesson.features[rows], lesson.labels[rows], np.full(len(rows), group)))
    samples = Samples(*map(np.concatenate, zip(*parts, strict=True)))
    return samples.take(balanced_rows(samples.labels, seed))


def _drawn(lesson: Lesson, met: np.ndarray, random: np.random.Generator) -> Iterator[np.ndarray]:
    views = np.broadcast_to(lesson.searches, len(lesson.labels))
    kinds = lesson.labels & ~met, lesson.labels & met, ~lesson.labels & ~met
    for view in np.unique(views):
        for kind, most in zip(kinds, (MISSED_ROWS, MET_ROWS, OUTSIDE_ROWS), strict=True):
            yield random.permutation(np.flatnonzero(kind & (views == view)))[:most]
