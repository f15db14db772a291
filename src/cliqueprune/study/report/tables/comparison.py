"""Learned pruning beside simpler methods, and beside no pruning at all."""

from statistics import geometric_mean, median

from cliqueprune.storage import Row
from cliqueprune.study.report.rows import (
    Paper,
    Rows,
    first,
    grouped,
    is_number,
    numbers,
    seconds,
    speedup,
    where,
)
from cliqueprune.study.report.rows import summary as summarise
from cliqueprune.study.report.table import Table

METHODS = {
    "none": "no pruning",
    "random": "random",
    "degree": "lowest degree",
    "oracle": "ω-oracle",
    "safe": "safe rules",
    "paper": "paper's model",
    "default": "default model",
}
SOLVERS = {"cliquer": "cliquer", "momc": "MoMC", "builtin": "built-in"}
UNPRUNED: Row = {"status": "pruned", "vertex_ratio": 0.0, "share_kept": 1.0, "prune_seconds": 0.0}
READING = (
    "Random and lowest degree delete as many vertices as the default model. As in the paper, the "
    "ω-oracle costs nothing, and on sparse graphs it precedes the paper's model. "
    "Everything runs on one thread."
)
RETENTION = {
    "regime": "Graphs",
    "name": "Method",
    "vertex_ratio": "Median share pruned",
    "all_kept": "All cliques kept on",
    "graphs": "of",
}


def measured(pruning: Rows, runs: Rows) -> Rows:
    """One row for each timed graph and method. Its times include pruning."""
    rows = []
    for graph, own_runs in grouped(runs, "graph").items():
        for method, name in METHODS.items():
            row = first(pruning, graph=graph, method=method) or UNPRUNED
            row = row | {
                "graph": graph,
                "method": method,
                "name": name,
                "regime": first(pruning, graph=graph)["regime"],
            }
            for solver in SOLVERS:
                before, after = (where(own_runs, solver=solver, method=m) for m in ("none", method))
                time = seconds(after)
                row[f"{solver}_seconds"] = time + row["prune_seconds"] if is_number(time) else time
                row[f"{solver}_speedup"] = speedup(before, after, row.get("prune_seconds"))
            rows.append(row)
    return rows


def by_graph(pruning: Rows, runs: Rows, paper: Paper) -> Table:
    columns = {
        "graph": "Graph",
        "name": "Method",
        "vertex_ratio": "Share pruned",
        "share_kept": "Share of cliques kept",
        "prune_seconds": "Pruning (s)",
    } | {f"{solver}_seconds": f"Pruning + {name} (s)" for solver, name in SOLVERS.items()}
    return Table(READING, columns, measured(pruning, runs))


def summary(pruning: Rows, runs: Rows, paper: Paper) -> Table:
    everything, rows, columns = measured(pruning, runs), [], dict(RETENTION)
    for results in grouped(everything, "regime", "method").values():
        row = _retention(results) | {"name": results[0]["name"]}
        for solver, name in SOLVERS.items():
            row[f"{solver}_solved"] = len(numbers(results, f"{solver}_seconds"))
            row[f"{solver}_speedup"] = summarise(results, f"{solver}_speedup", geometric_mean)
            columns |= {
                f"{solver}_solved": f"{name} solves",
                f"{solver}_speedup": f"{name} speedup",
            }
            if {r[f"{solver}_seconds"] for r in results} == {"not installed"}:
                row[f"{solver}_solved"] = "not installed"
        rows.append(row)
    speedups = (
        "A speedup is the geometric mean over the graphs solved both ways, with pruning included."
    )
    return Table(" ".join([READING, speedups, *_where_learning_pays(everything)]), columns, rows)


def held_out(pruning: Rows, paper: Paper) -> Table:
    names = METHODS | {"degree-as-paper": "lowest degree, as many as the paper's model"}
    rows = [
        _retention(results)
        | {"method": method, "name": names[method]}
        | {"only_members": sum(bool(row.get("only_members")) for row in results)}
        for (_, method), results in sorted(grouped(pruning, "regime", "method").items())
    ]
    caption = (
        "The test graphs and the held-out ones: none was used to train, validate or calibrate."
    )
    return Table(
        caption, RETENTION | {"only_members": "Exactly the cliques' vertices left on"}, rows
    )


def _retention(results: Rows) -> Row:
    shares = numbers(results, "share_kept")
    counts = {"all_kept": shares.count(1), "graphs": len(shares)}
    return {
        "regime": results[0]["regime"],
        "vertex_ratio": summarise(results, "vertex_ratio", median),
    } | counts


def _where_learning_pays(rows: Rows) -> list[str]:
    def faster(one: Row, solver: str, other: Row, other_solver: str) -> bool:
        time, other_time = one[f"{solver}_seconds"], other[f"{other_solver}_seconds"]
        return is_number(time) and (not is_number(other_time) or time < other_time)

    sentences = []
    for regime, results in grouped(rows, "regime").items():
        pairs = list(
            zip(where(results, method="default"), where(results, method="none"), strict=True)
        )
        wins = [
            f"{name} on {sum(faster(pruned, solver, whole, solver) for pruned, whole in pairs)}"
            for solver, name in SOLVERS.items()
            if numbers(results, f"{solver}_seconds")
        ]
        alone = sum(
            all(faster(whole, "builtin", pruned, s) for s in SOLVERS) for pruned, whole in pairs
        )
        sentences.append(
            f"Of {len(pairs)} {regime} graphs, the default model pays for {', '.join(wins)}; "
            f"on {alone} the exact built-in solver alone is faster than the model with any solver."
        )
    return sentences
