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
from cliqueprune.formats.text.source import Edges, Line, Source, line_error, shown, whole_numbers

COMMENTS = b"cCnNvVdDxX#%"  # with the lines of weights and geometry
WEIGHT_LINES = {
    letter: re.compile(rb"\n[ \t]*%c[ \t]+([0-9]{1,30})[ \t]+(\S+)[ \t]*(?=\n|$)" % letter)
    for letter in b"nv"
}


def read_dimacs(source: Source) -> Edges:
    if is_binary(source.data):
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
    if prefix == "e":
        _read_weights(source, line.end, len(source.data), vertices)
    return declared_edges(source, line, vertices, pairs)


def is_binary(data: bytes) -> bool:
    """Begins with the length of a preamble that holds a `p` line."""
    length = re.match(rb" *([0-9]{1,9}) *\n(?=[cp]\s)", data)
    return bool(length and re.search(rb"\np\s", data[: length.end() + int(length[1])]))


def _read_binary(source: Source) -> Edges:
    start = source.data.index(b"\n") + 1
    end = start + int(source.data[:start])
    _, vertices, edges = _problem(line := _first_statement(source, start))
    _read_weights(source, line.end, end, vertices)
    full, rest = divmod(vertices, 8)
    needed = (full + 1) * (4 * full + rest)
    if len(source.data) - end < needed:
        found = max(0, len(source.data) - end)
        raise InputError(f"{needed} bytes of matrix declared and {found} found: it is cut short")
    tails, heads = _scan.lower_triangle(np.frombuffer(source.data, np.uint8, needed, end), vertices)
    if edges != 2 * len(tails):
        check_count(source, line, edges, len(tails))
    return Edges(np.arange(1, vertices + 1), tails, heads)


def _read_weights(source: Source, start: int, end: int, vertices: int) -> None:
    """In lines `n VERTEX WEIGHT`, or with `v`."""
    for letter in b"nv":
        lines = WEIGHT_LINES[letter]
        # `find` is far quicker than a pattern, where there is none.
        if source.data.find(letter, start, end) < 0 or not lines.search(
            source.data, start - 1, end
        ):
            continue
        if not source.options.weights:
            return unused_weights(source)
        weights: dict[int, str] = {}
        for vertex, cell in lines.findall(source.data, start - 1, end):
            if weights.setdefault(v := int(vertex), cell.decode()) != cell.decode():
                raise InputError(f"vertex {v} has two weights")
            if not 1 <= v <= vertices:
                raise InputError(
                    f"vertex {v} has a weight, and is outside the declared 1 to {vertices}"
                )
        return take_weights(source, weights, {"weight": list(weights.values())})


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
