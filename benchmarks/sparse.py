"""Large sparse graphs: solving beside pmc, MC-BRB and igraph, and features beside igraph."""

import re
import time
import warnings
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import igraph
import numpy as np

from benchmarks.measure import Run, Setup, Timing, agree, run_of, solve_file, timed
from cliqueprune import Graph, vertex_features
from cliqueprune.solvers import Request, run_solver
from cliqueprune.solvers.outside.process import run_program

SUITE = "all cliques, sparse"


def run(setup: Setup) -> Iterator[Timing]:
    for name, graph in setup.each_graph("sparse"):
        path = setup.written(graph, ".mtx")
        ours, answer = solve_file(path, 2, setup.limit)
        alone = solve_file(path, 1, setup.limit)[0]
        for peer, (command, pattern) in _commands(graph, path, setup).items():
            their_seconds, finished = timed(
                partial(run_program, command, Request(timeout=setup.limit), str(setup.scratch))
            )
            if ours.finished and not finished.stopped:
                agree(name, peer, [str(answer.size)], re.findall(pattern, finished.output)[-1:])
            yield Timing(SUITE, name, peer, 2, ours, Run(their_seconds, not finished.stopped))
            if peer == "MC-BRB":  # which has one thread
                yield Timing(SUITE, name, peer, 1, alone, Run(their_seconds, not finished.stopped))

        theirs = run_of(found := run_solver("igraph", graph, Request(timeout=setup.limit)))
        if theirs.finished:
            listed = run_solver("builtin", graph, Request(threads=2)).cliques
            agree(name, "igraph", listed.tolist(), found.cliques.tolist())
        reading, converted = _read_with_igraph(graph, setup.scratch / "graph.txt")
        theirs = theirs._replace(seconds=reading + theirs.seconds)
        yield Timing(SUITE, name, "igraph", 2, ours._replace(process_seconds=None), theirs)

        seconds, features = timed(partial(vertex_features, graph, 2))
        their_seconds, lcc = timed(partial(_igraph_features, converted))
        agree(name, "igraph's LCC", np.allclose(features[:, 3], lcc), True)
        yield Timing("features", name, "igraph", 2, Run(seconds), Run(their_seconds))


def _commands(graph: Graph, path: Path, setup: Setup) -> dict[str, tuple[list[str], str]]:
    """Each peer's command, and the pattern of its clique size. Both find one clique only."""
    commands = {}
    if "pmc" in setup.peers:
        commands["pmc"] = (
            [setup.peers["pmc"], "-f", str(path), "-a", "0", "-t", "2"],
            r"(?:Size \(omega\):|Heuristic found clique of size) (\d+)",
        )
    if "mcbrb" in setup.peers:  # it reads only its own binary arrays
        header = [4, graph.n_vertices, len(graph.indices)]
        np.concatenate([header, graph.degrees]).astype(np.int32).tofile(
            setup.scratch / "b_degree.bin"
        )
        graph.indices.tofile(setup.scratch / "b_adj.bin")
        commands["MC-BRB"] = (
            [setup.peers["mcbrb"], "MC-BRB", str(setup.scratch)],
            r"Maximum Clique Size: (\d+)",
        )
    return commands


def _read_with_igraph(graph: Graph, path: Path) -> tuple[float, igraph.Graph]:
    igraph.Graph(graph.n_vertices, graph.edges()).write_edgelist(str(path))
    started = time.perf_counter()
    read = igraph.Graph.Read_Edgelist(str(path), directed=False)
    seconds = time.perf_counter() - started
    read.add_vertices(graph.n_vertices - read.vcount())
    return seconds, read


def _igraph_features(graph: igraph.Graph) -> list[float]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about disconnected graphs
        graph.eigenvector_centrality()
    graph.vertex_coloring_greedy()
    return graph.transitivity_local_undirected(mode="zero")
