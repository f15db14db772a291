"""Tables with one edge in each row."""

import re
from collections.abc import Iterator
from itertools import islice

from cliqueprune.formats.table import doubts
from cliqueprune.formats.table.ids import named_edges
from cliqueprune.formats.table.layout import Layout, find_layout
from cliqueprune.formats.table.pairs import numbered_edges, scan
from cliqueprune.formats.table.rows import BLANKS, Row, Table
from cliqueprune.formats.text.source import Edges, Source, line_error, shown

CYTOSCAPE_NAME = re.compile(r"(.+?) \([^()]*\) (.+)")


def read_edge_list(source: Source, table: Table | None = None) -> Edges:
    table = table or Table(source)
    if not table.sample:
        return named_edges(source, [])
    if (column := _cytoscape_column(table)) is not None:
        source.notes.append(f"edges are Cytoscape's names in column {column + 1}")
        return named_edges(source, _cytoscape_entries(table, column))
    layout = find_layout(table)
    if not layout.named and not source.options.format:
        doubts.refuse_other_tables(table, layout)
        doubts.refuse_names_left_over(table, layout)
    if not source.options.names:
        doubts.refuse_spreadsheet_errors(table)
    doubts.warn_of_zero_weights(table, layout)
    return _scanned(table, layout) or named_edges(source, _entries(table, layout))


def _scanned(table: Table, layout: Layout) -> Edges | None:
    """The fast path, for as long as it is sure to agree with the other."""
    source = table.source
    if source.options.names or layout.columns != (0, 1) or layout.first >= len(table.sample):
        return None
    start = next(islice(source.lines(), table.sample[layout.first].line - 1, None)).start
    separator = None if table.separator == BLANKS else table.separator
    for wide in False, True:
        pairs = scan(source, start, separator=separator, wide=wide)
        if not pairs.stopped_at:
            break
    may_be_lists = pairs.ragged and not layout.named and _heads_are_distinct(table, layout)
    return None if pairs.stopped_at or may_be_lists else numbered_edges(pairs.tails, pairs.heads)


def _heads_are_distinct(table: Table, layout: Layout) -> bool:
    """As in adjacency lists."""
    firsts = [row.cells[0] for row in table.sample[layout.first :]]
    return len(set(firsts)) == len(firsts) and not layout.header


def _repeatable_header(table: Table, layout: Layout) -> list[str] | None:
    """Files that were joined repeat their header. If its words name vertices, that is an edge."""
    if not layout.header:
        return None
    header = table.sample[layout.first - 1].cells
    others = (row.cells for row in table.sample[layout.first :] if row.cells != header)
    return None if len(header) == 2 and any(set(header) & set(row) for row in others) else header


def _entries(table: Table, layout: Layout) -> Iterator[tuple[int, str, str]]:
    tail, head = layout.columns
    may_be_lists = _heads_are_distinct(table, layout)
    header = _repeatable_header(table, layout)
    for row in islice(table.rows(), layout.first, None):
        cells = row.cells
        if cells == header:
            continue
        if len(cells) <= max(tail, head) or not cells[tail] or not cells[head]:
            hint = "; pass --format adjlist if rows list a vertex and its neighbours, if any"
            raise line_error(row.line, f"an edge needs two vertices, found {_text(row)}{hint}")
        if len(cells) != table.width and not table.source.options.columns:
            doubts.check_odd_row(table, layout, row, may_be_lists)
        yield row.line, cells[tail].lstrip("\ufeff"), cells[head]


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


def _cytoscape_entries(table: Table, column: int) -> Iterator[tuple[int, str, str]]:
    for row in islice(table.rows(), 1, None):
        if not (ends := CYTOSCAPE_NAME.fullmatch("".join(row.cells[column : column + 1]))):
            raise line_error(row.line, f"expected a name like `A (pp) B`, found {_text(row)}")
        yield row.line, ends[1], ends[2]


def _text(row: Row) -> str:
    return shown(" ".join(row.cells))
