"""Runs Python code in a child process, where it can hang or crash without taking us along."""

import faulthandler
import multiprocessing
import os
import signal
import time
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from multiprocessing.connection import Connection
from subprocess import Popen
from typing import Any

import numpy as np

from cliqueprune.solvers.outside.process import confine, process_group
from cliqueprune.solvers.protocol import Answer, Request, Status

LONGEST_WAIT = 2_000_000  # seconds; what poll() can take
Work = Callable[[], Iterable[Any]]


class Failed(Exception):
    def __init__(self, status: Status, detail: str = "") -> None:
        super().__init__(status, detail)
        self.status, self.detail = status, detail


def failure_of(error: BaseException) -> Failed:
    """Its traceback goes to standard error."""
    if isinstance(error, MemoryError):
        return Failed(Status.TOO_LARGE, "out of memory")
    traceback.print_exception(error)
    return Failed(Status.CRASHED, f"{type(error).__name__}: {error}"[:200])


@contextmanager
def child(
    work: Work, memory: int | None = None, traced: bool = False
) -> Iterator[Callable[[float | None], Any]]:
    """Gives a function that waits so many seconds for the next item of `work`, or raises Failed.
    A `traced` child that runs out of time prints where it was."""
    # A fork costs milliseconds, and the planted-clique tables make thousands of calls.
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)

    def receive(seconds: float | None) -> Any:
        if not receiver.poll(None if seconds is None else min(seconds, LONGEST_WAIT)):
            if traced and process.pid:
                os.kill(process.pid, signal.SIGUSR1)
                process.join(0.2)
            raise Failed(Status.TIMEOUT)
        try:
            item = receiver.recv()
        except EOFError:
            process.join()
            item = Failed(Status.CRASHED, f"exit code {process.exitcode}")
        if isinstance(item, Failed):
            raise item
        return item

    with receiver, process_group() as group:
        process = context.Process(target=_serve, args=(work, sender, group, memory, traced))
        process.start()
        sender.close()
        try:
            yield receive
        finally:
            process.kill()
            process.join()


def solve_in_child(
    prepare: Callable[[], Callable[[], Any]], request: Request, traced: bool = False
) -> Answer:
    """`prepare` gives a search, which returns all maximum cliques. Only the search is timed."""

    def work() -> Iterator[Answer | None]:
        search = prepare()
        yield None
        started, cpu_started = time.perf_counter(), time.process_time()
        found = list(search())
        seconds, cpu_seconds = time.perf_counter() - started, time.process_time() - cpu_started
        cliques = [list(clique) for clique in found]
        if len(set(map(len, cliques))) != 1 or (rows := np.array(cliques)).dtype.kind not in "iu":
            raise ValueError("expected cliques of one size, each a list of whole numbers")
        size = rows.shape[1]
        yield Answer(Status.SOLVED, size, size, len(rows), rows, None, seconds, cpu_seconds)

    try:
        with child(work, request.memory, traced) as receive:
            receive(None if request.timeout is None else max(request.timeout, 60 * traced))
            return receive(request.timeout)
    except Failed as failure:
        return Answer(failure.status, detail=failure.detail)
    except KeyboardInterrupt:
        return Answer(Status.INTERRUPTED)


def _serve(
    work: Work, sender: Connection, group: Popen[bytes], memory: int | None, traced: bool
) -> None:
    confine(group, Request(memory=memory))
    if group.stdin:
        group.stdin.close()  # only the parent may hold the group open
    if traced:
        faulthandler.register(signal.SIGUSR1, 2)
    try:
        for item in work():
            print(end="", flush=True)  # we may be killed once this has arrived
            sender.send(item)
    except (Exception, SystemExit) as error:
        sender.send(failure_of(error))
