"""Applies a method to a graph. Pruning runs on one thread, as the solvers do."""

import json
import time
from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from statistics import mean

from cliqueprune.errors import InputError
from cliqueprune.graph import Graph
from cliqueprune.learning.model import Model, StagedModel, load_model
from cliqueprune.pruning.prune import Pruned, best_cliques_only, prune_positions
from cliqueprune.reductions.core import core_rule
from cliqueprune.storage import load_arrays
from cliqueprune.structure.fingerprint import fingerprint
from cliqueprune.study.methods.method import PRUNED, Method, Outcome

_loaded = cache(load_model)
_decided = cache(partial(load_arrays, kind="features"))


def apply(method: Method, name: str, whole: Graph, omega: int | None, repeats: int = 1) -> Outcome:
    """Only the ω-oracle learns ω. As in the paper, it is free."""
    start = whole.numbered()
    if method.way == "oracle" or method.after_oracle:
        if omega is None:
            return Outcome("ω unknown")
        start = core_rule(start, omega)
    return WAYS[method.way](method, name, start, repeats)._replace(start=start)


def has_learned_from(method: Method, graph: Graph) -> bool | None:
    """A model from outside the study may know a test graph, or have no record of its graphs."""
    if method.way != "model" or method.trains_on:
        return False
    known = _loaded(method.file).learned_from
    return None if known is None else fingerprint(graph) in known


def _timed(prune: Callable[[Graph], Pruned], start: Graph, repeats: int) -> Outcome:
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        pruned = prune(start)
        times.append(time.perf_counter() - started)
    rest = Graph(pruned.graph.indptr, pruned.graph.indices, start.ids[pruned.graph.ids])
    return Outcome(PRUNED, rest, scores=pruned.scores, seconds=mean(times))


def _by_model(method: Method, name: str, start: Graph, repeats: int) -> Outcome:
    model = _model(method) if method.file else "safe"
    return _timed(partial(prune_positions, model=model, risk=None, threads=1), start, repeats)


def _model(method: Method) -> Model:
    """With the config's changes, which need no training."""
    model, use = _loaded(method.file), method.settings
    if not isinstance(model, StagedModel):
        return replace(model, risk=use.get("risk") or model.risk)
    if (use.get("stages") or 0) > len(model.stages) and method.batch != "rivals":
        raise InputError(
            f"models: {method.regimes[0]}: {use['stages']} stages are asked for, and the model "
            f"has {len(model.stages)}; more need training"
        )
    stages = [
        stage._replace(confidence=use.get("confidence") or stage.confidence)
        for stage in model.stages[: use.get("stages")]
    ]
    return replace(model, stages=stages, on_cores=model.on_cores and not method.after_oracle)


def _as_decided(method: Method, name: str, start: Graph, repeats: int) -> Outcome:
    """A user's code has run in a job of its own, which knows no test graph's labels."""
    stored = _decided(method.file)
    place, deleted, outcome = json.loads(stored["outcomes"])[name]
    if (ranks := stored.get(f"ranks{place}")) is None:
        return Outcome(**outcome)
    return Outcome(**outcome, rest=start.subgraph(ranks >= deleted), scores=ranks)


WAYS: dict[str, Callable[[Method, str, Graph, int], Outcome]] = {
    "oracle": lambda method, name, start, repeats: Outcome(PRUNED, start, seconds=0),
    "search": lambda method, name, start, repeats: _timed(best_cliques_only, start, repeats),
    "safe": _by_model,
    "model": _by_model,
    "own": _as_decided,
}
