"""Takes a solver's cliques to the sink, or else into the solution."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np

from cliqueprune.cliques.batch import Batch
from cliqueprune.cliques.solution import Cliques


class Delivery:
    """Rows are positions in the `ids` of whatever graph was searched."""

    def __init__(self, given: list[Any], sink: Callable[[Any], None] | None) -> None:
        self.given, self._sink = given, sink
        self.latest: Any = None  # the batch that the sink was last given
        self.undelivered: Cliques | None = None  # that batch, if Ctrl-C met the sink at work

    def send(self, batch: Batch | Cliques) -> None:
        try:
            self.latest = batch
            if self._sink and self.undelivered is None:
                self._sink(batch)
        except KeyboardInterrupt:
            self.undelivered = batch.lists() if isinstance(batch, Batch) else batch
            raise

    def sink_for(self, ids: np.ndarray) -> Callable[[np.ndarray], None] | None:
        return self._sink and (lambda rows: self.send(Batch(self.given, ids, rows)))

    def named(self, ids: np.ndarray, rows: np.ndarray) -> Cliques:
        return Batch(self.given, ids, rows).lists()

    def at_once(self, batch: Batch | Cliques) -> Cliques:
        """The whole list, unless the sink takes it."""
        if not self._sink:
            return batch.lists() if isinstance(batch, Batch) else batch
        if len(batch.rows if isinstance(batch, Batch) else batch):
            with suppress(KeyboardInterrupt):
                self.send(batch)
        return []

    def given_alone(self, limit: int | None) -> Cliques:
        """The list where no vertex can join the given ones."""
        rows = np.empty((1 if self.given else 0, 0), np.int32)
        return self.at_once(Batch(self.given, np.empty(0), rows[:limit]))
