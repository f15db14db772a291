"""ALTHEA beside its baselines on the sheets' graphs: Tables 6 and 7."""

import time
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from cliqueprune import __version__
from cliqueprune.graph import Graph
from cliqueprune.pruning.althea import best_centres, region_of
from cliqueprune.solvers import Answer, Request, Status, run_solver
from cliqueprune.storage import Row
from cliqueprune.study.experiments.files import load_graph
from cliqueprune.study.experiments.timing import Timing
from cliqueprune.study.readings import AS_IS, PADDED

HEURISTICS = ["althea+fmc-heuristic", "althea+fmc-degree", "fmc-heuristic", "fmc-degree"]
FURTHER = {"easy": ["fmc", "momc", "igraph"], "hard": ["althea+momc"]}


def compare_on_graph(
    graph: str,
    name: str,
    tables: Sequence[str],
    paper_vertices: int | None,
    momc: Mapping[str, Any],
    timing: Mapping[str, Any],
) -> list[Row]:
    """The paper counts unused vertices, which moves the mean degree and can move ALTHEA's centre.
    Where it does not, both readings share their runs."""
    methods = [*HEURISTICS, "rmc-style", *(method for t in tables for method in FURTHER[t])]
    loaded, rows = load_graph(graph), []
    if not loaded or not loaded.n_vertices:
        return [
            {"graph": name, "reading": reading, "method": method, "status": Status.UNAVAILABLE}
            for reading in (AS_IS, PADDED)
            for method in methods
        ]
    padded = Graph.from_edges(max(loaded.n_vertices, paper_vertices or 0), *loaded.edges().T)
    asked = {"binary": momc["binary"], "one": True}
    runs: dict[tuple[str, int | None], list[Row]] = {}
    for reading, version in (AS_IS, loaded), (PADDED, padded):
        label = {"graph": name, "reading": reading} | pruning_ratios(version)
        for method in methods:
            key = method, best_centres(version)[0] if method.startswith("althea+") else None
            if key not in runs:
                program = momc["version"] if method.endswith("momc") else __version__
                runs[key] = Timing(**timing).runs(
                    method, version, partial(run_method, method), program, **asked
                )
            rows += [label | {"method": method} | run for run in runs[key]]
    return rows


def run_method(method: str, graph: Graph, request: Request) -> Answer:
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


def pruning_ratios(graph: Graph) -> Row:
    """As in the paper, of the open neighbourhood."""
    around = graph.subgraph(graph.neighbours(best_centres(graph)[0]))
    return {
        "degree": around.n_vertices,
        "vertex_ratio": 1 - around.n_vertices / graph.n_vertices,
        "edge_ratio": 1 - around.n_edges / max(1, graph.n_edges),
    }
