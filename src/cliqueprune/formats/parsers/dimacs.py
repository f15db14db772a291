"""DIMACS, as text and binary, and PACE, which leaves out the `e`."""

import re

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.parsers.declared import (
    check_count,
    check_declared,
    declared_edges,
    value_column,
)
from cliqueprune.formats.table.pairs import numbered_edges, refusal, scan
from cliqueprune.formats.table.weights import take_weights, unused_weights
from cliqueprune.formats.text import _scan
from cliqueprune.formats.text.signatures import is_binary_dimacs
from cliqueprune.formats.text.source import Edges, Line, Source, line_error, shown, whole_numbers

COMMENTS = b"cCnNvVdDxX#%"  # with the lines of weights and geometry
# A `v` line with more numbers places its vertex, and is no weight.
WEIGHT_LINE = rb"\n[ \t]*(?:[nN][ \t]+(.*)|[vV][ \t]+([0-9]+[ \t]+\S+)[ \t]*(?=\n|$))"


def read_dimacs(source: Source) -> Edges:
    if is_binary_dimacs(source.data):
        return _read_binary(source)
    line, column = _first_statement(source), value_column(source)
    if line.text[0] in "eE":
        source.warnings.append("no `p` line: vertices without an edge are unknown")
        pairs = scan(source, line.start, prefix="e", comments=COMMENTS, value_column=column)
        if pairs.stopped_at:
            raise refusal(pairs.stopped_at, None)
        return numbered_edges(*pairs[:3])

    problem, vertices, edges = _problem(line)
    prefix = "a" if problem in ("sp", "max", "min") else "e"
    pairs = scan(
        source, line.end, prefix=prefix, comments=COMMENTS, vertices=vertices, value_column=column
    )
    if pairs.stopped_at:
        raise refusal(pairs.stopped_at, vertices)
    found = len(pairs.tails)
    if edges and edges == 2 * found:
        source.warnings.append(f"{edges} edges declared and {found} found: taken as counted twice")
    elif found != 2 * edges:
        check_count(source, line, edges, found)
    read = declared_edges(source, line, vertices, pairs)
    if prefix == "e":
        _read_weights(source, line.end, len(source.data), vertices, read.ids)
    return read


def _read_binary(source: Source) -> Edges:
    start = source.data.index(b"\n") + 1
    end = start + int(source.data[:start])
    _, vertices, edges = _problem(line := _first_statement(source, start))
    _read_weights(source, line.end, end, vertices, ids := np.arange(1, vertices + 1))
    full, rest = divmod(vertices, 8)
    needed = (full + 1) * (4 * full + rest)
    if len(source.data) - end < needed:
        found = max(0, len(source.data) - end)
        raise InputError(f"{needed} bytes of matrix declared and {found} found: it is cut short")
    tails, heads = _scan.lower_triangle(np.frombuffer(source.data, np.uint8, needed, end), vertices)
    if edges != 2 * len(tails):
        check_count(source, line, edges, len(tails))
    return Edges(ids, tails, heads)


def _read_weights(source: Source, start: int, end: int, vertices: int, ids: np.ndarray) -> None:
    """In lines `n VERTEX WEIGHT`, or with `v`. A vertex without one weighs 1."""
    lines: list[tuple[bytes, bytes]] = []
    # `find` is far quicker than a pattern, where there is none.
    if any(source.data.find(letter, start, end) >= 0 for letter in b"nNvV"):
        lines = re.compile(WEIGHT_LINE).findall(source.data, start - 1, end)
    if not source.options.reads_weights:
        return unused_weights(source) if lines else None
    if not lines:
        source.warnings.append("no vertex has an `n` line, so each weighs 1")
    weights: dict[int, str] = {}
    for text in [by_n for by_n, _ in lines if by_n] or [by_v for _, by_v in lines]:
        words = text.decode(errors="replace").split()
        if len(words) != 2 or not re.fullmatch("[0-9]{1,30}", words[0]):
            raise InputError(f"expected `n VERTEX WEIGHT`, found {shown(' '.join(['n', *words]))}")
        if weights.setdefault(v := int(words[0]), words[1]) != words[1]:
            raise InputError(f"vertex {v} has two weights")
        if not 1 <= v <= vertices:
            raise InputError(
                f"vertex {v} has a weight, and is outside the declared 1 to {vertices}"
            )
    numbers = range(1, vertices + 1) if len(ids) == vertices else ids.tolist()
    take_weights(source, ids.tolist(), {"weight": [weights.get(v, 1) for v in numbers]})


def _first_statement(source: Source, start: int = 0) -> Line:
    for line in source.data_lines(start):
        if line.text[0] not in "cC":
            return line
    raise InputError("no line `p edge VERTICES EDGES`")


def _problem(line: Line) -> tuple[str, int, int]:
    match = re.fullmatch(r"p\s+([a-z]*)([0-9\s]+)", line.text.lower())
    sizes = whole_numbers(match[2]) if match else None
    if not match or not sizes or len(sizes) < 2:
        raise line_error(line.number, f"expected `p edge VERTICES EDGES`, found {shown(line.text)}")
    if match[1] in ("cnf", "wcnf", "hs"):
        raise line_error(line.number, f"`p {match[1]}` declares sets or clauses, not a graph")
    if match[1] == "ocr" and len(sizes) > 2:  # the two sides of a bipartite graph
        sizes = [sizes[0] + sizes[1], sizes[2]]
    check_declared(line, sizes[0], sizes[1])
    return match[1], sizes[0], sizes[1]
