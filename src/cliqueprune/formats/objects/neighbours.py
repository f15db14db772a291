"""Adjacency lists in Python: row v holds the neighbours of vertex v, or begins with its vertex."""

from collections.abc import Collection, Sequence, Set
from itertools import chain
from numbers import Integral
from typing import Any, TypeAlias

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.objects.columns import pair_edges
from cliqueprune.formats.text.hints import Unclear, way
from cliqueprune.formats.text.source import Edges, Source

Rows: TypeAlias = Sequence[Collection[Any]] | np.ndarray
Lists = dict[Any, list[Any]]
AS_LISTS = way("for adjacency lists", format="adjlist")


def listed_edges(source: Source, rows: Rows) -> Edges | None:
    """None if the rows are no such lists. They are sure if each edge stands at both ends."""
    asked = source.options.format == "adjlist"
    if (source.options.format and not asked) or source.options.columns:
        return None
    widths = {rows.shape[1]} if isinstance(rows, np.ndarray) else set(map(len, rows))
    if not asked and len(widths) == 1 and (len(rows) <= max(widths) or _has_few_ids(rows)):
        return None
    numbered, headed = _by_place(rows), _by_first(rows)
    sure = next((lists for lists in (*numbered, *headed) if _is_mirrored(lists)), None)
    if sure and widths == {2} and not asked:
        if sure in headed or _pairs(sure) == set(map(frozenset, rows)):
            return None
        cause = "these may be edges, or the two neighbours of each vertex"
        if not isinstance(rows[0], tuple):
            raise Unclear(cause, AS_LISTS, way("for an edge in each row", format="edges"))
        source.warnings.append(f"{cause}; read as edges, unless --format adjlist")
        return None
    # With each edge at one end only, the rows of vertices from 0 alone are told from other things.
    likely = next((lists for lists in numbered if 0 in lists and _is_simple(lists)), None)
    if asked:
        any_other = None if source.on_trial else next(iter(numbered or headed), None)
        if not (sure := sure or likely or any_other):
            raise InputError("no adjacency lists: give a dict from each vertex to its neighbours")
    elif likely and not sure and len(widths) > 1 and widths != {2, 3}:
        source.warnings.append("row v is taken to list the neighbours of vertex v")
        sure = likely
    elif likely and not sure and max(widths) > 2 and not isinstance(rows[0], tuple):
        cause = "each row may list the neighbours of one vertex"
        source.warnings.append(f"{cause}; read as an edge with a value, unless --format adjlist")
    if not sure:
        return None
    source.notes.append("each row lists the neighbours of one vertex")
    tails = [vertex for vertex, near in sure.items() for _ in near]
    return pair_edges(source, tails, [v for near in sure.values() for v in near], list(sure))


def _has_few_ids(rows: Rows) -> bool:
    """Fewer than rows, as nearly any list of edges has. This spares it a closer look."""
    if isinstance(rows, np.ndarray):
        return rows.dtype.kind not in "iu" or not len(rows) * 0.8 <= rows.max() + 1 <= len(rows) + 1
    try:
        return len(set(chain.from_iterable(rows))) < 0.8 * len(rows)
    except TypeError:
        return True


def _by_place(rows: Rows) -> list[Lists]:
    """The readings in which the rows count the vertices, from 0 or from 1."""
    cells = list(chain.from_iterable(rows))
    if not all(isinstance(cell, Integral) and not isinstance(cell, bool) for cell in cells):
        return []
    low, high = min(cells, default=0), max(cells, default=0)
    firsts = [first for first in (0, 1) if first <= low and high < len(rows) + first]
    return [dict(enumerate(map(list, rows), first)) for first in firsts]


def _by_first(rows: Rows) -> list[Lists]:
    if not all(len(row) and not isinstance(row, Set) for row in rows):
        return []
    if not all(isinstance(cell, str | Integral) for row in rows for cell in row):
        return []
    lists = {vertex: near for vertex, *near in rows}
    return [lists] if len(lists) == len(rows) else []


def _pairs(lists: Lists) -> set[frozenset[Any]]:
    return {frozenset([u, v]) for u, near in lists.items() for v in near}


def _is_simple(lists: Lists) -> bool:
    """No row names a vertex twice; and none names its own, or all do, as the nearest do."""
    distinct = all(len(set(near)) == len(near) for near in lists.values())
    return distinct and len({vertex in near for vertex, near in lists.items()}) == 1


def _is_mirrored(lists: Lists) -> bool:
    arcs = {(u, v) for u, near in lists.items() for v in near if u != v}
    return bool(arcs) and _is_simple(lists) and all((v, u) in arcs for u, v in arcs)
