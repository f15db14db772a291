from numpy import ndarray

from cliqueprune.graph import Graph

def common_neighbours(
    graph: Graph,
    edges: ndarray,
    weight: ndarray,
    colour: ndarray,
    out: ndarray,
    start: int,
    stop: int,
) -> None: ...
