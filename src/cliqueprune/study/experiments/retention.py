"""What each method prunes and loses. One job takes all graphs of a role, for one seed."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.solvers import Request, Status, run_solver
from cliqueprune.storage import Row
from cliqueprune.study.experiments.files import Labels, load_graph, load_labels, members_of
from cliqueprune.study.experiments.variants import METHODS, Pruner, load_models, regime_of
from cliqueprune.study.readings import DENSE_READINGS


def measure_retention(
    graphs: Sequence[str],
    labels: Sequence[str],
    models: Sequence[str],
    uses: Mapping[str, Mapping[str, Any]],
    names: Sequence[str],
    role: str,
    pruner: str,
    seconds: float,
    seed: int,
    threads: int,
) -> list[Row]:
    """`uses` names the `models`, in their order. `seconds` limits each count of what is left."""
    chosen = Pruner(pruner, load_models(dict(zip(uses, models, strict=True)), uses), seed)
    request = Request(max_cliques=0, timeout=seconds, threads=threads)
    return [
        {"graph": name} | row
        for name, graph, known in zip(names, graphs, labels, strict=True)
        for row in _rows(chosen, load_graph(graph), load_labels(known), role, request)
    ]


def compare_dense_readings(
    graphs: Sequence[str],
    labels: Sequence[str],
    candidates: Sequence[str],
    uses: Mapping[str, Mapping[str, Any]],
    names: Sequence[str],
    seed: int,
) -> list[Row]:
    """Whether ω is kept follows from the listed cliques, so nothing is solved."""
    rows = []
    for reading, path in zip(DENSE_READINGS, candidates, strict=False):
        pruner = Pruner("paper", load_models({"dense": path}, uses), seed)
        for name, graph, known in zip(names, graphs, labels, strict=True):
            found = _rows(pruner, load_graph(graph), load_labels(known), "test:dense", None)
            rows += [
                {"graph": name, "reading": reading} | r for r in found if r["method"] == "paper"
            ]
    return rows


def surviving_cliques(rest: Graph, listed: np.ndarray, n: int) -> int:
    """How many of the `listed` cliques of a graph on `n` vertices are still cliques in `rest`."""
    place = np.full(n, -1)
    place[rest.ids] = np.arange(rest.n_vertices)
    whole = place[listed][(place[listed] >= 0).all(axis=1)]
    if rest.are_cliques(whole):
        return len(whole)
    return sum(rest.are_cliques(clique[None]) for clique in whole)


def _rows(
    pruner: Pruner, whole: Graph | None, known: Labels, role: str, request: Request | None
) -> Iterator[Row]:
    regime = regime_of(role, whole)
    variants = pruner.variants(whole, known.omega, regime) if whole and regime else {}
    for method in METHODS[pruner.name]:
        row: Row = {"regime": regime, "method": method}
        if not whole or not (rest := variants[method].graph):
            yield row | {"status": "ω unknown" if whole else Status.UNAVAILABLE}
            continue
        sizes = {
            "status": "pruned",
            "vertex_ratio": 1 - rest.n_vertices / whole.n_vertices if whole.n_vertices else 0,
            "edge_ratio": 1 - rest.n_edges / whole.n_edges if whole.n_edges else 0,
        }
        # Only Tables 2 and 3 show what is left once all maximum cliques are lost.
        shown = method == "paper" and role in ("test:dense", "test:sparse")
        counted = known.listed is None and known.cliques is not None
        yield row | sizes | _what_is_left(whole, rest, known, request if shown or counted else None)


def _what_is_left(whole: Graph, rest: Graph, known: Labels, request: Request | None) -> Row:
    survivors, omega, cliques = None, None, None
    if (rest.n_vertices, rest.n_edges) == (whole.n_vertices, whole.n_edges):
        survivors = known.cliques
    elif known.listed is not None:
        survivors = surviving_cliques(rest, known.listed, whole.n_vertices)
    if survivors:
        omega, cliques = known.omega, survivors
    elif request:
        answer = run_solver("builtin", rest, request)
        if answer.status == Status.INTERRUPTED:
            raise KeyboardInterrupt
        omega, cliques = answer.size if answer.size == answer.upper_bound else None, answer.count
        if survivors is None and cliques is not None and known.cliques:
            survivors = cliques if omega == known.omega else 0
    share = survivors / known.cliques if survivors is not None and known.cliques else None
    return {
        "omega_after": omega,
        "cliques_after": cliques,
        "share_kept": share,
        "only_members": share == 1 and rest.n_vertices == members_of(known).sum(),
    }
