"""The commands that make and use models."""

from pathlib import Path

import click

import cliqueprune
from cliqueprune.cli.options import Reader, common_options, risk_option, timeout_option
from cliqueprune.cli.output import pruning_lines, show, warn
from cliqueprune.cliques.largest import pruning_summary
from cliqueprune.formats.write import output_format


def _in_a_folder(context: click.Context, option: click.Parameter, path: str) -> str:
    """Checked before the work, not after it."""
    if Path(path).is_dir() or not Path(path).parent.is_dir():
        raise click.BadParameter(f"{path} is not a file in a folder that exists")
    return path


@click.command()
@click.argument("graph")
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="FILE",
    callback=_in_a_folder,
    help="Ending in .edges, .csv, .clq, .mtx or .graphml.",
)
@click.option("--model", metavar="NAME|PATH", help="default, paper-dense, paper-sparse or a file.")
@click.option("--safe", is_flag=True, help="Only the rules that never lose a maximum clique.")
@risk_option
@common_options
def prune(
    graph: str,
    output: str,
    model: str | None,
    safe: bool,
    risk: float | None,
    reader: Reader,
    as_json: bool,
) -> None:
    """Delete vertices that lie in no maximum clique.

    The safe rules are sure of that, and a model is only confident.
    """
    if safe and model:
        raise click.UsageError("--safe uses no model")
    format = output_format(output)
    read = reader.read(graph)
    pruned = cliqueprune.prune(
        read.graph, model or "default", safe=safe, risk=risk, threads=reader.threads
    )
    cliqueprune.write_graph(pruned.graph, output, format)
    warn(pruned.warnings)
    summary = pruning_summary(read.graph, pruned)
    more = {
        "seconds": pruned.seconds,
        "output": output,
        "warnings": read.warnings + pruned.warnings,
    }
    show(as_json, summary | more, [*pruning_lines(summary), f"wrote {output}"])


@click.command()
@click.argument("graphs", nargs=-1, required=True)
@click.option("-o", "--output", required=True, metavar="MODEL.json", callback=_in_a_folder)
@click.option(
    "--method", default="default", metavar="NAME", help="default, paper-dense or paper-sparse."
)
@risk_option
@click.option(
    "--confidence", type=float, multiple=True, help="For the paper's methods: once a stage."
)
@click.option("--seed", default=0)
@timeout_option("Leave out a graph that takes longer to solve. Default: 600.", default=600)
@common_options
def train(
    graphs: tuple[str, ...],
    output: str,
    method: str,
    risk: float | None,
    confidence: tuple[float, ...],
    seed: int,
    timeout: float,
    reader: Reader,
    as_json: bool,
) -> None:
    """Learn a model from your own graphs.

    Half of them calibrate its risk.
    """
    from cliqueprune.learning.calibration import lowest_risk, rounded_up
    from cliqueprune.learning.model import CalibratedModel

    model = cliqueprune.train(
        [reader.read(path).graph for path in graphs],
        method,
        risk=risk,
        confidences=confidence or None,
        timeout=timeout,
        seed=seed,
        threads=reader.threads,
    )
    model.save(output)
    scores = model.scores if isinstance(model, CalibratedModel) else {}
    risks = {kind: lowest_risk(values) for kind, values in scores.items() if values}
    lines = [
        f"{kind} calibration graphs: {len(scores[kind])}, "
        f"enough for a risk of {rounded_up(lowest):g} or more"
        for kind, lowest in risks.items()
    ]
    content = {"output": output, "method": method, "lowest_risk": risks}
    show(as_json, content, [*(lines or ["the model's risk is not calibrated"]), f"wrote {output}"])
