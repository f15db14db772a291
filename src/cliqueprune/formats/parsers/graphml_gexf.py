"""GraphML and GEXF. igraph's reader is not used, as it drops nested graphs and hyperedges."""

from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.formats.objects.columns import as_columns
from cliqueprune.formats.parsers.documents import by_id, document_edges, places, with_default_weight
from cliqueprune.formats.text.source import Edges, Source

Record = dict[str, Any]
NUMERIC = ("float", "double")


@dataclass
class Declared:
    """An outermost graph, with all that is nested in it. Attributes go by their keys."""

    name: str | None
    nodes: list[Record] = field(default_factory=list)
    edges: list[Record] = field(default_factory=list)
    nested: bool = False
    not_read: str | None = None


def read_graphml(source: Source) -> Edges:
    return _read(source, "GraphML", ["name", "id"])


def read_gexf(source: Source) -> Edges:
    return _read(source, "GEXF", ["name", "label", "id"])


def _read(source: Source, format: str, naming: list[str]) -> Edges:
    reader = Reader(source, format)
    graph = reader.graphs[source.pick([graph.name for graph in reader.graphs])]
    if graph.not_read:
        raise InputError(f"the graph holds {graph.not_read}; save it with plain edges")
    if graph.nested:
        source.warnings.append("nested graphs are read as one, and each group is a vertex too")
    try:
        ends = [edge.pop(end) for edge in graph.edges for end in ("source", "target")]
        nodes = by_id(source, graph.nodes)
    except KeyError as lacking:
        raise InputError(f"not valid {format}: an element lacks its {lacking}") from None
    if format == "GraphML" and not nodes.keys() >= set(ends):  # as igraph and NetworkX allow
        source.notes.append("some vertices are named only by their edges")
        nodes |= {end: {"id": end} for end in ends if end not in nodes}
    of_vertices, of_edges = (
        reader.named("node", [*nodes.values()]),
        reader.named("edge", graph.edges),
    )
    if format == "GEXF":
        of_edges = with_default_weight(of_edges)
    return document_edges(source, len(nodes), places(nodes, ends), of_vertices, of_edges, naming)


def _filled(cells: list[Any], spare: list[Any]) -> list[Any]:
    return [other if cell is None else cell for cell, other in zip(cells, spare, strict=True)]


class Reader:
    def __init__(self, source: Source, format: str) -> None:
        from xml.parsers import expat

        self.graphs: list[Declared] = []
        self._keys: list[Record] = []
        self._open: list[Record] = [{}]  # for each open element, the record that it describes
        self._text: list[str] = []
        self._text_depth, self._text_key = 0, ""
        self._parser = parser = expat.ParserCreate("utf-8")  # by now it is, whatever it says
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        try:
            parser.Parse(source.data.lstrip(), True)
        except expat.ExpatError as error:
            raise InputError(f"not valid {format}: {error}") from None
        except (KeyError, IndexError):
            line = parser.CurrentLineNumber
            raise InputError(f"line {line}: not valid {format}: a misplaced element") from None

    def named(self, domain: str, records: list[Record]) -> dict[str, list[Any]]:
        """The attributes under the names that their keys declare, with their defaults.

        NetworkX declares a name once for each type of its values, so keys may share one.
        """
        columns, defaults = as_columns(records), {}
        for key in self._keys:
            if key.get("for", "all") not in (domain, "all"):
                continue
            name = key.get("attr.name") or key.get("title") or str(key.get("id"))
            cells = columns.pop(f"<{key.get('id')}", None) or [None] * len(records)
            default = key.get("<default")
            if domain == "node" and key.get("attr.type") in NUMERIC:
                with suppress(ValueError):
                    default, *cells = (cell and float(cell) for cell in (default, *cells))
            if default is not None:
                defaults[name] = default
            if default is not None or any(cell is not None for cell in cells):
                columns[name] = _filled(cells, columns.get(name, cells))
        for name, default in defaults.items():
            columns[name] = _filled(columns[name], [default] * len(records))
        return {name.lstrip("<"): cells for name, cells in columns.items()}

    def _start(self, tag: str, attributes: Record) -> None:
        record = self._open[-1]
        if self._text_depth:  # drawings inside <data> have elements of their own
            pass
        elif tag == "edge":
            self.graphs[-1].edges.append(record := attributes)
        elif tag in ("data", "default"):
            # No attribute of XML begins with "<", so a key cannot take the place of one.
            self._text_depth, self._text_key = len(self._open), "<" + attributes.get("key", tag)
            self._parser.CharacterDataHandler = self._text.append
        elif tag == "node":
            self.graphs[-1].nested |= "pid" in attributes or "id" in record
            self.graphs[-1].nodes.append(record := attributes)
        else:
            record = self._start_rare(tag, attributes, record)
        self._open.append(record)

    def _start_rare(self, tag: str, attributes: Record, record: Record) -> Record:
        if tag == "attvalue":
            record["<" + (attributes.get("for") or attributes["id"])] = attributes.get("value")
        elif tag == "attributes":
            return {"for": attributes.get("class", "node")}
        elif tag in ("key", "attribute"):
            self._keys.append(key := record | attributes)
            return key
        elif tag == "graph" and len(self._open) <= 2:
            self.graphs.append(Declared(attributes.get("id")))
            return {}
        elif tag == "graph":
            self.graphs[-1].nested = True
            return {}
        elif tag in ("hyperedge", "locator"):
            what = "hyperedges" if tag == "hyperedge" else "a link to another file"
            self.graphs[-1].not_read = what
            return {}
        elif tag.rpartition(":")[2] in ("graph", "node", "edge"):
            raise InputError(f"<{tag}> has a prefix; save the file without")
        return record

    def _end(self, tag: str) -> None:
        record = self._open.pop()
        if self._text_depth == len(self._open):
            record[self._text_key] = "".join(self._text)
            self._text.clear()
            self._text_depth, self._parser.CharacterDataHandler = 0, None
