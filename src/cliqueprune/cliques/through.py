"""The vertices that every clique of an answer must hold."""

from collections.abc import Iterable
from itertools import combinations
from typing import Any

import numpy as np

from cliqueprune.cliques.solution import Cliques
from cliqueprune.errors import InputError
from cliqueprune.graph import Graph


class Through:
    """The cliques through some vertices are those of their common neighbours, with them added."""

    def __init__(self, graph: Graph, containing: Any, complement: bool = False) -> None:
        self._graph, self._complement = graph, complement
        self.vertices = [] if containing is None else _positions(graph.ids, containing)
        self.ids: list[Any] = graph.ids[self.vertices].tolist() if self.vertices else []
        for u, v in combinations(self.vertices, 2):
            if graph.are_cliques(np.array([[u, v]])) == complement:
                cause = (
                    "adjacent, so no independent set"
                    if complement
                    else "not adjacent, so no clique"
                )
                raise InputError(f"{graph.ids[u]} and {graph.ids[v]} are {cause} holds both")

    def candidates(self) -> np.ndarray:
        """Which vertices can join them."""
        links = np.zeros(self._graph.n_vertices, np.int32)
        for v in self.vertices:
            links[self._graph.neighbours(v)] += 1
        links[self.vertices] = -1
        return links == (0 if self._complement else len(self.vertices))

    def added_to(self, cliques: Cliques) -> Cliques:
        """The given vertices come first."""
        return [self.ids + clique for clique in cliques] if self.ids else cliques


def _positions(ids: np.ndarray, containing: Any) -> list[int]:
    """An id may also be given as its text."""
    if isinstance(containing, str) or not isinstance(containing, Iterable):
        containing = [containing]
    if not (wanted := list(containing)):
        return []
    place = {name: v for v, name in enumerate(ids.tolist())}
    if isinstance(containing, tuple) and containing in place:
        wanted = [containing]
    if not all(name in place for name in wanted):
        place = {str(name): v for name, v in place.items()} | place
    for name in wanted:
        if name not in place and str(name) not in place:
            raise InputError(f"the graph has no vertex {name!r}")
    return sorted({place[name if name in place else str(name)] for name in wanted})
