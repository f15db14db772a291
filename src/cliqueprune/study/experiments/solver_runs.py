"""Times pruning, and a solver on a graph and on its pruned versions."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from cliqueprune.graph import Graph
from cliqueprune.reductions.core import core_rule
from cliqueprune.solvers import Answer, Request, Status, run_solver
from cliqueprune.storage import Row, load_rows
from cliqueprune.study.experiments.files import load_graph, load_labels, save_graphs
from cliqueprune.study.experiments.variants import METHODS, Pruner, load_models, regime_of

TIMED_METHODS = {"paper": ["paper"], "ours": METHODS["ours"]}


def time_pruning(
    graph: str,
    labels: str,
    models: Sequence[str],
    pruned: str,
    uses: Mapping[str, Mapping[str, Any]],
    name: str,
    role: str,
    pruner: str,
    repeats: int,
    seed: int,
) -> list[Row]:
    chosen = Pruner(pruner, load_models(dict(zip(uses, models, strict=True)), uses), seed, repeats)
    whole, variants = load_graph(graph), {}
    if whole and (regime := regime_of(role, whole)):
        variants = chosen.variants(whole, load_labels(labels).omega, regime)
    save_graphs(pruned, {method: variant.graph for method, variant in variants.items()})
    return [
        {"graph": name, "method": method, "prune_seconds": variant.seconds}
        for method, variant in variants.items()
    ]


def time_unpruned(
    graph: str, labels: str, name: str, solver: str, binary: str | None, timing: Mapping[str, Any]
) -> list[Row]:
    """The whole graph and the ω-oracle's core, which all seeds share."""
    whole, omega = load_graph(graph), load_labels(labels).omega
    core = core_rule(whole, omega) if whole and omega is not None else None
    return _timed({"none": whole, "oracle": core}, [], name, solver, binary, timing)


def time_pruned(
    pruned: str,
    unpruned: str,
    name: str,
    pruner: str,
    solver: str,
    binary: str | None,
    timing: Mapping[str, Any],
) -> list[Row]:
    versions = {method: load_graph(pruned, method) for method in TIMED_METHODS[pruner]}
    return _timed(versions, load_rows(unpruned), name, solver, binary, timing)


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


def _timed(
    versions: Mapping[str, Graph | None],
    before: list[Row],
    name: str,
    solver: str,
    binary: str | None,
    timing: Mapping[str, Any],
) -> list[Row]:
    """A graph that two methods share, here or in the rows `before`, is timed only once."""
    request = request_for(timing, binary, max_cliques=0)
    rows: list[Row] = []
    for method, version in versions.items():
        label = {"graph": name, "solver": solver, "method": method, "input": _digest(version)}
        same = [row for row in before + rows if row["input"] == label["input"]]
        runs = [row for row in same if row["method"] == same[0]["method"]]
        if not version:
            runs = [{"status": Status.UNAVAILABLE}]
        elif not runs:
            runs = repeated(partial(run_solver, solver, version, request), timing)
        rows += [run | label for run in runs]
    return rows


def _digest(graph: Graph | None) -> str:
    arrays = (graph.indptr, graph.indices) if graph else ()
    return hashlib.sha256(b"".join(array.tobytes() for array in arrays)).hexdigest()[:16]
