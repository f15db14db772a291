"""The edges of a dense or a sparse matrix, wherever it comes from."""

from typing import Any

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.signs.results import two_sides
from cliqueprune.formats.table.grid import CORNER, EDGE, FILLED, MEASURED, marks_of
from cliqueprune.formats.table.labels import check_ticks, check_total
from cliqueprune.formats.table.values import kept, numbers
from cliqueprune.formats.text.source import Edges, Source
from cliqueprune.graph.ids import id_array
from cliqueprune.limits import check_memory, check_size


def dense_edges(source: Source, values: np.ndarray) -> Edges:
    if values.ndim == 2 and values.dtype.kind in "iuf":
        check_total(source, values[:, :CORNER], values.shape[1])
    return matrix_edges(source, _marks(source, values))


def labelled_edges(source: Source, values: np.ndarray, side: list[Any], top: list[Any]) -> Edges:
    """Labels are matched as text, in any order. Those that differ make the graph bipartite."""
    rows, columns = ({str(label): label for label in labels} for labels in (side, top))
    if (len(rows), len(columns)) != values.shape:
        raise InputError("two rows or two columns of the matrix have the same label")
    place = {name: v for v, name in enumerate(rows | columns)}
    marks, order = _marks(source, values), [place[name] for name in columns]
    if order != list(range(len(rows))):
        check_memory(len(place) ** 2, f"a matrix of {len(place):,} vertices")
        given, marks = marks, np.zeros((len(place), len(place)), np.uint8)
        marks[: len(rows), order] = given
    labels = [rows[name] if name in rows else columns[name] for name in place]
    return matrix_edges(source, marks, numbered=False)._replace(ids=id_array(labels))


def matrix_edges(source: Source, marks: np.ndarray, numbered: bool = True, first: int = 0) -> Edges:
    """`marks` are those of `marks_of`, and the vertices count from `first`."""
    _check_shape(source, marks.shape)
    check_ticks(marks)
    source.has_values = bool(np.bitwise_or.reduce(marks, axis=None) & MEASURED)
    if numbered and not first:
        source.notes.append("vertices are numbered from 0")
    if source.options.by_value:
        chosen, source.compared = _chosen(source, marks), True
    else:
        chosen = (marks & EDGE).astype(bool)
        source.notes.append("cells that are not zero are edges")
    counts = [int(np.count_nonzero(row)) for row in chosen]
    check_size(max(marks.shape), sum(counts))
    tails = np.repeat(np.arange(len(marks), dtype=np.int32), counts)
    heads = np.broadcast_to(np.arange(marks.shape[1], dtype=np.int32), marks.shape)[chosen]
    return Edges(np.arange(max(marks.shape)) + first, tails, heads)


def sparse_edges(source: Source, matrix: Any) -> Edges:
    """A zero is no edge. One that is stored is a value to compare, unless it only pads a block."""
    _check_shape(source, matrix.shape)
    check_size(max(matrix.shape), matrix.nnz)
    entries = matrix.tocsr(copy=True)
    entries.sum_duplicates()
    entries = entries.tocoo()
    keeps_zeros = source.options.by_value and matrix.format not in ("bsr", "dia")
    filled = ((entries.data != 0) | keeps_zeros) & (entries.data == entries.data)
    values = entries.data[filled]
    source.has_values = bool((values != values[:1]).any())
    if source.options.by_value and values.dtype.kind == "c":
        raise InputError("complex values cannot be compared with --above X or --below X")
    if source.options.by_value and kept(source.options, np.zeros(1)).all():
        said = source.warnings if values.all() else source.notes
        said.append("the cells that a sparse matrix leaves out are no edges, though 0 is in range")
    ids, values = np.arange(max(matrix.shape)), values if source.options.by_value else None
    return Edges(ids, entries.row[filled], entries.col[filled], values)


def _marks(source: Source, values: np.ndarray) -> np.ndarray:
    marks = np.empty(values.shape, np.uint8)
    for line, row in zip(marks, values, strict=True):
        line[:] = marks_of(source.options, numbers(row, "the matrix"))
    return marks


def _check_shape(source: Source, shape: tuple[int, ...]) -> None:
    if source.options.value is not None or source.options.columns:
        raise InputError("a matrix has no columns to choose by --columns A,B or --value NAME")
    if len(shape) != 2:
        raise InputError(f"an array of shape {shape} is no matrix")
    if shape[0] != shape[1]:
        if source.on_trial:
            raise InputError("a matrix that is not square is not worth suggesting")
        two_sides(source, f"{shape[0]} rows and {shape[1]} columns")


def _chosen(source: Source, marks: np.ndarray) -> np.ndarray:
    """The cells in range. If only one triangle is filled, the other's zeros are no values."""
    chosen = (marks & EDGE).astype(bool)
    if marks.shape[0] != marks.shape[1]:
        return chosen
    lower = any((row[:v] & FILLED).any() for v, row in enumerate(marks))
    upper = any((row[v + 1 :] & FILLED).any() for v, row in enumerate(marks))
    if lower != upper:
        source.notes.append(f"only the {'lower' if lower else 'upper'} triangle holds values")
        chosen = chosen.T if lower else chosen
    elif not np.array_equal(chosen, chosen.T):
        source.warnings.append("the matrix is not symmetric: one cell in range makes an edge")
        chosen = chosen | chosen.T
    chosen = np.triu(chosen, 1)
    filled = marks.T if lower and not upper else marks
    if (filled[chosen] == EDGE).any() and not source.options.absolute:
        source.warnings.append("cells that are 0 are in range, so they are edges too")
    return chosen
