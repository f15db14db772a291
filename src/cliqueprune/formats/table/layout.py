"""Works out where the edges of a table are: below which titles and header, in which columns."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from cliqueprune.formats.table.columns import by_headings, counts_up, find_ends
from cliqueprune.formats.table.headings import (
    NOT_AN_END,
    SHORT_NAMES,
    are_headings,
    end_columns,
    paired_columns,
    plain,
)
from cliqueprune.formats.table.rows import Row, Table
from cliqueprune.formats.table.sample import Sample
from cliqueprune.formats.table.separators import BLANKS
from cliqueprune.formats.table.values import are_truths
from cliqueprune.formats.text.hints import way
from cliqueprune.formats.text.source import is_number, line_error, shown, whole_numbers

MAX_TITLE_ROWS = 20
HEADER_OR_NOT = way(header=True), way(header=False)


class Layout(NamedTuple):
    first: int  # the place among the rows of the first edge
    has_header: bool  # in the row before it
    sample: Sample
    columns: tuple[int, int]
    named: bool  # the header or the user named the columns


def find_layout(table: Table) -> Layout:
    source, rows = table.source, table.sample
    header = _commented_header(table)
    first, has_header = (0, False) if header else _top(table)
    body = [row.cells for row in rows[first:]]
    for title in rows[: first - has_header]:
        source.warnings.append(f"skipped line {title.line} as a title: {_shown(title)}")
    if has_header:
        source.notes.append(f"line {rows[first - 1].line} is a header")
        header = [rows[first - 1].cells[0].lstrip("#%"), *rows[first - 1].cells[1:]]
        if len(header) == table.width - 1 and _has_row_names(header, body):
            header = ["", *header]
    sample = Sample(header, body)
    columns, named = find_ends(source.options, sample)
    if table.width > 2:
        source.notes.append(
            f"the ends of an edge are in columns {columns[0] + 1} and {columns[1] + 1}"
        )
    return Layout(first, has_header, sample, columns, named)


def _has_row_names(header: list[str], body: list[list[str]]) -> bool:
    """R gives them no heading. They keep their gaps when rows are filtered."""
    names = [row[0] for row in body]
    distinct = all(map(str.isdecimal, names)) and len(set(names)) == len(names) > 3
    return counts_up(body) or (distinct and bool(Sample(header, body).shared((1, 2))))


def _commented_header(table: Table) -> list[str] | None:
    """The comment above the first row, if it has the headings that we are looking for."""
    options, top = table.source.options, table.sample[0]
    above = [line.text for line in islice(table.source.lines(), top.line - 1) if line.text]
    row = next(table.rows_of([text.lstrip("#% \t") for text in above[-1:]], 1), None)
    if options.header is False or not row or len(row.cells) != table.width:
        return None
    if any(is_number(cell) or cell.endswith(":") for cell in row.cells):
        return None
    wanted = {str(name).lstrip("#") for name in (*(options.columns or ()), options.value)}
    if wanted & set(top.cells) or end_columns(top.cells) or _is_header_by_numbers(table, 0):
        return None
    sample = Sample(row.cells, [row.cells for row in table.sample])
    if not wanted & set(row.cells):
        if not any(paired_columns(row.cells)) or (table.width == 2 and not options.header):
            return None
        if options.header and not end_columns(row.cells):
            return None
        ends = (0, 1) if options.columns else by_headings(sample)
        if not ends or (not sample.shared(ends) and sample.shared((0, 1))):  # mere prose
            return None
    table.source.notes.append("the comment above the first row is a header")
    return row.cells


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
    if wanted and titles and is_number(" ".join(rows[titles - 1].cells)):
        return titles + (not all(map(is_number, rows[titles].cells))), True  # a count heads them
    if wanted is None:
        options = table.source.options
        named = any(not str(c).isdigit() for c in options.columns or ())
        named |= str(options.value) in rows[titles].cells and not str(options.value).isdigit()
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
    if _is_lone_vertex(table, place):
        return False
    if is_number(row.cells[0]):
        return len(row.cells) == 1 and not place
    if _recurs(table, place):
        return False
    if len(row.cells) not in (table.width, table.width - 1) or len(row.cells) == 1:
        return True
    numeric_body = all(is_number(cell) for cell in table.sample[-1].cells[:2])
    return numeric_body and not any(map(is_number, below.cells)) and not _recurs(table, place + 1)


def _is_lone_vertex(table: Table, place: int) -> bool:
    """One word alone above the edges, as others are among them."""
    row, *below = table.sample[place:]
    if table.separator == BLANKS or len(row.cells) > 1 or " " in row.cells[0]:
        return False
    edge = next((p for p, row in enumerate(below) if len(row.cells) > 1), len(below))
    others = any(len(row.cells) == 1 for row in below[edge:])
    return others and _recurs(table, place + 1 + edge)


def _is_header(table: Table, place: int) -> bool:
    row, body = table.sample[place], table.sample[place + 1 :]
    if not row.cells[0] or row.cells[0] == "#":  # above an index column
        return True
    if not body or _is_lone_vertex(table, place):
        return False
    if all(map(is_number, row.cells[:2])):
        return _is_size_line(table, place)
    if _is_header_by_numbers(table, place):
        return True
    if _recurs(table, place) or any(map(is_number, row.cells[:2])):
        return False
    pieces = set(re.findall(r"[^\s,;|'\"\[\]]+", "".join(row.cells[1:2])))
    if len(pieces & {below.cells[0] for below in body}) > len(pieces) / 2:
        return False  # it lists vertices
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
    raise line_error(row.line, doubt, *HEADER_OR_NOT)


def _is_header_by_numbers(table: Table, place: int) -> bool:
    """Whether a word stands above a column of numbers, or of True and False."""
    top, *body = (row.cells for row in table.sample[place : place + 21])
    for word, cells in zip(top, Sample(None, body).columns, strict=False):
        if not is_number(word) and (len(word) == 1 or not are_truths([word, "true"])):
            filled = [cell for cell in cells if cell.lower() not in ("", "na", "nan")]
            if filled and (all(map(is_number, filled)) or (are_truths(filled) and len(word) > 1)):
                return not any(map(is_number, top[:2]))
    return False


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
    raise line_error(row.line, f"{_shown(row)} may be an edge or the graph's size", *HEADER_OR_NOT)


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


def _shown(row: Row) -> str:
    return shown(" ".join(row.cells))
