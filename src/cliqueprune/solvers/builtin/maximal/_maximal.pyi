from typing import Any

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers.builtin.engine._pass import BasePass

class MaximalPass(BasePass):
    def __init__(
        self, graph: Graph, bounds: np.ndarray, ranks: np.ndarray, least: int, wanted_entries: int
    ) -> None: ...
    def sizes(self) -> dict[int, int]: ...

def as_lists(entries: np.ndarray, names: list[Any]) -> list[list[Any]]: ...
