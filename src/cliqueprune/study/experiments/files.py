"""The files that a study's jobs pass to each other."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.learning.samples import Samples
from cliqueprune.learning.staged import Solved
from cliqueprune.solvers import Status
from cliqueprune.storage import PathLike, load_arrays, plain, save_arrays
from cliqueprune.study.roles import HALF, regimes_of

WHOLE = "whole"


class Labels(NamedTuple):
    """What is proven about a graph's maximum cliques; None where it is not."""

    status: str
    omega: int | None = None
    cliques: int | None = None
    members: np.ndarray | None = None
    listed: np.ndarray | None = None  # the cliques themselves, unless they are too many


def save_graphs(path: PathLike, graphs: Mapping[str, Graph | None]) -> None:
    """Stores versions of one graph by name. None stands for one that is unavailable."""
    arrays: dict[str, np.ndarray] = {}
    for name, graph in graphs.items():
        if graph:
            ids = graph.ids.astype(str) if graph.ids.dtype == object else graph.ids
            arrays |= {
                f"{name}.indptr": graph.indptr,
                f"{name}.indices": graph.indices,
                f"{name}.ids": ids,
            }
    save_arrays(path, "graph", arrays)


def load_graph(path: PathLike, name: str = WHOLE) -> Graph | None:
    arrays = load_arrays(path, "graph")
    parts = [f"{name}.{part}" for part in ("indptr", "indices", "ids")]
    return Graph(*(arrays[part] for part in parts)) if parts[0] in arrays else None


def save_labels(path: PathLike, labels: Labels) -> None:
    save_arrays(path, "labels", {k: plain(v) for k, v in labels._asdict().items() if v is not None})


def load_labels(path: PathLike) -> Labels:
    known = Labels(**load_arrays(path, "labels"))
    return known if known.cliques is None else known._replace(cliques=int(Decimal(known.cliques)))


def load_samples(path: PathLike) -> Samples:
    return Samples(**load_arrays(path, "samples"))


def solved_graphs(
    graphs: Sequence[str], labels: Sequence[str]
) -> Iterator[tuple[int, Graph, Labels]]:
    """Each with its place in the list; graphs that are unavailable or unsolved are passed over."""
    for place, (graph_file, labels_file) in enumerate(zip(graphs, labels, strict=True)):
        known = load_labels(labels_file)
        if known.status == Status.SOLVED and (graph := load_graph(graph_file)):
            yield place, graph, known


def solved_files(graphs: Sequence[str], labels: Sequence[str]) -> Iterator[Solved]:
    for _, graph, known in solved_graphs(graphs, labels):
        yield Solved(graph, members_of(known), known.omega or 0)


def members_of(labels: Labels) -> np.ndarray:
    assert labels.members is not None, "only solved graphs have members"
    return labels.members


def regime_of(role: str, graph: Graph | None) -> str | None:
    if len(regimes := regimes_of(role)) == 1:
        return regimes[0]
    if graph is None:
        return None
    return "dense" if graph.density >= HALF else "sparse"
