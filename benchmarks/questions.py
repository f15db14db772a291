"""Heaviest cliques beside cliquer and NetworkX, and maximal cliques beside igraph."""

import re
import shutil
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.measure import Run, Setup, Timing, agree, in_a_child, index, timed
from cliqueprune import Graph, maximal_cliques, maximum_cliques
from cliqueprune.formats import Options, read_file
from cliqueprune.solvers import Request
from cliqueprune.solvers.outside.process import run_program
from cliqueprune.study.datasets.generators import gnp

RANDOM = [(1200, 0.3), (800, 0.4), (550, 0.5), (350, 0.6), (250, 0.7), (170, 0.8), (120, 0.9)]


def weighted(setup: Setup) -> Iterator[Timing]:
    cliquer = setup.peers.get("cliquer") or shutil.which("cliquer")
    for name, graph, weights in _weighted_graphs(setup):
        path = _written(graph, weights, setup)
        seconds, found = timed(partial(maximum_cliques, path, weighted=True, threads=2))
        timing = partial(Timing, "heaviest cliques", name, threads=2, ours=Run(seconds))
        if cliquer and weights.sum() < 2**31:  # else it aborts
            run = run_program([cliquer, "-a", "-q", "-q", str(path)], Request(timeout=setup.limit))
            if not run.stopped:
                listed = re.findall(r"weight=(\d+)", run.output)
                agree(name, "cliquer", [str(found.weight)] * (found.count or 0), listed)
            yield timing("cliquer", theirs=Run(run.seconds, not run.stopped))

        theirs, weight = in_a_child(_networkx_search(graph, weights), setup.limit)
        if theirs.finished:
            agree(name, "NetworkX", found.weight, weight)
        yield timing("NetworkX", theirs=theirs)


def maximal(setup: Setup) -> Iterator[Timing]:
    for name, graph in setup.each_graph("sparse"):
        converted, omega = graph.to_igraph(), maximum_cliques(graph, one=True).omega or 0
        for suite, least in ("maximal cliques", 1), ("maximal cliques from ω/2", (omega + 1) // 2):
            asked: dict[str, Any] = {"min_size": least, "threads": 2, "timeout": setup.limit}
            seconds, found = timed(
                partial(maximal_cliques, graph, sink=lambda cliques: None, **asked)
            )
            ours = Run(seconds, found.count is not None)
            search = partial(converted.maximal_cliques, min=least)
            theirs, sizes = in_a_child(search, setup.limit, lambda each: Counter(map(len, each)))
            if ours.finished and theirs.finished:
                agree(name, "igraph", found.sizes, sizes)
            yield Timing(suite, name, "igraph", 2, ours, theirs)


def _weighted_graphs(setup: Setup) -> Iterator[tuple[str, Graph, np.ndarray]]:
    """Those of a folder `weighted` beside the others, and random ones of each density."""
    if setup.graphs and (folder := setup.graphs.parent / "weighted").exists():
        for row in index(folder):
            if setup.wants(name := row["file"].partition(".")[0]):
                yield name, *read_weighted(folder / row["file"])
    for n, density in RANDOM:
        if setup.wants(name := f"gnp-{n}-{density}"):
            yield name, gnp(n, density, seed=1), np.arange(1, n + 1) % 200 + 1


def read_weighted(path: Path) -> tuple[Graph, np.ndarray]:
    read = read_file(path, Options(weights=True))
    weights = sorted((read.weights or {}).items())
    return read.graph, np.array([int(weight) for _, weight in weights])


def _written(graph: Graph, weights: np.ndarray, setup: Setup) -> Path:
    with (path := setup.written(graph, ".clq")).open("a") as stream:
        stream.writelines(f"n {v} {weight}\n" for v, weight in enumerate(weights, 1))
    return path


def _networkx_search(graph: Graph, weights: np.ndarray) -> Callable[[], int]:
    import networkx

    converted = graph.numbered().to_networkx()
    networkx.set_node_attributes(converted, dict(enumerate(weights.tolist())), "weight")
    return lambda: networkx.max_weight_clique(converted)[1]
