"""Every solver behind one call, `run_solver`."""

import time
from dataclasses import replace
from functools import cache
from importlib import import_module

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.graph import Graph
from cliqueprune.solvers.programs import PROGRAMS, find_program
from cliqueprune.solvers.protocol import Answer, Request, Solver, Status, in_order

__all__ = ["SOLVERS", "Answer", "Request", "Status", "run_solver"]

SOLVERS = {
    "builtin": "builtin:solve",
    "cliquer": "outside.cliquer:solve",
    "momc": "outside.momc:solve",
    "igraph": "outside.igraph:solve",
    "fmc": "baselines.fmc:exact",
    "fmc-heuristic": "baselines.fmc:by_last_candidate",
    "fmc-degree": "baselines.fmc:by_largest_degree",
    "rmc-style": "baselines.rmc:solve",
}


def run_solver(which: str | Solver, graph: Graph, request: Request) -> Answer:
    """A solver's failure is the answer's status, never an exception."""
    solver, name = (_find(which), which.lower()) if isinstance(which, str) else (which, "")
    if name in PROGRAMS:
        if not (binary := find_program(name, request.binary)):
            wanted = request.binary or PROGRAMS[name][0]
            return Answer(Status.NOT_INSTALLED, detail=f"no program {wanted}")
        request = replace(request, binary=binary)
    if not graph.n_vertices:
        count = None if request.one else 0
        return Answer(
            Status.SOLVED, 0, 0, count, members=np.zeros(0, bool), seconds=0, cpu_seconds=0
        )
    if request.complement and name != "builtin":
        graph, request = graph.complement(), replace(request, complement=False)
    started, cpu_started = time.perf_counter(), time.process_time()
    try:
        answer = solver(graph, request)
    except MemoryError:
        answer = Answer(Status.TOO_LARGE, detail="out of memory")
    if answer.seconds is None:
        seconds, cpu_seconds = time.perf_counter() - started, time.process_time() - cpu_started
        answer = replace(answer, seconds=seconds, cpu_seconds=cpu_seconds)
    return answer if name == "builtin" else _checked(answer, graph, request)


@cache
def _find(name: str) -> Solver:
    if name.lower() not in SOLVERS:
        raise InputError(f"unknown solver {name!r}; choose one of {', '.join(SOLVERS)}")
    module, function = SOLVERS[name.lower()].split(":")
    return getattr(import_module(f"{__name__}.{module}"), function)


def _checked(answer: Answer, graph: Graph, request: Request) -> Answer:
    """Verifies and orders the cliques of a solver that returns them all at once."""
    cliques = in_order(answer.cliques)
    if not graph.are_cliques(cliques) or (cliques[1:] == cliques[:-1]).all(axis=1).any():
        return Answer(Status.CRASHED, detail="the solver returned a false or repeated clique")
    if answer.count == len(cliques):
        answer = replace(
            answer, members=np.bincount(cliques.ravel(), minlength=graph.n_vertices) > 0
        )
    count = answer.count if not request.one and request.wants_count(answer.count or 0) else None
    return replace(answer, cliques=request.hand_over(cliques), count=count)
