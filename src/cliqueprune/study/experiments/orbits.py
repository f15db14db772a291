"""Counts a graph's maximum cliques by a second route: as orbits under its automorphisms."""

from collections.abc import Iterator

import igraph
import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.reductions.core import core_rule
from cliqueprune.storage import Row
from cliqueprune.study.experiments.files import solved_graphs


def count_by_orbits(graphs: list[str], labels: list[str], names: list[str]) -> list[Row]:
    """One row for each orbit. It grows from one listed clique by igraph's automorphisms alone, so
    the sizes add up to more than our count if the list misses part of an orbit. A whole orbit that
    is missing would not show."""
    rows = []
    for place, graph, known in solved_graphs(graphs, labels):
        if known.listed is not None and known.omega:
            core = core_rule(graph.numbered(), known.omega)
            sizes = orbit_sizes(core, np.searchsorted(core.ids, known.listed))
            rows += [{"graph": names[place], "orbit_size": size} for size in sizes]
    return rows


def orbit_sizes(graph: Graph, cliques: np.ndarray) -> Iterator[int]:
    group = igraph.Graph(graph.n_vertices, graph.edges()).automorphism_group()
    generators = np.array(group, np.int32).reshape(-1, graph.n_vertices)
    seen: set[bytes] = set()
    for clique in cliques.astype(np.int32):
        before, frontier = len(seen), clique[None]
        while fresh := {row.tobytes() for row in np.sort(frontier)} - seen:
            seen |= fresh
            found = np.frombuffer(b"".join(fresh), np.int32).reshape(len(fresh), -1)
            assert graph.are_cliques(found), "an automorphism maps cliques to cliques"
            frontier = generators[:, found].reshape(-1, len(clique))
        if len(seen) > before:
            yield len(seen) - before
