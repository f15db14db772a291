"""Python's own containers: pairs, records, rows of a matrix, and the neighbours of each vertex."""

import reprlib
from collections.abc import Collection, Mapping, Set
from numbers import Real
from typing import Any

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.objects.arrays import is_matrix
from cliqueprune.formats.objects.columns import as_columns, column_edges, pair_edges
from cliqueprune.formats.objects.matrices import dense_edges, labelled_edges
from cliqueprune.formats.objects.neighbours import listed_edges
from cliqueprune.formats.table.headings import paired_columns
from cliqueprune.formats.table.values import values_of
from cliqueprune.formats.text.hints import Unclear, way
from cliqueprune.formats.text.source import Edges, Source


def row_edges(source: Source, rows: list[Any], in_tuple: bool = False) -> Edges:
    if not rows:
        return pair_edges(source, [], [])
    if all(isinstance(row, Mapping) for row in rows):
        return _record_edges(source, as_columns(rows))
    for row in {type(row): row for row in rows}.values():
        if not _is_listing(row) or isinstance(row, Mapping):
            raise InputError(f"expected pairs of vertices, found {reprlib.repr(row)}")
    widths, options = set(map(len, rows)), source.options
    if len(widths) == 1 and _are_columns(source, rows, in_tuple):
        source.notes.append("the first item holds the sources, and the second the targets")
        return column_edges(
            source, None, [row if isinstance(row, np.ndarray) else list(row) for row in rows]
        )
    if edges := listed_edges(source, rows):
        return edges
    if len(widths) > 1 and widths != {2, 3}:
        cause = f"expected pairs, found rows of {min(widths)} to {max(widths)} items"
        raise InputError(f"{cause}; give adjacency lists as a dict from vertex to neighbours")
    if max(widths) > 2 and any(isinstance(row, set | frozenset) for row in rows):
        raise InputError(f"expected pairs, found sets of {max(widths)} vertices")
    if hasattr(rows[0], "_fields") and len(widths) == 1:
        return column_edges(source, list(rows[0]._fields), list(zip(*rows, strict=True)))
    if widths == {2, 3}:
        rows = [(*row, None)[:3] for row in rows]
    elif options.format == "matrix" or (widths != {2} and _may_be_matrix(rows)):
        if is_matrix(source, array := np.array(rows)):
            return dense_edges(source, array)
    elif max(widths) > 4 and not (options.columns or options.format):
        raise InputError(f"expected pairs, found rows of {max(widths)} items; pass --columns A,B")
    columns = list(zip(*rows, strict=True))
    if len(columns) > 2 and all(isinstance(cell, Mapping | None) for cell in columns[-1]):
        values = values_of(source, as_columns([cell or {} for cell in columns[-1]]), declared=True)
        return pair_edges(source, *columns[:2])._replace(values=values)
    if len(columns) > 2 and not options.columns and not options.format:
        named = {cell for cell in (*columns[0], *columns[1]) if isinstance(cell, str)}
        if any(isinstance(cell, str) and cell in named for cell in columns[2]):
            raise InputError("the rows name more than two vertices; pass --columns A,B")
    return column_edges(source, None, columns)


def mapping_edges(source: Source, mapping: Mapping[Any, Any]) -> Edges:
    """From each vertex to its neighbours, from each pair to its value, or from heading to cells."""
    entries = list(mapping.values())
    by_pair = all(isinstance(key, tuple) and len(key) == 2 for key in mapping)
    if by_pair and not any(_is_listing(entry) and _lists_tuples(entry) for entry in entries):
        if not any(_is_listing(entry) for entry in entries):
            return _record_edges(source, _pair_records(mapping, entries))
        if any(entries):
            return row_edges(source, [(*pair, entry) for pair, entry in mapping.items()])
    if not all(map(_is_listing, entries)):
        raise InputError("expected each key to be a vertex with its neighbours, or a pair")
    if _is_table(source, mapping):
        cells = [list(c.values() if isinstance(c, Mapping) else c) for c in entries]
        return _record_edges(source, dict(zip(map(str, mapping), cells, strict=True)))
    if _is_matrix(mapping):
        labels = list(mapping)
        rows = [[row[label] for label in labels] for row in entries]
        return labelled_edges(source, np.array(rows), labels, labels)

    source.only_edges = True
    tails = [vertex for vertex, near in mapping.items() for _ in near]
    heads = [neighbour for near in entries for neighbour in near]
    if 2 * sum(len(set(map(str, near))) < len(near) for near in entries) > len(entries):
        raise InputError("most vertices name a neighbour twice, so these are no adjacency lists")
    edges = pair_edges(source, tails, heads, list(mapping))
    if not all(isinstance(near, Mapping) for near in entries):
        return edges
    cells = [cell for near in entries for cell in near.values()]
    records = [cell if isinstance(cell, Mapping) else {"weight": cell} for cell in cells]
    return edges._replace(values=values_of(source, as_columns(records), declared=True))


def _are_columns(source: Source, rows: list[Any], in_tuple: bool) -> bool:
    """As `(sources, targets)`, which `nonzero` gives, or with the values too, as `find` does."""
    options, width = source.options, len(rows[0])
    if options.format or options.columns or len(rows) not in (2, 3):
        return False
    if any(isinstance(row, Set) or hasattr(row, "_fields") for row in rows):
        return False
    if in_tuple and all(hasattr(row, "__array__") for row in rows) and (len(rows), width) != (3, 3):
        return True
    kinds = {isinstance(cell, str) for row in rows[:2] for cell in row}
    if len(rows) == 3 or len(kinds) > 1 or any(isinstance(c, Mapping | float) for c in rows[0]):
        return False
    if width > 4 or (in_tuple and width > 2 and not isinstance(rows[0], tuple)):
        return True
    cause = "two rows may be two edges, or the sources and the targets: then pass zip(*rows)"
    if width == 4 or (in_tuple and width == 3):
        raise Unclear(cause, way("for two edges", format="edges"))
    if in_tuple and width == 2 and isinstance(rows[0], list) and rows[0][1] != next(iter(rows[1])):
        source.warnings.append(f"{cause}; read as two edges")
    return False


def _record_edges(source: Source, columns: Mapping[str, list[Any]]) -> Edges:
    return column_edges(source, list(columns), list(columns.values()))


def _pair_records(pairs: Collection[tuple[Any, Any]], values: list[Any]) -> dict[str, list[Any]]:
    return {"source": [u for u, _ in pairs], "target": [v for _, v in pairs], "value": values}


def _is_listing(item: Any) -> bool:
    return isinstance(item, Collection) and not isinstance(item, str | bytes)


def _lists_tuples(items: Collection[Any]) -> bool:
    return any(isinstance(item, tuple) for item in items)


def _may_be_matrix(rows: list[Any]) -> bool:
    """Tuples are edges with their values, unless they make a symmetric square."""
    if not all(isinstance(cell, Real | np.bool_) for row in rows for cell in row):
        return False
    if len(rows[0]) == 3 and all(isinstance(row, tuple) for row in rows):
        return rows == list(zip(*rows, strict=True))
    return True


def _is_table(source: Source, mapping: Mapping[Any, Any]) -> bool:
    """Whether the keys head columns of one length, and name no vertices."""
    header = list(map(str, mapping))
    if len(set(map(len, mapping.values()))) != 1:
        return False
    if not (source.options.columns or any(paired_columns(header))):
        return False
    return set(header).isdisjoint(str(cell) for column in mapping.values() for cell in column)


def _is_matrix(mapping: Mapping[Any, Any]) -> bool:
    """Whether each vertex has a number for each vertex, as in a data frame's `to_dict`."""
    return all(
        isinstance(row, Mapping)
        and row.keys() == mapping.keys()
        and all(isinstance(cell, Real | None) for cell in row.values())
        for row in mapping.values()
    )
