"""The graphs of igraph, NetworkX and rustworkx."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.objects.columns import as_columns, as_record
from cliqueprune.formats.table.values import values_of
from cliqueprune.formats.table.weights import take_weights
from cliqueprune.formats.text.source import Edges, Source
from cliqueprune.graph.ids import id_array


def igraph_edges(source: Source, graph: Any) -> Edges:
    names = graph.vs["name"] if "name" in graph.vs.attributes() else range(graph.vcount())
    if len(set(names)) < len(names):
        raise InputError("two vertices of the graph have the same name")
    if source.options.reads_weights:
        take_weights(source, names, {name: graph.vs[name] for name in graph.vs.attributes()})
    attributes = {name: graph.es[name] for name in graph.es.attributes()}
    return _edges(source, names, graph.get_edgelist(), attributes)


def networkx_edges(source: Source, graph: Any) -> Edges:
    place = {node: v for v, node in enumerate(graph.nodes)}
    if source.options.reads_weights:
        take_weights(source, place, as_columns(list(graph.nodes.values())))
    pairs, records = [], []
    for u, v, record in graph.edges(data=True):
        pairs.append((place[u], place[v]))
        records.append(record)
    return _edges(source, list(place), pairs, as_columns(records))


def rustworkx_edges(source: Source, graph: Any) -> Edges:
    """The ids are the payloads if those are distinct names or numbers, or else the indices."""
    place = {index: v for v, index in enumerate(graph.node_indices())}
    names = list(graph.nodes())
    if not all(isinstance(name, str | int) for name in names) or len(set(names)) < len(names):
        names = list(place)
    pairs = [(place[u], place[v]) for u, v in graph.edge_list()]
    if source.options.reads_weights:
        take_weights(source, names, _payloads(graph.nodes()))
    return _edges(source, names, pairs, _payloads(graph.edges()))


def _payloads(payloads: Sequence[Any]) -> dict[str, list[Any]]:
    return as_columns(list(map(as_record, payloads)))


def _edges(
    source: Source, names: Sequence[Any], pairs: list[tuple[int, int]], attributes: dict[str, Any]
) -> Edges:
    tails, heads = np.array(pairs, np.int32).reshape(-1, 2).T
    values = values_of(source, attributes, declared=True) if pairs else None
    return Edges(id_array(names), tails, heads, values)
