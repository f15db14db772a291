"""Times pruning, and a solver on a graph and on its pruned versions."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from cliqueprune.graph import Graph
from cliqueprune.reductions.core import core_rule
from cliqueprune.solvers import Status
from cliqueprune.storage import Row, load_rows
from cliqueprune.study.experiments.files import load_graph, load_labels, regime_of, save_graphs
from cliqueprune.study.experiments.journal import digest_of
from cliqueprune.study.experiments.timing import Timing, runner_of
from cliqueprune.study.methods.method import PRUNED, Method, Outcome
from cliqueprune.study.methods.ways import apply

Settings = Mapping[str, Any]


def time_pruning(
    graph: str,
    labels: str,
    pruned: str,
    methods: Sequence[Settings],
    name: str,
    role: str,
    timing: Settings,
) -> list[Row]:
    whole, omega = load_graph(graph), load_labels(labels).omega
    outcomes = {
        method.name: apply(method, name, whole, omega, timing["repeats"])
        if whole
        else Outcome(Status.UNAVAILABLE)
        for method in (Method(**fields) for fields in methods)
        if regime_of(role, whole) in (None, *method.regimes)
    }
    save_graphs(pruned, {method: outcome.rest for method, outcome in outcomes.items()})
    return [
        {"graph": name, "method": method, "status": each.status, "prune_seconds": each.seconds}
        for method, each in outcomes.items()
    ]


def time_unpruned(
    graph: str, labels: str, name: str, solver: str, program: Settings, timing: Settings
) -> list[Row]:
    """The whole graph and the ω-oracle's core, which all seeds share."""
    whole, omega = load_graph(graph), load_labels(labels).omega
    core = core_rule(whole, omega) if whole and omega is not None else None
    versions = {"none": whole or Status.UNAVAILABLE, "oracle": core or Status.UNAVAILABLE}
    return list(_timed(versions, name, solver, program, timing))


def time_pruned(
    pruned: str, outcomes: str, name: str, solver: str, program: Settings, timing: Settings
) -> list[Row]:
    versions = {
        row["method"]: load_graph(pruned, row["method"]) or _not_pruned(row["status"])
        for row in load_rows(outcomes)
        if row["method"] != "oracle"
    }
    return list(_timed(versions, name, solver, program, timing))


def _not_pruned(status: str) -> str:
    return status if status == Status.UNAVAILABLE else f"not {PRUNED}"


def _timed(
    versions: Mapping[str, Graph | str], name: str, solver: str, program: Settings, timing: Settings
) -> Iterator[Row]:
    """A status stands for a version that there is not."""
    run, asked = runner_of(solver, program), {"binary": program.get("binary"), "max_cliques": 0}
    for method, version in versions.items():
        label = {"graph": name, "solver": solver, "method": method}
        if isinstance(version, str):
            yield label | {"status": version}
            continue
        for row in Timing(**timing).runs(solver, version, run, program["version"], **asked):
            print(f"{method}: {row['status']}", flush=True)
            yield label | {"input": digest_of(version)} | row
