"""nauty's graph6, digraph6 and sparse6: a graph in each line, with six bits in each sign."""

import re

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.text.source import Edges, Source, line_error
from cliqueprune.limits import check_size

LINE = re.compile(r"(?:>>(?:graph|digraph|sparse)6<<)?([:&]?)([?-~]+)")


def read_graph6(source: Source) -> Edges:
    lines = list(source.data_lines())
    line = lines[source.pick([None] * len(lines))]
    if not (parts := _parts(line.text)):
        raise line_error(line.number, "not graph6 or sparse6, or cut short")
    kind, n, signs = parts
    check_size(n, 0)
    sixes = np.frombuffer(signs.encode(), np.uint8)[:, None] - 63
    bits = np.unpackbits(sixes, axis=1)[:, 2:].ravel()
    source.notes.append("vertices are numbered from 0")
    if kind == ":":
        return Edges(np.arange(n), *_sparse_pairs(bits, n))
    if kind == "&":
        return Edges(np.arange(n), *np.divmod(np.flatnonzero(bits[: n * n]), n or 1))
    places = np.flatnonzero(bits[: n * (n - 1) // 2])
    starts = np.arange(n) * np.arange(-1, n - 1) // 2  # of the columns of the upper triangle
    heads = starts.searchsorted(places, "right") - 1
    return Edges(np.arange(n), places - starts[heads], heads)


def is_graph6(line: str) -> bool:
    return _parts(line) is not None


def _parts(line: str) -> tuple[str, int, str] | None:
    """The kind, the number of vertices and the signs that hold the edges, if they fit together."""
    if not (match := LINE.fullmatch(line)):
        return None
    kind, text = match.groups()
    start, end = (2, 8) if text.startswith("~~") else (1, 4) if text[0] == "~" else (0, 1)
    n = sum((ord(sign) - 63) << 6 * place for place, sign in enumerate(text[start:end][::-1]))
    bits = n * n if kind == "&" else n * (n - 1) // 2
    fits = len(text) >= end if kind == ":" else len(text) == end + (bits + 5) // 6
    return (kind, n, text[end:]) if fits else None


def _sparse_pairs(bits: np.ndarray, n: int) -> tuple[np.ndarray, np.ndarray]:
    """A record may step to the next vertex, and then names a neighbour or a vertex to skip to."""
    size = max(1, (n - 1).bit_length())
    records = bits[: len(bits) // (size + 1) * (size + 1)].reshape(-1, size + 1)
    steps = np.cumsum(records[:, 0], dtype=np.int64)
    named = records[:, 1:] @ (1 << np.arange(size)[::-1])
    skipped = np.maximum.accumulate(np.concatenate([[0], named - steps]))[:-1]
    current = steps + skipped
    if len(bits) - (size + 1) * np.count_nonzero(np.maximum(current, named) < n) >= 6 + size:
        raise InputError("the sparse6 data goes on behind its last vertex")
    is_edge = (named <= current) & (current < n)
    return named[is_edge], current[is_edge]
