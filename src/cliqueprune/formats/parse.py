"""Hands a file's content to the parser of its format."""

from importlib import import_module

from cliqueprune.errors import InputError
from cliqueprune.formats.detect import detect, signed_format
from cliqueprune.formats.text.decode import normalise
from cliqueprune.formats.text.hints import way
from cliqueprune.formats.text.signatures import is_binary_dimacs
from cliqueprune.formats.text.source import Edges, Source

# The module in parsers/ and its function. Only the one that a file needs is imported.
FORMATS = {
    "edges": "edge_list.read_edge_list",
    "csv": "edge_list.read_edge_list",
    "lists": "edge_list.read_edge_list",
    "matrix": "adjacency_matrix.read_matrix",
    "triangle-with-diagonal": "adjacency_matrix.read_matrix",
    "triangle-without-diagonal": "adjacency_matrix.read_matrix",
    "mtx": "matrix_market.read_matrix_market",
    "dimacs": "dimacs.read_dimacs",
    "metis": "metis.read_metis",
    "lad": "metis.read_lad",
    "adjlist": "adjacency_lists.read_adjacency_lists",
    "multiline-adjlist": "adjacency_lists.read_multiline_lists",
    "lgl": "adjacency_lists.read_lgl",
    "sif": "adjacency_lists.read_sif",
    "graph6": "graph6.read_graph6",
    "graphml": "graphml_gexf.read_graphml",
    "gml": "gml_pajek.read_gml",
    "pajek": "gml_pajek.read_pajek",
    "gexf": "graphml_gexf.read_gexf",
    "json": "json_graph.read_json",
    "numpy": "numpy_files.read_numpy",
}
# Nearly any text passes for these.
LOOSE = ("edges", "csv", "lists", "matrix", "adjlist", "multiline-adjlist", "sif")


def parse(source: Source) -> tuple[str, Edges]:
    name, columns = source.options.format, source.options.columns
    if name is not None and name not in FORMATS:
        raise InputError(f"unknown format {name!r}; choose one of {', '.join(FORMATS)}")
    if name == "numpy" or source.data.startswith((b"\x93NUMPY", b"PK\x03\x04")):
        return _read("numpy", source)
    if name in (None, "dimacs") and is_binary_dimacs(source.data):
        return _read("dimacs", source)
    if not source.on_trial:
        normalise(source)
    if not source.data or source.data.isspace():
        raise InputError("the file is empty")
    if name in LOOSE or (columns and not name):
        signed = signed_format(source)
        if signed == "json" and name in (None, "edges", "matrix"):  # it has such shapes too
            return _read("json", source)
        if signed and not columns:
            cause = f"the content is that of {signed}, not {name}"
            source.doubt(cause, way(format=signed), overruled=signed == "mtx" and name in LOOSE[:2])
    if name := name or ("edges" if columns else detect(source)):
        return _read(name, source)
    from cliqueprune.formats.parsers.tables import read_table

    return read_table(source)


def _read(name: str, source: Source) -> tuple[str, Edges]:
    module, function = FORMATS[name].split(".")
    return name, getattr(import_module(f"cliqueprune.formats.parsers.{module}"), function)(source)
