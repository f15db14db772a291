"""Groups of vertices that have most of their edges among themselves."""

import numpy as np

from cliqueprune.graph import Graph

MAX_SWEEPS = 6


def tight_groups(graph: Graph) -> np.ndarray:
    """A label for each vertex, by label propagation. An edge pulls the harder the more triangles
    it lies in, so stray edges between groups have little say. Needs n² bytes."""
    n = graph.n_vertices
    adjacent = np.eye(n, -(-n // 64) * 64, dtype=bool)
    adjacent[np.repeat(np.arange(n), graph.degrees), graph.indices] = True
    rows = np.packbits(adjacent, axis=1).view(np.uint64)
    pulls = {
        v: np.bitwise_count(rows[graph.neighbours(v)] & rows[v]).sum(axis=1) ** 2
        for v in np.flatnonzero(graph.degrees).tolist()
    }
    labels = np.arange(n)
    for _ in range(MAX_SWEEPS):
        before = labels.copy()
        for v, pull in pulls.items():
            labels[v] = np.bincount(labels[graph.neighbours(v)], pull).argmax()
        if np.array_equal(labels, before):
            break
    return np.unique(labels, return_inverse=True)[1]
