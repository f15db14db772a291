"""Converts igraph, NetworkX and SciPy graphs, without importing those libraries."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.graph.graph import Graph

GraphLike: TypeAlias = Any


def as_graph(graph: GraphLike) -> Graph:
    if isinstance(graph, Graph):
        return graph
    if hasattr(graph, "get_edgelist"):
        names = graph.vs["name"] if "name" in graph.vs.attributes() else range(graph.vcount())
        return _from_pairs(names, graph.get_edgelist())
    if hasattr(graph, "adj") and hasattr(graph, "nodes"):
        place = {node: v for v, node in enumerate(graph.nodes)}
        return _from_pairs(list(place), [(place[u], place[v]) for u, v in graph.edges()])
    if hasattr(graph, "tocoo"):
        matrix = graph.tocoo()
        return Graph.from_edges(max(matrix.shape), matrix.row, matrix.col)
    raise TypeError(
        "expected a Graph, an igraph or NetworkX graph, or a SciPy sparse matrix, "
        f"not {type(graph).__name__}; read_graph() reads a file"
    )


def id_array(names: Sequence[Any]) -> np.ndarray:
    """Integers where every name is one, else the names themselves, tuples included."""
    if all(type(name) is int and abs(name) < 2**63 for name in names):
        return np.array(names, np.int64)
    return np.fromiter(names, object, len(names))


def _from_pairs(names: Sequence[Any], pairs: Sequence[tuple[int, int]]) -> Graph:
    if len(set(names)) < len(names):
        raise InputError("two vertices of the graph have the same name")
    tails, heads = np.reshape(pairs, (-1, 2)).T
    return Graph.from_edges(len(names), tails, heads, id_array(names))
