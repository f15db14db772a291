"""Runs a user's method on a group of graphs. No test graph's labels are among this job's files."""

import json
import random
import time
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from threadpoolctl import threadpool_limits

from cliqueprune.graph import Graph
from cliqueprune.solvers.outside.child import Failed, child, failure_of
from cliqueprune.storage import save_arrays
from cliqueprune.study.experiments.files import load_graph, regime_of, solved_files
from cliqueprune.study.methods.method import PRUNED, ranks_of
from cliqueprune.study.methods.own import Decide, prepared

Decision = tuple[np.ndarray, int, float] | tuple[Failed]  # ranks, how many go, and the seconds


def run_own_method(
    graphs: Sequence[str],
    training_graphs: Sequence[str],
    training_labels: Sequence[str],
    decided: str,
    names: Sequence[str],
    role: str,
    method: Mapping[str, Any],
    limits: Mapping[str, float],
    seed: int,
) -> None:
    """After a hang or a crash, a new child goes on with the next graph."""

    def work() -> Iterator[Decision | None]:
        _seed(seed)
        decide = prepared(method["settings"], solved_files(training_graphs, training_labels), seed)
        yield None
        for place in waiting:
            print(f"{names[place]}:", flush=True)
            with threadpool_limits(1):
                yield _decision(decide, load_graph(graphs[place]), seed)

    waiting = [
        place
        for place, path in enumerate(graphs)
        if (graph := load_graph(path)) and regime_of(role, graph) in method["regimes"]
    ]
    found: dict[int, Decision] = {}
    while waiting:
        at_stake = len(waiting)
        try:
            with child(work, traced=True) as receive:
                receive(limits["fitting"])
                at_stake = 1
                while waiting:
                    found[waiting[0]] = receive(limits["graph"])
                    del waiting[0]
        except Failed as failure:
            print(f"{failure.status} {failure.detail}", flush=True)
            found |= dict.fromkeys(waiting[:at_stake], (failure,))
            del waiting[:at_stake]
    _save(decided, names, found)


def _decision(decide: Decide, graph: Graph | None, seed: int) -> Decision:
    assert graph, "only available graphs wait"
    _seed(seed)
    try:
        started = time.perf_counter()
        scores, deleted = decide(graph) if graph.n_vertices else (np.empty(0), 0)
        graph.subgraph((ranks := ranks_of(scores, seed)) >= deleted)  # that is part of its time
        return ranks, deleted, time.perf_counter() - started
    except Exception as error:
        return (failure_of(error),)


def _seed(seed: int) -> None:
    """For code that draws from the global generators."""
    random.seed(seed)
    np.random.seed(seed)


def _save(path: str, names: Sequence[str], found: Mapping[int, Decision]) -> None:
    arrays, outcomes = {}, {}
    outcome: dict[str, Any]
    for place, decision in found.items():
        if len(decision) == 1:
            deleted, outcome = 0, {"status": decision[0].status, "detail": decision[0].detail}
        else:
            arrays[f"ranks{place}"], deleted, seconds = decision
            outcome = {"status": PRUNED, "seconds": seconds}
        outcomes[names[place]] = place, deleted, outcome
    save_arrays(path, "features", arrays | {"outcomes": json.dumps(outcomes)})
