"""A number above the edges that counts the vertices: the next rows may be about one each."""

import re

import numpy as np

from cliqueprune.formats.table.layout import Layout
from cliqueprune.formats.table.rows import Table
from cliqueprune.formats.text.hints import way
from cliqueprune.formats.text.source import Edges, line_error


def with_vertex_rows(table: Table, layout: Layout, edges: Edges) -> Edges | None:
    """The graph of an `.nde` file, where a row with each vertex and its degree comes first."""
    source, title = table.source, table.sample[0]
    if not layout.first or not re.fullmatch("[0-9]{1,9}", " ".join(title.cells)):
        return None
    count, (ids, tails, heads, values) = int(title.cells[0]), edges
    listed = np.unique(tails[:count])
    if source.options.format or source.options.columns or count < 2:
        return None
    if len(listed) < count or not np.isin(np.r_[tails[count:], heads[count:]], listed).all():
        if len(ids) <= count != len(tails):
            missing = f"{count - len(ids):,} more than the edges name"
            what = "as many as the edges name" if count == len(ids) else missing
            source.warnings.append(f"line {title.line} may count the vertices, {what}")
        return None
    starts, stops = (np.bincount(ends[count:], minlength=len(ids)) for ends in (tails, heads))
    said = ids[heads[:count]].astype(str)
    if not any(
        np.array_equal(said, d[tails[:count]].astype(str)) for d in (starts, starts + stops)
    ):
        if count == len(tails) == len(ids):  # each vertex names one other
            return None
        cause = f"{count} counts the vertices, and each begins one of the next {count} rows"
        advice = way("if they are edges too", format="edges")
        raise line_error(title.line, f"{cause}; delete these if they only describe them", advice)
    source.warnings[:] = [w for w in source.warnings if not w.startswith("skipped line")]
    source.notes.append(f"the first {count:,} rows give each vertex and its degree")
    tails, heads = listed.searchsorted(tails[count:]), listed.searchsorted(heads[count:])
    return Edges(ids[listed], tails, heads, None if values is None else values[count:])
