"""Files whose lines list the neighbours of vertex after vertex: METIS and LAD."""

from itertools import zip_longest

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.parsers.declared import check_declared, value_column
from cliqueprune.formats.table.weights import take_weights
from cliqueprune.formats.text.source import Edges, Source, line_error, shown, whole_numbers


def read_metis(source: Source) -> Edges:
    top = next(source.data_lines(), None)
    size = (top and whole_numbers(top.text)) or []
    if not top or not 2 <= len(size) <= 4:
        raise InputError("METIS begins with a line `VERTICES EDGES [FORMAT [WEIGHTS]]`")
    vertices, edges, style, weights = size + [0, 1][len(size) - 2 :]
    check_declared(top, vertices, edges)
    sizes, weights = style // 100 % 10, style // 10 % 10 * (weights or 1)
    skip, step = sizes + weights, 1 + style % 10

    lines = [line for line in source.lines(top.end) if not line.text.startswith(("%", "#"))]
    lists, values, own = [], [], []
    for place, line in enumerate(lines):
        numbers = whole_numbers(line.text)
        if numbers is None or (numbers and place >= vertices):
            raise line_error(
                line.number, f"expected {vertices} lists of numbers, found {shown(line.text)}"
            )
        lists.append(numbers[skip::step])
        own.append(numbers[sizes:skip])
        values += numbers[skip + 1 :: 2] if step == 2 else []
        if outside := [v for v in lists[-1] if not 1 <= v <= vertices]:
            raise line_error(
                line.number, f"vertex {outside[0]} is outside the declared 1 to {vertices}"
            )
    tails, heads = _entries(lists)
    heads -= 1
    if len(heads) != 2 * edges:
        raise line_error(top.number, f"{2 * edges} ends of edges declared and {len(heads)} found")
    if not np.array_equal(np.sort(tails * vertices + heads), np.sort(heads * vertices + tails)):
        raise InputError("METIS lists each edge at both ends, and this file does not")
    columns = list(zip_longest(*own[:vertices]))
    names = ["weight"] if weights == 1 else [f"weight{k + 1}" for k in range(len(columns))]
    take_weights(source, range(1, len(own[:vertices]) + 1), dict(zip(names, columns, strict=False)))
    once, source.has_values = tails <= heads, len(set(values)) > 1
    compared = value_column(source) and len(values) == len(heads)
    weighed = np.array(values, float)[once] if compared else None
    return Edges(np.arange(1, vertices + 1), tails[once], heads[once], weighed)


def read_lad(source: Source) -> Edges:
    """The number of vertices, then for each its degree and its neighbours, from 0."""
    lines = list(source.data_lines())
    if not lines or whole_numbers(lines.pop(0).text) != [len(lines)]:
        raise InputError("LAD begins with the number of vertices, and has a line for each")
    lists = []
    for line in lines:
        degree, *neighbours = whole_numbers(line.text) or [-1]
        if degree != len(neighbours) or max(neighbours, default=0) >= len(lines):
            expected = f"a degree and as many vertices below {len(lines)}"
            raise line_error(line.number, f"expected {expected}, found {shown(line.text)}")
        lists.append(neighbours)
    return Edges(np.arange(len(lists)), *_entries(lists))


def _entries(lists: list[list[int]]) -> tuple[np.ndarray, np.ndarray]:
    tails = np.repeat(np.arange(len(lists)), [len(neighbours) for neighbours in lists])
    return tails, np.array([v for neighbours in lists for v in neighbours], np.int64)
