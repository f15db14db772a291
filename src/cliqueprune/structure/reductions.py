"""Rules that delete vertices and edges, and never touch a clique of a given size or more."""

from itertools import count
from math import inf

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.parallel import check_deadline
from cliqueprune.structure.colouring import colourful_edges, colours_around, greedy_colours
from cliqueprune.structure.cores import clique_and_core, core_rule, degeneracy_order
from cliqueprune.structure.local_search import LocalSearch

PATIENCE = 2  # colourings in a row that must delete nothing
MOVES_PER_VERTEX = 100


def reduce_safely(graph: Graph, threads: int = 1, deadline: float = inf) -> tuple[Graph, LocalSearch]:
    """Finds a large clique, and applies the rules for its size until nothing changes.

    Returns what is left, in degeneracy order and with positions in `graph` as its ids, and the
    search of it.
    """
    clique, rest = clique_and_core(graph.numbered())
    while True:
        rest = apply_rules(rest, len(clique), threads, deadline)
        rest = rest.subgraph(degeneracy_order(rest))
        search = LocalSearch(rest, threads, deadline)
        search.offer(np.flatnonzero(np.isin(rest.ids, clique)))
        search.survey(MOVES_PER_VERTEX)
        if len(search.clique) == len(clique):
            return rest, search
        clique = rest.ids[search.clique]


def apply_rules(graph: Graph, size: int, threads: int = 1, deadline: float = inf) -> Graph:
    """The core rule and the colour rules for vertices and edges, with ever new colourings."""
    fruitless = 0
    for round_ in count():
        check_deadline(deadline)
        before = graph.n_vertices, graph.n_edges
        graph = core_rule(graph, size)
        colours = greedy_colours(graph, _fresh_order(graph, round_))
        colourful = colours_around(graph, colours, threads) >= size - 1
        graph, colours = graph.subgraph(colourful), colours[colourful]
        if size > 2:
            tails, heads = colourful_edges(graph, colours, size - 2, threads)
            if len(tails) < graph.n_edges:
                graph = Graph.from_edges(graph.n_vertices, tails, heads, graph.ids, threads)
        fruitless = fruitless + 1 if before == (graph.n_vertices, graph.n_edges) else 0
        if fruitless == PATIENCE:
            break
    return graph


def _fresh_order(graph: Graph, round_: int) -> np.ndarray:
    if round_ % 2 == 0:
        return degeneracy_order(graph)
    jitter = np.random.default_rng(round_).uniform(0.8, 1, graph.n_vertices)
    return np.argsort(-graph.degrees * jitter, kind="stable")
