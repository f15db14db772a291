"""The largest cliques, after pruning if asked, and what is proven of them."""

import time
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from cliqueprune.cliques.delivery import Delivery
from cliqueprune.cliques.question import Question
from cliqueprune.cliques.solution import Solution
from cliqueprune.cliques.through import Through
from cliqueprune.graph import Graph
from cliqueprune.solvers import Answer, Request, Status, run_solver
from cliqueprune.solvers.checkpoint import open_checkpoint

if TYPE_CHECKING:
    from cliqueprune.pruning.prune import Pruned


def largest_cliques(
    graph: Graph, through: Through, question: Question, delivery: Delivery
) -> Solution:
    options = {
        "one": question.one,
        "first": question.first,
        "complement": question.complement,
        "prune": bool(question.prune),
        "containing": sorted(map(str, through.ids)),
    }
    rest = graph.subgraph(through.candidates()) if through.ids else graph
    with open_checkpoint(question.checkpoint, graph, options) as kept:
        found = _search(rest, question, question.request(checkpoint=kept), delivery)
    if not through.ids:
        return found

    def enlarged(size: int | None) -> int | None:
        return None if size is None else size + len(through.ids)

    if found.omega == 0:
        count = None if question.one else 1
        found = replace(found, count=count, cliques=delivery.given_alone(question.max_cliques))
    return replace(found, omega=enlarged(found.omega), upper_bound=enlarged(found.upper_bound))


def _search(graph: Graph, question: Question, request: Request, delivery: Delivery) -> Solution:
    if request.complement and question.prune is not None:  # pruning looks at the edges themselves
        graph, request = graph.complement(), replace(request, complement=False)
    deadline, seconds = request.deadline(), {"prune": 0.0, "solve": 0.0}

    def solve(name: str, part: Graph, ids: np.ndarray, request: Request) -> Answer:
        started = time.monotonic()
        if request.timeout is not None:
            request = replace(request, timeout=max(0, deadline - started))
        if request.sink is None and (sink := delivery.sink_for(ids)):
            request = replace(request, sink=sink)
        answer = run_solver(name, part, request)
        seconds["solve"] += time.monotonic() - started
        return answer

    pruned, lost, stopped = None, None, None
    if question.prune is not None:
        started = time.monotonic()
        pruned, stopped = _pruned(graph, question, request.threads, deadline)
        seconds["prune"] = time.monotonic() - started
    proven = pruned is None or pruned.lossless
    part, ids = (pruned.graph, graph.ids[pruned.graph.ids]) if pruned else (graph, graph.ids)
    if pruned and pruned.clique is not None and len(pruned.clique):
        request = replace(request, known=np.searchsorted(part.ids, pruned.clique).astype(np.int32))
    if stopped:
        request = replace(request, sink=delivery.sink_for(ids))
        answer = replace(stopped, cliques=request.hand_over(stopped.cliques))
    elif pruned and question.verify:
        found: list[np.ndarray] = []
        trial = solve(
            question.solver, part, ids, replace(request, max_cliques=1, sink=found.extend)
        )
        answer = trial
        if trial.status in (Status.SOLVED, Status.TIMEOUT):
            known, ids, proven = part.ids[found[0]] if found else None, graph.ids, True
            answer = solve("builtin", graph, ids, replace(request, known=known))
            lost = _loss(trial, answer)
        elif found:
            answer = replace(trial, cliques=found[0][None])
    else:
        answer = solve(question.solver, part, ids, request)

    return Solution(
        omega=answer.size,
        count=answer.count,
        exact=proven and answer.count is not None,
        upper_bound=answer.upper_bound if proven else None,
        status=str(answer.status),
        cliques=delivery.named(ids, answer.cliques),
        seconds=seconds,
        pruning=pruning_summary(graph, pruned) if pruned else None,
        lost=lost,
        warnings=[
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
    graph: Graph, question: Question, threads: int, deadline: float
) -> "tuple[Pruned | None, Answer | None]":
    """What is left of the graph, or else the answer so far of an interrupted pruning."""
    from cliqueprune.learning.effort import Interrupted  # plain solving starts sooner without
    from cliqueprune.pruning.prune import prune_positions

    model, risk = question.prune or "", question.risk
    only_if_faster = question.is_builtin and not question.verify
    try:
        return prune_positions(graph, model, risk, threads, deadline, only_if_faster), None
    except Interrupted as stop:
        return None, stop.answer
    except TimeoutError:
        return None, None  # the solver still finds a first clique and a bound


def _loss(pruned: Answer, whole: Answer) -> dict[str, int | None] | None:
    if not pruned.status == whole.status == Status.SOLVED:
        return None
    shortfall = (whole.size or 0) - (pruned.size or 0)
    kept = 0 if shortfall else pruned.count
    return {
        "omega": shortfall,
        "cliques": None if whole.count is None or kept is None else whole.count - kept,
    }
