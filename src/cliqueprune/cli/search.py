"""The commands that find cliques."""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from itertools import chain
from typing import Any

import click

import cliqueprune
from cliqueprune.cli.cluster import dask_executor
from cliqueprune.cli.exits import EXIT_STATUS, exit_on_failure
from cliqueprune.cli.listing import SHOWN_CLIQUES, CliqueList
from cliqueprune.cli.options import (
    Reader,
    common_options,
    containing_option,
    listed_ids,
    output_option,
    risk_option,
    solver_options,
)
from cliqueprune.cli.output import doubt_lines, pruning_lines, show, solver_progress, warn
from cliqueprune.cli.spelling import spelled
from cliqueprune.cliques.maximum import solution_of
from cliqueprune.cliques.question import Question, weights_to_read
from cliqueprune.cliques.solution import Solution
from cliqueprune.solvers.counts import for_json, in_full, in_short


@click.command()
@click.argument("graph", required=False, metavar="GRAPH")
@click.option("--one", is_flag=True, help="Find one maximum clique, and count none.")
@click.option("--first", type=click.IntRange(1), metavar="K", help="Stop after K maximum cliques.")
@click.option(
    "--max-cliques",
    type=click.IntRange(0),
    metavar="K",
    help="Limit the list, never the count. "
    f"Default: {SHOWN_CLIQUES}, or all with --json, -o or --first.",
)
@output_option
@click.option(
    "--weighted", is_flag=True, help="The heaviest cliques, by the file's vertex weights."
)
@click.option("--weights", metavar="FILE|NAME", help="The same, by a table or an attribute.")
@containing_option
@click.option(
    "--prune",
    is_flag=False,
    flag_value="default",
    metavar="[MODEL]",
    help="Prune first: safe, default, paper-dense, paper-sparse or a model file.",
)
@risk_option
@click.option("--verify", is_flag=True, help="Then search exactly, and say what pruning lost.")
@click.option("--checkpoint", metavar="DIR", help="Keep finished parts there, and go on from them.")
@click.option("--scheduler", metavar="ADDRESS", help="Run the parts on that Dask cluster.")
@solver_options
@common_options
def solve(
    graph: str | None,
    max_cliques: int | None,
    output: str | None,
    weighted: bool,
    weights: str | None,
    containing: tuple[str, ...],
    scheduler: str | None,
    timeout: float | None,
    reader: Reader,
    as_json: bool,
    **choices: Any,
) -> None:
    """List all maximum cliques."""
    if graph is None:  # in `solve --prune GRAPH`, the option has taken it for its model
        graph, choices["prune"] = choices["prune"], "default"
        if graph is None or not (graph == "-" or os.path.exists(graph)):
            raise click.UsageError("Missing argument 'GRAPH'.")
    if max_cliques is None and not (as_json or output or choices["first"]):
        max_cliques = SHOWN_CLIQUES
    with CliqueList(output, as_json) as listed, ExitStack() as stack:
        executor = stack.enter_context(dask_executor(scheduler))
        measure = "estimated tree" if scheduler or choices["checkpoint"] else "vertices"
        started = time.monotonic()
        options = replace(reader.options, weights=weights_to_read(weighted, weights))
        read = replace(reader, options=options, complement=False).read(graph)
        reading = time.monotonic() - started
        question = Question(
            complement=reader.complement,
            weighted=weighted,
            weights=weights,
            encoding=options.encoding,
            containing=listed_ids(containing, read.graph),
            max_cliques=max_cliques,
            timeout=None if timeout is None else max(timeout - reading, 0),
            threads=reader.threads,
            sink=listed.sink_for(read.graph.ids),
            is_read_whole=not output,
            executor=executor,
            progress=stack.enter_context(solver_progress(measure)),
            **choices,
        )
        solution = solution_of(question, read)
        exit_on_failure(choices["solver"], solution.status, "".join(solution.warnings[-1:]))
        listed.complete(solution.cliques)
    warn(solution.warnings)
    seconds = {"read": reading, **solution.seconds}
    content = vars(solution) | {"seconds": seconds, "warnings": read.warnings + solution.warnings}
    content["count"] = for_json(solution.count)
    if solution.lost:
        content["lost"] = solution.lost | {"cliques": for_json(solution.lost["cliques"])}
    lines = _lines(solution, bool(listed.length) and not output)
    listed.show(content, chain(doubt_lines(read.warnings), lines), solution.count or 0)
    sys.exit(EXIT_STATUS[solution.status])


@click.command()
@click.argument("graph")
@click.option("--regions", type=click.IntRange(1), default=1, metavar="K", help="Try the best K.")
@solver_options
@common_options
def althea(graph: str, reader: Reader, as_json: bool, **choices: Any) -> None:
    """Find a large clique around the most unusual vertex, for 10 s or --timeout."""
    read = reader.read(graph)
    region = cliqueprune.althea(read.graph, threads=reader.threads, **choices)
    exit_on_failure(choices["solver"], region.status, region.detail)
    lines = [
        f"vertex {spelled([region.vertex])} has {region.neighbours:,} neighbours",
        f"clique of {len(region.clique)}, not proven maximum: {spelled(region.clique)}",
        *([] if region.status == "solved" else [f"stopped early: {region.status}"]),
        *filter(None, [region.detail]),
    ]
    content = vars(region) | {"warnings": read.warnings}
    show(as_json, content, lines if region.vertex is not None else ["the graph is empty"])
    sys.exit(EXIT_STATUS[region.status])


def _lines(solution: Solution, has_list: bool) -> Iterator[str]:
    omega, count, bound = solution.omega, solution.count, solution.upper_bound
    if solution.pruning:
        yield from pruning_lines(solution.pruning)
    if solution.lost:
        cliques = (
            ""
            if solution.lost["cliques"] is None
            else f" and lost {in_short(solution.lost['cliques'])} cliques"
        )
        yield f"verified: pruning lowered omega by {solution.lost['omega']}{cliques}"
    if solution.status != "solved":
        yield f"stopped early: {solution.status}"
    if solution.containing:
        yield f"among the cliques through {spelled(solution.containing)}:"
    if solution.weight is not None:
        yield _weight_line(solution)
    elif solution.exact and count is not None:
        yield f"omega {omega}, {in_full(count)} maximum clique{'s' * (count != 1)} (exact)"
    elif omega is not None and omega == bound:
        yield f"omega {omega} (proven); the cliques were not counted"
    elif omega is not None:
        counted = "" if count is None else f", {in_full(count)} found of that size"
        yield f"omega at least {omega}{f', at most {bound}' if bound else ''}{counted} (not exact)"
    if solution.status != "solved" and has_list:
        yield "best cliques met so far, with no proof that they are all:"


def _weight_line(solution: Solution) -> str:
    weight, count = solution.weight, solution.count
    if count is not None:
        return f"weight {weight}, {in_full(count)} heaviest clique{'s' * (count != 1)} (exact)"
    if weight == solution.weight_bound:
        return f"weight {weight} (proven); the cliques were not counted"
    return f"weight at least {weight}, at most {solution.weight_bound} (not exact)"
