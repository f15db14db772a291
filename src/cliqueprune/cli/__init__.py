"""The `cliqueprune` command. Each subcommand imports what it needs, so that it starts quickly."""

import click

from cliqueprune import __version__
from cliqueprune.cli.inspect import features, info
from cliqueprune.cli.learn import prune, train
from cliqueprune.cli.maximal import maximal
from cliqueprune.cli.output import Commands
from cliqueprune.cli.search import althea, solve


@click.group(
    cls=Commands,
    commands=[info, solve, maximal, features, prune, train, althea],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__)
def main() -> None:
    """List all maximum cliques of a graph.

    GRAPH is a file, or - for standard input. Exit status: 0 done, 1 an outside solver failed,
    2 unusable input or arguments, 3 stopped early (the best so far is still printed).
    """
