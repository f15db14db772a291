"""The heaviest independent sets of a sparse graph, as the product of its parts' sets."""

from dataclasses import replace
from math import prod

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.parallel import check_deadline
from cliqueprune.solvers.builtin.engine.listing import Listing, as_row
from cliqueprune.solvers.builtin.independent import part as limits
from cliqueprune.solvers.builtin.independent._sets import Counter
from cliqueprune.solvers.builtin.independent.every import BATCH_VERTICES, sets_of
from cliqueprune.solvers.builtin.independent.one import OneSet, prove_all
from cliqueprune.solvers.builtin.weighted.search import HeaviestCliques
from cliqueprune.solvers.protocol import Answer, Request, Status


class HeaviestSets:
    """The sum of all weights must be below 2**63."""

    def __init__(
        self, conflicts: Graph, weights: np.ndarray, request: Request, deadline: float
    ) -> None:
        self._conflicts, self._weights = conflicts, weights.view(np.int64)
        self._request, self._deadline = request, deadline
        self._listing, self._width = Listing(request), 0
        self._settled, self._parts = conflicts.ids[:0], [self._search(conflicts)]

    def finish(self) -> Answer:
        if self._request.one:
            self._parts[0].prove()
            return self.best_so_far(Status.SOLVED)
        try:
            count = self._list()
        except MemoryError:
            detail = "the count needs too much memory; see --one and --first"
            return replace(self.best_so_far(Status.TOO_LARGE), detail=detail)
        weight = self._bracket()[1]
        return Answer(
            Status.SOLVED,
            count=count if count and self._request.wants_count(count) else None,
            cliques=self._listing.finish(self._width),
            weight=weight,
            weight_bound=weight,
        )

    def best_so_far(self, status: Status) -> Answer:
        best, bound = self._bracket()
        weight = int(self._weights[best].sum())
        if self._request.one and weight == bound:
            status = Status.SOLVED
        cliques = self._listing.give_up(as_row(best, self._width, len(self._weights)))
        return Answer(status, cliques=cliques, weight=weight, weight_bound=bound)

    def _search(self, part: Graph) -> OneSet:
        return OneSet(part, self._request, self._deadline, self._weights[part.ids])

    def _bracket(self) -> tuple[np.ndarray, int]:
        pieces, bound = [self._settled], int(self._weights[self._settled].sum())
        for part in self._parts:
            found = part.bracket()
            pieces.append(part.conflicts.ids[found.vertices])
            bound += found.upper_bound
        return np.concatenate(pieces), bound

    def _list(self) -> int:
        """Returns the count, or 0 if `first` cut it short."""
        request, listing = self._request, self._listing
        enough = request.first and request.first + 1
        counter = Counter(
            self._conflicts, self._deadline, limits.TABLE_ENTRIES, enough, self._weights
        )
        parts = [self._search(part) for part in counter.parts]
        self._settled, self._parts = counter.sets(counter.settled, 0, 1)[0], parts
        examples = prove_all(parts)

        asked = replace(request, sink=None, max_cliques=listing.wanted)
        families, answers, weights = [counter.settled], [], self._weights.view(np.uint64)
        for part, example in zip(parts, examples, strict=True):
            if (family := sets_of(counter, part, example)) is not None:
                families.append(family)
            else:
                gaps = part.conflicts.complement()
                answers.append(HeaviestCliques(gaps, weights, asked, self._deadline).finish())
        product, factors = counter.all_of(families), [answer.cliques for answer in answers]

        own = counter.at_least(product)
        own_width = int(np.count_nonzero(counter.members(product)))
        self._width = own_width + sum(sets.shape[1] for sets in factors)
        listed = own * prod(map(len, factors))
        listing.expect(self._width, listed, is_all=False)
        listed, batch = min(listed, listing.wanted), BATCH_VERTICES // self._width + 1
        for start in range(0, listed, batch):
            check_deadline(self._deadline)
            ranks, columns = np.arange(start, min(start + batch, listed)), []
            for sets in factors:
                ranks, places = np.divmod(ranks, len(sets))
                columns.append(sets[places])
            settled = counter.sets(product, ranks[0], ranks[-1] + 1, own_width)
            listing.add(np.hstack([settled[ranks - ranks[0]], *columns]))
        return prod([counter.count(product), *(answer.count or 0 for answer in answers)])
