"""ALTHEA: looks for a large clique only around the vertex with the most unusual neighbourhood."""

import time
from dataclasses import dataclass, replace
from typing import Any, Unpack

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats import Keywords, load
from cliqueprune.graph import Graph, GraphLike
from cliqueprune.parallel import thread_count
from cliqueprune.pruning._althea import significance
from cliqueprune.solvers import Request, Status, run_solver

DEFAULT_SECONDS = 10


@dataclass(frozen=True)
class Region:
    vertex: Any  # the centre of the region that gave the clique
    neighbours: int  # its degree
    clique: list[Any]
    status: str
    detail: str


def althea(
    graph: GraphLike,
    *,
    solver: str = "builtin",
    regions: int = 1,
    timeout: float | None = None,
    threads: int | None = None,
    binary: str | None = None,
    **reading: Unpack[Keywords],
) -> Region:
    """The largest clique that `solver` finds in the best `regions`. It need not be maximum.

    Without a `timeout` the search ends after 10 seconds, and says so in `status` and `detail`.
    """
    graph = load(graph, threads, reading).graph
    if regions < 1:
        raise InputError(f"regions must be at least 1, not {regions}")
    limit = DEFAULT_SECONDS if timeout is None else timeout
    request = Request(one=True, timeout=limit, threads=thread_count(threads), binary=binary)
    deadline, best = request.deadline(), Region(None, 0, [], Status.SOLVED.value, "")
    for vertex in best_centres(graph, regions).tolist():
        region = region_of(graph, vertex)
        left = max(0, deadline - time.monotonic())
        answer = run_solver(solver, region, replace(request, timeout=left))
        clique = region.ids[answer.cliques].ravel().tolist()
        if len(clique) > len(best.clique) or best.vertex is None:
            centre = graph.ids[[vertex]].tolist()[0]
            best = replace(best, vertex=centre, neighbours=region.n_vertices - 1, clique=clique)
        if answer.status == Status.TIMEOUT and timeout is None:
            detail = f"the default limit of {limit} s was reached; a timeout sets another"
            answer = replace(answer, detail=detail)
        if answer.status != Status.SOLVED:
            return replace(best, status=answer.status.value, detail=answer.detail)
    return best


def best_centres(graph: Graph, count: int = 1) -> np.ndarray:
    """By falling significance; ties go to the first vertex, and isolated vertices come last."""
    scores = np.where(graph.degrees, significance(graph), -np.inf)
    if count == 1 and len(scores):
        return np.array([scores.argmax()])
    return np.argsort(-scores, kind="stable")[:count]


def region_of(graph: Graph, vertex: int) -> Graph:
    inside = np.zeros(graph.n_vertices, bool)
    inside[vertex] = inside[graph.neighbours(vertex)] = True
    return graph.subgraph(inside)
