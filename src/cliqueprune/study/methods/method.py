"""What a method of pruning is, and what it makes of a graph."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.study.roles import REGIMES

PRUNED = "pruned"


class Method(NamedTuple):
    """Plain data, so that Snakemake notices a change to it."""

    name: str  # `method` in the rows
    label: str  # in the report
    way: str  # a key of `ways.WAYS`
    batch: str  # the methods of a batch share their jobs and files
    shown_in: tuple[str, ...] = ("comparison",)  # what items of the report ask for
    regimes: tuple[str, ...] = REGIMES  # of the graphs that it prunes
    trains_on: tuple[str, ...] = ()  # roles
    file: str | None = None  # its model, or what a user's code decided
    settings: Mapping[str, Any] = {}
    reading: str | None = None  # of the paper
    after_oracle: bool = False  # it gets the (ω - 1)-core, as in Table 3


class Outcome(NamedTuple):
    """Ids are positions in the whole graph."""

    status: str
    rest: Graph | None = None
    start: Graph | None = None  # what the method was given
    scores: np.ndarray | None = None  # for each vertex of `start`, if it ranks them
    seconds: float | None = None
    detail: str | None = None


def ranks_of(scores: np.ndarray, seed: int) -> np.ndarray:
    """Each vertex's place in the order of deletion: the lowest score first, ties by a draw."""
    drawn = np.random.default_rng(seed).permutation(len(scores))
    ranks = np.empty(len(scores), np.int32)
    ranks[drawn[np.argsort(scores[drawn], kind="stable")]] = np.arange(len(scores))
    return ranks
