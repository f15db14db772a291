"""Gets each graph into the study, solves it, and computes its features."""

import fcntl
import shutil
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.features.vertex import vertex_features
from cliqueprune.graph import Graph
from cliqueprune.solvers import Request, Status, run_solver
from cliqueprune.solvers.checkpoint import open_checkpoint
from cliqueprune.storage import Row, save_arrays
from cliqueprune.structure.fingerprint import fingerprint
from cliqueprune.study.datasets.generators import PREFIX
from cliqueprune.study.datasets.obtain import obtain
from cliqueprune.study.experiments.files import (
    WHOLE,
    Labels,
    load_graph,
    load_labels,
    save_graphs,
    save_labels,
)
from cliqueprune.study.experiments.journal import digest_of, place_of

MAX_LISTED = 100_000
OPTIONS_HINT = ". In a sheet, options go into the column `options`"


def fetch(
    graph: str, file: str | None, entry: Mapping[str, Any], download: Mapping[str, Any]
) -> list[Row]:
    """A faulty file that a sheet's row names is an error. Any other graph that cannot be had is
    unavailable, and the study goes on."""
    name, source = entry["name"], entry["source"]
    try:
        found = obtain(source, file, entry["edges"], entry["sha256"], download, entry["options"])
    except InputError as error:
        cause = f"{error}{OPTIONS_HINT if ' --' in str(error) else ''}"
        if file and entry["listed"]:
            raise InputError(f"{name}: {cause}") from None
        print(f"{name} is unavailable: {cause}")
        save_graphs(graph, {})
        detail = cause.removeprefix(f"{file}: ")
        return [{"graph": name, "status": Status.UNAVAILABLE, "detail": detail}]
    save_graphs(graph, {WHOLE: found.graph})
    return [
        {
            "graph": name,
            "status": "available",
            "origin": "file" if file else "generated" if source.startswith(PREFIX) else "download",
            "address": found.address,
            "vertices": found.graph.n_vertices,
            "edges": found.graph.n_edges,
            "sha256": found.sha256,
            "fingerprint": fingerprint(found.graph),
            "detail": "; ".join(found.warnings) or None,
        }
    ]


def label(
    graph: str, labels: str, name: str, seconds: float, journal: str, threads: int
) -> list[Row]:
    known = Labels(Status.UNAVAILABLE)
    if loaded := load_graph(graph):
        request = Request(timeout=seconds, threads=threads)
        known = _kept_or_solved(loaded, request, place_of(journal, "labels", digest_of(loaded)))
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


def _kept_or_solved(graph: Graph, request: Request, place: Path) -> Labels:
    """An unfinished search leaves a checkpoint, so that a rerun with a longer limit goes on."""
    labels, folder = place.with_suffix(".npz"), place.with_suffix(".checkpoint")
    with open(place.with_suffix(".lock"), "w") as lock:
        with suppress(OSError):  # a file system without locks
            fcntl.flock(lock, fcntl.LOCK_EX)  # a twin of the graph has the same place
        if labels.exists():
            return load_labels(labels)
        with open_checkpoint(folder, graph, {}) as kept:
            known = _solved(graph, replace(request, checkpoint=kept))
        if known.status == Status.SOLVED:
            save_labels(labels, known)
            shutil.rmtree(folder)
        return known


def _solved(graph: Graph, request: Request) -> Labels:
    """Where the cliques cannot all be counted in time, ω alone may still be proven."""
    answer = run_solver("builtin", graph, replace(request, max_cliques=MAX_LISTED))
    status = answer.status
    if status == Status.TIMEOUT and answer.size != answer.upper_bound:
        answer = run_solver("builtin", graph, replace(request, one=True))
    if Status.INTERRUPTED in (status, answer.status):
        raise KeyboardInterrupt
    omega = answer.size if answer.size == answer.upper_bound else None
    listed = answer.cliques if answer.count == len(answer.cliques) else None
    return Labels(status, omega, answer.count, answer.members, listed)
