"""Seeded graphs whose independent sets call on each rule."""

import igraph
import numpy as np
from hypothesis import strategies as st

from cliqueprune import Graph
from cliqueprune.study.datasets.generators import gnp
from tests.support import from_pairs


def tree(n, random):
    return from_pairs(n, [(v, random.integers(v)) for v in range(1, n)])


def lattice(n, random):
    grid = igraph.Graph.Lattice([2, 3, -(-n // 6)], circular=bool(random.integers(2)))
    return from_pairs(grid.vcount(), [e for e in grid.get_edgelist() if random.random() < 0.9])


def cycles(n, random):
    """Two or three laid over each other leave no vertex of low degree to start from."""
    tours = [random.permutation(n) for _ in range(random.integers(1, 4))]
    return Graph.from_edges(n, np.concatenate(tours), np.roll(tours, 1, axis=1).ravel())


def sparse(n, random):
    return gnp(n, random.uniform(1, 6) / n, random.integers(10**6))


def dense(n, random):
    return gnp(n, random.uniform(0.3, 0.7), random.integers(10**6))


def cliques(n, random):
    """Groups of which one may be chosen, with a few conflicts between them."""
    group = random.integers(1 + n // 4, size=n)
    joined = (group[:, None] == group) | (random.random((n, n)) < 1.5 / n)
    return Graph.from_edges(n, *np.nonzero(joined))


def with_twins(graph, random):
    """Copies of some vertices, which are adjacent to their originals or not."""
    n = graph.n_vertices
    original = np.concatenate([np.arange(n), random.integers(n, size=1 + n // 5)])
    joined = np.diag(random.random(n) < 0.7)
    joined[tuple(graph.edges().T)] = True
    return Graph.from_edges(len(original), *np.nonzero(joined[original][:, original]))


def side_by_side(parts):
    """The complement is the join of the parts' complements."""
    starts = np.cumsum([0, *(part.n_vertices for part in parts)])
    edges = [part.edges() + start for part, start in zip(parts, starts, strict=False)]
    return from_pairs(starts[-1], np.concatenate(edges))


def constraints(variables, values, tightness, seed):
    """Values that go together, in a random constraint problem that may have no solution."""
    random = np.random.default_rng(seed)
    variable = random.permutation(variables * values) // values
    tied = (random.random((variables, variables)) < 0.5)[variable][:, variable]
    clash = (variable[:, None] == variable) | (tied & (random.random(tied.shape) < tightness))
    return Graph.from_edges(len(variable), *np.nonzero(np.triu(~clash)))


def near_join(part, copies, seed):
    """Copies of a graph with 98% of the edges between them. The first two of each lose none."""
    random, n = np.random.default_rng(seed), part.n_vertices * copies
    spared = np.arange(n) % part.n_vertices < 2
    stray = np.argwhere((random.random((n, n)) < 0.01) & ~np.outer(spared, spared))
    gaps = from_pairs(
        n, np.concatenate([side_by_side([part.complement()] * copies).edges(), stray])
    )
    return gaps.complement().subgraph(random.permutation(n)).numbered()


def structured(most, seed):
    random = np.random.default_rng(seed)
    parts = []
    for _ in range(count := random.integers(1, 4)):
        make = random.choice([tree, lattice, cycles, sparse, dense, dense, cliques])
        part = make(int(random.integers(1 + most // count // 2, 1 + most // count)), random)
        parts.append(with_twins(part, random) if random.random() < 0.4 else part)
    whole = side_by_side(parts)
    return whole.subgraph(random.permutation(whole.n_vertices)).numbered()


def structured_graphs(most):
    return st.builds(structured, st.just(most), st.integers(0, 10**6))
