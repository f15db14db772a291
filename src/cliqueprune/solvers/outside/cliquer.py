"""cliquer, by Niskanen and Östergård."""

import re

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.limits import memory_limit
from cliqueprune.solvers.outside.process import Finished, run_on_graph
from cliqueprune.solvers.protocol import Answer, Request, Status


def solve(graph: Graph, request: Request) -> Answer:
    needed = graph.n_vertices**2 // 8
    if needed > (request.memory or memory_limit() // 2):
        return Answer(Status.TOO_LARGE, detail=f"its matrix would take {needed / 2**30:.1f} GiB")
    command = [str(request.binary), "-s" if request.one else "-a", "-u", "-q", "-q"]
    return run_on_graph(lambda path: [*command, path], parse, graph, request)


def parse(finished: Finished) -> Answer:
    lines = re.findall(r"^size=\d+, weight=\d+:(.*)$", finished.output, re.MULTILINE)
    if finished.exit_code != 0 or not lines:
        return finished.failure()
    cliques = np.loadtxt(lines, np.int32, ndmin=2) - 1
    return Answer(Status.SOLVED, cliques.shape[1], cliques.shape[1], len(cliques), cliques)
