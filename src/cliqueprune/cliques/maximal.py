"""Counts and lists the cliques that no vertex extends."""

import reprlib
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Unpack

from cliqueprune.cliques.delivery import Delivery
from cliqueprune.cliques.solution import Cliques
from cliqueprune.cliques.through import Through
from cliqueprune.errors import InputError
from cliqueprune.formats import Keywords, load
from cliqueprune.graph import GraphLike
from cliqueprune.parallel import thread_count
from cliqueprune.solvers import Request, Status
from cliqueprune.solvers.builtin.maximal.search import list_maximal


@dataclass(frozen=True)
class MaximalCliques:
    count: int | None  # None if the search was stopped
    sizes: dict[int, int]  # how many of each size were met
    cliques: Cliques
    status: str
    seconds: dict[str, float]
    containing: list[Any]
    warnings: list[str]

    def __repr__(self) -> str:
        return (
            f"MaximalCliques(count={self.count}, sizes={reprlib.repr(self.sizes)}, "
            f"status={self.status!r}, cliques={reprlib.repr(self.cliques)}, "
            f"warnings={self.warnings})"
        )


def maximal_cliques(
    graph: GraphLike,
    *,
    min_size: int = 1,
    containing: Any = None,
    max_cliques: int | None = None,
    timeout: float | None = None,
    threads: int | None = None,
    sink: Callable[[Cliques], None] | None = None,
    progress: Callable[[float, str], None] | None = None,
    **reading: Unpack[Keywords],
) -> MaximalCliques:
    """All maximal cliques of at least `min_size` vertices, under the graph's own ids.

    `containing` keeps those through the given ids. Further keywords are those of `read_graph`.
    `max_cliques` limits the list, never the count. A `sink` gets the cliques in batches, and none
    are kept. A `timeout` or Ctrl-C returns those met so far, with that as the status.
    """
    if min(min_size, max_cliques or 0) < 0 or not (timeout or 0) >= 0:
        raise InputError("min_size, max_cliques and timeout cannot be negative")
    complement = reading.pop("complement", False)
    read = load(graph, threads, reading)
    started = time.monotonic()
    through = Through(read.graph, containing, complement)
    rest, given = read.graph.subgraph(through.candidates()), len(through.ids)
    delivery = Delivery(through.ids, sink)

    if given and not rest.n_vertices and given >= min_size:
        status, sizes, cliques = (
            Status.SOLVED,
            {0: 1},
            delivery.at_once([[*through.ids]][:max_cliques]),
        )
    else:
        status, sizes, cliques = list_maximal(
            rest.complement() if complement else rest,
            max(min_size - given, 1),
            Request(False, max_cliques, timeout, thread_count(threads), progress=progress),
            sink and (lambda cliques: delivery.send(through.added_to(cliques))),
        )
        cliques = through.added_to(cliques)
    if delivery.undelivered is not None:
        status, cliques = Status.INTERRUPTED, delivery.undelivered
    return MaximalCliques(
        count=sum(sizes.values()) if status == Status.SOLVED else None,
        sizes={size + given: count for size, count in sizes.items()},
        cliques=cliques,
        status=str(status),
        seconds={"solve": time.monotonic() - started},
        containing=through.ids,
        warnings=read.warnings,
    )
