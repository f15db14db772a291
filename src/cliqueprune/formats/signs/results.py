"""Warnings for a reading that is the documented one, and may yet not be what was meant."""

from cliqueprune.formats.text.source import Source
from cliqueprune.graph import Graph

NEARLY_COMPLETE = 0.9


def check_graph(source: Source, graph: Graph, loops: int) -> None:
    if source.options.by_value:
        if graph.n_vertices > 1 and not graph.n_edges:
            source.warnings.append("no pair has a value in the range asked for: there are no edges")
    elif loops > 1 and not graph.n_edges:
        source.warnings.append("every entry joins a vertex to itself: there are no edges")
    elif source.has_values and graph.n_vertices > 2 and graph.density >= NEARLY_COMPLETE:
        source.warnings.append(
            f"{'every' if graph.density == 1 else 'nearly every'} pair has a value and is taken as "
            "an edge; --above X or --below X chooses edges by their value"
        )


def two_sides(source: Source, sides: str) -> None:
    source.warnings.append(f"{sides} share one set of ids, which is wrong for a bipartite graph")
