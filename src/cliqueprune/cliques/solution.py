"""What `maximum_cliques` returns."""

import reprlib
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from cliqueprune.solvers.counts import in_short

Cliques: TypeAlias = list[list[Any]]


@dataclass(frozen=True, repr=False)
class Solution:
    """With weights, `weight` and `weight_bound` take the place of `omega` and `upper_bound`."""

    omega: int | None  # the size of the largest clique found
    count: int | None  # how many of that size the solver counted, if it finished
    exact: bool  # omega and count are proven for the input graph
    upper_bound: int | None  # proven for the input graph; equal to omega if that is
    status: str
    cliques: Cliques
    seconds: dict[str, float]
    pruning: dict[str, Any] | None  # the sizes before and after, and whether it was lossless
    lost: dict[str, int | None] | None  # by how much pruning lowered omega and the count
    warnings: list[str]
    weight: int | float | None = None
    weight_bound: int | float | None = None
    containing: list[Any] = field(default_factory=list)  # all figures are for cliques through these

    def __repr__(self) -> str:
        best = f"omega={self.omega}" if self.weight is None else f"weight={self.weight}"
        count = self.count and in_short(self.count).replace(",", "")
        return (
            f"Solution({best}, count={count}, exact={self.exact}, "
            f"status={self.status!r}, cliques={reprlib.repr(self.cliques)}, "
            f"warnings={self.warnings})"
        )
