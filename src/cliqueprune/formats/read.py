"""Reads a graph file of any format, and reports what was assumed."""

import os
import sys
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.detect import detect, may_be_metis
from cliqueprune.formats.parsers import adjacency_lists, documents
from cliqueprune.formats.parsers.adjacency_matrix import evident_matrix, matrix_edges, read_matrix
from cliqueprune.formats.parsers.arrays import read_array
from cliqueprune.formats.parsers.dimacs import is_binary, read_dimacs
from cliqueprune.formats.parsers.edge_list import read_edge_list
from cliqueprune.formats.parsers.matrix_market import read_matrix_market
from cliqueprune.formats.table.rows import Table
from cliqueprune.formats.text.decode import normalise
from cliqueprune.formats.text.source import Edges, Options, Source
from cliqueprune.formats.text.unpack import check_unpacked, read_all, unpack
from cliqueprune.graph import Graph
from cliqueprune.parallel import thread_count
from cliqueprune.storage import PathLike

FORMATS: dict[str, Callable[[Source], Edges]] = {
    "edges": read_edge_list,
    "csv": read_edge_list,
    "matrix": read_matrix,
    "mtx": read_matrix_market,
    "dimacs": read_dimacs,
    "metis": adjacency_lists.read_metis,
    "adjlist": adjacency_lists.read_adjacency_lists,
    "multiline-adjlist": adjacency_lists.read_multiline_lists,
    "sif": adjacency_lists.read_sif,
    "graphml": documents.read_graphml,
    "gml": documents.read_gml,
    "pajek": documents.read_pajek,
    "gexf": documents.read_gexf,
    "json": documents.read_json,
    "numpy": read_array,
}


@dataclass(frozen=True)
class Reading:
    graph: Graph
    format: str
    loops: int
    repeats: int  # an edge in both directions is repeated once
    notes: list[str]
    warnings: list[str]


def read_graph(
    path: PathLike,
    format: str | None = None,
    *,
    complement: bool = False,
    encoding: str | None = None,
    separator: str | None = None,
    header: bool | None = None,
    columns: tuple[str | int, str | int] | None = None,
    names: bool = False,
    threads: int | None = None,
) -> Graph:
    """Reads a file, or standard input for "-", as a simple undirected graph.

    The content decides whatever is not given. `columns` are two names, or numbers from 1;
    `names` keeps ids as text. A doubtful assumption is a warning, and a file that cannot be read
    for certain is an InputError.
    """
    reading = read_file(path, Options(format, encoding, separator, header, columns, names), threads)
    for warning in reading.warnings:
        warnings.warn(f"{path}: {warning}", stacklevel=2)
    return reading.graph.complement() if complement else reading.graph


def read_file(
    path: PathLike, options: Options | None = None, threads: int | None = None
) -> Reading:
    source = Source(b"", Path(path).name, options or Options(), thread_count(threads))
    try:
        source.data, source.name = unpack(_content(path), source.name, source.notes)
        name, (ids, tails, heads) = _parse(source)
        source.data = b""  # make room for the graph
        graph = Graph.from_edges(len(ids), tails, heads, ids, source.threads)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    except MemoryError:
        raise InputError(f"{path}: not enough memory to read the graph") from None
    loops = int(np.count_nonzero(tails == heads))
    repeats = len(tails) - loops - graph.n_edges
    return Reading(graph, name, loops, repeats, source.notes, source.warnings)


def _content(path: PathLike) -> bytes:
    if os.fspath(path) == "-":
        return read_all(sys.stdin.buffer)
    try:
        with open(path, "rb") as stream:
            check_unpacked(size := os.fstat(stream.fileno()).st_size)
            return stream.read() if size else read_all(stream)
    except OSError as error:
        raise InputError(error.strerror) from None


def _parse(source: Source) -> tuple[str, Edges]:
    name = source.options.format
    if name is not None and name not in FORMATS:
        raise InputError(f"unknown format {name!r}; choose one of {', '.join(FORMATS)}")
    if name == "numpy" or source.data.startswith((b"\x93NUMPY", b"PK\x03\x04")):
        return "numpy", read_array(source)
    if name in (None, "dimacs") and is_binary(source.data):
        return "dimacs", read_dimacs(source)
    normalise(source)
    if not source.data or source.data.isspace():
        raise InputError("the file is empty")
    name = name or ("edges" if source.options.columns else detect(source))
    return _parse_table(source) if name == "table" else (name, FORMATS[name](source))


def _parse_table(source: Source) -> tuple[str, Edges]:
    named_metis = source.name.lower().endswith((".graph", ".metis"))
    if source.options.header is None and may_be_metis(source):
        try:
            return "metis", adjacency_lists.read_metis(source)
        except InputError as error:
            if named_metis and len({len(line.text.split()) for line in source.data_lines()}) > 1:
                raise InputError(f"{error}; if this is not METIS, pass --format") from None
    table = Table(source)
    if not table.sample:
        raise InputError("the file holds only comments")
    if matrix := evident_matrix(table):
        return "matrix", matrix_edges(source, matrix)
    return "edges", read_edge_list(source, table)
