"""Heaviest cliques beside cliquer and NetworkX, and maximal cliques beside igraph."""

import csv
import re
import shutil
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.measure import Setup, Timing, agree, in_a_child, timed
from cliqueprune import Graph, maximal_cliques, maximum_cliques
from cliqueprune.formats import Options, read_file
from cliqueprune.solvers import Request
from cliqueprune.solvers.outside.process import run_program
from cliqueprune.study.datasets.generators import gnp

LIMIT_SHARE = 0.1  # of a peer's limit, as most runs of NetworkX and igraph reach it
WORTH_TIMING = 0.4  # seconds of cliquer
RANDOM = [(1200, 0.3), (800, 0.4), (550, 0.5), (350, 0.6), (250, 0.7), (170, 0.8), (120, 0.9)]


def weighted(setup: Setup) -> Iterator[Timing]:
    limit, cliquer = (
        LIMIT_SHARE * setup.limit,
        setup.peers.get("cliquer") or shutil.which("cliquer"),
    )
    for name, graph, weights in _weighted_graphs(setup):
        path = _written(graph, weights, setup)
        seconds, ours = timed(partial(maximum_cliques, path, weighted=True, threads=2))
        if cliquer and weights.sum() < 2**31:  # else it aborts
            run = run_program([cliquer, "-a", "-q", "-q", str(path)], Request(timeout=limit))
            if not run.stopped:
                found = re.findall(r"weight=(\d+)", run.output)
                agree(name, "cliquer", [str(ours.weight)] * (ours.count or 0), found)
            if run.seconds >= WORTH_TIMING:
                yield Timing(
                    "heaviest cliques", name, "cliquer", 2, seconds, run.seconds, not run.stopped
                )

        their_seconds, weight = in_a_child(_networkx_search(graph, weights), limit)
        if weight is not None:
            agree(name, "NetworkX", ours.weight, weight)
        yield Timing(
            "heaviest cliques", name, "NetworkX", 2, seconds, their_seconds, weight is not None
        )


def maximal(setup: Setup) -> Iterator[Timing]:
    limit = LIMIT_SHARE * setup.limit
    for name, graph in setup.each_graph("sparse"):
        converted, omega = graph.to_igraph(), maximum_cliques(graph, one=True).omega or 0
        for suite, least in ("maximal cliques", 1), ("maximal cliques from ω/2", (omega + 1) // 2):
            asked: dict[str, Any] = {"min_size": least, "threads": 2, "timeout": limit}
            seconds, ours = timed(
                partial(maximal_cliques, graph, sink=lambda cliques: None, **asked)
            )
            search = partial(converted.maximal_cliques, min=least)
            their_seconds, sizes = in_a_child(search, limit, lambda found: Counter(map(len, found)))
            if ours.count is not None and sizes is not None:
                agree(name, "igraph", ours.sizes, sizes)
            if ours.count is not None or sizes is not None:  # else there is no ratio
                note = "we timed out" * (ours.count is None)
                yield Timing(
                    suite, name, "igraph", 2, seconds, their_seconds, sizes is not None, note
                )


def _weighted_graphs(setup: Setup) -> Iterator[tuple[str, Graph, np.ndarray]]:
    """Those of a folder `weighted` beside the others, and random ones of each density."""
    if setup.graphs and (index := setup.graphs.parent / "weighted/INDEX.tsv").exists():
        for row in csv.DictReader(index.read_text().splitlines(), delimiter="\t"):
            if (name := row["file"].partition(".")[0]) in (setup.only or [name]):
                read = read_file(index.parent / row["file"], Options(weights=True))
                weights = sorted((read.weights or {}).items())
                yield name, read.graph, np.array([int(weight) for _, weight in weights])
    for n, density in RANDOM:
        if (name := f"gnp-{n}-{density}") in (setup.only or [name]):
            yield name, gnp(n, density, seed=1), np.arange(1, n + 1) % 200 + 1


def _written(graph: Graph, weights: np.ndarray, setup: Setup) -> Path:
    with (path := setup.written(graph, ".clq")).open("a") as stream:
        stream.writelines(f"n {v} {weight}\n" for v, weight in enumerate(weights, 1))
    return path


def _networkx_search(graph: Graph, weights: np.ndarray) -> Callable[[], int]:
    import networkx

    converted = graph.numbered().to_networkx()
    networkx.set_node_attributes(converted, dict(enumerate(weights.tolist())), "weight")
    return lambda: networkx.max_weight_clique(converted)[1]
