"""The front door: checks a question about maximum cliques, and takes it to its search."""

from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any, Unpack

from cliqueprune.cliques.largest import largest_cliques
from cliqueprune.cliques.solution import Cliques, Solution
from cliqueprune.cliques.through import Through
from cliqueprune.errors import InputError
from cliqueprune.formats import Keywords, load
from cliqueprune.formats.weights import own_weights, vertex_weights
from cliqueprune.graph import Graph, GraphLike
from cliqueprune.parallel import thread_count
from cliqueprune.solvers import Request
from cliqueprune.solvers.checkpoint import open_checkpoint
from cliqueprune.storage import PathLike

if TYPE_CHECKING:
    from cliqueprune.learning.model import Model


def maximum_cliques(
    graph: GraphLike,
    *,
    solver: str = "builtin",
    prune: "Model | PathLike | bool | None" = None,
    risk: float | None = None,
    verify: bool = False,
    one: bool = False,
    first: int | None = None,
    weighted: bool = False,
    weights: Any = None,
    containing: Any = None,
    max_cliques: int | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    binary: str | None = None,
    checkpoint: PathLike | None = None,
    executor: Executor | None = None,
    sink: Callable[[Cliques], None] | None = None,
    progress: Callable[[float, str], None] | None = None,
    **reading: Unpack[Keywords],
) -> Solution:
    """All maximum cliques, under the graph's own ids.

    `prune` is "safe", a model, its name or its file, or True for the default model; `verify` then
    searches the whole graph too. Further keywords are those of `read_graph`.
    `complement=True` gives the maximum independent sets. `first` stops after so many cliques.
    `weighted` gives the heaviest cliques by the graph's own vertex weights; `weights` by an
    attribute's name, a table's path, a mapping or Series by id, or an array in the ids' order.
    `containing` keeps to the cliques through the given ids.
    `checkpoint` is a folder that keeps the finished parts of the search, and from which the same
    call goes on. An `executor` runs the parts.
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
    own = own_weights(weighted, weights)
    if own is not None and (solver.lower() != "builtin" or prune not in (None, "safe")):
        who = "a model" if solver.lower() == "builtin" else f"the solver {solver}"
        raise InputError(f"{who} cannot honour weights: it knows only the size of cliques")
    if (checkpoint or executor) and (own is not None or solver.lower() != "builtin"):
        raise InputError("a checkpoint and a cluster need the built-in solver, without weights")
    read = load(graph, threads, reading, own)
    request = Request(
        one,
        max_cliques,
        timeout,
        thread_count(threads),
        binary=binary,
        progress=progress,
        complement=complement,
        first=first,
        executor=executor,
    )
    through = Through(read.graph, containing, complement)
    search = partial(largest_cliques, solver=solver, prune=prune, risk=risk, verify=verify)
    if own is not None:  # that search applies its own safe rules
        from cliqueprune.cliques.heaviest import heaviest_cliques

        given = read.weights if own else weights
        found = heaviest_cliques(
            read.graph,
            vertex_weights(read.graph.ids, given, reading.get("encoding")),
            through,
            request,
            sink,
        )
    else:
        options: dict[str, Any] = {
            "one": one,
            "first": first,
            "complement": complement,
            "prune": bool(prune),
        }
        options |= {"containing": sorted(map(str, through.ids))}
        with open_checkpoint(checkpoint, read.graph, options) as kept:
            found = _through(read.graph, through, search, replace(request, checkpoint=kept), sink)
    return replace(found, containing=through.ids, warnings=read.warnings + found.warnings)


def _through(
    graph: Graph,
    through: Through,
    search: Callable[..., Solution],
    request: Request,
    sink: Callable[[Cliques], None] | None,
) -> Solution:
    if not through.ids:
        return search(graph, request, sink)
    rest = graph.subgraph(through.candidates())
    found = search(rest, request, sink and (lambda cliques: sink(through.added_to(cliques))))
    return _completed(found, through, request, sink)


def _completed(
    rest: Solution, through: Through, request: Request, sink: Callable[[Cliques], None] | None
) -> Solution:
    """From the cliques of the common neighbours to those through the given vertices."""

    def enlarged(size: int | None) -> int | None:
        return None if size is None else size + len(through.ids)

    whole = replace(rest, omega=enlarged(rest.omega), upper_bound=enlarged(rest.upper_bound))
    if rest.omega == 0:
        count = None if request.one else 1
        return replace(whole, count=count, cliques=through.alone(request.max_cliques, sink))
    return replace(whole, cliques=through.added_to(rest.cliques))
