"""The cells of a matrix in one byte each, so that a large one needs no room for its numbers."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from cliqueprune.formats.table.rows import Table
from cliqueprune.formats.table.separators import BLANKS
from cliqueprune.formats.table.values import kept, number
from cliqueprune.formats.text import _scan
from cliqueprune.formats.text.source import Options

# A cell is neither 0 nor missing; makes an edge; is neither 0 nor 1.
FILLED, EDGE, MEASURED = np.uint8(1), np.uint8(2), np.uint8(4)
# It is a tick, which counts as 1; is other text.
TICKED, TEXT = np.uint8(8), np.uint8(16)
TICKS = {"x", "X", "×", "*", "+", "•", "●", "■"}
SIGNS = dict.fromkeys("✓✔☑✅", 1) | dict.fromkeys("✗✘❌☐–—·", 0)
CORNER = 64
COMPILED_FROM = 2**16  # bytes


class Strip(NamedTuple):
    """A row. Its first cell may be a label, and counts as missing if it is no number."""

    line: int
    first: str
    marks: np.ndarray
    corner: np.ndarray  # the first few values


def marks_of(options: Options, values: np.ndarray) -> np.ndarray:
    filled = (values != 0) & (values == values)
    edges = kept(options, values) if options.by_value else filled
    return filled * FILLED | edges * EDGE | (filled & (values != 1)) * MEASURED


def strips(table: Table) -> Iterator[Strip]:
    if len(table.source.data) < COMPILED_FROM or table.prepare:
        return (strip_of(table.source.options, *row) for row in table.rows())
    return _scanned(table)


def _scanned(table: Table) -> Iterator[Strip]:
    data, sign, options = table.source.data, table.separator, table.source.options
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
            name = (first[1] or first[2] or b"").decode().strip()
            yield labelled_strip(options, line.number, name, values[: count + 1])
        else:
            text = data[line.start : line.end].decode()
            yield from (strip_of(options, *row) for row in table.rows_of([text], line.number))


def strip_of(options: Options, line: int, cells: Sequence[Any]) -> Strip:
    values, kinds = np.full(len(cells), np.nan), np.zeros(len(cells), np.uint8)
    for place, cell in enumerate(cells):
        try:
            values[place] = number(cell)
        except (ValueError, OverflowError):
            is_tick = str(cell) in TICKS
            values[place] = 1 if is_tick else SIGNS.get(str(cell), np.nan)
            kinds[place] = TICKED if is_tick else TEXT * (str(cell) not in SIGNS)
    return Strip(line, str(cells[0]), marks_of(options, values) | kinds, values[:CORNER].copy())


def labelled_strip(options: Options, line: int, first: str, values: np.ndarray) -> Strip:
    """`values` leave their first place for the label."""
    head = strip_of(options, line, [first])
    values[0], marks = head.corner[0], marks_of(options, values)
    marks[0] = head.marks[0]
    return Strip(line, first, marks, values[:CORNER].copy())


def corners(rows: list[Strip]) -> np.ndarray:
    """The values in the first columns; 0 where one is missing."""
    cells = np.zeros((len(rows), CORNER))
    for line, row in zip(cells, rows, strict=True):
        line[: len(row.corner)] = row.corner
    return np.nan_to_num(cells)


def has_fractions(values: np.ndarray) -> bool:
    return bool((values != np.trunc(values)).any())
