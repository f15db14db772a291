"""Dense graphs: all maximum cliques beside MoMC and cliquer, and one beside CliSAT."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.measure import Run, Setup, Timing, agree, from_one, run_of, solve_file, timed
from cliqueprune import Graph, read_graph
from cliqueprune.solvers import Request, Status, run_solver
from cliqueprune.solvers.outside.process import run_program
from cliqueprune.study.datasets.generators import recipe

PEERS, BETTER = {"momc": "MoMC", "cliquer": "cliquer"}, "the better of MoMC and cliquer"
RANDOM_FAMILIES = "brock", "C", "DSJC", "p-hat", "sanr"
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


def all_cliques(setup: Setup) -> Iterator[Timing]:
    for name, graph in setup.each_graph("dense"):
        yield from _contest("all cliques, dense", name, graph, setup, _family(name))


def random_graphs(setup: Setup) -> Iterator[Timing]:
    for source in RANDOM:
        if setup.wants(name := source.removesuffix(" seed=1")):
            yield from _contest("all cliques, random", name, recipe(source)(), setup)


def one_clique(setup: Setup) -> Iterator[Timing]:
    if "clisat" not in setup.peers:
        return
    graphs = dict(setup.each_graph("dense"))
    for name, path, row in setup.hard_rows():
        if row["known_by"] == "published":
            graphs[name] = from_one(read_graph(path, complement=row["complement"] == "yes"))
    for name, graph in graphs.items():
        path, family = setup.written(graph, ".clq"), _family(name)
        theirs, size = _clisat(setup.peers["clisat"], path, setup.limit)
        ours, answer = solve_file(path, 1, setup.limit, one=True)
        if ours.finished and theirs.finished:
            agree(name, "CliSAT", answer.size, size)
        suite = f"one clique, {'random' if family in RANDOM_FAMILIES else 'structured'} families"
        yield Timing(suite, name, "CliSAT", 1, ours, theirs, family=family)


def _contest(
    suite: str, name: str, graph: Graph, setup: Setup, family: str | None = None
) -> Iterator[Timing]:
    path, runs = setup.written(graph, ".clq"), {}
    ours, answer = solve_file(path, 2, setup.limit)
    for solver, peer in PEERS.items():
        request = Request(max_cliques=0, timeout=setup.limit, binary=setup.peers.get(solver))
        theirs = run_solver(solver, graph, request)
        if ours.finished and theirs.status == Status.SOLVED:
            agree(name, peer, (answer.size, answer.count), (theirs.size, theirs.count))
        if theirs.status in (Status.SOLVED, Status.TIMEOUT):
            runs[peer] = run_of(theirs)
            yield Timing(suite, name, peer, 2, ours, runs[peer])
    if len(runs) == len(PEERS):
        better = min(runs.values())
        yield Timing(suite, name, BETTER, 2, ours, better, family=family)
        # What two threads do not finish, one would not either.
        alone = solve_file(path, 1, setup.limit, as_process=False)[0] if ours.finished else ours
        yield Timing(suite, name, BETTER, 1, alone, better)


def _family(name: str) -> str:
    """As p-hat for p-hat300-1, and MANN for MANN-a9."""
    return re.split(r"\d|(?<=..)-", name)[0]


def _clisat(binary: str, path: Path, limit: float) -> tuple[Run, int | None]:
    """It leaves the choice between two vertex orders to its user, and gets the better one."""
    size = None
    for order in "21":
        command = [binary, str(path), str(int(limit) + 1), order]
        seconds, finished = timed(partial(run_program, command, Request(timeout=limit)))
        if not finished.stopped and (omega := re.search(r"omega:(\d+)", finished.output)):
            limit, size = min(limit, seconds), int(omega[1])
    return Run(limit, size is not None), size
