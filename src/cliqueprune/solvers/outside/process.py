"""Runs a program under limits of time and memory, and leaves no process behind."""

import ctypes
import math
import os
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from cliqueprune.formats import write_graph
from cliqueprune.graph import Graph
from cliqueprune.solvers.protocol import Answer, Request, Status

PR_SET_PDEATHSIG = 1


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


def find_program(given: str | None, *names: str) -> str | None:
    found = (shutil.which(os.path.expanduser(name)) for name in ([given] if given else names))
    return next((os.path.abspath(path) for path in found if path), None)


def run_on_graph(
    command: Callable[[str], Sequence[str]],
    parse: Callable[[Finished], Answer],
    graph: Graph,
    request: Request,
) -> Answer:
    """Hands the graph over as DIMACS, numbered from 1 without gaps or comments."""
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

    def stop(status: Status | None) -> None:
        stopped.extend([status] if status else [])
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)

    with tempfile.TemporaryFile("w+", errors="replace") as output:
        process = subprocess.Popen(
            command,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            start_new_session=True,
            preexec_fn=confinement(request),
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
            stop(None)  # and whatever it started
        seconds, process.returncode = (
            time.perf_counter() - started,
            os.waitstatus_to_exitcode(state),
        )
        output.seek(0)
        cpu_seconds = usage.ru_utime + usage.ru_stime
        return Finished(
            output.read(), process.returncode, next(iter(stopped), None), seconds, cpu_seconds
        )


def confinement(request: Request) -> Callable[[], None]:
    """What a child does first: caps its memory, and asks to die when its parent does."""
    libc = ctypes.CDLL(None) if sys.platform == "linux" else None

    def confine() -> None:
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        if request.memory:
            with suppress(ValueError):  # a lower cap is already in force
                resource.setrlimit(resource.RLIMIT_AS, (request.memory, request.memory))
        if libc:
            libc.prctl(PR_SET_PDEATHSIG, signal.SIGKILL)

    return confine
