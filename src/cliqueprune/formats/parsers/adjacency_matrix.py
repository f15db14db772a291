"""Tables with a row and a column for each vertex, with or without labels."""

from typing import NamedTuple

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.objects.matrices import matrix_edges
from cliqueprune.formats.table.grid import (
    CORNER,
    FILLED,
    MEASURED,
    Strip,
    is_value,
    marks_of,
    strips,
)
from cliqueprune.formats.table.headings import end_columns
from cliqueprune.formats.table.ids import under_names
from cliqueprune.formats.table.rows import Table
from cliqueprune.formats.table.separators import BLANKS
from cliqueprune.formats.text.hints import Unclear, way
from cliqueprune.formats.text.source import Edges, Source, is_number


class Matrix(NamedTuple):
    marks: np.ndarray
    corner: np.ndarray  # the values at the top left; 0 where one is missing
    labels: list[str] | None = None  # of the columns, and of the rows in the same order
    certain: bool = False  # by its labels

    def is_symmetric(self) -> bool:
        return np.allclose(self.corner, self.corner.T, rtol=1e-5, atol=0)

    def edges(self, source: Source) -> Edges:
        edges = matrix_edges(source, self.marks, numbered=self.labels is None)
        return edges if self.labels is None else under_names(source, self.labels, edges)


def read_matrix(source: Source) -> Edges:
    if matrix := digit_matrix(source):
        return matrix.edges(source)
    table = Table(source)
    top, rows = _below_titles(table)
    if matrix := _square(table, top, rows) or _triangle(rows):
        return matrix.edges(source)
    widths = {len(row.marks) for row in rows}
    matrix = _block(rows, 0, max(widths, default=0))
    if matrix is None or (len(widths) > 1 and table.separator == BLANKS) or max(widths) < 2:
        raise InputError(
            "not a matrix: expected rows of numbers, with the same labels on both sides if any"
        )
    if max(widths) < min(4, len(rows)) and (matrix.marks[:, :2] & MEASURED).any():
        raise Unclear("not a matrix: the rows look like edges", way(format="edges"))
    return matrix.edges(source)


def digit_matrix(source: Source) -> Matrix | None:
    """Rows like `0110`, with nothing between the cells."""
    rows: list[str] = []
    for line in source.data_lines():
        if line.text.strip("01") and (rows or not line.text.isdecimal()):
            return None
        rows.append(line.text)
        if len(rows) > 2 and len(rows[-1]) != len(rows[-2]):
            return None
    rows = rows[rows[:1] == [str(len(rows) - 1)] :]
    if len(rows) < 2 or any(len(row) != len(rows) or row.strip("01") for row in rows):
        return None
    values = np.frombuffer("".join(rows).encode(), np.uint8).reshape(len(rows), -1) - ord("0")
    return Matrix(marks_of(source.options, values), values[:CORNER, :CORNER])


def evident_matrix(table: Table) -> Matrix | None:
    """The table as a matrix, if that is what it must be."""
    widths = [len(row.cells) for row in table.sample]
    grows = widths[-1] > 3 and (np.diff(widths[2:]) == 1).all()
    if max(widths) < 3 or (table.source.count_lines() > 3 * max(widths) + 30 and not grows):
        return None
    top, rows = _below_titles(table)
    if (matrix := _square(table, top, rows)) is None:
        matrix = _triangle(rows)
        return matrix if matrix and len(matrix.marks) > 3 and (matrix.corner % 1).any() else None
    size, symmetric = len(matrix.marks), matrix.is_symmetric()
    hollow = not (matrix.marks.diagonal() & FILLED).any()
    no_ids = (matrix.corner[:, :2] % 1).any() and not table.source.options.names
    if (
        matrix.certain
        or not (matrix.marks & MEASURED).any()
        or (hollow and (symmetric or size > 4))
        or (symmetric and (no_ids or size > 4))
    ):
        return matrix
    if (symmetric or hollow or size > 4) and not table.source.options.format:
        cause = "a square table may be a matrix or a list of edges with attributes"
        raise Unclear(cause, way(format="matrix"), way(format="edges"))
    return None


def _below_titles(table: Table) -> tuple[list[str], list[Strip]]:
    """The rows, and the first of them as text. A number above them may count them."""
    rows = list(strips(table))
    for place, row in enumerate(rows[:20]):
        if len(row.marks) == 1 and row.first in (str(len(rows) - place - n) for n in (1, 2)):
            rows = rows[place + 1 :] or rows
            break
        if len(row.marks) > 2 or is_number(row.first or "0"):
            rows = rows[place:]
            break
    return next((row.cells for row in table.sample if row.line == rows[0].line), []), rows


def _square(table: Table, top: list[str], rows: list[Strip]) -> Matrix | None:
    if len(rows) < 2:
        return None
    body = rows[1:]
    size, side = len(body), [row.first for row in body]
    labels = top[-size:]
    if len(top) in (size, size + 1) and len(set(labels)) == size > 1:
        has_side = len(top) > size or any(len(row.marks) > size for row in (body[0], body[-1]))
        if has_side and not (len(top) > size and is_number(top[0])):
            if set(side) == set(labels):
                by_label = dict(zip(side, body, strict=True))
                rows_in_order = [by_label[label] for label in labels]
                if matrix := _block(rows_in_order, 1, size, labels):
                    return matrix._replace(certain=len(top) > size or size > 3)
            elif size > 3 and len(set(side)) == size and not end_columns(top):
                # R rewrites headings, as in X1 for 1.
                matrix = _block(body, 1, size, side)
                if matrix and matrix.is_symmetric():
                    return matrix._replace(certain=True)
        counted = labels in ([str(i + start) for i in range(size)] for start in (0, 1))
        headed = counted or not any(map(is_number, labels))
        matrix = _block(body, 0, size, labels) if len(top) == size > 2 else None
        if matrix and (headed or (size > 3 and matrix.is_symmetric())):
            return matrix
    size, side = len(rows), [row.first for row in rows]
    widths = {len(row.marks) for row in rows}
    if widths == {size} and (matrix := _block(rows, 0, size)):
        return matrix
    if widths == {size + 1} and len(set(side)) == size > 2:
        return matrix if (matrix := _block(rows, 1, size, side)) and matrix.is_symmetric() else None
    return None


def _triangle(rows: list[Strip]) -> Matrix | None:
    """Rows that grow by one cell: PHYLIP's with labels, or those that end in the diagonal."""
    widths, side = [len(row.marks) for row in rows], [row.first for row in rows]
    if len(rows) < 3 or widths != list(range(widths[0], widths[0] + len(rows))) or widths[0] > 2:
        return None
    if not any(map(is_value, side)) and len(set(side)) == len(side):
        return _block(rows, 1, len(rows), side)
    matrix = _block(rows, 0, len(rows))
    if matrix and set(matrix.corner.diagonal()) in ({0}, {1}):
        return matrix
    return None


def _block(
    rows: list[Strip], skip: int, width: int, labels: list[str] | None = None
) -> Matrix | None:
    """The `width` cells behind the first `skip`, if they are numbers."""
    for row in rows:
        if not row.numeric or len(row.marks) > skip + width or not (skip or is_value(row.first)):
            return None
    marks, size = np.zeros((len(rows), width), np.uint8), min(len(rows), width, CORNER - 1)
    corner = np.zeros((size, size))
    for line, row in zip(marks, rows, strict=True):
        line[: len(row.marks) - skip] = row.marks[skip:]
    for values, row in zip(corner, rows, strict=False):
        values[: len(row.corner) - skip] = row.corner[skip : skip + size]
    return Matrix(marks, np.nan_to_num(corner), labels)
