"""Lists the cliques of maximum vertex weight."""

import math
import time

import numpy as np

from cliqueprune.cliques.delivery import Delivery
from cliqueprune.cliques.question import Question
from cliqueprune.cliques.rounding import ExactSearch
from cliqueprune.cliques.solution import Solution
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
            answer = _solve(rest, weights.units[candidates], request)
        except TooHeavy as error:
            raise _too_heavy(rest.ids[error.vertex]) from None
        cliques = delivery.named(rest.ids, answer.cliques)
    else:
        count = None if question.one else int(bool(through.ids))
        answer = Answer(Status.SOLVED, count=count, weight=0, weight_bound=0)
        cliques = delivery.given_alone(question.max_cliques)

    given = sum(weights.units[through.vertices].tolist())
    if weights.denominator is None and given + answer.weight > LARGEST:
        raise _too_heavy(through.ids[0])
    try:
        weight, bound = (weights.value(given + w) for w in (answer.weight, answer.weight_bound))
    except OverflowError:
        raise InputError("a sum of weights exceeds the largest float") from None
    if weight == bound and answer.weight < answer.weight_bound:  # equal figures mean a proof
        bound = math.nextafter(bound, math.inf)
    notes = [answer.detail]
    if weightless:
        notes.insert(0, f"{weightless:,} of the vertices weigh 0, and are left out of the cliques")
    elif graph.n_vertices and not (rest.n_vertices or through.ids):
        notes.append("every weight is negative, so the empty set is the heaviest")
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
        warnings=[*weights.warnings, *filter(None, notes)],
        weight=weight,
        weight_bound=bound,
    )


def _solve(graph: Graph, units: np.ndarray, request: Request) -> Answer:
    if units.dtype == object:
        return ExactSearch(graph, units, request).finish()
    return solve_weighted(graph, units.astype(np.uint64), request)


def _too_heavy(vertex: object) -> InputError:
    return InputError(f"with vertex {vertex}, a sum of weights exceeds the limit of {LARGEST:,}")
