"""All heaviest cliques by a dynamic programme, which is slow but takes weights of any length.

It decides on one vertex after another. A state is the set of later vertices that can still join,
as the bits of an integer, and keeps only the heaviest cliques that lead to it.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.parallel import check_deadline

MAX_STATES = 1_000_000  # beyond a few for each vertex
ALL = -1


class Family(NamedTuple):
    """Cliques of one weight."""

    weight: int
    number: int
    size: int  # of the largest
    tree: tuple[Any, ...]  # () is the empty clique, (vertex, tree) adds one, (tree, tree) unites

    def or_else(self, other: "Family") -> "Family":
        if self.weight != other.weight:
            return self if self.weight > other.weight else other
        number, size = self.number + other.number, max(self.size, other.size)
        return Family(self.weight, number, size, (self.tree, other.tree))

    def with_vertex(self, vertex: int, weight: int) -> "Family":
        return Family(self.weight + weight, self.number, self.size + 1, (vertex, self.tree))

    def rows(self, filler: int) -> Iterator[list[int]]:
        clique: list[int] = []
        stack = [(self.tree, 0)]
        while stack:
            tree, size = stack.pop()
            del clique[size:]
            while tree:
                first, tree = tree
                if isinstance(first, int):
                    clique.append(first)
                else:
                    stack.append((first, len(clique)))
            yield clique + [filler] * (self.size - len(clique))


def heaviest_by_states(
    graph: Graph, weights: np.ndarray, complement: bool, deadline: float
) -> Family | None:
    """None if there are too many states."""
    n, end = graph.n_vertices, (graph.n_vertices, 0)
    waiting: dict[int, dict[int, Family]] = defaultdict(dict)  # by the place of the next vertex

    def reach(place: int, state: int, family: Family) -> None:
        gap = (state & -state).bit_length() - 1
        place, state = (place + gap, state >> gap) if state and place + gap < n else end
        known = waiting[place].get(state)
        waiting[place][state] = known.or_else(family) if known else family

    reach(0, ALL, Family(0, 1, 0, ()))
    room = MAX_STATES + 8 * n
    for place, (vertex, partners) in enumerate(_in_a_narrow_order(graph, complement)):
        check_deadline(deadline)
        states = waiting.pop(place, {})
        if (room := room - len(states)) < 0:
            return None
        for state, family in states.items():
            reach(place + 1, state >> 1, family)
            reach(place + 1, state >> 1 & partners, family.with_vertex(vertex, weights[vertex]))
    return waiting[n][0]


def _in_a_narrow_order(graph: Graph, complement: bool) -> Iterator[tuple[int, int]]:
    """Each vertex with the later ones that can join it. Few states differ if the edges are short,
    or the missing edges where those are fewer."""
    if not graph.n_vertices:
        return
    from scipy.sparse.csgraph import reverse_cuthill_mckee

    if graph.density > 0.5:
        graph, complement = graph.complement(), not complement
    order = reverse_cuthill_mckee(graph.to_scipy(), symmetric_mode=True)
    graph = graph.subgraph(order)
    for place, vertex in enumerate(order.tolist()):
        later = sum(1 << v - place - 1 for v in graph.neighbours(place).tolist() if v > place)
        yield vertex, ~later if complement else later
