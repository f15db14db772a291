"""Prunes a test graph by each method, and measures what that costs and loses."""

import time
from collections.abc import Callable
from statistics import mean
from typing import NamedTuple

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.learning.model import load_model
from cliqueprune.pruning.prune import prune_positions
from cliqueprune.reductions.core import core_rule
from cliqueprune.solvers import Request, Status, run_solver
from cliqueprune.storage import Row
from cliqueprune.study.experiments.files import (
    Labels,
    load_graph,
    load_labels,
    members_of,
    save_graphs,
)

FAMILIES = {
    "paper": ["oracle", "paper", "degree-as-paper"],
    "ours": ["safe", "default", "random", "degree"],
}


class Variant(NamedTuple):
    """Ids are positions in the whole graph. There is no graph if ω was needed and unknown."""

    graph: Graph | None
    seconds: float | None = None


def prune_graph(
    graph: str,
    labels: str,
    model: str,
    pruned: str,
    name: str,
    regime: str,
    family: str,
    repeats: int,
    seconds: float,
    seed: int,
    threads: int,
) -> list[Row]:
    """Pruning runs on one thread, as the solvers do. `seconds` limits the count of what is left."""
    whole, known = load_graph(graph), load_labels(labels)
    variants = [Variant(None)] * len(FAMILIES[family])
    if whole and family == "paper":
        variants = _paper_variants(whole.numbered(), known, model, regime, repeats)
    elif whole:
        variants = _our_variants(whole.numbered(), model, repeats, seed)
    by_method = dict(zip(FAMILIES[family], variants, strict=True))
    save_graphs(pruned, {method: variant.graph for method, variant in by_method.items()})
    rows, request = [], Request(max_cliques=0, timeout=seconds, threads=threads)
    for method, (rest, cost) in by_method.items():
        row: Row = {"graph": name, "regime": regime, "method": method}
        if not whole or not rest:
            rows.append(row | {"status": "ω unknown" if whole else Status.UNAVAILABLE})
            continue
        sizes = {
            "status": "pruned",
            "vertex_ratio": 1 - rest.n_vertices / whole.n_vertices if whole.n_vertices else 0,
            "edge_ratio": 1 - rest.n_edges / whole.n_edges if whole.n_edges else 0,
            "prune_seconds": cost,
        }
        rows.append(row | sizes | _what_is_left(whole, rest, known, request))
    return rows


def timed(work: Callable[[], Graph], repeats: int) -> Variant:
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        graph = work()
        times.append(time.perf_counter() - started)
    return Variant(graph, mean(times))


def _paper_variants(
    whole: Graph, known: Labels, model: str, regime: str, repeats: int
) -> list[Variant]:
    """As in the paper, the ω-oracle is free, and comes before the model on sparse graphs."""
    core = None if known.omega is None else core_rule(whole, known.omega)
    start, loaded = core if regime == "sparse" else whole, load_model(model)
    if start is None:
        return [Variant(None)] * 3
    rest, cost = timed(lambda: prune_positions(start, loaded, None, 1).graph, repeats)
    assert rest
    learned = Variant(Graph(rest.indptr, rest.indices, start.ids[rest.ids]), cost)
    by_degree = timed(lambda: _highest(start, start.degrees, rest.n_vertices), repeats)
    return [Variant(core, 0), learned, by_degree]


def _our_variants(whole: Graph, model: str, repeats: int, seed: int) -> list[Variant]:
    """The two naive methods delete as many vertices as the default model."""
    loaded, lots = load_model(model), np.random.default_rng(seed).random(whole.n_vertices)
    safe = timed(lambda: prune_positions(whole, "safe", None, 1).graph, repeats)
    default = timed(lambda: prune_positions(whole, loaded, None, 1).graph, repeats)
    assert default.graph
    left = default.graph.n_vertices
    random = timed(lambda: _highest(whole, lots, left), repeats)
    return [safe, default, random, timed(lambda: _highest(whole, whole.degrees, left), repeats)]


def _highest(graph: Graph, scores: np.ndarray, count: int) -> Graph:
    return graph.subgraph(np.sort(np.argsort(-scores, kind="stable")[:count]))


def surviving_cliques(rest: Graph, listed: np.ndarray, n: int) -> int:
    """How many of the `listed` cliques of a graph on `n` vertices are still cliques in `rest`."""
    place = np.full(n, -1)
    place[rest.ids] = np.arange(rest.n_vertices)
    return sum(rest.are_cliques(clique[None]) for clique in place[listed])


def _what_is_left(whole: Graph, rest: Graph, known: Labels, request: Request) -> Row:
    survivors = (
        None if known.listed is None else surviving_cliques(rest, known.listed, whole.n_vertices)
    )
    if (rest.n_vertices, rest.n_edges) == (whole.n_vertices, whole.n_edges):
        omega, cliques, survivors = known.omega, known.cliques, known.cliques
    elif survivors:
        omega, cliques = known.omega, survivors
    else:
        answer = run_solver("builtin", rest, request)
        omega, cliques = answer.size if answer.size == answer.upper_bound else None, answer.count
        if survivors is None and cliques is not None:
            survivors = cliques if omega == known.omega else 0
    share = survivors / known.cliques if survivors is not None and known.cliques else None
    return {
        "omega_after": omega,
        "cliques_after": cliques,
        "share_kept": share,
        "only_members": share == 1 and rest.n_vertices == members_of(known).sum(),
    }
