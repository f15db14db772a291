"""Dense graphs: all maximum cliques beside MoMC and cliquer, and one beside CliSAT."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.measure import Setup, Timing, agree, solve_file, timed
from cliqueprune import Graph
from cliqueprune.solvers import Answer, Request, Status, run_solver
from cliqueprune.solvers.outside.process import run_program
from cliqueprune.study.datasets.generators import recipe

TOO_EASY = 0.4  # seconds of the better peer
# For each density, a round size that takes the better peer some seconds.
RANDOM = [
    *(
        f"gnp n={n} p={p} seed=1"
        for n, p in [(1200, 0.3), (500, 0.5), (300, 0.7), (200, 0.8), (170, 0.9)]
    ),
    "spread n=1500 low=0 high=0.5 seed=1",
    "spread n=700 low=0 high=1 seed=1",
    "spread n=350 low=0.5 high=1 seed=1",
]


def run(setup: Setup) -> Iterator[Timing]:
    peer = "cliquer"
    for name, graph in setup.each_graph("dense"):
        best = _better_peer(graph, setup, favourite=peer)
        if best is None or (best[1].seconds or 0) < TOO_EASY:
            continue
        (peer, theirs), path = best, setup.written(graph, ".clq")
        for threads in 1, 2:
            seconds, ours = solve_file(path, threads)
            agree(name, peer, (ours.size, ours.count), (theirs.size, theirs.count))
            times = seconds, theirs.seconds or 0
            yield Timing("all cliques, dense", name, "MoMC or cliquer", threads, *times, note=peer)
        if "clisat" in setup.peers:
            seconds, ours = solve_file(path, 2, one=True)
            their_seconds, size = clisat(setup.peers["clisat"], path, setup.limit)
            agree(name, "CliSAT", ours.size, size or ours.size)
            yield Timing(
                "one clique, dense", name, "CliSAT", 2, seconds, their_seconds, size is not None
            )


def run_random(setup: Setup) -> Iterator[Timing]:
    for source in RANDOM:
        graph, name = recipe(source)(), source.removesuffix(" seed=1")
        if best := _better_peer(graph, setup, favourite="momc"):
            peer, theirs = best
            seconds, ours = solve_file(setup.written(graph, ".clq"), 2)
            agree(name, peer, (ours.size, ours.count), (theirs.size, theirs.count))
            times = seconds, theirs.seconds or 0
            yield Timing("all cliques, random", name, "MoMC or cliquer", 2, *times, note=peer)


def _better_peer(graph: Graph, setup: Setup, favourite: str) -> tuple[str, Answer] | None:
    """Gives both a short try, and the last winner the first, so the loser seldom runs for long."""
    best = None
    for limit in min(2, setup.limit), setup.limit:
        for peer in sorted(["momc", "cliquer"], key=lambda name: name != favourite):
            request = Request(max_cliques=0, timeout=limit, binary=setup.peers.get(peer))
            answer = run_solver(peer, graph, request)
            if answer.status == Status.SOLVED:
                best, limit = (peer, answer), answer.seconds or 0
        if best:
            break
    return best


def clisat(binary: str, path: Path, limit: float) -> tuple[float, int | None]:
    """It leaves the choice between two vertex orders to its user, and gets the better one."""
    size = None
    for order in "21":
        command = [binary, str(path), str(int(limit) + 1), order]
        seconds, finished = timed(partial(run_program, command, Request(timeout=limit)))
        if not finished.stopped and (omega := re.search(r"omega:(\d+)", finished.output)):
            limit, size = min(limit, seconds), int(omega[1])
    return limit, size
