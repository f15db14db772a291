"""igraph's `largest_cliques`, in a child process because nothing else can stop it."""

import multiprocessing
import signal
import time
from multiprocessing.connection import Connection

import igraph
import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers.outside.process import confinement
from cliqueprune.solvers.protocol import Answer, Request, Status

LONGEST_WAIT = 2_000_000  # seconds; what poll() can take


def solve(graph: Graph, request: Request) -> Answer:
    # A fork costs milliseconds, and the planted-clique tables make thousands of calls.
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)
    child = context.Process(target=_answer, args=(graph, request, sender))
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
        receiver.close()


def _answer(graph: Graph, request: Request, sender: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    confinement(request)()
    try:
        converted = igraph.Graph(graph.n_vertices, graph.edges())
        started, cpu_started = time.perf_counter(), time.process_time()
        cliques = converted.largest_cliques()
        seconds, cpu_seconds = time.perf_counter() - started, time.process_time() - cpu_started
        rows, size = np.array(cliques, np.int32), len(cliques[0])
        sender.send(Answer(Status.SOLVED, size, size, len(rows), rows, None, seconds, cpu_seconds))
    except MemoryError:
        sender.send(Answer(Status.TOO_LARGE, detail="out of memory"))
