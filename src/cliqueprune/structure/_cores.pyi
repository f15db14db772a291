from numpy import ndarray

from cliqueprune.graph import Graph

def peel(graph: Graph) -> tuple[ndarray, ndarray]: ...
