"""NumPy's .npy, SciPy's sparse .npz, and the .npz in which a study stores graphs."""

import io
from typing import Any

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.objects.arrays import array_edges
from cliqueprune.formats.objects.matrices import sparse_edges
from cliqueprune.formats.text.source import Edges, Source
from cliqueprune.storage import load_arrays

# A study keeps what a model left of a graph beside the baselines that it is compared with.
USUAL = ("whole", "default", "paper")


def read_numpy(source: Source) -> Edges:
    try:
        content = np.load(io.BytesIO(source.data))
        if isinstance(content, np.ndarray):
            return array_edges(source, content)
        if (kind := str(content["format"])).startswith("cliqueprune-"):
            return _read_stored(source, kind.removeprefix("cliqueprune-"))
        return _read_sparse(source)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # NumPy, SciPy and zipfile each have their own
        raise InputError(f"not a readable array: {error}") from None


def _read_sparse(source: Source) -> Edges:
    from scipy import sparse

    matrix = sparse.load_npz(io.BytesIO(source.data))
    if hasattr(matrix, "check_format"):
        matrix.check_format()
    return sparse_edges(source, matrix)


def _read_stored(source: Source, kind: str) -> Edges:
    if kind != "graph":
        raise InputError(f"these are a study's {kind}; its graphs are in graphs/ and pruned/")
    stream: Any = io.BytesIO(source.data)
    try:
        arrays = load_arrays(stream, kind)
    except InputError as error:
        raise InputError(str(error).removeprefix(f"{stream}: ")) from None
    names = [key.removesuffix(".indptr") for key in arrays if key.endswith(".indptr")]
    if not names:
        raise InputError("the study stored no graph here, as it was unavailable or left out")
    name = names[source.pick(names, next((names.index(n) for n in USUAL if n in names), 0))]
    indptr, heads, ids = (arrays[f"{name}.{part}"] for part in ("indptr", "indices", "ids"))
    tails = np.repeat(np.arange(len(ids), dtype=np.int32), np.diff(indptr))
    once = tails < heads
    return Edges(
        ids.astype(object if ids.dtype.kind == "U" else np.int64), tails[once], heads[once]
    )
