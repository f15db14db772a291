"""Hands over cliques of any size: the largest first while they are few, else as they come."""

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np

from cliqueprune.limits import check_list
from cliqueprune.solvers.builtin.engine.listing import MAX_LISTED, SORTED_CLIQUES
from cliqueprune.solvers.builtin.maximal._maximal import as_lists

Cliques = list[list[Any]]
BYTES_PER_ENTRY = 32  # in a list, with its share of the list itself


class RaggedListing:
    """Entries are places in `ids`, and -1 ends a clique."""

    def __init__(
        self, ids: np.ndarray, limit: int | None, sink: Callable[[Cliques], None] | None
    ) -> None:
        self.kept: Cliques = []
        self._ids, self._sink = ids, sink
        self._room = MAX_LISTED if limit is None else min(limit, MAX_LISTED)
        self.wanted = self._room and max(self._room, SORTED_CLIQUES + 1)
        self._held: list[np.ndarray] = []
        self._added = self._entries = 0

    def add(self, entries: np.ndarray) -> None:
        self._held.append(entries.ravel())
        self._added += int(np.count_nonzero(entries < 0))
        self._entries += len(entries)
        if self._added > SORTED_CLIQUES:
            self._pass_on(as_lists(self._taken(), self._names))

    def finish(self) -> None:
        if self._held:
            used, entries = np.unique(np.append(self._taken(), -1), return_inverse=True)
            cliques = as_lists((entries[:-1] - 1).astype(np.int32), list(range(len(used))))
            cliques.sort(key=lambda clique: (-len(clique), clique))
            names = self._ids[used[1:]].tolist()
            self._pass_on([[names[v] for v in clique] for clique in cliques])

    @cached_property
    def _names(self) -> list[Any]:
        return self._ids.tolist()

    def _taken(self) -> np.ndarray:
        held, self._held = self._held, []
        return np.concatenate(held)

    def _pass_on(self, cliques: Cliques) -> None:
        del cliques[self._room :]
        self._room -= len(cliques)
        if cliques and self._sink:
            self._sink(cliques)
        elif cliques:
            check_list(self._entries * BYTES_PER_ENTRY, self._added)
            self.kept += cliques
