"""Files with one line for each vertex: METIS, NetworkX's adjacency lists and Cytoscape's SIF."""

from collections.abc import Iterator

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.parsers.declared import check_declared
from cliqueprune.formats.table.ids import named_edges
from cliqueprune.formats.table.rows import Row, Table
from cliqueprune.formats.text.source import Edges, Source, line_error, shown, whole_numbers


def read_metis(source: Source) -> Edges:
    top = next(source.data_lines(), None)
    size = (top and whole_numbers(top.text)) or []
    if not top or not 2 <= len(size) <= 4:
        raise InputError("METIS begins with a line `VERTICES EDGES [FORMAT [WEIGHTS]]`")
    vertices, edges, style, weights = size + [0, 1][len(size) - 2 :]
    check_declared(top, vertices, edges)
    skip, step = style // 100 % 10 + style // 10 % 10 * weights, 1 + style % 10

    lines = [line for line in source.lines(top.end) if not line.text.startswith(("%", "#"))]
    lists = []
    for place, line in enumerate(lines):
        numbers = whole_numbers(line.text)
        if numbers is None or (numbers and place >= vertices):
            raise line_error(
                line.number, f"expected {vertices} lists of numbers, found {shown(line.text)}"
            )
        lists.append(numbers[skip::step])
        if outside := [v for v in lists[-1] if not 1 <= v <= vertices]:
            raise line_error(
                line.number, f"vertex {outside[0]} is outside the declared 1 to {vertices}"
            )
    tails = np.repeat(np.arange(len(lists)), [len(neighbours) for neighbours in lists])
    heads = np.array([v - 1 for neighbours in lists for v in neighbours], np.int64)
    if len(heads) != 2 * edges:
        raise line_error(top.number, f"{2 * edges} ends of edges declared and {len(heads)} found")
    if not np.array_equal(np.sort(tails * vertices + heads), np.sort(heads * vertices + tails)):
        raise InputError("METIS lists each edge at both ends, and this file does not")
    return Edges(np.arange(1, vertices + 1), tails[tails <= heads], heads[tails <= heads])


def read_adjacency_lists(source: Source) -> Edges:
    rows = list(Table(source).rows())[bool(source.options.header) :]
    heads = [row.cells[0].removesuffix(":") for row in rows]
    entries = (
        (r.line, head, cell)
        for r, head in zip(rows, heads, strict=True)
        for cell in r.cells[1:]
        if cell
    )
    return named_edges(source, entries, heads)


def read_multiline_lists(source: Source) -> Edges:
    """A line `VERTEX DEGREE`, then a line for each neighbour."""
    rows, vertices, entries = Table(source).rows(), [], []
    for row in rows:
        if len(row.cells) != 2 or not row.cells[1].isdecimal():
            raise line_error(row.line, "expected a vertex and its number of neighbours")
        vertices.append(row.cells[0])
        for _ in range(int(row.cells[1])):
            if (neighbour := next(rows, None)) is None:
                raise line_error(row.line, "fewer neighbours than declared: the file is cut short")
            entries.append((neighbour.line, row.cells[0], neighbour.cells[0]))
    return named_edges(source, entries, vertices)


def read_sif(source: Source) -> Edges:
    separator = "\t" if b"\t" in source.data else None
    rows = [
        Row(line.number, [cell.strip() for cell in line.text.split(separator) if cell.strip()])
        for line in source.lines()
        if line.text and not line.text.startswith("# ")
    ]

    def entries() -> Iterator[tuple[int, str, str]]:
        for row in rows:
            if len(row.cells) == 2:
                raise line_error(row.line, "expected a vertex, a kind of edge and other vertices")
            yield from ((row.line, row.cells[0], cell) for cell in row.cells[2:])

    return named_edges(source, entries(), [row.cells[0] for row in rows])
