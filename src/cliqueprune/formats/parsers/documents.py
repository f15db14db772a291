"""What the formats that declare their vertices as objects have in common."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.table.ids import under_names
from cliqueprune.formats.table.values import values_of
from cliqueprune.formats.table.weights import take_weights
from cliqueprune.formats.text.source import Edges, Source

Attributes = Mapping[str, Sequence[Any]]


def document_edges(
    source: Source,
    count: int,
    ends: Sequence[Any] | np.ndarray,
    of_vertices: Attributes,
    of_edges: Attributes,
    naming: Iterable[str],
) -> Edges:
    """`ends` are the places of each edge's two among `count` vertices. Of the attributes in
    `naming`, the first that tells all vertices apart gives the ids."""
    tails, heads = np.array(ends, np.int32).reshape(-1, 2).T
    values = values_of(source, of_edges, declared=True) if len(tails) else None
    names = _names(source, count, {key: of_vertices[key] for key in naming if key in of_vertices})
    take_weights(source, names, of_vertices)
    return under_names(source, names, Edges(np.arange(count), tails, heads, values))


def with_default_weight(of_edges: dict[str, list[Any]]) -> dict[str, list[Any]]:
    """GEXF and Pajek leave out a weight of 1."""
    if "weight" not in of_edges:
        return of_edges
    return of_edges | {"weight": [1 if w is None or w != w else w for w in of_edges["weight"]]}


def by_id(source: Source, nodes: list[dict[str, Any]]) -> dict[str, dict[str, Any]]:
    distinct: dict[str, dict[str, Any]] = {}
    for node in nodes:
        if (first := distinct.setdefault(str(node["id"]), node)) is not node:
            if first["id"] != node["id"]:
                raise InputError(f"two vertices have the id {node['id']}, as a number and as text")
            source.warnings.append("vertices that are declared with the same id are one")
    return distinct


def places(ids: Iterable[str], ends: Iterable[str]) -> list[int]:
    place = {name: v for v, name in enumerate(ids)}
    try:
        return list(map(place.__getitem__, ends))
    except KeyError as end:
        raise InputError(f"an edge names the vertex {end}, which is not declared") from None


def _names(source: Source, count: int, candidates: Attributes) -> list[str]:
    for key, values in candidates.items():
        names = [
            str(int(value) if isinstance(value, float) and value.is_integer() else value)
            for value in values
            if value not in (None, "")
        ]
        if len(set(names)) == count:
            source.notes.append(f"ids are the vertices' `{key}`")
            return names
    source.notes.append("vertices are numbered from 1")
    return [str(v + 1) for v in range(count)]
