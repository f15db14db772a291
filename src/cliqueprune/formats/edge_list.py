"""Tables with one edge in each row."""

import re
from collections.abc import Iterator
from itertools import islice

from cliqueprune.errors import InputError
from cliqueprune.formats.ids import is_number, named_edges
from cliqueprune.formats.layout import Layout, find_layout
from cliqueprune.formats.pairs import numbered_edges, scan
from cliqueprune.formats.rows import BLANKS, Row, Table
from cliqueprune.formats.source import Edges, Source, line_error, shown

CYTOSCAPE_NAME = re.compile(r"(.+?) \([^()]*\) (.+)")
RAGGED_HINT = (
    "pass --format adjlist if rows list all neighbours, or --columns 1,2 to ignore the rest"
)


def read_edge_list(source: Source, table: Table | None = None) -> Edges:
    table = table or Table(source)
    if not table.sample:
        return named_edges(source, [])
    if (column := _cytoscape_column(table)) is not None:
        source.notes.append(f"edges are Cytoscape's names in column {column + 1}")
        return named_edges(source, _cytoscape_entries(table, column))
    layout = find_layout(table)
    if not layout.named and not source.options.format:
        _refuse_other_tables(table, layout)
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


def _entries(table: Table, layout: Layout) -> Iterator[tuple[int, str, str]]:
    tail, head = layout.columns
    may_be_lists = _heads_are_distinct(table, layout)
    header = table.sample[layout.first - 1].cells if layout.header else None
    for row in islice(table.rows(), layout.first, None):
        cells = row.cells
        if cells == header:  # of files that were joined
            continue
        if len(cells) <= max(tail, head) or not cells[tail] or not cells[head]:
            hint = "" if layout.named else "; pass --format adjlist if rows list all neighbours"
            raise line_error(row.line, f"an edge needs two vertices, found {_text(row)}{hint}")
        if len(cells) != table.width and not table.source.options.columns:
            _check_odd_row(table, row, may_be_lists)
        yield row.line, cells[tail].lstrip("\ufeff"), cells[head]


def _check_odd_row(table: Table, row: Row, may_be_lists: bool) -> None:
    """A missing weight is harmless, but a name with a space or a list of neighbours is not."""
    longer = max(
        row,
        next(r for r in table.sample if len(r.cells) == table.width),
        key=lambda r: len(r.cells),
    )
    if may_be_lists and not any("." in cell for cell in longer.cells[2:]):
        hint = RAGGED_HINT
    elif table.separator == BLANKS and not all(map(is_number, longer.cells[:2])):
        hint = f"quote names that hold spaces, or {RAGGED_HINT}"
    else:
        return
    raise line_error(row.line, f"{len(row.cells)} cells where most rows have {table.width}; {hint}")


def _refuse_other_tables(table: Table, layout: Layout) -> None:
    body = [row for row in table.sample[layout.first :] if len(row.cells) > 2]
    if len(body) == len(table.sample) == 2 and table.width > 4:
        raise InputError(
            "two long rows may be two edges, or one edge in each column; "
            "transpose the table, or pass --format edges"
        )
    if len(body) < 3 or layout.columns != (0, 1):
        return
    firsts, seconds, thirds = ({row.cells[column] for row in body} for column in range(3))
    if all(
        is_number(cell) and float(cell.replace(",", ".")) in (0, 1) for cell in firsts | seconds
    ):
        raise InputError(
            "this looks like a matrix, but it is not square; pass --format matrix or --format edges"
        )
    few_words = 2 * len(seconds) < len(body) and not any(map(is_number, seconds))
    if few_words and not firsts & seconds and firsts & thirds:
        raise line_error(
            body[0].line,
            "the second column may hold vertices or kinds of edge; pass --columns 1,2 or 1,3",
        )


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
