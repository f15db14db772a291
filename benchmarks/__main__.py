import tempfile
from pathlib import Path

import click

from benchmarks import conflicts, dense, independent, questions, scale, small, sparse
from benchmarks.measure import Setup
from benchmarks.summary import summarise

SUITES = {
    "dense": dense.all_cliques,
    "random": dense.random_graphs,
    "one": dense.one_clique,
    "independent": independent.run,
    "conflicts": conflicts.heaviest,
    "pace": conflicts.pace,
    "lattices": conflicts.lattices,
    "small": small.run,
    "sparse": sparse.run,
    "scale": scale.run,
    "weighted": questions.weighted,
    "maximal": questions.maximal,
}
PROGRAM = click.Path(exists=True, dir_okay=False, resolve_path=True)


@click.command()
@click.option(
    "--graphs",
    type=click.Path(exists=True, path_type=Path),
    help="A folder with an INDEX.tsv; without it, generated graphs.",
)
@click.option(
    "--hard",
    type=click.Path(exists=True, path_type=Path),
    help="A folder with an INDEX.tsv of independent sets and structured graphs.",
)
@click.option(
    "--suite", "suites", type=click.Choice(list(SUITES)), multiple=True, help="Default: all."
)
@click.option("--only", default="", metavar="A,B", help="Only these graphs.")
@click.option("--limit", default=60.0, help="Seconds for each tool on each graph.")
@click.option("--output", type=Path, default="results/benchmark")
@click.option("--momc", type=PROGRAM)
@click.option("--cliquer", type=PROGRAM)
@click.option("--clisat", type=PROGRAM)
@click.option("--pmc", type=PROGRAM)
@click.option("--mcbrb", type=PROGRAM)
@click.option("--wegotyoucovered", type=PROGRAM)
def main(
    graphs: Path | None,
    hard: Path | None,
    suites: tuple[str, ...],
    only: str,
    limit: float,
    output: Path,
    **peers: str,
) -> None:
    """Time cliqueprune beside the peers that are given, and stop if any answer differs."""
    timings = []
    with tempfile.TemporaryDirectory() as scratch:
        given = {name: path for name, path in peers.items() if path}
        setup = Setup(
            graphs, hard, given, limit, tuple(filter(None, only.split(","))), Path(scratch)
        )
        for suite in suites or SUITES:
            for timing in SUITES[suite](setup):
                click.echo(timing, err=True)
                timings.append(timing)
            summary = summarise(timings, limit, output) if timings else ""  # a later suite may fail
    click.echo(summary)


main()
