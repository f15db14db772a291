"""MoMC, by Li and Jiang, in its revision of May 2019."""

import re
import shutil

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers.outside.process import Finished, run_on_graph
from cliqueprune.solvers.protocol import Answer, Request, Status

MAX_VERTICES = 10_009
MAX_COUNTED_SIZE = 1_200  # its count of larger cliques is wrong


def solve(graph: Graph, request: Request) -> Answer:
    if graph.n_vertices > MAX_VERTICES:
        return Answer(Status.TOO_LARGE, detail=f"MoMC takes at most {MAX_VERTICES:,} vertices")
    if graph.n_vertices == 1:  # it would divide by zero
        return Answer(Status.SOLVED, 1, 1, 1, np.zeros((1, 1), np.int32))
    # Only with its output unbuffered does a killed run still tell its best size.
    unbuffered = ["stdbuf", "-oL"] if shutil.which("stdbuf") else []
    binary, options = str(request.binary), [] if request.one else ["-a", "0"]
    return run_on_graph(lambda path: [*unbuffered, binary, path, *options], parse, graph, request)


def parse(finished: Finished) -> Answer:
    """Success exits with 1 and some failures with 0, so the output decides."""
    output = finished.output
    if "exceeds the limitation" in output:
        return Answer(Status.TOO_LARGE, detail=output.strip().splitlines()[-1])
    initial = [int(size) for size in re.findall(r"Initial clique size: (\d+)", output)]
    if finished.stopped:
        found = [int(size) for size in re.findall(r"^[cp] +(\d+) \|", output, re.MULTILINE)]
        return Answer(finished.stopped, max(initial + found, default=None))
    summary = re.search(r"^s Instance .* Max_CLQ ([1-9]\d*)(?: Count (\d+))?", output, re.MULTILINE)
    if not summary or finished.exit_code not in (0, 1):
        return finished.failure()

    size, count = int(summary[1]), int(summary[2]) if summary[2] else None
    lines = re.findall(r"^M (.*)$", output, re.MULTILINE)
    if count is not None:
        if size > MAX_COUNTED_SIZE:
            return Answer(
                Status.TOO_LARGE, detail=f"MoMC miscounts cliques above {MAX_COUNTED_SIZE:,}"
            )
        if initial == [size]:  # then its first line is false, and after a colouring also counted
            lines, count = lines[1:], count - ("Iset size" in output)
    cliques = np.array([line.split() for line in lines], np.int32).reshape(len(lines), size) - 1
    cut = count is not None and count > len(cliques)
    detail = f"MoMC printed only {len(cliques):,} of the cliques" if cut else ""
    return Answer(Status.SOLVED, size, size, count, cliques, detail=detail)
