"""What a study was run with. It names no path of the machine, so that it can be published."""

import os
import platform
import re
from collections.abc import Mapping
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any

from cliqueprune.limits import memory_limit
from cliqueprune.study.report.rows import Rows, grouped, merged_by_graph, where

PACKAGES = ("cliqueprune", "numpy", "scipy", "scikit-learn", "igraph", "matplotlib", "snakemake")
PATH_KEYS = ("mirror", "momc", "cliquer", "python", "cache", "results", "graphs")


def provenance(
    config: Mapping[str, Any], sheet: Mapping[str, list[str]], sets: Mapping[str, Rows]
) -> dict[str, Any]:
    graphs = [
        graph
        | {"category": sheet[graph["graph"]][0], "roles": ", ".join(sheet[graph["graph"]][1:])}
        for graph in merged_by_graph(sets["inventory"])
    ]
    return {
        "date": datetime.now(UTC).date().isoformat(),
        "config": _without_folders(config),
        "versions": {"python": platform.python_version()}
        | {name: version(name) for name in PACKAGES},
        "hardware": hardware(),
        "boosting": sets["boosting"][0],
        "solver_runs": _solver_runs(sets["runs"], graphs),
        "graphs": graphs,
    }


def hardware() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    processor = model[1] if model else platform.processor() or platform.machine()
    memory = memory_limit() / 2**30
    return f"{processor}, {os.cpu_count()} cores, {memory:.0f} GiB, {platform.system()}"


def _solver_runs(runs: Rows, graphs: Rows) -> dict[str, dict[str, int]]:
    """Statuses, and whether each solver agrees with the labels wherever pruning is lossless."""
    truth = {g["graph"]: (g["omega"], g["cliques"]) for g in graphs if g.get("cliques") is not None}
    counts = {}
    for solver, own in grouped(runs, "solver").items():
        lossless = [
            r for r in where(own, status="solved") if r["method"] in ("none", "oracle", "safe")
        ]
        agree = [
            (r["size"], r["count"]) == truth[r["graph"]] for r in lossless if r["graph"] in truth
        ]
        statuses = {status: len(rows) for status, rows in grouped(own, "status").items()}
        counts[solver] = statuses | {
            "agree with the labels": sum(agree),
            "disagree": agree.count(False),
        }
    return counts


def _without_folders(value: Any, key: str = "") -> Any:
    if isinstance(value, Mapping):
        return {name: _without_folders(inner, name) for name, inner in value.items()}
    if isinstance(value, list):
        return [_without_folders(inner, key) for inner in value]
    return Path(value).name if key in PATH_KEYS and value else value
