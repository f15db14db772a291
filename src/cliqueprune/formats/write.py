"""Writes a graph under its own ids, so that reading the file gives the same graph."""

import json
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import IO, Unpack

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.load import ReadingKeywords, load
from cliqueprune.formats.parsers.declared import KEPT, NAMED
from cliqueprune.formats.table.quoted import MARK, as_text, quoted
from cliqueprune.graph import Graph, GraphLike
from cliqueprune.storage import PathLike, replacing

# The usual levels take many times as long, and gain little on digits.
COMPRESSIONS = {
    ".gz": ("gzip", {"compresslevel": 2}),
    ".bz2": ("bz2", {}),
    ".xz": ("lzma", {"preset": 1}),
}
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
        if (suffix := Path(path).suffix.lower()) in COMPRESSIONS:
            library, level = COMPRESSIONS[suffix]
            stream = stack.enter_context(import_module(library).open(stream, "wb", **level))
        write(graph, stream)


def output_format(path: PathLike, format: str | None = None) -> str:
    name = Path(Path(path).name.lower())
    suffix = (Path(name.stem) if name.suffix in COMPRESSIONS else name).suffix
    if (chosen := format or SUFFIXES.get(suffix)) not in WRITERS:
        known = ", ".join(filter(None, SUFFIXES))
        raise InputError(
            f"{path}: cannot write {format or suffix!r}; end the name in one of {known}"
        )
    return str(chosen)


def _write_table(graph: Graph, out: IO[bytes], separator: str) -> None:
    """A vertex without edges is written as a loop, which readers drop."""
    named, is_csv = graph.ids.dtype.kind not in "iu", separator == ","
    words: np.ndarray | list[str] = graph.ids
    if named:
        names = _as_texts(graph.ids, "[\0\r]")
        words = list(map(quoted, map(as_text, names) if is_csv else names))
    out.write((MARK * (not is_csv) + f"source{separator}target\n" * (named or is_csv)).encode())
    alone = np.flatnonzero(graph.degrees == 0)
    batches = [*_batches(graph.edges()), *_batches(np.stack([alone, alone], axis=1))]
    _write_pairs(out, batches, words, f"{{}}{separator}{{}}\n")


def _write_numbered(graph: Graph, out: IO[bytes], dimacs: bool) -> None:
    ids, mark = graph.ids, "c" if dimacs else "%"
    top = [] if dimacs else ["%%MatrixMarket matrix coordinate pattern symmetric"]
    own = ids.dtype.kind in "iu" and bool(np.all((ids >= 1) & (ids <= MAX_OWN_NUMBER)))
    numbers = ids if own else np.arange(1, len(ids) + 1)
    size = int(numbers.max(initial=0))
    if not own or size != len(ids):
        names = [int(v) if isinstance(v, int | np.integer) else str(v) for v in ids.tolist()]
        _check_distinct(names)
        lists = (json.dumps(names[start : start + 8]) for start in range(0, len(names), 8))
        top += (f"{mark} {KEPT if own else NAMED} {listed}" for listed in lists)
    top.append(f"p edge {size} {graph.n_edges}" if dimacs else f"{size} {size} {graph.n_edges}")
    out.write("\n".join([*top, ""]).encode())

    rising = bool((numbers[1:] > numbers[:-1]).all())

    def in_order(pairs: np.ndarray) -> np.ndarray:
        """DIMACS has the lower number first, and Matrix Market the higher."""
        if not rising:
            pairs = np.take_along_axis(pairs, numbers[pairs].argsort(axis=1), axis=1)
        return pairs if dimacs else pairs[:, ::-1]

    batches = map(in_order, _batches(graph.edges()))
    _write_pairs(out, batches, numbers, "e " * dimacs + "{} {}\n")


def _write_graphml(graph: Graph, out: IO[bytes]) -> None:
    from xml.sax.saxutils import quoteattr

    words = list(map(quoteattr, _as_texts(graph.ids, "\\A\\Z|[\0-\b\v\f\x0e-\x1f\ufffe\uffff]")))
    out.write(b'<?xml version="1.0" encoding="UTF-8"?>\n')
    out.write(b'<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n')
    out.write(b'<graph edgedefault="undirected">\n')
    out.writelines(f"<node id={word}/>\n".encode() for word in words)
    _write_pairs(out, _batches(graph.edges()), words, "<edge source={} target={}/>\n")
    out.write(b"</graph>\n</graphml>\n")


def _write_pairs(
    out: IO[bytes], batches: Iterable[np.ndarray], words: np.ndarray | list[str], line: str
) -> None:
    """`line` has `{}` for the word of each end. Numbers are padded with zero bytes, so that NumPy
    can copy them into place."""
    before, between, after = line.encode().split(b"{}")
    if isinstance(words, list):
        spelled = np.array(list(map(str.encode, words)), object)
        for pairs in batches:
            out.write(line.replace("{}", "%b").encode() * len(pairs) % (*spelled[pairs].ravel(),))
        return
    width = max(len(str(words.min(initial=0))), len(str(words.max(initial=0))))
    spelled = words.astype(f"S{-(-width // 8) * 8}")  # whole machine words copy faster
    parts = [before, spelled, between, spelled, after]
    lines = np.zeros(BATCH, [("", np.asarray(part).dtype) for part in parts])
    lines["f0"], lines["f2"], lines["f4"] = before, between, after
    for pairs in batches:
        batch = lines[: len(pairs)]
        batch["f1"], batch["f3"] = spelled.take(pairs[:, 0]), spelled.take(pairs[:, 1])
        out.write(batch.tobytes().translate(None, b"\0"))


def _as_texts(ids: np.ndarray, lost: str) -> list[str]:
    """Refuses an id that would not come back, as it matches `lost` or reads like another."""
    names, advice = list(map(str, ids.tolist())), "; .clq and .mtx keep such ids"
    _check_distinct(names, advice)
    for name in filter(re.compile(lost).search, names):
        raise InputError(f"this format cannot hold the id {name!r}{advice}")
    return names


def _check_distinct(names: Sequence[int | str], advice: str = "") -> None:
    if len(set(names)) < len(names):
        name = Counter(names).most_common(1)[0][0]
        raise InputError(f"two vertices would both be written as {name!r}{advice}")


def _batches(array: np.ndarray) -> Iterator[np.ndarray]:
    return (array[start : start + BATCH] for start in range(0, len(array), BATCH))


WRITERS: dict[str, Callable[[Graph, IO[bytes]], None]] = {
    "edges": partial(_write_table, separator="\t"),
    "csv": partial(_write_table, separator=","),
    "dimacs": partial(_write_numbered, dimacs=True),
    "mtx": partial(_write_numbered, dimacs=False),
    "graphml": _write_graphml,
}
