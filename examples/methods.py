"""A score, a feature and a classifier. methods.yaml adds them to a study."""

import numpy as np
from sklearn.ensemble import RandomForestClassifier

from cliqueprune import Graph

ROUNDS, STEPS = 8, 12
MOST_STARTS, WORK = 512, 5_000_000  # larger graphs get fewer starts


def replicator(graph: Graph) -> np.ndarray:
    """A score, by message passing. In each column, weight flows to the vertices that have most
    weight around them, until it rests on a clique (the replicator dynamics of Motzkin and Straus's
    problem). A vertex scores about the most neighbours that it has in any clique so found."""
    matrix, n = graph.to_scipy().astype(np.float32), graph.n_vertices
    columns = np.clip(WORK // max(1, graph.n_edges), 4, MOST_STARTS)
    starts = np.resize(np.random.permutation(n), columns)
    near = matrix[starts].toarray().T > 0
    near[starts, np.arange(columns)] = True
    matrix, scores = matrix.toarray() if graph.density > 0.1 else matrix, np.zeros(n)
    for _ in range(ROUNDS):
        weight = near * np.random.uniform(0.01, 1, near.shape).astype(np.float32) ** 2
        for _ in range(STEPS):
            gain = (matrix @ weight + weight / 2) * (weight > 1e-12)
            weight *= np.maximum(gain / gain.max(axis=0), 0.5) ** 60
            weight = weight / weight.sum(axis=0) * (weight > 1e-12)
        neighbours = (matrix @ weight + weight) / (weight**2).sum(axis=0)
        scores = np.maximum(scores, neighbours.max(axis=1))
        near = neighbours >= neighbours.max(axis=0) - 3.5  # start again close to each clique
    return scores


def core_share(graph: Graph) -> np.ndarray:
    """A feature: the vertex's core number, as a share of the graph's largest."""
    cores = np.array(graph.to_igraph().coreness())
    return cores / max(1, cores.max())


def forest(random_state: int, trees: int = 100) -> RandomForestClassifier:
    """A classifier. The study passes its seed as `random_state`."""
    return RandomForestClassifier(trees, min_samples_leaf=3, random_state=random_state)
