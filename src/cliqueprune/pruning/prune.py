"""Deletes vertices that lie, surely or probably, in no maximum clique."""

import time
from dataclasses import dataclass, field, replace
from math import inf
from typing import Unpack

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.features.evidence import gather_evidence
from cliqueprune.features.vertex import vertex_features
from cliqueprune.formats import Keywords, load
from cliqueprune.graph import Graph, GraphLike
from cliqueprune.learning import calibration
from cliqueprune.learning.classifiers import probability_outside
from cliqueprune.learning.model import CalibratedModel, Model, StagedModel, load_model
from cliqueprune.learning.profile import unfamiliarity
from cliqueprune.learning.staged import survivors
from cliqueprune.parallel import check_deadline, thread_count
from cliqueprune.reductions.rules import reduce_safely
from cliqueprune.storage import PathLike

UNCALIBRATED_THRESHOLD = 0.99


@dataclass(frozen=True)
class Pruned:
    graph: Graph  # what is left, under the original ids
    lossless: bool  # proven to hold every maximum clique
    risk: float | None = None  # the share of similar graphs that lose one, where it is calibrated
    warnings: list[str] = field(default_factory=list)
    seconds: float = 0


def prune(
    graph: GraphLike,
    model: Model | PathLike = "default",
    *,
    safe: bool = False,
    risk: float | None = None,
    threads: int | None = None,
    **reading: Unpack[Keywords],
) -> Pruned:
    """Prunes by a model, its name or its file; or with `safe`, by the rules that lose nothing."""
    read = load(graph, threads, reading)
    graph = read.graph
    pruned = prune_positions(graph, "safe" if safe else model, risk, thread_count(threads))
    rest = pruned.graph
    rest = Graph(rest.indptr, rest.indices, graph.ids[rest.ids])
    return replace(pruned, graph=rest, warnings=read.warnings + pruned.warnings)


def prune_positions(
    graph: Graph, model: Model | PathLike, risk: float | None, threads: int, deadline: float = inf
) -> Pruned:
    """As `prune`, but the ids of what is left are rising positions in `graph`."""
    if model != "safe" and not isinstance(model, Model):
        model = load_model(model)
    if risk is not None and not isinstance(model, CalibratedModel):
        raise InputError("a risk needs a calibrated model: the default, or one from `train`")
    started = time.perf_counter()
    if isinstance(model, CalibratedModel):
        pruned = _by_risk(graph, model, risk, threads, deadline)
    elif isinstance(model, StagedModel):
        pruned = _by_stages(graph, model, threads, deadline)
    else:
        pruned = Pruned(reduce_safely(graph, threads, deadline)[0], lossless=True)
    rest = pruned.graph.subgraph(np.argsort(pruned.graph.ids))
    if isinstance(model, Model) and not pruned.lossless:
        pruned.warnings.extend(unfamiliarity(model.profile, graph))
    return replace(pruned, graph=rest, seconds=time.perf_counter() - started)


def _by_stages(graph: Graph, model: StagedModel, threads: int, deadline: float) -> Pruned:
    rest, features = graph.numbered(), None
    for stage in model.stages:
        check_deadline(deadline)
        features = vertex_features(rest, threads) if features is None else features
        if not (keep := survivors(stage, features)).all():
            rest, features = rest.subgraph(keep), None
    warnings = (
        ["the model deleted every vertex"] if graph.n_vertices and not rest.n_vertices else []
    )
    return Pruned(rest, rest.n_vertices == graph.n_vertices, warnings=warnings)


def _by_risk(
    graph: Graph, model: CalibratedModel, risk: float | None, threads: int, deadline: float
) -> Pruned:
    kind, warnings = calibration.regime(graph), []
    scores = model.scores[kind]
    if risk is None and not scores:
        threshold = UNCALIBRATED_THRESHOLD
        warnings.append(f"the model was calibrated on no {kind} graph, so the risk is unknown")
    else:
        if risk is None:
            risk = max(model.risk, calibration.lowest_risk(scores))
            if risk > model.risk:
                warnings.append(f"{len(scores)} {kind} graphs calibrate only a risk of {risk:.2g}")
        threshold = calibration.threshold(scores, risk, kind)
    evidence = gather_evidence(graph, threads, deadline)
    keep = evidence.protected | (
        probability_outside(model.classifier, evidence.features) <= threshold
    )
    lossless = bool(keep.all())
    return Pruned(evidence.graph.subgraph(keep), lossless, risk, [] if lossless else warnings)
