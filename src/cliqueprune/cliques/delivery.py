"""Takes a solver's cliques to the sink, or else into the solution."""

from collections.abc import Callable
from typing import Any

import numpy as np

from cliqueprune.cliques.batch import Batch
from cliqueprune.cliques.solution import Cliques


class Delivery:
    """Rows are positions in the `ids` of whatever graph was searched."""

    def __init__(self, given: list[Any], sink: Callable[[Batch], None] | None) -> None:
        self._given, self._sink = given, sink

    def sink_for(self, ids: np.ndarray) -> Callable[[np.ndarray], None] | None:
        sink = self._sink
        return sink and (lambda rows: sink(Batch(self._given, ids, rows)))

    def named(self, ids: np.ndarray, rows: np.ndarray) -> Cliques:
        return Batch(self._given, ids, rows).lists()

    def given_alone(self, limit: int | None) -> Cliques:
        """The list where no vertex can join the given ones, unless the sink takes it."""
        batch = Batch(self._given, np.empty(0), np.empty((1, 0), np.int32)[:limit])
        if not (self._given and len(batch.rows)):
            return []
        if not self._sink:
            return batch.lists()
        self._sink(batch)
        return []
