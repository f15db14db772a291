"""A test graph as each method prunes it. Pruning runs on one thread, as the solvers do."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from statistics import mean
from typing import Any, NamedTuple

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.graph import Graph
from cliqueprune.learning import calibration
from cliqueprune.learning.model import Model, StagedModel, load_model
from cliqueprune.pruning.prune import best_cliques_only, prune_positions
from cliqueprune.reductions.core import core_rule

METHODS = {
    "paper": ["oracle", "paper", "degree-as-paper"],
    "ours": ["safe", "default", "search", "random", "degree"],
}


class Variant(NamedTuple):
    """Ids are positions in the whole graph. There is no graph if ω was needed and unknown."""

    graph: Graph | None
    seconds: float | None = None


@dataclass(frozen=True)
class Pruner:
    """The paper's methods or ours, with the models that they need."""

    name: str  # a key of METHODS
    models: Mapping[str, Model]  # "dense", "sparse" or "default"
    seed: int
    repeats: int = 1

    def variants(self, whole: Graph, omega: int | None, regime: str) -> dict[str, Variant]:
        whole = whole.numbered()
        found = self._paper(whole, omega, regime) if self.name == "paper" else self._ours(whole)
        return dict(zip(METHODS[self.name], found, strict=True))

    def _paper(self, whole: Graph, omega: int | None, regime: str) -> list[Variant]:
        """As in the paper, the ω-oracle is free, and comes before the model on sparse graphs."""
        core = None if omega is None else core_rule(whole, omega)
        if (start := core if regime == "sparse" else whole) is None:
            return [Variant(None)] * 3
        rest, cost = self._timed(_pruned, start, self.models[regime])
        learned = Variant(Graph(rest.indptr, rest.indices, start.ids[rest.ids]), cost)
        by_degree = self._timed(_highest, start, start.degrees, rest.n_vertices)
        return [Variant(core, 0), learned, Variant(*by_degree)]

    def _ours(self, whole: Graph) -> list[Variant]:
        """The two naive methods delete as many vertices as the default model."""
        found = [self._timed(_pruned, whole, model) for model in ("safe", self.models["default"])]
        found.append(self._timed(best_cliques_only, whole))
        left, lots = found[1][0].n_vertices, np.random.default_rng(self.seed).random(len(whole.ids))
        found += [self._timed(_highest, whole, scores, left) for scores in (lots, whole.degrees)]
        return [Variant(*each) for each in found]

    def _timed(self, work: Callable[..., Graph], *arguments: Any) -> tuple[Graph, float]:
        times = []
        for _ in range(self.repeats):
            started = time.perf_counter()
            graph = work(*arguments)
            times.append(time.perf_counter() - started)
        return graph, mean(times)


def regime_of(role: str, graph: Graph | None) -> str | None:
    """The role `test:any` leaves it to the density."""
    given = role.partition(":")[2]
    return given if given != "any" else calibration.regime(graph) if graph else None


def load_models(
    files: Mapping[str, str], uses: Mapping[str, Mapping[str, Any]]
) -> dict[str, Model]:
    """Each with the config's changes, which need no training."""
    models: dict[str, Model] = {}
    for name, path in files.items():
        model, use = load_model(path), uses[name]
        if isinstance(model, StagedModel):
            if (use.get("stages") or 0) > len(model.stages):
                raise InputError(
                    f"models: {name}: {use['stages']} stages are asked for, and the model has "
                    f"{len(model.stages)}; more need training"
                )
            stages = [
                stage._replace(confidence=use.get("confidence") or stage.confidence)
                for stage in model.stages[: use.get("stages")]
            ]
            models[name] = replace(model, stages=stages)
        else:
            models[name] = replace(model, risk=use.get("risk") or model.risk)
    return models


def _pruned(graph: Graph, model: Model | str) -> Graph:
    return prune_positions(graph, model, None, 1).graph


def _highest(graph: Graph, scores: np.ndarray, count: int) -> Graph:
    return graph.subgraph(np.sort(np.argsort(-scores, kind="stable")[:count]))
