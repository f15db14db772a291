"""What each method and its controls prune and lose. One job takes a batch of methods and all
graphs of a role, for one seed."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from cliqueprune.graph import Graph
from cliqueprune.pruning.prune import best_cliques_only
from cliqueprune.solvers import Request, Status
from cliqueprune.storage import Row, load_arrays, save_arrays
from cliqueprune.study.experiments.files import Labels, load_graph, load_labels, regime_of
from cliqueprune.study.experiments.losses import along_the_order, what_is_left
from cliqueprune.study.methods.controls import CONTROLS, control_name, control_scores
from cliqueprune.study.methods.method import PRUNED, Method, ranks_of
from cliqueprune.study.methods.ways import apply, has_learned_from


def search_for_control(graph: str, searched: str) -> None:
    """The one control that is too costly to repeat for each seed and method."""
    loaded = load_graph(graph)
    scores = best_cliques_only(loaded).scores if loaded and loaded.n_vertices else np.empty(0)
    save_arrays(searched, "features", {"values": np.asarray(scores, np.float32)})


def measure_retention(
    graphs: Sequence[str],
    labels: Sequence[str],
    searches: Sequence[str],
    methods: Sequence[Mapping[str, Any]],
    names: Sequence[str],
    role: str,
    seconds: float,
    seed: int,
    threads: int,
) -> list[Row]:
    """`seconds` limits each count of what is left."""
    request, rows = Request(max_cliques=0, timeout=seconds, threads=threads), []
    for name, graph, known, search in zip(names, graphs, labels, searches, strict=True):
        whole = load_graph(graph)
        regime, searched = regime_of(role, whole), load_arrays(search, "features")["values"]
        trial = whole and Trial(name, whole, load_labels(known), searched, request, seed)
        for method in (Method(**fields) for fields in methods):
            label = {"graph": name, "role": role, "regime": regime, "method": method.name}
            label |= {"label": method.label, "reading": method.reading}
            if regime in (None, *method.regimes):
                # Only Tables 2 and 3 show what is left once all maximum cliques are lost.
                solves = method.reading is not None and role in ("test:dense", "test:sparse")
                found = trial.rows(method, solves) if trial else [{"status": Status.UNAVAILABLE}]
                rows += [label | row for row in found]
    return rows


class Trial:
    """One graph, on which methods are tried."""

    def __init__(
        self, name: str, whole: Graph, known: Labels, searched: np.ndarray, ask: Request, seed: int
    ) -> None:
        self._name, self._whole, self._known = name, whole.numbered(), known
        self._searched, self._request, self._seed = searched, ask, seed
        self._controls: dict[bool, dict[str, np.ndarray]] = {}  # by whether the oracle came first

    def rows(self, method: Method, solves: bool) -> Iterator[Row]:
        outcome = apply(method, self._name, self._whole, self._known.omega)
        if not outcome.rest or not outcome.start:
            yield {"status": outcome.status, "detail": outcome.detail}
            return
        shared = {
            "status": PRUNED,
            "start_vertices": outcome.start.n_vertices,
            "learned_from": has_learned_from(method, self._whole),
        }
        own = shared | what_is_left(self._whole, outcome.rest, self._known, self._request, solves)
        if outcome.scores is None:
            yield own
            return
        yield own | along_the_order(self._ranks(outcome.start, outcome.scores), self._known)
        deleted = self._whole.n_vertices - outcome.rest.n_vertices
        for control, ranks in self._control_ranks(method, outcome.start).items():
            if control != method.way:
                rest = self._whole.subgraph(ranks >= deleted)
                yield (
                    {"method": control_name(control, method.name), "beside": method.name}
                    | {"label": CONTROLS[control]}
                    | shared
                    | what_is_left(self._whole, rest, self._known, self._request, False)
                    | along_the_order(ranks, self._known)
                )

    def _control_ranks(self, method: Method, start: Graph) -> dict[str, np.ndarray]:
        if method.after_oracle not in self._controls:
            scores = control_scores(start, self._searched)
            ranks = {control: self._ranks(start, values) for control, values in scores.items()}
            self._controls[method.after_oracle] = ranks
        return self._controls[method.after_oracle]

    def _ranks(self, start: Graph, scores: np.ndarray) -> np.ndarray:
        """In the whole graph, where what the oracle deleted comes first."""
        before = self._whole.n_vertices - start.n_vertices
        ranks = np.full(self._whole.n_vertices, -1)
        ranks[start.ids] = before + ranks_of(scores, self._seed)
        ranks[ranks < 0] = np.arange(before)
        return ranks
