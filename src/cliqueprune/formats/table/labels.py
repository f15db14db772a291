"""Finds a matrix among further rows and columns: a vertex is a label that stands on both sides."""

import re
from collections import Counter
from typing import NamedTuple

import numpy as np

from cliqueprune.formats.table.grid import CORNER, FILLED, MEASURED, TEXT, TICKED, Strip, corners
from cliqueprune.formats.table.headings import TOTAL, plain
from cliqueprune.formats.text.hints import Unclear, way
from cliqueprune.formats.text.source import Source, shown

LABEL_COLUMNS = 4  # among which that of the labels is looked for


class Labelled(NamedTuple):
    labels: list[str]
    marks: np.ndarray


def labelled_matrix(source: Source, top: list[str], rows: list[Strip]) -> Labelled | None:
    """`top` heads the cells behind each row's label. None unless the two sides mostly agree."""
    side = [row.first for row in rows]
    if not (common := agreeing_labels(top, side)):
        return None
    top = _respelled(top, side)
    counts = Counter(top + side)
    if twice := [label for label in common if counts[label] > 2]:
        raise Unclear(f"two rows or two columns of the matrix have the label {shown(twice[0])}")
    place = {label: column for column, label in enumerate(top, 1)}
    grid = np.zeros((len(rows), max(len(top) + 1, *(len(row.marks) for row in rows))), np.uint8)
    for line, row in zip(grid, rows, strict=True):
        line[: len(row.marks)] = row.marks
    if (grid[:, len(top) + 1 :] & FILLED).any():
        return None

    by_label = {label: r for r, label in enumerate(side)}
    totals = _totals(source, rows, {label: (by_label[label], place[label]) for label in common})
    labels = [label for label in common if label not in totals]
    if side[1:] == top[:-1] or side[:-1] == top[1:]:  # a triangle needs no row for one vertex
        ends = [side[0], *top] if side[1:] == top[:-1] else [top[0], *side]
        offset = grid[:, 1 : len(top) + 1] & FILLED
        if not (np.tril(offset, -1) if side[1:] == top[:-1] else np.triu(offset, 1)).any():
            labels = list(dict.fromkeys(ends))
    marks = np.zeros((len(labels), len(labels)), np.uint8)
    columns = np.array([place.get(label, 0) for label in labels])
    for line, label in zip(marks, labels, strict=True):
        if label in by_label:
            line[:] = grid[by_label[label], columns] * (columns > 0)
    np.fill_diagonal(marks, marks.diagonal() & ~(TEXT | TICKED))
    known, kinds = set(labels), np.bitwise_or.reduce(marks, axis=None)
    if kinds & TEXT:
        if len(labels) < 4 or np.count_nonzero(marks & TEXT) > np.count_nonzero(marks & FILLED):
            return None  # lists of neighbours, or a few edges
        tail, head = (shown(labels[v]) for v in np.argwhere(marks & TEXT)[0])
        raise Unclear(f"the cell of {tail} and {head} is no number and no tick")

    further = [("column", c, grid[:, place[c]]) for c in place if c not in known]
    further += [("row", side[r], grid[r, 1:]) for r in range(len(side)) if side[r] not in known]
    further = [(what, label, cells) for what, label, cells in further if cells.any()]
    for what, label, cells in further:
        unlike = np.bitwise_or.reduce(cells) & (TEXT | MEASURED) & ~(kinds & MEASURED)
        if not (unlike or label in totals or _is_total(label)):
            _doubt(source, what, label, len({what for what, *_ in further}) == 1)
    if left_out := ", ".join(f"the {what} {shown(label)}" for what, label, _ in further[:6]):
        source.warnings.append(f"left out of the matrix, as no vertices: {left_out}")
    return Labelled(labels, marks)


def agreeing_labels(top: list[str], side: list[str]) -> list[str]:
    """Those on both sides, if they are most of the rows."""
    known = set(_respelled(top, side)) - {""}
    common = [label for label in dict.fromkeys(side) if label in known]
    is_whole = len(common) == len(side) == len(top) > 0
    return common if is_whole or len(common) > max(2, 0.6 * len(side)) else []


def check_ticks(marks: np.ndarray) -> None:
    """Beside numbers, an x may as well cross a pair out."""
    if not np.bitwise_or.reduce(marks, axis=None) & TICKED:
        return
    cells = marks[~np.eye(len(marks), marks.shape[1], dtype=bool)] & (FILLED | TICKED)
    if (cells & TICKED).any() and (cells == FILLED).any():
        raise Unclear("the matrix has both numbers and marks such as x; make each a 1 or a 0")


def check_total(source: Source, cells: np.ndarray, width: int) -> None:
    """For a matrix whose labels cannot tell. `cells` are the first of its `width` columns."""
    sides = {"row": cells} | ({"column": cells.T} if width == cells.shape[1] else {})
    for what, lines in sides.items():
        if (size := min(len(lines) - 1, lines.shape[1])) < 3:
            continue
        is_extra = len(lines) > (width if what == "row" else len(cells))
        has_corner = size < lines.shape[1] and lines[-1, size] >= lines[-1, :size].sum() > 0
        if _is_sum(lines[-1, :size], lines[:-1, :size], is_extra or has_corner):
            cause = f"the last {what} is the sum of the others; delete the totals"
            source.doubt(cause, overruled=source.options.format == "matrix")


def _respelled(top: list[str], side: list[str]) -> list[str]:
    """As the side has them, where they differ in case or signs alone, or by the X that R adds."""
    known, spellings = {*top} & {*side}, dict[str, list[str]]()
    for label in set(side) - known:
        spellings.setdefault(plain([label])[0], []).append(label)
    keys = (re.sub("^x(?=[0-9])", "", key) for key in plain(top))
    found = (spellings.get(key, []) if key else [] for key in keys)
    return [f[0] if len(f) == 1 and t not in known else t for t, f in zip(top, found, strict=True)]


def _is_sum(row: np.ndarray, others: np.ndarray, likely: bool) -> bool:
    """With or without the diagonal. A hub may match the sum too, and so may any short row."""
    row, others = np.nan_to_num(row), np.nan_to_num(others)
    stands_out = row.max(initial=0) > others.max(initial=0) > 0 and len(row) > 4
    sums = others.sum(axis=0), others.sum(axis=0) - others.diagonal()
    return bool((likely or stands_out) and row.any()) and any(
        np.allclose(row, s, 0.02) for s in sums
    )


def _is_total(label: str) -> bool:
    return TOTAL.fullmatch(plain([label])[0]) is not None


def _doubt(source: Source, what: str, label: str, one_sided: bool) -> None:
    """With a stray label on each side, one of them is likely misspelled."""
    cause = (
        f"the {what} {shown(label)} has no {'row' if what == 'column' else 'column'} of its name"
    )
    if not one_sided and source.options.format != "matrix":
        raise Unclear(f"{cause}; spell the labels alike on both sides, or delete what is no vertex")
    if source.options.format != "matrix":
        raise Unclear(cause, way("if it is no vertex", format="matrix"))


def _totals(source: Source, rows: list[Strip], places: dict[str, tuple[int, int]]) -> set[str]:
    """The first or last label, if its row is the sum of the others. The first columns tell."""
    labels, cells = list(places), corners(rows)
    for label in labels[-1], labels[0]:
        others = [places[other] for other in labels if other != label]
        others.sort(key=lambda place: place[1])
        block = cells[:, [column for _, column in others if column < CORNER]]
        row, column = places[label]
        has_corner = column < CORNER and cells[row, column] >= block[row].sum() > 1
        likely = _is_total(label) or (has_corner and len(others) > 2)
        if _is_sum(block[row], block[[r for r, _ in others]], likely):
            return {label}
        if _is_total(label) and label == labels[-1] and label.lower() != "all":
            source.warnings.append(f"{shown(label)} is a vertex, as it is no sum of the others")
    return set()
