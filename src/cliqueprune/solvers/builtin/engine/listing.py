"""Hands cliques over in an order that does not depend on how they were found."""

import numpy as np

from cliqueprune.limits import check_list, check_memory
from cliqueprune.solvers.counts import in_short
from cliqueprune.solvers.protocol import Request, in_order

# Up to this many cliques are sorted. More come in the order of the search, so they can stream.
SORTED_CLIQUES, SORTED_VERTICES = 10_000, 2**25
MAX_LISTED = 2**40
UNPROVEN_CLIQUES = 100_000  # printing more would delay a stop
BYTES_PER_LISTED_VERTEX = 64  # once it is a Python object


def as_row(clique: np.ndarray, width: int, filler: int) -> np.ndarray:
    """Where cliques differ in size, each is filled up to the `width` of their list."""
    return np.pad(clique, (0, max(0, width - len(clique))), constant_values=filler)[None]


class Listing:
    def __init__(self, request: Request) -> None:
        self._sink, self._is_read_whole = request.sink, request.is_read_whole
        self._limit = request.max_cliques
        self._first = min(request.first or MAX_LISTED, MAX_LISTED)
        self._room = self._first if self._limit is None else min(self._limit, self._first)
        self._total, self._sorted = self._room, SORTED_CLIQUES
        self._held: list[np.ndarray] = []
        self._kept: list[np.ndarray] = []
        self._added = 0

    @property
    def wanted(self) -> int:
        """How many more cliques could change the list."""
        return max(0, min(max(self._total, self._sorted + 1), self._first) - self._added)

    def expect(self, size: int, count: int, is_all: bool) -> None:
        """Spares the making of a list that cannot be kept, or is too large to be sorted."""
        sortable = min(SORTED_CLIQUES, SORTED_VERTICES // size)
        self._sorted = sortable if min(count, self._first) <= sortable else 0
        vertices = min(count, self._room) * size
        if not self._sink or (self._is_read_whole and vertices >= MAX_LISTED):
            number = f"{'' if is_all else 'at least '}{in_short(count)}"
            check_memory(
                vertices * BYTES_PER_LISTED_VERTEX,
                f"a list of {number} cliques of size {size:,} "
                "(--max-cliques, or max_cliques=, shortens the list and still counts all)",
            )

    def add(self, cliques: np.ndarray) -> None:
        cliques = cliques[: self.wanted]
        self._held.append(np.sort(cliques, axis=1))
        self._added += len(cliques)
        if self._added > self._sorted:
            self._pass_on(np.concatenate(self._held))

    def finish(self, size: int) -> np.ndarray:
        """The cliques that no sink has taken."""
        if self._held:
            self._pass_on(in_order(np.concatenate(self._held)))
        return np.concatenate([np.empty((0, size), np.int32), *self._kept])

    def give_up(self, best: np.ndarray) -> np.ndarray:
        """Ends an unfinished search with the best cliques met, unless a long list has begun."""
        if self._held or not self._added:
            met = in_order(np.concatenate([*self._held, best]))
            self._held = [np.delete(met, np.flatnonzero((met[1:] == met[:-1]).all(axis=1)), axis=0)]
        return self.finish(best.shape[1])[:UNPROVEN_CLIQUES]

    def _pass_on(self, cliques: np.ndarray) -> None:
        self._held.clear()
        cliques = cliques[: self._room]
        self._room -= len(cliques)
        if self._sink:
            self._sink(cliques)
        elif len(cliques):
            check_list(self._added * cliques.shape[1] * BYTES_PER_LISTED_VERTEX, self._added)
            self._kept.append(cliques)
