"""Lists maximum cliques, after pruning if asked, and says what is proven."""

import reprlib
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, Unpack

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats import Keywords, load
from cliqueprune.graph import Graph, GraphLike
from cliqueprune.parallel import thread_count
from cliqueprune.solvers import Answer, Request, Status, run_solver
from cliqueprune.solvers.counts import in_short
from cliqueprune.storage import PathLike

if TYPE_CHECKING:
    from cliqueprune.learning.model import Model
    from cliqueprune.pruning.prune import Pruned

Cliques = list[list[Any]]


@dataclass(frozen=True)
class Solution:
    omega: int | None  # the size of the largest clique found
    count: int | None  # how many of that size the solver counted, if it finished
    exact: bool  # omega and count are proven for the input graph
    upper_bound: int | None  # proven for the input graph; equal to omega if that is
    status: str
    cliques: Cliques
    seconds: dict[str, float]
    pruning: dict[str, Any] | None  # the sizes before and after, and whether it was lossless
    lost: dict[str, int | None] | None  # by how much pruning lowered omega and the count
    warnings: list[str]

    def __repr__(self) -> str:
        count = self.count and in_short(self.count).replace(",", "")
        return (
            f"Solution(omega={self.omega}, count={count}, exact={self.exact}, "
            f"status={self.status!r}, cliques={reprlib.repr(self.cliques)}, "
            f"warnings={self.warnings})"
        )


def maximum_cliques(
    graph: GraphLike,
    *,
    solver: str = "builtin",
    prune: "Model | PathLike | bool | None" = None,
    risk: float | None = None,
    verify: bool = False,
    one: bool = False,
    first: int | None = None,
    max_cliques: int | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    binary: str | None = None,
    sink: Callable[[Cliques], None] | None = None,
    progress: Callable[[float, str], None] | None = None,
    **reading: Unpack[Keywords],
) -> Solution:
    """All maximum cliques, under the graph's own ids.

    `prune` is "safe", a model, its name or its file, or True for the default model; `verify` then
    searches the whole graph too. Further keywords are those of `read_graph`.
    `complement=True` gives the maximum independent sets. `first` stops after so many cliques.
    `max_cliques` limits the list, never the count. A `sink` gets the cliques in batches, and none
    are kept. A `timeout` or Ctrl-C returns the best cliques so far, with that as the status.
    """
    if isinstance(prune, bool):
        prune = "default" if prune else None
    if prune is None and (verify or risk is not None):
        raise InputError("verify and risk apply only together with prune")
    if (max_cliques or 0) < 0 or not (timeout or 0) >= 0:
        raise InputError("max_cliques and timeout cannot be negative")
    if first is not None and (first < 1 or one):
        raise InputError("first must be at least 1, and does not go together with one")
    complement = reading.pop("complement", False)  # the solver does without building it
    read = load(graph, threads, reading)
    graph = read.graph
    if complement and prune is not None:  # pruning looks at the edges themselves
        graph, complement = graph.complement(), False
    request = Request(
        one,
        max_cliques,
        timeout,
        thread_count(threads),
        binary=binary,
        progress=progress,
        complement=complement,
        first=first,
    )
    deadline, seconds = request.deadline(), {"prune": 0.0, "solve": 0.0}

    def solve(name: str, part: Graph, ids: np.ndarray, request: Request) -> Answer:
        started = time.monotonic()
        if timeout is not None:
            request = replace(request, timeout=max(0, deadline - started))
        if sink and request.sink is None:
            request = replace(request, sink=lambda rows: sink(ids[rows].tolist()))
        answer = run_solver(name, part, request)
        seconds["solve"] += time.monotonic() - started
        return answer

    pruned, lost = None, None
    if prune is not None:
        started = time.monotonic()
        pruned = _pruned(graph, prune, risk, request.threads, deadline)
        seconds["prune"] = time.monotonic() - started
    proven = pruned is None or pruned.lossless
    part, ids = (pruned.graph, graph.ids[pruned.graph.ids]) if pruned else (graph, graph.ids)
    if pruned and verify:
        found: list[np.ndarray] = []
        trial = solve(solver, part, ids, replace(request, max_cliques=1, sink=found.extend))
        answer = trial
        if trial.status in (Status.SOLVED, Status.TIMEOUT):
            known, ids, proven = part.ids[found[0]] if found else None, graph.ids, True
            answer = solve("builtin", graph, ids, replace(request, known=known))
            lost = _loss(trial, answer)
        elif found:
            answer = replace(trial, cliques=found[0][None])
    else:
        answer = solve(solver, part, ids, request)

    return Solution(
        omega=answer.size,
        count=answer.count,
        exact=proven and answer.count is not None,
        upper_bound=answer.upper_bound if proven else None,
        status=str(answer.status),
        cliques=ids[answer.cliques].tolist(),
        seconds=seconds,
        pruning=pruning_summary(graph, pruned) if pruned else None,
        lost=lost,
        warnings=[
            *read.warnings,
            *(pruned.warnings if pruned else []),
            *filter(None, [answer.detail]),
        ],
    )


def pruning_summary(graph: Graph, pruned: "Pruned") -> dict[str, Any]:
    return {
        "vertices_before": graph.n_vertices,
        "vertices_after": pruned.graph.n_vertices,
        "edges_before": graph.n_edges,
        "edges_after": pruned.graph.n_edges,
        "lossless": pruned.lossless,
        "risk": pruned.risk,
    }


def _pruned(
    graph: Graph, model: "Model | PathLike", risk: float | None, threads: int, deadline: float
) -> "Pruned | None":
    from cliqueprune.pruning.prune import prune_positions  # plain solving starts sooner without

    try:
        return prune_positions(graph, model, risk, threads, deadline)
    except TimeoutError:
        return None  # the solver still finds a first clique and a bound


def _loss(pruned: Answer, whole: Answer) -> dict[str, int | None] | None:
    if not pruned.status == whole.status == Status.SOLVED:
        return None
    shortfall = (whole.size or 0) - (pruned.size or 0)
    kept = 0 if shortfall else pruned.count
    return {
        "omega": shortfall,
        "cliques": None if whole.count is None or kept is None else whole.count - kept,
    }
