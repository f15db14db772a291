"""The heaviest independent sets of a sparse graph, as the product of its parts' sets."""

from dataclasses import replace
from math import prod

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.parallel import check_deadline
from cliqueprune.solvers.builtin.engine.listing import Listing
from cliqueprune.solvers.builtin.independent._sets import Counter
from cliqueprune.solvers.builtin.independent.every import BATCH_VERTICES
from cliqueprune.solvers.builtin.independent.one import TABLE_ENTRIES
from cliqueprune.solvers.builtin.weighted.search import HeaviestCliques, total
from cliqueprune.solvers.protocol import Answer, Request, Status
from cliqueprune.structure.colouring import greedy_colours

# Beyond this, a sparse part's complement would only fill the memory.
MAX_SPARSE_VERTICES, SPARSE = 5_000, 0.2


class HeaviestSets:
    """The sum of all weights must be below 2**63."""

    def __init__(
        self, conflicts: Graph, weights: np.ndarray, request: Request, deadline: float
    ) -> None:
        self._conflicts, self._weights = conflicts, weights
        self._request, self._deadline = request, deadline
        self._listing, self._width = Listing(request), 0
        self._settled, self._parts = conflicts.ids[:0], [conflicts]
        self._searches: dict[Graph, HeaviestCliques] = {}

    def reduce(self) -> bool:
        """False if that leaves just what the clique search would have started from."""
        n, weights = len(self._weights), self._weights.view(np.int64)
        self._counter = counter = Counter(
            self._conflicts, self._deadline, TABLE_ENTRIES, None, weights
        )
        self._settled, self._parts = counter.sets(counter.settled, 0, 1)[0], counter.parts
        return not any(part.n_vertices == n and _is_in_reach(part) for part in self._parts)

    def finish(self) -> Answer:
        request, counter, listing = self._request, self._counter, self._listing
        asked = replace(request, sink=None, max_cliques=listing.wanted)
        answers = []
        for part in self._parts:
            if not _is_in_reach(part):
                return self._out_of_reach(part)
            search = HeaviestCliques(part.complement(), self._weights, asked, self._deadline)
            self._searches[part] = search
            answers.append(search.finish())
        factors = [answer.cliques for answer in answers]
        count = prod([counter.count(counter.settled), *(answer.count or 0 for answer in answers)])

        own = counter.at_least(counter.settled)
        own_width = int(np.count_nonzero(counter.members(counter.settled)))
        self._width = own_width + sum(sets.shape[1] for sets in factors)
        listed = 1 if request.one else own * prod(map(len, factors))
        listing.expect(self._width, listed, is_all=False)
        listed, batch = min(listed, listing.wanted), BATCH_VERTICES // self._width + 1
        for start in range(0, listed, batch):
            check_deadline(self._deadline)
            ranks, columns = np.arange(start, min(start + batch, listed)), []
            for sets in factors:
                ranks, places = np.divmod(ranks, len(sets))
                columns.append(sets[places])
            settled = counter.sets(counter.settled, ranks[0], ranks[-1] + 1, own_width)
            listing.add(np.hstack([settled[ranks - ranks[0]], *columns]))

        weight = total(self._weights[self._settled]) + sum(answer.weight for answer in answers)
        is_counted = count and not request.one and request.wants_count(count)
        return Answer(
            Status.SOLVED,
            count=count if is_counted else None,
            cliques=listing.finish(self._width),
            weight=weight,
            weight_bound=weight,
        )

    def best_so_far(self, status: Status) -> Answer:
        pieces, bound = [self._settled], total(self._weights[self._settled])
        for part in self._parts:
            weights, search = self._weights[part.ids], self._searches.get(part)
            order = np.argsort(-(weights / (part.degrees + 1)), kind="stable")
            greedy = part.ids[greedy_colours(part, order) == 0]
            is_better = search and search.weight > total(self._weights[greedy])
            pieces.append(search.clique if search and is_better else greedy)
            bound += search.bound if search else total(weights)
        best = np.concatenate(pieces)
        filled = np.pad(
            best, (0, max(0, self._width - len(best))), constant_values=len(self._weights)
        )
        cliques = self._listing.give_up(filled[None])
        return Answer(
            status, cliques=cliques, weight=total(self._weights[best]), weight_bound=bound
        )

    def _out_of_reach(self, part: Graph) -> Answer:
        """No time limit would do, so an answer that was given one need not wait for it."""
        detail = f"a sparse part of {part.n_vertices:,} vertices is beyond the search with weights"
        if self._request.timeout is not None:
            return replace(self.best_so_far(Status.TIMEOUT), detail=detail)
        detail += "; --timeout gives a heavy set and a bound"
        return replace(self.best_so_far(Status.TOO_LARGE), detail=detail)


def _is_in_reach(part: Graph) -> bool:
    return part.n_vertices <= MAX_SPARSE_VERTICES or part.density > SPARSE
