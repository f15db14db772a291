"""Builds a model from a user's own graphs."""

import warnings
from collections.abc import Callable, Iterable
from functools import partial
from os import PathLike
from typing import Unpack

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats import Keywords, load
from cliqueprune.graph import Graph, GraphLike
from cliqueprune.learning import calibration, fitting
from cliqueprune.learning.calibrated import Lesson, lesson_from, train_calibrated
from cliqueprune.learning.model import SHIPPED, CalibratedModel, Model
from cliqueprune.learning.staged import Solved, train_model
from cliqueprune.parallel import thread_count
from cliqueprune.solvers import Request, Status, run_solver
from cliqueprune.structure.fingerprint import fingerprint

# The classifier, the stages' confidences, and whether it learns from cores.
PAPER_METHODS: dict[str, tuple[Callable[[int], fitting.Estimator], list[float], bool]] = {
    "paper-dense": (fitting.boosted_trees, [0.98], False),
    "paper-sparse": (fitting.logistic, [0.95] * 5, True),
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
        lessons = [lesson_from(each.graph, each.members, threads) for each in solved]
        return _calibrated(lessons, risk, seed)
    estimator, usual, on_cores = PAPER_METHODS[method]
    fit = partial(fitting.fit, estimator(seed))
    return train_model(solved, levels or usual, fit, seed, threads, on_cores=on_cores)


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


def _solved(graphs: Iterable[Graph], request: Request) -> list[Solved]:
    solved: dict[str, Solved] = {}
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
            solved[key] = Solved(graph, answer.members, answer.size or 0)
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
