"""Works out where the edges of a table are: below which titles and header, in which columns."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from cliqueprune.errors import InputError
from cliqueprune.formats.table.headings import (
    NOT_AN_END,
    SHORT_NAMES,
    are_headings,
    end_columns,
    plain,
)
from cliqueprune.formats.table.ids import is_number
from cliqueprune.formats.table.rows import BLANKS, Row, Table
from cliqueprune.formats.text.source import line_error, shown, whole_numbers

MAX_TITLE_ROWS = 20


class Layout(NamedTuple):
    first: int  # the place among the rows of the first edge
    header: list[str] | None
    columns: tuple[int, int]
    named: bool  # the header or the user named the columns


def find_layout(table: Table) -> Layout:
    source, rows = table.source, table.sample
    first, has_header = _top(table)
    header = rows[first - 1].cells if has_header else None
    for title in rows[: first - has_header]:
        source.warnings.append(f"skipped line {title.line} as a title: {_shown(title)}")
    if header:
        source.notes.append(f"line {rows[first - 1].line} is a header")
        if len(header) == table.width - 1 and _counts_up(rows[first:]):  # R names no row column
            header = ["", *header]
    named = _chosen_columns(table, header) or (header and end_columns(header))
    columns = named or _plain_columns(table, header, rows[first:])
    if table.width > 2:
        source.notes.append(
            f"the ends of an edge are in columns {columns[0] + 1} and {columns[1] + 1}"
        )
    return Layout(first, header, columns, bool(named))


def _top(table: Table) -> tuple[int, bool]:
    """How many rows come before the edges, and whether the last of them is a header."""
    rows, wanted = table.sample, table.source.options.header
    for place, row in enumerate(rows[:MAX_TITLE_ROWS]):
        if wanted is False or all(map(is_number, row.cells[:2])):
            break
        names_ends = len(row.cells) >= table.width - 1 and end_columns(row.cells)
        if names_ends and not place and wanted is None and _is_namesake(table):
            break
        if names_ends and not (place and any(_recurs(table, above) for above in range(place + 1))):
            return place + 1, True
    titles = 0
    while titles < min(MAX_TITLE_ROWS, len(rows) - 1) and _is_title(table, titles):
        titles += 1
    if wanted is None:
        named = any(
            isinstance(c, str) and not c.isdigit() for c in table.source.options.columns or ()
        )
        wanted = named or _is_header(table, titles)
    return titles + wanted, wanted


def _is_namesake(table: Table) -> bool:
    """Whether a first row like `node1,node2` is an edge, as vertices have such names."""
    top, *body = table.sample
    if any(row.cells == top.cells for row in body):
        return False
    if not _names(body).intersection(top.cells[:2]) or _is_header(table, 0):
        return False
    numbered = top.cells[0][-1:].isdigit()
    read_as = "an edge, unless --header" if numbered else "a header, unless --no-header"
    table.source.warnings.append(f"line {top.line}: {_shown(top)} is read as {read_as}")
    return numbered


def _is_title(table: Table, place: int) -> bool:
    row, below = table.sample[place : place + 2]
    if (is_number(row.cells[0]) and (len(row.cells) > 1 or place)) or _recurs(table, place):
        return False
    if len(row.cells) not in (table.width, table.width - 1) or len(row.cells) == 1:
        return True
    numeric_body = all(is_number(cell) for cell in table.sample[-1].cells[:2])
    return numeric_body and not any(map(is_number, below.cells)) and not _recurs(table, place + 1)


def _is_header(table: Table, place: int) -> bool:
    row, body = table.sample[place], table.sample[place + 1 :]
    if not row.cells[0] or row.cells[0] == "#":  # above an index column
        return True
    if not body:
        return False
    if all(map(is_number, row.cells[:2])):
        return _is_size_line(table, place)
    over_numbers = [
        column
        for column, cell in enumerate(row.cells)
        if not is_number(cell)
        and all(is_number(r.cells[column]) for r in body[:20] if len(r.cells) > column)
        and any(len(r.cells) > column for r in body[:20])
    ]
    if over_numbers and not any(map(is_number, row.cells[:2])):
        return True
    if _recurs(table, place) or any(map(is_number, row.cells[:2])):
        return False
    ends = [cell for cell in row.cells if not NOT_AN_END.fullmatch(plain([cell])[0])][:2]
    if len(ends) == 2 and are_headings(ends, _names(body)):
        return True
    doubt = f"{_shown(row)} may be a header or an edge, as neither name occurs again"
    short_names = plain(row.cells[:2]) in SHORT_NAMES
    if len(body) < 3 or (table.separator == BLANKS and not short_names):
        table.source.warnings.append(f"line {row.line}: {doubt}; read as an edge, unless --header")
        return False
    if short_names:
        return True
    raise line_error(row.line, f"{doubt}; pass --header or --no-header")


def _is_size_line(table: Table, place: int) -> bool:
    """`VERTICES EDGES` or `ROWS COLUMNS ENTRIES` above the edges."""
    row = table.sample[place]
    size = whole_numbers(" ".join(row.cells)) or []
    if len(size) not in (2, 3) or not 0 <= table.source.count_lines() - size[-1] < 1000:
        return False
    body = [whole_numbers(" ".join(r.cells[:2])) for r in _below(table, place)]
    ids = {number for ends in body for number in ends or ()}
    if len(body) != size[-1] or not ids or not size[0] / 2 <= max(ids) <= max(size[:-1]):
        return False
    if len(size) != table.width:
        return True
    if size[-1] in ids:
        table.source.warnings.append(
            f"line {row.line} is read as an edge; if it gives sizes, pass --header"
        )
        return False
    raise line_error(
        row.line, f"{_shown(row)} may be an edge or the graph's size; pass --header or --no-header"
    )


def _names(rows: list[Row]) -> set[str]:
    return {cell for row in rows for cell in row.cells[:3]}


def _below(table: Table, place: int) -> Iterator[Row]:
    return islice(table.rows(), place + 1, None)


def _recurs(table: Table, place: int) -> bool:
    """Whether a name at the start of this row is one in another row."""
    cells = table.sample[place].cells
    names = set(cells[:2]) - {""}
    others = (
        row for index, row in enumerate(table.rows()) if index != place and row.cells != cells
    )
    if all(table.source.data.count(name.encode()) < 2 for name in names):
        return False
    return any(names.intersection(row.cells[:3]) for row in others)


def _chosen_columns(table: Table, header: list[str] | None) -> tuple[int, int] | None:
    def place(column: str | int) -> int:
        if header and column in header and not str(column).isdigit():
            return header.index(str(column))
        if str(column).isdecimal() and int(column) >= 1:
            return int(column) - 1
        raise InputError(f"no column {column!r}; give a number from 1, or one of {header or []}")

    chosen = table.source.options.columns
    return (place(chosen[0]), place(chosen[1])) if chosen else None


def _plain_columns(table: Table, header: list[str] | None, body: list[Row]) -> tuple[int, int]:
    """The first two columns that are no index and no attribute."""
    if header and plain(header[:2]) == ["id", "label"]:
        raise InputError("this is a table of vertices; give the table of edges, or --columns")
    if header and table.width > 2:
        ends = [c for c, name in enumerate(plain(header)) if not NOT_AN_END.fullmatch(name)]
        if len(ends) > 1 and ends[:2] != [0, 1]:
            return ends[0], ends[1]
    if (
        table.width > 2
        and len(body) > 3
        and _counts_up(body)
        and table.source.options.format is None
    ):
        seconds, thirds = ([row.cells[c] for row in body if len(row.cells) > 2] for c in (1, 2))
        if not all(map(is_number, seconds)) and not all(map(is_number, thirds)):
            return 1, 2
        if all(cell.removesuffix(".0").isdigit() for cell in thirds) and len(set(thirds)) > 1:
            raise line_error(
                body[0].line,
                "the first column counts up, so it may be an index or the vertices; "
                "pass --columns 2,3 or --columns 1,2",
            )
    return 0, 1


def _counts_up(body: list[Row]) -> bool:
    firsts = [row.cells[0] for row in body]
    return any(firsts == [str(i + start) for i in range(len(body))] for start in (0, 1))


def _shown(row: Row) -> str:
    return shown(" ".join(row.cells))
