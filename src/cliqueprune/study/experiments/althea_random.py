"""ALTHEA beside its baselines on G(n, p): Figure 6."""

import time
import timeit
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from math import inf
from statistics import median
from typing import Any

import numpy as np

from cliqueprune.graph import Graph, _build
from cliqueprune.pruning._althea import significance
from cliqueprune.pruning.althea import best_centres, region_of
from cliqueprune.reductions.core import clique_and_core
from cliqueprune.solvers import Answer, Request, Status, run_solver
from cliqueprune.solvers.baselines._baselines import fmc, rmc
from cliqueprune.storage import Row
from cliqueprune.structure.colouring import greedy_colours
from cliqueprune.study.datasets.generators import planted
from cliqueprune.study.experiments.althea import HEURISTICS, pruning_ratios, run_method
from cliqueprune.study.experiments.timing import Timing

ONE = Request(one=True)
TIMED_CALLS = 7


def measure_accuracy(
    sizes: Sequence[int], samples: Sequence[int], densities: Sequence[float], seed: int
) -> list[Row]:
    """A random centre shows whether ALTHEA's choice matters."""
    rows, random = [], np.random.default_rng(seed)
    for label, graph in _graphs(sizes, samples, densities, seed):
        found = {m: run_method(m, graph, ONE).size for m in [*HEURISTICS, "althea+builtin"]}
        anywhere = region_of(graph, int(random.integers(graph.n_vertices)))
        found["random+builtin"] = run_solver("builtin", anywhere, ONE).size
        label |= pruning_ratios(graph)
        rows += [label | {"method": method, "size": size} for method, size in found.items()]
    return rows


def measure_times(
    sizes: Sequence[int],
    samples: Sequence[int],
    densities: Sequence[float],
    timing: Mapping[str, Any],
    seed: int,
) -> list[Row]:
    """A heuristic takes less time here than the Python around it, so its kernels are timed alone.
    Once RMC-style has run out of time on a size and density, it is not run there again."""
    rows, limits = [], Timing(**timing)
    failed: dict[tuple[int, float, str], Row] = {}
    for label, graph in _graphs(sizes, samples, densities, seed):
        region = region_of(graph.numbered(), best_centres(graph)[0])
        choosing = _seconds(partial(significance, graph))
        choosing += _seconds(partial(_build.induced, graph, region.ids))
        for method in HEURISTICS:
            part, extra = (region, choosing) if method.startswith("althea+") else (graph, 0)
            search = partial(fmc, part, inf, False, method.endswith("degree"))
            run: Row = {"status": Status.SOLVED, "size": len(search()[0])}
            rows.append(label | {"method": method, "seconds": extra + _seconds(search)} | run)
        for method, part, extra in ("rmc-style", graph, 0), ("althea+rmc-style", region, choosing):
            key = label["n"], label["p"], method
            run = failed.get(key) or limits.runs("RMC's kernel", part, _rmc)[0]
            if run["status"] == Status.SOLVED:
                run = {
                    "status": run["status"],
                    "size": run["size"],
                    "seconds": extra + run["seconds"],
                }
            else:
                run = failed[key] = {"status": run["status"]}
            rows.append(label | {"method": method} | run)
    return rows


def _graphs(
    sizes: Sequence[int], samples: Sequence[int], densities: Sequence[float], seed: int
) -> Iterator[tuple[Row, Graph]]:
    for n, count in zip(sizes, samples, strict=True):
        for p in densities:
            random = np.random.default_rng([seed, n, round(1e6 * p)])
            for sample in range(count):
                graph, _ = planted(n, p, 0, random)
                omega = run_solver("builtin", graph, ONE).size
                yield {"n": n, "p": p, "sample": sample, "omega": omega}, graph


def _rmc(graph: Graph, request: Request) -> Answer:
    clique, core = clique_and_core(graph.numbered())
    bound, started = int(greedy_colours(core).max()) + 1, time.monotonic()
    better, status = rmc(core, request.deadline(), len(clique), bound)
    return Answer(Status(status), max(len(better), len(clique)), seconds=time.monotonic() - started)


def _seconds(kernel: Callable[[], object]) -> float:
    return median(timeit.repeat(kernel, number=1, repeat=TIMED_CALLS))
