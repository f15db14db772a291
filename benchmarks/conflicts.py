"""Graphs of conflicts: heaviest sets beside HiGHS, PACE 2019 beside its winner, and counts."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks import kinds
from benchmarks.independent import highs, start_up
from benchmarks.measure import Run, Setup, Timing, agree, in_a_child, index, timed
from benchmarks.questions import read_weighted
from cliqueprune import Graph, maximum_cliques, read_graph
from cliqueprune.solvers import Request
from cliqueprune.solvers.outside.process import run_program

SCALES, SIDES = (1, 2, 4), (22, 24, 26, 28)
PACE_SECONDS, MAP_POINTS = 3, 25_000

solve = partial(maximum_cliques, complement=True, threads=1, max_cliques=1)


def heaviest(setup: Setup) -> Iterator[Timing]:
    for name, graph, weights in _weighted_graphs(setup):
        seconds, ours = timed(partial(solve, graph, weights=weights, one=True, timeout=setup.limit))
        theirs, weight = in_a_child(partial(highs, graph, weights), setup.limit)
        assert ours.weight is not None and ours.weight_bound is not None, "weights were given"
        if theirs.finished:
            agree(name, "HiGHS", min(max(weight, ours.weight), ours.weight_bound), weight)
        run, gap = Run(seconds, ours.status == "solved"), 1 - ours.weight / ours.weight_bound
        note = f"{100 * gap:.2f} % below the bound" if gap else ""
        yield Timing("heaviest independent set", name, "HiGHS", 1, run, theirs, note)


def lattices(setup: Setup) -> Iterator[Timing]:
    graphs = {f"kings-{side}": kinds.kings(side, seed=1) for side in SIDES}
    graphs |= {
        name: read_graph(path) for name, path, row in _rows(setup, "conflicts") if row["cliques"]
    }
    theirs = Run(start_up(setup))
    for name in filter(setup.wants, graphs):
        seconds, found = timed(partial(solve, graphs[name], timeout=setup.limit))
        ours = Run(seconds, found.count is not None)
        yield Timing("counting on lattices", name, "our start-up", 1, ours, theirs)


def pace(setup: Setup) -> Iterator[Timing]:
    if "wegotyoucovered" not in setup.peers:
        return
    limit = min(setup.limit, PACE_SECONDS)
    for name, path, row in _rows(setup, "pace"):
        graph = read_graph(path)
        text = _as_pace(graph, setup.scratch / "graph.gr")
        seconds, ours = timed(partial(solve, text, one=True, timeout=limit))
        command = ["/bin/sh", "-c", 'exec "$0" < "$1"', setup.peers["wegotyoucovered"], str(text)]
        run = run_program(command, Request(timeout=limit))
        sizes = [graph.n_vertices - int(size) for size in re.findall(r"s vc \d+ (\d+)", run.output)]
        for size in [*sizes, *map(int, row["alpha"].split())]:
            agree(name, "the known optimum", np.clip(size, ours.omega, ours.upper_bound), size)
        theirs = Run(run.seconds, True) if sizes else Run(limit, False)
        note = f"{ours.omega} of at most {ours.upper_bound}; known: {row['alpha'] or 'no'}"
        run_of_ours = Run(seconds, ours.status == "solved")
        yield Timing("PACE 2019", name, "WeGotYouCovered", 1, run_of_ours, theirs, note)


def _weighted_graphs(setup: Setup) -> Iterator[tuple[str, Graph, np.ndarray]]:
    for name, path, row in _rows(setup, "conflicts"):
        if row["weight"]:
            yield name, *read_weighted(path)
    sizes = [(kind, size * scale) for kind, (_, size) in kinds.KINDS.items() for scale in SCALES]
    for kind, size in [*sizes, ("labels", MAP_POINTS)]:
        if setup.wants(name := f"generated-{kind}-{size}"):
            yield name, *kinds.KINDS[kind][0](size, 1)


def _rows(setup: Setup, folder: str) -> Iterator[tuple[str, Path, dict[str, str]]]:
    """Of a folder beside the other graphs."""
    if setup.graphs and (place := setup.graphs.parent / folder).exists():
        for row in index(place, "EXPECTED.tsv"):
            if setup.wants(name := row["file"].partition(".")[0]):
                yield name, place / row["file"], row


def _as_pace(graph: Graph, path: Path) -> Path:
    header = f"p td {graph.n_vertices} {graph.n_edges}"
    np.savetxt(path, graph.edges() + 1, "%d", header=header, comments="")
    return path
