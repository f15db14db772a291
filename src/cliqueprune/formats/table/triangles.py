"""One half of a matrix, in rows that grow or shrink by a cell, with or without the diagonal."""

import numpy as np

from cliqueprune.formats.table.grid import CORNER, MEASURED, TEXT, Strip, corners, has_fractions
from cliqueprune.formats.text.hints import Unclear, way
from cliqueprune.formats.text.source import Source

WITH, WITHOUT = "triangle-with-diagonal", "triangle-without-diagonal"
BY_SUFFIX = {"rel": True, "king": False, "mdist": False, "dist": False}  # PLINK's


def triangle(
    source: Source, rows: list[Strip], count: int | None
) -> tuple[np.ndarray, list[str] | None] | None:
    """The marks of the whole matrix, and its labels. `count` is what a line above declares."""
    steps = set(np.diff([len(row.marks) for row in rows]).tolist())
    if len(rows) < 3 or steps not in ({1}, {-1}) or min(len(row.marks) for row in rows) > 2:
        return None
    side, step = [row.first for row in rows], steps.pop()
    shortest = len(rows[0 if step > 0 else -1].marks)
    is_distinct = len(set(side)) == len(side)
    labelled = shortest == 2 or any(row.marks[0] & TEXT for row in rows)
    labelled |= all(map(str.isdecimal, side)) and has_fractions(corners(rows)) and is_distinct
    if (labelled and not is_distinct) or any((r.marks[1:] & TEXT).any() for r in rows):
        return None
    if labelled:
        has_diagonal = shortest == 2
    else:
        has_diagonal = count == len(rows) if count else _has_diagonal(source, rows, step)
    size = len(rows) + (not labelled and not has_diagonal)
    marks = np.zeros((size, size), np.uint8)
    for line, row in zip(marks[size - len(rows) :] if step > 0 else marks, rows, strict=False):
        cells = row.marks[labelled:]
        line[slice(len(cells)) if step > 0 else slice(size - len(cells), None)] = cells
    source.notes.append(f"a triangle {'with' if has_diagonal else 'without'} its diagonal")
    return marks, side if labelled else None


def _has_diagonal(source: Source, rows: list[Strip], step: int) -> bool:
    """A diagonal is constant, or bounds the other cells as variances bound covariances."""
    if source.options.format in (WITH, WITHOUT):
        return source.options.format == WITH
    short = [np.nan_to_num(row.corner)[::step] for row in rows[::step][:CORNER]]
    ends = np.array([cells[-1] for cells in short])
    inner = np.concatenate([cells[:-1] for cells in short])
    bounds = np.concatenate([ends[:v] * end for v, end in enumerate(ends)])
    bounded = ends.min() > 0 and np.mean(inner**2 <= bounds) >= 0.8
    named = BY_SUFFIX.get(source.name.lower().rpartition(".")[2])
    unless = "the ends of the rows are read as {}, unless --format {}"
    if np.ptp(ends) == 0:
        if not any((row.marks & MEASURED).any() for row in rows) or np.mean(inner == ends[0]) > 0.5:
            source.warnings.append(unless.format("the diagonal", WITHOUT))
        return True
    if named is not None:
        return named
    if bounded and ends.min() < 1 < ends.max() and abs(np.median(ends) - 1) < 0.1:
        return True
    if bounded or len(rows) < 4:
        cause = "the rows of this triangle may end in the diagonal, or before it"
        raise Unclear(cause, way(format=WITH), way(format=WITHOUT))
    source.warnings.append(unless.format("pairs, with no diagonal", WITH))
    return False
