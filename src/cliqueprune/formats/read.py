"""Reads a graph file of any format, and reports what was assumed."""

import os
from dataclasses import dataclass
from typing import Any

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.parse import parse
from cliqueprune.formats.signs.results import check_graph
from cliqueprune.formats.table.weights import no_weights
from cliqueprune.formats.text.source import Apart, Edges, Options, Source
from cliqueprune.formats.text.unpack import content_of, unpack
from cliqueprune.formats.trials import with_hints
from cliqueprune.graph import Graph
from cliqueprune.parallel import thread_count
from cliqueprune.storage import PathLike


@dataclass(frozen=True)
class Reading:
    graph: Graph
    format: str
    loops: int
    repeats: int  # an edge in both directions is repeated once
    notes: list[str]
    warnings: list[str]
    weights: Any = None  # of the vertices, by id or as given apart, if the options ask for them


def read_file(
    path: PathLike, options: Options | None = None, threads: int | None = None
) -> Reading:
    source = Source(b"", os.path.basename(path), options or Options(), thread_count(threads))
    try:
        source.data = content_of(path)
        unpack(source)
        return finished(source, *with_hints(parse, source))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    except MemoryError:
        raise InputError(f"{path}: not enough memory to read the graph") from None


def finished(source: Source, format: str, edges: Edges) -> Reading:
    """Keeps the entries that the options ask for, and all vertices."""
    source.data = b""  # make room for the graph
    ids, tails, heads, values = edges
    if source.options.pick is not None and not source.picked:
        source.pick([None])
    if isinstance(apart := source.options.weights, Apart):
        source.weights = apart.given
        if source.options.conflicts and source.only_edges:
            from cliqueprune.formats.parsers.weight_table import with_lone_items

            ids = with_lone_items(source, ids)
    elif source.options.weights and source.weights is None:
        raise no_weights(source)
    if source.options.by_value and not source.compared and len(tails):
        from cliqueprune.formats.table.values import kept, no_values

        if values is None:
            raise no_values()
        if missing := np.count_nonzero(values != values):
            source.warnings.append(f"{missing:,} pairs have no value, and are no edges")
        chosen = kept(source.options, values)
        tails, heads = tails[chosen], heads[chosen]
    graph = Graph.from_edges(len(ids), tails, heads, ids, source.threads)
    loops = int(np.count_nonzero(tails == heads))
    check_graph(source, graph, loops)
    notes, warnings = (list(dict.fromkeys(said)) for said in (source.notes, source.warnings))
    repeats = len(tails) - loops - graph.n_edges
    return Reading(graph, format, loops, repeats, notes, warnings, source.weights)
