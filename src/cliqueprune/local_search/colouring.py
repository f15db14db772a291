"""A colouring from searches for large independent sets."""

from math import inf

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.local_search._search import Searcher
from cliqueprune.structure.colouring import greedy_colours

ROUNDS = 6


def independent_set_colours(
    graph: Graph, work: int = 20_000, deadline: float = inf, enough: int = 0
) -> np.ndarray:
    """Far fewer colours than greedy where a dense graph hides a partition; largest class first."""
    colours = Searcher(graph, deadline).independent_set_colours(work)
    for _ in range(ROUNDS):  # recolouring class by class never needs more colours
        if colours.max() < enough:
            break
        colours = greedy_colours(graph, np.argsort(colours.max() - colours, kind="stable"))
    return np.argsort(np.argsort(-np.bincount(colours), kind="stable"))[colours]
