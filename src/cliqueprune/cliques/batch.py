"""Cliques on their way from a solver to the user."""

from typing import Any, NamedTuple

import numpy as np

from cliqueprune.cliques.solution import Cliques


class Batch(NamedTuple):
    """They stay an array for as long as possible, as Python's lists take ten times the time."""

    given: list[Any]  # the ids with which each clique begins
    ids: np.ndarray
    rows: np.ndarray  # positions in `ids`; a short row is filled up with their number

    def lists(self) -> Cliques:
        if self.rows.size and self.rows.max() == len(self.ids):
            sizes = np.count_nonzero(self.rows < len(self.ids), axis=1).tolist()
            names = self.ids.take(self.rows[:, : max(sizes)], mode="clip").tolist()
            cliques = [row[:size] for row, size in zip(names, sizes, strict=True)]
        else:
            cliques = self.ids[self.rows].tolist()
        return [self.given + clique for clique in cliques] if self.given else cliques
