"""Tables with a row and a column for each vertex, with or without labels."""

from typing import NamedTuple

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.table.ids import is_number, named_edges
from cliqueprune.formats.table.rows import Row, Table
from cliqueprune.formats.text.source import Edges, Source

TRUTHS = {"": "0", "false": "0", "true": "1", "na": "0", "nan": "0"}


class Matrix(NamedTuple):
    values: np.ndarray
    labels: list[str] | None = None  # of the columns, and of the rows in the same order


def read_matrix(source: Source) -> Edges:
    table = Table(source)
    rows = _below_titles(list(table.rows()))
    matrix = _square(rows) or (Matrix(values) if (values := _values(rows, 0)) is not None else None)
    if matrix is None:
        raise InputError(
            "not a matrix: expected numbers, with the same labels on both sides if any"
        )
    return matrix_edges(source, matrix)


def evident_matrix(table: Table) -> Matrix | None:
    """The table as a matrix, if that is what it must be."""
    widest = max((len(row.cells) for row in table.sample), default=0)
    if widest < 3 or table.source.count_lines() > 3 * widest + 30:
        return None
    rows = _below_titles(list(table.rows()))
    if (matrix := _square(rows)) is None:
        return None
    values = matrix.values
    labelled_twice = matrix.labels is not None and len(rows[0].cells) > len(values)
    symmetric, hollow = np.array_equal(values, values.T), not values.diagonal().any()
    if (
        labelled_twice
        or np.isin(values, (0, 1)).all()
        or (hollow and (symmetric or len(values) > 4))
    ):
        return matrix
    if symmetric or hollow or len(values) > 4:
        raise InputError(
            "a square table may be a matrix or a list of edges with attributes; "
            "pass --format matrix or --format edges"
        )
    return None


def matrix_edges(source: Source, matrix: Matrix) -> Edges:
    tails, heads = np.nonzero(matrix.values)
    source.notes.append("cells that are not zero are edges")
    if matrix.labels is None:
        source.notes.append("vertices are numbered from 0")
        return Edges(np.arange(max(matrix.values.shape)), tails, heads)
    labels = matrix.labels
    return named_edges(
        source, ((0, labels[u], labels[v]) for u, v in zip(tails, heads, strict=True)), labels
    )


def _below_titles(rows: list[Row]) -> list[Row]:
    for place, row in enumerate(rows[:20]):
        if len(row.cells) > 2 or is_number(row.cells[0] or "0"):
            return rows[place:]
    return rows


def _square(rows: list[Row]) -> Matrix | None:
    if len(rows) < 2:
        return None
    top, body = rows[0].cells, rows[1:]
    size, side = len(body), [row.cells[0] for row in body]
    labels = top[-size:]
    if len(top) in (size, size + 1) and len(set(labels)) == size > 1:
        if set(side) == set(labels) and (len(top) > size or len(body[0].cells) > size):
            by_label = dict(zip(side, body, strict=True))
            values = _values([by_label[label] for label in labels], 1, size)
            if values is not None and not (len(top) > size and is_number(top[0])):
                return Matrix(values, labels)
        counted = labels in ([str(i + start) for i in range(size)] for start in (0, 1))
        headed = len(top) == size > 2 and (counted or not any(map(is_number, labels)))
        if headed and (values := _values(body, 0, size)) is not None:
            return Matrix(values, labels)
    size, side = len(rows), [row.cells[0] for row in rows]
    if {len(row.cells) for row in rows} == {size} and (values := _values(rows, 0)) is not None:
        return Matrix(values)
    if {len(row.cells) for row in rows} == {size + 1} and len(set(side)) == size > 2:
        values = _values(rows, 1)
        if values is not None and np.array_equal(values, values.T):
            return Matrix(values, side)
    return None


def _values(rows: list[Row], skip: int, width: int | None = None) -> np.ndarray | None:
    width = width or max((len(row.cells) - skip for row in rows), default=0)
    values = np.zeros((len(rows), width))
    try:
        for line, row in zip(values, rows, strict=True):
            cells = [TRUTHS.get(cell.lower(), cell.replace(",", ".")) for cell in row.cells[skip:]]
            line[: len(cells)] = np.array(cells, float)
    except ValueError:
        return None
    return values
