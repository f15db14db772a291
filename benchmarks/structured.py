"""Dense graphs that are not random: one clique on one thread, beside CliSAT."""

from collections.abc import Iterator
from itertools import chain

import cliqueprune
from benchmarks.dense import clisat
from benchmarks.measure import Setup, Timing, agree, from_one, solve_file
from cliqueprune.solvers import Status

RANDOM_FAMILIES = "brock", "C", "DSJC", "p-hat", "sanr"
QUICK = 0.3  # seconds of CliSAT, below which reading and start-up decide
SHORT_TRY = 0.1  # of the limit is ours, where CliSAT used all of it in vain


def run(setup: Setup) -> Iterator[Timing]:
    if "clisat" not in setup.peers:
        return
    published = (
        (name, from_one(cliqueprune.read_graph(path, complement=row["complement"] == "yes")))
        for name, path, row in setup.hard_rows()
        if row["known_by"] == "published"
    )
    done = set()
    for name, graph in chain(published, setup.each_graph("dense")):
        if name in done or name.startswith(RANDOM_FAMILIES):
            continue
        done.add(name)
        path = setup.written(graph, ".clq")
        their_seconds, size = clisat(setup.peers["clisat"], path, setup.limit)
        limit = setup.limit * (2 if size else SHORT_TRY)
        seconds, ours = solve_file(path, 1, one=True, timeout=limit)
        if solved := ours.status == Status.SOLVED:
            agree(name, "CliSAT", ours.size, size or ours.size)
        if solved or size:
            suite = "one clique, structured" + (" and easy" if their_seconds < QUICK else "")
            note = "" if solved else "we timed out"
            yield Timing(suite, name, "CliSAT", 1, seconds, their_seconds, size is not None, note)
