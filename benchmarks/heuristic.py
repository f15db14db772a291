"""The size that a stopped `solve` has reached, beside NuMVC's after the same processor time."""

import re
import tempfile
from functools import partial
from pathlib import Path

import click

from benchmarks import campaign
from benchmarks.campaign import Case, Row
from benchmarks.measure import DENSE_CATEGORIES, from_one
from cliqueprune import Graph, maximum_cliques, write_graph
from cliqueprune.solvers import Request
from cliqueprune.solvers.outside.process import run_program


def measure(numvc: str, seconds: int, case: Case) -> Row:
    """Empty for a graph that is solved in time. Both sides read their file within the limit."""
    with campaign.cpu_limit(seconds):
        graph = case.load()
        ours = maximum_cliques(graph, complement=case.complement, max_cliques=0, threads=1)
    if ours.status == "solved":
        return {}
    conflicts = graph if case.complement else graph.complement()
    return {"ours": ours.omega, "numvc": _numvc(numvc, seconds, conflicts)}


def _numvc(binary: str, seconds: int, conflicts: Graph) -> int | None:
    with tempfile.TemporaryDirectory() as folder:
        write_graph(from_one(conflicts), Path(folder, "graph.clq"))
        # Its own limit is in wall time.
        limited = f'ulimit -t {seconds}; exec stdbuf -oL "$0" graph.clq 0 {100 * seconds}'
        output = run_program(["/bin/sh", "-c", limited, binary], Request(), folder).output
    covers = re.findall(r"(?:Size:|solution size:|cover size =)\s*(\d+)", output)
    return conflicts.n_vertices - min(map(int, covers)) if covers else None


@click.command()
@click.option(
    "--graphs", type=campaign.FOLDER, required=True, help="Its DIMACS and BHOSLIB graphs."
)
@click.option("--hard", type=campaign.FOLDER, help="All of its graphs.")
@click.option("--numvc", type=click.Path(exists=True, resolve_path=True), required=True)
@click.option("--seconds", default=5)
@campaign.sitting_options
def main(
    graphs: Path,
    hard: Path | None,
    numvc: str,
    seconds: int,
    output: Path,
    minutes: float,
    workers: int,
) -> None:
    """Compare clique sizes with NuMVC's, on every graph that stays unsolved."""
    cases = campaign.indexed(graphs, lambda row: row["category"] in DENSE_CATEGORIES)
    cases |= campaign.indexed(hard) if hard else {}
    folder = output / f"heuristic-{seconds}s"
    rows = campaign.run(partial(measure, numvc, seconds), cases, folder, minutes, workers)
    if len(rows):
        lead = (rows.ours - rows.numvc).dropna()
        click.echo(rows.to_string(index=False))
        click.echo(
            f"{len(lead)} graphs: larger on {(lead > 0).sum()}, equal on {(lead == 0).sum()}, "
            f"smaller on {(lead < 0).sum()}; the worst difference is {lead.min():+.0f}"
        )


if __name__ == "__main__":
    main()
