"""Who searches the parts: threads of this process, or the workers of an executor."""

import logging
import os
import socket
import threading
import time
import traceback
import uuid
from collections.abc import Iterable
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from typing import Any
from weakref import WeakSet

from cliqueprune.errors import InputError
from cliqueprune.graph import Graph
from cliqueprune.solvers.builtin.cliques._search import Problem
from cliqueprune.solvers.builtin.parts.part import Part
from cliqueprune.solvers.builtin.parts.progress import Found, Goal

Outcome = tuple[Found, Part]  # and what is left of the part

MAX_FAILURES = 5  # in a row
KEPT_PROBLEMS = 4
_problems: dict[str, Problem] = {}  # those that this process holds as a worker
_abandoned: WeakSet[Future[Any]] = WeakSet()


def search_slice(problem: Problem, part: Part, goal: Goal, seconds: float) -> Outcome:
    size, number, cliques, members, rest = problem.search(part, *goal, seconds)
    return Found(size, number, cliques, members), rest


class Threads:
    seconds = 0.2  # a stop waits for the slices that run

    def __init__(self, problem: Problem, threads: int) -> None:
        self._problem, self._pool = problem, ThreadPoolExecutor(threads)
        self.room = 2 * threads

    def submit(self, part: Part, goal: Goal, seconds: float) -> Future[Any]:
        return self._pool.submit(search_slice, self._problem, part, goal, seconds)

    def outcome(self, future: Future[Any]) -> Outcome | None:
        return future.result()

    def close(self, unfinished: Iterable[Future[Any]]) -> None:
        self._pool.shutdown(cancel_futures=True)


class Workers:
    """An executor tells neither who its workers are nor what they hold. So a slice goes without the
    graph, and the graph follows for each worker that answers that it lacks it."""

    seconds = 5.0

    def __init__(self, problem: Problem, key: str, executor: Executor, threads: int) -> None:
        graph, self._key, self._executor, self._least = problem.graph, key, executor, threads
        self._payload = graph.indptr, graph.indices, graph.ids, problem.bounds, problem.colours
        self._threads: set[tuple[str, int]] = set()
        self._lacking: set[str] = set()
        self._loaded: set[Future[Any]] = set()  # those that carry the graph
        self._sent: dict[Future[Any], float] = {}
        self._holding: dict[str, float] = {}  # since when each process is known to have the graph
        self._failures = 0

    @property
    def room(self) -> int:
        """More slices than there are known threads, so that new workers show up."""
        return 2 * max(self._least, len(self._threads))

    def submit(self, part: Part, goal: Goal, seconds: float) -> Future[Any]:
        payload = self._payload if len(self._loaded) < len(self._lacking) else None
        # Dask would take a call with equal arguments for the same one.
        call = uuid.uuid4().hex, self._key, payload, part, goal, seconds
        try:
            future = self._executor.submit(_on_a_worker, *call)
        except Exception as error:  # each executor has errors of its own
            raise InputError(f"the executor takes no more work: {error}") from error
        self._sent[future] = time.monotonic()
        if payload:
            self._loaded.add(future)
        return future

    def outcome(self, future: Future[Any]) -> Outcome | None:
        """None if the slice must be tried again."""
        sent = self._sent.pop(future)
        if future in self._loaded:  # whoever still lacks the graph will say so again
            self._loaded.remove(future)
            self._lacking = set(sorted(self._lacking)[1:])
        try:
            process, thread, outcome = future.result()
        except Exception as error:
            self._failures += 1
            if self._failures > MAX_FAILURES + self.room:
                raise InputError(f"the executor's workers keep failing: {error!r}") from error
            return None
        self._threads.add((process, thread))
        if outcome:
            self._failures = 0
            self._lacking.discard(process)
            self._holding[process] = time.monotonic()
        elif sent > self._holding.get(process, 0):  # otherwise the answer is out of date
            self._lacking.add(process)
        return outcome

    def close(self, unfinished: Iterable[Future[Any]]) -> None:
        """The executor is the caller's, and stays open."""
        logging.getLogger("tornado.application").addFilter(_concerns_anyone)
        _abandoned.update(unfinished)
        for future in unfinished:
            future.cancel()


def _concerns_anyone(record: logging.LogRecord) -> bool:
    """Dask logs a traceback for a result that is on its way when it is cancelled."""
    frames = traceback.walk_tb(record.exc_info[2] if record.exc_info else None)
    return not any(frame.f_locals.get("cf_future") in _abandoned for frame, _ in frames)


def _on_a_worker(
    call: str, key: str, payload: Any, part: Part, goal: Goal, seconds: float
) -> tuple[str, int, Outcome | None]:
    if payload and key not in _problems:
        *graph, bounds, colours = payload
        _problems[key] = Problem(Graph(*graph), bounds, colours)
        for old in list(_problems)[:-KEPT_PROBLEMS]:
            _problems.pop(old, None)
    problem = _problems.get(key)
    outcome = search_slice(problem, part, goal, seconds) if problem else None
    return f"{socket.gethostname()} {os.getpid()}", threading.get_ident(), outcome
