"""Refuses, or warns of, a table that may mean something else than one edge in each row."""

import re

from cliqueprune.errors import InputError
from cliqueprune.formats.table.headings import WEIGHT, plain
from cliqueprune.formats.table.ids import is_number
from cliqueprune.formats.table.layout import Layout
from cliqueprune.formats.table.rows import BLANKS, Row, Table
from cliqueprune.formats.text.source import line_error

SPREADSHEET_ERROR = re.compile(rb"\n(#(?:N/A|NAME\?|(?:REF|VALUE|NUM|NULL|DIV/0)!))(?=[,;\t])")
RAGGED_HINT = (
    "pass --format adjlist if rows list all neighbours, or --columns 1,2 to ignore the rest"
)


def check_odd_row(table: Table, layout: Layout, row: Row, may_be_lists: bool) -> None:
    """A missing weight is harmless, but a name that was split or a list of neighbours is not."""
    longer = max(
        row,
        next(r for r in table.sample if len(r.cells) == table.width),
        key=lambda r: len(r.cells),
    )
    if may_be_lists and not any("." in cell for cell in longer.cells[2:]):
        hint = RAGGED_HINT
    elif table.separator == BLANKS and not all(map(is_number, longer.cells[:2])):
        hint = f"quote names that hold spaces, or {RAGGED_HINT}"
    elif _has_split_name(table, layout, row):
        hint = f"quote names that hold {table.separator!r}, or {RAGGED_HINT}"
    else:
        return
    raise line_error(row.line, f"{len(row.cells)} cells where most rows have {table.width}; {hint}")


def refuse_other_tables(table: Table, layout: Layout) -> None:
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


def refuse_names_left_over(table: Table, layout: Layout) -> None:
    """As in a survey of each person's friends, or with first and last names in two columns."""
    body = table.sample[layout.first :]
    ends = {cell for column in layout.columns for cell in _column(body, column)}
    for column in range(max((len(row.cells) for row in body), default=0)):
        words = {cell for cell in _column(body, column) if not is_number(cell)}
        if column not in layout.columns and len(words & ends) > max(1, len(words) / 10):
            raise InputError(
                f"column {column + 1} holds names of vertices too; pass --columns A,B to pick "
                "the two ends of an edge, or --format adjlist if rows list all neighbours"
            )


def refuse_spreadsheet_errors(table: Table) -> None:
    """At the start of a row, one would pass for a comment."""
    data = table.source.data
    if error := SPREADSHEET_ERROR.search(data, 0, data.rfind(b"#") + 20):
        number = data.count(b"\n", 0, error.end()) + 1
        raise line_error(number, f"{error[1].decode()} is a spreadsheet's error, not a vertex")


def warn_of_zero_weights(table: Table, layout: Layout) -> None:
    """A table of all pairs often marks those without a tie by a weight of 0."""
    for column, heading in enumerate(plain(layout.header or [])):
        if WEIGHT.fullmatch(heading) and column not in layout.columns:
            cells = filter(is_number, _column(table.sample[layout.first :], column))
            if any(float(cell.replace(",", ".")) == 0 for cell in cells):
                table.source.warnings.append(f"rows whose {heading} is 0 are edges too")


def _has_split_name(table: Table, layout: Layout, row: Row) -> bool:
    """Whether a row of names has more words than the header and the other rows have cells."""
    room = max(table.width, len(layout.header or ()))
    if len(row.cells) <= room or is_number(row.cells[0]):
        return False
    return not all(map(is_number, row.cells[max(layout.columns) + 1 :][:1]))


def _column(rows: list[Row], column: int) -> list[str]:
    return [row.cells[column] for row in rows if len(row.cells) > column and row.cells[column]]
