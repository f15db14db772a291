"""The command that finds the cliques which no vertex extends."""

import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING

import click

import cliqueprune
from cliqueprune.cli.options import (
    Reader,
    common_options,
    containing_option,
    listed_ids,
    output_option,
    timeout_option,
)
from cliqueprune.cli.output import (
    EXIT_STATUS,
    SHOWN_CLIQUES,
    doubt_lines,
    show,
    solver_progress,
    spelled,
    write_cliques,
)
from cliqueprune.storage import replacing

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
    with ExitStack() as stack:
        sink = partial(write_cliques, stack.enter_context(replacing(output))) if output else None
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
            sink=sink,
            progress=stack.enter_context(solver_progress()),
        )
    found = replace(found, seconds={"read": reading, **found.seconds}, warnings=read.warnings)
    show(as_json, vars(found), chain(doubt_lines(read.warnings), _lines(found, min_size, output)))
    sys.exit(EXIT_STATUS[found.status])


def _lines(found: "MaximalCliques", min_size: int, output: str | None) -> Iterator[str]:
    met = sum(found.sizes.values())
    if found.count is None:
        yield f"stopped early: {found.status}"
    if found.containing:
        yield f"among the cliques through {spelled(found.containing)}:"
    least = f" of {min_size} or more vertices" * (min_size > 1)
    counted = f"{met:,} maximal clique{'s' * (met != 1)}{least}"
    yield f"at least {counted} (not exact)" if found.count is None else f"{counted} (exact)"
    yield from (f"size {size}: {count:,}" for size, count in reversed(found.sizes.items()))
    yield from map(spelled, found.cliques)
    if output:
        yield f"wrote the cliques to {output}"
    elif met > len(found.cliques):
        yield f"... and {met - len(found.cliques):,} more: see --max-cliques and --output"
    yield ", ".join(f"{step} {time:.3f} s" for step, time in found.seconds.items())
