"""Takes a question to the side of the graph with fewer edges, and answers it even if stopped."""

from dataclasses import replace
from typing import TYPE_CHECKING

from cliqueprune.graph import Graph
from cliqueprune.solvers.builtin.cliques.small import solve_small
from cliqueprune.solvers.protocol import Answer, Request, Status

if TYPE_CHECKING:  # each search is imported when a graph needs it, as that takes longer than most
    from cliqueprune.solvers.builtin.cliques.solver import Search
    from cliqueprune.solvers.builtin.independent.answer import IndependentSets


def solve(graph: Graph, request: Request) -> Answer:
    if answer := solve_small(graph, request):
        return answer
    from cliqueprune.solvers.builtin.cliques.solver import Search
    from cliqueprune.solvers.builtin.parts.search import search_for

    deadline, n = request.deadline(), graph.n_vertices
    search: Search | IndependentSets
    if request.complement and graph.density <= 0.5:
        search = _sets(graph.numbered(), n, request, deadline)
    else:
        search = search_for(graph.complement() if request.complement else graph, request, deadline)
    try:
        if isinstance(search, Search):
            search = _reduced_complement(search) or search
        elif not search.reduce():
            search = search_for(graph.complement(), request, deadline)
        return search.finish()
    except TimeoutError:
        return search.best_so_far(Status.TIMEOUT)
    except KeyboardInterrupt:
        return search.best_so_far(Status.INTERRUPTED)


def _reduced_complement(search: "Search") -> "IndependentSets | None":
    """Where the core lacks fewer edges than it has, and the rules get a grip on those."""
    core = search.plan.core
    if core.density <= 0.5 or (search.request.one and search.is_proven):
        return None
    request = replace(search.request, known=search.clique)
    sets = _sets(core.complement(), search.graph.n_vertices, request, search.deadline)
    return sets if sets.reduce() else None


def _sets(conflicts: Graph, n: int, request: Request, deadline: float) -> "IndependentSets":
    from cliqueprune.solvers.builtin.independent.answer import IndependentSets

    return IndependentSets(conflicts, n, request, deadline)
