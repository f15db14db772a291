"""Deletes vertices that lie, surely or probably, in no maximum clique."""

import time
from dataclasses import dataclass, field, replace
from functools import partial
from math import inf
from typing import Unpack

import numpy as np

from cliqueprune.errors import InputError
from cliqueprune.features.evidence import EVIDENCE_FEATURES, evidence_from
from cliqueprune.features.vertex import vertex_features
from cliqueprune.formats import Keywords, load
from cliqueprune.graph import Graph, GraphLike
from cliqueprune.learning import calibration
from cliqueprune.learning.classifiers import probability_outside
from cliqueprune.learning.effort import Inquiry
from cliqueprune.learning.model import CalibratedModel, Model, StagedModel, load_model
from cliqueprune.learning.profile import unfamiliarity
from cliqueprune.learning.staged import sift
from cliqueprune.parallel import thread_count
from cliqueprune.reductions.core import core_rule
from cliqueprune.reductions.rules import BITING, Meet, reduce_safely
from cliqueprune.storage import PathLike

UNCALIBRATED_THRESHOLD = 0.99
OUTDATED = "the model was calibrated with an earlier search, so its risk is unknown; train it again"
CUT_SHORT = "the search for evidence was cut short on so hard a graph, so the risk may be higher"


@dataclass(frozen=True)
class Pruned:
    graph: Graph  # what is left, under the original ids
    lossless: bool  # proven to hold every maximum clique
    risk: float | None = None  # the share of similar graphs that lose one, where it is calibrated
    warnings: list[str] = field(default_factory=list)
    seconds: float = 0
    clique: np.ndarray | None = None  # the ids of a large clique that is left
    # For each vertex of the input. A model would delete the lowest first.
    scores: np.ndarray | None = field(default=None, repr=False)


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
    clique = None if pruned.clique is None else graph.ids[pruned.clique]
    return replace(pruned, graph=rest, clique=clique, warnings=read.warnings + pruned.warnings)


def prune_positions(
    graph: Graph,
    model: Model | PathLike,
    risk: float | None,
    threads: int,
    deadline: float = inf,
    only_if_faster: bool = False,
    meet: Meet = lambda cliques: None,
) -> Pruned:
    """As `prune`, but the ids of what is left are rising positions in `graph`.

    With `only_if_faster`, a calibrated model leaves alone what the built-in solver finishes sooner.
    """
    if model != "safe" and not isinstance(model, Model):
        model = load_model(model)
    if risk is not None and not isinstance(model, CalibratedModel):
        raise InputError("a risk needs a calibrated model: the default, or one from `train`")
    started = time.perf_counter()
    if isinstance(model, CalibratedModel):
        pruned = _by_risk(graph, model, risk, threads, deadline, only_if_faster, meet)
    elif isinstance(model, StagedModel):
        pruned = _by_stages(graph, model, threads, deadline, meet)
    else:
        search = reduce_safely(graph, threads, deadline, meet=meet)
        pruned = Pruned(search.graph, lossless=True, clique=search.graph.ids[search.clique])
    rest = pruned.graph.subgraph(np.argsort(pruned.graph.ids))
    if graph.n_vertices and not rest.n_vertices:
        pruned.warnings.insert(0, "the model deleted every vertex")
    return replace(pruned, graph=rest, seconds=time.perf_counter() - started)


def best_cliques_only(graph: Graph, threads: int = 1) -> Pruned:
    """The control for the default model: the same search, of which only the vertices of the best
    cliques are kept. A vertex scores the size of the largest clique that was met through it."""
    search = Inquiry(graph, threads).finish()
    rest = search.graph.subgraph(search.findings.seen == search.findings.size)
    scores = _of_all(graph, search.graph, search.findings.seen)
    return Pruned(rest.subgraph(np.argsort(rest.ids)), False, scores=scores)


def _by_stages(
    graph: Graph, model: StagedModel, threads: int, deadline: float, meet: Meet
) -> Pruned:
    start = graph.numbered()
    if model.on_cores and graph.n_vertices:  # ω is unknown, so the best clique at hand must do
        found = reduce_safely(graph, threads, deadline, BITING, meet=meet)
        start = core_rule(start, len(found.clique))
    rest, scores = sift(start, model.stages, partial(vertex_features, threads=threads), deadline)
    lossless = rest.n_vertices == start.n_vertices
    warnings = [] if lossless else unfamiliarity(model.profile, start)
    return Pruned(rest, lossless, warnings=warnings, scores=_of_all(graph, start, scores))


def _by_risk(
    graph: Graph,
    model: CalibratedModel,
    risk: float | None,
    threads: int,
    deadline: float,
    only_if_faster: bool,
    meet: Meet,
) -> Pruned:
    threshold, risk, warnings = _threshold(model, calibration.regime(graph), risk)
    if not graph.n_vertices:
        return Pruned(graph.numbered(), True, risk)
    inquiry = Inquiry(graph, threads, deadline, meet)
    if only_if_faster and inquiry.is_needless():
        return Pruned(inquiry.forecast.core, True, risk, clique=inquiry.forecast.clique)
    search = inquiry.finish()
    rest, features, protected = evidence_from(search, threads, model.features)
    outside = probability_outside(model.classifier, features)
    keep, clique = protected | (outside <= threshold), rest.ids[search.clique]
    scores = _of_all(graph, rest, 1 - outside + 2 * protected)
    if keep.all():
        return Pruned(rest, True, risk, clique=clique, scores=scores)
    if model.features != EVIDENCE_FEATURES:
        risk, warnings = None, [OUTDATED]
    elif inquiry.is_cut_short:
        warnings.append(CUT_SHORT)
    warnings += unfamiliarity(model.profile, graph)
    return Pruned(rest.subgraph(keep), False, risk, warnings, clique=clique, scores=scores)


def _of_all(graph: Graph, part: Graph, scores: np.ndarray) -> np.ndarray:
    """A vertex that safe rules deleted comes before all that the model saw."""
    every = np.full(graph.n_vertices, -inf)
    every[part.ids] = scores
    return every


def _threshold(
    model: CalibratedModel, kind: str, risk: float | None
) -> tuple[float, float | None, list[str]]:
    """With the risk that it holds, and warnings."""
    scores, warnings = model.scores[kind], []
    if risk is None and not scores:
        warning = f"the model was calibrated on no {kind} graph, so the risk is unknown"
        return UNCALIBRATED_THRESHOLD, None, [warning]
    if risk is None:
        risk = max(model.risk, calibration.lowest_risk(scores))
        if risk > model.risk:
            warnings.append(f"{len(scores)} {kind} graphs calibrate only a risk of {risk:.2g}")
    return calibration.threshold(scores, risk, kind), risk, warnings
