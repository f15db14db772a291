"""The front door: takes a question about maximum cliques to its search."""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Unpack

from cliqueprune.cliques.delivery import Delivery
from cliqueprune.cliques.largest import largest_cliques
from cliqueprune.cliques.question import Question, weights_to_read
from cliqueprune.cliques.solution import Cliques, Solution
from cliqueprune.cliques.through import Through
from cliqueprune.formats import Keywords, Reading, load
from cliqueprune.graph import GraphLike
from cliqueprune.solvers import Status
from cliqueprune.storage import PathLike

if TYPE_CHECKING:
    from concurrent.futures import Executor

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
    executor: "Executor | None" = None,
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
    If Ctrl-C meets the sink at work, that batch is returned too.
    """
    if isinstance(prune, bool):
        prune = "default" if prune else None
    question = Question(
        solver=solver,
        prune=prune,
        risk=risk,
        verify=verify,
        one=one,
        first=first,
        weighted=weighted,
        weights=weights,
        containing=containing,
        max_cliques=max_cliques,
        timeout=timeout,
        threads=threads,
        binary=binary,
        checkpoint=checkpoint,
        executor=executor,
        sink=sink and (lambda batch: sink(batch.lists())),
        progress=progress,
        complement=reading.pop("complement", False),
        encoding=reading.get("encoding"),
    )
    read = load(graph, threads, reading, weights_to_read(weighted, weights), question.complement)
    found = solution_of(question, read)
    return replace(found, warnings=read.warnings + found.warnings) if read.warnings else found


def solution_of(question: Question, read: Reading) -> Solution:
    """Its warnings are those of the search alone."""
    through = Through(read.graph, question.containing, question.complement)
    delivery = Delivery(through.ids, question.sink)
    if question.has_weights:  # that search applies its own safe rules
        from cliqueprune.cliques.heaviest import heaviest_cliques
        from cliqueprune.formats.weights import vertex_weights

        weights = vertex_weights(read.graph.ids, read.weights, question.encoding)
        found = heaviest_cliques(read.graph, weights, through, question, delivery)
    else:
        found = largest_cliques(read.graph, through, question, delivery)
    if delivery.undelivered is not None:
        stopped = str(Status.INTERRUPTED)
        found = replace(
            found, status=stopped, count=None, exact=False, cliques=delivery.undelivered
        )
    return replace(found, containing=through.ids)
