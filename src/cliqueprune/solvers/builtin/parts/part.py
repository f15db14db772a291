"""A part is a stretch of the search tree, written as one array that any release can search.

It is a row of pieces. Each has the lengths of a clique and of its candidates, and then both. A
candidate v that is still to be branched on is written as ~v, and that branch sees all candidates
but the branches after it. Under the empty clique, the branches are roots.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

Part = np.ndarray


class Piece(NamedTuple):
    clique: np.ndarray
    vertices: np.ndarray

    @property
    def branches(self) -> np.ndarray:
        return np.flatnonzero(self.vertices < 0)

    def between(self, start: int, stop: int | None) -> "Piece":
        """With only those of its branches."""
        branches, vertices = self.branches, self.vertices.copy()
        if not len(self.clique):
            return Piece(self.clique, vertices[branches[start:stop]])
        vertices[branches[:start]] = ~vertices[branches[:start]]
        return Piece(self.clique, np.delete(vertices, branches[stop or len(branches) :]))


def whole_tree(n: int) -> Piece:
    return Piece(np.empty(0, np.int32), ~np.arange(n, dtype=np.int32))


def part_of(pieces: Iterable[Piece]) -> Part:
    rows = [row for piece in pieces for row in (list(map(len, piece)), *piece)]
    return np.concatenate([np.empty(0, np.int32), *rows], dtype=np.int32)


def pieces_of(part: Part) -> Iterator[Piece]:
    while len(part):
        middle, end = 2 + part[0], 2 + part[0] + part[1]
        yield Piece(part[2:middle], part[middle:end])
        part = part[end:]


def halves(part: Part) -> list[Part]:
    """The last piece is the shallowest, and holds most of the work."""
    *first, last = pieces_of(part)
    if middle := len(last.branches) // 2:
        return [part_of([*first, last.between(0, middle)]), part_of([last.between(middle, None)])]
    return [part_of(first), part_of([last])] if first else [part]
