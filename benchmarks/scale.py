"""Reading, writing and start-up, and a graph as large as the paper's largest."""

import json
import sys
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from statistics import median

from scipy import io, sparse

import cliqueprune
from benchmarks.measure import REPEATS, Run, Setup, Timing, agree, peak_memory, python_output, timed
from cliqueprune.study.datasets.generators import gnp, power_law

VERTICES, EDGES, CLIQUE = 3_000_000, 24_000_000, 40
START_UPS = 61


def run(setup: Setup) -> Iterator[Timing]:
    return (measure(setup) for measure in (_reading, _writing, _start_up, _scaling))


def _reading(setup: Setup) -> Timing:
    path = setup.written(_power_law(0.31), ".mtx")
    seconds, ours = timed(partial(cliqueprune.read_graph, path, threads=2))
    their_seconds, theirs = timed(partial(_read_with_scipy, path))
    agree("reading", "SciPy", ours.indices.tobytes(), theirs.indices.astype("int32").tobytes())
    size = f"{path.stat().st_size / 1e6:.0f} MB"
    return Timing("reading", size, "SciPy", 2, Run(seconds), Run(their_seconds))


def _writing(setup: Setup) -> Timing:
    graph, path = _power_law(1), setup.scratch / "written.edges"
    ours = timed(partial(cliqueprune.write_graph, graph, path))[0]
    theirs, read = timed(partial(cliqueprune.read_graph, path, threads=2))
    agree("writing", "the graph", read.n_edges, graph.n_edges)
    return Timing("writing", "24 million edges", "our reading", 2, Run(ours), Run(theirs))


def _start_up(setup: Setup) -> Timing:
    tiny = str(setup.written(gnp(8, 0.5, seed=1), ".edges"))
    commands = ["-m", "cliqueprune", "solve", tiny], ["-c", "import numpy"]
    times = [[_timed_process(command) for command in commands] for _ in range(START_UPS)]
    ours, theirs = map(median, zip(*times, strict=True))
    return Timing("start-up", "8 vertices", "import numpy", 2, Run(ours), Run(theirs))


def _scaling(setup: Setup) -> Timing:
    small, large = (_median_job(setup.written(_power_law(share), ".mtx")) for share in (0.1, 1))
    agree("power law", "the generator", (small["omega"], large["omega"]), (CLIQUE, CLIQUE))
    note = f"peak memory {large['bytes'] / 1e9:.2f} GB; "
    note += f"the stages left a clique of {large['left']} of {CLIQUE}"
    times = Run(large["seconds"]), Run(small["seconds"])
    return Timing("scaling", "24 million edges", "a tenth of the size", 2, *times, note=note)


def _timed_process(arguments: list[str]) -> float:
    started = time.perf_counter()
    python_output(*arguments)
    return time.perf_counter() - started


def _power_law(share: float) -> cliqueprune.Graph:
    graph = power_law(int(VERTICES * share), int(EDGES * share), CLIQUE, seed=1)
    return cliqueprune.Graph(graph.indptr, graph.indices, graph.ids + 1)


def _read_with_scipy(path: Path) -> sparse.csr_array:
    return sparse.csr_array(io.mmread(path, spmatrix=False))


def _median_job(path: Path) -> dict[str, float]:
    """Each run has a new process, so that its peak memory is its own."""
    runs = [json.loads(python_output("-m", __name__, str(path))) for _ in range(REPEATS)]
    return sorted(runs, key=lambda run: run["seconds"])[REPEATS // 2]


def _whole_job(path: str) -> dict[str, float | None]:
    """Read, five stages with their features, and solve."""
    read, solve = cliqueprune.read_graph, cliqueprune.maximum_cliques
    model = cliqueprune.load_model("paper-sparse")
    started = time.perf_counter()
    left = solve(graph := read(path, threads=2), prune=model, threads=2).omega
    seconds = time.perf_counter() - started
    return {"seconds": seconds, "left": left, "omega": solve(graph).omega, "bytes": peak_memory()}


if __name__ == "__main__":
    print(json.dumps(_whole_job(sys.argv[1])))
