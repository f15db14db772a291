"""Runs a long suite graph by graph, in sittings that go on where the last one ended."""

import json
import signal
import time
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import click
import pandas as pd

from benchmarks.measure import index
from cliqueprune import Graph, read_graph
from cliqueprune.study.datasets.generators import PREFIX, recipe

Row = dict[str, Any]

FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


class Case(NamedTuple):
    source: str  # a file, or a generator's recipe
    complement: bool = False  # independent sets are meant

    def load(self) -> Graph:
        if self.source.startswith(PREFIX):
            return recipe(self.source)()
        return read_graph(self.source, threads=1)


def indexed(folder: Path, wanted: Callable[[Any], bool] = bool) -> dict[str, Case]:
    """The graphs of a folder's INDEX.tsv, by name."""
    return {
        row.get("name") or Path(row["file"]).name.split(".")[0]: Case(
            str(folder / row["file"]), row.get("complement") == "yes"
        )
        for row in index(folder)
        if wanted(row)
    }


@contextmanager
def cpu_limit(seconds: float) -> Iterator[None]:
    """Stops a search as its timeout would, but by processor time."""

    def stop(number: int, frame: object) -> None:
        raise TimeoutError

    signal.signal(signal.SIGPROF, stop)
    signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)


def sitting_options(command: Callable[..., None]) -> Callable[..., None]:
    for option in (
        click.option("--minutes", default=6.0, help="Begin no graph after so long."),
        click.option("--workers", default=2, help="Graphs at a time, each on one thread."),
        click.option("--output", type=Path, default="results/benchmark"),
    ):
        command = option(command)
    return command


def run(
    measure: Callable[[Case], Row],
    cases: Mapping[str, Case],
    folder: Path,
    minutes: float,
    workers: int,
) -> pd.DataFrame:
    """One row for each case that is done, also written to a table beside `folder`."""
    folder.mkdir(parents=True, exist_ok=True)
    files = {name: folder / f"{name}.json" for name in cases}
    record = partial(_record, measure, time.monotonic() + 60 * minutes)
    with ProcessPoolExecutor(workers) as pool:
        list(pool.map(record, cases.values(), files.values()))
    done = {name: json.loads(file.read_text()) for name, file in files.items() if file.exists()}
    if len(done) < len(cases):
        click.echo(f"{len(cases) - len(done)} graphs are left: run the same command again")
    rows = pd.DataFrame([{"graph": name, **row} for name, row in done.items() if row])
    rows.to_csv(f"{folder}.csv", index=False, float_format="%.4g")
    return rows


def _record(measure: Callable[[Case], Row], end: float, case: Case, file: Path) -> None:
    if not file.exists() and time.monotonic() < end:
        file.write_text(json.dumps(row := measure(case)))
        click.echo(f"{file.stem} {row or 'is outside the rule'}", err=True)
