from numpy import ndarray

from cliqueprune.graph import Graph

def greedy(graph: Graph, order: ndarray) -> ndarray: ...
def count_around(
    graph: Graph, colour: ndarray, earlier_only: bool, out: ndarray, start: int, stop: int
) -> None: ...
def keep_colourful_edges(
    graph: Graph, colour: ndarray, needed: int, keep: ndarray, start: int, stop: int
) -> None: ...
