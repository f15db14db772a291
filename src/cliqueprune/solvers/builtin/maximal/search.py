"""Reduces a graph for the least size, and runs the pass over what is left."""

from collections.abc import Callable
from typing import NamedTuple

from cliqueprune.graph import Graph
from cliqueprune.parallel import check_deadline
from cliqueprune.solvers.builtin.engine.running import run_pass
from cliqueprune.solvers.builtin.maximal._maximal import MaximalPass
from cliqueprune.solvers.builtin.maximal.listing import Cliques, RaggedListing
from cliqueprune.solvers.protocol import Request, Status
from cliqueprune.structure._cores import peel
from cliqueprune.structure.colouring import colours_around, greedy_colours


class Census(NamedTuple):
    status: Status
    sizes: dict[int, int]  # how many of each size were met
    cliques: Cliques  # that no sink has taken


def list_maximal(
    graph: Graph, least: int, request: Request, sink: Callable[[Cliques], None] | None
) -> Census:
    """The cliques come under the graph's ids, each in the order of its vertices."""
    deadline, search, status = request.deadline(), None, Status.SOLVED
    listing = RaggedListing(graph.ids, request.max_cliques, sink)
    try:
        core = _core(graph.numbered(), least)
        check_deadline(deadline)
        if core.n_vertices:
            search = _pass(core, least, listing.wanted, request.threads)

            def report() -> None:
                request.report(search.roots_begun / core.n_vertices, "maximal cliques")

            run_pass(search, request.threads, deadline, listing.add, report)
    except TimeoutError:
        status = Status.TIMEOUT
    except KeyboardInterrupt:
        status = Status.INTERRUPTED
    try:
        listing.finish()
    except KeyboardInterrupt:
        status = Status.INTERRUPTED
    return Census(status, search.sizes() if search else {}, listing.kept)


def _core(graph: Graph, least: int) -> Graph:
    """In degeneracy order. What extends a clique of `least` vertices is in such a clique too."""
    graph = graph.subgraph(graph.degrees >= least - 1)
    order, cores = peel(graph)
    return graph.subgraph(order[cores[order] >= least - 1][::-1])


def _pass(core: Graph, least: int, wanted: int, threads: int) -> MaximalPass:
    bounds = 1 + colours_around(core, greedy_colours(core), threads, earlier_only=True)
    return MaximalPass(core, bounds, core.ids, least, wanted * (int(bounds.max()) + 1))
