"""One maximum independent set: reduce and split, search each part, and lift their sets."""

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers.builtin.independent._sets import Kernel, SparseSearch, clique_cover_size
from cliqueprune.solvers.builtin.solver import Search
from cliqueprune.solvers.protocol import Request
from cliqueprune.structure.colouring import greedy_colours

# A part goes to the clique search, as its complement, if that is small or hardly larger.
DENSE_DEGREE, DENSE_VERTICES, DENSITY = 7, 1_500, 0.03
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
            search = self._search_for(part, f"part {len(self._searched) + 1} of {len(parts)}")
            try:
                search.finish()
            finally:
                self._searched.append(Bracket(search.clique, search.upper_bound))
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

    def _search_for(self, part: Graph, remark: str) -> Search | SparseSearch:
        if not is_dense(part):
            return SparseSearch(part, self._deadline)
        progress = with_remark(self._request, remark)
        request = Request(one=True, threads=self._request.threads, progress=progress)
        return Search(part.complement(), request, self._deadline)


def _completed(part: Graph, searched: Bracket | None = None) -> Bracket:
    """Where a search did not end, greedy choices may do better than it has."""
    if searched and len(searched.vertices) == searched.upper_bound:
        return searched
    greedy = np.flatnonzero(greedy_colours(part, np.argsort(part.degrees, kind="stable")) == 0)
    vertices, bound = searched or (greedy, part.n_vertices)
    return Bracket(max(vertices, greedy, key=len), min(bound, clique_cover_size(part)))
