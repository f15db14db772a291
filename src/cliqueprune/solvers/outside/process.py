"""Runs a program under limits of time and memory, and leaves no process behind."""

import math
import os
import resource
import signal
import subprocess
import tempfile
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from cliqueprune.graph import Graph
from cliqueprune.solvers.protocol import Answer, Request, Status


@dataclass(frozen=True)
class Finished:
    output: str
    exit_code: int  # negative for a signal
    stopped: Status | None = None  # if we ended it
    seconds: float = 0
    cpu_seconds: float = 0

    def failure(self) -> Answer:
        if self.stopped:
            return Answer(self.stopped)
        last_words = "".join(self.output.strip().splitlines()[-1:])[:200]
        return Answer(Status.CRASHED, detail=f"exit code {self.exit_code}: {last_words}")


def run_on_graph(
    command: Callable[[str], Sequence[str]],
    parse: Callable[[Finished], Answer],
    graph: Graph,
    request: Request,
) -> Answer:
    """Hands the graph over as DIMACS, numbered from 1 without gaps or comments."""
    from cliqueprune.formats.write import write_graph

    with tempfile.TemporaryDirectory(prefix="cliqueprune-") as folder:
        numbered = Graph(graph.indptr, graph.indices, graph.numbered().ids + 1)
        write_graph(numbered, Path(folder, "graph.clq"))
        try:
            finished = run_program(command("graph.clq"), request, folder)
        except OSError as error:
            return Answer(Status.CRASHED, detail=f"cannot start the solver: {error}")
    try:
        answer = parse(finished)
    except (ValueError, OverflowError):
        answer = Answer(Status.CRASHED, detail="the solver's output is garbled")
    return replace(answer, seconds=finished.seconds, cpu_seconds=finished.cpu_seconds)


def run_program(command: Sequence[str], request: Request, folder: str | None = None) -> Finished:
    stopped: list[Status] = []

    def stop(status: Status) -> None:
        stopped.append(status)
        os.killpg(group.pid, signal.SIGKILL)

    with tempfile.TemporaryFile("w+", errors="replace") as output, process_group() as group:
        process = subprocess.Popen(
            command,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            preexec_fn=partial(confine, group, request),
        )
        started = time.perf_counter()
        limit = math.inf if request.timeout is None else request.timeout
        timer = threading.Timer(min(limit, threading.TIMEOUT_MAX), stop, [Status.TIMEOUT])
        try:
            timer.start()
            _, state, usage = os.wait4(process.pid, 0)
        except KeyboardInterrupt:
            stop(Status.INTERRUPTED)
            _, state, usage = os.wait4(process.pid, 0)
        finally:
            timer.cancel()
        seconds, cpu_seconds = time.perf_counter() - started, usage.ru_utime + usage.ru_stime
        process.returncode = os.waitstatus_to_exitcode(state)
        output.seek(0)
        return Finished(
            output.read(), process.returncode, next(iter(stopped), None), seconds, cpu_seconds
        )


def process_group() -> subprocess.Popen[bytes]:
    """The leader of a new group, which kills it when the `with` block or this process ends.

    It waits on a pipe from us, and that closes even if we are killed.
    """
    return subprocess.Popen(
        ["/bin/sh", "-c", "read _; kill -s KILL 0"], stdin=subprocess.PIPE, process_group=0
    )


def confine(group: subprocess.Popen[bytes], request: Request) -> None:
    """What a child does first: joins the group, and caps its memory."""
    os.setpgid(0, group.pid)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    if request.memory:
        with suppress(ValueError):  # a lower cap is already in force
            resource.setrlimit(resource.RLIMIT_AS, (request.memory, request.memory))
