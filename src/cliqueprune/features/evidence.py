"""The default model's features: how close a vertex comes to the best cliques met, and how settled
the search is. None of them tells the model which graph it sees."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from cliqueprune.graph import Graph
from cliqueprune.local_search.search import LocalSearch
from cliqueprune.structure.adjacency import Adjacency
from cliqueprune.structure.colouring import colours_around, greedy_colours
from cliqueprune.structure.cores import core_numbers

EVIDENCE_FEATURES = (
    "seen_gap",  # log of 1 + how far the largest clique met through the vertex falls short
    "seen_share",  # that clique's size over the best size
    "best_neighbours",  # the share of the best cliques' vertices that are its neighbours
    "near_hits",  # log of 1 + its meetings in cliques one short, over that of the most met vertex
    "single_cliques",  # the share of the best cliques that were met only once
    "rarest_hits",  # log of the fewest meetings of a vertex of the best cliques
    "quiet",  # log of all work over the work until the last new vertex of a best clique
)
FIRST_FEATURES = (  # of the first release's models, whose search was another
    "core_bound",  # log of (core number + 1) over the best size
    "colour_bound",  # log of (colours among the neighbours + 1) over the best size
    "seen_gap",
    "seen_share",
    "found_share",  # as seen_share, counting only searches that began at the vertex
    "best_neighbours",
)


class Evidence(NamedTuple):
    graph: Graph
    features: np.ndarray
    protected: np.ndarray  # in one of the best cliques met, and so never deleted


def evidence_from(
    search: LocalSearch, threads: int, names: Sequence[str] = EVIDENCE_FEATURES
) -> Evidence:
    graph, met = search.graph, search.findings
    best, seen, nears = max(1, met.size), met.seen, np.log1p(met.nears)
    protected = seen == best
    columns: dict[str, ArrayLike] = {
        "seen_gap": np.log1p(best - seen),
        "seen_share": seen / best,
        "best_neighbours": Adjacency(graph, threads).times(protected / max(1, protected.sum())),
        "near_hits": nears / (nears.max(initial=0) or 1),
        "single_cliques": np.count_nonzero(met.meetings == 1) / max(1, len(met.meetings)),
        "rarest_hits": np.log(search.rarest_hits),
        "quiet": np.log(search.quiet),
    }
    if names == FIRST_FEATURES:
        colours = colours_around(graph, greedy_colours(graph), threads)
        columns["core_bound"] = np.log((core_numbers(graph) + 1) / best)
        columns["colour_bound"] = np.log((colours + 1) / best)
        columns["found_share"] = met.found / best
    features = np.column_stack(np.broadcast_arrays(*(columns[name] for name in names)))
    return Evidence(graph, features, protected)
