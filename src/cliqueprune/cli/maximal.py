"""The command that finds the cliques which no vertex extends."""

import sys
import time
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from typing import TYPE_CHECKING

import click

import cliqueprune
from cliqueprune.cli.exits import EXIT_STATUS
from cliqueprune.cli.listing import SHOWN_CLIQUES, CliqueList
from cliqueprune.cli.options import (
    Reader,
    common_options,
    containing_option,
    listed_ids,
    output_option,
    timeout_option,
)
from cliqueprune.cli.output import doubt_lines, solver_progress
from cliqueprune.cli.spelling import spelled

if TYPE_CHECKING:
    from cliqueprune.cliques.maximal import MaximalCliques


@click.command()
@click.argument("graph")
@click.option(
    "--min-size", type=click.IntRange(0), default=1, metavar="K", help="Leave out smaller cliques."
)
@click.option(
    "--max-cliques",
    type=click.IntRange(0),
    metavar="K",
    help=f"Limit the list, never the count. Default: {SHOWN_CLIQUES}, or all with --json or -o.",
)
@output_option
@containing_option
@timeout_option("Stop then, with the cliques met so far.")
@common_options
def maximal(
    graph: str,
    min_size: int,
    max_cliques: int | None,
    output: str | None,
    containing: tuple[str, ...],
    timeout: float | None,
    reader: Reader,
    as_json: bool,
) -> None:
    """List the cliques that no vertex extends."""
    if max_cliques is None and not (as_json or output):
        max_cliques = SHOWN_CLIQUES
    with CliqueList(output, as_json) as listed, solver_progress() as progress:
        started = time.monotonic()
        read = replace(reader, complement=False).read(graph)
        reading = time.monotonic() - started
        found = cliqueprune.maximal_cliques(
            read.graph,
            complement=reader.complement,
            min_size=min_size,
            containing=listed_ids(containing, read.graph),
            max_cliques=max_cliques,
            timeout=None if timeout is None else max(timeout - reading, 0),
            threads=reader.threads,
            sink=listed.sink_for(read.graph.ids),
            progress=progress,
        )
        listed.complete(found.cliques)
    found = replace(found, seconds={"read": reading, **found.seconds}, warnings=read.warnings)
    lines = chain(doubt_lines(read.warnings), _lines(found, min_size))
    listed.show(vars(found), lines, sum(found.sizes.values()))
    sys.exit(EXIT_STATUS[found.status])


def _lines(found: "MaximalCliques", min_size: int) -> Iterator[str]:
    met = sum(found.sizes.values())
    if found.count is None:
        yield f"stopped early: {found.status}"
    if found.containing:
        yield f"among the cliques through {spelled(found.containing)}:"
    least = f" of {min_size} or more vertices" * (min_size > 1)
    counted = f"{met:,} maximal clique{'s' * (met != 1)}{least}"
    yield f"at least {counted} (not exact)" if found.count is None else f"{counted} (exact)"
    yield from (f"size {size}: {count:,}" for size, count in reversed(found.sizes.items()))
