"""NumPy's .npy, holding edges or a matrix, and SciPy's sparse .npz."""

import io

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.parsers.adjacency_matrix import Matrix, matrix_edges
from cliqueprune.formats.table.pairs import numbered_edges
from cliqueprune.formats.text.source import Edges, Source
from cliqueprune.limits import check_size


def read_array(source: Source) -> Edges:
    try:
        if source.data.startswith(b"PK"):
            return _read_sparse(source)
        array = np.load(io.BytesIO(source.data))
    except (InputError, MemoryError):
        raise
    except Exception as error:  # NumPy, SciPy and zipfile each have their own
        raise InputError(f"not a readable array: {error}") from None
    if array.ndim == 2 and array.dtype.kind in "biuf":
        if array.shape[0] == array.shape[1] > 2:
            return matrix_edges(source, Matrix(np.nan_to_num(array)))
        ends = array.T[:2] if array.shape[1] in (2, 3) and len(array) != 2 else array
        if len(ends) == 2 and array.shape not in ((2, 2), (2, 3)) and not np.any(ends % 1):
            return numbered_edges(*ends.astype(np.int64))
    raise InputError(
        f"an array of shape {array.shape} and type {array.dtype} is neither plainly "
        "pairs of whole numbers nor a square matrix; save it as a text file"
    )


def _read_sparse(source: Source) -> Edges:
    from scipy import sparse

    matrix = sparse.load_npz(io.BytesIO(source.data))
    check_size(max(matrix.shape), matrix.nnz)
    if hasattr(matrix, "check_format"):
        matrix.check_format()
    entries = matrix.tocoo()
    return Edges(np.arange(max(matrix.shape)), entries.row, entries.col)
