"""A table of pairs whose cells are objects. It is held to the same signs as a text's."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any, TypeAlias

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.signs.clock import check_clock
from cliqueprune.formats.signs.columns import check_columns, check_ends
from cliqueprune.formats.table.columns import find_ends, further_columns
from cliqueprune.formats.table.families import family_columns, share_ids
from cliqueprune.formats.table.ids import INTEGER
from cliqueprune.formats.table.lists import listed_in, lone_rows
from cliqueprune.formats.table.pairs import numbered_edges
from cliqueprune.formats.table.rows import SAMPLE_ROWS
from cliqueprune.formats.table.sample import Sample
from cliqueprune.formats.table.values import numbers, values_of
from cliqueprune.formats.text.hints import AS_NAMES, Unclear
from cliqueprune.formats.text.source import Edges, Source
from cliqueprune.graph.ids import id_array

Column: TypeAlias = Sequence[Any] | np.ndarray


def as_record(payload: Any) -> Mapping[Any, Any]:
    """What an edge or a vertex carries: its attributes, its weight or nothing."""
    if isinstance(payload, Mapping):
        return payload
    return {} if payload is None else {"weight": payload}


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
        _warn_of_a_clock(source, sample, columns)
        source.options = replace(source.options, columns=(1, 2))
    ends, named = find_ends(source.options, sample)
    if max(ends) >= len(columns):
        raise InputError(f"no column {max(ends) + 1}: there are {len(columns)}, counted from 1")
    check_columns(source, sample, ends, named)
    check_clock(source, sample, ends, named, partial(_first_three, columns))
    further = {name: columns[c] for name, c in further_columns(source, sample, ends).items()}
    tails, heads = (columns[end] for end in ends)
    if families := family_columns(sample, ends):
        people = [
            list(zip(columns[f], columns[e], strict=True))
            for f, e in zip(families, ends, strict=True)
        ]
        if share_ids(source, chain(*people)):
            tails, heads = ([f"{family}:{person}" for family, person in side] for side in people)
    edges, rows = _unlisted(source, tails, heads)
    if header is not None and len(columns) > 2:
        check_ends(source, sample, ends, named, edges)
    values = values_of(source, further)
    return edges._replace(values=None if values is None else values[rows])


def _first_three(columns: Sequence[Column]) -> np.ndarray:
    return np.array([numbers(column, "a column") for column in columns[:3]], float)


def _warn_of_a_clock(source: Source, sample: Sample, columns: Sequence[Column]) -> None:
    try:
        check_clock(source, sample, (0, 1), False, partial(_first_three, columns))
    except Unclear as doubt:
        source.warnings.append(f"{doubt}; if so, pass --columns 2,3")


def _unlisted(source: Source, tails: Column, heads: Column) -> tuple[Edges, np.ndarray | slice]:
    """A head may be missing, or list several vertices. Also the row that each edge comes from."""
    if isinstance(heads, np.ndarray) and _are_whole(heads):
        return pair_edges(source, tails, heads), slice(None)
    kinds, lists = set(map(type, heads)), {}
    if any(issubclass(kind, str) for kind in kinds):
        texts = dict.fromkeys(head for head in heads if isinstance(head, str))
        found = listed_in(source, set(map(str, tails)), texts, nobody=[""])
        lists = {cell: [_like(tails[0], v) for v in listed] for cell, listed in found.items()}
    if not lists and kinds <= {str, int, tuple}:
        return pair_edges(source, tails, heads), slice(None)

    def named(head: Any) -> Any:
        if isinstance(head, list | set | np.ndarray):
            return head
        return (
            lists.get(head, [head]) if isinstance(head, str) else [head] * (not _is_missing(head))
        )

    near, last = list(map(named, heads)), heads[-1]
    lone = [tail for tail, listed in zip(tails, near, strict=True) if not len(listed)]
    rows = np.repeat(np.arange(len(near)), list(map(len, near)))
    tails, heads = [tails[row] for row in rows.tolist()], list(chain.from_iterable(near))
    if len(lone) == 1 and _is_missing(last) and lone[0] in (*tails, *heads):
        raise InputError("an edge needs two vertices, and one is missing in the last row")
    if lone and kinds.isdisjoint([list, set, np.ndarray]):
        source.warnings.append(lone_rows(len(lone), lone[0]))
    return pair_edges(source, tails, heads, lone), rows


def _like(tail: Any, word: str) -> Any:
    return int(word) if not isinstance(tail, str) and INTEGER.fullmatch(word) else word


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
