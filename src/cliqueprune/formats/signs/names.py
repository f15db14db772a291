"""Signs that the names of a text's vertices are pieces of something else."""

import re
from collections.abc import Callable

import numpy as np

from cliqueprune.formats.table.brackets import excess
from cliqueprune.formats.text.hints import AS_LISTS, way
from cliqueprune.formats.text.source import Edges, Source, is_number, shown

ROWS = 2000
SIGNS: dict[str, Callable[[str], object]] = {
    "has an unmatched bracket": excess,
    "ends in a separator": re.compile(r".[,;:=|]$").search,
    "begins with a separator": re.compile(r"[,;:=|>].").match,
    "holds no letter or digit": re.compile(r"[-<>=:;,|~*.]+").fullmatch,
}


def check_names(source: Source, edges: Edges) -> None:
    """A name in quotes is meant as it is."""
    if edges.ids.dtype != object or not len(edges.tails):
        return
    rows = edges.ids[np.stack([edges.tails[:ROWS], edges.heads[:ROWS]], axis=1)].tolist()
    names = dict.fromkeys(name for row in rows for name in row)
    for what, shows in SIGNS.items():
        odd = [name for name in names if shows(name)]
        if not odd or '"{}"'.format(odd[0].replace('"', '""')).encode() in source.data:
            continue
        share = np.isin(np.array(rows, object), odd).any(axis=1).mean()
        if share > 0.5 or (shows is excess and any(excess(u) > 0 > excess(v) for u, v in rows)):
            cause = f"the id {shown(odd[0])} {what}: names seem to be split wrongly; quote them"
            signs = [way(separator=sign) for sign in ",;|:" if sign in odd[0]]
            source.doubt(cause, *signs, AS_LISTS, overruled=source.options.names)


def check_lists(source: Source, rows: list[list[str]]) -> None:
    """`rows` each hold a vertex and its neighbours, or so it was said."""
    vertices, neighbours = [row[0] for row in rows], {cell for row in rows for cell in row[1:]}
    strangers = neighbours.difference(vertices)
    if not neighbours:
        if source.on_trial or not all(re.fullmatch(r"0|[1-9][0-9]*", v) for v in vertices):
            source.doubt("no row lists a neighbour", overruled=source.data.startswith(b"#"))
        return
    if any(is_number(cell) and not cell.lstrip("-").isdecimal() for cell in strangers):
        cause = "measurements stand among the neighbours"
    elif 2 * sum(len(set(row[1:])) < len(row) - 1 for row in rows) > len(rows):
        cause = "most rows name a neighbour twice"
    elif len(set(vertices)) < len(rows) and {len(row) for row in rows} in ({3}, {4}):
        cause = "rows of one length repeat their vertices, as edges with attributes do"
    elif source.on_trial and len(set(vertices)) < len(rows):
        cause = "a vertex has two rows"
    else:
        return
    source.doubt(cause, way(format="edges"), overruled=source.data.startswith(b"#"))
