"""Seeded conflict graphs of the kinds that users bring, each with its weights."""

from collections.abc import Callable
from functools import partial

import numpy as np
from scipy import sparse, spatial

from cliqueprune import Graph

Weighted = tuple[Graph, np.ndarray]


def labels(points: int, seed: int, crowding: float = 0.55) -> Weighted:
    """A label may touch its point with any corner. `crowding` is points for each label's area."""
    random = np.random.default_rng(seed)
    places = random.random((points, 1, 2)) * np.sqrt(points / crowding)
    corners = (places + np.array([[0, 0], [0, 1], [1, 0], [1, 1]]) * 0.999).reshape(-1, 2)
    pairs = spatial.KDTree(corners).query_pairs(1, p=np.inf, output_type="ndarray")
    weights = random.integers(40, 400, (points, 1)) - random.integers(0, 4, (points, 4)).cumsum(1)
    return Graph.from_edges(4 * points, *pairs.T), weights.ravel()


def tracks(targets: int, seed: int) -> Weighted:
    """Eight tracks compete for each target, and each claims a nearby detection in four scans."""
    random, n = np.random.default_rng(seed), 8 * targets
    target = np.arange(n)[:, None] // 8
    detections = (2 * target + random.integers(-6, 7, (n, 4))) % (2 * targets)
    claims = np.hstack([target, detections + 2 * targets * np.arange(1, 5)])
    return _sharing(np.repeat(np.arange(n), 5), claims.ravel()), random.integers(30, 375, n)


def bids(n: int, seed: int) -> Weighted:
    """Each bid asks for two to five of n / 2 goods, and offers about 100 for each."""
    random = np.random.default_rng(seed)
    sizes = random.integers(2, 6, n)
    graph = _sharing(np.repeat(np.arange(n), sizes), random.integers(0, n // 2, sizes.sum()))
    return graph, random.integers(50 * sizes, 150 * sizes)


def scattered(n: int, seed: int, degree: float, heaviest: int, bipartite: bool = False) -> Weighted:
    random = np.random.default_rng(seed)
    tails, heads = random.integers(0, n, (2, int(n * degree / 2)))
    if bipartite:
        tails, heads = tails // 2, heads // 2 + n // 2
    return Graph.from_edges(n, tails, heads), random.integers(1, heaviest + 1, n)


def kings(side: int, seed: int) -> Graph:
    """A King's lattice with a fifth of its sites empty, numbered at random."""
    sites = np.random.default_rng(seed).permutation(side**2)[: round(0.8 * side**2)]
    tree = spatial.KDTree(np.column_stack(np.divmod(sites, side)))
    return Graph.from_edges(len(sites), *tree.query_pairs(1.5, output_type="ndarray").T)


def _sharing(vertices: np.ndarray, goods: np.ndarray) -> Graph:
    claims = sparse.csr_array((np.ones(len(goods)), (vertices, goods)))
    return Graph.from_edges(claims.shape[0], *(claims @ claims.T).nonzero())


# Each kind with its smallest size.
KINDS: dict[str, tuple[Callable[[int, int], Weighted], int]] = {
    "labels": (labels, 250),
    "tracks": (tracks, 30),
    "bids": (bids, 100),
    "bipartite": (partial(scattered, degree=5, heaviest=100, bipartite=True), 800),
    "sparse": (partial(scattered, degree=4, heaviest=100), 500),
    "unit-sparse": (partial(scattered, degree=2.8, heaviest=1), 1000),
}
