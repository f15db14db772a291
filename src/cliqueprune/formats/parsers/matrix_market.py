"""Matrix Market, with the liberties that Network Repository takes with its header."""

from itertools import takewhile

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.formats.objects.matrices import matrix_edges
from cliqueprune.formats.parsers.declared import (
    check_count,
    check_declared,
    declared_edges,
    value_column,
)
from cliqueprune.formats.signs.results import two_sides
from cliqueprune.formats.table.grid import marks_of
from cliqueprune.formats.table.pairs import Pairs, numbered_edges, refusal, scan
from cliqueprune.formats.text.source import Edges, Line, Source, line_error, whole_numbers


def read_matrix_market(source: Source) -> Edges:
    first = next(source.data_lines(), None)
    if first is None:
        raise InputError("a Matrix Market header without a size line or entries")
    comments = [line for line in takewhile(lambda line: line != first, source.lines()) if line.text]
    banner = comments[0].text.lower().split() if comments else []
    if "complex" in banner and source.options.by_value:
        raise InputError("complex values cannot be compared with --above X or --below X")
    if "array" in banner:
        return _read_array(source, first, banner)
    source.has_values = bool({"real", "integer", "double"} & set(banner))
    ids, tails, heads, values = edges = _read_entries(source, first, comments)
    if "skew-symmetric" not in banner or values is None:
        return edges
    return Edges(ids, np.r_[tails, heads], np.r_[heads, tails], np.r_[values, -values])


def _read_entries(source: Source, first: Line, comments: list[Line]) -> Edges:
    separator = "," if "," in "".join(first.text.split()[:2]) else None
    commented = [
        (line, numbers)
        for line in comments
        if len(numbers := whole_numbers(line.text.lstrip("%# ")) or []) in (2, 3)
    ]
    size = whole_numbers(first.text) or []
    if len(size) == 3 and not commented:
        return _read_sized(source, first, size, separator)

    # Either there is no size line, or a comment with numbers casts doubt on it.
    pairs = scan(source, first.start, separator=separator, value_column=value_column(source))
    found = len(pairs.tails)
    if len(size) == 3 and (size[2] == found - 1 or all(found not in n for _, n in commented)):
        return _read_sized(source, first, size, separator)
    for line, numbers in commented[-1:]:
        if len(numbers) == 3 and (numbers[2] == found or found != numbers[0] == numbers[1]):
            source.notes.append(f"took the size from the comment in line {line.number}")
            return _read_sized(source, line, numbers, separator)
    source.notes.append("no size line: the vertices are the ids that occur")
    _check_scanned(source, pairs, None)
    return numbered_edges(*pairs[:3])


def _read_sized(source: Source, line: Line, size: list[int], separator: str | None) -> Edges:
    rows, columns, entries = size
    vertices = max(rows, columns)
    check_declared(line, vertices, entries)
    if rows != columns:
        two_sides(source, f"{rows} rows and {columns} columns")
    pairs = scan(
        source, line.end, separator=separator, vertices=vertices, value_column=value_column(source)
    )
    _check_scanned(source, pairs, vertices)
    check_count(source, line, entries, len(pairs.tails))
    return declared_edges(source, line, vertices, pairs)


def _check_scanned(source: Source, pairs: Pairs, vertices: int | None) -> None:
    if pairs.stopped_at:
        raise refusal(pairs.stopped_at, vertices)
    if pairs.zeros and not source.options.by_value:
        cause = f"{pairs.zeros:,} stored zeros are edges too, unless --absolute --above X"
        source.warnings.append(cause)


def _read_array(source: Source, line: Line, banner: list[str]) -> Edges:
    """A full matrix, column by column; of a symmetric one, the lower triangle."""
    size = whole_numbers(line.text) or []
    if len(size) != 2:
        raise line_error(line.number, "expected the numbers of rows and columns")
    (rows, columns), skew = size, "skew-symmetric" in banner
    entries = rows * columns if "general" in banner else rows * (rows + 1) // 2 - skew * rows
    check_declared(line, max(size), entries)
    values = []
    for entry in source.data_lines(line.end):
        try:
            values.append(max(map(float, entry.text.split()), key=abs))
        except ValueError:
            raise line_error(entry.number, "expected a number") from None
    if len(values) != entries:
        raise line_error(line.number, f"{entries} entries declared and {len(values)} found")
    marks = marks_of(source.options, np.array(values))
    if "general" in banner:
        by_column = marks.reshape(columns, rows)
    else:
        by_column = np.zeros((rows, rows), np.uint8)
        by_column[np.triu_indices(rows, skew)] = marks
        if skew and source.options.by_value:
            by_column.T[np.triu_indices(rows, 1)] = marks_of(source.options, -np.array(values))
    return matrix_edges(source, by_column, first=1)
