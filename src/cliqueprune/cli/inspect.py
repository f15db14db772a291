"""The commands that describe a graph."""

import csv

import click

from cliqueprune.cli.options import Reader, common_options
from cliqueprune.cli.output import show
from cliqueprune.storage import replacing

ROWS_PER_BATCH = 2**14


@click.command()
@click.argument("graph")
@common_options
def info(graph: str, reader: Reader, as_json: bool) -> None:
    """Say what a file holds, and what was assumed."""
    from cliqueprune.structure.cores import core_numbers

    reading = reader.read(graph)
    read = reading.graph
    facts = {
        "vertices": read.n_vertices,
        "edges": read.n_edges,
        "density": read.density,
        "max_degree": int(read.degrees.max(initial=0)),
        "degeneracy": int(core_numbers(read).max(initial=0)),
        "loops_dropped": reading.loops,
        "repeats_dropped": reading.repeats,
        "format": reading.format,
    }
    assumed = reading.notes + reading.warnings
    shown = facts | {"density": f"{read.density:.3g}"}
    lines = [f"{name.replace('_', ' '):16} {value}" for name, value in shown.items()]
    show(
        as_json,
        facts | {"assumed": assumed},
        lines + [f"{'assumed':16} {note}" for note in assumed],
    )


@click.command()
@click.argument("graph")
@click.option("-o", "--output", required=True, metavar="FILE.csv")
@click.option("--edges", is_flag=True, help="E1 to E9 for each edge instead.")
@common_options
def features(graph: str, output: str, edges: bool, reader: Reader, as_json: bool) -> None:
    """Write the features F1 to F10 of each vertex."""
    from cliqueprune.features.edge import EDGE_FEATURES, edge_features
    from cliqueprune.features.vertex import VERTEX_FEATURES, vertex_features
    from cliqueprune.formats.table.quoted import as_text
    from cliqueprune.graph.ids import id_array

    with replacing(output) as stream:
        read = reader.read(graph).graph
        values = (edge_features if edges else vertex_features)(read, reader.threads)
        names = id_array([as_text(v) if isinstance(v, str) else v for v in read.ids.tolist()])
        ids = names[read.edges()] if edges else names[:, None]
        header = ["source", "target", *EDGE_FEATURES] if edges else ["vertex", *VERTEX_FEATURES]
        writer = csv.writer(stream, lineterminator="\n")
        writer.writerow(header)
        for start in range(0, len(ids), ROWS_PER_BATCH):
            batch = slice(start, start + ROWS_PER_BATCH)
            writer.writerows(map(list.__add__, ids[batch].tolist(), values[batch].tolist()))
    content = {"rows": len(ids), "columns": header, "output": output}
    show(as_json, content, [f"wrote {len(ids):,} rows to {output}"])
