"""A data frame: a labelled matrix, or a table of pairs."""

from typing import Any

import numpy as np

from cliqueprune.formats.objects.arrays import EITHER, array_edges
from cliqueprune.formats.objects.columns import column_edges
from cliqueprune.formats.objects.matrices import labelled_edges
from cliqueprune.formats.table.headings import paired_columns
from cliqueprune.formats.text.hints import Unclear
from cliqueprune.formats.text.source import Edges, Source


def frame_edges(source: Source, frame: Any) -> Edges:
    options, labels = source.options, list(frame.columns)
    counted = list(range(len(frame)))
    index: Any = frame.index if hasattr(frame, "iloc") else counted  # Polars has none
    if not options.columns and options.format in (None, "matrix"):
        matrix = _as_matrix(source, frame, list(index), labels)
        if matrix is not None:
            return matrix
    header, columns = list(map(str, labels)), _columns(frame)
    if getattr(index, "nlevels", 1) == 2 and not any(paired_columns(header)):
        ends = [index.get_level_values(level).to_numpy() for level in (0, 1)]
        return column_edges(source, ["source", "target", *header], ends + columns)

    decided = options.format or options.columns or any(paired_columns(header))
    numeric = len(labels) > 2 and all(column.dtype.kind in "biuf" for column in columns)
    labelled = not all(isinstance(label, int) for label in index[:1])
    if numeric and not decided and (labelled or len(frame) == len(labels)):
        cause = "this may be a matrix whose rows and columns differ in their labels, or edges"
        raise Unclear(cause, *EITHER)
    return column_edges(source, header, columns)


def _as_matrix(source: Source, frame: Any, side: list[Any], labels: list[Any]) -> Edges | None:
    forced, is_counted = source.options.format, side == list(range(len(side)))
    if is_counted and labels == list(range(len(labels))):  # an array in a frame
        array = frame.to_numpy()
        is_array = forced or (len(labels) > 2 and array.dtype.kind in "biuf")
        return array_edges(source, array) if is_array else None
    if _alike(side, labels):
        return labelled_edges(source, frame.to_numpy(), side, labels)
    if len(labels) == len(side) + 1 and _alike(first := list(frame[labels[0]]), labels[1:]):
        return labelled_edges(source, frame[labels[1:]].to_numpy(), first, labels[1:])
    side = labels if is_counted and len(side) == len(labels) else side
    return labelled_edges(source, frame.to_numpy(), side, labels) if forced else None


def _alike(side: list[Any], labels: list[Any]) -> bool:
    """As text, since pandas reads the headings of a file as text and its index as numbers."""
    return len(side) == len(labels) and set(map(str, side)) == set(map(str, labels))


def _columns(frame: Any) -> list[np.ndarray]:
    cells = getattr(frame, "iloc", frame)
    return [cells[:, place].to_numpy() for place in range(len(frame.columns))]
