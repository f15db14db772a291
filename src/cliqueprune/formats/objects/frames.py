"""A data frame: a labelled matrix, or a table of pairs."""

from typing import Any

import numpy as np

from cliqueprune.formats.objects.arrays import EITHER, array_edges
from cliqueprune.formats.objects.columns import column_edges
from cliqueprune.formats.objects.matrices import labelled_edges, matrix_edges
from cliqueprune.formats.table.grid import labelled_strip, strip_of
from cliqueprune.formats.table.headings import paired_columns
from cliqueprune.formats.table.labels import LABEL_COLUMNS, agreeing_labels, labelled_matrix
from cliqueprune.formats.text.hints import Unclear
from cliqueprune.formats.text.source import Edges, Source
from cliqueprune.graph.ids import id_array


def frame_edges(source: Source, frame: Any) -> Edges:
    options, columns = source.options, _columns(frame)
    labels = list(frame.column_names if hasattr(type(frame), "column_names") else frame.columns)
    index: Any = frame.index if hasattr(type(frame), "iloc") else range(len(frame))  # pandas alone
    if columns and not options.columns and options.format in (None, "matrix"):
        matrix = _as_matrix(source, columns, list(index), labels)
        if matrix is not None:
            return matrix
    header = list(map(str, labels))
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


def _as_matrix(
    source: Source, columns: list[np.ndarray], side: list[Any], labels: list[Any]
) -> Edges | None:
    forced, is_counted = source.options.format, side == list(range(len(side)))
    if is_counted and labels == list(range(len(labels))):  # an array in a frame
        is_array = forced or (len(labels) > 2 and all(c.dtype.kind in "biuf" for c in columns))
        return array_edges(source, _stacked(columns)) if is_array else None
    if len(side) < 2 * len(labels):
        for skip, names in enumerate([side, *(c.tolist() for c in columns[:LABEL_COLUMNS])]):
            if edges := _by_labels(source, columns[skip:], names, labels[skip:]):
                return edges
    side = labels if is_counted and len(side) == len(labels) else side
    return labelled_edges(source, _stacked(columns), side, labels) if forced else None


def _by_labels(
    source: Source, columns: list[np.ndarray], side: list[Any], labels: list[Any]
) -> Edges | None:
    """They agree as text, since pandas reads headings as text and an index as numbers."""
    options, top = source.options, list(map(str, labels))
    if not agreeing_labels(top, list(map(str, side))):
        return None
    rows = [
        strip_of(options, 0, [label, *row])
        if row.dtype.kind not in "biuf"
        else labelled_strip(options, 0, str(label), np.r_[np.float32(0), row])
        for label, row in zip(side, _stacked(columns), strict=True)
    ]
    if not (found := labelled_matrix(source, top, rows)):
        return None
    named = {str(label): label for label in (*labels, *side)}
    ids = id_array([named[label] for label in found.labels])
    return matrix_edges(source, found.marks, numbered=False)._replace(ids=ids)


def _stacked(columns: list[np.ndarray]) -> np.ndarray:
    numeric = all(column.dtype.kind in "biuf" for column in columns)
    return np.stack(columns, axis=1, dtype=None if numeric else object)


def _columns(frame: Any) -> list[np.ndarray]:
    if hasattr(type(frame), "column_names"):  # pyarrow
        return list(map(np.asarray, frame.columns))
    cells = frame.iloc if hasattr(type(frame), "iloc") else frame
    return [cells[:, place].to_numpy() for place in range(len(frame.columns))]
