"""Times a solver under a study's limits."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from cliqueprune import __version__
from cliqueprune.graph import Graph
from cliqueprune.solvers import Answer, Request, Status, run_solver
from cliqueprune.solvers.outside.child import solve_in_child
from cliqueprune.storage import Row
from cliqueprune.study.experiments.journal import digest_of, place_of, remembered
from cliqueprune.study.methods.references import resolve

Run = Callable[[Graph, Request], Answer]


@dataclass(frozen=True)
class Timing:
    seconds: float
    repeats: int
    memory_mb: int
    alone: bool  # nothing runs beside it
    journal: str

    def runs(
        self, name: str, graph: Graph, run: Run, version: str | None = __version__, **asked: Any
    ) -> list[Row]:
        """One row for each repeat. A run that fails is not tried again, and none is made twice."""
        request = Request(timeout=self.seconds, memory=self.memory_mb << 20, **asked)
        key = name, digest_of(graph), request.one, float(self.seconds), self.memory_mb, self.alone
        rows = []
        for repeat in range(self.repeats):
            place = place_of(self.journal, *key, repeat)
            row = remembered(place, lambda: self._row(run(graph, request)), version)
            rows.append({"repeat": repeat} | row)
            if row["status"] != Status.SOLVED:
                break
        return rows

    def _row(self, answer: Answer) -> Row:
        if answer.status == Status.INTERRUPTED:
            raise KeyboardInterrupt
        solved = answer.status == Status.SOLVED
        return {
            "status": answer.status,
            "size": answer.size,
            "count": answer.count,
            "seconds": answer.seconds if solved else None,
            "cpu_seconds": answer.cpu_seconds if solved else None,
            "limit_seconds": self.seconds,
            "alone": self.alone,
            "detail": answer.detail,
        }


def runner_of(solver: str, program: Mapping[str, Any]) -> Run:
    """One of the package's solvers, or the user's that `program` refers to."""

    def own(graph: Graph, request: Request) -> Answer:
        return solve_in_child(
            lambda: partial(resolve(program["reference"]), graph), request, traced=True
        )

    return partial(run_solver, own if program.get("reference") else solver)
