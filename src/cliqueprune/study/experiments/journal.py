"""Keeps what is costly under a key of all that it depends on, outside Snakemake's outputs.

Snakemake deletes a job's outputs before it reruns the job. So without this, a kill, a mistyped
limit or a forgotten option would cost hours of solver runs.
"""

import hashlib
import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

from cliqueprune.graph import Graph
from cliqueprune.solvers import Status
from cliqueprune.storage import Row, load_rows, save_rows


def digest_of(graph: Graph | None) -> str:
    arrays = (graph.indptr, graph.indices) if graph else ()
    return hashlib.sha256(b"".join(array.tobytes() for array in arrays)).hexdigest()[:16]


def place_of(journal: str, *key: Any) -> Path:
    Path(journal).mkdir(parents=True, exist_ok=True)
    return Path(journal, hashlib.sha256(json.dumps(key, sort_keys=True).encode()).hexdigest()[:24])


def remembered(place: Path, work: Callable[[], Row], version: str | None = None) -> Row:
    """`version` is that of the program that does the work. If it is absent, any version's row
    will do."""
    path = place.with_suffix(".json")
    rows = load_rows(path) if path.exists() else []
    for row in reversed(rows):
        if version in (None, row["version"]):
            return {key: value for key, value in row.items() if key != "version"}
    if (row := work()).get("status") != Status.NOT_INSTALLED:
        save_rows(path, [*rows, row | {"version": version}])
    return row
