"""The heaviest cliques for weights of any length, from a solver whose sums have 63 bits.

Searches with rounded weights show which vertices are in every clique that comes close to the
best, and which are in none. The true weights then decide among the few that remain.
"""

import time
from dataclasses import replace
from itertools import islice
from math import gcd, inf

import numpy as np

from cliqueprune.cliques.states import heaviest_by_states
from cliqueprune.graph import Graph
from cliqueprune.parallel import check_deadline
from cliqueprune.solvers import Answer, Request, Status
from cliqueprune.solvers.builtin.engine.listing import Listing, as_row
from cliqueprune.solvers.builtin.weighted.route import solve_weighted

FITTING_SUM, ROUNDED_SUM = 2**62, 2**52
QUICK_ROUNDS, LISTED_VERTICES = 6, 2**20  # so many rounds seek one clique, and later ones many
BATCH_VERTICES = 2**16
UNSETTLED = (
    "too many cliques come so close to the heaviest that rounding could change the answer; "
    "give the weights fewer digits"
)


class Stopped(Exception):
    """Holds the status, and its detail."""


class ExactSearch:
    """`weights` are Python's positive integers. The answer is as from `solve_weighted`."""

    def __init__(self, graph: Graph, weights: np.ndarray, request: Request) -> None:
        self._rest, self._weights, self._request = graph.numbered(), weights, request
        self._deadline, self._has_listed = request.deadline(), False  # by the solver
        self._listing, self._width = Listing(request), 0
        self._settled = self._rest.ids[:0]  # in every heaviest clique; `_rest` can join them
        self._best, self._bound = self._rest.ids[[weights.argmax()]], weights.sum()

    def finish(self) -> Answer:
        earlier_sum = inf
        try:
            while self._rest.n_vertices:
                weights = self._weights[self._rest.ids]
                if weights.sum() // (unit := gcd(*weights)) < FITTING_SUM:
                    return self._by_the_solver(weights // unit, unit)
                if 2 * weights.sum() > earlier_sum:  # the rounding would hardly be finer
                    break
                earlier_sum = weights.sum()
                self._narrow(weights)
            return self._by_states()
        except Stopped as stop:
            return self._best_so_far(*stop.args)
        except TimeoutError:
            return self._best_so_far(Status.TIMEOUT)
        except KeyboardInterrupt:
            return self._best_so_far(Status.INTERRUPTED)

    def _narrow(self, weights: np.ndarray) -> None:
        """A clique gains a bonus, greater than all errors of rounding together, for each vertex
        that no clique met has and for each that it lacks though all have it. If the heaviest one
        still gains none, neither does any that is truly heaviest."""
        rest, bonus, unit = self._rest, len(weights), weights.sum() // ROUNDED_SUM
        rounded = (-(-weights // unit)).astype(np.int64)  # upwards, so that bounds hold
        in_all, in_some = rounded > bonus, rounded <= bonus
        tilt, rounds, request = np.zeros_like(rounded), 0, Request(one=True)
        while True:
            answer = self._solve(rounded + tilt, request)
            if not rounds:
                self._offer_bound(int(answer.weight_bound) * unit)
            self._offer(self._whole(answer.cliques[:1]))
            if answer.status != Status.SOLVED:
                raise Stopped(answer.status, answer.detail)
            met = np.bincount(answer.cliques.ravel(), minlength=len(rounded))[: len(rounded)]
            in_all, in_some = in_all & (met == len(answer.cliques)), in_some | (met > 0)
            before, tilt = tilt, bonus * (1 - in_some - in_all.astype(np.int64))
            if rounds and np.array_equal(before, tilt):
                break
            if (rounds := rounds + 1) > QUICK_ROUNDS:
                request = Request(first=LISTED_VERTICES // answer.cliques.shape[1] + 1)
        links = np.bincount(rest.indices[np.repeat(in_all, rest.degrees)], minlength=len(rounded))
        can_join = links == (0 if self._request.complement else np.count_nonzero(in_all))
        self._settled = np.append(self._settled, rest.ids[in_all])
        self._rest = rest.subgraph(in_some & ~in_all & can_join)

    def _by_the_solver(self, weights: np.ndarray, unit: int) -> Answer:
        def sink(rows: np.ndarray) -> None:
            if self._offer(rows := self._whole(rows)) and self._request.sink:
                self._has_listed = True
                self._request.sink(rows)

        answer = self._solve(weights, replace(self._request, sink=self._request.sink and sink))
        weight = self._weights[self._settled].sum() + int(answer.weight) * unit
        self._offer_bound(int(answer.weight_bound) * unit)
        if weight < self._weights[self._best].sum():
            raise Stopped(answer.status, answer.detail)
        cliques = self._whole(answer.cliques)
        return replace(answer, cliques=cliques, weight=weight, weight_bound=self._bound)

    def _by_states(self) -> Answer:
        request, rest = self._request, self._rest
        found = heaviest_by_states(
            rest, self._weights[rest.ids], request.complement, self._deadline
        )
        if found is None:
            raise Stopped(Status.SOLVED, UNSETTLED)
        self._offer_bound(found.weight)
        self._width = width = len(self._settled) + found.size
        self._listing.expect(width, number := 1 if request.one else found.number, is_all=True)
        rows = islice(found.rows(rest.n_vertices), min(number, self._listing.wanted))
        while batch := list(islice(rows, BATCH_VERTICES // width + 1)):
            self._offer(cliques := self._whole(np.array(batch, np.int32)))
            self._listing.add(cliques)
            check_deadline(self._deadline)
        return Answer(
            Status.SOLVED,
            count=number if request.wants_count(number) and not request.one else None,
            cliques=self._listing.finish(width),
            weight=self._bound,
            weight_bound=self._bound,
        )

    def _best_so_far(self, status: Status, detail: str = "") -> Answer:
        weight = self._weights[self._best].sum()
        rows = as_row(self._best, self._width, len(self._weights))
        rows = rows[:0] if self._has_listed else self._listing.give_up(rows)
        return Answer(status, cliques=rows, detail=detail, weight=weight, weight_bound=self._bound)

    def _solve(self, weights: np.ndarray, wanted: Request) -> Answer:
        request = replace(
            self._request,
            one=wanted.one,
            first=wanted.first,
            max_cliques=wanted.max_cliques,
            sink=wanted.sink,
        )
        if request.timeout is not None:
            request = replace(request, timeout=max(0, self._deadline - time.monotonic()))
        return solve_weighted(self._rest, weights.astype(np.uint64), request)

    def _whole(self, rows: np.ndarray) -> np.ndarray:
        """Cliques of the rest, with the settled vertices added."""
        positions = np.append(self._rest.ids, np.int32(len(self._weights)))[rows]
        if not len(self._settled):
            return positions
        return np.sort(np.hstack([np.tile(self._settled, (len(rows), 1)), positions]), axis=1)

    def _offer(self, rows: np.ndarray) -> bool:
        """Whether they are as heavy as any clique met."""
        clique = rows[:1][rows[:1] < len(self._weights)]
        if is_best := self._weights[clique].sum() >= self._weights[self._best].sum():
            self._best = clique
        return is_best

    def _offer_bound(self, of_the_rest: int) -> None:
        self._bound = min(self._bound, self._weights[self._settled].sum() + of_the_rest)
