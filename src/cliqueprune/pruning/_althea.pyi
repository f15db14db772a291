from numpy import ndarray

from cliqueprune.graph import Graph

def significance(graph: Graph) -> ndarray: ...
