"""Independent sets and nearly complete graphs: one beside HiGHS, and the count beside start-up."""

import json
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
from scipy import optimize, sparse

import cliqueprune
from benchmarks.measure import (
    Run,
    Setup,
    Timing,
    agree,
    in_a_child,
    peak_memory,
    python_output,
    timed,
)
from cliqueprune import Graph
from cliqueprune.study.datasets.generators import gnp, power_law


def run(setup: Setup) -> Iterator[Timing]:
    starting = Run(start_up(setup))
    for name, path, complement, has_count in _cases(setup):
        graph = cliqueprune.read_graph(path)
        solve = partial(cliqueprune.maximum_cliques, graph, complement=complement, threads=1)
        seconds, ours = timed(partial(solve, one=True))
        conflicts = graph if complement else graph.complement()
        theirs, size = in_a_child(partial(highs, conflicts, np.ones(graph.n_vertices)), setup.limit)
        agree(name, "HiGHS", ours.omega, size or ours.omega)
        peak = json.loads(python_output("-m", __name__, str(path), json.dumps(complement)))
        note = f"peak memory {peak / 1e9:.2f} GB"
        yield Timing("one independent set", name, "HiGHS", 1, Run(seconds), theirs, note)
        if has_count:
            times = Run(timed(partial(solve, max_cliques=0))[0]), starting
            yield Timing("counting independent sets", name, "our start-up", 1, *times)


def start_up(setup: Setup) -> float:
    tiny = str(setup.written(gnp(8, 0.5, seed=1), ".edges"))
    return timed(partial(python_output, "-m", "cliqueprune", "solve", tiny))[0]


def _cases(setup: Setup) -> Iterator[tuple[str, Path, bool, bool]]:
    """Every graph of the sheet that a general program solved, and whether it has a count there."""
    if setup.hard is None:
        path = setup.written(power_law(20_000, 40_000, clique=10, seed=1), ".mtx")
        yield "power-law", path, True, False
    for name, path, row in setup.hard_rows():
        if row["known_by"] not in ("", "published"):
            has_count = bool(row["cliques"]) or "count" in row["what"]
            yield name, path, row["complement"] == "yes", has_count


def highs(conflicts: Graph, weights: np.ndarray) -> int:
    """A row for each edge. Its own time limit does not hold in presolving."""
    ends, ones = conflicts.edges().ravel(), np.ones(conflicts.n_vertices)
    entries = np.ones(len(ends)), ends, np.arange(0, len(ends) + 1, 2, dtype=ends.dtype)
    result = optimize.milp(
        -weights,
        constraints=(sparse.csr_array(entries, (conflicts.n_edges, len(ones))), -np.inf, 1),
        integrality=ones,
        bounds=(0, 1),
        options={"mip_rel_gap": 0},
    )
    return round(-result.fun)


if __name__ == "__main__":  # a process of its own, so that the peak is its own
    cliqueprune.maximum_cliques(sys.argv[1], complement=json.loads(sys.argv[2]), one=True)
    print(peak_memory())
