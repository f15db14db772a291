"""Writes a graph under its own ids, so that reading the file gives the same graph."""

import csv
import io
import json
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import TextIO, Unpack

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.load import ReadingKeywords, load
from cliqueprune.formats.parsers.declared import KEPT, NAMED
from cliqueprune.graph import Graph, GraphLike
from cliqueprune.storage import PathLike, replacing

COMPRESSIONS = {".gz": "gzip", ".bz2": "bz2", ".xz": "lzma"}
SUFFIXES = {
    **dict.fromkeys(["", ".edges", ".edgelist", ".el", ".txt", ".tsv"], "edges"),
    **dict.fromkeys([".clq", ".col", ".dimacs"], "dimacs"),
    **{f".{name}": name for name in ("csv", "mtx", "graphml")},
}
BATCH = 2**16
MAX_OWN_NUMBER = 50_000_000


def write_graph(
    graph: GraphLike, path: PathLike, format: str | None = None, **reading: Unpack[ReadingKeywords]
) -> None:
    """Writes edges, csv, dimacs, mtx or graphml, by `format` or the suffix; .gz, .bz2 or .xz
    compresses. The file appears whole or not at all."""
    write = WRITERS[output_format(path, format)]
    graph = load(graph, None, {**reading}).graph
    with replacing(path, "wb") as stream, ExitStack() as stack:
        if library := COMPRESSIONS.get(Path(path).suffix.lower()):
            stream = stack.enter_context(import_module(library).open(stream, "wb"))
        write(graph, text := io.TextIOWrapper(stream, encoding="utf-8", newline=""))
        text.detach()


def output_format(path: PathLike, format: str | None = None) -> str:
    name = Path(Path(path).name.lower())
    suffix = (Path(name.stem) if name.suffix in COMPRESSIONS else name).suffix
    if (chosen := format or SUFFIXES.get(suffix)) not in WRITERS:
        known = ", ".join(filter(None, SUFFIXES))
        raise InputError(
            f"{path}: cannot write {format or suffix!r}; end the name in one of {known}"
        )
    return str(chosen)


def _write_table(graph: Graph, out: TextIO, separator: str) -> None:
    """A vertex without edges is written as a loop, which readers drop."""
    named = graph.ids.dtype.kind not in "iu"
    if separator != ",":
        out.write("# cliqueprune edge list\n")
    if named or separator == ",":
        out.write(f"source{separator}target\n")
    alone = np.flatnonzero(graph.degrees == 0)
    pairs = np.concatenate([graph.edges(), np.stack([alone, alone], axis=1)])
    writer = csv.writer(out, delimiter=separator, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC)
    for batch in _batches(pairs):
        writer.writerows(graph.ids[batch].tolist())


def _write_numbered(graph: Graph, out: TextIO, dimacs: bool) -> None:
    ids, mark = graph.ids, "c" if dimacs else "%"
    if not dimacs:
        out.write("%%MatrixMarket matrix coordinate pattern symmetric\n")
    own = ids.dtype.kind in "iu" and bool(np.all((ids >= 1) & (ids <= MAX_OWN_NUMBER)))
    numbers = ids if own else np.arange(1, len(ids) + 1)
    size = int(numbers.max(initial=0))
    if not own or size != len(ids):
        for batch in _batches(ids, 8):
            out.write(f"{mark} {KEPT if own else NAMED} {json.dumps(_plain(batch))}\n")
    out.write(f"p edge {size} {graph.n_edges}\n" if dimacs else f"{size} {size} {graph.n_edges}\n")
    for batch in _batches(graph.edges()):
        pairs = np.sort(numbers[batch], axis=1)[:, :: 1 if dimacs else -1]
        out.write(
            ("e %d %d\n" if dimacs else "%d %d\n") * len(pairs) % tuple(pairs.ravel().tolist())
        )


def _write_graphml(graph: Graph, out: TextIO) -> None:
    from xml.sax.saxutils import quoteattr

    ids = [quoteattr(str(name)) for name in graph.ids.tolist()]
    out.write('<?xml version="1.0" encoding="UTF-8"?>\n')
    out.write('<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n')
    out.write('<graph edgedefault="undirected">\n')
    out.writelines(f"<node id={name}/>\n" for name in ids)
    for batch in _batches(graph.edges()):
        out.writelines(f"<edge source={ids[u]} target={ids[v]}/>\n" for u, v in batch.tolist())
    out.write("</graph>\n</graphml>\n")


def _plain(ids: np.ndarray) -> Iterable[int | str]:
    return [name if isinstance(name, int) else str(name) for name in ids.tolist()]


def _batches(array: np.ndarray, size: int = BATCH) -> Iterator[np.ndarray]:
    return (array[start : start + size] for start in range(0, len(array), size))


WRITERS: dict[str, Callable[[Graph, TextIO], None]] = {
    "edges": partial(_write_table, separator="\t"),
    "csv": partial(_write_table, separator=","),
    "dimacs": partial(_write_numbered, dimacs=True),
    "mtx": partial(_write_numbered, dimacs=False),
    "graphml": _write_graphml,
}
