"""One heaviest independent set: reduce and split, search each part, and lift their sets."""

from collections.abc import Callable
from functools import cached_property, partial

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.parallel import map_threads
from cliqueprune.solvers.builtin.independent import part
from cliqueprune.solvers.builtin.independent._sets import Kernel, Transversal
from cliqueprune.solvers.builtin.independent.part import Bracket, PartSearch
from cliqueprune.solvers.protocol import Request

TIGHT = 0.95  # a set over a cover, from where one that meets the cover is sought
WORK_ON_CLAUSES, LAST_SWEEPS = 8, 2**16  # for each offer of annealing; and its last turn


def with_remark(request: Request, remark: str) -> Callable[[float, str], None] | None:
    """A part's own sizes would mislead."""
    progress = request.progress
    return progress and (lambda share, _: progress(share, remark))


class OneSet:
    """`weights` are positive int64 with a sum that fits. Without them, every vertex weighs 1."""

    def __init__(
        self, conflicts: Graph, request: Request, deadline: float, weights: np.ndarray | None = None
    ) -> None:
        self.conflicts, self._request, self._deadline = conflicts, request, deadline
        self._weights, self._unit = part.in_units(weights)
        self._transversal: Transversal | None = None

    @cached_property
    def kernel(self) -> Kernel:
        return Kernel(self.conflicts, self._deadline, part.TABLE_ENTRIES, self._weights)

    @cached_property
    def searches(self) -> list[PartSearch]:
        weights = self.kernel.weights
        return [
            PartSearch(each, None if weights is None else weights[each.ids], self._deadline)
            for each in self.kernel.parts
        ]

    def begin(self, sweeps: int) -> None:
        threads = self._request.threads if len(self.searches) > 1 else 1
        map_threads(partial(PartSearch.begin, sweeps=sweeps), self.searches, threads)

    def prove(self) -> np.ndarray:
        self.begin(part.FIRST_SWEEPS)
        if self._weights is None and self._meets_a_cover():
            return self.bracket().vertices
        self.begin(part.TRIAL_SWEEPS)
        for place, search in enumerate(self.searches, 1):
            request = Request(
                one=True,
                threads=self._request.threads,
                progress=with_remark(self._request, f"part {place} of {len(self.searches)}"),
                checkpoint=self._request.checkpoint,
                executor=self._request.executor,
            )
            search.finish(request)
        return self.bracket().vertices

    def bracket(self) -> Bracket:
        """What is known so far."""
        if "kernel" not in vars(self):
            lifted, bound = PartSearch(self.conflicts, self._weights, self._deadline).bracket()
            return Bracket(lifted, self._unit * bound)
        vertices, bound = [], self.kernel.settled
        for search in self.searches:
            found = search.bracket()
            vertices += search.part.ids[found.vertices].tolist()
            bound += found.upper_bound
        lifted = self.kernel.lift(vertices)
        if self._transversal:
            lifted = max(lifted, self._transversal.found, key=len)
            bound = min(bound, self._transversal.upper_bound)
        return Bracket(lifted, self._unit * bound)

    def _meets_a_cover(self) -> bool:
        """Where a cover of the whole graph bounds best, learning from conflicts takes turns with
        the parts' searches."""
        sparse = [
            each.part for each in self.searches if each.is_open and each.part.density < part.DENSITY
        ]
        if not sparse:
            return False
        vertices, bound = self.bracket()
        bound //= self._unit
        if len(vertices) < TIGHT**2 * bound:
            return False
        self._transversal = transversal = Transversal(self.conflicts, self._deadline)
        if transversal.upper_bound > bound or len(vertices) < TIGHT * transversal.upper_bound:
            return False
        sweeps, n = part.TRIAL_SWEEPS or 1, sum(each.n_vertices for each in sparse)
        while transversal.search(WORK_ON_CLAUSES * sweeps * n) and sweeps < LAST_SWEEPS:
            self.begin(sweeps // 4)
            if not any(search.is_open for search in self.searches):
                break
            sweeps *= 2
        vertices, bound = self.bracket()
        return self._unit * len(vertices) == bound


def prove_all(sets: list[OneSet]) -> list[np.ndarray]:
    """Each gets a short search before any gets a long one."""
    for each in sets:
        each.begin(part.FIRST_SWEEPS)
    return [each.prove() for each in sets]
