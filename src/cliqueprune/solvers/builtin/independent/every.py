"""All maximum independent sets, as the product of the parts' sets."""

from collections.abc import Callable
from dataclasses import replace
from math import prod

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.parallel import check_deadline
from cliqueprune.solvers.builtin.engine.listing import Listing
from cliqueprune.solvers.builtin.independent import part as limits
from cliqueprune.solvers.builtin.independent._sets import Counter
from cliqueprune.solvers.builtin.independent.one import OneSet, prove_all, with_remark
from cliqueprune.solvers.builtin.independent.part import Bracket, dissection_effort, is_dense
from cliqueprune.solvers.builtin.parts.search import search_for
from cliqueprune.solvers.protocol import Request, counting_remark

BATCH_VERTICES = 2**20


class EverySet:
    def __init__(self, conflicts: Graph, request: Request, deadline: float) -> None:
        self._conflicts, self._request, self._deadline = conflicts, request, deadline
        enough = request.first and request.first + 1
        self.counter = Counter(conflicts, deadline, limits.TABLE_ENTRIES, enough)
        self.parts = [OneSet(part, request, deadline) for part in self.counter.parts]

    def bracket(self) -> Bracket:
        vertices = [self.counter.sets(self.counter.settled, 0, 1)[0]]
        bound = len(vertices[0])
        for part in self.parts:
            found = part.bracket()
            vertices.append(part.conflicts.ids[found.vertices])
            bound += found.upper_bound
        return Bracket(np.concatenate(vertices), bound)

    def count(self, listing: Listing) -> tuple[int | None, np.ndarray]:
        """Lists the sets, and gives their number, unless `first` cut it short, and their union."""
        counter, examples = self.counter, dict(zip(self.parts, prove_all(self.parts), strict=True))
        self._size = self.bracket().upper_bound
        self._request.report(0, counting_remark(self._size))
        families = {part: sets_of(counter, part, examples[part]) for part in self.parts}
        dense = [part for part, family in families.items() if family is None]
        sparse = [family for family in families.values() if family is not None]
        product = counter.all_of([counter.settled, *sparse])
        counts, members = [counter.count(product)], counter.members(product)
        listing.expect(self._size, counts[0], is_all=not dense)
        if not dense:
            self._list(product, listing)

        # The cliques of the last and largest part stream past; those of the others are held.
        held: list[int] = []

        def take(sets: np.ndarray) -> None:
            nodes = counter.nodes
            if part is dense[-1]:
                self._list(counter.all_of([product, counter.family_of(sets)]), listing)
                counter.forget(nodes)
            else:
                held.append(counter.family_of(sets))

        for part in dense:
            wanted = -(-listing.wanted // counter.at_least(product))
            counts.append(self._search(part.conflicts, examples[part], wanted, take, members))
            product = counter.all_of([product, counter.any_of(held)])
            held.clear()
        return prod(counts) or None, members[counter.stand_ins]

    def _search(
        self,
        part: Graph,
        example: np.ndarray,
        wanted: int,
        take: Callable[[np.ndarray], None],
        members: np.ndarray,
    ) -> int:
        """Counts a dense part's sets, or gives 0 if `first` cut that short."""
        copies = np.bincount(self.counter.stand_ins)[part.ids]
        has_twins, with_twins = copies.max() > 1, 0

        def sink(sets: np.ndarray) -> None:
            nonlocal wanted, with_twins
            if has_twins:
                with_twins += copies[sets].astype(object).prod(axis=1).sum()
            if len(sets := sets[:wanted]):
                take(part.ids[sets])
                wanted -= len(sets)

        request = replace(
            self._request,
            max_cliques=None if has_twins else wanted,
            known=example,
            upper_bound=len(example),
            sink=sink,
            progress=with_remark(self._request, counting_remark(self._size)),
        )
        answer = search_for(part.complement(), request, self._deadline).finish()
        if answer.count is None:
            return 0
        members[part.ids] = answer.members
        return with_twins or answer.count

    def _list(self, family: int, listing: Listing) -> None:
        total = min(self.counter.at_least(family), listing.wanted)
        batch = BATCH_VERTICES // self._size + 1
        for start in range(0, total, batch):
            check_deadline(self._deadline)
            sets = self.counter.sets(family, start, min(start + batch, total))
            listing.add(self._conflicts.ids[sets])


def sets_of(counter: Counter, part: OneSet, example: np.ndarray) -> int | None:
    """The family of a part's sets, or None if they are left to the clique search."""
    vertices = part.conflicts.ids
    family = counter.eliminate(vertices, dissection_effort(part.conflicts))
    if family is None and not needs_clique_search(part):
        return counter.branch_on(vertices, vertices[example])
    return family


def needs_clique_search(part: OneSet) -> bool:
    """Otherwise the rules for one set are a quick guide for branching."""
    return is_dense(part.conflicts) and any(search.needs_cliques for search in part.searches)
