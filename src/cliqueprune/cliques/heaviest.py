"""Lists the cliques of maximum vertex weight."""

import time

import numpy as np

from cliqueprune.cliques.delivery import Delivery
from cliqueprune.cliques.question import Question
from cliqueprune.cliques.solution import Solution
from cliqueprune.cliques.through import Through
from cliqueprune.errors import InputError
from cliqueprune.formats.weights import LARGEST, Weights
from cliqueprune.graph import Graph
from cliqueprune.solvers import Answer, Status
from cliqueprune.solvers.builtin.weighted.route import solve_weighted
from cliqueprune.solvers.protocol import TooHeavy


def heaviest_cliques(
    graph: Graph,
    weights: Weights,
    through: Through,
    question: Question,
    delivery: Delivery,
) -> Solution:
    started, candidates = time.monotonic(), through.candidates()
    weightless = np.count_nonzero(candidates & (weights.units == 0))
    candidates &= weights.units > 0
    rest = graph.subgraph(candidates)

    if rest.n_vertices:
        request = question.request(sink=delivery.sink_for(rest.ids))
        try:
            answer = solve_weighted(rest, weights.units[candidates], request)
        except TooHeavy as error:
            raise _too_heavy(rest.ids[error.vertex]) from None
        cliques = delivery.named(rest.ids, answer.cliques)
    else:
        count = None if question.one else int(bool(through.ids))
        answer = Answer(Status.SOLVED, count=count, weight=0, weight_bound=0)
        cliques = delivery.given_alone(question.max_cliques)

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
