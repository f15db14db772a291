"""Many calls on small graphs, beside igraph."""

from collections.abc import Iterator

import igraph

from benchmarks.measure import Run, Setup, Timing, agree, timed
from cliqueprune import maximum_cliques
from cliqueprune.study.datasets.generators import gnp

SIZES, CALLS = (10, 20, 40, 80), 500


def run(setup: Setup) -> Iterator[Timing]:
    return map(_calls, SIZES)


def _calls(n: int) -> Timing:
    """Each library gets its own kind of graph."""
    graphs = [gnp(n, 0.5, seed).numbered() for seed in range(CALLS)]
    converted = [igraph.Graph(n, graph.edges()) for graph in graphs]
    seconds, ours = timed(lambda: [maximum_cliques(graph).cliques for graph in graphs])
    their_seconds, theirs = timed(lambda: [graph.largest_cliques() for graph in converted])
    name = f"{CALLS} graphs of {n} vertices"
    agree(name, "igraph", ours, [sorted(map(sorted, cliques)) for cliques in theirs])
    note = f"{seconds / CALLS * 1e6:.0f} µs a call"
    times = Run(seconds), Run(their_seconds)
    return Timing(f"all cliques, {n} vertices", name, "igraph", 1, *times, note)
