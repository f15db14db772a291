from collections.abc import Callable

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers.builtin.engine._pass import BasePass

def weight_bounds(
    graph: Graph, weights: np.ndarray, colours: np.ndarray, earlier_only: bool, deadline: float
) -> np.ndarray: ...
def heavy_clique(
    graph: Graph,
    weights: np.ndarray,
    moves: int,
    deadline: float,
    offer: Callable[[np.ndarray], None],
) -> None: ...

class WeightedPass(BasePass):
    def __init__(
        self,
        graph: Graph,
        weights: np.ndarray,
        bounds: np.ndarray,
        width: int,
        target: int,
        wanted: int,
        climb: bool = False,
        counts: bool = True,
    ) -> None: ...
    def ties(self) -> np.ndarray: ...
