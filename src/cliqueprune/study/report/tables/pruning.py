"""Tables 2 and 3."""

from cliqueprune.storage import Row
from cliqueprune.study.report.rows import (
    Paper,
    Rows,
    first,
    merged_by_graph,
    seconds,
    speedup,
    where,
)
from cliqueprune.study.report.table import Table

SOLVERS = {"cliquer": "cliquer", "momc": "MoMC"}
COLUMNS = {
    "graph": "Graph",
    "vertices": "Vertices",
    "edges": "Edges",
    "omega": "ω",
    "omega_after": "ω after",
    "cliques": "Cliques",
    "cliques_after": "Cliques after",
    "core_vertex_ratio": "Vertices pruned by k-core",
    "core_edge_ratio": "Edges pruned by k-core",
    "vertex_ratio": "Vertices pruned by model",
    "edge_ratio": "Edges pruned by model",
    "prune_seconds": "Pruning (s)",
    **{
        f"{solver}_{key}": f"{name} {heading}"
        for solver, name in SOLVERS.items()
        for key, heading in [
            ("baseline_seconds", "before (s)"),
            ("seconds", "after (s)"),
            ("speedup", "speedup"),
        ]
    },
}
NOTE = (
    " What is pruned is a share of the original graph; k-core is the ω-oracle, which deletes "
    "degrees below ω - 1. Our solver times leave pruning out, and our speedups include it; "
    "> marks a bound from a baseline that timed out."
)


def dense(graphs: Rows, pruning: Rows, runs: Rows, paper: Paper) -> Table:
    rows = [_row(graph, pruning, runs, "none") for graph in merged_by_graph(graphs)]
    return Table(
        "Boosted trees; the baseline is the solver on the whole graph." + NOTE,
        COLUMNS,
        rows,
        paper["table2"],
    )


def sparse(graphs: Rows, pruning: Rows, runs: Rows, paper: Paper) -> Table:
    rows = [_row(graph, pruning, runs, "oracle") for graph in merged_by_graph(graphs)]
    caption = (
        "The ω-oracle, then stages of logistic regression; the baseline is the solver on what the "
        "oracle leaves. The paper's solver times include pruning."
    )
    return Table(caption + NOTE, COLUMNS, rows, paper["table3"])


def _row(graph: Row, pruning: Rows, runs: Rows, baseline: str) -> Row:
    name = graph["graph"]
    if graph["status"] != "available":
        return dict.fromkeys(COLUMNS, graph["status"]) | {"graph": name}
    core, model = (first(pruning, graph=name, method=method) for method in ("oracle", "paper"))
    row = graph | model
    for key in "omega", "cliques":
        row[key] = graph["labels"] if graph[key] is None else graph[key]
        row[f"{key}_after"] = (
            "not solved" if model.get(f"{key}_after") is None else model[f"{key}_after"]
        )
    for key in "vertex_ratio", "edge_ratio":
        row[key], row[f"core_{key}"] = (
            model.get(key, model["status"]),
            core.get(key, core["status"]),
        )
    for solver in SOLVERS:
        before, after = (
            where(runs, graph=name, solver=solver, method=m) for m in (baseline, "paper")
        )
        row[f"{solver}_baseline_seconds"], row[f"{solver}_seconds"] = (
            seconds(before),
            seconds(after),
        )
        row[f"{solver}_speedup"] = speedup(before, after, model.get("prune_seconds"))
    return row
