"""Colourings. A clique takes at most one vertex of each colour, so colours bound its size."""

from functools import partial

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.parallel import map_rows
from cliqueprune.structure import _colouring


def greedy_colours(graph: Graph, order: np.ndarray | None = None) -> np.ndarray:
    """Gives each vertex in `order`, or in the graph's own, the lowest colour that is free."""
    order = np.arange(graph.n_vertices) if order is None else order
    return _colouring.greedy(graph, order.astype(np.int32))


def by_falling_degree(graph: Graph) -> np.ndarray:
    """Ties keep the order of the vertices."""
    levels = np.cumsum(np.bincount(graph.degrees)[::-1] > 0)[::-1]
    # NumPy sorts narrow integers by radix, and there are few distinct degrees.
    narrow = levels.astype(np.min_scalar_type(levels.max(initial=0)))
    return np.argsort(narrow[graph.degrees], kind="stable")


def colours_around(
    graph: Graph, colours: np.ndarray, threads: int = 1, earlier_only: bool = False
) -> np.ndarray:
    """How many colours each vertex sees among its neighbours, or its lower-numbered ones."""
    counts = np.empty(graph.n_vertices, np.int32)
    count = partial(_colouring.count_around, graph, colours, earlier_only, counts)
    map_rows(count, graph.indptr, threads)
    return counts


def colourful_edges(graph: Graph, colours: np.ndarray, needed: int, threads: int = 1) -> np.ndarray:
    """The edges whose ends' common neighbours show at least `needed` colours."""
    keep = np.zeros(len(graph.indices), np.uint8)
    mark = partial(_colouring.keep_colourful_edges, graph, colours, needed, keep)
    map_rows(mark, graph.indptr, threads)
    tails = np.repeat(np.arange(graph.n_vertices, dtype=np.int32), graph.degrees)
    return np.stack([tails[keep.view(bool)], graph.indices[keep.view(bool)]])
