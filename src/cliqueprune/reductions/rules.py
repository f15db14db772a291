"""Rules that delete vertices and edges, and never touch a clique of a given size or more."""

from collections.abc import Callable
from itertools import count
from math import inf

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.local_search.search import LocalSearch
from cliqueprune.parallel import check_deadline
from cliqueprune.reductions.core import clique_and_core
from cliqueprune.structure.colouring import colourful_edges, colours_around, greedy_colours
from cliqueprune.structure.cores import core_numbers, degeneracy_order

POOR = 1e-4  # a new colouring that deletes no more than this share has gained little
PATIENCE = 2  # poor colourings in a row, after which no new one is tried
BITING = 0.05  # a round that deletes this share of the graph is clearly worth its time
PAYING = 0.02  # rounds that delete less than this share may together read only
UNPAID_ENTRIES = 1e9  # so many entries, which takes a few tenths of a second
WORK_PER_VERTEX, MOST_WORK = 10_000, 20_000_000  # of the local search, after its survey

Meet = Callable[[np.ndarray], None]  # is shown the best cliques so far, in case of a stop


def reduce_safely(
    graph: Graph,
    threads: int = 1,
    deadline: float = inf,
    worthwhile: float = 0,
    start: tuple[np.ndarray, Graph] | None = None,
    meet: Meet = lambda cliques: None,
) -> LocalSearch:
    """Finds a large clique, and applies the rules for its size as `apply_rules` does.

    Returns the search of what is left, whose graph is in degeneracy order and has positions in
    `graph` as its ids. `start` is what `clique_and_core` gives, where that is known.
    """
    clique, rest = start or clique_and_core(graph.numbered())
    # The first clique may be too small, so go on only while the rules bite.
    rest, settled = apply_rules(rest, len(clique), threads, deadline, BITING), worthwhile >= BITING
    while True:
        rest = rest.subgraph(degeneracy_order(rest))
        search = LocalSearch(rest, threads, deadline)
        search.offer(np.flatnonzero(np.isin(rest.ids, clique)))
        search.survey()
        search.run(min(WORK_PER_VERTEX * rest.n_vertices, MOST_WORK))
        meet(rest.ids[search.findings.cliques])
        if settled and len(search.clique) == len(clique):
            return search
        clique, settled = rest.ids[search.clique], True
        reduced = apply_rules(rest, len(clique), threads, deadline, worthwhile)
        if _size(rest) - _size(reduced) <= worthwhile * _size(rest):
            return search
        rest = reduced


def apply_rules(
    graph: Graph, size: int, threads: int = 1, deadline: float = inf, worthwhile: float = 0
) -> Graph:
    """The core rule and the colour rules for vertices and edges.

    Ends when they delete nothing, when rounds that do not pay have cost too much, or at once after
    a round that deletes less than `worthwhile`.
    New colourings could nibble at a graph for thousands of rounds, so once they gain little, the
    last one stays.
    """
    colours, poor_rounds = np.zeros(graph.n_vertices, np.uint16), 0
    unpaid = 0.0
    for round_ in count():
        check_deadline(deadline)
        before = _size(graph)
        deep = core_numbers(graph) >= size - 1
        graph, colours = graph.subgraph(deep), colours[deep]
        if poor_rounds < PATIENCE:
            colours = greedy_colours(graph, _fresh_order(graph, round_))
        graph, colours = _colour_rules(graph, colours, size, threads)
        deleted = before - _size(graph)
        if deleted < PAYING * before:
            unpaid += np.square(graph.degrees, dtype=float).sum()
        if unpaid > UNPAID_ENTRIES:
            break
        if poor_rounds < PATIENCE:
            poor_rounds = poor_rounds + 1 if deleted <= POOR * before else 0
        if (poor_rounds == PATIENCE and not deleted) or deleted < worthwhile * before:
            break
    return graph


def _colour_rules(
    graph: Graph, colours: np.ndarray, size: int, threads: int
) -> tuple[Graph, np.ndarray]:
    colourful = colours_around(graph, colours, threads) >= size - 1
    graph, colours = graph.subgraph(colourful), colours[colourful]
    if size > 2:
        tails, heads = colourful_edges(graph, colours, size - 2, threads)
        if len(tails) < graph.n_edges:
            graph = Graph.from_edges(graph.n_vertices, tails, heads, graph.ids, threads)
    return graph, colours


def _fresh_order(graph: Graph, round_: int) -> np.ndarray:
    if round_ % 2 == 0:
        return degeneracy_order(graph)
    jitter = np.random.default_rng(round_).uniform(0.8, 1, graph.n_vertices)
    return np.argsort(-graph.degrees * jitter, kind="stable")


def _size(graph: Graph) -> int:
    return graph.n_vertices + graph.n_edges
