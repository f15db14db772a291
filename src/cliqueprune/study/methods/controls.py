"""The controls: orders that need no learning. Each deletes as many vertices as a method did."""

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.structure.adjacency import Adjacency
from cliqueprune.structure.eigenvector import eigencentrality

CONTROLS = {
    "random": "random",
    "degree": "lowest degree",
    "centrality": "lowest centrality",
    "search": "best cliques met",
}
RELEASED_NAMES = {"random-as-default": "random", "degree-as-default": "degree"}


def control_name(control: str, beside: str) -> str:
    return RELEASED_NAMES.get(name := f"{control}-as-{beside}", name)


def control_scores(start: Graph, searched: np.ndarray) -> dict[str, np.ndarray]:
    """`searched` has the local search's scores for the whole graph, of which `start` is part."""
    return {
        "random": np.zeros(start.n_vertices),
        "degree": start.degrees,
        "centrality": eigencentrality(Adjacency(start, 1)),
        "search": searched[start.ids],
    }
