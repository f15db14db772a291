"""Hands a file's content to the parser of its format."""

from collections.abc import Callable

from cliqueprune.errors import InputError
from cliqueprune.formats.detect import detect, may_be_metis, signed_format
from cliqueprune.formats.parsers import adjacency_lists, gml_pajek, graphml_gexf
from cliqueprune.formats.parsers.adjacency_matrix import digit_matrix, evident_matrix, read_matrix
from cliqueprune.formats.parsers.dimacs import is_binary, read_dimacs
from cliqueprune.formats.parsers.edge_list import read_edge_list
from cliqueprune.formats.parsers.graph6 import read_graph6
from cliqueprune.formats.parsers.json_graph import read_json
from cliqueprune.formats.parsers.matrix_market import read_matrix_market
from cliqueprune.formats.parsers.metis import read_lad, read_metis
from cliqueprune.formats.parsers.numpy_files import read_numpy
from cliqueprune.formats.table.rows import Table
from cliqueprune.formats.text.decode import normalise
from cliqueprune.formats.text.hints import way
from cliqueprune.formats.text.source import Edges, Source

FORMATS: dict[str, Callable[[Source], Edges]] = {
    "edges": read_edge_list,
    "csv": read_edge_list,
    "matrix": read_matrix,
    "mtx": read_matrix_market,
    "dimacs": read_dimacs,
    "metis": read_metis,
    "lad": read_lad,
    "adjlist": adjacency_lists.read_adjacency_lists,
    "multiline-adjlist": adjacency_lists.read_multiline_lists,
    "lgl": adjacency_lists.read_lgl,
    "sif": adjacency_lists.read_sif,
    "graph6": read_graph6,
    "graphml": graphml_gexf.read_graphml,
    "gml": gml_pajek.read_gml,
    "pajek": gml_pajek.read_pajek,
    "gexf": graphml_gexf.read_gexf,
    "json": read_json,
    "numpy": read_numpy,
}
# Nearly any text passes for these.
LOOSE = ("edges", "csv", "matrix", "adjlist", "multiline-adjlist", "sif")


def parse(source: Source) -> tuple[str, Edges]:
    name, columns = source.options.format, source.options.columns
    if name is not None and name not in FORMATS:
        raise InputError(f"unknown format {name!r}; choose one of {', '.join(FORMATS)}")
    if name == "numpy" or source.data.startswith((b"\x93NUMPY", b"PK\x03\x04")):
        return "numpy", read_numpy(source)
    if name in (None, "dimacs") and is_binary(source.data):
        return "dimacs", read_dimacs(source)
    if not source.on_trial:
        normalise(source)
    if not source.data or source.data.isspace():
        raise InputError("the file is empty")
    if name in LOOSE or (columns and not name):
        signed = signed_format(source)
        if signed == "json" and name in (None, "edges", "matrix"):  # it has such shapes too
            return "json", read_json(source)
        if signed and not columns:
            cause = f"the content is that of {signed}, not {name}"
            source.doubt(cause, way(format=signed), overruled=signed == "mtx" and name in LOOSE[:2])
    name = name or ("edges" if columns else detect(source))
    return _parse_table(source) if name == "table" else (name, FORMATS[name](source))


def _parse_table(source: Source) -> tuple[str, Edges]:
    named_metis = source.name.lower().endswith((".graph", ".metis"))
    if source.options.header is None and may_be_metis(source):
        try:
            return "metis", read_metis(source)
        except InputError as error:
            if named_metis and len({len(line.text.split()) for line in source.data_lines()}) > 1:
                source.doubt(f"as METIS, {error}", way(format="edges"), way(format="adjlist"))
    if matrix := digit_matrix(source):
        return "matrix", matrix.edges(source)
    table = Table(source)
    if not table.sample:
        raise InputError("the file holds only comments")
    if matrix := evident_matrix(table):
        return "matrix", matrix.edges(source)
    if adjacency_lists.are_lists(table):
        return "adjlist", adjacency_lists.read_adjacency_lists(source)
    return "edges", read_edge_list(source, table)
