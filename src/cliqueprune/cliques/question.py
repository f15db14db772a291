"""What `maximum_cliques` and `solve` ask of a graph, checked once."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from cliqueprune.errors import InputError
from cliqueprune.parallel import thread_count
from cliqueprune.solvers import Request
from cliqueprune.storage import PathLike

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from cliqueprune.cliques.batch import Batch
    from cliqueprune.learning.model import Model


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Question:
    """The fields are the keywords of `maximum_cliques`."""

    solver: str
    prune: "Model | PathLike | None"
    risk: float | None
    verify: bool
    one: bool
    first: int | None
    weighted: bool
    weights: Any
    containing: Any
    max_cliques: int | None
    timeout: float | None
    threads: int | None
    binary: str | None
    checkpoint: PathLike | None
    executor: "Executor | None"
    sink: "Callable[[Batch], None] | None"
    progress: Callable[[float, str], None] | None
    complement: bool  # the solver does without building it
    encoding: str | None  # of a table of weights
    is_read_whole: bool = False  # as in `Request`

    def __post_init__(self) -> None:
        if self.prune is None and (self.verify or self.risk is not None):
            raise InputError("verify and risk apply only together with prune")
        if (self.max_cliques or 0) < 0 or not (self.timeout or 0) >= 0:
            raise InputError("max_cliques and timeout cannot be negative")
        if self.first is not None and (self.first < 1 or self.one):
            raise InputError("first must be at least 1, and does not go together with one")
        if self.has_weights and (not self.is_builtin or self.prune not in (None, "safe")):
            who = "a model" if self.is_builtin else f"the solver {self.solver}"
            raise InputError(f"{who} cannot honour weights: it knows only the size of cliques")
        if (self.checkpoint or self.executor) and (self.has_weights or not self.is_builtin):
            raise InputError("a checkpoint and a cluster need the built-in solver, without weights")

    @property
    def has_weights(self) -> bool:
        return bool(self.weighted) or self.weights is not None

    @property
    def is_builtin(self) -> bool:
        return self.solver.lower() == "builtin"

    def request(self, **more: Any) -> Request:
        """The solver's share of the question."""
        return Request(
            self.one,
            self.max_cliques,
            self.timeout,
            thread_count(self.threads),
            binary=self.binary,
            progress=self.progress,
            complement=self.complement,
            first=self.first,
            executor=self.executor,
            is_read_whole=self.is_read_whole,
            **more,
        )


def weights_to_read(weighted: bool, weights: Any) -> Any:
    """As `Options.weights`. A question without them is spared the imports of exact arithmetic."""
    if weights is None:
        return weighted or None
    from cliqueprune.formats.weights import own_weights

    return own_weights(weighted, weights)
