"""A table with an id and a weight in each row."""

import re

from cliqueprune.errors import InputError
from cliqueprune.formats.table.columns import counts_up
from cliqueprune.formats.table.headings import plain
from cliqueprune.formats.table.ids import THOUSANDS, is_number
from cliqueprune.formats.table.rows import Row, Table
from cliqueprune.formats.text.decode import normalise
from cliqueprune.formats.text.source import Source, line_error, shown

HEADING = re.compile(r"(node|vertex)?(weights?|w|score|value|priority|profit)")


def read_weight_table(source: Source, ids: set[str]) -> dict[str, str]:
    """The graph's `ids` tell the titles and the header from the rows, and the ids' column."""
    normalise(source)
    table = Table(source)
    rows = [row for row in table.rows() if not row.cells[0].startswith("# ")]
    first = next((p for p, row in enumerate(rows[:21]) if _is_data(row, ids)), None)
    if first is None:
        raise InputError("expected rows with a vertex's id and its weight")
    header, rows = rows[first - 1].cells if first else [], rows[first:]
    width = max(len(row.cells) for row in rows[:200])
    name, weight = _columns([""] * (width - len(header)) + header, rows, ids)

    weights: dict[str, str] = {}
    for line, cells in rows:
        if len(cells) > max(width, len(header)):
            raise line_error(line, f"{len(cells)} cells where the first rows have {width}")
        vertex, cell = ("".join(cells[column : column + 1]) for column in (name, weight))
        vertex = vertex if vertex in ids else vertex.removesuffix(".0")
        if weights.setdefault(vertex, cell) != cell:
            raise line_error(line, f"vertex {vertex} has two weights")
    _check_thousands(table, weights)
    return {v: cell.replace(",", ".") if is_number(cell) else cell for v, cell in weights.items()}


def _check_thousands(table: Table, weights: dict[str, str]) -> None:
    """A point is a decimal mark, but among semicolons it need not be."""
    for mark in ",.":
        marked = {vertex: cell for vertex, cell in weights.items() if mark in cell}
        if marked and all(map(THOUSANDS.fullmatch, marked.values())):
            vertex, cell = next(iter(marked.items()))
            cause = f"vertex {vertex}: the {mark!r} of {shown(cell)} may mark decimals or thousands"
            if mark == "," or table.separator == ";":
                raise InputError(cause)
            if len(marked) < len(weights):
                table.source.warnings.append(f"{cause}; read as decimals")


def _is_data(row: Row, ids: set[str]) -> bool:
    if not row.cells[0] or len(row.cells) < 2:  # as above an index, or in a title
        return row.cells[0] in ids
    named = any(cell in ids or cell.removesuffix(".0") in ids for cell in row.cells)
    if any(map(HEADING.fullmatch, plain(row.cells[1:]))) and not any(map(is_number, row.cells)):
        return False
    return named or is_number(row.cells[-1])


def _columns(header: list[str], rows: list[Row], ids: set[str]) -> tuple[int, int]:
    """Those of the ids and of the weights."""
    headings, sample = plain(header), [row.cells for row in rows[:200]]
    has_index = len(header) > 2 and any(header) and not header[0] and counts_up(sample)
    columns = list(range(has_index, len(header)))
    headed = [c for c in columns if headings[c] == "weight"]
    headed = headed or [c for c in columns if HEADING.fullmatch(headings[c])]
    if len(headed) != 1 and len(columns) != 2:
        raise InputError("expected two columns, an id and a weight, or one headed `weight`")

    def hits(column: int) -> int:
        return len(ids.intersection("".join(row.cells[column : column + 1]) for row in rows))

    if len(headed) != 1:
        first, second = columns
        return (second, first) if hits(second) > 2 * hits(first) + 1 else (first, second)
    others = [c for c in columns if c != headed[0]] or [0]

    return max(others, key=hits), headed[0]
