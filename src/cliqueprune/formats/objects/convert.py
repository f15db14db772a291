"""Tells what kind of graph an object is, without importing the libraries that make them."""

from collections.abc import Iterable, Mapping, Set
from typing import Any

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.objects.arrays import array_edges
from cliqueprune.formats.objects.collections import mapping_edges, row_edges
from cliqueprune.formats.objects.frames import frame_edges
from cliqueprune.formats.objects.libraries import igraph_edges, networkx_edges, rustworkx_edges
from cliqueprune.formats.objects.matrices import sparse_edges
from cliqueprune.formats.table.values import no_values
from cliqueprune.formats.text.source import Edges, Source
from cliqueprune.graph import Graph


def object_edges(source: Source, graph: Any) -> Edges:
    if source.options.format not in (None, "edges", "csv", "lists", "matrix", "adjlist"):
        raise InputError("what is no file takes only --format edges, lists, matrix or adjlist")
    edges = _edges(source, graph)
    if source.options.names:
        names = [str(name) for name in edges.ids.tolist()]
        if len(set(names)) < len(names):
            raise InputError("two vertices have the same name as text; leave out --names")
        return edges._replace(ids=np.array(names, object))
    return edges


def _edges(source: Source, graph: Any) -> Edges:
    def has(name: str) -> bool:  # a data frame's columns pass for attributes of the frame itself
        return hasattr(type(graph), name)

    if isinstance(graph, Graph):
        raise no_values()
    if has("get_edgelist"):
        return igraph_edges(source, graph)
    if has("weighted_edge_list"):
        return rustworkx_edges(source, graph)
    if has("adj") and has("nodes"):
        return networkx_edges(source, graph)
    if has("tocoo"):
        return sparse_edges(source, graph)
    if has("collect") and has("collect_schema"):  # Polars' LazyFrame
        return frame_edges(source, graph.collect())
    if has("columns"):
        return frame_edges(source, graph)
    if has("to_frame") and getattr(getattr(graph, "index", None), "nlevels", 1) > 1:
        return frame_edges(source, graph.to_frame("value"))
    if has("__array__"):
        return array_edges(source, np.asanyarray(graph))
    if isinstance(graph, Mapping) and not isinstance(graph, Set):  # NetworkX's edges are both
        return mapping_edges(source, graph)
    if isinstance(graph, Iterable) and not isinstance(graph, bytes):
        return row_edges(source, list(graph), isinstance(graph, tuple))
    raise TypeError(
        "expected a path, a Graph, an igraph, NetworkX or rustworkx graph, a matrix, "
        f"a data frame or pairs of vertices, not {type(graph).__name__}"
    )
