"""What every solver is asked, and what it answers."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import StrEnum
from typing import TYPE_CHECKING, Protocol

import numpy as np

from cliqueprune.graph import Graph

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from cliqueprune.solvers.checkpoint import Checkpoint

COUNTING = " is proven; counting"  # ends a remark on progress


class Status(StrEnum):
    SOLVED = "solved"
    TIMEOUT = "timeout"
    INTERRUPTED = "interrupted"
    CRASHED = "crashed"
    TOO_LARGE = "too large"
    NOT_INSTALLED = "not installed"
    UNAVAILABLE = "graph unavailable"


@dataclass(frozen=True)
class Request:
    one: bool = False  # one maximum clique will do, and no count
    max_cliques: int | None = None
    timeout: float | None = None
    threads: int = 1
    memory: int | None = None  # bytes that a solver in another process may take
    binary: str | None = None  # an outside program, where it is not on PATH
    known: np.ndarray | None = None  # a clique to start from
    sink: Callable[[np.ndarray], None] | None = None  # gets the cliques instead of the answer
    progress: Callable[[float, str], None] | None = None  # gets the share done, and a remark
    complement: bool = False  # the graph has the edges that cliques must lack
    first: int | None = None  # stop after so many maximum cliques, and count only if those are all
    upper_bound: int | None = None  # on the size, where that is known
    checkpoint: "Checkpoint | None" = None
    executor: "Executor | None" = None  # runs the parts of the search
    is_read_whole: bool = False  # the sink writes one document, so an endless list is refused

    def deadline(self) -> float:
        """When a run that starts now must end, by `time.monotonic`."""
        return time.monotonic() + (math.inf if self.timeout is None else self.timeout)

    def wants_count(self, count: int) -> bool:
        return self.first is None or count <= self.first

    def report(self, share: float, remark: str) -> None:
        if self.progress:
            self.progress(share, remark)

    def hand_over(self, cliques: np.ndarray) -> np.ndarray:
        """Cuts a whole list to the length asked for, and returns what no sink takes."""
        cliques = cliques[: 1 if self.one else self.first][: self.max_cliques]
        if self.sink:
            self.sink(cliques)
            return cliques[:0]
        return cliques


@dataclass(frozen=True)
class Answer:
    """Vertices are positions in the graph, and `cliques` has one in each sorted row."""

    status: Status
    size: int | None = None  # of the largest clique found
    upper_bound: int | None = None
    count: int | None = None  # of all maximum cliques, where that is proven
    cliques: np.ndarray = field(default_factory=lambda: np.empty((0, 0), np.int32))
    members: np.ndarray | None = None  # which vertices lie in some maximum clique
    seconds: float | None = None  # without the time to hand the graph to another process
    cpu_seconds: float | None = None
    detail: str = ""
    weight: int = 0  # of the heaviest clique found, where vertices have weights
    weight_bound: int = 0


class TooHeavy(OverflowError):
    """The weight of a clique through `vertex` does not fit into 63 bits."""

    def __init__(self, vertex: int) -> None:
        self.vertex = vertex


class Solver(Protocol):
    def __call__(self, graph: Graph, request: Request, /) -> Answer: ...


def counting_remark(omega: int) -> str:
    return f"ω = {omega}{COUNTING}"


def in_order(cliques: np.ndarray) -> np.ndarray:
    """Sorts each clique, and then the cliques."""
    cliques = np.sort(cliques, axis=1)
    if len(cliques) < 2 or not cliques.size:
        return cliques
    # As strings of bytes: sorting column by column takes seconds for very wide cliques.
    strings = np.ascontiguousarray(cliques, ">u4").view(f"V{4 * cliques.shape[1]}")
    return cliques[np.argsort(strings.ravel(), kind="stable")]
