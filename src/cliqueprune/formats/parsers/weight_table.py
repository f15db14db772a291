"""A table with an id and a weight in each row."""

import os
import re
from contextlib import suppress
from math import isclose
from typing import Any

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.table.columns import counts_up
from cliqueprune.formats.table.headings import ROLE, TOTAL, plain
from cliqueprune.formats.table.ids import INTEGER, THOUSANDS
from cliqueprune.formats.table.rows import Row, Table
from cliqueprune.formats.table.values import number
from cliqueprune.formats.text.decode import normalise
from cliqueprune.formats.text.source import Options, Source, cell_at, is_number, line_error, shown
from cliqueprune.formats.text.unpack import content_of, unpack
from cliqueprune.graph.ids import id_array
from cliqueprune.storage import PathLike

HEADING = re.compile(r"(node|vertex)?(weights?|w|score|value|priority|profit)")
AMOUNT = re.compile(r"\W{0,3}[0-9][0-9.,' e+-]*\S{0,5}")  # perhaps with a unit


def weights_in(
    path: PathLike, ids: np.ndarray, encoding: str | None
) -> tuple[dict[str, str], list[str]]:
    """The weights by id as text, and the warnings."""
    source = Source(b"", os.path.basename(path), Options(encoding=encoding), only_weights=True)
    try:
        source.data = content_of(path)
        unpack(source)
        weights = _read(source, set(map(str, ids.tolist())))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return weights, [f"{path}: {warning}" for warning in source.warnings]


def with_lone_items(source: Source, ids: np.ndarray) -> np.ndarray:
    """A list of conflicts cannot name an item that has none, but its weight does."""
    if from_file := isinstance(source.weights, str | os.PathLike):
        source.weights, warnings = weights_in(source.weights, ids, source.options.encoding)
        source.warnings += warnings
    if not hasattr(source.weights, "items") or hasattr(source.weights, "columns"):
        return ids
    own, known = set(ids.tolist()), set(map(str, ids.tolist()))
    lone: list[Any] = [v for v, _ in source.weights.items() if v not in own and str(v) not in known]
    if not lone:
        return ids
    if from_file and ids.dtype != object:
        lone = [int(name) if INTEGER.fullmatch(name) else name for name in lone]
    source.warnings.append(
        f"{len(lone):,} items with a weight and no conflict are vertices too, such as {lone[0]}"
    )
    return id_array([*ids.tolist(), *lone])


def _read(source: Source, ids: set[str]) -> dict[str, str]:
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
        vertex, cell = (cell_at(cells, column) for column in (name, weight))
        if not vertex and not AMOUNT.fullmatch(cell):
            continue
        vertex = vertex if vertex in ids else vertex.removesuffix(".0")
        if weights.setdefault(vertex, cell) != cell:
            raise line_error(line, f"vertex {vertex} has two weights")
    _drop_total(weights, ids)
    _check_thousands(table, weights)
    return {v: cell.replace(",", ".") if is_number(cell) else cell for v, cell in weights.items()}


def _drop_total(weights: dict[str, str], ids: set[str]) -> None:
    """A last row that names no vertex may sum up the others."""
    if (last := next(reversed(weights), "")) in ids:
        return
    is_total = not last or bool(TOTAL.fullmatch(plain([last])[0]))
    with suppress(ValueError):
        whole = sum(map(number, weights.values()))
        is_total = is_total or (len(weights) > 8 and isclose(whole, 2 * number(weights[last])))
    if is_total or not weights[last]:  # or it is a remark
        weights.pop(last, None)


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
    return named or (is_number(row.cells[-1]) and not ROLE.fullmatch(plain(row.cells)[0]))


def _columns(header: list[str], rows: list[Row], ids: set[str]) -> tuple[int, int]:
    """Those of the ids and of the weights."""
    headings, sample = plain(header), [row.cells for row in rows[:200]]
    has_index = len(header) > 2 and any(header) and not header[0] and counts_up(sample)
    columns = list(range(has_index, len(header)))
    headed = [c for c in columns if headings[c] == "weight"]
    headed = headed or [c for c in columns if HEADING.fullmatch(headings[c])]

    def cells(column: int) -> list[str]:
        return [cell_at(row.cells, column) for row in rows]

    def hits(column: int) -> int:
        return len(ids.intersection(cells(column)))

    if len(headed) != 1 and len(columns) == 2:
        first, second = columns
        return (second, first) if hits(second) > 2 * hits(first) + 1 else (first, second)
    name = max((c for c in columns if [c] != headed), key=hits, default=0)
    if len(headed) != 1:  # the other columns may be notes
        amounts = {c: sum(map(bool, map(AMOUNT.fullmatch, cells(c)))) for c in columns}
        headed = [c for c in columns if c != name and 2 * amounts[c] > len(rows)]
    if len(headed) != 1:
        raise InputError("expected ids and one column of numbers, or one headed `weight`")
    return name, headed[0]
