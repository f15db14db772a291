"""Signs that the rows of a text mean something else than one edge each."""

import re
from itertools import islice

from cliqueprune.formats.table.layout import Layout
from cliqueprune.formats.table.rows import Row, Table
from cliqueprune.formats.table.separators import BLANKS
from cliqueprune.formats.text.hints import AS_LISTS, Unclear, way
from cliqueprune.formats.text.source import is_number, line_error, shown, whole_numbers

SPREADSHEET_ERROR = re.compile(rb"\n(#(?:N/A|NAME\?|(?:REF|VALUE|NUM|NULL|DIV/0)!))(?=[,;\t])")
FIRST_TWO = way("to ignore the rest", columns=(1, 2))


def check_rows(table: Table, layout: Layout) -> None:
    options, rows = table.source.options, layout.sample.rows
    if not options.names:
        _refuse_spreadsheet_errors(table)
    if not options.columns:
        _refuse_a_count_of_rows(table, layout)
        _refuse_words_before_attributes(table, layout)
    is_long = len(rows) == len(table.sample) == 2 and min(map(len, rows)) > 2 and table.width > 4
    if is_long and not layout.named and not options.format:
        cause = "two long rows may be two edges, or one edge in each column: then transpose them"
        raise Unclear(cause, way("for two edges", format="edges"))


def check_odd_row(table: Table, layout: Layout, row: Row, may_be_lists: bool) -> None:
    """A missing weight is harmless, but a name that was split or a list of neighbours is not."""
    longer = max(
        row,
        next(r for r in table.sample if len(r.cells) == table.width),
        key=lambda r: len(r.cells),
    )
    cause = f"{len(row.cells)} cells where most rows have {table.width}"
    if may_be_lists and not any("." in cell for cell in longer.cells[2:]):
        raise line_error(row.line, cause, AS_LISTS, FIRST_TWO)
    if table.separator == BLANKS and not all(map(is_number, longer.cells[:2])):
        raise line_error(row.line, f"{cause}; quote names that hold spaces")
    if _has_split_name(table, layout, row):
        raise line_error(row.line, f"{cause}; quote names that hold {table.separator!r}")


def no_edge(row: Row) -> Exception:
    """For a row that lacks one of the ends."""
    text = " ".join(row.cells)
    signs = [sign for sign in "-:/_>=+~&" if len(row.cells) == 1 and text.count(sign) == 1]
    cause = f"an edge needs two vertices, found {shown(text)}"
    return line_error(row.line, cause, *(way(separator=sign) for sign in signs), AS_LISTS)


def _refuse_spreadsheet_errors(table: Table) -> None:
    """At the start of a row, one would pass for a comment."""
    data = table.source.data
    if error := SPREADSHEET_ERROR.search(data, 0, data.rfind(b"#") + 20):
        number = data.count(b"\n", 0, error.end()) + 1
        raise line_error(number, f"{error[1].decode()} is a spreadsheet's error, not a vertex")


def _refuse_a_count_of_rows(table: Table, layout: Layout) -> None:
    """A skipped number that counts both the rows and the vertices: each row is about a vertex."""
    title = table.sample[0]
    if (
        not layout.first
        or table.width == 2
        or not re.fullmatch("[0-9]{1,9}", " ".join(title.cells))
    ):
        return
    count = int(title.cells[0])
    numbers = [n for row in layout.sample.rows for n in whole_numbers(" ".join(row)) or [count + 1]]
    fits = numbers and count - 1 <= max(numbers) <= count
    if fits and sum(1 for _ in table.rows()) - layout.first == count:
        cause = f"{count} counts the rows and the vertices, so the rows may be no edges"
        raise line_error(title.line, cause, way(format="lad"))


def _refuse_words_before_attributes(table: Table, layout: Layout) -> None:
    """NetworkX writes just two names before its `{...}`, and does not quote them."""
    if table.separator == BLANKS and table.width > 2 and layout.sample.rows:
        row = table.sample[layout.first]
        if next(islice(table.source.lines(), row.line - 1, None)).text.endswith("}"):
            cause = f"{len(row.cells)} words for two vertices; quote names that hold spaces"
            raise line_error(row.line, cause)


def _has_split_name(table: Table, layout: Layout, row: Row) -> bool:
    """Whether a row of names has more words than the header and the other rows have cells."""
    room = max(table.width, len(layout.sample.header or ()))
    if len(row.cells) <= room or is_number(row.cells[0]):
        return False
    return not all(map(is_number, row.cells[max(layout.columns) + 1 :][:1]))
