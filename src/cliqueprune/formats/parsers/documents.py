"""Formats that declare their vertices as objects: GraphML, GML, Pajek, GEXF and JSON."""

import html
import json
import re
import tempfile
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.formats.parsers.declared import check_declared
from cliqueprune.formats.table.ids import named_edges
from cliqueprune.formats.text.source import Edges, Source


def read_graphml(source: Source) -> Edges:
    text = re.sub(rb"^\s*<\?xml[^>]*>", b"", source.data)  # it is UTF-8 by now, whatever it says
    return _through_igraph(
        source, text, "Read_GraphML", ["name", "id"], lambda name: name.replace("&#38;", "&")
    )


def read_gml(source: Source) -> Edges:
    return _through_igraph(source, source.data, "Read_GML", ["name", "label", "id"], html.unescape)


def read_pajek(source: Source) -> Edges:
    for line in source.data_lines():
        if size := re.match(r"\*vertices\s+([0-9]{1,30})", line.text, re.IGNORECASE):
            check_declared(line, int(size[1]), 0)
            break
    return _through_igraph(source, source.data + b"\n", "Read_Pajek", ["name", "id"])


def read_gexf(source: Source) -> Edges:
    from xml.etree import ElementTree

    try:
        root = ElementTree.fromstring(source.data.decode().lstrip())
        nodes = [node.attrib for node in root.iterfind(".//{*}node")]
        edges = [
            (edge.attrib["source"], edge.attrib["target"]) for edge in root.iterfind(".//{*}edge")
        ]
        return _declared(source, nodes, edges)
    except (ElementTree.ParseError, KeyError) as error:
        raise InputError(f"not valid GEXF: {error!r}") from None


def read_json(source: Source) -> Edges:
    """NetworkX's node-link data, or Cytoscape's elements."""
    try:
        content = json.loads(source.data)
        content = content.get("elements", content)
        nodes, edges = content["nodes"], content["links" if "links" in content else "edges"]
        nodes, edges = ([item.get("data", item) for item in items] for items in (nodes, edges))
        return _declared(source, nodes, [(edge["source"], edge["target"]) for edge in edges])
    except json.JSONDecodeError as error:
        raise InputError(f"line {error.lineno}: not valid JSON: {error.msg}") from None
    except (AttributeError, KeyError, TypeError, RecursionError):
        raise InputError(
            "JSON needs `nodes` with an id, and `edges` with a source and a target"
        ) from None


def _declared(source: Source, nodes: list[dict[str, Any]], edges: list[tuple[Any, Any]]) -> Edges:
    columns = {key: [node.get(key) for node in nodes] for key in ("name", "label", "id")}
    names = _names(source, columns, len(nodes))
    name_of = {str(node["id"]): name for node, name in zip(nodes, names, strict=True)}
    for end in {str(end) for edge in edges for end in edge} - set(name_of):
        raise InputError(f"an edge names the vertex {end!r}, which is not declared")
    return named_edges(source, ((0, name_of[str(u)], name_of[str(v)]) for u, v in edges), names)


def _through_igraph(
    source: Source,
    text: bytes,
    reader: str,
    attributes: Sequence[str],
    unescape: Callable[[str], str] = str,
) -> Edges:
    import igraph

    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about attributes, which we drop
        (path := Path(folder, "graph")).write_bytes(text)
        try:
            graph = getattr(igraph.Graph, reader)(str(path))
        except (igraph.InternalError, NotImplementedError, UnicodeError) as error:
            raise InputError(re.sub(r"^Error at \S+ ", "", str(error))) from None
    columns = {key: graph.vs[key] for key in attributes if key in graph.vs.attributes()}
    names = _names(source, columns, graph.vcount())
    if len(set(plain := list(map(unescape, names)))) == len(names):  # igraph leaves entities in
        names = plain
    return named_edges(source, ((0, names[u], names[v]) for u, v in graph.get_edgelist()), names)


def _names(source: Source, columns: dict[str, list[Any]], count: int) -> list[str]:
    """The first attribute that tells all vertices apart."""
    for key, values in columns.items():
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
