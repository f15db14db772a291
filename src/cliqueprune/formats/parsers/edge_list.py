"""Tables with one edge in each row."""

import re
from collections.abc import Iterator
from itertools import islice

from cliqueprune.formats.parsers.edge_values import Values, find_values
from cliqueprune.formats.signs.columns import check_columns, check_ends, check_families
from cliqueprune.formats.signs.names import check_names
from cliqueprune.formats.signs.results import two_sides
from cliqueprune.formats.signs.rows import check_odd_row, check_rows, no_edge
from cliqueprune.formats.table.ids import named_edges
from cliqueprune.formats.table.layout import Layout, find_layout
from cliqueprune.formats.table.pairs import numbered_edges, scan
from cliqueprune.formats.table.quoted import read_quoted
from cliqueprune.formats.table.rows import Row, Table
from cliqueprune.formats.table.sample import Sample
from cliqueprune.formats.table.separators import BLANKS
from cliqueprune.formats.text.hints import AS_NAMES, Unclear
from cliqueprune.formats.text.source import Edges, Source, line_error, shown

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
    rows = (row.cells for row in _edge_rows(table, layout))
    check_families(source, layout.sample, layout.columns, rows)
    edges = _scanned(table, layout, values) or _parsed(table, layout, values)
    check_names(source, edges)
    check_ends(source, layout.sample, layout.columns, layout.named, edges)
    return edges


def _scanned(table: Table, layout: Layout, values: Values | None) -> Edges | None:
    """The fast path, for as long as it is sure to agree with the other."""
    source, column = table.source, values.column if values else None
    if source.options.names or layout.columns != (0, 1) or not layout.sample.rows:
        return None
    if values and (column or 0) < 2:
        return None
    start = next(islice(source.lines(), table.sample[layout.first].line - 1, None)).start
    separator = None if table.separator == BLANKS else table.separator
    for wide in False, True:
        pairs = scan(source, start, separator=separator, wide=wide, value_column=column)
        if not pairs.stopped_at:
            break
    may_be_lists = pairs.ragged and not layout.named and _heads_are_distinct(layout)
    return None if pairs.stopped_at or may_be_lists else numbered_edges(*pairs[:3])


def _parsed(table: Table, layout: Layout, values: Values | None) -> Edges:
    tail, head = layout.columns

    def entries() -> Iterator[tuple[int, str, str]]:
        for row in _edge_rows(table, layout):
            if values:
                values.take(row)
            yield row.line, row.cells[tail].lstrip("\ufeff"), row.cells[head]

    try:
        edges = named_edges(table.source, entries())
    except Unclear as error:
        if AS_NAMES in error.ways:
            error.ways = (*layout.sample.ways(), AS_NAMES)
        raise
    return edges._replace(values=values.taken() if values else None)


def _edge_rows(table: Table, layout: Layout) -> Iterator[Row]:
    tail, head = layout.columns
    may_be_lists, header = _heads_are_distinct(layout), _repeatable_header(table, layout)
    for row in islice(table.rows(), layout.first, None):
        cells = row.cells
        if cells == header:
            continue
        if len(cells) <= max(tail, head) or not cells[tail] or not cells[head]:
            raise no_edge(row)
        if len(cells) != table.width and not table.source.options.columns:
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
        cells = ("".join(row.cells[column : column + 1]) for row in body)
        if name in ("name", "shared name") and all(map(CYTOSCAPE_NAME.fullmatch, cells)):
            return column
    return None


def _read_cytoscape(table: Table, column: int) -> Edges:
    table.source.notes.append(f"edges are Cytoscape's names in column {column + 1}")
    header, *body = (row.cells for row in table.sample)
    values = find_values(table, Layout(1, True, Sample(header, body), (column, column), True))
    entries = []
    for row in islice(table.rows(), 1, None):
        if not (ends := CYTOSCAPE_NAME.fullmatch("".join(row.cells[column : column + 1]))):
            found = shown(" ".join(row.cells))
            raise line_error(row.line, f"expected a name like `A (pp) B`, found {found}")
        entries.append((row.line, ends[1], ends[2]))
        if values:
            values.take(row)
    return named_edges(table.source, entries)._replace(values=values.taken() if values else None)
