"""How long a study's jobs are likely to take, from the logs of the compact study."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from cliqueprune.study.runner.study import Study

GENERATED_MB = 0.03  # a graph of unknown size counts as a small one
DISK_PER_MB = 7  # the graphs, their features and their pruned versions, for each MB downloaded


class Cost(NamedTuple):
    """A job's seconds on one core of the published study's machine."""

    stage: str
    fixed: float = 1
    per_unit: float = 0  # of `UNITS`, or else for each MB of the graphs' files
    limits: float = 0  # how many of its solver runs reach the time limit, on average
    most_limits: float = 0  # the same on the hardest graph, with those of the jobs before it


GETTING, SOLVING, TRAINING = "getting graphs", "solving them", "training"
PRUNING, TIMING, WRITING = "pruning", "timing solvers", "writing the report"
COSTS = {
    "fetch": Cost(GETTING, 0.6, 0.3),
    "label": Cost(SOLVING, 2.5, 0.3),
    "features": Cost(SOLVING, 0.6, 0.1),
    "search": Cost(SOLVING, 0.6, 0.4),
    "lesson": Cost(TRAINING, 0.6, 0.4),
    "auto_sklearn": Cost(TRAINING, 1, 1),
    "train_dense": Cost(TRAINING, 4),
    "train_sparse": Cost(TRAINING, 2.5, 0.2),
    "train_rival": Cost(TRAINING, 3.5, 0.2),
    "train_default": Cost(TRAINING, 3),
    "train_edges": Cost(TRAINING, 3, 6),
    "sparse_accuracy": Cost(TRAINING, 2.5, 1.2),
    "dense_accuracy": Cost(TRAINING, 3, 33),
    "edge_accuracy": Cost(TRAINING, 3, 55),
    "importances": Cost(TRAINING, 3, 0.9),
    "try_strategies": Cost(TRAINING, 2.5, 1),
    "evaluate_planted": Cost(TRAINING, 2.5, 6.3),
    "althea_random": Cost(PRUNING, 1, 0.15),
    "own_method": Cost(PRUNING, 2, 0.5),
    "retention": Cost(PRUNING, 1, 0.8),
    "prune": Cost(TIMING, 0.6, 0.2),
    "prune_edges": Cost(TIMING, 2, 6),
    "time_unpruned": Cost(TIMING, 1, 0.8, 0.12, 2),
    "time_pruned": Cost(TIMING, 0.7, 0.4, 0.09, 4),
    "time_planted": Cost(TIMING, 2.5, 1.1),
    "althea": Cost(TIMING, 4, 3, 1.5, 5),
    "time_althea_random": Cost(TIMING, 1, 3),
    "table": Cost(WRITING, 1.2),
    "figure": Cost(WRITING, 4),
    "report": Cost(WRITING, 20),
}


def _igraph_seconds(config: Mapping[str, Any], wildcards: Any) -> float:
    """Its time grows about as n to the power of 6.5, and a side that times out ends there."""
    (size,) = (size for size in config["planted"]["sizes"] if size["n"] == int(wildcards.n))
    each, limit = 0.05 + 240 * (size["n"] / 512) ** 6.5, config["planted"]["seconds"]
    return size["timed_samples"] * min(each, limit) / (size["timed_samples"] if each > limit else 1)


def _random_graphs(settings: Mapping[str, Any], samples: Any) -> float:
    larger = samples[-1] if isinstance(samples, list) else samples
    return larger * len(settings["densities"]) * (max(settings["sizes"]) / 256) ** 5


UNITS: dict[str, Callable[[Mapping[str, Any], Any], float]] = {
    "auto_sklearn": lambda c, _: (
        c["autosklearn"]["search"]
        * min(c["autosklearn"]["seconds"], 60 + 15 * c["autosklearn"]["configurations"])
    ),
    "evaluate_planted": lambda c, _: sum(
        (c["planted"]["vectors"] / s["k"] + 10 * s["samples"]) * (s["n"] / 512) ** 3 / 100
        for s in c["planted"]["sizes"]
    ),
    "time_planted": _igraph_seconds,
    "althea_random": lambda c, _: _random_graphs(c["althea"], c["althea"]["samples"]),
    "time_althea_random": lambda c, _: _random_graphs(c["althea"], c["althea"]["timed_samples"]),
}


def cost_of(job: Any) -> Cost:
    return COSTS.get(job.name, Cost(WRITING, 0.5))


def units_of(study: Study, job: Any) -> float:
    if job.name in UNITS:
        return UNITS[job.name](study.config, job.wildcards)
    return sum(study.megabytes(key) or GENERATED_MB for key in _graphs_of(study, job))


class Expected(NamedTuple):
    seconds: float
    at_worst: float  # if its graph is the hardest


def expected(study: Study, job: Any) -> Expected:
    cost, config = cost_of(job), study.config
    settings = config["althea" if job.name == "althea" else "timing"]
    solver = job.wildcards.get("solver")
    is_absent = solver and not study.programs[solver]["version"]
    is_real = any(map(study.megabytes, _graphs_of(study, job)))
    limit = settings["seconds"] if is_real and not is_absent else 0
    repeats = settings["repeats"] if cost.limits else 1
    work = cost.fixed + cost.per_unit * units_of(study, job) * repeats
    return Expected(work + cost.limits * limit, work + cost.most_limits * limit)


def duration(jobs: Sequence[Expected], slots: int) -> float:
    """Of jobs that run side by side. No number of cores shortens the longest."""
    return max([sum(job.seconds for job in jobs) / slots, *(job.at_worst for job in jobs)])


def in_words(seconds: float) -> str:
    for unit, length in ("days", 86400), ("hours", 3600), ("minutes", 60):
        if seconds >= 2 * length:
            return f"{seconds / length:,.0f} {unit}"
    return "a minute"


def _graphs_of(study: Study, job: Any) -> set[str]:
    names = {job.wildcards.get("graph"), *(Path(file).stem for file in job.input)}
    return names & study.entries.keys()
