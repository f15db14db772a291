"""The one seeded search for large cliques, which alternates several kinds of walk."""

from collections.abc import Callable
from enum import IntEnum
from functools import partial
from math import inf

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.local_search._search import EdgeWeights, Findings, Searcher, greedy_clique
from cliqueprune.parallel import check_deadline, map_threads

GREEDY_STARTS = 8
WORK_PER_SECOND = 500_000_000  # roughly. Effort is counted in work, so that results repeat.
SHORTEST_TURN, LONGEST_TURN = 100_000, 8_000_000
LAGGARD = 8  # a phase that has not reached the best size gets turns so many times shorter
DENSE = 0.1  # below this, a walk on the whole graph wastes its time
MAX_WEIGHTED_VERTICES, MAX_WEIGHTED_GAPS = 2**13, 2**22
WORK_PER_ANCHOR, MAX_BATCHES = 6_000, 64


class Phase(IntEnum):
    PLAIN, PENALTIES, WEIGHTS, AROUND = range(4)


Turn = Callable[[Findings], int]  # adds to the findings, and returns the work done


def quick_clique(graph: Graph, score: np.ndarray) -> np.ndarray:
    """A greedy clique from the vertices of highest `score`: degree, core or colours seen."""
    rest = max(0, graph.n_vertices - GREEDY_STARTS)
    lowest = np.partition(score, rest)[rest] if graph.n_vertices else 0
    starts = np.flatnonzero(score >= lowest)
    starts = starts[np.argsort(-score[starts], kind="stable")[:GREEDY_STARTS]]
    return greedy_clique(graph, starts.astype(np.int32), score.astype(np.int32))


class LocalSearch:
    """What walks have met in a graph so far; the same for any number of threads.

    The graph should be in degeneracy order, deepest core first.
    """

    def __init__(self, graph: Graph, threads: int, deadline: float = inf) -> None:
        self.graph, self.findings = graph, Findings(graph.n_vertices)
        self.work = 0
        self._news, self._news_at = (0, 0), 0  # the best size and its vertices; work until then
        self._searcher = Searcher(graph, deadline)
        self._threads, self._deadline = threads, deadline
        self._seed = 0
        self._visits = np.zeros(graph.n_vertices, np.int32)  # walks around each vertex
        self._weights: dict[int, EdgeWeights] = {}  # by lane
        self._phases = self._useful_phases()
        self._reached = dict.fromkeys(self._phases, 0)

    @property
    def clique(self) -> np.ndarray:
        """The first of the best cliques."""
        return self.findings.cliques[:1].ravel()

    @property
    def quiet(self) -> float:
        """How many times longer the search has run than it took to meet its last new vertex."""
        return (1 + self.work) / (1 + self._news_at)

    @property
    def rarest_hits(self) -> int:
        """The fewest meetings of any vertex of the best cliques."""
        hits = self.findings.hits
        return int(hits[hits > 0].min()) if hits.any() else 1

    def offer(self, clique: np.ndarray) -> None:
        if len(clique):
            self.findings.meet(clique)

    def run(self, work: float, enough: float = inf, lanes: int = 1) -> None:
        """Gives each phase turns, until about `work` is done or a clique has size `enough`.
        More `lanes` keep more threads busy, and change what is met."""
        end, enough = self.work + work, min(enough, self.graph.n_vertices)
        # A turn should outlast the upkeep for all vertices, unless less work than that is asked.
        shortest = max(SHORTEST_TURN, min(20 * self.graph.n_vertices, work / len(self._phases)))
        while self.work < end and self.findings.size < enough:
            length = min(self.work / 8, (end - self.work) / lanes / len(self._phases))
            length = max(min(length, LONGEST_TURN), shortest)
            self._take(
                [
                    self._turn(phase, lane, int(length / self._handicap(phase)))
                    for lane in range(lanes)
                    for phase in self._phases
                ]
            )

    def survey(self, work: int = WORK_PER_ANCHOR) -> None:
        """A short walk around every vertex."""
        anchors = np.arange(self.graph.n_vertices, dtype=np.int32)
        parts = min(MAX_BATCHES, -(-len(anchors) * WORK_PER_ANCHOR // LONGEST_TURN))
        self._take([self._around(anchors[i::parts].copy(), work) for i in range(parts)])

    def _useful_phases(self) -> list[Phase]:
        n = self.graph.n_vertices
        if self.graph.density < DENSE or not self._searcher.is_dense:
            return [Phase.AROUND] * len(Phase)
        gaps = n * (n - 1) // 2 - self.graph.n_edges
        fits = n <= MAX_WEIGHTED_VERTICES and gaps <= MAX_WEIGHTED_GAPS
        return [phase for phase in Phase if fits or phase != Phase.WEIGHTS]

    def _handicap(self, phase: Phase) -> int:
        """Penalties and weights start slowly and win late, so lagging costs them less."""
        if self._reached[phase] == max(self._reached.values()):
            return 1
        return LAGGARD // 4 if phase in (Phase.PENALTIES, Phase.WEIGHTS) else LAGGARD

    def _turn(self, phase: Phase, lane: int, work: int) -> Turn:
        if phase == Phase.AROUND:
            each = min(work, WORK_PER_ANCHOR * (2 + self.findings.size // 2))
            return self._around(self._promising(work // each), each)
        self._seed += 1
        weights = self._weights.setdefault(lane, EdgeWeights())
        return partial(self._walk, phase, weights, work, self._seed)

    def _walk(
        self, phase: Phase, weights: EdgeWeights, work: int, seed: int, findings: Findings
    ) -> int:
        size = self._searcher.walk(phase, weights, work, seed, findings)
        self._reached[phase] = max(self._reached[phase], size)
        return work

    def _around(self, anchors: np.ndarray, work: int) -> Turn:
        self._seed += 1
        self._visits[anchors] += 1
        return partial(self._searcher.around, anchors, work, self._seed)

    def _promising(self, count: int) -> np.ndarray:
        """Every vertex gets its visits, but one that was seen in larger cliques gets more."""
        shortfall = self.findings.size - self.findings.seen
        delay = self._visits * (1 + np.maximum(1, shortfall))
        return np.argsort(delay, kind="stable")[:count].astype(np.int32)

    def _take(self, turns: list[Turn]) -> None:
        n, size = self.graph.n_vertices, self.findings.size

        def take(turn: Turn) -> tuple[int, Findings]:
            check_deadline(self._deadline)
            return turn(findings := Findings(n, size)), findings

        is_long = self.work > 8 * SHORTEST_TURN or len(turns) > len(Phase)
        for work, findings in map_threads(take, turns, self._threads if is_long else 1):
            self.work += work
            self.findings.absorb(findings)
        self._reached[Phase.AROUND] = int(self.findings.found.max(initial=0))
        news = self.findings.size, int(np.count_nonzero(self.findings.seen == self.findings.size))
        if news != self._news:
            self._news, self._news_at = news, self.work
