"""ALTHEA beside its baselines: Tables 6 and 7, and Figure 6."""

import time
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.pruning.althea import best_centres, region_of
from cliqueprune.solvers import Answer, Request, Status, run_solver
from cliqueprune.storage import Row
from cliqueprune.study.datasets.generators import planted
from cliqueprune.study.experiments.files import load_graph
from cliqueprune.study.experiments.solver_runs import repeated, request_for

HEURISTICS = [
    "althea+fmc-heuristic",
    "althea+fmc-degree",
    "fmc-heuristic",
    "fmc-degree",
    "rmc-style",
]
FURTHER = {"easy": ["fmc", "momc", "igraph"], "hard": ["althea+momc"]}


def compare_on_graph(
    graph: str,
    name: str,
    tables: Sequence[str],
    paper_vertices: int | None,
    momc: str | None,
    timing: Mapping[str, Any],
) -> list[Row]:
    """The paper counts unused vertices, which moves the mean degree: `padded` rows do so too."""
    methods = HEURISTICS + [method for table in tables for method in FURTHER[table]]
    loaded, request = load_graph(graph), request_for(timing, momc, one=True)
    if not loaded or not loaded.n_vertices:
        return [
            {"graph": name, "method": m, "padded": False, "status": Status.UNAVAILABLE}
            for m in methods
        ]
    runs = [(method, loaded, False) for method in methods]
    if paper_vertices and paper_vertices >= loaded.n_vertices:
        padded = Graph.from_edges(paper_vertices, *loaded.edges().T)
        runs.append((HEURISTICS[0], padded, True))
    return [
        {"graph": name, "method": method, "padded": is_padded} | _ratios(part) | run
        for method, part, is_padded in runs
        for run in repeated(partial(_run, method, part, request), timing)
    ]


def compare_on_random_graphs(
    n: int,
    densities: Sequence[float],
    samples: int,
    timing: Mapping[str, Any],
    seed: int,
    threads: int,
) -> list[Row]:
    random, request, rows = np.random.default_rng([seed, n]), request_for(timing, one=True), []
    for p in densities:
        for sample in range(samples):
            graph, _ = planted(n, p, 0, random)
            omega = run_solver("builtin", graph, Request(one=True, threads=threads)).size
            label = {"n": n, "p": p, "sample": sample, "omega": omega} | _ratios(graph)
            for method in HEURISTICS:
                (run,) = repeated(partial(_run, method, graph, request), {**timing, "repeats": 1})
                rows.append(label | {"method": method} | run)
    return rows


def _run(method: str, graph: Graph, request: Request) -> Answer:
    """The time includes ALTHEA's own."""
    started = time.perf_counter()
    if method.startswith("althea+"):
        graph = region_of(graph, best_centres(graph)[0])
    choosing = time.perf_counter() - started
    answer = run_solver(method.removeprefix("althea+"), graph, request)
    return replace(
        answer,
        seconds=choosing + (answer.seconds or 0),
        cpu_seconds=choosing + (answer.cpu_seconds or 0),
    )


def _ratios(graph: Graph) -> Row:
    """As in the paper, of the open neighbourhood."""
    around = graph.subgraph(graph.neighbours(best_centres(graph)[0]))
    return {
        "degree": around.n_vertices,
        "vertex_ratio": 1 - around.n_vertices / graph.n_vertices,
        "edge_ratio": 1 - around.n_edges / max(1, graph.n_edges),
    }
