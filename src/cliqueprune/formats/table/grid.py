"""The cells of a matrix in one byte each, so that a large one needs no room for its numbers."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cliqueprune.formats.table.rows import Table
from cliqueprune.formats.table.separators import BLANKS
from cliqueprune.formats.table.values import kept, number
from cliqueprune.formats.text import _scan
from cliqueprune.formats.text.source import Options, is_number

# A cell is neither 0 nor missing; makes an edge; is neither 0 nor 1.
FILLED, EDGE, MEASURED = np.uint8(1), np.uint8(2), np.uint8(4)
CORNER = 64
COMPILED_FROM = 2**16  # bytes


class Strip(NamedTuple):
    """A row. Its first cell may be a label, and counts as missing if it is no number."""

    line: int
    first: str
    marks: np.ndarray
    corner: np.ndarray  # the first few values
    numeric: bool  # apart from the first cell


def marks_of(options: Options, values: np.ndarray) -> np.ndarray:
    filled = (values != 0) & (values == values)
    edges = kept(options, values) if options.by_value else filled
    return filled * FILLED | edges * EDGE | (filled & (values != 1)) * MEASURED


def strips(table: Table) -> Iterator[Strip]:
    if len(table.source.data) < COMPILED_FROM or table.prepare:
        return (_parsed(table, *row) for row in table.rows())
    return _scanned(table)


def _scanned(table: Table) -> Iterator[Strip]:
    data, sign = table.source.data, table.separator
    stops = rb" \t" if sign == BLANKS else re.escape(sign.encode())
    label = re.compile(rb' *(?:"([^"\n]*)"|([^"#%%/\n%s]*))(?=[%s])' % (stops, stops))
    values = np.empty(2 * max(len(row.cells) for row in table.sample) + 2)
    for line in table.source.lines():
        if line.number < table.sample[0].line:
            continue
        count, first = -1, label.match(data, line.start)
        if first and (first[0].strip() or sign != BLANKS):
            count = _scan.scan_row(data, first.end(), ord(sign) * (sign != BLANKS), values[1:])
        if first and count > 0:
            yield _strip(
                table,
                line.number,
                (first[1] or first[2] or b"").decode().strip(),
                values[: count + 1],
                True,
            )
        else:
            text = data[line.start : line.end].decode()
            yield from (_parsed(table, *row) for row in table.rows_of([text], line.number))


def _parsed(table: Table, line: int, cells: list[str]) -> Strip:
    values = np.zeros(len(cells))
    try:
        values[1:] = list(map(number, cells[1:]))
    except ValueError:
        return _strip(table, line, cells[0], values, False)
    return _strip(table, line, cells[0], values, True)


def _strip(table: Table, line: int, first: str, values: np.ndarray, numeric: bool) -> Strip:
    values[0] = number(first) if is_value(first) else np.nan
    marks = marks_of(table.source.options, values)
    return Strip(line, first, marks, values[:CORNER].copy(), numeric)


def is_value(cell: str) -> bool:
    return is_number(cell) or cell.lower() in ("", "-", "true", "false", "na", "nan", "inf")
