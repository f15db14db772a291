"""A table of pairs whose cells are objects. It is held to the same signs as a text's."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any, TypeAlias

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.signs.columns import check_columns, check_ends, check_families
from cliqueprune.formats.table.columns import find_ends, further_columns
from cliqueprune.formats.table.pairs import numbered_edges
from cliqueprune.formats.table.rows import SAMPLE_ROWS
from cliqueprune.formats.table.sample import Sample
from cliqueprune.formats.table.values import values_of
from cliqueprune.formats.text.hints import AS_NAMES, Unclear
from cliqueprune.formats.text.source import Edges, Source
from cliqueprune.graph.ids import id_array

Column: TypeAlias = Sequence[Any] | np.ndarray


def as_columns(records: Sequence[Mapping[Any, Any]]) -> dict[str, list[Any]]:
    """None stands where a record lacks an attribute."""
    names = dict.fromkeys(chain.from_iterable(records))
    return {str(name): [record.get(name) for record in records] for name in names}


def column_edges(source: Source, header: list[str] | None, columns: Sequence[Column]) -> Edges:
    source.only_edges = True
    if len(columns) < 2:
        raise InputError("a table of pairs needs two columns")
    texts = [["" if _is_missing(cell) else str(cell) for cell in c[:SAMPLE_ROWS]] for c in columns]
    sample = Sample(header, [list(row) for row in zip(*texts, strict=True)])
    if not sample.rows:
        return pair_edges(source, [], [])
    if header is None and source.options.columns is None:  # as pairs are written in Python
        source.options = replace(source.options, columns=(1, 2))
    ends, named = find_ends(source.options, sample)
    if max(ends) >= len(columns):
        raise InputError(f"no column {max(ends) + 1}: there are {len(columns)}, counted from 1")
    check_columns(source, sample, ends, named)
    check_families(source, sample, ends, zip(*columns, strict=True))
    further = {name: columns[c] for name, c in further_columns(source, sample, ends).items()}
    edges = pair_edges(source, columns[ends[0]], columns[ends[1]])
    if header is not None and len(columns) > 2:
        check_ends(source, sample, ends, named, edges)
    return edges._replace(values=values_of(source, further))


def pair_edges(source: Source, tails: Column, heads: Column, vertices: Column = ()) -> Edges:
    """The ids are the objects themselves, but for whole numbers held as floats."""
    if isinstance(tails, np.ndarray) and isinstance(heads, np.ndarray):
        if _are_whole(tails) and _are_whole(heads):
            return numbered_edges(tails.astype(np.int64), heads.astype(np.int64))
        tails, heads = tails.tolist(), heads.tolist()
    place: dict[Any, int] = {}
    try:
        named = chain(vertices, chain.from_iterable(zip(tails, heads, strict=True)))
        places = np.array([place.setdefault(name, len(place)) for name in named], np.int32)
    except TypeError as error:
        raise InputError(f"a vertex must be a number, a name or a tuple: {error}") from None
    ids, pairs = id_array([_id(source, name) for name in place]), places[len(vertices) :]
    if ids.dtype != object:
        ids, rank = np.unique(ids, return_inverse=True)
        pairs = rank[pairs].astype(np.int32)
    elif len(set(map(str, ids))) < len(ids):
        source.warnings.append("a number and the same number as text are different vertices")
    return Edges(ids, pairs[::2], pairs[1::2])


def _are_whole(cells: np.ndarray) -> bool:
    if cells.dtype.kind == "f":
        exact = np.abs(cells) <= 2.0 ** (np.finfo(cells.dtype).nmant + 1)
        return bool((exact & (cells == np.trunc(cells))).all())
    return cells.dtype.kind in "iu" and int(cells.max(initial=0)) < 2**63


def _id(source: Source, name: Any) -> Any:
    if _is_missing(name):
        raise InputError(f"an edge needs two vertices, and one is missing ({name!r})")
    name = name.item() if isinstance(name, np.number | np.str_) else name
    if not isinstance(name, float) or source.options.names:
        return name
    if not name.is_integer() or abs(name) > 2**53:
        raise Unclear(f"the id {name} is a measurement, or has lost digits", AS_NAMES)
    return int(name)


def _is_missing(cell: Any) -> bool:
    is_nan = isinstance(cell, float | np.floating) and cell != cell
    return cell is None or is_nan or type(cell).__name__ in ("NAType", "NaTType")
