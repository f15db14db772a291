"""Tables with a row and a column for each vertex, with or without labels."""

from itertools import islice, zip_longest
from typing import NamedTuple

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.objects.matrices import matrix_edges
from cliqueprune.formats.table.grid import (
    CORNER,
    FILLED,
    MEASURED,
    TEXT,
    Strip,
    corners,
    has_fractions,
    marks_of,
    strips,
)
from cliqueprune.formats.table.headings import end_columns
from cliqueprune.formats.table.ids import under_names
from cliqueprune.formats.table.labels import (
    LABEL_COLUMNS,
    agreeing_labels,
    check_total,
    labelled_matrix,
)
from cliqueprune.formats.table.rows import Table
from cliqueprune.formats.table.separators import BLANKS
from cliqueprune.formats.table.triangles import triangle
from cliqueprune.formats.table.values import number
from cliqueprune.formats.text.hints import Unclear, way
from cliqueprune.formats.text.source import Edges, Source, is_number


class Matrix(NamedTuple):
    marks: np.ndarray
    corner: np.ndarray = np.zeros((0, 0))  # as `corners` gives it
    labels: list[str] | None = None  # of the columns, and of the rows in the same order
    certain: bool = False  # by its labels

    def is_symmetric(self) -> bool:
        square = self.corner[: min(self.corner.shape), : min(self.corner.shape)]
        return np.allclose(square, square.T, rtol=1e-5, atol=0)

    def edges(self, source: Source) -> Edges:
        check_total(source, self.corner, self.marks.shape[1])
        edges = matrix_edges(source, self.marks, numbered=self.labels is None)
        return edges if self.labels is None else under_names(source, self.labels, edges)


def read_matrix(source: Source) -> Edges:
    if matrix := digit_matrix(source):
        return matrix.edges(source)
    table = Table(source)
    top, rows, count = _below_titles(table)
    if matrix := _labelled(table, rows) or _triangle(source, rows, count) or _square(top, rows):
        return matrix.edges(source)
    if source.options.format != "matrix":
        raise InputError("not a triangle: expected rows of numbers that grow or shrink by one")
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
    return Matrix(marks_of(source.options, values), values[:, :CORNER])


def evident_matrix(table: Table) -> Matrix | None:
    """The table as a matrix, if that is what it must be."""
    source, widths = table.source, [len(row.cells) for row in table.sample]
    grows = widths[-1] > 3 and (np.diff(widths[len(widths) // 2 :]) == 1).all()
    if max(widths) < 3 or (source.count_lines() > 3 * max(widths) + 30 and not grows):
        return None
    top, rows, count = _below_titles(table)
    if matrix := _labelled(table, rows):
        return matrix
    if (matrix := _square(top, rows)) is None:
        words = all(row.marks[0] & TEXT for row in rows)
        binary = not any((row.marks & MEASURED).any() for row in rows) and len(rows) > 3
        no_ids = words or binary or source.options.by_value or has_fractions(corners(rows))
        if len(rows) > 2 and len({len(row.marks) for row in rows}) == len(rows) and no_ids:
            return _triangle(source, rows, count)
        return None
    size, symmetric = len(matrix.marks), matrix.is_symmetric()
    hollow = not (matrix.marks.diagonal() & FILLED).any()
    no_ids = has_fractions(matrix.corner[:, :2]) and not table.source.options.names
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


def _below_titles(table: Table) -> tuple[list[str], list[Strip], int | None]:
    """The first row as text, all rows, and the number above them if it counts the vertices."""
    rows, count = list(strips(table)), None
    texts = {row.line: row.cells for row in table.sample}
    for place, row in enumerate(rows[:20]):
        cells, below = list(filter(None, texts[row.line])), rows[place + 1 :]
        counts = (
            len(cells) == 1 and is_number(cells[0]) and number(cells[0]) - len(below) in (-1, 0, 1)
        )
        is_first_cell = len(below) > 1 and len(below[0].marks) == 2 < len(below[1].marks)
        if below and counts and not (is_first_cell and not below[0].marks[0] & TEXT):
            rows, count = below, int(number(cells[0]))
            break
        grows = all(len(r.marks) == len(row.marks) + k for k, r in enumerate(below[:3], 1))
        if len(row.marks) > 2 or is_number(row.first or "0") or grows:
            rows = rows[place:]
            break
    return texts.get(rows[0].line, []), rows, count


def _labelled(table: Table, rows: list[Strip]) -> Matrix | None:
    """Under the first row whose cells name the rows below it."""
    source = table.source
    for line, top in table.sample[:5]:
        body = [row for row in rows if row.line > line]
        if skip := _label_column(top, [row.cells for row in table.sample if row.line > line]):
            names = (row.cells[skip : skip + 1] for row in table.rows() if row.line > line)
            body = [
                _from_column(row, skip, "".join(name))
                for row, name in zip(body, names, strict=True)
            ]
            top = top[skip:]
        side = {row.first for row in body} - {""}
        if len(body) < 2 or (is_number(top[0]) and top[0] not in side):
            continue
        widths = [len(row.marks) for row in body]
        has_corner = max(widths) <= len(top) and top[0] not in side
        if not has_corner and (len(top) < 3 or (max(widths) <= len(top) and is_number(top[0]))):
            continue
        top = top[has_corner:]
        in_order = body[1].first in top[:2] and len(body) > 2
        if in_order and set(np.diff(widths).tolist()) == {-1}:  # an upper triangle, flush left
            body = [_flush_right(row, len(top) + 1) for row in body]
        if found := labelled_matrix(source, top, body):
            is_ragged = len({len(row.marks) for row in body}) > 1 and widths != sorted(widths)
            if table.separator == BLANKS and is_ragged:
                raise Unclear("the matrix has empty cells between spaces; use tabs or commas")
            return Matrix(found.marks, labels=found.labels)
    return None


def _label_column(top: list[str], body: list[list[str]]) -> int:
    """Numbers or attributes may stand before the labels."""
    sides = islice(zip_longest(*body, fillvalue=""), LABEL_COLUMNS)
    if is_number(top[0]):
        return 0
    found = (c for c, side in enumerate(sides) if agreeing_labels(top[c + 1 :], list(side)))
    return next(found, 0)


def _from_column(row: Strip, column: int, label: str) -> Strip:
    return Strip(row.line, label, row.marks[column:], row.corner[column:])


def _flush_right(row: Strip, width: int) -> Strip:
    gap = [1] * (width - len(row.marks))
    marks, corner = np.insert(row.marks, gap, 0), np.insert(row.corner, gap, np.nan)[:CORNER]
    return row._replace(marks=marks, corner=corner)


def _triangle(source: Source, rows: list[Strip], count: int | None) -> Matrix | None:
    found = triangle(source, rows, count)
    return found and Matrix(found[0], labels=found[1])


def _square(top: list[str], rows: list[Strip]) -> Matrix | None:
    """With labels on one side, or none."""
    if len(rows) < 2:
        return None
    body = rows[1:]
    size, side = len(body), [row.first for row in body]
    labels = top[-size:]
    if len(top) in (size, size + 1) and len(set(labels)) == size > 1:
        has_side = len(top) > size or any(len(row.marks) > size for row in (body[0], body[-1]))
        has_side &= not (len(top) > size and is_number(top[0]))
        if has_side and size > 3 and len(set(side)) == size and not end_columns(top):
            matrix = _block(body, 1, size, side)  # under short headings, or numbers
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


def _block(
    rows: list[Strip], skip: int, width: int, labels: list[str] | None = None
) -> Matrix | None:
    """The `width` cells behind the first `skip`, if they are numbers."""
    for row in rows:
        if (row.marks[skip:] & TEXT).any() or len(row.marks) > skip + width:
            return None
    marks = np.zeros((len(rows), width), np.uint8)
    for line, row in zip(marks, rows, strict=True):
        line[: len(row.marks) - skip] = row.marks[skip:]
    return Matrix(marks, corners(rows)[:, skip : skip + width], labels)
