"""Builds a model from a user's own graphs."""

import warnings
from collections.abc import Callable, Iterable
from functools import partial
from os import PathLike
from typing import Unpack

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.features.vertex import vertex_features
from cliqueprune.formats import Keywords, load
from cliqueprune.graph import Graph, GraphLike
from cliqueprune.learning import calibration, fitting
from cliqueprune.learning.calibrated import Lesson, lesson_from, train_calibrated
from cliqueprune.learning.model import SHIPPED, CalibratedModel, Model
from cliqueprune.learning.staged import Example, train_stages
from cliqueprune.parallel import thread_count
from cliqueprune.solvers import Request, Status, run_solver
from cliqueprune.structure.fingerprint import fingerprint

PAPER_METHODS: dict[str, tuple[Callable[[int], fitting.Estimator], list[float]]] = {
    "paper-dense": (fitting.boosted_trees, [0.98]),
    "paper-sparse": (fitting.logistic, [0.95] * 5),
}


def train(
    graphs: Iterable[GraphLike],
    method: str = "default",
    *,
    risk: float | None = None,
    confidences: Iterable[float] | None = None,
    timeout: float | None = 600,
    seed: int = 0,
    threads: int | None = None,
    **reading: Unpack[Keywords],
) -> Model:
    """Solves each graph exactly, within `timeout` seconds, and learns from the answers.

    The default method keeps half of the graphs to calibrate on. "paper-dense" and "paper-sparse"
    take one of `confidences` for each stage instead of a `risk`. Save the model with `.save(path)`.
    """
    levels = None if confidences is None else list(confidences)
    _check_arguments(method, risk, levels, seed)
    threads = thread_count(threads)
    if isinstance(graphs, str | PathLike | Graph):
        graphs = [graphs]
    read = (load(graph, threads, reading).graph for graph in graphs)
    solved = _solved(read, Request(max_cliques=0, timeout=timeout, threads=threads))
    if method == "default":
        return _calibrated([lesson_from(*pair, threads) for pair in solved], risk, seed)
    estimator, usual = PAPER_METHODS[method]
    examples = [
        Example(graph, members, vertex_features(graph, threads)) for graph, members in solved
    ]
    return train_stages(
        examples, levels or usual, partial(fitting.fit, estimator(seed)), seed, threads
    )


def _check_arguments(
    method: str, risk: float | None, levels: list[float] | None, seed: int
) -> None:
    if method not in SHIPPED:
        raise InputError(f"unknown method {method!r}; choose one of {', '.join(SHIPPED)}")
    if (levels if method == "default" else risk) is not None:
        raise InputError("a risk goes with the default method, and confidences with the paper's")
    if risk is not None:
        calibration.check_risk(risk)
    if levels and not all(0 <= level <= 1 for level in levels):
        raise InputError("a confidence must lie between 0 and 1")
    if not 0 <= seed < 2**32:
        raise InputError(f"the seed must lie between 0 and {2**32 - 1}")


def _solved(graphs: Iterable[Graph], request: Request) -> list[tuple[Graph, np.ndarray]]:
    solved: dict[str, tuple[Graph, np.ndarray]] = {}
    for number, graph in enumerate(graphs, 1):
        if (key := fingerprint(graph)) in solved:  # a twin would calibrate on a training graph
            warnings.warn(f"left out graph {number}: it repeats an earlier one", stacklevel=3)
            continue
        answer = run_solver("builtin", graph, request)
        if answer.status == Status.INTERRUPTED:
            raise KeyboardInterrupt
        if answer.members is None:
            warnings.warn(f"left out graph {number}: {answer.status}", stacklevel=3)
        else:
            solved[key] = graph, answer.members
    if not solved:
        raise InputError("no training graph was solved; give smaller ones, or a longer timeout")
    return [solved[key] for key in sorted(solved)]  # in effect shuffled, whatever order was given


def _calibrated(lessons: list[Lesson], risk: float | None, seed: int) -> CalibratedModel:
    lessons = [lessons[i] for i in np.random.default_rng(seed).permutation(len(lessons))]
    lessons.sort(key=lambda lesson: lesson.regime)
    model = train_calibrated(lessons[::2], lessons[1::2], risk or calibration.DEFAULT_RISK, seed)
    if risk is not None:
        for kind in {lesson.regime for lesson in lessons}:
            calibration.threshold(model.scores[kind], risk, kind)
    return model
