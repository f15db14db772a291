"""What the default model keeps and saves on hard, unseen, dense graphs, beside its control."""

import time
from collections.abc import Callable, Mapping
from functools import partial
from math import inf
from pathlib import Path
from typing import TypeVar

import click
import numpy as np
import pandas as pd

from benchmarks import campaign
from benchmarks.campaign import Case, Row
from cliqueprune import Graph, maximum_cliques
from cliqueprune.learning.calibration import DENSE
from cliqueprune.local_search.search import WORK_PER_SECOND
from cliqueprune.pruning.prune import best_cliques_only, prune_positions
from cliqueprune.solvers import Answer, Request, Status, run_solver
from cliqueprune.solvers.builtin.cliques.forecast import Forecast

Result = TypeVar("Result")

SHEETS = Path(__file__).parents[1] / "config" / "graphs"
HARD_SECONDS = 2
OUT_OF_REACH, SHORT_TRY = 3, 5  # a forecast of so many limits gets only so many seconds
MAX_VERTICES = 20_000  # of a file whose complement is meant


def measure(limit: float, peers: Mapping[str, str | None], peer_limit: float, case: Case) -> Row:
    """Empty unless the exact search takes from two seconds to `limit`."""
    graph = case.load().numbered()
    if case.complement:
        if graph.n_vertices > MAX_VERTICES or graph.density < DENSE:
            return {}
        graph = graph.complement()
    exact, truth = _exact(graph, limit)
    if truth.members is None or exact < HARD_SECONDS:
        return {}
    row: Row = {"vertices": graph.n_vertices, "members": int(truth.members.sum()), "exact": exact}

    cost, rest = _cpu(lambda: prune_positions(graph, "default", None, 1).graph)
    total, _ = _cpu(lambda: maximum_cliques(graph, prune=True, max_cliques=0, threads=1))
    row |= _quality("model", rest, truth.members) | {"model_speedup": exact / total}
    control_cost, control = _cpu(lambda: best_cliques_only(graph))
    solving, _ = _cpu(lambda: run_solver("builtin", control, Request(max_cliques=0)))
    row |= _quality("control", control, truth.members)
    row["control_speedup"] = exact / (control_cost + solving)

    for peer, binary in peers.items():
        request = Request(max_cliques=0, timeout=peer_limit, binary=binary)
        after = run_solver(peer, rest, request)
        if after.status == Status.SOLVED:  # otherwise no ratio is known
            before = run_solver(peer, graph, request)
            row[f"{peer}_speedup"] = (before.cpu_seconds or 0) / (cost + (after.cpu_seconds or 0))
            row[f"{peer}_at_least"] = before.status != Status.SOLVED
    return row


def _exact(graph: Graph, limit: float) -> tuple[float, Answer]:
    def within(seconds: float) -> tuple[float, Answer]:
        with campaign.cpu_limit(seconds):
            return _cpu(lambda: run_solver("builtin", graph, Request(max_cliques=0)))

    def in_reach(size: int) -> bool:
        return forecast.work(size) / WORK_PER_SECOND < OUT_OF_REACH * limit

    forecast = Forecast(graph, 1, inf)
    if in_reach(0):
        return within(limit)
    seconds, answer = within(SHORT_TRY)  # a larger clique may bring the forecast down
    is_open = answer.status != Status.SOLVED and in_reach(answer.size or 0)
    return within(limit) if is_open else (seconds, answer)


def _cpu(work: Callable[[], Result]) -> tuple[float, Result]:
    started, result = time.process_time(), work()
    return time.process_time() - started, result


def _quality(method: str, rest: Graph, members: np.ndarray) -> Row:
    kept, deletable = int(members[rest.ids].sum()), int((~members).sum())
    deleted = 1 - (rest.n_vertices - kept) / deletable if deletable else None
    return {f"{method}_kept": kept == int(members.sum()), f"{method}_deleted": deleted}


def unseen(graphs: Path | None, hard: Path | None) -> dict[str, Case]:
    rows = pd.concat(
        pd.read_csv(SHEETS / f"{name}.tsv", sep="\t", comment="#", dtype=str)
        for name in ("compact", "generated_hard")
    ).fillna("")
    seen = set(rows.name[rows.role.str.contains("train|calibrate")])
    generated = rows[rows.source.str.startswith("generate:")]
    cases = {name: Case(source) for name, source in generated[["name", "source"]].values}
    cases |= campaign.indexed(graphs, _is_dense) if graphs else {}
    cases |= campaign.indexed(hard) if hard else {}
    return {name: case for name, case in cases.items() if name not in seen}


def _is_dense(row: Mapping[str, str]) -> bool:
    n = int(row["vertices"])
    return 2 * int(row["edges"]) >= DENSE * n * (n - 1)


def summary(rows: pd.DataFrame, peers: Mapping[str, str | None]) -> str:
    lines = [
        f"{method}: kept all on {rows[f'{method}_kept'].sum()} of {len(rows)}, "
        f"median deleted {rows[f'{method}_deleted'].median():.0%}, "
        f"speedup median {rows[f'{method}_speedup'].median():.3g} "
        f"and lowest {rows[f'{method}_speedup'].min():.3g}"
        for method in ("model", "control")
    ]
    for peer in peers:
        if f"{peer}_speedup" in rows:
            known = rows[f"{peer}_speedup"].dropna()
            lines.append(
                f"{peer}: finished {len(known)} pruned graphs, "
                f"median speedup {known.median():.3g}, "
                f"of which {rows[f'{peer}_at_least'].eq(True).sum()} are lower bounds"
            )
    return "\n".join(lines)


@click.command()
@click.option("--graphs", type=campaign.FOLDER, help="Its dense graphs, beside the generated ones.")
@click.option("--hard", type=campaign.FOLDER, help="Its dense graphs too.")
@click.option("--limit", default=90.0, help="Processor seconds for an exact search.")
@click.option("--momc", type=click.Path(exists=True, resolve_path=True))
@click.option("--peer-limit", default=10.0, help="Seconds for MoMC and cliquer; 0 leaves them out.")
@campaign.sitting_options
def main(
    graphs: Path | None,
    hard: Path | None,
    limit: float,
    momc: str | None,
    peer_limit: float,
    output: Path,
    minutes: float,
    workers: int,
) -> None:
    """Prune every unseen dense graph whose exact search takes two seconds or more."""
    peers = {"momc": momc, "cliquer": None} if peer_limit else {}
    each = partial(measure, limit, peers, peer_limit)
    rows = campaign.run(each, unseen(graphs, hard), output / "pruning", minutes, workers)
    if len(rows):
        click.echo(rows.to_string(index=False, float_format="{:.3g}".format))
        click.echo(summary(rows, peers))


if __name__ == "__main__":
    main()
