"""Triangles and 4-cliques through each vertex, and the clustering coefficients made of them."""

from functools import partial

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.parallel import SMALL_WORK, map_rows, map_threads
from cliqueprune.structure import _triangles
from cliqueprune.structure.colouring import by_falling_degree

DENSE = 0.04  # from here on, intersecting rows of bits beats walking lists
MAX_THREADS = 16  # each has its own counts


def triangles(graph: Graph, threads: int = 1) -> np.ndarray:
    n, threads = graph.n_vertices, 1 if graph.n_edges < SMALL_WORK else min(threads, MAX_THREADS)
    if graph.density > DENSE and graph.n_edges > n:
        share = partial(_triangles.dense_share, graph, threads)
        return np.sum(map_threads(share, range(threads), threads), axis=0) // 2

    rank = np.empty(n, np.int32)
    rank[by_falling_degree(graph)] = np.arange(n)
    indptr, indices = np.zeros(n + 1, np.int64), np.empty(graph.n_edges, np.int32)
    map_rows(partial(_triangles.count_upward, graph, rank, indptr[1:]), graph.indptr, threads)
    np.cumsum(indptr, out=indptr)
    map_rows(partial(_triangles.fill_upward, graph, rank, indptr, indices), graph.indptr, threads)
    share = partial(_triangles.sparse_share, indptr, indices, threads)
    return np.sum(map_threads(share, range(threads), threads), axis=0)[rank] // 2


def clustering(graph: Graph, threads: int = 1) -> np.ndarray:
    """The share of pairs of neighbours that are adjacent; 0 below degree 2."""
    d = graph.degrees
    return triangles(graph, threads) / np.maximum(1, d * (d - 1) // 2)


def order_four_clustering(graph: Graph) -> np.ndarray:
    """The share of triples of neighbours that are triangles; 0 below degree 3."""
    d = graph.degrees
    return _triangles.count_four_cliques(graph) / np.maximum(1, d * (d - 1) * (d - 2) // 6)
