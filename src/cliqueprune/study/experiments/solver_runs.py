"""Times a solver on a graph and on its pruned versions."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from cliqueprune.graph import Graph
from cliqueprune.solvers import Answer, Request, Status, run_solver
from cliqueprune.storage import Row, load_rows
from cliqueprune.study.experiments.files import load_graph


def time_solver(
    graph: str,
    pruned: str,
    earlier: Sequence[str],
    methods: Sequence[str],
    name: str,
    solver: str,
    binary: str | None,
    timing: Mapping[str, Any],
) -> list[Row]:
    """A graph that two methods share, here or in `earlier` rows, is timed only once."""
    request = request_for(timing, binary, max_cliques=0)
    rows, before = [], load_rows(*earlier)
    for method in methods:
        version = load_graph(graph) if method == "none" else load_graph(pruned, method)
        label = {"graph": name, "solver": solver, "method": method, "input": _digest(version)}
        same = [row for row in before if row["input"] == label["input"]]
        runs = [row for row in same if row["method"] == same[0]["method"]]
        if not version:
            runs = [{"status": Status.UNAVAILABLE}]
        elif not runs:
            runs = repeated(partial(run_solver, solver, version, request), timing)
        rows += [run | label for run in runs]
        before += rows[-len(runs) :]
    return rows


def request_for(timing: Mapping[str, Any], binary: str | None = None, **more: Any) -> Request:
    return Request(
        timeout=timing["seconds"], memory=timing["memory_mb"] << 20, binary=binary, **more
    )


def repeated(run: Callable[[], Answer], timing: Mapping[str, Any]) -> list[Row]:
    """One row for each run. A run that fails is not tried again."""
    rows = []
    for repeat in range(timing["repeats"]):
        answer = run()
        if answer.status == Status.INTERRUPTED:
            raise KeyboardInterrupt
        solved = answer.status == Status.SOLVED
        rows.append(
            {
                "repeat": repeat,
                "status": answer.status,
                "size": answer.size,
                "count": answer.count,
                "seconds": answer.seconds if solved else None,
                "cpu_seconds": answer.cpu_seconds if solved else None,
                "limit_seconds": timing["seconds"],
                "detail": answer.detail,
            }
        )
        if not solved:
            break
    return rows


def _digest(graph: Graph | None) -> str:
    arrays = (graph.indptr, graph.indices) if graph else ()
    return hashlib.sha256(b"".join(array.tobytes() for array in arrays)).hexdigest()[:16]
