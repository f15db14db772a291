"""Lists the cliques of maximum vertex weight."""

import time
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from cliqueprune.cliques.solution import Cliques, Solution
from cliqueprune.cliques.through import Through
from cliqueprune.errors import InputError
from cliqueprune.formats.weights import LARGEST, Weights
from cliqueprune.graph import Graph
from cliqueprune.solvers import Answer, Request, Status
from cliqueprune.solvers.builtin.weighted.route import solve_weighted
from cliqueprune.solvers.protocol import TooHeavy


def heaviest_cliques(
    graph: Graph,
    weights: Weights,
    through: Through,
    request: Request,
    sink: Callable[[Cliques], None] | None,
) -> Solution:
    started, candidates = time.monotonic(), through.candidates()
    weightless = np.count_nonzero(candidates & (weights.units == 0))
    candidates &= weights.units > 0
    rest = graph.subgraph(candidates)

    def named(rows: np.ndarray) -> Cliques:
        sizes = np.count_nonzero(rows < rest.n_vertices, axis=1).tolist()
        names = rest.ids.take(rows[:, : max(sizes, default=0)], mode="clip").tolist()
        return through.added_to([row[:size] for row, size in zip(names, sizes, strict=True)])

    if rest.n_vertices:
        request = replace(request, sink=sink and (lambda rows: sink(named(rows))))
        try:
            answer = solve_weighted(rest, weights.units[candidates], request)
        except TooHeavy as error:
            raise _too_heavy(rest.ids[error.vertex]) from None
        cliques = named(answer.cliques)
    else:
        count = None if request.one else int(bool(through.ids))
        answer = Answer(Status.SOLVED, count=count, weight=0, weight_bound=0)
        cliques = through.alone(request.max_cliques, sink)

    given = sum(weights.units[through.vertices].tolist())
    if given + answer.weight > LARGEST:
        raise _too_heavy(through.ids[0])
    zeros = f"{weightless:,} of the vertices weigh 0, and are left out of the cliques"
    return Solution(
        omega=None,
        count=answer.count,
        exact=answer.count is not None,
        upper_bound=None,
        status=str(answer.status),
        cliques=cliques,
        seconds={"prune": 0.0, "solve": time.monotonic() - started},
        pruning=None,
        lost=None,
        warnings=[*weights.warnings, *filter(None, [zeros * bool(weightless), answer.detail])],
        weight=weights.value(given + answer.weight),
        weight_bound=weights.value(given + answer.weight_bound),
    )


def _too_heavy(vertex: object) -> InputError:
    return InputError(f"with vertex {vertex}, a sum of weights exceeds the limit of {LARGEST:,}")
