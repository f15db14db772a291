"""The largest cliques, after pruning if asked, and what is proven of them."""

import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from cliqueprune.cliques.batch import Batch
from cliqueprune.cliques.delivery import Delivery
from cliqueprune.cliques.question import Question
from cliqueprune.cliques.solution import Cliques, Solution
from cliqueprune.cliques.through import Through
from cliqueprune.graph import Graph
from cliqueprune.solvers import Answer, Request, Status, run_solver
from cliqueprune.solvers.protocol import in_order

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
    with ExitStack() as stack:
        kept = None
        if question.checkpoint is not None:
            from cliqueprune.solvers.checkpoint import open_checkpoint

            kept = stack.enter_context(open_checkpoint(question.checkpoint, graph, options))
        found = _Search(rest, question, question.request(checkpoint=kept), delivery).solution()
    if not through.ids:
        return found

    def enlarged(size: int | None) -> int | None:
        return None if size is None else size + len(through.ids)

    if found.omega == 0:
        count = None if question.one else 1
        found = replace(found, count=count, cliques=delivery.given_alone(question.max_cliques))
    return replace(found, omega=enlarged(found.omega), upper_bound=enlarged(found.upper_bound))


class _Search:
    """Prunes, solves and verifies. After Ctrl-C in any of them, the best cliques met remain."""

    def __init__(
        self, graph: Graph, question: Question, request: Request, delivery: Delivery
    ) -> None:
        self._graph, self._question, self._delivery = graph, question, delivery
        self._request, self._deadline = request, request.deadline()
        self._seconds = {"prune": 0.0, "solve": 0.0}
        self._pruned: Pruned | None = None
        self._lost: dict[str, int | None] | None = None
        self._met = np.empty((0, 0), np.int32)  # the best cliques before the last search
        self._is_proven = True  # what the last search proves holds for the whole graph

    def solution(self) -> Solution:
        try:
            answer, ids = self._answer()
            cliques = self._delivery.named(ids, answer.cliques)
        except KeyboardInterrupt:
            answer, cliques = self._interrupted()
        pruned = self._pruned
        return Solution(
            omega=answer.size,
            count=answer.count,
            exact=self._is_proven and answer.count is not None,
            upper_bound=answer.upper_bound if self._is_proven else None,
            status=str(answer.status),
            cliques=cliques,
            seconds=self._seconds,
            pruning=pruning_summary(self._graph, pruned) if pruned else None,
            lost=self._lost,
            warnings=[*(pruned.warnings if pruned else []), *filter(None, [answer.detail])],
        )

    def _answer(self) -> tuple[Answer, np.ndarray]:
        """With the ids of the graph that was searched last."""
        question, solver = self._question, self._question.solver
        if question.prune is not None:
            self._prune()
        graph, pruned = self._graph, self._pruned
        if not pruned:
            return self._solve(solver, graph, graph.ids, known=self._known), graph.ids

        part, self._is_proven, known = pruned.graph, pruned.lossless, None
        ids = graph.ids[part.ids]
        if pruned.clique is not None and len(pruned.clique):
            known = np.searchsorted(part.ids, pruned.clique).astype(np.int32)
        if not question.verify:
            answer = self._solve(solver, part, ids, known=known)
            if answer.status == Status.INTERRUPTED and answer.size is None:
                raise KeyboardInterrupt  # an outside solver takes its cliques with it
            return answer, ids

        def sink(rows: np.ndarray) -> None:
            self._meet(part.ids[rows])

        trial = self._solve(solver, part, ids, known=known, max_cliques=1, sink=sink)
        if trial.status == Status.INTERRUPTED:
            raise KeyboardInterrupt
        if trial.status not in (Status.SOLVED, Status.TIMEOUT):
            return trial, ids
        self._is_proven = True
        answer = self._solve("builtin", graph, graph.ids, known=self._known)
        self._lost = _loss(trial, answer)
        return answer, graph.ids

    def _prune(self) -> None:
        from cliqueprune.pruning.prune import prune_positions  # plain solving starts sooner without

        question, request = self._question, self._request
        if request.complement:  # pruning looks at the edges themselves
            self._graph, self._request = (
                self._graph.complement(),
                replace(request, complement=False),
            )
        # After a time-out, the solver still finds a first clique and a bound.
        with self._timing("prune"), suppress(TimeoutError):
            self._pruned = prune_positions(
                self._graph,
                question.prune or "",
                question.risk,
                request.threads,
                self._deadline,
                only_if_faster=question.is_builtin and not question.verify,
                meet=self._meet,
            )

    def _solve(self, solver: str, graph: Graph, ids: np.ndarray, **changes: Any) -> Answer:
        if self._request.timeout is not None:
            changes["timeout"] = max(0, self._deadline - time.monotonic())
        changes.setdefault("sink", self._delivery.sink_for(ids))
        with self._timing("solve"):
            return run_solver(solver, graph, replace(self._request, **changes))

    def _interrupted(self) -> tuple[Answer, Cliques]:
        """A search with no time gives a first clique and a bound."""
        request, graph, self._is_proven = self._request, self._graph, True
        hasty = Request(True, timeout=0, known=self._known, complement=request.complement)
        first = run_solver("builtin", graph, hasty)
        answer = Answer(Status.INTERRUPTED, upper_bound=first.upper_bound)
        if listed := self._delivery.latest:
            return replace(answer, size=listed.rows.shape[1]), []
        if first.cliques.shape[1] > self._met.shape[1]:
            self._meet(first.cliques)
        rows = request.hand_over(in_order(self._met))
        cliques = self._delivery.at_once(Batch(self._delivery.given, graph.ids, rows))
        return replace(answer, size=self._met.shape[1]), cliques

    def _meet(self, cliques: np.ndarray) -> None:
        if cliques.size and cliques.shape[::-1] > self._met.shape[::-1]:
            self._met = cliques

    @property
    def _known(self) -> np.ndarray | None:
        return self._met[0].astype(np.int32) if len(self._met) else None

    @contextmanager
    def _timing(self, step: str) -> Iterator[None]:
        started = time.monotonic()
        try:
            yield
        finally:
            self._seconds[step] += time.monotonic() - started


def pruning_summary(graph: Graph, pruned: "Pruned") -> dict[str, Any]:
    return {
        "vertices_before": graph.n_vertices,
        "vertices_after": pruned.graph.n_vertices,
        "edges_before": graph.n_edges,
        "edges_after": pruned.graph.n_edges,
        "lossless": pruned.lossless,
        "risk": pruned.risk,
    }


def _loss(pruned: Answer, whole: Answer) -> dict[str, int | None] | None:
    if not pruned.status == whole.status == Status.SOLVED:
        return None
    shortfall = (whole.size or 0) - (pruned.size or 0)
    kept = 0 if shortfall else pruned.count
    return {
        "omega": shortfall,
        "cliques": None if whole.count is None or kept is None else whole.count - kept,
    }
