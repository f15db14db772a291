"""A NumPy array: a matrix, or an edge in each row or in each column."""

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.objects.columns import column_edges
from cliqueprune.formats.objects.matrices import dense_edges
from cliqueprune.formats.objects.neighbours import AS_LISTS, listed_edges
from cliqueprune.formats.text.hints import Unclear, way
from cliqueprune.formats.text.source import Edges, Source

EITHER = way("for a matrix", format="matrix"), way("for an edge in each row", format="edges")


def array_edges(source: Source, array: np.ndarray) -> Edges:
    if isinstance(array, np.ma.MaskedArray):
        array = np.where(array.mask, np.nan, array.data)
    array = np.asarray(array)
    if array.ndim == 1 and array.dtype.names:
        return column_edges(source, [*array.dtype.names], [array[n] for n in array.dtype.names])
    if array.ndim == 1 and all(isinstance(row, tuple | list) and len(row) == 2 for row in array):
        return column_edges(source, None, [[row[end] for row in array] for end in (0, 1)])
    is_ragged = array.ndim == 1 and all(isinstance(row, list | np.ndarray) for row in array)
    if is_ragged and (edges := listed_edges(source, list(array))):  # as a search by radius gives
        return edges
    if array.ndim != 2:
        hint = "; SciPy's squareform turns condensed distances into a matrix" * (array.ndim == 1)
        raise InputError(f"an array of shape {array.shape} is no matrix and holds no pairs{hint}")
    if edges := listed_edges(source, array):
        return edges
    if is_matrix(source, array):
        return dense_edges(source, array)
    if len(array) == 2 and array.shape[1] > 3 and not source.options.columns:
        source.notes.append("each column is an edge")
        return column_edges(source, None, list(array))
    return column_edges(source, None, list(array.T))


def is_matrix(source: Source, array: np.ndarray) -> bool:
    """Refuses an array that may as well hold edges."""
    if source.options.format in ("matrix", "edges", "csv", "lists") or source.options.columns:
        return source.options.format == "matrix"
    (rows, columns), numeric = array.shape, array.dtype.kind in "biuf"
    if rows == columns and (rows > 3 or rows < 2) and (numeric or array.dtype == object):
        return True
    is_binary = numeric and bool(((array == 0) | (array == 1)).all())
    if rows == columns and numeric:
        no_ids = array.dtype == bool or (array[:, :2] != np.trunc(array[:, :2])).any()
        plain = is_binary or np.array_equal(array, array.T) or not array.diagonal().any()
        if no_ids or (plain and rows == 3):
            return True
    elif (rows, columns) == (2, 3):
        cause = "an array of shape (2, 3) may hold two edges with values, or three once transposed"
        raise Unclear(cause, *EITHER)
    elif (columns in (2, 3) or rows == 2) and not (is_binary and array.size > 4):
        return False
    raise Unclear(
        f"an array of shape {array.shape} may be a matrix or hold edges", *EITHER, AS_LISTS
    )
