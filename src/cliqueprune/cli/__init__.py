"""The `cliqueprune` command. Each subcommand imports what it needs, so that it starts quickly."""

import warnings
from typing import Any

import click

from cliqueprune import __version__
from cliqueprune.cli.exits import exiting_plainly
from cliqueprune.cli.loading import OnDemand

MODULES = {
    "info": "inspect",
    "solve": "search",
    "maximal": "maximal",
    "features": "inspect",
    "prune": "learn",
    "train": "learn",
    "althea": "search",
}


class Commands(click.Group):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with exiting_plainly():  # --help prints from here
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        warnings.showwarning = _show_warning
        with exiting_plainly():
            return super().invoke(ctx)


def _show_warning(message: Warning | str, *details: Any, **more: Any) -> None:
    click.echo(f"warning: {message}", err=True)


@click.group(
    cls=Commands,
    commands=OnDemand(MODULES),
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(__version__)
def main() -> None:
    """List all maximum cliques of a graph.

    GRAPH is a file, or - for standard input. Exit status: 0 done, 1 an outside solver failed,
    2 unusable input or arguments, 3 stopped early (the best so far is still printed),
    130 interrupted outside a search, 141 the pipe for the output was closed.
    """
