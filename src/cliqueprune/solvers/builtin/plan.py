"""Prepares a search: a first clique, a first bound, and the order of the vertices."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers.builtin._search import Problem
from cliqueprune.structure.colouring import colours_around, greedy_colours, independent_set_colours
from cliqueprune.structure.cores import clique_and_core
from cliqueprune.structure.local_search import LocalSearch

EASY_NODES = 5_000  # a smaller tree is searched sooner than it is planned
DENSE, MAX_DENSE_VERTICES = 0.3, 5_000  # where an order by colours is worth trying
MOVES_PER_NODE = 0.3
ROUND_MOVES = (8_000, 24_000, 72_000, 200_000, 600_000, 600_000, 600_000, 600_000)


@dataclass(frozen=True)
class Plan:
    clique: np.ndarray
    upper_bound: int
    problem: Problem
    from_above: bool = False  # the bound may well be ω, so try it first


def plans(graph: Graph, known: np.ndarray | None, threads: int) -> Iterator[Plan]:
    """Ever better plans, for as long as planning pays. None depends on the clock or the threads."""
    clique, core = clique_and_core(graph.numbered(), 0 if known is None else len(known))
    if known is not None:
        clique = max(known, clique, key=len)
    by_cores = _problem(core, reorder=True)
    yield (plan := Plan(clique, int(by_cores.bounds.max()), by_cores))

    problems, search, spent = [by_cores], None, 0
    nodes = by_cores.estimate(len(clique))
    for moves in ROUND_MOVES:
        if len(plan.clique) == plan.upper_bound or nodes < max(EASY_NODES, spent / MOVES_PER_NODE):
            return
        search = search or LocalSearch(core, threads)
        anchors = min(core.n_vertices, int(moves**0.5 / 6))
        search.search(anchors, moves // anchors)
        if not spent and core.density > DENSE and core.n_vertices <= MAX_DENSE_VERTICES:
            order = np.argsort(independent_set_colours(core), kind="stable")
            problems.append(_problem(core.subgraph(order), reorder=False))
        if not spent or len(search.clique) > len(plan.clique):
            clique = max(plan.clique, core.ids[search.clique], key=len)
            estimates = [problem.estimate(len(clique)) for problem in problems]
            nodes = min(estimates)
            bound = min(int(problem.bounds.max()) for problem in problems)
            plan = Plan(clique, bound, problems[estimates.index(nodes)])
            import os
            if os.getenv("V"): print(len(clique), bound, estimates)
            if os.getenv("O"): plan = replace(plan, problem=problems[-int(os.getenv("O"))])
        spent += moves
        yield plan


def _problem(graph: Graph, reorder: bool) -> Problem:
    bounds = 1 + colours_around(graph, greedy_colours(graph), earlier_only=True)
    return Problem(graph, bounds, reorder)
