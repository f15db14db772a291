"""Turns a search for one or all maximum independent sets into an answer."""

from dataclasses import replace

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers.builtin.engine.listing import Listing
from cliqueprune.solvers.builtin.independent.every import EverySet, needs_clique_search
from cliqueprune.solvers.builtin.independent.one import OneSet
from cliqueprune.solvers.builtin.independent.part import is_dense
from cliqueprune.solvers.protocol import Answer, Request, Status


class IndependentSets:
    """The ids of `conflicts` are positions among the `n` vertices of the graph asked about."""

    def __init__(self, conflicts: Graph, n: int, request: Request, deadline: float) -> None:
        self._conflicts, self._n, self._request, self._deadline = conflicts, n, request, deadline
        self._listing = Listing(request)
        self._search: OneSet | EverySet = OneSet(conflicts, request, deadline)

    def reduce(self) -> bool:
        """False if that leaves just what the clique search would have started from."""
        if isinstance(self._search, OneSet) and self._request.one:
            dense = [part for part in self._search.kernel.parts if is_dense(part)]
        else:
            self._search = EverySet(self._conflicts, self._request, self._deadline)
            dense = [part.conflicts for part in self._search.parts if needs_clique_search(part)]
        return not dense or dense[0].n_vertices < self._conflicts.n_vertices

    def finish(self) -> Answer:
        count = members = None
        if isinstance(self._search, OneSet):
            self._listing.add(self._conflicts.ids[self._search.prove()][None])
        else:
            try:
                count, inside = self._search.count(self._listing)
            except MemoryError:
                return self._too_many()
            if count and self._request.wants_count(count):
                members = np.zeros(self._n, bool)
                members[self._conflicts.ids] = inside
            else:
                count = None
        size = self._search.bracket().upper_bound
        return Answer(Status.SOLVED, size, size, count, self._listing.finish(size), members)

    def best_so_far(self, status: Status) -> Answer:
        vertices, bound = self._search.bracket()
        clique, known = self._conflicts.ids[vertices], self._request.known
        if known is not None and len(known) > len(clique):
            clique = known
        if self._request.one and len(clique) == bound:
            status = Status.SOLVED
        return Answer(status, len(clique), bound, cliques=self._listing.give_up(clique[None]))

    def _too_many(self) -> Answer:
        answer = self.best_so_far(Status.TOO_LARGE)
        proven = f"omega is {answer.size}, but " if answer.size == answer.upper_bound else ""
        detail = f"{proven}the count needs too much memory; see --one and --first"
        return replace(answer, detail=detail)
