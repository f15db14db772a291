"""JSON, and the same containers as Python prints them."""

import ast
import json
from contextlib import suppress
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.formats.objects.collections import mapping_edges, row_edges
from cliqueprune.formats.objects.columns import as_columns, as_record
from cliqueprune.formats.parsers.documents import by_id, document_edges, places
from cliqueprune.formats.table.ids import under_names
from cliqueprune.formats.text.source import Edges, Source

Record = dict[str, Any]
ENDS = [("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v"), ("v", "w")]
VERTICES, EDGES = ("nodes", "vertices"), ("links", "edges", "arcs")
LITERAL_BYTES = 2**24  # Python's parser needs a hundred times as much
EXPECTED = "JSON needs `nodes` and `edges` with a source and a target, pairs, or adjacency lists"


def read_json(source: Source) -> Edges:
    try:
        content = _unwrapped(source, _decoded(source.data))
        if isinstance(content, dict) and "adjacency" in content and "nodes" in content:
            lists = zip(content["nodes"], content["adjacency"], strict=True)
            links = [
                {k: cell for k, cell in v.items() if k != "id"}
                | {"source": u["id"], "target": v["id"]}
                for u, near in lists
                for v in near
            ]
            return _node_link(source, content["nodes"], links)
        if isinstance(content, dict) and _is_document(content):
            nodes = next((content[key] for key in VERTICES if key in content), None)
            links = [link for key in EDGES for link in content.get(key) or ()]
            return _node_link(source, nodes, links) if nodes else _plain(source, links)
        return _plain(source, content)
    except (AttributeError, LookupError, TypeError, RecursionError, OverflowError):
        raise InputError(EXPECTED) from None
    except ValueError as error:
        raise error if isinstance(error, InputError) else InputError(EXPECTED) from None


def _decoded(data: bytes) -> Any:
    try:
        return json.loads(data)
    except json.JSONDecodeError as error:
        with suppress(ValueError):
            return [json.loads(line) for line in data.splitlines() if line.strip()]
        with suppress(ValueError, SyntaxError, MemoryError):
            if len(data) <= LITERAL_BYTES:
                return ast.literal_eval(data.decode().strip())
        raise InputError(f"line {error.lineno}: not valid JSON: {error.msg}") from None


def _is_document(item: Any) -> bool:
    return isinstance(item, dict) and any(isinstance(item.get(key), list) for key in EDGES)


def _unwrapped(source: Source, content: Any) -> Any:
    """The graph in a file that holds several, or holds more; Cytoscape's elements, sorted."""
    if isinstance(content, dict) and not _is_document(content):
        inner = {key: item for key, item in content.items() if _is_document(item)}
        if inner:
            return list(inner.values())[source.pick(list(inner))]
        content = content.get("elements", content.get("graphs", content))
    if isinstance(content, dict) and content.keys() == {"nodes"}:
        return content | {"edges": []}
    if not isinstance(content, list) or not content:
        return content
    if all(map(_is_document, content)):
        return content[source.pick([str(item.get("id", "")) for item in content])]
    if all(isinstance(item, dict) and isinstance(item.get("data"), dict) for item in content):
        records = list(map(_flat, content))
        is_edge = ["source" in record and "target" in record for record in records]
        return {
            key: [record for record, edge in zip(records, is_edge, strict=True) if edge == wanted]
            for key, wanted in (("nodes", False), ("edges", True))
        }
    return content


def _plain(source: Source, content: Any) -> Edges:
    """Keys are text, so that a vertex may be 1 in one place and "1" in another."""
    if not isinstance(content, dict):
        edges = row_edges(source, [_with_tuples(row) for row in content])
    elif content.keys() >= {"columns", "data"}:  # pandas, split
        columns = list(map(str, content["columns"]))
        rows = [dict(zip(columns, row, strict=True)) for row in content["data"]]
        if (index := list(map(str, content.get("index", ())))) != columns:
            return _plain(source, rows)
        edges = mapping_edges(source, dict(zip(index, rows, strict=True)))
    elif all(isinstance(entry, list | dict | set | tuple) for entry in content.values()):
        edges = mapping_edges(
            source, {key: _as_keys(near, content) for key, near in content.items()}
        )
        if not (edges.tails != edges.heads).any() or not _is_graph(content, edges):
            raise InputError(EXPECTED)
    elif all(isinstance(key, tuple) for key in content):
        edges = mapping_edges(source, content)
    else:
        raise InputError(EXPECTED)
    names = [str(name) for name in edges.ids.tolist()]
    if len(set(names)) < len(names):
        raise InputError("an id is a number in one place and text in another")
    return under_names(source, names, edges)


def _is_graph(content: dict[Any, Any], edges: Edges) -> bool:
    """Any object may hold lists. A graph's name some of its keys, unless they are headings."""
    keys, ids = set(map(str, content)), list(map(str, edges.ids.tolist()))
    return keys.isdisjoint(ids) or any(ids[v] in keys for v in edges.heads.tolist())


def _as_keys(near: Any, content: dict[Any, Any]) -> Any:
    if isinstance(near, list) and isinstance(next(iter(content)), str):
        return [str(name) if type(name) is int else name for name in near]
    return near


def _with_tuples(row: Any) -> Any:
    """A list inside a pair was a tuple before JSON had it."""
    if isinstance(row, list):
        return [tuple(cell) if isinstance(cell, list) else cell for cell in row]
    return _flat(row) if isinstance(row, dict) else row


def _node_link(source: Source, nodes: Any, links: list[Any]) -> Edges:
    if isinstance(nodes, dict):
        nodes = [
            (node if isinstance(node, dict) else {}) | {"id": id} for id, node in nodes.items()
        ]
    nodes = [_flat(node) if isinstance(node, dict) else {"id": node} for node in nodes]
    links = [_flat(link) if isinstance(link, dict) else _as_link(*link) for link in links]
    keys = next(
        pair for pair in ENDS if not links or links[0].keys() >= set(pair) or pair == ENDS[-1]
    )
    ends = [link.pop(key) for link in links for key in keys]
    ends = [end.get("id", end.get("name")) if isinstance(end, dict) else end for end in ends]

    key = next((k for k in ("id", "key", "name", "label") if all(k in n for n in nodes)), None)
    declared = {str(node[key]) for node in nodes} if key else set()
    by_name = declared.issuperset(map(str, ends))
    by_place = all(type(end) is int and 0 <= end < len(nodes) for end in ends)
    if by_place and not (by_name and key in ("id", "key")):
        # D3 counts the nodes. Where ids are numbers too, an edge may instead have lost its vertex.
        said = source.warnings if declared.intersection(map(str, ends)) else source.notes
        said.append("edges name their vertices by position, from 0")
        if key is None:
            nodes = [node | {"id": v} for v, node in enumerate(nodes)]
    else:
        distinct = by_id(source, [node | {"id": node[key]} for node in nodes])
        nodes, ends = list(distinct.values()), places(distinct, map(str, ends))
    naming = ["name", "label", "id", "key"]
    return document_edges(source, len(nodes), ends, as_columns(nodes), as_columns(links), naming)


def _as_link(tail: Any, head: Any, data: Any = None) -> Record:
    return {**as_record(data), "source": tail, "target": head}


def _flat(item: Record) -> Record:
    """Cytoscape, graphology and others keep the attributes one level down."""
    for key in "data", "attributes", "metadata":
        if key in item and isinstance(item[key], dict):
            item = item.pop(key) | item
    return item
