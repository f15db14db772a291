"""GML and Pajek: igraph reads them, once what it rejects or would drop is out of the way."""

import html
import re
import tempfile
import warnings
from pathlib import Path
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.formats.parsers.declared import check_declared
from cliqueprune.formats.parsers.documents import document_edges, with_default_weight
from cliqueprune.formats.text.source import Edges, Source

# Each matches other text in quotes too, only to step over it.
GML_GRAPH = re.compile(rb'"[^"]*"|\n\s*#.*|\b(graph)\s*\[')
GML_ID = re.compile(rb'"[^"]*"|\b(id|source|target)\s+(?:"([^"]*)"|([^\s\[\]"]+))')
OWN_ID = "ownid"
ENTITY = re.compile(r"&#?\w+;")
PAJEK_PART = re.compile(rb"\n[ \t]*\*(network|partition|vector|permutation|cluster)\b(.*)", re.I)


def read_gml(source: Source) -> Edges:
    text = source.data
    if text.count(b"graph") > 1:
        starts = [match.start() for match in GML_GRAPH.finditer(b"\n" + text) if match[1]] or [1]
        chosen = source.pick([None] * len(starts))
        text = (b"\n" + text)[slice(*[*starts, None][chosen : chosen + 2])]
    try:
        graph = _through_igraph(text, "Read_GML")
    except InputError:
        graph = _through_igraph(_with_numbered_ids(text), "Read_GML")
    of_vertices = _attributes(graph.vs)
    of_vertices["id"] = of_vertices.pop(OWN_ID, []) or of_vertices.get("id", [])
    of_edges = _attributes(graph.es)
    of_edges.pop(OWN_ID, None)
    return _edges(source, graph, of_vertices, of_edges, ["name", "label", "id"])


def read_pajek(source: Source) -> Edges:
    for line in source.data_lines():
        if size := re.match(r"\*vertices\s+([0-9]{1,30})", line.text, re.IGNORECASE):
            check_declared(line, int(size[1]), 0)
            break
    # A project holds networks, and facts about their vertices.
    top, *parts = PAJEK_PART.split(b"\n" + source.data)
    networks = [(b"", top)] if re.search(rb"(?i)\*vertices", top) or not parts else []
    for kind, name, text in zip(parts[::3], parts[1::3], parts[2::3], strict=True):
        networks += [(name.strip(), text)] * (kind.lower() == b"network")
    _, text = networks[source.pick([name.decode() for name, _ in networks])]
    text, relations = re.subn(rb"(?i)(\n[ \t]*\*[a-z]+)[ \t]*:.*", rb"\1", text)
    if b":" in text:
        text = re.sub(rb"\n[ \t]*[0-9]+:", b"\n", text)
    if relations > 1:
        source.notes.append(f"the {relations} relations are read as one")
    graph = _through_igraph(text.lstrip() + b"\n", "Read_Pajek")
    of_edges = with_default_weight(_attributes(graph.es))
    return _edges(source, graph, _attributes(graph.vs), of_edges, ["name", "id"])


def _with_numbered_ids(text: bytes) -> bytes:
    """GML demands whole numbers as ids, and Gephi writes names."""
    numbers: dict[bytes, int] = {}

    def numbered(match: re.Match[bytes]) -> bytes:
        if not match[1]:
            return match[0]
        name = match[2] or match[3] or b""
        own = b' %s "%s"' % (OWN_ID.encode(), name) if match[1] == b"id" else b""
        return b"%s %d%s" % (match[1], numbers.setdefault(name, len(numbers)), own)

    return GML_ID.sub(numbered, text)


def _through_igraph(text: bytes, reader: str) -> Any:
    import igraph

    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about attributes that we have no use for
        (path := Path(folder, "graph")).write_bytes(text)
        try:
            return getattr(igraph.Graph, reader)(str(path))
        except (igraph.InternalError, NotImplementedError, UnicodeError) as error:
            raise InputError(re.sub(r"^Error at \S+ ", "", str(error))) from None


def _attributes(sequence: Any) -> dict[str, list[Any]]:
    return {name: sequence[name] for name in sequence.attributes()}


def _unescaped(of_vertices: dict[str, list[Any]]) -> dict[str, list[Any]]:
    """igraph leaves entities in the names."""
    return of_vertices | {
        key: [
            ENTITY.sub(lambda found: html.unescape(found[0]), v) if isinstance(v, str) else v
            for v in of_vertices[key]
        ]
        for key in of_vertices.keys() & {"name", "label", "id"}
    }


def _edges(
    source: Source, graph: Any, of_vertices: dict, of_edges: dict, naming: list[str]
) -> Edges:
    return document_edges(
        source, graph.vcount(), graph.get_edgelist(), _unescaped(of_vertices), of_edges, naming
    )
