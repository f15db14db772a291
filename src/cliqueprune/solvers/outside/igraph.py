"""igraph's `largest_cliques`, in a child process because nothing else can stop it."""

import multiprocessing
import time
from multiprocessing.connection import Connection
from subprocess import Popen

import igraph
import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers.outside.process import confine, process_group
from cliqueprune.solvers.protocol import Answer, Request, Status

LONGEST_WAIT = 2_000_000  # seconds; what poll() can take


def solve(graph: Graph, request: Request) -> Answer:
    # A fork costs milliseconds, and the planted-clique tables make thousands of calls.
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)
    with receiver, process_group() as group:
        child = context.Process(target=_answer, args=(graph, request, sender, group))
        child.start()
        sender.close()
        try:
            limit = None if request.timeout is None else min(request.timeout, LONGEST_WAIT)
            return receiver.recv() if receiver.poll(limit) else Answer(Status.TIMEOUT)
        except KeyboardInterrupt:
            return Answer(Status.INTERRUPTED)
        except EOFError:
            child.join()
            return Answer(Status.CRASHED, detail=f"exit code {child.exitcode}")
        finally:
            child.kill()
            child.join()


def _answer(graph: Graph, request: Request, sender: Connection, group: Popen[bytes]) -> None:
    confine(group, request)
    if group.stdin:
        group.stdin.close()  # only the parent may hold the group open
    try:
        converted = igraph.Graph(graph.n_vertices, graph.edges())
        started, cpu_started = time.perf_counter(), time.process_time()
        cliques = converted.largest_cliques()
        seconds, cpu_seconds = time.perf_counter() - started, time.process_time() - cpu_started
        rows, size = np.array(cliques, np.int32), len(cliques[0])
        sender.send(Answer(Status.SOLVED, size, size, len(rows), rows, None, seconds, cpu_seconds))
    except MemoryError:
        sender.send(Answer(Status.TOO_LARGE, detail="out of memory"))
