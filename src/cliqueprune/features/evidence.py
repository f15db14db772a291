"""The default model's features: how close a vertex comes to the best clique known.

None of them is a property of the whole graph, so none tells the model which graph it sees.
"""

from math import inf
from typing import NamedTuple

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.local_search.search import LocalSearch
from cliqueprune.reductions.rules import BITING, reduce_safely
from cliqueprune.structure.colouring import colours_around, greedy_colours
from cliqueprune.structure.cores import core_numbers

EVIDENCE_FEATURES = (
    "core_bound",  # log of (core number + 1) over the best size
    "colour_bound",  # log of (colours among the neighbours + 1) over the best size
    "seen_gap",  # log of 1 + how far the largest clique met through the vertex falls short
    "seen_share",  # that clique's size over the best size
    "found_share",  # the same, counting only searches that began at the vertex
    "best_neighbours",  # the share of the best cliques' vertices that are its neighbours
)


class Evidence(NamedTuple):
    graph: Graph
    features: np.ndarray
    protected: np.ndarray  # in one of the best cliques met, and so never deleted


def gather_evidence(graph: Graph, threads: int = 1, deadline: float = inf) -> Evidence:
    """On what the safe rules leave. On dense graphs their last rounds cost much and delete little,
    so they run only while they bite."""
    return evidence_from(*reduce_safely(graph, threads, deadline, BITING), threads)


def evidence_from(graph: Graph, search: LocalSearch, threads: int) -> Evidence:
    best = max(1, len(search.clique))
    protected = search.findings.seen == best
    beside_protected = graph.indices[np.repeat(protected, graph.degrees)]
    columns = [
        np.log((core_numbers(graph) + 1) / best),
        np.log((colours_around(graph, greedy_colours(graph), threads) + 1) / best),
        np.log1p(best - search.findings.seen),
        search.findings.seen / best,
        search.findings.found / best,
        np.bincount(beside_protected, minlength=graph.n_vertices) / max(1, protected.sum()),
    ]
    return Evidence(graph, np.array(columns).T, protected)
