"""A seeded search for a large clique through each vertex."""

from math import inf

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.local_search._search import Searcher, greedy_clique
from cliqueprune.parallel import check_deadline, map_threads

GREEDY_STARTS = 8
SURVEY_SHARES, MAX_LONG_SEARCHES = (3, 9), 1_000
MOVES_PER_BATCH = 50_000  # a few milliseconds: threads stay even, and Ctrl-C is heard


def quick_clique(graph: Graph, score: np.ndarray) -> np.ndarray:
    """A greedy clique from the vertices of highest `score`: degree, core or colours seen."""
    rest = max(0, graph.n_vertices - GREEDY_STARTS)
    lowest = np.partition(score, rest)[rest] if graph.n_vertices else 0
    starts = np.flatnonzero(score >= lowest)
    starts = starts[np.argsort(-score[starts], kind="stable")[:GREEDY_STARTS]]
    return greedy_clique(graph, starts.astype(np.int32), score.astype(np.int32))


class LocalSearch:
    """What tabu searches have seen of a graph so far; the same for any number of threads.

    The graph should be in degeneracy order, deepest core first.
    """

    def __init__(self, graph: Graph, threads: int, deadline: float = inf) -> None:
        self.clique = np.empty(0, np.int32)
        self.seen = np.zeros(graph.n_vertices, np.int32)  # the largest clique met through a vertex
        self.found = np.zeros(graph.n_vertices, np.int32)  # and the largest met from that vertex
        self._searcher = Searcher(graph)
        self._threads, self._deadline = threads, deadline
        self._round = 0

    def search(self, count: int, moves: int) -> None:
        """Spends `moves` around each of the `count` vertices seen in the largest cliques."""
        self._round += 1
        anchors = np.lexsort((-self.found, -self.seen))[:count].astype(np.int32)
        parts = min(len(anchors), 64, 1 + len(anchors) * moves // MOVES_PER_BATCH)
        batches = [anchors[part::parts].copy() for part in range(parts)]

        def search(batch: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
            check_deadline(self._deadline)
            return self._searcher.around(batch, moves, self._round)

        results = map_threads(search, batches, self._threads if parts > 1 else 1)
        for batch, (clique, seen, found) in zip(batches, results, strict=True):
            np.maximum(self.seen, seen, out=self.seen)
            self.found[batch] = np.maximum(self.found[batch], found)
            self.offer(clique)

    def survey(self, moves: int) -> None:
        """Searches around every vertex, and then ever longer around the more promising ones."""
        n = len(self.seen)
        self.search(n, moves)
        for share in SURVEY_SHARES:
            self.search(min(MAX_LONG_SEARCHES, -(-n // share)), moves * share)

    def offer(self, clique: np.ndarray) -> None:
        self.seen[clique] = np.maximum(self.seen[clique], len(clique))
        self.clique = max(self.clique, clique, key=len)
