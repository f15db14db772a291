"""Core numbers, and the order in which peeling finds them."""

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.structure._cores import peel


def core_numbers(graph: Graph) -> np.ndarray:
    return peel(graph)[1]


def degeneracy_order(graph: Graph) -> np.ndarray:
    """Deepest core first, so that every vertex has few neighbours before it."""
    return peel(graph)[0][::-1].copy()
