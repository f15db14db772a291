"""Options that several commands share."""

import csv
import functools
from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields, replace
from typing import Any

import click

from cliqueprune.cli.output import warn
from cliqueprune.formats import FORMATS, Options, Reading, read_file
from cliqueprune.graph import Graph
from cliqueprune.solvers import SOLVERS

Command = Callable[..., Any]


@dataclass(frozen=True)
class Reader:
    options: Options
    complement: bool
    threads: int | None

    def read(self, path: str) -> Reading:
        reading = read_file(path, self.options, self.threads)
        warn(f"{path}: {warning}" for warning in reading.warnings)
        return replace(reading, graph=reading.graph.complement()) if self.complement else reading


def _two_columns(context: click.Context, option: click.Parameter, text: str | None) -> Any:
    columns = text and tuple(column.strip() for column in text.split(","))
    if columns is not None and (len(columns) != 2 or columns[0] == columns[1]):
        raise click.BadParameter("give two names or numbers, as in 2,3")
    return columns


def _together(*options: Callable[[Command], Command]) -> Callable[[Command], Command]:
    return lambda command: functools.reduce(lambda f, option: option(f), options[::-1], command)


_common = _together(
    click.option(
        "--format",
        type=click.Choice(list(FORMATS), case_sensitive=False),
        metavar="NAME",
        help=f"If the content should not decide: {', '.join(FORMATS)}.",
    ),
    click.option("--complement", is_flag=True, help="Swap edges and non-edges: independent sets."),
    click.option("--header/--no-header", default=None, help="Whether a table has a header."),
    click.option(
        "--columns", metavar="A,B", callback=_two_columns, help="Names, or numbers from 1."
    ),
    click.option("--separator", metavar="SIGN", help="A sign, or tab or space."),
    click.option("--encoding", metavar="NAME", help="As in cp1251 or shift-jis."),
    click.option("--names", is_flag=True, help="Take ids as text, even numbers."),
    click.option("--above", type=float, metavar="X", help="Keep edges whose value is at least X."),
    click.option("--below", type=float, metavar="X", help="Keep edges whose value is at most X."),
    click.option("--absolute", is_flag=True, help="Compare the value's size, whatever its sign."),
    click.option("--value", metavar="NAME", help="The column or attribute with the value."),
    click.option("--pick", metavar="N|NAME", help="One of the file's graphs, counted from 1."),
    click.option(
        "--threads", type=click.IntRange(1, 1024), metavar="N", help="Default: all cores."
    ),
    click.option("--json", "as_json", is_flag=True, help="Print one JSON object."),
)


def common_options(command: Command) -> Command:
    """Gives the command a `reader` and `as_json`."""

    @functools.wraps(command)
    def with_reader(complement: bool, threads: int | None, **arguments: Any) -> None:
        names = [field.name for field in fields(Options) if field.name in arguments]
        given = {name: arguments.pop(name) for name in names if name != "weights"}
        options = Options(**given, conflicts=complement)
        command(reader=Reader(options, complement, threads), **arguments)

    return _common(with_reader)


def listed_ids(lists: Iterable[str], graph: Graph) -> list[str]:
    """What `--containing` names. An id that holds a comma stands alone, or in double quotes."""
    ids = []
    for text in lists:
        is_one = "," in text and text in map(str, graph.ids.tolist())
        ids += [text] if is_one else next(csv.reader([text], skipinitialspace=True)) or [text]
    return ids


def timeout_option(help: str, default: float | None = None) -> Callable[[Command], Command]:
    seconds = click.FloatRange(0)
    return click.option("--timeout", type=seconds, metavar="SECONDS", default=default, help=help)


solver_options = _together(
    click.option(
        "--solver",
        type=click.Choice(list(SOLVERS), case_sensitive=False),
        default="builtin",
        metavar="NAME",
        help=f"One of {', '.join(SOLVERS)}.",
    ),
    click.option("--binary", metavar="PATH", help="cliquer or MoMC, if it is not on PATH."),
    timeout_option("Stop then, with the best so far."),
)
output_option = click.option(
    "-o", "--output", metavar="FILE", help="Stream the cliques there, one in each line."
)
containing_option = click.option(
    "--containing", multiple=True, metavar="ID,...", help="Only cliques through these vertices."
)
risk_option = click.option(
    "--risk",
    type=float,
    metavar="SHARE",
    help="The share of similar graphs that may lose a maximum clique. Default: 0.05.",
)
