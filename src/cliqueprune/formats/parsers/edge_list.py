"""Tables with one edge in each row."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import islice

import numpy as np

from cliqueprune.formats.parsers.edge_values import Values, find_values
from cliqueprune.formats.signs.clock import check_clock
from cliqueprune.formats.signs.columns import check_columns, check_ends
from cliqueprune.formats.signs.counts import with_vertex_rows
from cliqueprune.formats.signs.names import check_names
from cliqueprune.formats.signs.results import two_sides
from cliqueprune.formats.signs.rows import check_odd_row, check_rows, no_edge
from cliqueprune.formats.table.families import family_columns, share_ids
from cliqueprune.formats.table.ids import edges_of, named_edges, spelled
from cliqueprune.formats.table.layout import Layout, find_layout
from cliqueprune.formats.table.lists import unlisted
from cliqueprune.formats.table.pairs import Pairs, numbered_edges, scan
from cliqueprune.formats.table.quoted import read_quoted
from cliqueprune.formats.table.rows import Row, Table
from cliqueprune.formats.table.sample import Pair, Sample
from cliqueprune.formats.table.separators import BLANKS
from cliqueprune.formats.table.values import number
from cliqueprune.formats.text.hints import AS_NAMES, Unclear
from cliqueprune.formats.text.source import Edges, Source, cell_at, is_number, line_error, shown

CYTOSCAPE_NAME = re.compile(r"(.+?) \([^()]*\) (.+)")


def read_edge_list(source: Source, table: Table | None = None) -> Edges:
    source.only_edges = True
    if edges := None if table else read_quoted(source):
        return edges
    table = table or Table(source)
    if not table.sample:
        return named_edges(source, [])
    if (column := _cytoscape_column(table)) is not None:
        return _read_cytoscape(table, column)
    if re.match(rb"% ?bip\b", source.data):
        two_sides(source, "the two sides, which KONECT numbers from 1 each,")
    layout = find_layout(table)
    check_rows(table, layout)
    check_columns(source, layout.sample, layout.columns, layout.named)
    values = find_values(table, layout)
    families = _families(table, layout)
    edges = None if families else _scanned(table, layout, values)
    edges = edges or _parsed(table, layout, values, families)
    if counted := with_vertex_rows(table, layout, edges):
        return counted
    check_clock(source, layout.sample, layout.columns, layout.named, partial(_whole, table, layout))
    check_names(source, edges)
    check_ends(source, layout.sample, layout.columns, layout.named, edges)
    return edges


def _scanned(table: Table, layout: Layout, values: Values | None) -> Edges | None:
    """The fast path, for as long as it is sure to agree with the other."""
    source, column = table.source, values.column if values else None
    if source.options.names or source.options.format == "lists":
        return None
    if layout.columns != (0, 1) or not layout.sample.rows:
        return None
    if values and (column or 0) < 2:
        return None
    for wide in False, True:
        pairs = _pairs(table, layout, wide, column)
        if not pairs.stopped_at:
            break
    may_be_lists = pairs.ragged and not layout.named and _heads_are_distinct(layout)
    return None if pairs.stopped_at or may_be_lists else numbered_edges(*pairs[:3])


def _pairs(table: Table, layout: Layout, wide: bool, values: int | None) -> Pairs:
    start = next(islice(table.source.lines(), table.sample[layout.first].line - 1, None)).start
    separator = None if table.separator == BLANKS else table.separator
    return scan(table.source, start, separator=separator, wide=wide, value_column=values)


def _whole(table: Table, layout: Layout) -> np.ndarray:
    """The first three columns, for as long as they hold numbers."""
    pairs = _pairs(table, layout, wide=True, values=2)
    if not pairs.stopped_at:
        return np.array(pairs[:3])
    rows = (row.cells[:3] for row in islice(table.rows(), layout.first, None))
    return np.array([list(map(number, r)) for r in rows if len(r) > 2 and all(map(is_number, r))]).T


def _families(table: Table, layout: Layout) -> Pair | None:
    """Their columns, if the ids need them."""
    if not (families := family_columns(layout.sample, layout.columns)):
        return None
    places = list(zip(families, layout.columns, strict=True))
    rows = (row.cells + [""] * table.width for row in _edge_rows(table, layout))
    people = ((row[family], row[person]) for row in rows for family, person in places)
    return families if share_ids(table.source, people) else None


def _parsed(table: Table, layout: Layout, values: Values | None, families: Pair | None) -> Edges:
    source, (tail, head) = table.source, layout.columns

    def entries() -> Iterator[tuple[int, str, str]]:
        for row in _edge_rows(table, layout):
            if values:
                values.take(row)
            ends = row.cells[tail].lstrip("\ufeff"), row.cells[head]
            if families:
                of_tail, of_head = (cell_at(row.cells, c) for c in families)
                ends = f"{of_tail}:{ends[0]}", f"{of_head}:{ends[1]}"
            yield row.line, *ends

    found, rows = unlisted(source, spelled(entries()))
    try:
        edges = edges_of(source, found)
    except Unclear as error:
        if AS_NAMES in error.ways:
            error.ways = (*layout.sample.ways(), AS_NAMES)
        raise
    return edges._replace(values=values.taken()[rows] if values else None)


def _edge_rows(table: Table, layout: Layout) -> Iterator[Row]:
    tail, head = layout.columns
    may_be_lists, header = _heads_are_distinct(layout), _repeatable_header(table, layout)
    for row in islice(table.rows(), layout.first, None):
        cells = row.cells
        if cells == header:
            continue
        if len(cells) <= tail or not cells[tail]:
            raise no_edge(row)
        if len(cells) <= head:
            if table.separator == BLANKS or head >= table.width:
                raise no_edge(row)
            cells += [""] * (head + 1 - len(cells))
        elif len(cells) != table.width and cells[head] and not table.source.options.columns:
            check_odd_row(table, layout, row, may_be_lists)
        yield row


def _heads_are_distinct(layout: Layout) -> bool:
    """As in adjacency lists."""
    return len(layout.sample.cells(0)) == len(layout.sample.rows) and not layout.sample.header


def _repeatable_header(table: Table, layout: Layout) -> list[str] | None:
    """Files that were joined repeat their header. If its words name vertices, that is an edge."""
    if not layout.has_header:
        return None
    header = table.sample[layout.first - 1].cells
    others = (row for row in layout.sample.rows if row != header)
    return None if len(header) == 2 and any(set(header) & set(row) for row in others) else header


def _cytoscape_column(table: Table) -> int | None:
    """Cytoscape's edge table has no columns for the ends, only names like `A (pp) B`."""
    header, *body = table.sample
    if not body or table.source.options.columns:
        return None
    for column, name in enumerate(header.cells):
        cells = (cell_at(row.cells, column) for row in body)
        if name in ("name", "shared name") and all(map(CYTOSCAPE_NAME.fullmatch, cells)):
            return column
    return None


def _read_cytoscape(table: Table, column: int) -> Edges:
    table.source.notes.append(f"edges are Cytoscape's names in column {column + 1}")
    header, *body = (row.cells for row in table.sample)
    values = find_values(table, Layout(1, True, Sample(header, body), (column, column), True))
    entries = []
    for row in islice(table.rows(), 1, None):
        if not (ends := CYTOSCAPE_NAME.fullmatch(cell_at(row.cells, column))):
            found = shown(" ".join(row.cells))
            raise line_error(row.line, f"expected a name like `A (pp) B`, found {found}")
        entries.append((row.line, ends[1], ends[2]))
        if values:
            values.take(row)
    return named_edges(table.source, entries)._replace(values=values.taken() if values else None)
