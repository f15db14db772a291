"""What a study was run with. It names no path of the machine, so that it can be published."""

import json
import os
import platform
import re
from collections.abc import Mapping
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any

import pandas as pd

from cliqueprune import __version__
from cliqueprune.limits import memory_limit
from cliqueprune.storage import Row
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.table import records

PACKAGES = ["numpy", "scipy", "pandas", "scikit-learn", "igraph", "matplotlib", "snakemake"]
PATH_KEYS = ["mirror", "folder", "from", "momc", "cliquer", "python", "cache", "results", "graphs"]


def provenance(
    config: Mapping[str, Any], data: Data, boosting: Row | None, published: str
) -> dict[str, Any]:
    return {
        "date": datetime.now(UTC).date().isoformat(),
        "config": _without_folders(config),
        "versions": {"python": platform.python_version(), "cliqueprune": __version__}
        | {name: version(name) for name in PACKAGES},
        "hardware": hardware(),
        "boosting": boosting,
        "solver_runs": _solver_runs(data),
        "unlike_published": _unlike(data, Path(published)),
        "graphs": records(data.graphs()),
    }


def hardware() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    processor = model[1] if model else platform.processor() or platform.machine()
    memory = memory_limit() / 2**30
    return f"{processor}, {os.cpu_count()} cores, {memory:.0f} GiB, {platform.system()}"


def _unlike(data: Data, published: Path) -> list[str]:
    """Graphs that have the name of one in the published study, and other edges."""
    then = json.loads(published.read_text())["graphs"] if published.exists() else []
    prints = {graph["graph"]: graph["fingerprint"] for graph in then if graph["fingerprint"]}
    now = data["graphs"].query("origin != 'generated'").dropna(subset="fingerprint")
    return [
        g.graph for g in now.itertuples() if prints.get(g.graph, g.fingerprint) != g.fingerprint
    ]


def _solver_runs(data: Data) -> dict[str, dict[str, int]]:
    """Statuses, and whether each solver agrees with the labels wherever pruning is lossless."""
    keys = ["graph", "method", "seed"]
    pruned = data["pruned_runs"].merge(data["pruning"][[*keys, "share_kept"]], "left", keys)
    runs = pd.concat([data["unpruned_runs"].assign(share_kept=1.0), pruned])
    counts = {}
    for solver, own in runs.merge(data["labels"], "left", "graph").groupby("solver"):
        exact = own[(own["status"] == "solved") & (own["share_kept"] == 1)]
        exact = exact.dropna(subset="cliques")
        agree = int(
            ((exact["size"] == exact["omega"]) & (exact["count"] == exact["cliques"])).sum()
        )
        checks = {"agree with the labels": agree, "disagree": len(exact) - agree}
        counts[str(solver)] = own["status"].value_counts().to_dict() | checks
    return counts


def _without_folders(value: Any, key: str = "") -> Any:
    if isinstance(value, Mapping):
        return {name: _without_folders(inner, name) for name, inner in value.items()}
    if isinstance(value, list):
        return [_without_folders(inner, key) for inner in value]
    is_path = key in PATH_KEYS or (isinstance(value, str) and ".py:" in value)
    return Path(value).name if is_path and value else value
