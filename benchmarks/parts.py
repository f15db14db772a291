"""What a checkpoint costs, and how evenly the parts would fill a cluster."""

import heapq
import tempfile
import time
from collections.abc import Iterable
from math import inf
from pathlib import Path

import click
import pandas as pd

import cliqueprune
from benchmarks.measure import agree
from cliqueprune.parallel import map_threads, thread_count
from cliqueprune.solvers import Request
from cliqueprune.solvers.builtin.parts.crews import search_slice
from cliqueprune.solvers.builtin.parts.cut import cut
from cliqueprune.solvers.builtin.parts.divided import DividedSearch
from cliqueprune.solvers.builtin.parts.part import Part
from cliqueprune.solvers.builtin.parts.progress import Goal

CORES = (16, 256, 1024)


@click.command()
@click.argument("graphs", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--overhead-below", default=inf, help="Time no checkpoint above so many CPU seconds.")
@click.option("--output", type=Path, default="results/benchmark")
def main(graphs: tuple[Path, ...], overhead_below: float, output: Path) -> None:
    """Record each part's time, and compute from those the efficiency on many cores."""
    rows, every = [], []
    for path in graphs:
        name, graph = path.name.split(".")[0], cliqueprune.read_graph(path)
        planning, seconds = part_times(graph)
        row = {"graph": name, "parts": len(seconds), "cpu_seconds": sum(seconds)}
        row |= {"planning_seconds": planning}
        for cores in CORES:
            ideal, span = sum(seconds) / cores, makespan(seconds, cores)
            row[f"computed_efficiency_{cores}"] = ideal / span
            row[f"with_planning_{cores}"] = ideal / (span + planning)
        if sum(seconds) < overhead_below:
            row["checkpoint_overhead"] = overhead(name, graph)
        click.echo(row, err=True)
        rows.append(row)
        every.append(pd.DataFrame({"graph": name, "cpu_seconds": seconds}))
    output.mkdir(parents=True, exist_ok=True)
    pd.DataFrame(rows).round(3).to_csv(output / "parts.csv", index=False)
    pd.concat(every).round(4).to_csv(output / "part_times.csv.gz", index_label="part")


def part_times(graph: cliqueprune.Graph) -> tuple[float, list[float]]:
    """The wall time before the first part, and each part's CPU time in a pass that counts."""
    started, threads = time.perf_counter(), thread_count(None)
    plan = DividedSearch(graph, Request(threads=threads), inf).planned()
    parts, _ = cut(plan.problem, len(plan.clique), inf)
    planning = time.perf_counter() - started

    def timed(part: Part) -> float:
        started = time.thread_time()
        search_slice(plan.problem, part, Goal(len(plan.clique), False, 0, True), inf)
        return time.thread_time() - started

    return planning, map_threads(timed, parts, threads)


def makespan(seconds: Iterable[float], cores: int) -> float:
    """Each part goes whole to the core that is free first, and messages take no time."""
    free = [0.0] * cores
    for length in seconds:
        heapq.heapreplace(free, free[0] + length)
    return max(free)


def overhead(name: str, graph: cliqueprune.Graph) -> float:
    with tempfile.TemporaryDirectory() as folder:
        plain, kept = (cliqueprune.maximum_cliques(graph, checkpoint=c) for c in (None, folder))
    agree(name, "a search with a checkpoint", plain.cliques, kept.cliques)
    return kept.seconds["solve"] / plain.seconds["solve"] - 1


if __name__ == "__main__":
    main()
