"""Gets each graph into the study, solves it, and computes its features."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.features.vertex import vertex_features
from cliqueprune.solvers import Request, Status, run_solver
from cliqueprune.storage import Row, load_rows, save_arrays
from cliqueprune.structure.fingerprint import fingerprint
from cliqueprune.study.datasets.generators import PREFIX
from cliqueprune.study.datasets.obtain import obtain
from cliqueprune.study.experiments.files import WHOLE, Labels, load_graph, save_graphs, save_labels

MAX_LISTED = 100_000
NO_OPTIONS = ". A sheet takes no options: head the two columns `source` and `target` instead"


def fetch(
    graph: str,
    name: str,
    source: str,
    file: Sequence[str],
    edges: int | None,
    sha256: str | None,
    download: Mapping[str, Any],
) -> list[Row]:
    """A graph that cannot be downloaded is unavailable. A faulty local file is an error."""
    try:
        found = obtain(source, file[0] if file else None, edges, sha256, download)
    except InputError as error:
        if file:
            hint = NO_OPTIONS if " --" in str(error) else ""
            raise InputError(f"{name}: {error}{hint}") from None
        print(f"{name} is unavailable: {error}")
        save_graphs(graph, {})
        return [{"graph": name, "status": Status.UNAVAILABLE, "detail": str(error)}]
    save_graphs(graph, {WHOLE: found.graph})
    return [
        {
            "graph": name,
            "status": "available",
            "origin": "file" if file else "generated" if source.startswith(PREFIX) else "download",
            "vertices": found.graph.n_vertices,
            "edges": found.graph.n_edges,
            "sha256": found.sha256,
            "fingerprint": fingerprint(found.graph),
        }
    ]


def check_split(records: Sequence[str], uses: Mapping[str, str]) -> list[Row]:
    """Refuses a graph that serves two uses, such as training and test, under different names."""
    twins = defaultdict(list)
    for record in load_rows(*records):
        if "fingerprint" in record:
            twins[record["fingerprint"]].append(record["graph"])
    for names in twins.values():
        if len({uses[name] for name in names}) > 1:
            raise InputError(
                " and ".join(f"{n} ({uses[n]})" for n in names) + " are the same graph"
            )
    return [{"twins": names} for names in twins.values() if len(names) > 1]


def label(graph: str, labels: str, name: str, seconds: float, threads: int) -> list[Row]:
    """Where the cliques cannot all be counted in time, ω alone may still be proven."""
    known = Labels(Status.UNAVAILABLE)
    if loaded := load_graph(graph):
        answer = run_solver(
            "builtin", loaded, Request(max_cliques=MAX_LISTED, timeout=seconds, threads=threads)
        )
        status = answer.status
        if status == Status.TIMEOUT and answer.size != answer.upper_bound:
            answer = run_solver(
                "builtin", loaded, Request(one=True, timeout=seconds, threads=threads)
            )
        if Status.INTERRUPTED in (status, answer.status):
            raise KeyboardInterrupt
        omega = answer.size if answer.size == answer.upper_bound else None
        listed = answer.cliques if answer.count == len(answer.cliques) else None
        known = Labels(status, omega, answer.count, answer.members, listed)
    save_labels(labels, known)
    members = None if known.members is None else known.members.sum()
    return [
        {
            "graph": name,
            "labels": known.status,
            "omega": known.omega,
            "cliques": known.cliques,
            "members": members,
        }
    ]


def compute_features(graph: str, features: str, threads: int) -> None:
    loaded = load_graph(graph)
    save_arrays(
        features, "features", {"values": vertex_features(loaded, threads)} if loaded else {}
    )
