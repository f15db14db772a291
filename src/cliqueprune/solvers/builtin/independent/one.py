"""One maximum independent set: reduce and split, search each part, and lift their sets."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers.builtin.cliques.solver import Search
from cliqueprune.solvers.builtin.independent._sets import Kernel, SparseSearch, clique_cover_size
from cliqueprune.solvers.builtin.parts.search import search_for
from cliqueprune.solvers.protocol import Request
from cliqueprune.structure.colouring import greedy_colours

# A part goes to the clique search, as its complement, if that is small or hardly larger.
DENSE_DEGREE, DENSE_VERTICES, DENSITY = 7, 1_500, 0.03
TRIAL_SWEEPS, WITHIN_REACH = 512, 1e8  # of the sparse search, and nodes of the clique search
TABLE_ENTRIES = 8_192  # that elimination may spend on each vertex


class Bracket(NamedTuple):
    vertices: np.ndarray  # an independent set
    upper_bound: int


def is_dense(part: Graph) -> bool:
    affordable = part.n_vertices <= DENSE_VERTICES or part.density >= DENSITY
    return affordable and 2 * part.n_edges >= DENSE_DEGREE * part.n_vertices


def with_remark(request: Request, remark: str) -> Callable[[float, str], None] | None:
    """A part's own sizes would mislead."""
    progress = request.progress
    return progress and (lambda share, _: progress(share, remark))


class OneSet:
    def __init__(self, conflicts: Graph, request: Request, deadline: float) -> None:
        self.conflicts, self._request, self._deadline = conflicts, request, deadline
        self._searched: list[Bracket] = []

    @cached_property
    def kernel(self) -> Kernel:
        return Kernel(self.conflicts, self._deadline, TABLE_ENTRIES)

    def prove(self) -> np.ndarray:
        parts = self.kernel.parts
        for part in parts[len(self._searched) :]:
            searches: list[Search | SparseSearch] = []
            try:
                self._search(part, f"part {len(self._searched) + 1} of {len(parts)}", searches)
            finally:
                best = max((search.clique for search in searches), key=len, default=part.ids[:0])
                bound = min((search.upper_bound for search in searches), default=part.n_vertices)
                self._searched.append(Bracket(best, bound))
        return self.bracket().vertices

    def bracket(self) -> Bracket:
        """What is known so far."""
        if "kernel" not in vars(self):
            return _completed(self.conflicts)
        vertices, bound = [], self.kernel.settled
        for place, part in enumerate(self.kernel.parts):
            found = _completed(part, *self._searched[place : place + 1])
            vertices += part.ids[found.vertices].tolist()
            bound += found.upper_bound
        return Bracket(self.kernel.lift(vertices), bound)

    def _search(self, part: Graph, remark: str, begun: list[Search | SparseSearch]) -> None:
        """Notes the searches in `begun`, so that their findings survive a stop."""
        request = Request(
            one=True,
            threads=self._request.threads,
            progress=with_remark(self._request, remark),
            checkpoint=self._request.checkpoint,
            executor=self._request.executor,
        )
        if is_dense(part):
            begun.append(dense := search_for(part.complement(), request, self._deadline))
            dense.finish()
            return
        begun.append(sparse := SparseSearch(part, self._deadline))
        if part.n_vertices <= DENSE_VERTICES:
            sparse.finish(TRIAL_SWEEPS)
            if len(sparse.clique) == sparse.upper_bound:
                return
            # The clique search is far quicker for each node, but cannot reduce or split.
            request = replace(request, known=sparse.clique, upper_bound=sparse.upper_bound)
            begun.append(dense := search_for(part.complement(), request, self._deadline))
            if dense.planned().nodes <= WITHIN_REACH or dense.is_proven:
                dense.finish()
                return
        sparse.finish()


def _completed(part: Graph, searched: Bracket | None = None) -> Bracket:
    """Where a search did not end, greedy choices may do better than it has."""
    if searched and len(searched.vertices) == searched.upper_bound:
        return searched
    greedy = np.flatnonzero(greedy_colours(part, np.argsort(part.degrees, kind="stable")) == 0)
    vertices, bound = searched or (greedy, part.n_vertices)
    return Bracket(max(vertices, greedy, key=len), min(bound, clique_cover_size(part)))
