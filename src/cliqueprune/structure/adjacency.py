"""Products with the adjacency matrix, the same for any number of threads."""

from functools import partial

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.parallel import map_rows
from cliqueprune.structure import _tiles, _vectors

TILED_VERTICES = 4 * _tiles.WIDTH  # from here on a vector outgrows the cache


class Adjacency:
    def __init__(self, graph: Graph, threads: int = 1) -> None:
        self.graph, self._threads, n = graph, threads, graph.n_vertices
        self._multiply, self._work = partial(_vectors.multiply, graph), graph.indptr
        if n > TILED_VERTICES:
            self._work = np.append(graph.indptr[: n : _tiles.HEIGHT], graph.indptr[n])
            starts = np.zeros((len(self._work) - 1, -(-n // _tiles.WIDTH) + 1), np.int64)
            entries = np.empty(len(graph.indices), np.uint32)
            map_rows(partial(_tiles.fill, graph, starts, entries), self._work, threads)
            self._multiply = partial(_tiles.multiply, starts, entries)

    def times(self, x: np.ndarray, out: np.ndarray | None = None) -> np.ndarray:
        """The sum of x over each vertex's neighbours."""
        out = np.empty(self.graph.n_vertices) if out is None else out
        map_rows(partial(self._multiply, x, out), self._work, self._threads, pieces=1)
        return out
