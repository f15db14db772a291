"""The adjacency matrix's leading eigenvector, by restarted Lanczos iteration.

Unlike power iteration it converges on bipartite graphs. Components that tie for the largest
eigenvalue all keep a share, because the start is positive everywhere.
"""

import numpy as np

from cliqueprune.structure import _vectors
from cliqueprune.structure.adjacency import Adjacency

TOLERANCE = 1e-8  # residual over eigenvalue
MAX_PRODUCTS = 3_000  # only long chains and huge meshes get here, with a tiny residual already
BASIS_BYTES, MIN_BASIS, MAX_BASIS = 400 * 2**20, 12, 64


def eigencentrality(adjacency: Adjacency) -> np.ndarray:
    """Scaled to a largest entry of 1. Without edges every vector will do: all are 1."""
    graph, n = adjacency.graph, adjacency.graph.n_vertices
    if not graph.n_edges:
        return np.ones(n)
    size = min(MAX_BASIS, max(MIN_BASIS, BASIS_BYTES // (8 * n)))
    basis, vector = np.empty((size + 1, n)), graph.degrees.astype(float)
    for _ in range(MAX_PRODUCTS // size):
        np.divide(vector, np.sqrt(np.square(vector).sum()), out=basis[0])
        weights, converged = _lanczos(adjacency, basis)
        vector[:] = 0
        _vectors.combine(basis, weights, vector)
        if converged:
            break
    vector = np.abs(vector)
    return vector / vector.max()


def _lanczos(adjacency: Adjacency, basis: np.ndarray) -> tuple[np.ndarray, bool]:
    """Fills `basis` from its first row. Returns the best vector's weights in it."""
    projected, beta = np.zeros((len(basis), len(basis))), 0.0
    for k in range(1, len(basis)):
        adjacency.times(basis[k - 1], basis[k])
        alpha, beta = _vectors.lanczos_step(basis[k], basis[k - 1], basis[max(0, k - 2)], beta)
        projected[k - 1, k - 1], projected[k, k - 1] = alpha, beta
        values, vectors = np.linalg.eigh(projected[:k, :k])
        if beta * abs(vectors[-1, -1]) <= TOLERANCE * values[-1]:
            return vectors[:, -1].copy(), True
    return vectors[:, -1].copy(), False
