"""Hands a part to HiGHS, whose cuts close gaps that our branching cannot.

It runs as a process of its own, as only that can be stopped at any moment.
"""

import math
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.parallel import check_deadline
from cliqueprune.solvers.outside.process import run_program
from cliqueprune.solvers.protocol import Request, Status

MAX_EXACT = 10**9  # a heavier set is beyond its tolerances, so its bound proves nothing
TIME_SHARE = 0.8  # of the time left, as it overruns its limit


def ask_highs(
    part: Graph, weights: np.ndarray, cliques: list[list[int]], deadline: float
) -> tuple[np.ndarray, int]:
    """An independent set and an upper bound. Both are trivial if HiGHS fails."""
    nothing = np.empty(0, np.int32), int(weights.sum())
    scale = max(1.0, nothing[1] / MAX_EXACT)
    rows = cliques + _uncovered_edges(part, cliques)
    seconds = max(0, deadline - time.monotonic())
    program = [sys.executable, str(Path(__file__).with_name("highs_program.py"))]
    try:
        with tempfile.TemporaryDirectory(prefix="cliqueprune-") as folder:
            np.savez(
                Path(folder, "problem.npz"),
                weights=weights / scale,
                members=np.concatenate(rows, dtype=np.int32),
                starts=np.cumsum([0, *map(len, rows)], dtype=np.int32),
                end=time.time() + TIME_SHARE * seconds,
            )
            finished = run_program(program, Request(timeout=seconds), folder)
            if finished.stopped == Status.INTERRUPTED:
                raise KeyboardInterrupt
            if finished.exit_code:
                return nothing
            with np.load(Path(folder, "answer.npz")) as answer:
                chosen, bound = answer["chosen"], float(answer["bound"])
    except OSError:
        check_deadline(deadline)
        return nothing
    if part.subgraph(chosen).n_edges:
        return nothing
    is_trusted = scale == 1 and weights[chosen].sum() - 0.5 < bound < nothing[1]
    return np.flatnonzero(chosen), math.floor(bound + 0.5) if is_trusted else nothing[1]


def _uncovered_edges(part: Graph, cliques: list[list[int]]) -> list[list[int]]:
    covered: list[set[int]] = [set() for _ in range(part.n_vertices)]
    for clique in cliques:
        for v in clique:
            covered[v].update(clique)
    return [[u, v] for u, v in part.edges().tolist() if v not in covered[u]]
