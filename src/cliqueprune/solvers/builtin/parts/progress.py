"""How far a pass over the parts has come, and what it has found."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from cliqueprune.solvers.builtin.parts.part import Part

NOTHING_LEFT = np.empty(0, np.int32)


class Goal(NamedTuple):
    size: int  # of the cliques sought at first
    climb: bool  # seek larger ones too, and once more than `wanted` tie, only those
    wanted: int  # one clique more than this is kept, which tells that there are more
    counts: bool  # otherwise the pass ends with that clique


class Found(NamedTuple):
    """The largest cliques of a stretch of the tree."""

    size: int = 0
    number: int = 0
    cliques: np.ndarray = np.empty((0, 0), np.int32)  # the first ones, in tree order
    members: np.ndarray = np.empty(0, np.int32)

    def then(self, later: "Found", wanted: int) -> "Found":
        if not (self.number and later.number and self.size == later.size):
            return max(self, later, key=lambda found: found.size * bool(found.number))
        cliques = self.cliques
        if len(cliques) <= wanted:
            cliques = np.concatenate([cliques, later.cliques[: wanted + 1 - len(cliques)]])
        members = np.union1d(self.members, later.members)
        return Found(self.size, self.number + later.number, cliques, members)


@dataclass(frozen=True, eq=False)
class Stretch:
    """Of the tree. What was found comes before the rest."""

    share: float
    found: Found
    rest: Part


class Progress(NamedTuple):
    """It is replaced whole, so that no interrupt can leave it half changed."""

    begun: tuple[Stretch, ...] = ()  # in tree order
    next_part: int = 0

    def with_replaced(self, old: Stretch, new: list[Stretch], wanted: int) -> "Progress":
        """Finished neighbours become one, which keeps the list short."""
        at = self.begun.index(old)
        start, near = max(0, at - 1), list[Stretch]()
        for stretch in *self.begun[start:at], *new, *self.begun[at + 1 : at + 2]:
            if near and not len(stretch.rest) and not len(near[-1].rest):
                earlier = near.pop()
                found = earlier.found.then(stretch.found, wanted)
                stretch = Stretch(earlier.share + stretch.share, found, NOTHING_LEFT)
            near.append(stretch)
        return self._replace(begun=(*self.begun[:start], *near, *self.begun[at + 2 :]))

    @property
    def share_done(self) -> float:
        return sum(stretch.share for stretch in self.begun if not len(stretch.rest))

    @property
    def best_size(self) -> int:
        return max((s.found.size for s in self.begun if s.found.number), default=0)

    def to_arrays(self) -> dict[str, Any]:
        found = [stretch.found for stretch in self.begun]
        rows = [(s.rest, s.found.cliques.ravel(), s.found.members) for s in self.begun]
        return {
            "next_part": self.next_part,
            "shares": [stretch.share for stretch in self.begun],
            "sizes": [each.size for each in found],
            "numbers": [each.number for each in found],
            **joined([array for row in rows for array in row]),
        }

    @classmethod
    def from_arrays(cls, stored: dict[str, Any]) -> "Progress":
        arrays, begun = iter(parted(stored)), []
        columns = (stored[key].tolist() for key in ("shares", "sizes", "numbers"))
        for share, size, number in zip(*columns, strict=True):
            rest, cliques, members = next(arrays), next(arrays), next(arrays)
            found = Found(size, number, cliques.reshape(-1, size), members) if number else Found()
            begun.append(Stretch(share, found, rest))
        return cls(tuple(begun), stored["next_part"])


def joined(arrays: list[np.ndarray]) -> dict[str, Any]:
    values = np.concatenate([NOTHING_LEFT, *arrays], dtype=np.int32)
    return {"values": values, "ends": np.cumsum(list(map(len, arrays)), dtype=np.int64)}


def parted(stored: dict[str, Any]) -> list[np.ndarray]:
    return np.split(stored["values"], stored["ends"])[:-1]
