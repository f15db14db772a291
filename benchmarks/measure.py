"""What the suites share: timing, and the row that they report."""

import csv
import multiprocessing
import os
import resource
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple, TypeVar

import cliqueprune
from cliqueprune.solvers import Answer, Request, Status, run_solver
from cliqueprune.study.datasets import generators

Result = TypeVar("Result")

REPEATS, REPEAT_BUDGET = 3, 2.0
GENERATED = {
    "dense": {
        "gnp-200": "gnp n=200 p=0.75 seed=1",
        "hidden-200": "hidden n=200 p=0.75 clique=22 seed=2",
        "spread-300": "spread n=300 low=0.5 high=1 seed=3",
        "spread-1000": "spread n=1000 low=0 high=0.5 seed=4",
        "johnson16-2-4": "johnson bits=16 weight=2 distance=4",
    },
    "sparse": {"power-law": "power_law n=300000 edges=2400000 clique=30 groups=2000 seed=5"},
}
DENSE_CATEGORIES, LARGE_SPARSE_EDGES = ("dimacs", "bhoslib"), 500_000


class Run(NamedTuple):
    seconds: float
    finished: bool = True  # otherwise the time is a lower bound
    process_seconds: float | None = None  # ours as a whole command, with the interpreter's start-up

    def __str__(self) -> str:
        return f"{'' if self.finished else '>'}{self.seconds:.3f}"


class Timing(NamedTuple):
    suite: str
    graph: str
    peer: str
    threads: int  # ours
    ours: Run
    theirs: Run
    note: str = ""
    family: str | None = None  # where the summary should tell families apart

    def __str__(self) -> str:
        contest = f"{self.suite} {self.graph} {self.peer} {self.threads}"
        return f"{contest} {self.ours} {self.theirs}"


class Disagreement(Exception):
    pass


@dataclass(frozen=True)
class Setup:
    graphs: Path | None  # a folder with an INDEX.tsv
    hard: Path | None  # another, of graphs that are hard for branch and bound
    peers: dict[str, str]
    limit: float
    only: tuple[str, ...]
    scratch: Path

    def wants(self, name: str) -> bool:
        return not self.only or name in self.only

    def each_graph(self, kind: str) -> Iterator[tuple[str, cliqueprune.Graph]]:
        for name, load in self._loaders(kind).items():
            if self.wants(name):
                yield name, from_one(load())

    def hard_rows(self) -> Iterator[tuple[str, Path, dict[str, str]]]:
        if self.hard:
            for row in index(self.hard):
                path = self.hard / row["file"]
                name = path.name.split(".")[0]
                if self.wants(name):
                    yield name, path, row

    def written(self, graph: cliqueprune.Graph, suffix: str) -> Path:
        cliqueprune.write_graph(graph, path := self.scratch / f"graph{suffix}")
        return path

    def _loaders(self, kind: str) -> dict[str, Callable[[], cliqueprune.Graph]]:
        if self.graphs is None:
            return {name: generators.recipe(source) for name, source in GENERATED[kind].items()}
        return {
            row["name"]: partial(cliqueprune.read_graph, self.graphs / row["file"])
            for row in index(self.graphs)
            if _kind(row) == kind
        }


def _kind(row: dict[str, str]) -> str | None:
    if row["category"] in DENSE_CATEGORIES:
        return "dense"
    return "sparse" if int(row["edges"]) >= LARGE_SPARSE_EDGES else None


def index(folder: Path, name: str = "INDEX.tsv") -> list[dict[str, str]]:
    with (folder / name).open() as sheet:
        return list(csv.DictReader(sheet, delimiter="\t"))


def from_one(graph: cliqueprune.Graph) -> cliqueprune.Graph:
    """Numbered from 1 without gaps, which every peer can read."""
    return cliqueprune.Graph(graph.indptr, graph.indices, graph.numbered().ids + 1)


def peak_memory() -> int:
    status = Path("/proc/self/status")  # getrusage would count the parent's peak too on Linux
    if status.exists():
        return 1024 * int(status.read_text().split("VmHWM:")[1].split()[0])
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


def timed(work: Callable[[], Result]) -> tuple[float, Result]:
    """The median of up to three runs; a slow one is not repeated."""
    times: list[float] = []
    while len(times) < REPEATS and sum(times) < REPEAT_BUDGET:
        started = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - started)
    return median(times), result


def in_a_child(
    work: Callable[[], Any], limit: float, digest: Callable[[Any], Any] = int
) -> tuple[Run, Any]:
    """With the result's digest, or None. Only a kill stops some peers."""
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)

    def answer() -> None:
        started = time.perf_counter()
        result = work()
        sender.send(time.perf_counter() - started)
        sender.send(digest(result))

    (child := context.Process(target=answer)).start()
    sender.close()
    try:
        if receiver.poll(limit):
            return Run(receiver.recv()), receiver.recv()
        return Run(limit, finished=False), None
    finally:
        child.kill()
        child.join()


def solve_file(
    path: Path, threads: int, limit: float, one: bool = False, as_process: bool = True
) -> tuple[Run, Answer]:
    """From the file to the listed cliques, which are dropped batch by batch."""
    request = Request(one=one, timeout=limit, threads=threads, sink=lambda cliques: None)
    seconds, answer = timed(
        lambda: run_solver("builtin", cliqueprune.read_graph(path, threads=threads), request)
    )
    run = Run(seconds, answer.status == Status.SOLVED)
    if run.finished and as_process:
        options = [f"--threads={threads}", f"--output={os.devnull}", *["--one"] * one]
        command = partial(python_output, "-m", "cliqueprune", "solve", str(path), *options)
        run = run._replace(process_seconds=timed(command)[0])
    return run, answer


def run_of(answer: Answer) -> Run:
    return Run(answer.seconds or 0, answer.status == Status.SOLVED)


def python_output(*arguments: str) -> bytes:
    return subprocess.run([sys.executable, *arguments], check=True, capture_output=True).stdout


def agree(graph: str, peer: str, ours: Any, theirs: Any) -> None:
    if ours != theirs:
        raise Disagreement(f"{graph}: we say {ours}, and {peer} says {theirs}")
