from numpy import ndarray

from cliqueprune.graph import Graph

HEIGHT: int
WIDTH: int

def fill(
    graph: Graph, starts: ndarray, entries: ndarray, first_band: int, last_band: int
) -> None: ...
def multiply(
    starts: ndarray, entries: ndarray, x: ndarray, out: ndarray, first_band: int, last_band: int
) -> None: ...
